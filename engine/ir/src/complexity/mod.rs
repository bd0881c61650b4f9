//! What rules cost, after Tekle and Liu, "Precise complexity guarantees for pointer analysis via
//! Datalog with extensions".
//!
//! Each rule is decomposed into parts that join at most two hypotheses (section 3.1), and each
//! part gets a bound on its firings (section 2.1). Rules that build terms are tested for being
//! size-bounding (section 4).

mod bound;
mod domains;
mod growth;
mod parts;

use std::borrow::Cow;

use quarry_database::Value;

use crate::{Program, RelId, Relation, Rule, Span, strata};
pub use bound::FiringBound;
pub use growth::Growth;

/// Gives the rows of an input relation, one after another.
type Given<'a> = &'a dyn Fn(&Relation) -> Cow<'a, [Value]>;

/// The analysis of some of a program's rules.
pub struct Complexity {
    /// The program with those rules decomposed. It can be evaluated as it is, and has an output
    /// for each size that a bound mentions.
    pub program: Program,
    /// The rules, in the order of their source.
    pub rules: Vec<RuleCost>,
}

/// The analysis of one rule.
pub struct RuleCost {
    /// The source.
    pub span: Span,
    /// The rules that replace it, each after those that it uses.
    pub parts: Vec<RulePart>,
    /// Whether it can go on making new values.
    pub growth: Growth,
}

/// A rule with at most two hypotheses.
pub struct RulePart {
    /// The relation of [`Complexity::program`] that it adds to.
    pub relation: RelId,
    /// Its position among that relation's rules.
    pub rule: usize,
    /// The most times that it can fire.
    pub bound: FiringBound,
    /// An output whose only rule is a copy of this one. It is outside any recursion, so it fires
    /// once for each combination of rows, where an evaluator may try some twice.
    pub replay: RelId,
}

impl Complexity {
    /// Analyses the rules of a prepared program that its outputs need and that `wanted` accepts.
    /// The rows of the inputs, if they are `given`, guide the decomposition.
    pub fn of(program: &Program, wanted: &dyn Fn(&Rule) -> bool, given: Option<Given>) -> Self {
        let mut chosen = Vec::new();
        let mut decomposed = program.clone();
        for stratum in strata(program) {
            let mut depths = None;
            for &id in &stratum.members {
                decomposed[id].rules.retain(|rule| !wanted(rule));
                for rule in program[id].rules.iter().filter(|rule| wanted(rule)) {
                    let depths =
                        depths.get_or_insert_with(|| growth::Depths::of(program, &stratum));
                    chosen.push((id, rule, depths.growth(rule)));
                }
            }
        }
        chosen.sort_by_key(|&(id, rule, _)| (rule.span, id));
        let mut splitter = parts::Splitter::new(decomposed, domains::Domains::new(program, given));
        let cost = |(id, rule, growth): (RelId, &Rule, Growth)| RuleCost {
            span: rule.span,
            parts: splitter.add(id, rule),
            growth,
        };
        let rules = chosen.into_iter().map(cost).collect();
        Self { program: splitter.program, rules }
    }
}

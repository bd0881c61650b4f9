//! Whether a recursion can go on making new values.
//!
//! The paper calls a rule size-bounding if its conclusion's terms are no larger than one in its
//! hypotheses, and relies on knowing which variables are constants. The IR has no types, so that
//! is inferred: the *depth* of a value is the number of constructors and functions applied to it
//! within its stratum, and each column gets the least depth that all its rules keep to. A term
//! passes if its depth has a limit, or else if it only rearranges a term of a hypothesis.

use rustc_hash::FxHashMap;

use crate::{Builtin, Formula, Literal, Program, RelId, Rule, Sort, Stratum, Term, Var};

/// What a rule does to the number of values in its recursion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Growth {
    /// It builds no terms, and draws on finitely many values.
    Finite,
    /// It builds terms, but of bounded size.
    SizeBounding,
    /// It builds terms that may grow without end.
    NotSizeBounding,
    /// It computes numbers or strings from its own results, perhaps without end.
    Computes,
}

type Depth = u8;
const UNLIMITED: Depth = Depth::MAX;
/// A column that gets deeper than this is taken to have no limit.
const MAX_DEPTH: Depth = 24;
/// The most symbols and leaves that a term is spelt out to.
const MAX_SIZE: usize = 1000;

/// The depth of each column of a stratum's relations. Those of earlier strata have depth 0.
#[derive(Default)]
pub(super) struct Depths(FxHashMap<(RelId, usize), Depth>);

fn depth(term: Term, variables: &[Depth]) -> Depth {
    term.var().map_or(0, |var| variables[var as usize])
}

fn above(terms: impl IntoIterator<Item = Term>, variables: &[Depth]) -> Depth {
    terms.into_iter().map(|term| depth(term, variables)).max().unwrap_or(0).saturating_add(1)
}

fn limit(term: Term, depth: Depth, variables: &mut [Depth]) {
    if let Term::Var(var) = term {
        variables[var as usize] = variables[var as usize].min(depth);
    }
}

impl Depths {
    pub(super) fn of(program: &Program, stratum: &Stratum) -> Self {
        let mut depths = Depths::default();
        let mut changed = stratum.recursive;
        while std::mem::take(&mut changed) {
            for &id in &stratum.members {
                for rule in &program[id].rules {
                    let variables = depths.variables(rule);
                    for (column, &term) in rule.head.iter().enumerate() {
                        let found = depth(term, &variables);
                        let known = depths.0.entry((id, column)).or_default();
                        if found > *known {
                            *known = if found > MAX_DEPTH { UNLIMITED } else { found };
                            changed = true;
                        }
                    }
                }
            }
        }
        depths
    }

    pub(super) fn growth(&self, rule: &Rule) -> Growth {
        // With every column at depth 0, only what the rule itself makes is deeper.
        let (own, overall) = (Depths::default().variables(rule), self.variables(rule));
        let made: Vec<_> = rule.head.iter().filter(|&&term| depth(term, &own) > 0).collect();
        let builds = |literal: &Literal| match &literal.formula {
            Formula::Builtin(Builtin::Tuple(_), args) => depth(args[args.len() - 1], &own) > 0,
            _ => false,
        };
        let builds = !made.is_empty() && rule.body.iter().any(|literal| literal.any(&builds));
        let is_bounded =
            |&&term: &&Term| depth(term, &overall) < UNLIMITED || rearranges(rule, term);
        match (builds, made.iter().all(is_bounded)) {
            (false, true) => Growth::Finite,
            (true, true) => Growth::SizeBounding,
            (true, false) => Growth::NotSizeBounding,
            (false, false) => Growth::Computes,
        }
    }

    fn variables(&self, rule: &Rule) -> Vec<Depth> {
        let mut variables = vec![UNLIMITED; rule.variables.len()];
        self.conjunction(&rule.body, &mut variables);
        variables
    }

    fn conjunction(&self, body: &[Literal], variables: &mut [Depth]) {
        loop {
            let before = variables.to_vec();
            body.iter().for_each(|literal| self.literal(literal, variables));
            if before == variables {
                return;
            }
        }
    }

    /// Lowers the depths of variables to what a literal allows.
    fn literal(&self, literal: &Literal, variables: &mut [Depth]) {
        match &literal.formula {
            Formula::Atom(id, args) => {
                for (column, &arg) in args.iter().enumerate() {
                    limit(arg, self.0.get(&(*id, column)).copied().unwrap_or(0), variables);
                }
            }
            Formula::Builtin(Builtin::Equal, args) => {
                limit(args[0], depth(args[1], variables), variables);
                limit(args[1], depth(args[0], variables), variables);
            }
            Formula::Builtin(Builtin::Tuple(_), args) => {
                let (fields, whole) = (&args[..args.len() - 1], args[args.len() - 1]);
                limit(whole, above(fields.iter().copied(), variables), variables);
                let outer = depth(whole, variables);
                let inner = if outer == UNLIMITED { outer } else { outer.saturating_sub(1) };
                fields.iter().for_each(|&field| limit(field, inner, variables));
            }
            Formula::Builtin(Builtin::Function(function), args) => {
                for mode in &function.modes {
                    let inputs = (0..args.len()).filter(|i| mode.inputs >> i & 1 == 1);
                    let result = above(inputs.map(|i| args[i]), variables);
                    args.iter().for_each(|&arg| limit(arg, result, variables));
                }
            }
            Formula::Or(branches) => {
                let mut deepest = vec![0; variables.len()];
                for branch in branches {
                    let mut inside = variables.to_vec();
                    self.conjunction(branch, &mut inside);
                    deepest.iter_mut().zip(inside).for_each(|(all, one)| *all = one.max(*all));
                }
                variables.copy_from_slice(&deepest);
            }
            Formula::Aggregate(aggregate) => {
                let mut inside = variables.to_vec();
                self.conjunction(&aggregate.body, &mut inside);
                if aggregate.strict {
                    variables.copy_from_slice(&inside);
                }
                let result = above(aggregate.tuple(), &inside);
                aggregate.outputs().for_each(|output| limit(output, result, variables));
            }
            Formula::Builtin(..) | Formula::Not(_) => {}
        }
    }
}

/// Tells whether a term is no larger than an argument of a hypothesis, whatever their variables are.
fn rearranges(rule: &Rule, made: Term) -> bool {
    let Some((size, leaves)) = spell_out(rule, made) else { return false };
    let arguments = rule.body.iter().flat_map(|literal| match &literal.formula {
        Formula::Atom(_, args) => &args[..],
        _ => &[],
    });
    arguments.filter_map(|&argument| spell_out(rule, argument)).any(|(room, mut available)| {
        let mut take =
            |leaf| available.iter().position(|other| other == leaf).map(|i| available.remove(i));
        size <= room && leaves.iter().all(|leaf| take(leaf).is_some())
    })
}

/// Returns the number of symbols and leaves in a term, and the leaves that may be terms themselves.
fn spell_out(rule: &Rule, term: Term) -> Option<(usize, Vec<Term>)> {
    let equal = |var: Var| {
        rule.body.iter().find_map(|literal| match &literal.formula {
            Formula::Builtin(Builtin::Equal, args) if args[0] == Term::Var(var) => Some(args[1]),
            _ => None,
        })
    };
    let fields = |term: Term| {
        rule.body.iter().find_map(|literal| match &literal.formula {
            Formula::Builtin(Builtin::Tuple(_), args) => args.strip_suffix(&[term]),
            _ => None,
        })
    };
    let (mut size, mut leaves, mut pending) = (0, Vec::new(), vec![term]);
    while let Some(term) = pending.pop() {
        size += 1;
        match (fields(term).or_else(|| fields(equal(term.var()?)?)), term) {
            _ if size > MAX_SIZE => return None,
            (Some(fields), _) => pending.extend(fields),
            (None, Term::Var(_) | Term::Const(1.., Sort::Opaque)) => leaves.push(term),
            (None, Term::Const(..)) => {}
        }
    }
    Some((size, leaves))
}

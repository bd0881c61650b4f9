//! Warnings for the invalid patterns of `match`, for which neither it nor its negation holds.
//!
//! A constant pattern is checked at once. For a computed one, an extra output collects the
//! invalid patterns that the rest of the rule gives.

use quarry_database::{Pool, Value};
use quarry_ir::{
    Builtin, Diagnostic, Formula, Literal, Program, RelId, Relation, Rule, Span, Term,
};
use quarry_ir::{check_pattern, is_finite, strata};

pub(super) const MATCH: &str = "symbol.match";
pub(super) const MISMATCH: &str = "symbol.not match";

/// A use of `match` with a computed pattern.
pub struct PatternCheck {
    /// The output that holds its invalid patterns.
    pub relation: RelId,
    span: Span,
}

impl PatternCheck {
    /// Returns a warning for each of the relation's rows.
    pub fn warnings<'a>(
        &self,
        rows: impl Iterator<Item = &'a [Value]>,
        pool: &Pool,
    ) -> Vec<Diagnostic> {
        let mut found: Vec<_> =
            rows.filter_map(|row| warning(pool.string(row[0]), self.span)).collect();
        found.sort();
        found
    }
}

fn warning(pattern: &str, span: Span) -> Option<Diagnostic> {
    let help = "neither `match` nor `!match` holds for this pattern";
    check_pattern(pattern).err().map(|cause| Diagnostic::warning(span, cause).help(help))
}

fn pattern(literal: &Literal) -> Option<Term> {
    match &literal.formula {
        Formula::Builtin(Builtin::Function(function), arguments) => {
            [MATCH, MISMATCH].contains(&function.name).then(|| arguments[0])
        }
        _ => None,
    }
}

pub(super) fn check(program: &mut Program, diagnostics: &mut Vec<Diagnostic>) -> Vec<PatternCheck> {
    let mut probes = Vec::new();
    for id in program.ids() {
        for rule in program[id].all_rules() {
            rule.visit(&mut |literal| match pattern(literal) {
                Some(Term::Const(text, _)) => {
                    diagnostics.extend(warning(program.pool.string(text), literal.span));
                }
                Some(computed) => probes.push((id, probe(rule, literal, computed))),
                None => {}
            });
        }
    }
    let needed = if probes.is_empty() { Vec::new() } else { strata(program) };
    probes.retain(|(id, rule)| needed.iter().any(|s| s.contains(*id)) && is_finite(rule, program));
    let add = |(id, rule): (RelId, Rule)| {
        let (name, span) = (format!("{}#invalid_patterns", program[id].name), rule.span);
        let relation = Relation { rules: vec![rule], output: true, ..Relation::new(name, 1, span) };
        PatternCheck { relation: program.add(relation), span }
    };
    probes.into_iter().map(add).collect()
}

/// Makes the rule for the invalid patterns that reach `site`, from the atoms and built-ins of
/// the conjunctions around it.
fn probe(rule: &Rule, site: &Literal, computed: Term) -> Rule {
    let mut body =
        vec![Literal::builtin(Builtin::named("symbol.bad pattern"), vec![computed], site.span)];
    let mut level = Some(&rule.body);
    while let Some(literals) = level.take() {
        for literal in literals.iter().filter(|literal| pattern(literal).is_none()) {
            if literal.any(&|inner| std::ptr::eq(inner, site)) {
                level = literal.branches().first();
            } else {
                body.push(literal.clone());
            }
        }
    }
    Rule { span: site.span, ..rule.derive(vec![computed], body) }
}

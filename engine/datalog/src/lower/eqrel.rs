//! Equivalence relations. What the program says of `r` goes into `r#pairs`, and `r` closes that.
//!
//! If the pairs do not depend on `r`, their connected components give `r` at a constant cost per
//! row. Otherwise each row of `r` is extended along the pairs, never along `r` itself.

use quarry_ir::{
    Inlining, Literal, Operator, Program, RelId, Relation, Rule, Source, Term, strata,
};

/// Closes each of the relations, and returns it with the relation that now has its input.
pub(super) fn close(program: &mut Program, relations: &[RelId]) -> Vec<(RelId, RelId)> {
    let closed: Vec<_> = relations.iter().map(|&id| (id, along_pairs(program, id))).collect();
    if !closed.is_empty() {
        for stratum in strata(program) {
            for &(id, pairs) in &closed {
                if stratum.contains(id) && !stratum.contains(pairs) {
                    by_components(program, id, pairs);
                }
            }
        }
    }
    closed
}

fn companion(program: &Program, id: RelId, suffix: &str) -> Relation {
    Relation::new(format!("{}#{suffix}", program[id].name), 2, program[id].span)
}

/// Makes a rule over binary relations, whose variables are numbered 0 to 2.
fn rule(relation: &Relation, head: [u32; 2], body: &[(RelId, [u32; 2])]) -> Rule {
    let mut rule = Rule::new(relation.span);
    for name in ["x", "y", "z"] {
        rule.declare(name, relation.span);
    }
    let terms = |variables: [u32; 2]| variables.map(Term::Var).to_vec();
    let atoms =
        body.iter().map(|&(id, variables)| Literal::atom(id, terms(variables), relation.span));
    rule.derive(terms(head), atoms.collect())
}

fn along_pairs(program: &mut Program, id: RelId) -> RelId {
    let mut pairs = companion(program, id, "pairs");
    std::mem::swap(&mut pairs.rules, &mut program[id].rules);
    std::mem::swap(&mut pairs.source, &mut program[id].source);
    let pairs = program.add(pairs);
    let relation = &mut program[id];
    relation.rules = vec![
        rule(relation, [0, 0], &[(pairs, [0, 1])]),
        rule(relation, [0, 2], &[(id, [0, 1]), (pairs, [1, 2])]),
        rule(relation, [1, 1], &[(pairs, [0, 1])]),
        rule(relation, [0, 2], &[(id, [0, 1]), (pairs, [2, 1])]),
    ];
    pairs
}

fn by_components(program: &mut Program, id: RelId, pairs: RelId) {
    let source = Source::Operator(Operator::Components, vec![pairs]);
    let classes = program.add(Relation { source, ..companion(program, id, "classes") });
    let relation = &mut program[id];
    relation.rules = vec![rule(relation, [0, 1], &[(classes, [0, 2]), (classes, [1, 2])])];
    // Most uses then never need the quadratic number of rows.
    relation.inlining = Inlining::Always;
}

//! An `inline` relation may leave columns for its callers to bind, as `less(x, y) :- x < y.` does.
//! Those columns become its binding sets. For any other relation `inline` changes nothing.

use quarry_ir::{Literal, Program, RelId, Relation, Term, is_finite};

/// With more columns than this, only one binding set is looked for.
const MAX_EXHAUSTIVE_ARITY: usize = 8;

pub(super) fn infer_binding_sets(program: &mut Program, inline: &[RelId]) {
    // Each round settles one more level of calls. A cycle could go on changing.
    for _ in 0..inline.len() {
        let mut changed = false;
        for &id in inline {
            if program[id].is_plain() && !program[id].output {
                let sets = binding_sets(&program[id], program);
                changed |= sets != program[id].binding_sets;
                program[id].binding_sets = sets;
            }
        }
        if !changed {
            return;
        }
    }
}

/// Returns the least sets of columns that make the relation finite, or none if it already is.
fn binding_sets(relation: &Relation, program: &Program) -> Vec<Vec<usize>> {
    let suffices = |columns: &[usize]| {
        relation.rules.iter().all(|rule| {
            let mut given = rule.clone();
            let bind = |&column: &usize| Literal::equal(rule.head[column], Term::int(0), rule.span);
            given.body.extend(columns.iter().map(bind));
            is_finite(&given, program)
        })
    };
    let mut all: Vec<_> = (0..relation.arity).collect();
    if suffices(&[]) {
        return Vec::new();
    }
    if relation.arity > MAX_EXHAUSTIVE_ARITY || !suffices(&all) {
        for column in 0..relation.arity {
            let without: Vec<_> = all.iter().copied().filter(|&other| other != column).collect();
            all = if suffices(&without) { without } else { all };
        }
        return Vec::from_iter((!all.is_empty()).then_some(all));
    }
    let mut sets: Vec<Vec<usize>> = Vec::new();
    // In this order a set comes after all its subsets.
    for bits in 1..1 << relation.arity {
        let set: Vec<_> = all.iter().copied().filter(|column| bits >> column & 1 == 1).collect();
        if !sets.iter().any(|known| known.iter().all(|c| set.contains(c))) && suffices(&set) {
            sets.push(set);
        }
    }
    sets
}

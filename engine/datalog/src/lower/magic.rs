//! The `magic` hint. A recursive relation that is only asked about constants gets their columns as
//! a binding set, which the IR answers by deriving only the rows in demand.

use quarry_ir::{Builtin, Formula, Literal, Merge, Optimise, Program, RelId, Stratum};
use quarry_ir::{prepare, strata};

use crate::relations::{Declared, Relations};

/// Follows the hints of a program that has passed its checks.
pub(super) fn apply(program: &mut Program, pragmas: &[(&str, &str)], relations: &Relations) {
    let is_listed = |pragma: &str, relation: &Declared| {
        let lists = pragmas.iter().filter(|(key, _)| *key == pragma);
        let mut names = lists.flat_map(|(_, list)| list.split(',').map(str::trim));
        names.any(|name| name == "*" || name == relation.name.text)
    };
    let is_hinted = |(_, relation): &(RelId, &Declared)| {
        (relation.syntax.has("magic") || is_listed("magic-transform", relation))
            && !(relation.syntax.has("no_magic") || is_listed("magic-transform-exclude", relation))
    };
    let hinted: Vec<_> = relations.iter().filter(is_hinted).map(|(id, _)| id).collect();
    if hinted.is_empty() {
        return;
    }
    let strata = strata(program);
    for stratum in strata.iter().filter(|stratum| stratum.recursive) {
        let [id] = stratum.members[..] else { continue };
        if hinted.binary_search(&id).is_err() || !can_be_partial(program, id) {
            continue;
        }
        let columns = constant_columns(program, id, &strata);
        if !columns.is_empty() {
            program[id].binding_sets.push(columns);
            // A recursive call may leave one of the columns unbound.
            if prepare(&mut program.clone(), Optimise::No).is_err() {
                program[id].binding_sets.clear();
            }
        }
    }
}

/// Demand that passes through a functor or a constructor could grow without end.
fn can_be_partial(program: &Program, id: RelId) -> bool {
    let computes = |literal: &Literal| match literal.formula {
        Formula::Builtin(builtin, _) => matches!(builtin, Builtin::Function(_) | Builtin::Tuple(_)),
        _ => matches!(literal.formula, Formula::Aggregate(_)),
    };
    let relation = &program[id];
    !relation.output
        && relation.merge == Merge::Set
        && relation.binding_sets.is_empty()
        && !relation.rules.iter().flat_map(|rule| &rule.body).any(|literal| literal.any(&computes))
}

/// Returns the columns for which every use by another relation gives a constant.
fn constant_columns(program: &Program, id: RelId, strata: &[Stratum]) -> Vec<usize> {
    let mut columns: Vec<_> = (0..program[id].arity).collect();
    let users = strata.iter().flat_map(|stratum| &stratum.members).filter(|&&user| user != id);
    for rule in users.flat_map(|&user| program[user].all_rules()) {
        rule.visit(&mut |literal| {
            if let Formula::Atom(used, arguments) = &literal.formula
                && *used == id
            {
                columns.retain(|&column| arguments[column].var().is_none());
            }
        });
    }
    columns
}

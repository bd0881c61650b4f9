//! Checks that recursion has a least fixed point.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::graph::all_strata;
use crate::{Diagnostic, Polarity, Program, RelId, Span, Stratum};

/// Reports one cycle for each stratum that uses itself under an odd number of negations or
/// inside an aggregate.
pub(crate) fn check_recursion(program: &Program) -> Vec<Diagnostic> {
    let strata = all_strata(program);
    let recursive = strata.iter().filter(|stratum| stratum.recursive);
    recursive.filter_map(|stratum| check_stratum(program, stratum)).collect()
}

fn check_stratum(program: &Program, stratum: &Stratum) -> Option<Diagnostic> {
    let mut offences = Vec::new();
    for &user in &stratum.members {
        program[user].visit_uses(&mut |used, polarity, span| {
            if polarity != Polarity::Positive && stratum.contains(used) {
                offences.push((user, used, polarity, span));
            }
        });
    }
    let &(user, used, polarity, span) = offences.first()?;
    let path = shortest_path(program, stratum, used, user);
    let name = |id: RelId| program[id].name.as_str();
    let (how, help) = match polarity {
        Polarity::Negative => {
            ("not ", "a predicate may use itself only under an even number of negations")
        }
        _ => {
            ("aggregate over ", "what is aggregated must be complete before the aggregate is taken")
        }
    };
    let rest: String = path.iter().map(|&(_, to, _)| format!(" -> {}", name(to))).collect();
    let message = format!("non-monotonic recursion: {} -> {how}{}{rest}", name(user), name(used));
    let steps =
        path.iter().fold(Diagnostic::error(span, message), |diagnostic, &(from, to, span)| {
            diagnostic.note(span, format!("`{}` uses `{}`", name(from), name(to)))
        });
    Some(steps.help(help))
}

/// Returns the uses that lead from one member of a stratum to another.
fn shortest_path(
    program: &Program,
    stratum: &Stratum,
    from: RelId,
    to: RelId,
) -> Vec<(RelId, RelId, Span)> {
    let mut reached_by = FxHashMap::default();
    let mut queue = VecDeque::from([from]);
    while let Some(user) = queue.pop_front() {
        program[user].visit_uses(&mut |used, _, span| {
            if used != from && stratum.contains(used) && !reached_by.contains_key(&used) {
                reached_by.insert(used, (user, used, span));
                queue.push_back(used);
            }
        });
    }
    let last = reached_by.get(&to).copied();
    let mut path: Vec<_> =
        std::iter::successors(last, |step| reached_by.get(&step.0).copied()).collect();
    path.reverse();
    path
}

//! Distributes a rule over one of its disjunctions, where that is much cheaper.
//!
//! In `p(a, b) :- pair(a, b), (left(a); right(b))` neither branch binds both variables, so the
//! disjunction can only run last, as a test. A rule per branch can start from the branch.

use quarry_ir::{Formula, Literal, Rule, Scoped};

use super::Relations;
use super::variant::without_needless_pins;
use crate::plan::{Feedback, plan};

/// The most branches that are worth a plan each.
const MAX_BRANCHES: usize = 8;

/// Returns rules that together derive what `rule` does at less than `limit`, or else none.
pub(super) fn distribute(rule: &Rule, delta: bool, relations: &Relations, limit: f64) -> Vec<Rule> {
    let mut best = (limit, Vec::new());
    for (position, scoped) in Scoped::of_rule(rule).iter().enumerate() {
        let Formula::Or(branches) = &scoped.literal.formula else { continue };
        if !(2..=MAX_BRANCHES).contains(&branches.len()) {
            continue;
        }
        let case = |branch: &Vec<Literal>| {
            let pins = Literal::pins(&scoped.shared, scoped.literal.span);
            let mut body = rule.body.clone();
            body.splice(position..=position, branch.iter().cloned().chain(pins));
            rule.derive(rule.head.clone(), without_needless_pins(body, &rule.head))
        };
        let cases: Vec<_> = branches.iter().map(case).collect();
        let cost = cases.iter().try_fold(0.0, |sum, case| {
            let sum = sum + plan(case, delta, relations, &Feedback::default()).cost;
            (sum < best.0).then_some(sum)
        });
        if let Some(cost) = cost {
            best = (cost, cases);
        }
    }
    best.1
}

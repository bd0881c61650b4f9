//! Turns an order of literals into steps.

use std::sync::atomic::AtomicU64;

use quarry_ir::{Aggregate, Builtin, Formula, Scoped, VarSet};

use super::estimate::{Access, Estimate, Planner};
use super::search::State;
use super::{LiteralKey, Op, Plan, ROW, Step};

/// The work per row still to come from which dropping repeated rows is worth a try.
const DISTINCT_COST: f64 = 12.0;
/// The work per row from which a test's answers are worth remembering.
const MEMO_TEST_COST: f64 = 10.0;

fn step(op: Op, scoped: &Scoped, inputs: VarSet, live: VarSet, expected: f64) -> Step {
    let (literal, span) = (LiteralKey::of(scoped.literal), scoped.literal.span);
    Step {
        op,
        inputs,
        live,
        expected,
        rows_in: AtomicU64::new(0),
        rows_out: AtomicU64::new(0),
        literal,
        span,
    }
}

impl Planner<'_, '_> {
    pub(super) fn build_rule(&mut self, body: &[Scoped], head: &VarSet, delta: bool) -> Plan {
        let (mut state, mut steps, mut rest) = (State::unit(), Vec::new(), body);
        if self.is_hopeless(body) {
            let fail = step(Op::Fail, &body[0], VarSet::default(), VarSet::default(), 0.0);
            return Plan { steps: vec![fail], cost: 0.0, states: 0 };
        }
        // The plan outlives the round, so the delta is costed as if it were the whole relation.
        if let (true, [first, others @ ..]) = (delta, body)
            && let Formula::Atom(relation, args) = &first.literal.formula
        {
            state.apply(first, &self.atom(*relation, args, &state, &first.shared));
            let op = Op::Scan { relation: *relation, args: args.clone(), delta };
            steps.push(step(op, first, VarSet::default(), first.shared.clone(), state.rows));
            rest = others;
        }
        let (more, end) = self.build(rest, state, head);
        steps.extend(more);
        Plan { steps, cost: end.cost - end.setup, states: self.states }
    }

    /// Builds the steps of a conjunction, after which `kept` are the live variables.
    fn build(&mut self, body: &[Scoped], start: State, kept: &VarSet) -> (Vec<Step>, State) {
        let mut state = start.clone();
        let order = self.search(body, start, kept).expect("prepared rules can be scheduled");
        let mut needed_after = vec![kept.clone(); order.chosen.len()];
        for i in (1..order.chosen.len()).rev() {
            needed_after[i - 1] = needed_after[i].union(&body[order.chosen[i].0].shared);
        }
        let (mut steps, mut may_repeat) = (Vec::new(), false);
        for ((position, estimate), needed) in order.chosen.iter().zip(&needed_after) {
            let scoped = &body[*position];
            let inputs = scoped.shared.intersection(&state.bound);
            let work_ahead =
                (order.end.cost - order.end.setup - state.cost + state.setup) / state.rows;
            if may_repeat && work_ahead >= DISTINCT_COST && estimate.cost > 1.0 {
                let live = needed.union(&scoped.shared).intersection(&state.bound);
                steps.push(step(
                    Op::Distinct { state: self.new_state() },
                    scoped,
                    live.clone(),
                    live,
                    state.rows,
                ));
                may_repeat = false;
            }
            let live = needed.intersection(&state.bound.union(&scoped.shared));
            let op = self.operation(scoped, estimate, &state, &live);
            may_repeat |= !VarSet::of_literals([scoped.literal]).is_subset(&live)
                && scoped.branches.is_empty();
            may_repeat |= !scoped.shared.is_subset(&live) || matches!(op, Op::Union { .. });
            state.apply(scoped, estimate);
            if !matches!(op, Op::Builtin { builtin: Builtin::Bound, .. }) {
                steps.push(step(op, scoped, inputs, live, state.rows));
            }
        }
        (steps, order.end)
    }

    fn new_state(&mut self) -> usize {
        self.states += 1;
        self.states - 1
    }

    fn operation(
        &mut self,
        scoped: &Scoped,
        estimate: &Estimate,
        state: &State,
        live: &VarSet,
    ) -> Op {
        match &scoped.literal.formula {
            &Formula::Atom(relation, ref args) => {
                let args = args.clone();
                match &estimate.access {
                    Access::Scan | Access::Whole => Op::Scan { relation, args, delta: false },
                    Access::Probe(key) => Op::Probe { relation, args, key: key.clone() },
                    Access::Member => Op::Member { relation, args, wanted: true },
                    &Access::Closure(from) => {
                        Op::Closure { relation, args, from, state: self.new_state() }
                    }
                }
            }
            Formula::Builtin(builtin, args) => {
                Op::Builtin { builtin: *builtin, args: args.clone() }
            }
            Formula::Or(_) if !live.is_subset(&state.bound) => Op::Union {
                branches: self.branches(scoped, state.restricted_to(&state.bound), live),
            },
            Formula::Or(_) => self.test(scoped, estimate, state, true),
            Formula::Not(_) => self.test(scoped, estimate, state, false),
            Formula::Aggregate(aggregate) => {
                let group = scoped.group(aggregate).union(&VarSet::of_terms(aggregate.range_size));
                let mut start = state.restricted_to(&group);
                start.rows = start.rows.min(start.combinations(group.iter()));
                let body = self.branches(scoped, start, &scoped.produced().union(&group)).pop();
                let fail =
                    || vec![step(Op::Fail, scoped, VarSet::default(), VarSet::default(), 0.0)];
                let aggregate = Box::new(Aggregate { body: Vec::new(), ..(**aggregate).clone() });
                Op::Aggregate {
                    aggregate,
                    body: body.unwrap_or_else(fail),
                    group,
                    state: self.new_state(),
                }
            }
        }
    }

    fn test(&mut self, scoped: &Scoped, estimate: &Estimate, state: &State, wanted: bool) -> Op {
        let mut start = state.restricted_to(&scoped.shared);
        if matches!(estimate.access, Access::Whole) {
            let branches = self.branches(scoped, State::unit(), &start.bound);
            return Op::Lookup { branches, wanted, state: self.new_state() };
        }
        let keys = start.combinations(scoped.shared.iter());
        let remember = estimate.cost >= MEMO_TEST_COST && state.rows > 2.0 * keys;
        start.bound.insert(ROW);
        let branches = self.branches(scoped, start, &VarSet::from_iter([ROW]));
        if let [branch] = &branches[..]
            && let [Step { op: Op::Member { relation, args, wanted: inner }, .. }] = &branch[..]
        {
            return Op::Member {
                relation: *relation,
                args: args.clone(),
                wanted: wanted == *inner,
            };
        }
        Op::Test { branches, wanted, state: remember.then(|| self.new_state()) }
    }

    /// Builds the branches that can have solutions.
    fn branches(&mut self, scoped: &Scoped, start: State, kept: &VarSet) -> Vec<Vec<Step>> {
        let possible: Vec<_> =
            scoped.branches.iter().filter(|branch| !self.is_hopeless(branch)).collect();
        possible.into_iter().map(|branch| self.build(branch, start.clone(), kept).0).collect()
    }
}

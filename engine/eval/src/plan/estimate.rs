//! The cost model. The unit of cost is the handling of one row by a cheap step.

use std::rc::Rc;

use quarry_ir::{Aggregate, Builtin, Fold, Formula, RelId, Scoped, Sort, Term, Var, VarSet};
use rustc_hash::FxHashMap;

use super::search::State;
use super::{Feedback, LiteralKey};
use crate::fixpoint::Relations;
use crate::storage::Stored;

const PROBE_COST: f64 = 2.0;
const SCAN_COST: f64 = 0.3;
const INDEX_COST: f64 = 3.0;
const STRING_COST: f64 = 15.0;
/// The cost of producing, remembering and then finding one row of an aggregate or closure.
const MEMO_COST: f64 = 8.0;
/// A column with at most this fan-out is searched alone, and other bound columns are compared.
const SELECTIVE_FANOUT: f64 = 4.0;

/// The work, per row and in all, from which a test may be better computed without its context.
const COSTLY_TEST: (f64, f64) = (20.0, 100_000.0);

/// How a literal finds its rows.
#[derive(Clone, Default)]
pub(super) enum Access {
    #[default]
    Scan,
    Probe(Vec<usize>),
    Member,
    Closure(usize),
    /// A test is computed whole, and its results are searched.
    Whole,
}

/// What running a literal at some point of a plan would do.
#[derive(Clone, Default)]
pub(super) struct Estimate {
    /// Rows out per row in.
    pub(super) fanout: f64,
    /// Rows out for a row in that has any. If the guess at how many do is wrong, this is the fan-out.
    pub(super) burst: f64,
    /// Work per row in.
    pub(super) cost: f64,
    /// Work that is done once, such as building an index.
    pub(super) setup: f64,
    /// How many distinct values the literal allows each of its variables.
    pub(super) domains: Vec<(Var, f64)>,
    pub(super) access: Access,
}

pub(super) struct Planner<'p, 'a> {
    pub(super) relations: &'p Relations<'p, 'a>,
    feedback: &'p Feedback,
    /// Estimates of nested literals, by the variables that are bound and that are wanted.
    nested: FxHashMap<(LiteralKey, VarSet, VarSet), Option<Rc<Estimate>>>,
    pub(super) states: usize,
    /// Whether the plan runs only once, so that what a step computes first is not computed again.
    runs_once: bool,
}

impl<'p, 'a> Planner<'p, 'a> {
    pub(super) fn new(
        relations: &'p Relations<'p, 'a>,
        feedback: &'p Feedback,
        runs_once: bool,
    ) -> Self {
        Self { relations, feedback, nested: FxHashMap::default(), states: 0, runs_once }
    }

    /// Tells whether a conjunction calls an empty relation, and so has no solution.
    pub(super) fn is_hopeless(&self, body: &[Scoped]) -> bool {
        body.iter().any(|scoped| match &scoped.literal.formula {
            Formula::Atom(id, _) => self.relations.get(*id).len() == 0,
            Formula::Or(_) => scoped.branches.iter().all(|branch| self.is_hopeless(branch)),
            Formula::Aggregate(aggregate) => {
                aggregate.strict && self.is_hopeless(&scoped.branches[0])
            }
            Formula::Not(_) | Formula::Builtin(..) => false,
        })
    }

    /// Estimates a literal whose new variables `wanted` are used later, if it can run now.
    pub(super) fn estimate(
        &mut self,
        scoped: &Scoped,
        state: &State,
        wanted: &VarSet,
    ) -> Option<Rc<Estimate>> {
        let key = LiteralKey::of(scoped.literal);
        let inputs = || scoped.shared.intersection(&state.bound);
        let mut estimate = match &scoped.literal.formula {
            Formula::Atom(id, args) if self.relations.is_closure(*id) => {
                Rc::new(self.closure(*id, args, state))
            }
            Formula::Atom(id, args) => Rc::new(self.atom(*id, args, state, wanted)),
            Formula::Builtin(builtin, args) => Rc::new(estimate_builtin(*builtin, args, state)?),
            _ => {
                let key = (key, inputs(), wanted.clone());
                if !self.nested.contains_key(&key) {
                    let estimate = self.nested(scoped, state, wanted).map(Rc::new);
                    self.nested.insert(key.clone(), estimate);
                }
                self.nested[&key].clone()?
            }
        };
        if !self.feedback.0.is_empty()
            && let Some(&seen) = self.feedback.0.get(&(key, inputs()))
        {
            let estimate = Rc::make_mut(&mut estimate);
            estimate.cost += (seen - estimate.fanout).max(0.0);
            (estimate.fanout, estimate.burst) = (seen, seen);
        }
        if wanted.is_empty() && estimate.fanout > 1.0 {
            Rc::make_mut(&mut estimate).fanout = 1.0;
        }
        Some(estimate)
    }

    pub(super) fn atom(
        &self,
        id: RelId,
        args: &[Term],
        state: &State,
        wanted: &VarSet,
    ) -> Estimate {
        let stored = self.relations.get(id);
        let key: Vec<_> = (0..args.len()).filter(|&i| state.bound.covers(args[i])).collect();
        let constant =
            |&i: &usize| if let Term::Const(value, _) = args[i] { Some((i, value)) } else { None };
        let (constants, values): (Vec<_>, Vec<_>) = key.iter().filter_map(constant).unzip();
        let total = stored.len() as f64;
        let rows =
            if constants.is_empty() { total } else { stored.count(&constants, &values).max(0.5) };
        let relevant = |var: &Var| state.bound.contains(*var) || wanted.contains(*var);
        let domain =
            |i: usize| Some((args[i].var().filter(relevant)?, stored.spread(&[i]).keys.min(rows)));
        let domains = (0..args.len()).filter_map(domain).collect();

        let (fanout, burst, access) = if key.len() == constants.len() {
            let indexed = !key.is_empty()
                && (state.rows > 1.0 || (rows < total / 16.0 && stored.prefers_index(&key)));
            (rows, rows, if indexed { Access::Probe(key) } else { Access::Scan })
        } else {
            let spread = stored.spread(&key);
            let keys = (spread.keys * rows / total.max(1.0)).max(1.0);
            let present = (keys
                / args.iter().map(|arg| state.combinations(arg.var())).fold(1.0, f64::max))
            .clamp(0.001, 1.0);
            let burst = spread.fanout.min(rows);
            (burst * present, burst, choose_access(stored, args, key))
        };
        let build_cost = total * INDEX_COST / (stored.readers as f64).sqrt();
        let (cost, setup) = match &access {
            Access::Probe(key) => {
                (PROBE_COST + fanout, if stored.has_index(key) { 0.0 } else { build_cost })
            }
            Access::Member if args.len() == 1 => {
                (0.5, if stored.has_members() { 0.0 } else { build_cost / 8.0 })
            }
            Access::Member => (PROBE_COST, if stored.has_members() { 0.0 } else { build_cost }),
            Access::Scan if wanted.is_empty() && constants.is_empty() => (1.0, 0.0),
            _ => (1.0 + total * SCAN_COST + fanout, 0.0),
        };
        Estimate { fanout, burst, cost, setup, domains, access }
    }

    fn closure(&self, id: RelId, args: &[Term], state: &State) -> Estimate {
        let edges = self.relations.get(id);
        let nodes = [0, 1].map(|column| edges.spread(&[column]).keys);
        let bound = [0, 1].map(|column| state.bound.covers(args[column]));
        let values = [0, 1].map(|column| state.combinations(args[column].var()));
        let present = |column: usize| (nodes[column] / values[column]).min(1.0);
        // Each start is walked once, however many rows have it.
        let walk = |from: usize| {
            present(from) * edges.reach(from) * MEMO_COST * (values[from] / state.rows).min(1.0)
        };
        let (from, fanout, cost) = match bound {
            [false, false] => (0, nodes[0] * edges.reach(0), nodes[0] * edges.reach(0) * MEMO_COST),
            [true, true] => {
                let from = usize::from(walk(1) < walk(0));
                (from, 0.3 * present(0) * present(1), walk(from))
            }
            [_, from_end] => {
                let from = usize::from(from_end);
                (from, present(from) * edges.reach(from), walk(from))
            }
        };
        let domains =
            (0..2).filter_map(|column| Some((args[column].var()?, nodes[column]))).collect();
        Estimate {
            fanout,
            cost: 2.0 * PROBE_COST + cost + fanout,
            burst: fanout,
            setup: 0.0,
            domains,
            access: Access::Closure(from),
        }
    }

    fn nested(&mut self, scoped: &Scoped, state: &State, wanted: &VarSet) -> Option<Estimate> {
        if !scoped.required().is_subset(&state.bound) {
            return None;
        }
        let start = state.restricted_to(&scoped.shared);
        let produced = match &scoped.literal.formula {
            Formula::Aggregate(_) => scoped.produced(),
            _ => wanted.clone(),
        };
        let mut total = Estimate { cost: 1.0, ..Estimate::default() };
        total.domains = produced.difference(&state.bound).iter().map(|var| (var, 0.0)).collect();
        for branch in &scoped.branches {
            if self.is_hopeless(branch) {
                continue;
            }
            let end = self.search(branch, start.clone(), &produced)?.end;
            total.fanout += end.expected / start.rows;
            total.cost += (end.cost - end.setup) / start.rows;
            total.setup += end.setup;
            total.domains.iter_mut().for_each(|(var, size)| *size += end.combinations([*var]));
        }
        match &scoped.literal.formula {
            Formula::Not(_) if total.fanout == 0.0 => total.fanout = 1.0,
            Formula::Not(_) => total.fanout = (1.0 - total.fanout).clamp(0.3, 0.95),
            Formula::Aggregate(aggregate) => fold_estimate(&mut total, scoped, aggregate, &start),
            _ => {}
        }
        let work = total.cost * start.rows + total.setup;
        if self.runs_once
            && wanted.is_empty()
            && !matches!(scoped.literal.formula, Formula::Aggregate(_))
            && total.cost >= COSTLY_TEST.0
            && work >= COSTLY_TEST.1
            && let Some(whole) = self.cost_of_whole(scoped, &start.bound)
            && 2.0 * whole < work
        {
            let cost = PROBE_COST + whole / start.rows;
            total = Estimate { cost, setup: 0.0, access: Access::Whole, ..total };
        }
        Some(total)
    }

    /// Estimates the work of storing all values of `inputs` for which some branch has a solution.
    fn cost_of_whole(&mut self, scoped: &Scoped, inputs: &VarSet) -> Option<f64> {
        let mut cost = 0.0;
        for branch in &scoped.branches {
            if !self.is_hopeless(branch) {
                let end = self.search(branch, State::unit(), inputs)?.end;
                cost += end.cost + end.rows * INDEX_COST;
            }
        }
        Some(cost)
    }
}

/// Turns the estimate of an aggregate's body into that of the aggregate.
fn fold_estimate(body: &mut Estimate, scoped: &Scoped, aggregate: &Aggregate, start: &State) {
    let group = scoped.group(aggregate);
    let (given, generated) = (group.intersection(&start.bound), group.difference(&start.bound));
    let size =
        |var: Var| body.domains.iter().find(|&&(v, _)| v == var).map_or(1.0, |&(_, size)| size);
    let groups = generated.iter().map(size).product::<f64>();
    let tuples = body.fanout;
    let is_tested = aggregate.outputs().any(|term| start.bound.covers(term));
    body.fanout = match aggregate.fold {
        Fold::Rank if !is_tested => tuples,
        _ if aggregate.strict => tuples.min(groups),
        _ => 1.0,
    };
    if start.bound.covers(aggregate.result) {
        body.fanout *= 0.3;
    }
    let share_of_new_keys = (start.combinations(given.iter()) / start.rows).min(1.0);
    body.cost = 2.0 * PROBE_COST + (body.cost + (1.0 + tuples) * MEMO_COST) * share_of_new_keys;
    let results = if matches!(aggregate.fold, Fold::Count | Fold::Sum) {
        30.0
    } else {
        aggregate.value.var().map_or(1.0, size)
    };
    body.domains.retain(|&(var, _)| generated.contains(var));
    body.domains.extend(aggregate.result.var().map(|var| (var, results)));
    body.domains.extend(aggregate.position.and_then(Term::var).map(|var| (var, 30.0)));
}

/// Prefers an index on one selective column, which is smaller and serves more rules.
fn choose_access(stored: &Stored, args: &[Term], key: Vec<usize>) -> Access {
    let is_whole_row = key.len() == args.len();
    if is_whole_row && (key.len() == 1 || stored.growing || stored.has_members()) {
        return Access::Member;
    }
    if key.len() > 1 && !stored.growing && !stored.has_index(&key) {
        let columns = key.iter().filter(|&&column| args[column].var().is_some());
        let fanouts = columns.map(|&column| (stored.spread(&[column]).fanout, column));
        let selective = fanouts.filter(|&(fanout, _)| fanout <= SELECTIVE_FANOUT);
        let preference =
            |&(fanout, column): &(f64, usize)| (!stored.has_index(&[column]), fanout as u32);
        if let Some((_, column)) = selective.min_by_key(preference) {
            return Access::Probe(vec![column]);
        }
    }
    if is_whole_row { Access::Member } else { Access::Probe(key) }
}

fn estimate_builtin(builtin: Builtin, args: &[Term], state: &State) -> Option<Estimate> {
    let is_bound = |i: usize| state.bound.covers(args[i]);
    if !builtin.can_run(is_bound, args.len()) {
        return None;
    }
    let all_bound = (0..args.len()).all(is_bound);
    let inputs = state.combinations(args.iter().filter_map(|arg| arg.var()));
    let (fanout, cost) = match builtin {
        Builtin::Bound => (1.0, 0.0),
        Builtin::Equal if all_bound => ((1.0 / inputs.sqrt()).clamp(0.01, 0.5), 0.3),
        Builtin::Equal => (1.0, 0.2),
        Builtin::NotEqual => (0.9, 0.3),
        Builtin::Less(_) | Builtin::AtMost(_) => (0.5, 0.4),
        Builtin::Tuple(_) if is_bound(args.len() - 1) => (1.0, PROBE_COST),
        // Numbering a tuple takes memory for good, so it waits for the steps that drop rows.
        Builtin::Tuple(_) => (1.001, 3.0 * PROBE_COST),
        Builtin::Function(function) => {
            let mode = function.mode_for(is_bound)?;
            let checked = (0..args.len()).any(|i| mode.inputs >> i & 1 == 0 && is_bound(i));
            let fanout = match (function.name, args) {
                ("int...", &[Term::Const(low, _), Term::Const(high, _), _]) if !all_bound => {
                    (f64::from(high as i32) - f64::from(low as i32) + 1.0).max(0.0)
                }
                _ => mode.fanout,
            };
            let is_cheap = function
                .sorts
                .iter()
                .all(|sort| matches!(sort, Sort::Int | Sort::Unsigned | Sort::Boolean));
            let cost = fanout.max(1.0) * if is_cheap { 1.0 } else { STRING_COST };
            (if checked { fanout * 0.2 } else { fanout }, cost)
        }
    };
    let outputs = args.iter().filter_map(|arg| arg.var()).filter(|&var| !state.bound.contains(var));
    let domains = outputs.map(|var| (var, inputs * fanout.max(1.0))).collect();
    Some(Estimate { fanout, cost, domains, ..Estimate::default() })
}

//! Finds a cheap order for a conjunction.
//!
//! Literals that do not multiply the rows are taken greedily, most rows dropped per unit of work
//! first. Where only multiplying ones are left, the search branches over the most promising few,
//! depth first, and abandons an order once it costs more than the best complete one.

use std::rc::Rc;

use quarry_ir::{Formula, Scoped, Var, VarSet};

use super::estimate::{Estimate, Planner};

/// The number of alternatives tried at each choice.
const BREADTH: usize = 4;
/// The most rows that a step may give for one row and still be taken without looking further.
const MAX_BURST: f64 = 3.0;
/// How many literals may be estimated for one conjunction before the best order so far stands.
const MAX_EFFORT: usize = 3000;

/// What is expected of the rows at some point of a pipeline.
#[derive(Clone)]
pub(super) struct State {
    pub(super) bound: VarSet,
    /// How many distinct values each bound variable is drawn from.
    domains: Vec<(Var, f64)>,
    /// The expected number of rows.
    pub(super) expected: f64,
    /// The same, but at least 1, so that a hopeful guess cannot make later steps look free.
    pub(super) rows: f64,
    pub(super) cost: f64,
    /// The part of the cost that does not depend on the number of rows.
    pub(super) setup: f64,
}

impl State {
    pub(super) fn unit() -> Self {
        Self {
            bound: VarSet::default(),
            domains: Vec::new(),
            expected: 1.0,
            rows: 1.0,
            cost: 0.0,
            setup: 0.0,
        }
    }

    /// Returns the state in which a nested pipeline starts.
    pub(super) fn restricted_to(&self, shared: &VarSet) -> Self {
        let domains =
            self.domains.iter().copied().filter(|&(var, _)| shared.contains(var)).collect();
        Self {
            bound: shared.intersection(&self.bound),
            domains,
            expected: self.rows,
            rows: self.rows,
            ..Self::unit()
        }
    }

    /// Guesses how many combinations of values the bound ones of these variables take. Variables
    /// in one row are seldom independent, so all but the widest count for less.
    pub(super) fn combinations(&self, vars: impl IntoIterator<Item = Var>) -> f64 {
        let sizes =
            vars.into_iter().filter_map(|var| self.domains.iter().find(|&&(v, _)| v == var));
        let (widest, product) = sizes
            .fold((1.0, 1.0), |(widest, product), &(_, size)| (size.max(widest), product * size));
        (widest * product).sqrt().max(1.0)
    }

    pub(super) fn apply(&mut self, scoped: &Scoped, estimate: &Estimate) {
        self.cost += self.rows * estimate.cost + estimate.setup;
        self.setup += estimate.setup;
        self.expected = (self.expected * estimate.fanout).min(1e30);
        self.rows = (self.rows * estimate.fanout).clamp(1.0, 1e30);
        self.bound.extend(scoped.shared.iter());
        for &(var, size) in &estimate.domains {
            match self.domains.iter_mut().find(|(v, _)| *v == var) {
                Some((_, known)) => *known = known.min(size).max(1.0),
                None => self.domains.push((var, size.max(1.0))),
            }
        }
    }
}

/// Some of a conjunction's literals, by position, in the order in which to run them.
#[derive(Clone)]
pub(super) struct Order {
    pub(super) chosen: Vec<(usize, Rc<Estimate>)>,
    pub(super) end: State,
    remaining: Vec<usize>,
}

impl Order {
    fn take(&mut self, body: &[Scoped], position: usize, estimate: Rc<Estimate>) {
        self.end.apply(&body[position], &estimate);
        self.remaining.retain(|&other| other != position);
        self.chosen.push((position, estimate));
    }
}

struct Search<'s, 'a> {
    body: &'s [Scoped<'a>],
    /// The variables that must be bound at the end.
    produced: &'s VarSet,
    best: Option<Order>,
    effort: usize,
}

impl Planner<'_, '_> {
    /// Returns nothing if no order can run all the literals and bind `produced`.
    pub(super) fn search(
        &mut self,
        body: &[Scoped],
        start: State,
        produced: &VarSet,
    ) -> Option<Order> {
        let mut search = Search { body, produced, best: None, effort: 0 };
        let order = Order { chosen: Vec::new(), end: start, remaining: (0..body.len()).collect() };
        self.extend(&mut search, order);
        search.best
    }

    fn extend(&mut self, search: &mut Search, mut order: Order) {
        loop {
            // What comes out has to be stored or tested, which is work too.
            let total = |order: &Order| order.end.cost + order.end.rows;
            if search.best.as_ref().is_some_and(|best| order.end.cost >= total(best)) {
                return;
            }
            if order.remaining.is_empty() {
                let is_better = search.best.as_ref().is_none_or(|best| total(&order) < total(best));
                if is_better && search.produced.is_subset(&order.end.bound) {
                    search.best = Some(order);
                }
                return;
            }
            let mut candidates = self.candidates(search, &order);
            let forced = candidates.first().is_some_and(|candidate| candidate.rank <= 0.0);
            if forced || candidates.len() == 1 {
                let best = candidates.swap_remove(0);
                order.take(search.body, best.position, best.estimate);
                continue;
            }
            let breadth = if order.end.bound.is_empty() { 2 * BREADTH } else { BREADTH };
            for candidate in candidates.into_iter().take(breadth) {
                let mut next = order.clone();
                next.take(search.body, candidate.position, candidate.estimate);
                self.extend(search, next);
                // Binding only ever grows, so if one order fails they all do.
                let is_cheap = |best: &Order| best.end.cost < search.effort as f64 * 20.0;
                if search.effort > MAX_EFFORT || search.best.as_ref().is_none_or(is_cheap) {
                    break;
                }
            }
            return;
        }
    }

    /// Returns the literals that can run next, best first.
    fn candidates(&mut self, search: &mut Search, order: &Order) -> Vec<Candidate> {
        let (body, state) = (search.body, &order.end);
        let mut candidates = Vec::new();
        for &position in &order.remaining {
            let scoped = &body[position];
            let used_later = |&var: &Var| {
                search.produced.contains(var)
                    || order
                        .remaining
                        .iter()
                        .any(|&other| other != position && body[other].shared.contains(var))
            };
            let wanted: VarSet = scoped
                .shared
                .iter()
                .filter(|&var| !state.bound.contains(var))
                .filter(used_later)
                .collect();
            search.effort += 1;
            let Some(estimate) = self.estimate(scoped, state, &wanted) else { continue };
            let is_builtin = matches!(scoped.literal.formula, Formula::Builtin(..));
            let is_single_row =
                matches!(scoped.literal.formula, Formula::Atom(..)) && estimate.burst <= 1.0;
            let is_connected = is_builtin
                || is_single_row
                || scoped.shared.iter().any(|var| state.bound.contains(var));
            // A step that costs a lot per row is a choice, even if it drops rows.
            let is_filter = estimate.fanout <= 1.0
                && estimate.cost < 200.0
                && ((is_connected && estimate.burst <= MAX_BURST) || wanted.is_empty());
            let rank = match is_filter {
                true => {
                    (estimate.fanout - 1.0) / (estimate.cost + estimate.setup / state.rows + 0.01)
                }
                false => estimate.fanout.max(0.01) + (estimate.cost + estimate.burst) / 100.0,
            };
            // A value that is cheap to compute may make the key of a later join more selective.
            let is_key = |var| {
                order
                    .remaining
                    .iter()
                    .any(|&other| other != position && body[other].shared.contains(var))
            };
            let sharpens = is_builtin
                && estimate.cost <= 1.0
                && estimate.fanout <= 1.0
                && wanted.iter().any(is_key);
            let is_free = estimate.cost == 0.0 || (sharpens && !state.bound.is_empty());
            candidates.push(Candidate {
                position,
                rank: if is_free { f64::MIN } else { rank },
                estimate,
            });
            // In a very long conjunction, the first filter found will do.
            if is_free || (is_filter && order.remaining.len() > 64) {
                break;
            }
        }
        candidates.sort_by(|a, b| a.rank.total_cmp(&b.rank));
        candidates
    }
}

struct Candidate {
    position: usize,
    /// Lower is better. A literal that does not multiply the rows ranks at or below 0.
    rank: f64,
    estimate: Rc<Estimate>,
}

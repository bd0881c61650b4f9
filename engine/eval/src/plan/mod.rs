//! The planner: turns a rule into a pipeline, using the data as it is now.
//!
//! `estimate` says what one literal costs and how many rows it gives per row that it takes.
//! `search` finds a cheap order. `build` turns that order into steps, dropping each variable
//! after its last use. A nested formula becomes a pipeline of its own that is fed from the outer
//! one. What a pipeline really did comes back as [`Feedback`], which overrides the estimates.

mod build;
mod estimate;
mod search;

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use quarry_ir::{Aggregate, Builtin, Literal, Program, RelId, Rule, Scoped, Span, Term, VarSet};
use rustc_hash::FxHashMap;

use crate::StepProfile;
use crate::fixpoint::Relations;

/// A variable that no rule has. It numbers the rows that a test is run on.
pub(crate) const ROW: quarry_ir::Var = quarry_ir::Var::MAX;

/// A pipeline for a whole rule.
pub(crate) struct Plan {
    pub(crate) steps: Vec<Step>,
    /// The expected work, in rows handled.
    pub(crate) cost: f64,
    /// The number of steps, at any depth, that keep state while they run.
    pub(crate) states: usize,
}

pub(crate) struct Step {
    pub(crate) op: Op,
    /// The variables that the step reads.
    pub(crate) inputs: VarSet,
    /// The variables that it passes on.
    pub(crate) live: VarSet,
    /// The expected number of rows that come out.
    pub(crate) expected: f64,
    pub(crate) rows_in: AtomicU64,
    pub(crate) rows_out: AtomicU64,
    literal: LiteralKey,
    pub(crate) span: Span,
}

/// Operations that take a number keep state, per thread, under that number.
pub(crate) enum Op {
    /// Pairs each row with each row of a relation, or of its delta, that fits the arguments.
    Scan {
        relation: RelId,
        args: Vec<Term>,
        delta: bool,
    },
    /// Joins through the index on some columns.
    Probe {
        relation: RelId,
        args: Vec<Term>,
        key: Vec<usize>,
    },
    /// Keeps the rows whose arguments are, or are not, a row of the relation.
    Member {
        relation: RelId,
        args: Vec<Term>,
        wanted: bool,
    },
    /// Walks the edges of a closure, starting at the argument in column `from`.
    Closure {
        relation: RelId,
        args: Vec<Term>,
        from: usize,
        state: usize,
    },
    Builtin {
        builtin: Builtin,
        args: Vec<Term>,
    },
    /// Keeps the rows for which some branch, or none, has a solution. It may remember answers.
    Test {
        branches: Vec<Vec<Step>>,
        wanted: bool,
        state: Option<usize>,
    },
    /// Like `Test`, but finds all solutions of the branches once, and looks the rows up in them.
    Lookup {
        branches: Vec<Vec<Step>>,
        wanted: bool,
        state: usize,
    },
    /// Passes on the solutions of every branch.
    Union {
        branches: Vec<Vec<Step>>,
    },
    /// Folds the solutions of `body` for each value of `group`, and remembers the results.
    Aggregate {
        aggregate: Box<Aggregate>,
        body: Vec<Step>,
        group: VarSet,
        state: usize,
    },
    /// Drops repeated rows, for as long as there are enough of them.
    Distinct {
        state: usize,
    },
    /// Passes nothing on, because a relation is empty.
    Fail,
}

/// Identifies a literal by its address, which is stable for as long as its rule is unchanged.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct LiteralKey(usize);

impl LiteralKey {
    fn of(literal: &Literal) -> Self {
        Self(std::ptr::from_ref(literal).addr())
    }
}

/// The rows per input row that literals were seen to give, by the variables that were bound.
#[derive(Default)]
pub(crate) struct Feedback(FxHashMap<(LiteralKey, VarSet), f64>);

/// Plans a rule. If `delta` is set, the first literal reads only its relation's newest rows.
pub(crate) fn plan(rule: &Rule, delta: bool, relations: &Relations, feedback: &Feedback) -> Plan {
    let body = Scoped::of_rule(rule);
    let mut planner = estimate::Planner::new(relations, feedback, !delta);
    planner.build_rule(&body, &VarSet::of_terms(rule.head.iter().copied()), delta)
}

impl Step {
    fn branches(&self) -> &[Vec<Step>] {
        match &self.op {
            Op::Test { branches, .. } | Op::Lookup { branches, .. } | Op::Union { branches } => {
                branches
            }
            Op::Aggregate { body, .. } => std::slice::from_ref(body),
            _ => &[],
        }
    }
}

fn visit_steps(steps: &[Step], depth: usize, visitor: &mut impl FnMut(&Step, usize)) {
    for step in steps {
        visitor(step, depth);
        step.branches().iter().for_each(|branch| visit_steps(branch, depth + 1, visitor));
    }
}

impl Plan {
    /// Records what the steps have given so far.
    pub(crate) fn give_feedback(&self, feedback: &mut Feedback) {
        visit_steps(&self.steps, 0, &mut |step, _| {
            let (rows_in, rows_out) = (step.rows_in.load(Relaxed), step.rows_out.load(Relaxed));
            // With no inputs the estimate was a count, which beats a run that may have been cut short.
            if rows_in > 0 && !step.inputs.is_empty() && !matches!(step.op, Op::Distinct { .. }) {
                let fanout = (rows_out as f64 + 0.5) / (rows_in as f64 + 0.5);
                feedback.0.insert((step.literal, step.inputs.clone()), fanout);
            }
        });
    }

    /// Tells whether the other plan takes the same literals in the same order.
    pub(crate) fn starts_like(&self, other: &Plan) -> bool {
        let first = |plan: &Plan| match plan.steps.first() {
            Some(step @ Step { op: Op::Scan { .. }, .. }) => Some(step.literal),
            _ => None,
        };
        first(self).is_some() && first(self) == first(other)
    }

    pub(crate) fn describe(&self, rule: &Rule, program: &Program) -> Vec<StepProfile> {
        let mut literals = FxHashMap::default();
        rule.visit(&mut |literal| literals.extend([(LiteralKey::of(literal), literal)]));
        let mut described = Vec::new();
        visit_steps(&self.steps, 0, &mut |step, depth| {
            let literal = || {
                literals
                    .get(&step.literal)
                    .map(|l| program.show_literal(l, rule))
                    .unwrap_or_default()
            };
            let text = match &step.op {
                Op::Scan { delta: true, .. } => format!("scan new {}", literal()),
                Op::Scan { .. } => format!("scan {}", literal()),
                Op::Probe { key, .. } => {
                    let columns: Vec<_> =
                        key.iter().map(|column| (column + 1).to_string()).collect();
                    format!("join {} by column {}", literal(), columns.join(", "))
                }
                Op::Member { .. } => format!("check {}", literal()),
                Op::Closure { from, .. } => format!("walk {} from column {}", literal(), from + 1),
                Op::Builtin { .. } => format!("compute {}", literal()),
                Op::Test { wanted: true, .. } => "check that one of these holds:".to_owned(),
                Op::Test { .. } => "check that this does not hold:".to_owned(),
                Op::Lookup { wanted: true, .. } => "look up in all results of:".to_owned(),
                Op::Lookup { .. } => "drop what is in the results of:".to_owned(),
                Op::Union { .. } => "take each of these:".to_owned(),
                Op::Aggregate { aggregate, .. } => {
                    format!("{:?} over:", aggregate.fold).to_lowercase()
                }
                Op::Distinct { .. } => "drop repeats".to_owned(),
                Op::Fail => "stop, because a relation is empty".to_owned(),
            };
            described.push(StepProfile {
                depth,
                text,
                span: step.span,
                rows: step.rows_out.load(Relaxed),
            });
        });
        described
    }
}

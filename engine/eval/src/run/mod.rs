//! Runs a plan: each step takes a batch and pushes batches on to the next.

mod batch;
mod builtin;
mod fold;
mod join;
mod nested;
mod parallel;

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use quarry_ir::{Diagnostic, Term};

pub(crate) use batch::Batch;
pub(crate) use parallel::Job;

use crate::fixpoint::Relations;
use crate::plan::{Op, Step};
use crate::{Budget, Limit};

/// Why a pipeline stopped before its end.
pub(crate) enum Stop {
    /// A test has found a solution for every row.
    Enough,
    /// The plan has done much more work than was expected of it.
    Overrun,
    Limit(Limit),
    Error(Box<Diagnostic>),
}

type Flow = Result<(), Stop>;
type Output<'o> = &'o mut dyn FnMut(Batch) -> Flow;

/// One thread's run of a plan.
struct Worker<'w, 'a> {
    relations: &'w Relations<'w, 'a>,
    budget: &'w Budget,
    /// The rows that all threads have handled, and how many they may.
    work: &'w AtomicU64,
    allowance: u64,
    /// The rows that this thread has handled and not yet added to `work`.
    unreported: Cell<u64>,
    states: Vec<RefCell<nested::StepState>>,
    /// Counts runs of nested pipelines, so that their steps know when to forget.
    runs: Cell<u64>,
}

impl Worker<'_, '_> {
    /// Pushes a batch through the steps. `run` identifies the run of the innermost test or fold.
    fn push(&self, steps: &[Step], batch: Batch, run: u64, output: Output) -> Flow {
        self.push_part(steps, batch, None, run, output)
    }

    /// Like `push`, but if the first step is a scan it reads only the rows in `part`.
    fn push_part(
        &self,
        steps: &[Step],
        batch: Batch,
        part: Option<Range<usize>>,
        run: u64,
        output: Output,
    ) -> Flow {
        let Some((step, rest)) = steps.split_first() else { return output(batch) };
        step.rows_in.fetch_add(batch.len as u64, Relaxed);
        self.charge(batch.len)?;
        let next = &mut |batch: Batch| {
            if batch.len == 0 {
                return Ok(());
            }
            step.rows_out.fetch_add(batch.len as u64, Relaxed);
            if rest.is_empty() {
                self.charge(batch.len)?;
            }
            self.push(rest, batch, run, output)
        };
        let live = &step.live;
        match &step.op {
            Op::Scan { relation, args, delta } => {
                let stored = self.relations.get(*relation);
                let rows =
                    part.unwrap_or(if *delta { stored.delta_start } else { 0 }..stored.len());
                self.scan(stored, rows, args, batch, live, next)
            }
            Op::Probe { relation, args, key } => {
                self.probe(self.relations.get(*relation).index(key), args, batch, live, next)
            }
            Op::Member { relation, args, wanted } => {
                let stored = self.relations.get(*relation);
                let rows = match args[..] {
                    [Term::Var(var)] if let Some(values) = batch.column(var) => {
                        stored.filter(values, *wanted)
                    }
                    _ => stored.filter(&batch.rows(args), *wanted),
                };
                next(batch.select(&rows, live))
            }
            Op::Closure { relation, args, from, state } => {
                self.closure(self.relations.get(*relation), args, *from, *state, batch, live, next)
            }
            Op::Builtin { builtin, args } => self.builtin(*builtin, args, batch, step, next),
            Op::Test { branches, wanted, state } => {
                let rows = self.test(branches, *wanted, *state, &batch, &step.inputs)?;
                next(batch.select(&rows, live))
            }
            Op::Lookup { branches, wanted, state } => {
                let rows = self.look_up(branches, *wanted, *state, &batch, &step.inputs)?;
                next(batch.select(&rows, live))
            }
            Op::Union { branches } => {
                branches.iter().try_for_each(|branch| self.push(branch, batch.clone(), run, next))
            }
            Op::Aggregate { .. } => self.aggregate(step, batch, next),
            Op::Distinct { state } => next(self.distinct(*state, batch, live, run)),
            Op::Fail => Ok(()),
        }
    }

    /// Counts work, and now and then checks that there is still time, memory and reason to go on.
    #[inline]
    fn charge(&self, rows: usize) -> Flow {
        const REPORT_EVERY: u64 = 8192;
        let unreported = self.unreported.get() + rows as u64;
        self.unreported.set(unreported);
        if let Some(limit) = self.budget.exceeded() {
            return Err(Stop::Limit(limit));
        }
        if unreported >= REPORT_EVERY && self.report() > self.allowance {
            return Err(Stop::Overrun);
        }
        Ok(())
    }

    fn report(&self) -> u64 {
        let unreported = self.unreported.take();
        self.work.fetch_add(unreported, Relaxed) + unreported
    }
}

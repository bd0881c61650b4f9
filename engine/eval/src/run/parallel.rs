//! Runs a whole plan into a sink, sharing the first step's rows out among threads.

use std::cell::Cell;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use quarry_ir::Term;
use rayon::prelude::*;

use super::batch::{BATCH, Batch};
use super::{Flow, Stop, Worker};
use crate::Budget;
use crate::fixpoint::Relations;
use crate::plan::{Op, Plan, Step};
use crate::storage::Sink;

/// The expected work from which a second thread is worth waking.
const PARALLEL_COST: f64 = 20_000.0;
/// The number of pieces per thread that work is cut into, so that they finish close together.
const PIECES_PER_THREAD: usize = 16;

/// One run of a rule, which can go on with another plan after an overrun.
pub(crate) struct Job<'j, 'a> {
    pub(crate) relations: &'j Relations<'j, 'a>,
    pub(crate) budget: &'j Budget,
    pub(crate) head: &'j [Term],
    pub(crate) sink: &'j Sink,
    /// The rows that steps have handled.
    pub(crate) work: AtomicU64,
    /// The rows that reached the sink.
    pub(crate) firings: AtomicU64,
    /// The parts of the first scan that an interrupted run did not finish.
    pub(crate) unfinished: Option<Vec<Range<usize>>>,
}

impl<'j, 'a> Job<'j, 'a> {
    /// Runs a plan that is expected to cost `cost`, until the job's work passes `allowance`.
    pub(crate) fn run(&mut self, plan: &Plan, cost: f64, allowance: u64) -> Flow {
        let threads = if cost < PARALLEL_COST { 1 } else { rayon::current_num_threads() };
        let piece_size = |rows: usize| (rows / (threads * PIECES_PER_THREAD)).clamp(1, 8 * BATCH);
        let scanned = match plan.steps.first() {
            Some(Step { op: Op::Scan { relation, delta, .. }, live, .. }) if !live.is_empty() => {
                let stored = self.relations.get(*relation);
                Some(if *delta { stored.delta_start } else { 0 }..stored.len())
            }
            _ => None,
        };
        if let Some(rows) = scanned {
            let size =
                if cost < PARALLEL_COST { 8 * BATCH } else { piece_size(rows.len()).max(16) };
            let cut = || {
                rows.clone().step_by(size).map(|start| start..rows.end.min(start + size)).collect()
            };
            let parts: Vec<_> = self.unfinished.take().unwrap_or_else(cut);
            let piece = |i: usize| (Batch::unit(), Some(parts[i].clone()));
            let (flow, done) =
                self.share(plan, &plan.steps, parts.len(), &piece, threads, allowance);
            if flow.is_err() {
                let left = parts.iter().zip(done).filter(|(_, done)| !done.load(Relaxed));
                self.unfinished = Some(left.map(|(part, _)| part.clone()).collect());
            }
            return flow;
        }
        // With no scan to cut up, the steps up to the first wide one run alone.
        let wide = plan.steps.iter().position(|step| step.expected >= 16.0);
        let Some(wide) = wide.filter(|&wide| threads > 1 && wide + 1 < plan.steps.len()) else {
            return self.share(plan, &plan.steps, 1, &|_| (Batch::unit(), None), 1, allowance).0;
        };
        let ((first, rest), mut batches) = (plan.steps.split_at(wide + 1), Vec::new());
        self.worker(plan, allowance).push(first, Batch::unit(), 0, &mut |batch| {
            batches.push(batch);
            Ok(())
        })?;
        let size = piece_size(batches.iter().map(|batch| batch.len).sum());
        if size < BATCH {
            batches = batches.iter().flat_map(|batch| batch.pieces(size)).collect();
        }
        self.share(plan, rest, batches.len(), &|i| (batches[i].clone(), None), threads, allowance).0
    }

    fn worker(&self, plan: &Plan, allowance: u64) -> Worker<'_, 'a> {
        Worker {
            relations: self.relations,
            budget: self.budget,
            work: &self.work,
            allowance,
            unreported: Cell::new(0),
            states: (0..plan.states).map(|_| Default::default()).collect(),
            runs: Cell::new(0),
        }
    }

    /// Pushes `count` pieces through the steps, and tells which of them were finished.
    fn share(
        &self,
        plan: &Plan,
        steps: &[Step],
        count: usize,
        piece: &(dyn Fn(usize) -> (Batch, Option<Range<usize>>) + Sync),
        threads: usize,
        allowance: u64,
    ) -> (Flow, Vec<AtomicBool>) {
        let flags = || (0..count).map(|_| AtomicBool::new(false)).collect::<Vec<_>>();
        let (claimed, done) = (flags(), flags());
        let work = |thread: usize| -> Flow {
            let (worker, mut writer) = (self.worker(plan, allowance), self.sink.writer());
            let mut firings = 0;
            // Threads start far apart, where their rows tend to belong to different shards.
            let pieces = (0..count).map(|i| (i + thread * count / threads) % count);
            let flow = pieces.filter(|&i| !claimed[i].swap(true, Relaxed)).try_for_each(|i| {
                let (batch, part) = piece(i);
                worker.push_part(steps, batch, part, 0, &mut |derived| {
                    firings += derived.len as u64;
                    writer.write(&derived.rows(self.head));
                    Ok(())
                })?;
                done[i].store(true, Relaxed);
                Ok::<_, Stop>(())
            });
            self.firings.fetch_add(firings, Relaxed);
            worker.report();
            flow
        };
        let flow = if threads.min(count) <= 1 {
            work(0)
        } else {
            (0..threads).into_par_iter().try_for_each(work)
        };
        (flow, done)
    }
}

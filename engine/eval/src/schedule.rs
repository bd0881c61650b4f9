//! Runs each stratum as soon as those that it uses are done, and frees what nothing needs.

use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use parking_lot::Mutex;
use quarry_ir::{Diagnostic, Merge, Program, RelId, Source, Stratum, strata};
use rustc_hash::FxHashMap;

use crate::fixpoint::Fixpoint;
use crate::storage::Stored;
use crate::{Evaluation, Inputs, Options, RelationProfile, operators};

/// An error, and how likely it is to be the cause when several strata fail together.
type Failure = (usize, Diagnostic);

struct Task {
    stratum: Stratum,
    /// The relations of other strata that it reads.
    uses: Vec<RelId>,
    /// The number of those that are not done.
    waiting: AtomicUsize,
    profile: Mutex<Vec<RelationProfile>>,
}

#[derive(Default)]
struct Slot<'a> {
    stored: Mutex<Option<Arc<Stored<'a>>>>,
    /// The tasks that read the relation, and how many of them have yet to start.
    readers: Vec<usize>,
    unstarted: AtomicUsize,
}

struct Scheduler<'s, 'a> {
    program: &'s Program,
    inputs: &'s Inputs<'s, 'a>,
    options: &'s Options<'s>,
    tasks: Vec<Task>,
    slots: Vec<Slot<'a>>,
    done: AtomicUsize,
    failure: Mutex<Option<Failure>>,
}

pub(crate) fn run<'a>(
    program: &Program,
    inputs: &Inputs<'_, 'a>,
    options: &Options,
) -> Result<Evaluation<'a>, Diagnostic> {
    let mut slots: Vec<Slot> = program.ids().map(|_| Slot::default()).collect();
    let mut tasks = Vec::new();
    for stratum in strata(program) {
        let used = stratum.members.iter().flat_map(|&id| program[id].uses());
        let mut uses: Vec<_> = used.filter(|&id| !stratum.contains(id)).collect();
        uses.sort_unstable();
        uses.dedup();
        for id in &uses {
            slots[id.index()].readers.push(tasks.len());
            *slots[id.index()].unstarted.get_mut() += 1;
        }
        tasks.push(Task { stratum, waiting: uses.len().into(), uses, profile: Mutex::default() });
    }
    let scheduler = Scheduler {
        program,
        inputs,
        options,
        tasks,
        slots,
        done: 0.into(),
        failure: Mutex::default(),
    };
    rayon::scope(|scope| {
        // Tasks are taken newest first, which finishes one chain of strata before starting another.
        let ready =
            scheduler.tasks.iter().enumerate().rev().filter(|(_, task)| task.uses.is_empty());
        ready.for_each(|(number, _)| scheduler.spawn(scope, number));
    });
    if let Some((_, diagnostic)) = scheduler.failure.into_inner() {
        return Err(diagnostic);
    }
    let kept = program.ids().zip(scheduler.slots).filter(|&(id, _)| program[id].output);
    let outputs = kept.filter_map(|(id, slot)| Some((id, slot.stored.into_inner()?))).collect();
    Ok(Evaluation {
        outputs,
        profile: scheduler.tasks.into_iter().flat_map(|task| task.profile.into_inner()).collect(),
    })
}

impl<'a> Scheduler<'_, 'a> {
    fn spawn<'scope>(&'scope self, scope: &rayon::Scope<'scope>, number: usize) {
        scope.spawn(move |scope| {
            let mut next = Some(number);
            while let Some(number) = next {
                next = self.run_task(scope, number);
            }
        });
    }

    /// Returns one of the tasks that became ready, and spawns the others. A chain of small tasks
    /// thus stays on one thread, which is faster than waking another for each.
    fn run_task<'scope>(
        &'scope self,
        scope: &rayon::Scope<'scope>,
        number: usize,
    ) -> Option<usize> {
        if self.failure.lock().is_some() {
            return None;
        }
        let task = &self.tasks[number];
        let results = match self.evaluate(task) {
            Ok(results) => results,
            Err(new) => {
                let mut failure = self.failure.lock();
                *failure = failure.take().max(Some(new));
                return None;
            }
        };
        let mut next = None;
        for (&id, stored) in task.stratum.members.iter().zip(results) {
            let slot = &self.slots[id.index()];
            *slot.stored.lock() =
                (self.program[id].output || !slot.readers.is_empty()).then_some(stored);
            for &reader in slot.readers.iter().rev() {
                if self.tasks[reader].waiting.fetch_sub(1, Ordering::AcqRel) == 1
                    && let Some(other) = next.replace(reader)
                {
                    self.spawn(scope, other);
                }
            }
        }
        if let Some(progress) = self.options.progress {
            progress(self.done.fetch_add(1, Ordering::Relaxed) + 1, self.tasks.len());
        }
        next
    }

    /// Returns a finished relation. Its last reader takes it away, and so frees it when done.
    fn acquire(&self, id: RelId) -> Option<Arc<Stored<'a>>> {
        let slot = &self.slots[id.index()];
        let mut stored = slot.stored.lock();
        let is_last =
            slot.unstarted.fetch_sub(1, Ordering::Relaxed) == 1 && !self.program[id].output;
        if is_last { stored.take() } else { stored.clone() }
    }

    /// Returns the rows of a relation that do not come from its rules.
    fn given_rows(
        &self,
        id: RelId,
        finished: &FxHashMap<RelId, Arc<Stored>>,
    ) -> Result<Cow<'a, [quarry_database::Value]>, Failure> {
        let relation = &self.program[id];
        match &relation.source {
            Source::Input => (self.inputs)(relation)
                .map_err(|cause| (usize::MAX, Diagnostic::error(relation.span, cause))),
            Source::Operator(operator, inputs) => {
                let inputs: Vec<_> = inputs.iter().map(|id| finished[id].cells()).collect();
                Ok(Cow::Owned(operators::apply(*operator, &inputs)))
            }
            Source::Rules | Source::Closure(_) | Source::Pairs => Ok(Cow::default()),
        }
    }

    fn evaluate(&self, task: &Task) -> Result<Vec<Arc<Stored<'a>>>, Failure> {
        let (start, members) = (Instant::now(), &task.stratum.members);
        let finished: FxHashMap<_, _> =
            task.uses.iter().filter_map(|&id| Some((id, self.acquire(id)?))).collect();
        let first = &self.program[members[0]];
        if let Source::Closure(edges) = first.source {
            return Ok(vec![finished[&edges].clone()]);
        }
        let given = members
            .iter()
            .map(|&id| self.given_rows(id, &finished))
            .collect::<Result<Vec<_>, _>>()?;
        // An input may repeat rows, which matters only if they are shown.
        let is_as_given = first.rules.is_empty() && first.merge == Merge::Set && !first.output;
        let (results, profile) = if is_as_given {
            let results: Vec<_> =
                given.into_iter().map(|cells| Stored::finished(first.arity, cells)).collect();
            let (relation, rows, time) = (members[0], results[0].len(), start.elapsed());
            let profile = self.options.profile.then(|| RelationProfile {
                relation,
                rows,
                time,
                rounds: 1,
                rules: Vec::new(),
            });
            (results, profile.into_iter().collect())
        } else {
            let mut fixpoint = Fixpoint::new(self.program, &task.stratum, finished, self.options);
            members.iter().zip(given).for_each(|(&id, cells)| fixpoint.seed(id, &cells));
            fixpoint.solve()?;
            fixpoint.finish()
        };
        *task.profile.lock() = profile;
        let finish = |(id, stored): (&RelId, Stored<'a>)| {
            Arc::new(stored.finish(self.slots[id.index()].readers.len()))
        };
        Ok(members.iter().zip(results).map(finish).collect())
    }
}

//! The steps that run a computation of their own for each key, and may remember its results.

use quarry_database::Value;
use quarry_ir::{Term, VarSet};

use super::batch::{BATCH, Batch, rows_where};
use super::fold::Folder;
use super::{Flow, Output, Stop, Worker};
use crate::plan::{Op, ROW, Step};
use crate::storage::{Index, Set, Sink, Stored, project};

/// The number of rows from which a step forgets what it has remembered, to bound its memory.
const MAX_REMEMBERED: usize = 1 << 21;

/// What a step keeps from one batch to the next.
#[derive(Default)]
pub(super) enum StepState {
    #[default]
    Empty,
    /// The keys that were computed, and the rows that they gave.
    Results { asked: Set, found: Index },
    /// The keys that were tested, and those that passed.
    Answers { asked: Set, passed: Set },
    /// All keys that pass a test.
    Passing(Set),
    /// The rows seen in one run, how many were offered, and how many to let by unchecked.
    Seen { run: u64, seen: Set, offered: usize, pause: usize },
}

impl Worker<'_, '_> {
    fn new_run(&self) -> u64 {
        self.runs.replace(self.runs.get() + 1) + 1
    }

    /// Returns the rows for which the existence of a solution to some branch is `wanted`.
    pub(super) fn test(
        &self,
        branches: &[Vec<Step>],
        wanted: bool,
        state: Option<usize>,
        batch: &Batch,
        inputs: &VarSet,
    ) -> Result<Vec<u32>, Stop> {
        let Some(state) = state else {
            let solved = self.solved(branches, batch, inputs)?;
            return Ok(rows_where(batch.len, |row| solved[row] == wanted));
        };
        let width = inputs.len().max(1);
        let (mut asked, mut passed) = match self.states[state].take() {
            StepState::Answers { asked, passed } if asked.len() < MAX_REMEMBERED => (asked, passed),
            _ => (Set::new(width), Set::new(width)),
        };
        let (keys, mut new) = (batch.rows(&inputs.terms()), Vec::new());
        asked.insert_into(&keys, &mut new);
        let solved = self.solved(branches, &Batch::from_rows(inputs, &new), inputs)?;
        let passing = new.chunks_exact(width).zip(solved).filter(|&(_, solved)| solved);
        passed.extend(&passing.flat_map(|(key, _)| key).copied().collect::<Vec<_>>());
        let rows = passed.filter(&keys, wanted);
        self.states[state].replace(StepState::Answers { asked, passed });
        Ok(rows)
    }

    /// Like `test`, for branches that bind the inputs themselves.
    pub(super) fn look_up(
        &self,
        branches: &[Vec<Step>],
        wanted: bool,
        state: usize,
        batch: &Batch,
        inputs: &VarSet,
    ) -> Result<Vec<u32>, Stop> {
        let key = inputs.terms();
        let passing = match self.states[state].take() {
            StepState::Passing(passing) => passing,
            _ => {
                let mut passing = Set::new(key.len().max(1));
                for branch in branches {
                    self.push(branch, Batch::unit(), self.new_run(), &mut |solutions| {
                        passing.extend(&solutions.rows(&key));
                        Ok(())
                    })?;
                }
                passing
            }
        };
        let rows = passing.filter(&batch.rows(&key), wanted);
        self.states[state].replace(StepState::Passing(passing));
        Ok(rows)
    }

    /// Tells for each row whether some branch has a solution.
    fn solved(
        &self,
        branches: &[Vec<Step>],
        batch: &Batch,
        inputs: &VarSet,
    ) -> Result<Vec<bool>, Stop> {
        let (mut solved, mut unsolved) = (vec![false; batch.len], batch.len);
        for branch in branches {
            if unsolved == 0 {
                break;
            }
            let rows = rows_where(batch.len, |row| !solved[row]);
            let mut asked = batch.gather(&rows, inputs);
            asked.columns.push((ROW, rows));
            let flow = self.push(branch, asked, self.new_run(), &mut |solutions| {
                for &row in solutions.column(ROW).unwrap_or_default() {
                    unsolved -= usize::from(!std::mem::replace(&mut solved[row as usize], true));
                }
                if unsolved == 0 { Err(Stop::Enough) } else { Ok(()) }
            });
            if !matches!(flow, Err(Stop::Enough)) {
                flow?;
            }
        }
        Ok(solved)
    }

    /// Joins the batch with a relation over `args` whose rows `compute` gives, for the values of
    /// the `given` terms that it has not been asked about before.
    fn join_computed(
        &self,
        call: Computed,
        batch: Batch,
        live: &VarSet,
        output: Output,
        compute: impl FnOnce(&[Value]) -> Result<Vec<Value>, Stop>,
    ) -> Flow {
        let Computed { state, given, args } = call;
        let (mut asked, mut found) = match self.states[state].take() {
            StepState::Results { asked, found }
                if given.is_empty() || asked.len() + found.size() < 4 * MAX_REMEMBERED =>
            {
                (asked, found)
            }
            _ => {
                let key: Vec<_> =
                    (0..args.len()).filter(|&i| batch.operand(args[i]).is_some()).collect();
                (Set::new(given.len().max(1)), Index::new(args.len(), &key))
            }
        };
        let mut new = Vec::new();
        asked.insert_into(&batch.rows(given), &mut new);
        if !new.is_empty() {
            found.extend(&compute(&new)?);
        }
        self.probe(&found, args, batch, live, output)?;
        self.states[state].replace(StepState::Results { asked, found });
        Ok(())
    }

    pub(super) fn aggregate(&self, step: &Step, batch: Batch, output: Output) -> Flow {
        let Op::Aggregate { aggregate, body, group, state } = &step.op else { return Ok(()) };
        let given = group.intersection(&step.inputs);
        let args: Vec<_> = group.terms().into_iter().chain(aggregate.outputs()).collect();
        let call = Computed { state: *state, given: &given.terms(), args: &args };
        self.join_computed(call, batch, &step.live, output, |keys| {
            let columns: Vec<_> = group.terms().into_iter().chain(aggregate.tuple()).collect();
            let mut sink = Sink::collecting(columns.len());
            let mut writer = sink.writer();
            self.push(body, Batch::from_rows(&given, keys), self.new_run(), &mut |solutions| {
                writer.write(&solutions.rows(&columns));
                Ok(())
            })?;
            drop(writer);
            let tuples = sink.take_fresh().concat();
            let group_columns: Vec<_> = (0..group.len()).collect();
            let mut groups = Vec::new();
            if !aggregate.strict {
                groups = keys.to_vec();
            } else if group.is_empty() {
                groups.push(0);
            } else {
                Set::new(group.len())
                    .insert_into(&project(&tuples, columns.len(), &group_columns), &mut groups);
            }
            let (index, width) = (
                Index::build(&tuples, columns.len(), &group_columns, || {
                    groups.len() / group.len().max(1)
                }),
                group.len().max(1),
            );
            let mut folder =
                Folder::new(aggregate, group, &self.relations.program.pool, self.budget);
            for (key, found) in
                groups.chunks_exact(width).zip(index.find(&groups, groups.len() / width))
            {
                folder.fold(&key[..group.len()], index.group(found))?;
            }
            Ok(folder.results)
        })
    }

    #[allow(clippy::too_many_arguments, reason = "they are the fields of the step")]
    pub(super) fn closure(
        &self,
        edges: &Stored,
        args: &[Term],
        from: usize,
        state: usize,
        batch: Batch,
        live: &VarSet,
        output: Output,
    ) -> Flow {
        let walk = |starts: &[Value]| self.walk(edges.index(&[from]), starts);
        let args = [args[from], args[1 - from]];
        let call = Computed { state, given: &args[..1], args: &args };
        let Some(start) = args[0].var().filter(|&var| batch.column(var).is_none()) else {
            return self.join_computed(call, batch, live, output, walk);
        };
        let mut starts = Vec::new();
        Set::new(1).insert_into(&project(edges.cells(), 2, &[from]), &mut starts);
        let all = batch.columns.iter().map(|(var, _)| *var).collect();
        for (row, starts) in
            (0..batch.len as u32).flat_map(|row| starts.chunks(BATCH).map(move |s| (row, s)))
        {
            let mut started = batch.gather(&vec![row; starts.len()], &all);
            started.columns.push((start, starts.to_vec()));
            self.join_computed(call, started, live, output, walk)?;
        }
        Ok(())
    }

    /// Returns `(start, node)` for each node that one or more edges lead to, breadth first.
    fn walk(&self, edges: &Index, starts: &[Value]) -> Result<Vec<Value>, Stop> {
        let (mut seen, mut reached, mut done) = (Set::new(2), Vec::new(), 0);
        let mut frontier: Vec<_> = starts.iter().flat_map(|&start| [start, start]).collect();
        while !frontier.is_empty() {
            let groups = edges.find(&project(&frontier, 2, &[1]), frontier.len() / 2);
            let pairs = frontier.chunks_exact(2).zip(groups);
            let next: Vec<_> = pairs
                .flat_map(|(pair, g)| edges.group(g).iter().flat_map(|&to| [pair[0], to]))
                .collect();
            self.charge(next.len())?;
            seen.insert_into(&next, &mut reached);
            let end = reached.len().min(done + 2 * BATCH);
            frontier = reached[std::mem::replace(&mut done, end)..end].to_vec();
        }
        Ok(reached)
    }

    /// Drops rows that were seen before. While few are, it checks only a sample of the batches.
    pub(super) fn distinct(
        &self,
        state: usize,
        mut batch: Batch,
        live: &VarSet,
        run: u64,
    ) -> Batch {
        const TRIAL_ROWS: usize = 8 * BATCH;
        let empty = || Set::new(live.len().max(1));
        let (mut seen, mut offered, mut pause) = match self.states[state].take() {
            StepState::Seen { run: earlier, seen, offered, pause } if earlier == run => {
                (seen, offered, pause)
            }
            StepState::Seen { pause, .. } => (empty(), 0, pause),
            _ => (empty(), 0, 0),
        };
        if pause > 0 {
            pause = pause.saturating_sub(batch.len);
        } else {
            offered += batch.len;
            let rows = seen.insert(&batch.rows(&live.terms()));
            batch = batch.select(&rows, live);
            if offered >= TRIAL_ROWS && seen.len() * 4 > offered * 3 {
                pause = 16 * TRIAL_ROWS;
            }
            if pause > 0 || seen.len() > MAX_REMEMBERED {
                (seen, offered) = (empty(), 0);
            }
        }
        self.states[state].replace(StepState::Seen { run, seen, offered, pause });
        batch
    }
}

/// A call of a relation whose rows are computed on demand.
#[derive(Clone, Copy)]
struct Computed<'a> {
    state: usize,
    given: &'a [Term],
    args: &'a [Term],
}

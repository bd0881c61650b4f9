//! Joins a batch with a relation, through an index or by scanning.

use std::ops::Range;

use quarry_database::Value;
use quarry_ir::{Term, Var, VarSet};

use super::batch::{BATCH, Batch, Operand, rows_where};
use super::{Flow, Output, Worker};
use crate::storage::{Group, Index, Stored};

/// How the cells of stored entries relate to the terms of an atom.
pub(super) struct Pattern<'a> {
    cells: &'a [Value],
    width: usize,
    /// Cells that must equal a term that is already bound.
    checks: Vec<(usize, Term)>,
    /// Pairs of cells that must be equal, because a new variable occurs twice.
    repeats: Vec<(usize, usize)>,
    /// The cells that bind live variables.
    binds: Vec<(usize, Var)>,
}

impl<'a> Pattern<'a> {
    /// `terms` has the term of each cell of an entry that is to be looked at.
    pub(super) fn new(
        cells: &'a [Value],
        width: usize,
        terms: impl Iterator<Item = (usize, Term)>,
        batch: &Batch,
        live: &VarSet,
    ) -> Self {
        let mut pattern =
            Self { cells, width, checks: Vec::new(), repeats: Vec::new(), binds: Vec::new() };
        for (cell, term) in terms {
            match term.var().filter(|&var| batch.column(var).is_none()) {
                None => pattern.checks.push((cell, term)),
                Some(var) => match pattern.binds.iter().find(|&&(_, other)| other == var) {
                    Some(&(first, _)) => pattern.repeats.push((first, cell)),
                    None => pattern.binds.push((cell, var)),
                },
            }
        }
        pattern.binds.retain(|&(_, var)| live.contains(var));
        pattern
    }

    fn is_unconditional(&self) -> bool {
        self.checks.is_empty() && self.repeats.is_empty()
    }

    #[inline(always)]
    fn cell(&self, entry: u32, cell: usize) -> Value {
        self.cells[entry as usize * self.width + cell]
    }

    /// Drops the pairs of a batch row and an entry that do not fit.
    fn check(&self, batch: &Batch, rows: &mut Vec<u32>, entries: &mut Vec<u32>) {
        #[inline(always)]
        fn retain(rows: &mut Vec<u32>, entries: &mut Vec<u32>, test: impl Fn(u32, u32) -> bool) {
            let mut kept = 0;
            for i in 0..rows.len() {
                (rows[kept], entries[kept]) = (rows[i], entries[i]);
                kept += usize::from(test(rows[i], entries[i]));
            }
            rows.truncate(kept);
            entries.truncate(kept);
        }
        for &(cell, term) in &self.checks {
            match batch.operand(term) {
                Some(Operand::Column(values)) => {
                    retain(rows, entries, |row, entry| {
                        self.cell(entry, cell) == values[row as usize]
                    });
                }
                Some(Operand::Constant(value)) => {
                    retain(rows, entries, |_, entry| self.cell(entry, cell) == value)
                }
                None => {}
            }
        }
        for &(first, second) in &self.repeats {
            retain(rows, entries, |_, entry| self.cell(entry, first) == self.cell(entry, second));
        }
    }

    /// Makes the batch that pairs of a batch row and an entry give.
    pub(super) fn pair(
        &self,
        batch: &Batch,
        rows: &mut Vec<u32>,
        entries: &mut Vec<u32>,
        live: &VarSet,
    ) -> Batch {
        self.check(batch, rows, entries);
        if self.binds.is_empty() {
            rows.dedup();
        }
        let mut joined = batch.gather(rows, live);
        for &(cell, var) in &self.binds {
            joined
                .columns
                .push((var, entries.iter().map(|&entry| self.cell(entry, cell)).collect()));
        }
        joined
    }
}

impl Worker<'_, '_> {
    pub(super) fn scan(
        &self,
        stored: &Stored,
        rows: Range<usize>,
        args: &[Term],
        batch: Batch,
        live: &VarSet,
        output: Output,
    ) -> Flow {
        let width = stored.width();
        let pattern =
            Pattern::new(stored.cells(), width, args.iter().copied().enumerate(), &batch, live);
        if !(batch.len == 1 && pattern.is_unconditional() && !pattern.binds.is_empty()) {
            let group = Group { start: rows.start as u32, len: rows.len() as u32 };
            return self.expand(&pattern, &vec![group; batch.len], batch, live, output);
        }
        for cells in stored.cells()[rows.start * width..rows.end * width].chunks(BATCH * width) {
            let mut scanned = batch.gather(&[0; BATCH][..cells.len() / width], live);
            for &(cell, var) in &pattern.binds {
                scanned
                    .columns
                    .push((var, cells.chunks_exact(width).map(|row| row[cell]).collect()));
            }
            output(scanned)?;
        }
        Ok(())
    }

    pub(super) fn probe(
        &self,
        index: &Index,
        args: &[Term],
        batch: Batch,
        live: &VarSet,
        output: Output,
    ) -> Flow {
        let groups = match *index.key() {
            [only] if let Some(Operand::Column(keys)) = batch.operand(args[only]) => {
                index.find(keys, batch.len)
            }
            ref key => index
                .find(&batch.rows(&key.iter().map(|&i| args[i]).collect::<Vec<_>>()), batch.len),
        };
        let terms = index.rest().iter().map(|&column| args[column]).enumerate();
        let pattern = Pattern::new(index.entries(), index.rest().len(), terms, &batch, live);
        self.expand(&pattern, &groups, batch, live, output)
    }

    /// Pairs each row of the batch with the entries of its group.
    fn expand(
        &self,
        pattern: &Pattern,
        groups: &[Group],
        batch: Batch,
        live: &VarSet,
        output: Output,
    ) -> Flow {
        let (total, longest) =
            groups.iter().fold((0, 0), |(sum, max), g| (sum + g.len as usize, g.len.max(max)));
        if pattern.is_unconditional() && (pattern.binds.is_empty() || longest <= 1) {
            // No row is repeated, so the batch's columns can be reused.
            let rows = rows_where(batch.len, |row| groups[row].len > 0);
            let mut joined = batch.select(&rows, live);
            for &(cell, var) in &pattern.binds {
                let values = rows.iter().map(|&row| pattern.cell(groups[row as usize].start, cell));
                joined.columns.push((var, values.collect()));
            }
            return output(joined);
        }
        // Pairs are written a fixed number at a time, past the end of a group if need be, so that
        // the usual short group costs no unpredictable branch.
        const STRIDE: usize = 4;
        let room = total.min(BATCH) + 2 * STRIDE;
        let (mut rows, mut entries, mut filled) = (vec![0; room], vec![0; room], 0);
        let mut flush = |rows: &mut Vec<u32>, entries: &mut Vec<u32>, filled: usize| {
            rows.truncate(filled);
            entries.truncate(filled);
            let joined = pattern.pair(&batch, rows, entries, live);
            self.charge((filled - joined.len) / 4)?;
            output(joined)
        };
        for (row, group) in (0..).zip(groups) {
            let (mut start, mut left) = (group.start, group.len as usize);
            loop {
                rows[filled..filled + STRIDE].fill(row);
                entries[filled..filled + STRIDE].copy_from_slice(&[
                    start,
                    start + 1,
                    start + 2,
                    start + 3,
                ]);
                filled += left.min(STRIDE);
                if filled >= BATCH {
                    flush(&mut rows, &mut entries, std::mem::take(&mut filled))?;
                    rows.resize(room, 0);
                    entries.resize(room, 0);
                }
                if left <= STRIDE {
                    break;
                }
                (start, left) = (start + STRIDE as u32, left - STRIDE);
            }
        }
        if filled > 0 { flush(&mut rows, &mut entries, filled) } else { Ok(()) }
    }
}

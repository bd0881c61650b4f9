//! Batches: the rows that pass between steps, stored by column.

use quarry_database::Value;
use quarry_ir::{Term, Var, VarSet};

/// The number of rows that a step aims to pass on at a time.
pub(crate) const BATCH: usize = 1024;

#[derive(Clone, Default)]
pub(crate) struct Batch {
    pub(crate) len: usize,
    pub(super) columns: Vec<(Var, Vec<Value>)>,
}

/// The values of a term in a batch.
#[derive(Clone, Copy)]
pub(super) enum Operand<'a> {
    Column(&'a [Value]),
    Constant(Value),
}

impl Operand<'_> {
    #[inline(always)]
    pub(super) fn at(self, row: usize) -> Value {
        match self {
            Operand::Column(values) => values[row],
            Operand::Constant(value) => value,
        }
    }
}

pub(super) fn gather(values: &[Value], rows: &[u32]) -> Vec<Value> {
    rows.iter().map(|&row| values[row as usize]).collect()
}

impl Batch {
    /// One row with no columns, which is what a pipeline starts from.
    pub(crate) fn unit() -> Self {
        Self { len: 1, columns: Vec::new() }
    }

    /// Makes a batch from rows that have one cell per variable.
    pub(super) fn from_rows(vars: &VarSet, cells: &[Value]) -> Self {
        let width = vars.len().max(1);
        let column = |(i, var)| (var, cells.chunks_exact(width).map(|row| row[i]).collect());
        Self { len: cells.len() / width, columns: vars.iter().enumerate().map(column).collect() }
    }

    /// Returns the values of a term, unless it is a variable that the batch does not bind.
    pub(super) fn operand(&self, term: Term) -> Option<Operand<'_>> {
        match term {
            Term::Const(value, _) => Some(Operand::Constant(value)),
            Term::Var(var) => self.column(var).map(Operand::Column),
        }
    }

    pub(super) fn column(&self, var: Var) -> Option<&[Value]> {
        self.columns.iter().find(|(v, _)| *v == var).map(|(_, values)| &values[..])
    }

    /// Returns the values of bound terms, row after row. With no terms, each row is one 0.
    pub(crate) fn rows(&self, terms: &[Term]) -> Vec<Value> {
        let column = |term: Term| self.column(term.var()?);
        match *terms {
            [a] if let Some(a) = column(a) => return a.to_vec(),
            [a, b] if let (Some(a), Some(b)) = (column(a), column(b)) => {
                return a.iter().zip(b).map(|(&a, &b)| [a, b]).collect::<Vec<_>>().into_flattened();
            }
            _ => {}
        }
        let width = terms.len().max(1);
        let mut cells = vec![0; self.len * width];
        for (i, &term) in terms.iter().enumerate() {
            let rows = cells.chunks_exact_mut(width);
            match self.operand(term).expect("the plan binds a variable before it is read") {
                Operand::Column(values) => {
                    rows.zip(values).for_each(|(row, &value)| row[i] = value)
                }
                Operand::Constant(value) => rows.for_each(|row| row[i] = value),
            }
        }
        cells
    }

    /// Returns the given rows, which may repeat, of the live columns.
    pub(super) fn gather(&self, rows: &[u32], live: &VarSet) -> Self {
        let columns = self.columns.iter().filter(|(var, _)| live.contains(*var));
        Self {
            len: rows.len(),
            columns: columns.map(|(var, values)| (*var, gather(values, rows))).collect(),
        }
    }

    /// Keeps the given rows, which are in ascending order, of the live columns.
    pub(super) fn select(mut self, rows: &[u32], live: &VarSet) -> Self {
        self.columns.retain(|(var, _)| live.contains(*var));
        if rows.len() < self.len {
            for (_, values) in &mut self.columns {
                rows.iter().enumerate().for_each(|(to, &from)| values[to] = values[from as usize]);
                values.truncate(rows.len());
            }
            self.len = rows.len();
        }
        self
    }

    /// Splits the batch into pieces of at most `size` rows.
    pub(crate) fn pieces(&self, size: usize) -> impl Iterator<Item = Batch> {
        (0..self.len).step_by(size).map(move |start| {
            let end = self.len.min(start + size);
            let columns =
                self.columns.iter().map(|(var, values)| (*var, values[start..end].to_vec()));
            Batch { len: end - start, columns: columns.collect() }
        })
    }
}

/// Returns the rows below `len` for which `test` holds.
#[inline]
pub(super) fn rows_where(len: usize, test: impl Fn(usize) -> bool) -> Vec<u32> {
    let (mut rows, mut found) = (vec![0; len], 0);
    for row in 0..len {
        rows[found] = row as u32;
        found += usize::from(test(row));
    }
    rows.truncate(found);
    rows
}

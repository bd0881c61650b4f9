//! A result set with its values spelt out, in an order that depends only on what they mean.

use std::cmp::Ordering;

use quarry_database::{Pool, Value};
use quarry_eval::Evaluation;
use quarry_extract::Span;
use quarry_ir::Sort;
use quarry_ql::{Compilation, ResultColumn, ResultSet};
use rustc_hash::FxHashMap;

use crate::code::Location;

pub(crate) struct Table {
    pub(crate) name: String,
    pub(crate) columns: Vec<Column>,
    rows: Vec<Box<[Value]>>,
}

pub(crate) struct Column {
    pub(crate) name: String,
    pub(crate) sort: Sort,
    /// Whether a class's `toString` gives the text, so that it need not read as the sort does.
    pub(crate) is_labelled: bool,
    cells: FxHashMap<Value, Cell>,
}

/// A value as the user sees it.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cell {
    pub(crate) location: Option<Location>,
    pub(crate) text: String,
}

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    columns: &'a [Column],
    values: &'a [Value],
}

impl Table {
    pub(super) fn new(set: &ResultSet, compilation: &Compilation, evaluation: &Evaluation) -> Self {
        let mut rows: Vec<Box<[Value]>> =
            evaluation.rows(set.relation).iter().map(Box::from).collect();
        let columns = set.columns.iter().enumerate().map(|(index, column)| {
            Column::new(column, rows.iter().map(|row| row[index]), compilation, evaluation)
        });
        let columns: Vec<_> = columns.collect();
        let ranks: Vec<_> =
            columns.iter().map(|column| column.ranks(&compilation.program.pool)).collect();
        let order = set.order.iter().copied().chain((0..columns.len()).map(|index| (index, false)));
        rows.sort_by_cached_key(|row| {
            let key = order.clone().map(|(index, is_descending)| {
                let rank = ranks[index][&row[index]];
                if is_descending { !rank } else { rank }
            });
            key.collect::<Vec<_>>()
        });
        Self { name: set.name.clone(), columns, rows }
    }

    pub(crate) fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        self.rows.iter().map(|values| Row { columns: &self.columns, values })
    }
}

impl Column {
    fn new(
        column: &ResultColumn,
        values: impl Iterator<Item = Value>,
        compilation: &Compilation,
        evaluation: &Evaluation,
    ) -> Self {
        let pool = &compilation.program.pool;
        let rows =
            |relation: Option<_>| relation.into_iter().flat_map(|id| evaluation.rows(id).iter());
        let labels = least_by_value(rows(column.label).map(|row| (row[0], pool.string(row[1]))));
        let places = least_by_value(
            rows(column.location).map(|row| (row[0], (pool.string(row[1]), span(&row[2..])))),
        );
        let mut cells = FxHashMap::default();
        for value in values {
            cells.entry(value).or_insert_with(|| Cell {
                location: (places.get(&value).filter(|(path, _)| !path.is_empty()))
                    .map(|&(path, span)| Location { path: path.to_owned(), span }),
                text: match labels.get(&value) {
                    Some(&label) => label.to_owned(),
                    None if column.sort == Sort::Opaque => compilation.show_opaque(value, column),
                    None => column.sort.show(value, pool),
                },
            });
        }
        Self {
            name: column.name.clone(),
            sort: column.sort,
            is_labelled: column.label.is_some(),
            cells,
        }
    }

    /// Numbers the values in order. Those that look alike share a number.
    fn ranks(&self, pool: &Pool) -> FxHashMap<Value, u32> {
        let compare = |a: &(&Value, &Cell), b: &(&Value, &Cell)| match self.sort {
            Sort::Opaque => a.1.cmp(b.1),
            sort => sort.compare(*a.0, *b.0, pool),
        };
        let mut cells: Vec<_> = self.cells.iter().collect();
        cells.sort_unstable_by(compare);
        let groups = cells.chunk_by(|a, b| compare(a, b) == Ordering::Equal).zip(0..);
        groups
            .flat_map(|(group, rank)| group.iter().map(move |&(&value, _)| (value, rank)))
            .collect()
    }
}

/// QL lets a value have several labels or locations.
fn least_by_value<T: Ord + Copy>(pairs: impl Iterator<Item = (Value, T)>) -> FxHashMap<Value, T> {
    let mut least = FxHashMap::default();
    for (value, item) in pairs {
        least.entry(value).and_modify(|old: &mut T| *old = item.min(*old)).or_insert(item);
    }
    least
}

/// A query may compute any numbers, and gives zeros for a whole file.
fn span(numbers: &[Value]) -> Span {
    let at = |index: usize| numbers[index].cast_signed().max(1).cast_unsigned();
    let (start_line, start_column) = (at(0), at(1));
    let (end_line, end_column) = (at(2), at(3)).max((start_line, start_column));
    Span { start_line, start_column, end_line, end_column }
}

impl<'a> Row<'a> {
    pub(crate) fn columns(self) -> &'a [Column] {
        self.columns
    }

    pub(crate) fn value(self, column: usize) -> Value {
        self.values[column]
    }

    pub(crate) fn cell(self, column: usize) -> &'a Cell {
        &self.columns[column].cells[&self.values[column]]
    }

    pub(crate) fn cells(self) -> impl Iterator<Item = &'a Cell> {
        (0..self.columns.len()).map(move |column| self.cell(column))
    }
}

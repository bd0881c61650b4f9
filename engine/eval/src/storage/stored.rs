//! A relation's rows, with whatever has been built to search them.

use std::borrow::Cow;

use quarry_database::Value;
use rayon::prelude::*;

use super::lazy::LazyMap;
use super::set::Bitmap;
use super::statistics::Statistics;
use super::{Index, Set, make_room};

/// The number of new rows from which indexes are updated in parallel.
const PARALLEL_ROWS: usize = 4096;

enum Members {
    Bitmap(Bitmap),
    Set(Set),
}

/// Rows are only ever appended, and only between rounds, so a round reads without locks.
pub(crate) struct Stored<'a> {
    pub(crate) arity: usize,
    /// A row with no columns is stored as one 0.
    cells: Cow<'a, [Value]>,
    /// Whether more rows may come.
    pub(crate) growing: bool,
    /// The first row that the latest round added.
    pub(crate) delta_start: usize,
    /// How many relations read this one, and so share the cost of its indexes.
    pub(crate) readers: usize,
    indexes: LazyMap<Index>,
    members: LazyMap<Members>,
    pub(super) statistics: Statistics,
}

impl<'a> Stored<'a> {
    pub(crate) fn finished(arity: usize, cells: Cow<'a, [Value]>) -> Self {
        Self {
            arity,
            cells,
            growing: false,
            delta_start: 0,
            readers: 1,
            indexes: LazyMap::default(),
            members: LazyMap::default(),
            statistics: Statistics::default(),
        }
    }

    pub(crate) fn growing(arity: usize) -> Self {
        Self { growing: true, ..Self::finished(arity, Cow::Owned(Vec::new())) }
    }

    /// The number of cells in a row.
    pub(crate) fn width(&self) -> usize {
        self.arity.max(1)
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len() / self.width()
    }

    pub(crate) fn cells(&self) -> &[Value] {
        &self.cells
    }

    pub(crate) fn has_delta(&self) -> bool {
        self.delta_start * self.width() < self.cells.len()
    }

    /// Returns the index on these columns, which are in ascending order.
    pub(crate) fn index(&self, key: &[usize]) -> &Index {
        self.indexes.get_or_build(key, self.cells.len(), || {
            if !self.growing {
                return Index::build(&self.cells, self.arity, key, || {
                    self.spread(key).keys as usize
                });
            }
            let mut index = Index::new(self.arity, key);
            index.extend(&self.cells);
            index
        })
    }

    pub(crate) fn has_index(&self, key: &[usize]) -> bool {
        self.indexes.contains(key)
    }

    pub(crate) fn has_members(&self) -> bool {
        self.members.contains(&[])
    }

    /// Returns the positions of the rows whose membership is `wanted`.
    pub(crate) fn filter(&self, rows: &[Value], wanted: bool) -> Vec<u32> {
        let members = self.members.get_or_build(&[], self.cells.len(), || {
            let dense = (self.width() == 1 && !self.growing).then(|| Bitmap::new(&self.cells));
            dense.flatten().map(Members::Bitmap).unwrap_or_else(|| {
                let mut set = Set::new(self.width());
                set.extend(&self.cells);
                Members::Set(set)
            })
        });
        match members {
            Members::Bitmap(bitmap) => bitmap.filter(rows, wanted),
            Members::Set(set) => set.filter(rows, wanted),
        }
    }

    /// Adds rows that are not in the relation yet, and makes them its delta.
    pub(crate) fn append(&mut self, parts: Vec<Vec<Value>>) {
        self.delta_start = self.len();
        let (start, width, cells) = (self.cells.len(), self.width(), self.cells.to_mut());
        for part in parts {
            if cells.is_empty() {
                *cells = part
            } else {
                make_room(cells, part.len());
                cells.extend_from_slice(&part)
            }
        }
        let delta = &cells[start..];
        // What no plan has used while the relation grew by half is cheaper to build again than to keep up.
        self.indexes.forget_unused_since(start - start / 3);
        self.members.forget_unused_since(start - start / 3);
        let mut update_members = || {
            if let Some(Members::Set(set)) = self.members.values_mut().next() {
                set.extend(delta);
            }
        };
        if delta.len() < PARALLEL_ROWS * width {
            update_members();
            self.indexes.values_mut().for_each(|index| index.extend(delta));
        } else {
            let indexes: Vec<_> = self.indexes.values_mut().collect();
            rayon::join(
                || indexes.into_par_iter().for_each(|index| index.extend(delta)),
                update_members,
            );
        }
    }

    /// Removes the rows of `other`, and with them everything built so far.
    pub(crate) fn subtract(&mut self, other: &Stored) {
        let width = self.width();
        let survivors = |cells: &[Value]| -> Vec<Value> {
            let row = |position: u32| &cells[position as usize * width..][..width];
            other.filter(cells, false).into_iter().flat_map(row).copied().collect()
        };
        let (old, delta) = self.cells.split_at(self.delta_start * width);
        let (old, delta) = (survivors(old), survivors(delta));
        *self = Self::growing(self.arity);
        self.append(vec![old]);
        self.append(vec![delta]);
    }

    /// Marks the relation as complete, and frees what only its own recursion searched by.
    pub(crate) fn finish(self, readers: usize) -> Self {
        let mut cells = self.cells;
        drop((self.indexes, self.members));
        // Shrinking copies, which only pays if evaluation goes on to use the room.
        if let Cow::Owned(cells) = &mut cells
            && readers > 0
        {
            cells.shrink_to_fit();
        }
        Self { readers: readers.max(1), ..Self::finished(self.arity, cells) }
    }
}

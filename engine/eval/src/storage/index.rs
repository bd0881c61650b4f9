//! Indexes: for each key, the other columns of its rows, side by side in memory.

use quarry_database::Value;

use super::ranks::Ranks;
use super::table::Table;
use super::{make_room, prefetch, project};

const CHUNK: usize = 2048;

/// The entries of one key: `len` of them, from entry `start`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Group {
    pub(crate) start: u32,
    pub(crate) len: u32,
}

enum Directory {
    /// For one finished column whose values lie close together and never repeat. A key's rank is
    /// its entry.
    Unique(Ranks),
    /// For such a column with repeats. The entries of rank `i` run from `starts[i]` to the next.
    Dense { ranks: Ranks, starts: Vec<u32> },
    /// The payload is a group's start and length. Entry 0 is never used, so no start is 0.
    Hashed(Table<2>),
}

pub(crate) struct Index {
    key: Vec<usize>,
    /// The columns that make up an entry.
    rest: Vec<usize>,
    directory: Directory,
    entries: Vec<Value>,
    /// The number of entries allotted, in use or not.
    allotted: u32,
    /// While the index grows, a group's room is the next power of two of its length. These are
    /// the starts of outgrown groups, by the logarithm of their room.
    free: Vec<Vec<u32>>,
}

impl Index {
    /// Makes an empty index that can grow.
    pub(crate) fn new(arity: usize, key: &[usize]) -> Self {
        let rest: Vec<_> = (0..arity).filter(|column| !key.contains(column)).collect();
        let (directory, entries) = (Directory::Hashed(Table::new(key.len())), vec![0; rest.len()]);
        Self { key: key.to_vec(), rest, directory, entries, allotted: 1, free: Vec::new() }
    }

    /// Makes an index of finished rows, with no room to spare. `keys` guesses how many there are.
    pub(crate) fn build(
        cells: &[Value],
        arity: usize,
        key: &[usize],
        keys: impl FnOnce() -> usize,
    ) -> Self {
        let mut index = Self::new(arity, key);
        let count = cells.len() / index.row_width();
        index.entries = vec![0; (count + 1) * index.rest.len()];
        index.allotted = count as u32 + 1;
        if !index.build_dense(cells) {
            index.build_hashed(cells, keys());
        }
        index
    }

    fn row_width(&self) -> usize {
        (self.key.len() + self.rest.len()).max(1)
    }

    fn build_dense(&mut self, cells: &[Value]) -> bool {
        let [column] = self.key[..] else { return false };
        let rows = cells.chunks_exact(self.row_width());
        let Some(ranks) = Ranks::of(rows.clone().map(|row| row[column])) else { return false };
        let rank = |row: &[Value]| ranks.find(row[column]).0;
        if ranks.len() == rows.len() {
            rows.for_each(|row| write_entry(&mut self.entries, &self.rest, rank(row), row));
            self.directory = Directory::Unique(ranks);
            return true;
        }
        // A counting sort, whose cursors end up as the starts once shifted by one place.
        let mut starts = vec![0; ranks.len() + 2];
        rows.clone().for_each(|row| starts[rank(row) as usize + 2] += 1);
        (1..starts.len()).for_each(|i| starts[i] += starts[i - 1]);
        for row in rows {
            let cursor = &mut starts[rank(row) as usize + 1];
            write_entry(&mut self.entries, &self.rest, *cursor, row);
            *cursor += 1;
        }
        self.directory = Directory::Dense { ranks, starts };
        true
    }

    fn build_hashed(&mut self, cells: &[Value], keys: usize) {
        let (width, mut table) = (self.row_width(), Table::<2>::new(self.key.len()));
        table.reserve(keys + keys / 2);
        for rows in cells.chunks(CHUNK * width) {
            let count_row = |_, [start, len]: &mut [Value; 2]| (*start, *len) = (1, *len + 1);
            table.update_all(&project(rows, width, &self.key), rows.len() / width, count_row);
        }
        let mut next = 1;
        for [start, len] in table.payloads_mut() {
            *start = next;
            next += std::mem::take(len);
        }
        for rows in cells.chunks(CHUNK * width) {
            table.update_all(
                &project(rows, width, &self.key),
                rows.len() / width,
                |i, [start, len]| {
                    write_entry(&mut self.entries, &self.rest, *start + *len, &rows[i * width..]);
                    *len += 1;
                },
            );
        }
        self.directory = Directory::Hashed(table);
    }

    /// Adds rows to an index that was made by `new`.
    pub(crate) fn extend(&mut self, cells: &[Value]) {
        let width = self.row_width();
        let Self { key, rest, directory: Directory::Hashed(table), entries, allotted, free } = self
        else {
            unreachable!("only finished relations have dense indexes");
        };
        let mut places = Vec::new();
        for rows in cells.chunks(CHUNK * width) {
            // Entries are written in a second pass, by which time their memory has been fetched.
            let mut moves = Vec::new();
            table.update_all(&project(rows, width, key), rows.len() / width, |i, [start, len]| {
                if *len == 0 || len.is_power_of_two() {
                    let room = (*len * 2).max(1);
                    let class = room.trailing_zeros() as usize;
                    let reused = free.get_mut(class).and_then(Vec::pop);
                    let new =
                        reused.unwrap_or_else(|| std::mem::replace(allotted, *allotted + room));
                    if *len > 0 {
                        moves.push((i, Group { start: *start, len: *len }, new));
                        prefetch(entries, *start as usize * rest.len());
                        free.resize(free.len().max(class), Vec::new());
                        free[class - 1].push(*start);
                    }
                    *start = new;
                }
                prefetch(entries, (*start + *len) as usize * rest.len());
                places.push(*start + *len);
                *len += 1;
            });
            make_room(entries, *allotted as usize * rest.len() - entries.len());
            entries.resize(*allotted as usize * rest.len(), 0);
            let mut moves = moves.into_iter().peekable();
            for (i, (row, place)) in rows.chunks_exact(width).zip(places.drain(..)).enumerate() {
                if let Some((_, old, new)) = moves.next_if(|&(row, ..)| row == i) {
                    let cell = |entry: u32| entry as usize * rest.len();
                    entries.copy_within(cell(old.start)..cell(old.start + old.len), cell(new));
                }
                write_entry(entries, rest, place, row);
            }
        }
    }

    /// Returns the group of each of `count` keys.
    pub(crate) fn find(&self, keys: &[Value], count: usize) -> Vec<Group> {
        match &self.directory {
            Directory::Unique(ranks) => {
                let group = |(start, len)| Group { start, len };
                keys.iter().map(|&key| group(ranks.find(key))).collect()
            }
            Directory::Dense { ranks, starts } => {
                let group = |(rank, present): (u32, u32)| {
                    let start = starts[rank as usize];
                    Group { start, len: starts[(rank + present) as usize] - start }
                };
                keys.iter().map(|&key| group(ranks.find(key))).collect()
            }
            Directory::Hashed(table) => {
                let mut groups = vec![Group::default(); count];
                table.find_all(keys, count, |i, [start, len]| groups[i] = Group { start, len });
                groups
            }
        }
    }

    /// The columns that the index is searched by.
    pub(crate) fn key(&self) -> &[usize] {
        &self.key
    }

    /// The columns that make up an entry.
    pub(crate) fn rest(&self) -> &[usize] {
        &self.rest
    }

    /// The cells of all entries.
    pub(crate) fn entries(&self) -> &[Value] {
        &self.entries
    }

    /// The cells of one group's entries.
    pub(crate) fn group(&self, group: Group) -> &[Value] {
        &self.entries[group.start as usize * self.rest.len()..]
            [..group.len as usize * self.rest.len()]
    }

    /// Roughly how many keys and entries the index holds.
    pub(crate) fn size(&self) -> usize {
        match &self.directory {
            Directory::Unique(_) | Directory::Dense { .. } => self.allotted as usize,
            Directory::Hashed(table) => self.allotted as usize + table.len(),
        }
    }
}

#[inline(always)]
fn write_entry(entries: &mut [Value], rest: &[usize], entry: u32, row: &[Value]) {
    match *rest {
        [only] => entries[entry as usize] = row[only],
        _ => {
            let cells = &mut entries[entry as usize * rest.len()..][..rest.len()];
            cells.iter_mut().zip(rest).for_each(|(cell, &column)| *cell = row[column]);
        }
    }
}

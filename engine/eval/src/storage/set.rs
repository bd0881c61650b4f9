//! Sets of rows.

use quarry_database::Value;

use super::extent;
use super::table::Table;

/// The number of rows that one call of a table kernel handles.
const CHUNK: usize = 2048;

/// A set of rows of at least one cell. Rows that differ only in the low five bits of their last
/// cell share a slot, as bits of a mask, which makes dense relations many times smaller.
pub(crate) struct Set {
    width: usize,
    blocks: Table<1>,
    len: usize,
}

/// Returns the rows with the low bits of their last cells shifted out.
fn block_keys(rows: &[Value], width: usize) -> Vec<Value> {
    let mut keys = rows.to_vec();
    keys.chunks_exact_mut(width).for_each(|key| key[width - 1] >>= 5);
    keys
}

#[inline(always)]
fn bit(last: Value) -> Value {
    1 << (last & 31)
}

impl Set {
    pub(crate) fn new(width: usize) -> Self {
        Self { width, blocks: Table::new(width), len: 0 }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Makes room for this many more rows that share no slot.
    pub(super) fn reserve(&mut self, rows: usize) {
        self.blocks.reserve(rows);
    }

    /// Adds rows, and returns the positions of those that were new.
    pub(crate) fn insert(&mut self, rows: &[Value]) -> Vec<u32> {
        let (width, count) = (self.width, rows.len() / self.width);
        let (mut new, mut found) = (vec![0; count], 0);
        self.blocks.update_all(&block_keys(rows, width), count, |position, [mask]| {
            let bit = bit(rows[position * width + width - 1]);
            new[found] = position as u32;
            found += usize::from(*mask & bit == 0);
            *mask |= bit;
        });
        self.len += found;
        new.truncate(found);
        new
    }

    /// Adds any number of rows, and appends those that were new to `fresh`.
    pub(crate) fn insert_into(&mut self, rows: &[Value], fresh: &mut Vec<Value>) {
        fn copy<const W: usize>(rows: &[Value], positions: &[u32], fresh: &mut Vec<Value>) {
            let (rows, start) = (rows.as_chunks::<W>().0, fresh.len());
            fresh.resize(start + positions.len() * W, 0);
            let copies = fresh[start..].as_chunks_mut::<W>().0.iter_mut().zip(positions);
            copies.for_each(|(to, &position)| *to = rows[position as usize]);
        }
        for rows in rows.chunks(CHUNK * self.width) {
            let new = self.insert(rows);
            match self.width {
                1 => copy::<1>(rows, &new, fresh),
                2 => copy::<2>(rows, &new, fresh),
                3 => copy::<3>(rows, &new, fresh),
                4 => copy::<4>(rows, &new, fresh),
                width => {
                    new.iter().for_each(|&i| fresh.extend(&rows[i as usize * width..][..width]))
                }
            }
        }
    }

    /// Adds any number of rows.
    pub(crate) fn extend(&mut self, rows: &[Value]) {
        rows.chunks(CHUNK * self.width).for_each(|rows| drop(self.insert(rows)));
    }

    /// Returns the positions of the rows whose membership is `wanted`.
    pub(crate) fn filter(&self, rows: &[Value], wanted: bool) -> Vec<u32> {
        let (width, count) = (self.width, rows.len() / self.width);
        let (mut kept, mut found) = (vec![0; count], 0);
        self.blocks.find_all(&block_keys(rows, width), count, |position, [mask]| {
            kept[found] = position as u32;
            found += usize::from((mask & bit(rows[position * width + width - 1]) != 0) == wanted);
        });
        kept.truncate(found);
        kept
    }
}

/// A finished set of single values that lie close together, as classes of entities do.
pub(super) struct Bitmap {
    base: Value,
    words: Vec<u64>,
}

impl Bitmap {
    /// Returns nothing if the values are too far apart.
    pub(super) fn new(values: &[Value]) -> Option<Self> {
        let (base, range) = extent(values.iter().copied())?;
        let words = range / 64 + 1;
        let mut words = (words <= 8 * values.len() + 1024).then(|| vec![0; words])?;
        values
            .iter()
            .for_each(|value| words[(value - base) as usize / 64] |= 1 << ((value - base) % 64));
        Some(Self { base, words })
    }

    pub(super) fn filter(&self, values: &[Value], wanted: bool) -> Vec<u32> {
        let (mut kept, mut found) = (vec![0; values.len()], 0);
        for (position, value) in (0..).zip(values) {
            let offset = value.wrapping_sub(self.base);
            let word = self.words.get(offset as usize / 64).copied().unwrap_or(0);
            kept[found] = position;
            found += usize::from((word >> (offset % 64) & 1 != 0) == wanted);
        }
        kept.truncate(found);
        kept
    }
}

//! Removes repeated rows from a finished list.
//!
//! Most relations have a column that nearly identifies the row. A row whose value there occurs
//! only once cannot be a repeat, which a bitmap tells far faster than a hash table can.

use quarry_database::Value;

use super::{Set, extent};

/// The values of one column that occur more than once.
struct Repeats {
    column: usize,
    base: Value,
    bits: Vec<u64>,
    /// How many rows have a value that an earlier row has.
    count: usize,
}

impl Repeats {
    /// Returns nothing if the values are too far apart, or more than `limit` rows repeat one.
    fn of(cells: &[Value], width: usize, column: usize, limit: usize) -> Option<Self> {
        let values = cells.chunks_exact(width).map(|row| row[column]);
        let (base, range) = extent(values.clone())?;
        let words = range / 64 + 1;
        if words > 4 * values.len() {
            return None;
        }
        let (mut seen, mut bits, mut count) = (vec![0_u64; words], vec![0; words], 0);
        for offset in values.map(|value| (value - base) as usize) {
            let again = seen[offset / 64] & 1 << (offset % 64);
            seen[offset / 64] |= 1 << (offset % 64);
            if again != 0 {
                bits[offset / 64] |= again;
                count += 1;
                if count > limit {
                    return None;
                }
            }
        }
        Some(Self { column, base, bits, count })
    }

    fn covers(&self, row: &[Value]) -> bool {
        let offset = (row[self.column] - self.base) as usize;
        self.bits[offset / 64] >> (offset % 64) & 1 != 0
    }
}

pub(super) fn distinct(mut cells: Vec<Value>, width: usize) -> Vec<Value> {
    let (rows, mut best) = (cells.len() / width, None::<Repeats>);
    for column in (0..width).rev() {
        let limit = best.as_ref().map_or(rows / 2, |best| best.count);
        best = Repeats::of(&cells, width, column, limit).or(best);
        if best.as_ref().is_some_and(|best| best.count == 0) {
            return cells;
        }
    }
    let mut seen = Set::new(width);
    let Some(repeats) = best else {
        let mut kept = Vec::with_capacity(cells.len());
        seen.reserve(if width == 1 { 0 } else { rows / 2 });
        seen.insert_into(&cells, &mut kept);
        return kept;
    };
    let (mut suspects, mut kept) = (Vec::new(), 0);
    for start in (0..cells.len()).step_by(width) {
        if repeats.covers(&cells[start..start + width]) {
            (start..start + width).for_each(|cell| suspects.push(cells[cell]));
        } else {
            (0..width).for_each(|cell| cells[kept + cell] = cells[start + cell]);
            kept += width;
        }
    }
    cells.truncate(kept);
    seen.reserve(repeats.count);
    seen.insert_into(&suspects, &mut cells);
    cells
}

//! Sorts rows of keys.

use rayon::prelude::*;

/// Sorts rows that lie one after another, by their first cell, then their second, and so on.
pub(super) fn rows(cells: &mut Vec<u32>, arity: usize) {
    match arity {
        0 | 1 => cells.par_sort_unstable(),
        2 => cells
            .as_chunks_mut()
            .0
            .par_sort_unstable_by_key(|&[a, b]| u64::from(a) << 32 | u64::from(b)),
        3 => narrow::<3>(cells),
        4 => narrow::<4>(cells),
        _ => {
            let mut rows: Vec<_> = cells.chunks_exact(arity).collect();
            rows.par_sort_unstable();
            *cells = rows.concat();
        }
    }
}

/// Compares a whole row at once, as one number.
fn narrow<const ARITY: usize>(cells: &mut [u32]) {
    let packed = |row: &[u32; ARITY]| row.iter().fold(0, |key, &cell| key << 32 | u128::from(cell));
    cells.as_chunks_mut().0.par_sort_unstable_by_key(packed);
}

//! Rows and the structures that find them.
//!
//! Rows are stored one after another in a flat slice. Every operation takes a whole batch of
//! them, so that it can pick a kernel for their width once and prefetch ahead of itself.

mod distinct;
mod index;
mod lazy;
mod ranks;
mod set;
mod sink;
mod statistics;
mod stored;
mod table;

pub(crate) use index::{Group, Index};
pub(crate) use set::Set;
pub(crate) use sink::Sink;
pub(crate) use stored::Stored;

use quarry_database::Value;

/// Returns some of the columns of each row.
pub(crate) fn project(cells: &[Value], width: usize, columns: &[usize]) -> Vec<Value> {
    if let [only] = *columns {
        return cells.chunks_exact(width).map(|row| row[only]).collect();
    }
    let mut projected = vec![0; cells.len() / width * columns.len()];
    for (position, &column) in columns.iter().enumerate() {
        let rows = projected.chunks_exact_mut(columns.len()).zip(cells.chunks_exact(width));
        rows.for_each(|(to, from)| to[position] = from[column]);
    }
    projected
}

/// Returns the least of some values, and how far above it the greatest is.
fn extent(values: impl Iterator<Item = Value>) -> Option<(Value, usize)> {
    let (least, greatest) =
        values.fold((Value::MAX, 0), |(low, high), v| (v.min(low), v.max(high)));
    Some((least, greatest.checked_sub(least)? as usize))
}

/// Makes room for more cells. A large list grows in big steps: room that is never touched costs no
/// memory, whereas each outgrown copy does until the allocator gives it back.
fn make_room(cells: &mut Vec<Value>, more: usize) {
    let needed = cells.len() + more;
    if needed > cells.capacity() && needed >= 1 << 17 {
        // If that much is refused, ordinary growth takes over.
        let _ = cells.try_reserve_exact(more + 7 * needed.min(1 << 27));
    }
}

/// Asks the processor to start loading a cell. This never faults, whatever the position.
#[inline(always)]
#[allow(unsafe_code, reason = "measured: see the note on prefetching in docs/performance.md")]
fn prefetch(cells: &[Value], position: usize) {
    let address = cells.as_ptr().wrapping_add(position);
    // SAFETY: a prefetch is a hint. It reads and writes nothing that the program can observe.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::x86_64::_mm_prefetch(address.cast(), std::arch::x86_64::_MM_HINT_T0);
    }
    // SAFETY: as above.
    #[cfg(target_arch = "aarch64")]
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly));
    }
    let _ = address;
}

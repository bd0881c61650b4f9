//! The hash table under sets and indexes: linear probing, with keys and payloads inline.
//!
//! A slot is a key followed by `P` payload cells, and is free while the first of those is 0.

use quarry_database::Value;

use super::prefetch;

/// How many keys ahead of the current one a batch operation prefetches.
const LOOKAHEAD: usize = 16;

/// Below this many cells a table is in the cache anyway.
const CACHED_CELLS: usize = 1 << 14;

/// Calls a method specialised for the table's key width. Width 0 stands for "any".
macro_rules! specialise {
    ($table:ident.$method:ident($($arg:expr),*)) => {
        match $table.width {
            1 => $table.$method::<1>($($arg),*),
            2 => $table.$method::<2>($($arg),*),
            3 => $table.$method::<3>($($arg),*),
            4 => $table.$method::<4>($($arg),*),
            _ => $table.$method::<0>($($arg),*),
        }
    };
}

pub(super) struct Table<const P: usize> {
    width: usize,
    cells: Vec<Value>,
    slots: usize,
    used: usize,
}

#[inline(always)]
fn hash(key: &[Value]) -> u64 {
    let mix = |hash: u64, pair: &[Value]| {
        let word = pair.iter().fold(0, |word, &cell| word << 32 | u64::from(cell));
        let wide = u128::from(hash ^ word) * 0x9E37_79B9_7F4A_7C15;
        (wide as u64) ^ (wide >> 64) as u64
    };
    key.chunks(2).fold(0x243F_6A88_85A3_08D3, mix).wrapping_mul(0xD6E8_FEB8_6659_FD93)
}

impl<const P: usize> Table<P> {
    pub(super) fn new(width: usize) -> Self {
        Self { width, cells: Vec::new(), slots: 0, used: 0 }
    }

    /// The number of keys.
    pub(super) fn len(&self) -> usize {
        self.used
    }

    /// Calls `visit` with the position and payload of each of `count` keys. A key that is not in
    /// the table has a payload of zeros.
    #[inline]
    pub(super) fn find_all(
        &self,
        keys: &[Value],
        count: usize,
        mut visit: impl FnMut(usize, [Value; P]),
    ) {
        if self.used == 0 {
            return (0..count).for_each(|position| visit(position, [0; P]));
        }
        specialise!(self.find_kernel(keys, count, visit));
    }

    /// Like `find_all`, but `visit` may change the payload, and must leave its first cell nonzero.
    #[inline]
    pub(super) fn update_all(
        &mut self,
        keys: &[Value],
        count: usize,
        visit: impl FnMut(usize, &mut [Value; P]),
    ) {
        self.reserve(count);
        specialise!(self.update_kernel(keys, count, visit));
    }

    /// Makes room for more keys, so that the table ends up at most four fifths full.
    #[inline]
    pub(super) fn reserve(&mut self, more: usize) {
        let needed = (self.used + more) * 5 / 4 + 1;
        if needed > self.slots {
            // Small tables grow in big steps to save time, and large ones in small steps to save memory.
            let step = if self.slots < 1 << 18 { self.slots * 2 } else { self.slots * 2 / 5 };
            specialise!(self.grow(needed.max(self.slots + step)));
        }
    }

    /// Visits the payload of every key.
    pub(super) fn payloads_mut(&mut self) -> impl Iterator<Item = &mut [Value; P]> {
        let slots = self.cells.chunks_exact_mut(self.width + P);
        slots.filter_map(|slot| slot.last_chunk_mut()).filter(|payload| payload[0] != 0)
    }

    #[inline(always)]
    fn width<const W: usize>(&self) -> usize {
        if W == 0 { self.width } else { W }
    }

    /// Returns the cell at which the search for a key starts. The top bits of the hash are used,
    /// so that growing the table keeps the keys in order.
    #[inline(always)]
    fn home<const W: usize>(&self, key: &[Value]) -> usize {
        (((hash(key) >> 32) * self.slots as u64) >> 32) as usize * (self.width::<W>() + P)
    }

    /// Returns the first cell of the slot that holds the key, or of the free slot where it belongs.
    #[inline(always)]
    fn locate<const W: usize>(&self, key: &[Value], mut cell: usize) -> usize {
        let width = self.width::<W>();
        loop {
            let slot = &self.cells[cell..cell + width + P];
            let difference = (0..width).fold(0, |bits, i| bits | (slot[i] ^ key[i]));
            if difference.min(slot[width]) == 0 {
                return cell;
            }
            cell += width + P;
            if cell == self.cells.len() {
                cell = 0;
            }
        }
    }

    /// Returns the home of a key, whose hash was computed `LOOKAHEAD` keys ago if the table is
    /// large, and starts loading the home of a later key.
    #[inline(always)]
    fn next_home<const W: usize>(
        &self,
        keys: &[Value],
        position: usize,
        count: usize,
        ahead: &mut [usize; LOOKAHEAD],
    ) -> usize {
        let width = self.width::<W>();
        let home = |position: usize| self.home::<W>(&keys[position * width..][..width]);
        if self.cells.len() < CACHED_CELLS {
            return home(position);
        }
        let fetch = |position: usize, ahead: &mut [usize; LOOKAHEAD]| {
            ahead[position % LOOKAHEAD] = home(position);
            prefetch(&self.cells, ahead[position % LOOKAHEAD]);
            prefetch(&self.cells, ahead[position % LOOKAHEAD] + 2 * (width + P) - 1);
        };
        if position == 0 {
            (0..count.min(LOOKAHEAD)).for_each(|early| fetch(early, ahead));
        }
        let cell = ahead[position % LOOKAHEAD];
        if position + LOOKAHEAD < count {
            fetch(position + LOOKAHEAD, ahead);
        }
        cell
    }

    fn find_kernel<const W: usize>(
        &self,
        keys: &[Value],
        count: usize,
        mut visit: impl FnMut(usize, [Value; P]),
    ) {
        let (width, mut ahead) = (self.width::<W>(), [0; LOOKAHEAD]);
        for position in 0..count {
            let home = self.next_home::<W>(keys, position, count, &mut ahead);
            let cell = self.locate::<W>(&keys[position * width..][..width], home);
            let payload = &self.cells[cell + width..][..P];
            visit(position, std::array::from_fn(|i| payload[i]));
        }
    }

    fn update_kernel<const W: usize>(
        &mut self,
        keys: &[Value],
        count: usize,
        mut visit: impl FnMut(usize, &mut [Value; P]),
    ) {
        let (width, mut ahead, mut added) = (self.width::<W>(), [0; LOOKAHEAD], 0);
        for position in 0..count {
            let key = &keys[position * width..][..width];
            let home = self.next_home::<W>(keys, position, count, &mut ahead);
            let cell = self.locate::<W>(key, home);
            let (stored, payload) = self.cells[cell..cell + width + P].split_at_mut(width);
            if payload[0] == 0 {
                stored.copy_from_slice(key);
                added += 1;
            }
            if let Some(payload) = payload.first_chunk_mut() {
                visit(position, payload);
            }
        }
        self.used += added;
    }

    fn grow<const W: usize>(&mut self, slots: usize) {
        let width = self.width::<W>();
        self.slots = slots.max(4);
        let old = std::mem::replace(&mut self.cells, vec![0; self.slots * (width + P)]);
        for slot in old.chunks_exact(width + P).filter(|slot| slot[width] != 0) {
            let cell = self.locate::<W>(&slot[..width], self.home::<W>(&slot[..width]));
            self.cells[cell..cell + width + P].copy_from_slice(slot);
        }
    }
}

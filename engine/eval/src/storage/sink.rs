//! Where derived rows go: a set that remembers them all, and a list of those that are new.

use parking_lot::Mutex;
use quarry_database::Value;

use super::Set;

/// How many rows a writer holds back for a shard before it takes the shard's lock.
const FLUSH_ROWS: usize = 512;

/// Split by the hash of the first column, so that threads seldom want the same shard and rows
/// with the same first column stay together.
pub(crate) struct Sink {
    width: usize,
    shards: Vec<Mutex<Shard>>,
}

/// Aligned so that two shards never share a cache line.
#[repr(align(128))]
struct Shard {
    seen: Set,
    fresh: Vec<Value>,
}

impl Shard {
    fn add(&mut self, rows: &[Value]) {
        self.seen.insert_into(rows, &mut self.fresh);
    }
}

impl Sink {
    pub(crate) fn new(arity: usize) -> Self {
        let (width, threads) = (arity.max(1), rayon::current_num_threads());
        let count = if threads == 1 { 1 } else { (threads * 2).next_power_of_two() };
        let shard = |_| Mutex::new(Shard { seen: Set::new(width), fresh: Vec::new() });
        Self { width, shards: (0..count).map(shard).collect() }
    }

    pub(crate) fn writer(&self) -> SinkWriter<'_> {
        SinkWriter { sink: self, held: Vec::new() }
    }

    /// The number of distinct rows so far.
    pub(crate) fn len(&mut self) -> usize {
        self.shards.iter_mut().map(|shard| shard.get_mut().seen.len()).sum()
    }

    /// The number of cells that `take_fresh` would return.
    pub(crate) fn fresh_cells(&mut self) -> usize {
        self.shards.iter_mut().map(|shard| shard.get_mut().fresh.len()).sum()
    }

    /// Returns the rows that have arrived since the last call, in several parts.
    pub(crate) fn take_fresh(&mut self) -> Vec<Vec<Value>> {
        let parts = self.shards.iter_mut().map(|shard| &mut shard.get_mut().fresh);
        parts.filter(|part| !part.is_empty()).map(std::mem::take).collect()
    }

    #[inline(always)]
    fn shard_of(&self, first: Value) -> usize {
        // Single values are split by block, so that a block's bits stay in one slot.
        let key = if self.width == 1 { first >> 5 } else { first };
        (key.wrapping_mul(0x85EB_CA6B) >> 20) as usize & (self.shards.len() - 1)
    }
}

/// One thread's way into a sink. Rows that it holds back go in when it is dropped.
pub(crate) struct SinkWriter<'a> {
    sink: &'a Sink,
    held: Vec<Vec<Value>>,
}

impl SinkWriter<'_> {
    pub(crate) fn write(&mut self, rows: &[Value]) {
        let sink = self.sink;
        let Some(first) = rows.first().map(|&first| sink.shard_of(first)) else { return };
        if sink.shards.len() == 1
            || rows.chunks_exact(sink.width).all(|row| sink.shard_of(row[0]) == first)
        {
            return sink.shards[first].lock().add(rows);
        }
        self.held.resize(sink.shards.len(), Vec::new());
        match sink.width {
            1 => self.partition::<1>(rows),
            2 => self.partition::<2>(rows),
            3 => self.partition::<3>(rows),
            4 => self.partition::<4>(rows),
            width => rows
                .chunks_exact(width)
                .for_each(|row| self.held[sink.shard_of(row[0])].extend(row)),
        }
        for (held, shard) in self.held.iter_mut().zip(&sink.shards) {
            let rows = held.len() / sink.width;
            let locked = match rows / FLUSH_ROWS {
                0 => None,
                1..16 => shard.try_lock(),
                _ => Some(shard.lock()),
            };
            if let Some(mut shard) = locked {
                shard.add(held);
                held.clear();
            }
        }
    }

    fn partition<const W: usize>(&mut self, rows: &[Value]) {
        for row in rows.as_chunks::<W>().0 {
            self.held[self.sink.shard_of(row[0])].extend_from_slice(row);
        }
    }
}

impl Drop for SinkWriter<'_> {
    fn drop(&mut self) {
        for (held, shard) in self.held.iter().zip(&self.sink.shards) {
            if !held.is_empty() {
                shard.lock().add(held);
            }
        }
    }
}

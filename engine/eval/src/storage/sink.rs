//! Where derived rows go: a set that remembers them all, and a list of those that are new.

use parking_lot::Mutex;
use quarry_database::Value;

use super::Set;
use super::distinct::distinct;

/// How many rows a writer holds back for a shard before it takes the shard's lock.
const FLUSH_ROWS: usize = 512;
/// How many unchecked cells a writer takes between looks at how many rows repeat, and in all.
const SAMPLE_PERIOD: usize = 1 << 17;
const MAX_UNCHECKED: usize = 1 << 24;

/// Split by the hash of the first column, so that threads seldom want the same shard and rows
/// with the same first column stay together.
pub(crate) struct Sink {
    width: usize,
    shards: Vec<Mutex<Shard>>,
    /// Rows that may still repeat. Only a sink that is emptied once can put off checking them.
    unchecked: Option<Mutex<Vec<Vec<Value>>>>,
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
        Self { width, shards: (0..count).map(shard).collect(), unchecked: None }
    }

    /// Makes a sink whose rows are taken only once, which lets it remove repeats at the end.
    pub(crate) fn collecting(arity: usize) -> Self {
        Self { unchecked: Some(Mutex::default()), ..Self::new(arity) }
    }

    pub(crate) fn writer(&self) -> SinkWriter<'_> {
        SinkWriter {
            sink: self,
            held: Vec::new(),
            unchecked: self.unchecked.as_ref().map(|_| Vec::new()),
        }
    }

    fn unchecked_cells(&mut self) -> usize {
        self.unchecked.as_mut().map_or(0, |parts| parts.get_mut().iter().map(Vec::len).sum())
    }

    /// About the number of distinct rows so far.
    pub(crate) fn len(&mut self) -> usize {
        self.unchecked_cells() / self.width
            + self.shards.iter_mut().map(|shard| shard.get_mut().seen.len()).sum::<usize>()
    }

    /// About the number of cells that `take_fresh` would return.
    pub(crate) fn fresh_cells(&mut self) -> usize {
        self.unchecked_cells()
            + self.shards.iter_mut().map(|shard| shard.get_mut().fresh.len()).sum::<usize>()
    }

    /// Returns the rows that have arrived since the last call, in several parts.
    pub(crate) fn take_fresh(&mut self) -> Vec<Vec<Value>> {
        let mut unchecked = self.unchecked.take().map(Mutex::into_inner).unwrap_or_default();
        if self.len() == 0 {
            let all = if unchecked.len() == 1 {
                unchecked.swap_remove(0)
            } else {
                std::mem::take(&mut unchecked).concat()
            };
            return if all.is_empty() { Vec::new() } else { vec![distinct(all, self.width)] };
        }
        unchecked.iter().for_each(|part| self.writer().write_many(part));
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
    /// The rows so far, until repeats turn out to be common or the sink has to check at once.
    unchecked: Option<Vec<Value>>,
}

impl SinkWriter<'_> {
    pub(crate) fn write_many(&mut self, rows: &[Value]) {
        rows.chunks(8 * FLUSH_ROWS * self.sink.width).for_each(|rows| self.write(rows));
    }

    pub(crate) fn write(&mut self, rows: &[Value]) {
        let Some(unchecked) = &mut self.unchecked else { return self.check(rows) };
        let period = unchecked.len() / SAMPLE_PERIOD;
        unchecked.extend_from_slice(rows);
        if unchecked.len() / SAMPLE_PERIOD > period {
            let (width, mut seen) = (self.sink.width, Set::new(self.sink.width));
            let sample = &unchecked[unchecked.len() - SAMPLE_PERIOD / 16 / width * width..];
            if seen.insert(sample).len() * 2 < sample.len() / width
                || unchecked.len() > MAX_UNCHECKED
            {
                let all = self.unchecked.take().unwrap_or_default();
                self.write_many(&all);
            }
        }
    }

    fn check(&mut self, rows: &[Value]) {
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
        if let (Some(rows), Some(parts)) =
            (self.unchecked.take().filter(|rows| !rows.is_empty()), &self.sink.unchecked)
        {
            parts.lock().push(rows);
        }
        for (held, shard) in self.held.iter().zip(&self.sink.shards) {
            if !held.is_empty() {
                shard.lock().add(held);
            }
        }
    }
}

//! What the planner knows about a relation, estimated from a sample of about √n rows.
//!
//! Two sampled rows share a key with a probability that depends only on how large the groups
//! are, so counting such collisions measures fan-out without reading the whole relation.

use std::sync::Arc;

use parking_lot::Mutex;
use quarry_database::Value;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Index, Stored, project};

/// How a relation's rows fall into groups by some columns.
#[derive(Clone, Copy)]
pub(crate) struct Spread {
    /// The number of groups.
    pub(crate) keys: f64,
    /// The number of rows to expect for a key that is present. It leans towards the large
    /// groups, because joins hit those more often.
    pub(crate) fanout: f64,
}

#[derive(Default)]
pub(super) struct Statistics(Mutex<Cache>);

#[derive(Default)]
struct Cache {
    /// The number of rows when the sample was taken.
    rows: usize,
    sample: Arc<[Value]>,
    spreads: FxHashMap<Vec<usize>, Spread>,
    reaches: [Option<f64>; 2],
}

/// Returns about `count` distinct positions below `rows`.
fn sample_positions(rows: usize, count: usize) -> Vec<usize> {
    if rows <= 2 * count {
        return (0..rows).collect();
    }
    let mut state = 0x2545_F491_4F6C_DD1D_u64;
    let mut next = || {
        state = state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        (((state >> 32) * rows as u64) >> 32) as usize
    };
    let mut positions: Vec<_> = (0..count).map(|_| next()).collect();
    positions.sort_unstable();
    positions.dedup();
    positions
}

impl Stored<'_> {
    fn cache(&self) -> parking_lot::MutexGuard<'_, Cache> {
        let (mut cache, rows) = (self.statistics.0.lock(), self.len());
        if rows > cache.rows + cache.rows / 2 {
            let row = |position: usize| &self.cells()[position * self.width()..][..self.width()];
            let positions = sample_positions(rows, 32 + 4 * rows.isqrt());
            let sample = positions.into_iter().flat_map(row).copied().collect();
            *cache = Cache { rows, sample, ..Cache::default() };
        }
        cache
    }

    pub(crate) fn spread(&self, key: &[usize]) -> Spread {
        let rows = self.len() as f64;
        if key.len() == self.arity || rows <= 1.0 {
            return Spread { keys: rows.max(1.0), fanout: 1.0 };
        }
        let mut cache = self.cache();
        if let Some(&spread) = cache.spreads.get(key) {
            return spread;
        }
        let mix = |hash: u64, cell: Value| {
            (hash.rotate_left(29) ^ u64::from(cell)).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        let hash = |row: &[Value]| key.iter().map(|&column| row[column]).fold(1, mix);
        let mut hashes: Vec<_> = cache.sample.chunks_exact(self.width()).map(hash).collect();
        hashes.sort_unstable();
        let spread = estimate_spread(&hashes, cache.rows as f64);
        cache.spreads.insert(key.to_vec(), spread);
        spread
    }

    /// Estimates the number of rows that have these values in these columns.
    pub(crate) fn count(&self, key: &[usize], values: &[Value]) -> f64 {
        const ENOUGH_HITS: usize = 8;
        let matches =
            |row: &&[Value]| key.iter().zip(values).all(|(&column, &value)| row[column] == value);
        let sample = self.cache().sample.clone();
        let hits = sample.chunks_exact(self.width()).filter(matches).count();
        if hits >= ENOUGH_HITS || sample.len() == self.cells().len() {
            return hits as f64 * self.cells().len() as f64 / sample.len().max(1) as f64;
        }
        // Rare values are where plans start, so it is worth knowing just how rare they are.
        if self.prefers_index(key) {
            return self.index(key).find(values, 1)[0].len.into();
        }
        self.cells().chunks_exact(self.width()).filter(matches).count() as f64
    }

    /// Estimates how many entries of `index` all rows find when these columns are their keys.
    pub(crate) fn matches(&self, columns: &[usize], index: &Index) -> f64 {
        let sample = self.cache().sample.clone();
        let sampled = sample.len() / self.width();
        let groups = index.find(&project(&sample, self.width(), columns), sampled);
        let found: f64 = groups.iter().map(|group| f64::from(group.len)).sum();
        found * self.len() as f64 / sampled.max(1) as f64
    }

    /// Tells whether selections on these columns are frequent enough to pay for an index.
    pub(crate) fn prefers_index(&self, key: &[usize]) -> bool {
        self.has_index(key) || self.readers >= 8
    }

    /// Estimates how many nodes a binary relation's closure reaches from a node in column `from`.
    pub(crate) fn reach(&self, from: usize) -> f64 {
        const STARTS: usize = 24;
        const ENOUGH_NODES: usize = 1000;
        if let Some(reach) = self.cache().reaches[from] {
            return reach;
        }
        let (index, starts) = (self.index(&[from]), sample_positions(self.len(), STARTS));
        let reach_from = |position: &usize| {
            let (mut seen, mut frontier) =
                (FxHashSet::default(), vec![self.cells()[position * 2 + from]]);
            while !frontier.is_empty() && seen.len() < ENOUGH_NODES {
                let groups = index.find(&frontier, frontier.len());
                let next = groups.into_iter().flat_map(|group| index.group(group)).copied();
                frontier = next.filter(|&node| seen.insert(node)).collect();
            }
            // An unfinished walk could go anywhere up to the whole graph.
            if frontier.is_empty() { seen.len() } else { (seen.len() * self.len()).isqrt() }
        };
        let reach =
            starts.iter().map(reach_from).sum::<usize>() as f64 / starts.len().max(1) as f64;
        self.cache().reaches[from] = Some(reach);
        reach
    }
}

/// Estimates the spread of `rows` rows from the sorted key hashes of a sample.
fn estimate_spread(hashes: &[u64], rows: f64) -> Spread {
    let sampled = hashes.len() as f64;
    let (mut heavy_keys, mut light_rows, mut light_pairs, mut pairs) = (0.0, 0.0, 0.0, 0.0);
    for group in hashes.chunk_by(|a, b| a == b) {
        let size = group.len() as f64;
        pairs += size * (size - 1.0);
        if size >= 3.0 {
            heavy_keys += 1.0;
        } else {
            light_rows += size;
            light_pairs += size * (size - 1.0);
        }
    }
    // Each other row of a sampled row's group was itself sampled with this probability.
    let chance = ((sampled - 1.0) / (rows - 1.0)).max(f64::MIN_POSITIVE);
    let light_size = 1.0 + light_pairs / f64::max(light_rows, 1.0) / chance;
    let keys = (heavy_keys + light_rows * rows / sampled / light_size).max(1.0);
    let typical_size = 1.0 + pairs / sampled / chance;
    Spread { keys, fanout: (typical_size * rows / keys).sqrt() }
}

//! Numbers a set of values that lie close together, in their order.
//!
//! Entities are numbered as they occur in the source, and rows tend to arrive in that order. A
//! hash table would scatter them; this keeps neighbours in one cache line, at two bits per value.

use quarry_database::Value;

use super::extent;

/// Which of 32 consecutive values are present, and how many lower ones are.
#[derive(Clone, Copy, Default)]
struct Block {
    present: u32,
    before: u32,
}

pub(super) struct Ranks {
    base: Value,
    blocks: Vec<Block>,
    len: usize,
}

impl Ranks {
    /// Returns nothing if the values are too far apart.
    pub(super) fn of(values: impl ExactSizeIterator<Item = Value> + Clone) -> Option<Self> {
        let (base, range) = extent(values.clone())?;
        let count = range / 32 + 1;
        let mut blocks = (count <= 6 * values.len() + 64).then(|| vec![Block::default(); count])?;
        for offset in values.map(|value| value - base) {
            blocks[offset as usize / 32].present |= 1 << (offset % 32);
        }
        let mut len = 0;
        for block in blocks.iter_mut().filter(|block| block.present != 0) {
            block.before = len;
            len += block.present.count_ones();
        }
        Some(Self { base, blocks, len: len as usize })
    }

    /// The number of distinct values.
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// Returns a value's number and 1, or if it is absent some number up to `len` and 0.
    #[inline(always)]
    pub(super) fn find(&self, value: Value) -> (u32, u32) {
        let offset = value.wrapping_sub(self.base);
        let block = self.blocks.get(offset as usize / 32).copied().unwrap_or_default();
        let lower = block.present & ((1 << (offset % 32)) - 1);
        (block.before + lower.count_ones(), block.present >> (offset % 32) & 1)
    }
}

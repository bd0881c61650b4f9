//! Tuple numbering: how algebraic values and records become single values.

use hashbrown::HashTable;

use crate::Value;

/// Tells apart tuples with equal fields, such as two branches of one algebraic type.
pub type Tag = u32;

/// A value that is never the number of a tuple.
pub const NIL: Value = 0;

/// Hash-consed tuples, numbered densely from 1.
pub struct Tuples {
    /// Each tuple's tag followed by its fields.
    cells: Vec<Value>,
    /// Tuple `n` occupies `cells[ends[n - 1]..ends[n]]`.
    ends: Vec<usize>,
    numbers: HashTable<(u32, Value)>,
}

impl Default for Tuples {
    fn default() -> Self {
        Self { cells: Vec::new(), ends: vec![0], numbers: HashTable::new() }
    }
}

const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

fn short_hash(tag: Tag, fields: &[Value]) -> u32 {
    let mix = |hash: u64, &field: &Value| {
        (hash.rotate_left(26) ^ u64::from(field)).wrapping_mul(MULTIPLIER)
    };
    (fields.iter().fold(mix(1, &tag), mix) >> 32) as u32
}

fn spread(short: u32) -> u64 {
    u64::from(short).wrapping_mul(MULTIPLIER)
}

impl Tuples {
    /// Returns the number of the tuple, if it has one yet.
    pub fn find(&self, tag: Tag, fields: &[Value]) -> Option<Value> {
        let short = short_hash(tag, fields);
        let same = |&(hash, number): &(u32, Value)| {
            // Tuples are too short for a call to `memcmp` to pay.
            hash == short && self.get(number).is_some_and(|(t, f)| t == tag && f.iter().eq(fields))
        };
        self.numbers.find(spread(short), same).map(|&(_, number)| number)
    }

    /// Returns the number of the tuple, giving it one if need be.
    pub fn intern(&mut self, tag: Tag, fields: &[Value]) -> Value {
        if let Some(number) = self.find(tag, fields) {
            return number;
        }
        let (short, number) = (short_hash(tag, fields), self.ends.len() as Value);
        self.cells.push(tag);
        self.cells.extend_from_slice(fields);
        self.ends.push(self.cells.len());
        self.numbers.insert_unique(spread(short), (short, number), |&(hash, _)| spread(hash));
        number
    }

    /// Returns the tag and fields of the tuple with this number.
    #[inline]
    pub fn get(&self, number: Value) -> Option<(Tag, &[Value])> {
        let start = *self.ends.get((number as usize).checked_sub(1)?)?;
        let (&tag, fields) = self.cells[start..*self.ends.get(number as usize)?].split_first()?;
        Some((tag, fields))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbering_is_injective_and_reversible() {
        let mut tuples = Tuples::default();
        let pair = tuples.intern(1, &[2, 3]);
        assert_eq!(tuples.intern(1, &[2, 3]), pair);
        assert_ne!(tuples.intern(2, &[2, 3]), pair);
        assert_eq!(tuples.get(pair), Some((1, &[2, 3][..])));
        assert_eq!(tuples.get(NIL), None);
        assert_eq!(tuples.find(1, &[3, 2]), None);
    }
}

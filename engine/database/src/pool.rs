//! The pool that gives strings, floats and tuples their ids.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use parking_lot::{Mutex, RwLock};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Tuples, Value};

/// Interns values that do not fit in 32 bits, so that equal values have equal ids.
///
/// Ids depend on the order of interning, and so on thread timing. Nothing that a user sees may
/// be ordered by them.
#[derive(Default)]
pub struct Pool {
    strings: boxcar::Vec<Text>,
    string_ids: Mutex<HashTable<(u32, Value)>>,
    floats: boxcar::Vec<f64>,
    float_ids: Mutex<FxHashMap<u64, Value>>,
    tuples: RwLock<Tuples>,
}

struct Text {
    text: Box<str>,
    ascii: bool,
}

impl Pool {
    /// Returns the id of `text`.
    pub fn intern(&self, text: &str) -> Value {
        // The short hash is stored so that growing the table does not touch the strings.
        let short = FxBuildHasher.hash_one(text) as u32;
        let spread = |short: u32| u64::from(short).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let mut ids = self.string_ids.lock();
        let entry = ids.entry(
            spread(short),
            |&(hash, id)| hash == short && self.string(id) == text,
            |&(hash, _)| spread(hash),
        );
        let add = || self.strings.push(Text { text: text.into(), ascii: text.is_ascii() });
        entry.or_insert_with(|| (short, add() as Value)).get().1
    }

    /// Returns the string with this id.
    pub fn string(&self, id: Value) -> &str {
        &self.strings[id as usize].text
    }

    /// Tells in constant time whether a string is ASCII, and so indexed alike in every encoding.
    pub fn is_ascii(&self, id: Value) -> bool {
        self.strings[id as usize].ascii
    }

    /// Returns the id of `number`. Both zeros share one id, as do all NaNs.
    pub fn intern_float(&self, number: f64) -> Value {
        let number = if number.is_nan() { f64::NAN } else { number + 0.0 };
        let mut ids = self.float_ids.lock();
        *ids.entry(number.to_bits()).or_insert_with(|| self.floats.push(number) as Value)
    }

    /// Returns the float with this id.
    pub fn float(&self, id: Value) -> f64 {
        self.floats[id as usize]
    }

    /// The numbered tuples. The lock is exposed so that callers can take it once per batch.
    pub fn tuples(&self) -> &RwLock<Tuples> {
        &self.tuples
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_values_share_an_id() {
        let pool = Pool::default();
        let ids: Vec<_> = (0..1000).map(|n| pool.intern(&format!("é{n}"))).collect();
        for (n, &id) in ids.iter().enumerate() {
            assert_eq!(pool.intern(&format!("é{n}")), id);
            assert_eq!(pool.string(id), format!("é{n}"));
        }
        assert_eq!(pool.intern_float(-0.0), pool.intern_float(0.0));
        assert_ne!(pool.intern_float(1.5), pool.intern_float(0.0));
    }
}

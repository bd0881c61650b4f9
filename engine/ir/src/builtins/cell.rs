//! Conversions between values and the Rust types that built-ins compute with.

use num_bigint::BigInt;
use quarry_database::{Pool, Value};

use crate::Sort;

pub(crate) trait Cell<'a> {
    const SORT: Sort;

    fn decode(value: Value, pool: &'a Pool) -> Self;

    fn encode(self, pool: &Pool) -> Value;
}

macro_rules! cell {
    ($ty:ty, $sort:ident, |$value:ident, $from:pat_param| $decode:expr, |$this:ident, $into:pat_param| $encode:expr) => {
        impl<'a> Cell<'a> for $ty {
            const SORT: Sort = Sort::$sort;

            fn decode($value: Value, $from: &'a Pool) -> Self {
                $decode
            }

            fn encode(self, $into: &Pool) -> Value {
                let $this = self;
                $encode
            }
        }
    };
}

cell!(i32, Int, |value, _| value as i32, |number, _| number as Value);
cell!(bool, Boolean, |value, _| value != 0, |truth, _| Value::from(truth));
cell!(f64, Float, |id, pool| pool.float(id), |number, pool| pool.intern_float(number));
cell!(&'a str, String, |id, pool| pool.string(id), |text, pool| pool.intern(text));
cell!(String, String, |id, pool| pool.string(id).to_owned(), |text, pool| pool.intern(&text));
cell!(BigInt, BigInt, |id, pool| pool.string(id).parse().unwrap_or_default(), |number, pool| {
    pool.intern(&number.to_string())
});

//! What a value stands for, which decides how it is ordered and shown.

use std::cmp::Ordering;

use quarry_database::{Pool, Value};

use crate::builtins::{Cell, Date, format_float};

/// How to read a [`Value`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    /// A signed 32-bit integer.
    Int,
    /// An unsigned 32-bit integer.
    Unsigned,
    /// A pooled 64-bit float.
    Float,
    /// The bits of a 32-bit float.
    Single,
    /// A pooled string.
    String,
    /// 0 or 1.
    Boolean,
    /// Seconds since 1970, as a pooled float.
    Date,
    /// An integer of any size, as its pooled decimal spelling.
    BigInt,
    /// An entity or a numbered tuple. Its order means nothing.
    Opaque,
}

impl Sort {
    /// Orders two values by what they stand for.
    #[inline]
    pub fn compare(self, left: Value, right: Value, pool: &Pool) -> Ordering {
        match self {
            Sort::Int => (left as i32).cmp(&(right as i32)),
            Sort::Unsigned | Sort::Boolean | Sort::Opaque => left.cmp(&right),
            _ if left == right => Ordering::Equal,
            Sort::Float | Sort::Date => pool.float(left).total_cmp(&pool.float(right)),
            Sort::Single => f32::from_bits(left).total_cmp(&f32::from_bits(right)),
            Sort::String => pool.string(left).cmp(pool.string(right)),
            Sort::BigInt => {
                num_bigint::BigInt::decode(left, pool).cmp(&num_bigint::BigInt::decode(right, pool))
            }
        }
    }

    /// Spells a value out.
    pub fn show(self, value: Value, pool: &Pool) -> String {
        match self {
            Sort::Int => (value as i32).to_string(),
            Sort::Unsigned => value.to_string(),
            Sort::Float => format_float(pool.float(value)),
            Sort::Single => f32::from_bits(value).to_string(),
            Sort::String | Sort::BigInt => pool.string(value).to_owned(),
            Sort::Boolean => (value != 0).to_string(),
            Sort::Date => Date::decode(value, pool).to_string(),
            Sort::Opaque => format!("#{value}"),
        }
    }
}

//! Built-ins with the meanings of Soufflé's functors: of numbers, unsigned numbers, 32-bit floats
//! and symbols. Positions in a symbol count characters.
//!
//! A call that makes no sense, such as a division by zero, has no result. It cannot be an error,
//! since a plan may run it before the test that guards it.

use quarry_database::{Pool, Value};

use super::regex::compile;
use super::{Call, Cell, Table};
use crate::Sort;

impl Cell<'_> for u32 {
    const SORT: Sort = Sort::Unsigned;

    fn decode(value: Value, _: &Pool) -> Self {
        value
    }

    fn encode(self, _: &Pool) -> Value {
        self
    }
}

impl Cell<'_> for f32 {
    const SORT: Sort = Sort::Single;

    fn decode(value: Value, _: &Pool) -> Self {
        f32::from_bits(value)
    }

    /// Equal floats must be equal values, so there is one zero and one NaN.
    fn encode(self, _: &Pool) -> Value {
        if self.is_nan() { f32::NAN } else { self + 0.0 }.to_bits()
    }
}

pub(super) fn register(t: &mut Table) {
    register_number(t);
    register_unsigned(t);
    register_single(t);
    register_symbol(t);
}

/// The arithmetic that these lack is that of `int`.
fn register_number(t: &mut Table) {
    total!(t, "number.-", |a: i32| -> i32 { a.wrapping_neg() });
    partial!(t, "number.^", |a: i32, b: i32| -> i32 {
        match (a, b) {
            (_, 0..) | (-1 | 1, _) => Some(a.wrapping_pow(b.unsigned_abs())),
            _ => (a != 0).then_some(0),
        }
    });
    total!(t, "number.band", |a: i32, b: i32| -> i32 { a & b });
    total!(t, "number.bor", |a: i32, b: i32| -> i32 { a | b });
    total!(t, "number.bxor", |a: i32, b: i32| -> i32 { a ^ b });
    total!(t, "number.bnot", |a: i32| -> i32 { !a });
    total!(t, "number.bshl", |a: i32, b: u32| -> i32 { a.wrapping_shl(b) });
    total!(t, "number.bshr", |a: i32, b: u32| -> i32 { a.wrapping_shr(b) });
    total!(t, "number.bshru", |a: u32, b: u32| -> u32 { a.wrapping_shr(b) });
    total!(t, "number.land", |a: i32, b: i32| -> i32 { i32::from(a != 0 && b != 0) });
    total!(t, "number.lor", |a: i32, b: i32| -> i32 { i32::from(a != 0 || b != 0) });
    total!(t, "number.lxor", |a: i32, b: i32| -> i32 { i32::from((a != 0) != (b != 0)) });
    total!(t, "number.lnot", |a: i32| -> i32 { i32::from(a == 0) });
    total!(t, "number.min", |a: i32, b: i32| -> i32 { a.min(b) });
    total!(t, "number.max", |a: i32, b: i32| -> i32 { a.max(b) });
    total!(t, "number.to_unsigned", |a: i32| -> u32 { a as u32 });
    total!(t, "number.to_float", |a: i32| -> f32 { a as f32 });
    total!(t, "number.to_string", |a: i32| -> String { a.to_string() });
    // These two run one way only, or any number could be taken for the id of a symbol or a tuple.
    total!(t, "number.ord", |id: u32| -> i32 { id as i32 });
    total!(t, "number.count from zero", |tuple: u32| -> i32 { tuple.wrapping_sub(1) as i32 });
    register_range::<i32>(t, "number.range");
}

/// The functions that these lack are the same on the bits of a signed number.
fn register_unsigned(t: &mut Table) {
    partial!(t, "unsigned./", |a: u32, b: u32| -> u32 { a.checked_div(b) });
    partial!(t, "unsigned.%", |a: u32, b: u32| -> u32 { a.checked_rem(b) });
    total!(t, "unsigned.^", |a: u32, b: u32| -> u32 { a.wrapping_pow(b) });
    total!(t, "unsigned.bshr", |a: u32, b: u32| -> u32 { a.wrapping_shr(b) });
    total!(t, "unsigned.min", |a: u32, b: u32| -> u32 { a.min(b) });
    total!(t, "unsigned.max", |a: u32, b: u32| -> u32 { a.max(b) });
    total!(t, "unsigned.to_number", |a: u32| -> i32 { a as i32 });
    total!(t, "unsigned.to_float", |a: u32| -> f32 { a as f32 });
    total!(t, "unsigned.to_string", |a: u32| -> String { a.to_string() });
    register_range::<u32>(t, "unsigned.range");
}

/// The integers of `range(from, to, step)`, which stops short of `to`.
struct Steps {
    from: i64,
    step: i64,
    count: i64,
}

impl Steps {
    /// Reads all but the last of a call's arguments.
    fn of<T: for<'a> Cell<'a> + Into<i64>>(call: &Call) -> Self {
        let [from, to] = [0, 1].map(|position| call.get::<T>(position).into());
        let step =
            if call.args.len() == 4 { call.get::<T>(2).into() } else { (to - from).signum() };
        let count = match step {
            0 => i64::from(from != to),
            _ => ((to - from + step - step.signum()) / step).max(0),
        };
        Steps { from, step: if step == 0 { 1 } else { step }, count }
    }
}

fn register_range<T: for<'a> Cell<'a> + Into<i64>>(t: &mut Table, name: &'static str) {
    for arity in [3, 4] {
        let all = (1 << arity) - 1;
        t.add(name, &vec![T::SORT; arity])
            .mode(all, 0.5, |call| {
                let Steps { from, step, count } = Steps::of::<T>(call);
                let offset = call.get::<T>(call.args.len() - 1).into() - from;
                if offset % step == 0 && (0..count).contains(&(offset / step)) {
                    call.emit();
                }
            })
            .mode(all >> 1, 16.0, |call| {
                let Steps { from, step, count } = Steps::of::<T>(call);
                call.each(call.args.len() - 1, (0..count).map(|n| (from + n * step) as u32));
            });
    }
}

fn float_range(from: f32, to: f32, step: f32) -> impl Iterator<Item = f32> {
    let is_inside = move |&number: &f32| match step {
        0.0 => number != to,
        ..0.0 => number > to,
        _ => number < to,
    };
    let next = move |&number: &f32| Some(number + step).filter(|&n| n != number && !n.is_nan());
    std::iter::successors(Some(from), next).take_while(is_inside)
}

fn register_single(t: &mut Table) {
    total!(t, "single.+", |a: f32, b: f32| -> f32 { a + b });
    total!(t, "single.-", |a: f32, b: f32| -> f32 { a - b });
    total!(t, "single.-", |a: f32| -> f32 { -a });
    total!(t, "single.*", |a: f32, b: f32| -> f32 { a * b });
    total!(t, "single./", |a: f32, b: f32| -> f32 { a / b });
    total!(t, "single.^", |a: f32, b: f32| -> f32 { a.powf(b) });
    total!(t, "single.min", |a: f32, b: f32| -> f32 { a.min(b) });
    total!(t, "single.max", |a: f32, b: f32| -> f32 { a.max(b) });
    total!(t, "single.to_number", |a: f32| -> i32 { a as i32 });
    total!(t, "single.to_unsigned", |a: f32| -> u32 { a as i64 as u32 });
    total!(t, "single.to_string", |a: f32| -> String { format!("{a:.6}").to_lowercase() });
    partial!(t, "single.range", |from: f32, to: f32| -> f32 {
        float_range(from, to, if from <= to { 1.0 } else { -1.0 })
    })
    .fanout(16.0);
    partial!(t, "single.range", |from: f32, to: f32, step: f32| -> f32 {
        float_range(from, to, step)
    })
    .fanout(16.0);
}

/// Reads the integer that a text starts with, in decimal or after `0x` or `0b`.
fn leading_integer<T: TryFrom<i64>>(text: &str) -> Option<T> {
    let text = text.trim_start();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (radix, digits) = match unsigned.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, unsigned),
    };
    let digits = digits.split(|c: char| !c.is_digit(radix)).next()?;
    let magnitude = i64::from_str_radix(digits, radix).ok()?;
    T::try_from(if text.starts_with('-') { -magnitude } else { magnitude }).ok()
}

/// Reads the float that a text starts with.
fn leading_float(text: &str) -> Option<f32> {
    const LONGEST: usize = 64;
    let text = text.trim_start();
    let mut ends = [text.len()].into_iter().chain((1..LONGEST).rev());
    ends.find_map(|end| text.get(..end)?.parse().ok())
}

/// Returns the first brace that is not part of a repetition. The regex crate would match it as
/// itself, where Soufflé rejects the pattern.
fn stray_brace(pattern: &str) -> Option<usize> {
    let (mut chars, mut in_class) = (pattern.char_indices(), false);
    while let Some((offset, c)) = chars.next() {
        match c {
            '\\' => drop(chars.next()),
            '[' | ']' => in_class = c == '[',
            '{' if !in_class
                && !pattern[offset + 1..].starts_with(|c: char| c.is_ascii_digit()) =>
            {
                return Some(offset);
            }
            _ => {}
        }
    }
    None
}

/// Says what is wrong with a pattern for Datalog's `match`, if anything.
pub fn check_pattern(pattern: &str) -> Result<(), String> {
    if stray_brace(pattern).is_some() {
        return Err(format!("invalid regular expression {pattern:?}: `{{` needs a count after it"));
    }
    compile(pattern, false).map(drop)
}

/// Emits if the pattern is valid and whether it matches is as `wanted`.
fn test_match(call: &mut Call, wanted: bool) {
    let pattern = call.get(0);
    let (Ok(()), Ok(regex)) = (check_pattern(pattern), compile(pattern, true)) else { return };
    match regex.is_match(call.get(1)) {
        Ok(matches) if matches == wanted => _ = call.emit(),
        Ok(_) => {}
        Err(error) => call.error = Some(format!("cannot match {pattern:?}: {error}")),
    }
}

fn register_symbol(t: &mut Table) {
    total!(t, "symbol.+", |a: &str, b: &str| -> String { [a, b].concat() });
    total!(t, "symbol.min", |a: &str, b: &str| -> &str { a.min(b) });
    total!(t, "symbol.max", |a: &str, b: &str| -> &str { a.max(b) });
    total!(t, "symbol.strlen", |a: &str| -> i32 { a.chars().count() as i32 });
    // A negative start is beyond any end, and a negative length reaches it.
    total!(t, "symbol.substr", |a: &str, start: u32, length: u32| -> String {
        a.chars().skip(start as usize).take(length as usize).collect()
    });
    partial!(t, "symbol.to_number", |a: &str| -> i32 { leading_integer(a) });
    partial!(t, "symbol.to_unsigned", |a: &str| -> u32 { leading_integer(a) });
    partial!(t, "symbol.to_float", |a: &str| -> f32 { leading_float(a) });
    test!(t, "symbol.contains", |part: &str, whole: &str| whole.contains(part));
    test!(t, "symbol.not contains", |part: &str, whole: &str| !whole.contains(part));
    test!(t, "symbol.bad pattern", |pattern: &str| check_pattern(pattern).is_err());
    let strings = [Sort::String; 2];
    t.add("symbol.match", &strings).without_result().mode(0b11, 0.2, |call| test_match(call, true));
    t.add("symbol.not match", &strings)
        .without_result()
        .mode(0b11, 0.8, |call| test_match(call, false));
}

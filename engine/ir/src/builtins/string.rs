//! Built-ins of strings. Positions count UTF-16 units.

use num_bigint::BigInt;
use quarry_database::{Pool, Value};

use super::{Call, Cell, Table};
use crate::Sort;

/// A string that can be indexed by UTF-16 unit, in constant time when it is ASCII.
#[derive(Clone, Copy)]
pub(super) struct Text<'a> {
    pub(super) text: &'a str,
    ascii: bool,
}

impl<'a> Cell<'a> for Text<'a> {
    const SORT: Sort = Sort::String;

    fn decode(value: Value, pool: &'a Pool) -> Self {
        Text { text: pool.string(value), ascii: pool.is_ascii(value) }
    }

    fn encode(self, pool: &Pool) -> Value {
        pool.intern(self.text)
    }
}

impl Text<'_> {
    /// Converts a byte offset to a position.
    pub(super) fn position(self, offset: usize) -> i32 {
        if self.ascii { offset as i32 } else { self.text[..offset].encode_utf16().count() as i32 }
    }

    fn length(self) -> i32 {
        self.position(self.text.len())
    }

    /// Half of a surrogate pair comes out as U+FFFD, which is also one unit long.
    fn slice(self, start: i32, end: i32) -> Option<String> {
        let range = usize::try_from(start).ok()?..usize::try_from(end).ok()?;
        if self.ascii {
            return self.text.get(range).map(str::to_owned);
        }
        let units: Vec<u16> = self.text.encode_utf16().take(range.end).collect();
        units.get(range).map(String::from_utf16_lossy)
    }

    fn code_point(self, position: i32) -> Option<i32> {
        let position = usize::try_from(position).ok()?;
        if self.ascii {
            return self.text.as_bytes().get(position).map(|&byte| byte.into());
        }
        let first = char::decode_utf16(self.text.encode_utf16().skip(position)).next()?;
        Some(first.map_or_else(|half| half.unpaired_surrogate().into(), |c| c as i32))
    }

    /// The positions at which `needle` occurs, overlapping ones included.
    fn occurrences(self, needle: &str) -> impl Iterator<Item = i32> {
        let mut from = Some(0);
        std::iter::from_fn(move || {
            let found = from? + self.text[from?..].find(needle)?;
            from = self.text[found..].chars().next().map(|c| found + c.len_utf8());
            Some(self.position(found))
        })
    }
}

fn fields<'a>(text: &'a str, delimiter: &str) -> Vec<&'a str> {
    let keep = |field: &&str| !delimiter.is_empty() || !field.is_empty();
    text.split(delimiter).filter(keep).collect()
}

/// Matches as SQL's `LIKE` does. Only the latest `%` is ever retried, so this is not exponential.
fn like(text: &str, pattern: &str) -> bool {
    let (mut text, mut pattern) = (text.chars(), pattern.chars());
    let mut retry = None;
    loop {
        let matched = match pattern.next() {
            Some('%') if pattern.as_str().is_empty() => return true,
            Some('%') => {
                retry = Some((text.clone(), pattern.clone()));
                true
            }
            Some('_') => text.next().is_some(),
            Some('\\') if pattern.as_str().starts_with(['%', '_', '\\']) => {
                text.next() == pattern.next()
            }
            Some(c) => text.next() == Some(c),
            None if text.as_str().is_empty() => return true,
            None => false,
        };
        if !matched {
            let Some((start, rest)) = &mut retry else { return false };
            if start.next().is_none() {
                return false;
            }
            (text, pattern) = (start.clone(), rest.clone());
        }
    }
}

/// Emits `(text, position, result)` for every position at which `result` gives one.
fn at_each_position<'a, T: Cell<'a>>(call: &mut Call<'a, '_>, result: fn(Text, i32) -> Option<T>) {
    let text: Text = call.get(0);
    let mut results = (0..=text.length()).filter_map(|i| Some((i, result(text, i)?)));
    results.all(|(position, result)| call.set(1, position).set(2, result).emit());
}

pub(super) fn register(t: &mut Table) {
    total!(t, "string.+", |a: &str, b: &str| -> String { [a, b].concat() })
        .mode(0b101, 0.5, |call| {
            call.each(1, call.get::<&str>(2).strip_prefix(call.get::<&str>(0)))
        })
        .mode(0b110, 0.5, |call| {
            call.each(0, call.get::<&str>(2).strip_suffix(call.get::<&str>(1)))
        });
    total!(t, "string.length", |s: Text| -> i32 { s.length() });
    total!(t, "string.toString", |s: &str| -> &str { s });
    total!(t, "string.toLowerCase", |s: &str| -> String { s.to_lowercase() });
    total!(t, "string.toUpperCase", |s: &str| -> String { s.to_uppercase() });
    total!(t, "string.trim", |s: &str| -> &str { s.trim_matches(|c| c <= ' ') });
    total!(t, "string.replaceAll", |s: &str, old: &str, new: &str| -> String {
        s.replace(old, new)
    });
    partial!(t, "string.toInt", |s: &str| -> i32 { s.parse().ok() });
    partial!(t, "string.toFloat", |s: &str| -> f64 { s.trim().parse().ok() });
    partial!(t, "string.toBigInt", |s: &str| -> BigInt {
        s.parse().ok().filter(|_| !s.contains('_'))
    });
    test!(t, "string.isLowercase", |s: &str| !s.chars().any(char::is_uppercase));
    test!(t, "string.isUppercase", |s: &str| !s.chars().any(char::is_lowercase));
    test!(t, "string.matches", |s: &str, pattern: &str| like(s, pattern));
    register_positional(t);
    register_searches(t);
}

fn register_positional(t: &mut Table) {
    partial!(t, "string.charAt", |s: Text, i: i32| -> String { s.slice(i, i.checked_add(1)?) })
        .mode(0b001, 16.0, |call| at_each_position(call, |s, i| s.slice(i, i + 1)));
    partial!(t, "string.codePointAt", |s: Text, i: i32| -> i32 { s.code_point(i) }).mode(
        0b001,
        16.0,
        |call| at_each_position(call, |s, i| s.code_point(i)),
    );
    partial!(t, "string.prefix", |s: Text, i: i32| -> String { s.slice(0, i) }).mode(
        0b001,
        200.0,
        |call| at_each_position(call, |s, i| s.slice(0, i)),
    );
    partial!(t, "string.suffix", |s: Text, i: i32| -> String { s.slice(i, s.length()) }).mode(
        0b001,
        200.0,
        |call| at_each_position(call, |s, i| s.slice(i, s.length())),
    );
    partial!(t, "string.codePointCount", |s: Text, start: i32, end: i32| -> i32 {
        s.slice(start, end).map(|part| part.chars().count() as i32)
    });
    partial!(t, "string.substring", |s: Text, start: i32, end: i32| -> String {
        s.slice(start, end)
    })
    .mode(0b0011, 200.0, |call| substrings(call, Some(call.get(1)), None))
    .mode(0b0101, 200.0, |call| substrings(call, None, Some(call.get(2))))
    .mode(0b0001, 20_000.0, |call| substrings(call, None, None));
}

fn substrings(call: &mut Call, start: Option<i32>, end: Option<i32>) {
    let text: Text = call.get(0);
    let choices = |given: Option<i32>| given.map_or(0..=text.length(), |given| given..=given);
    let spans = choices(start).flat_map(|start| choices(end).map(move |end| (start, end)));
    let mut parts = spans.filter_map(|(start, end)| Some((start, end, text.slice(start, end)?)));
    parts.all(|(start, end, part)| call.set(1, start).set(2, end).set(3, part).emit());
}

fn register_searches(t: &mut Table) {
    partial!(t, "string.indexOf", |s: Text, needle: &str| -> i32 { s.occurrences(needle) });
    partial!(t, "string.indexOf", |s: Text, needle: &str, n: i32, start: i32| -> i32 {
        s.occurrences(needle).filter(|&found| found >= start).nth(usize::try_from(n).ok()?)
    })
    .mode(0b01011, 2.0, |call| {
        let (text, start) = (call.get::<Text>(0), call.get::<i32>(3));
        let found = text.occurrences(call.get(1)).filter(|&found| found >= start);
        (0..).zip(found).all(|(n, found)| call.set::<i32>(2, n).set(4, found).emit());
    });
    partial!(t, "string.splitAt", |s: &str, delimiter: &str| -> &str { fields(s, delimiter) })
        .fanout(4.0);
    partial!(t, "string.splitAt", |s: &str, delimiter: &str, n: i32| -> &str {
        fields(s, delimiter).get(usize::try_from(n).ok()?).copied()
    })
    .mode(0b0011, 4.0, |call| {
        let fields = fields(call.get(0), call.get(1));
        (0..).zip(fields).all(|(n, field)| call.set::<i32>(2, n).set(3, field).emit());
    });
}

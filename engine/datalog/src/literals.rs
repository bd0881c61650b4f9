//! Numbers as text, in programs, fact files and results.

use quarry_database::Value;

use crate::types::Base;

/// Reads a number of the given type, in decimal or after `0x` or `0b`.
pub(crate) fn parse(text: &str, base: Base) -> Option<Value> {
    let decimal = match base {
        Base::Number => text.parse::<i32>().ok().map(|number| number as Value),
        Base::Unsigned => text.strip_suffix('u').unwrap_or(text).parse().ok(),
        _ => {
            let overflows = |number: &f32| number.is_infinite() && !text.contains(['i', 'I']);
            text.parse().ok().filter(|number| !overflows(number)).map(float)
        }
    };
    decimal.or_else(|| parse_bits(text, base))
}

fn parse_bits(text: &str, base: Base) -> Option<Value> {
    let (negative, text) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest));
    let text = text.strip_suffix('u').filter(|_| base == Base::Unsigned).unwrap_or(text);
    let bits = match text.split_at_checked(2)? {
        ("0x", digits) => u32::from_str_radix(digits, 16).ok()?,
        ("0b", digits) => u32::from_str_radix(digits, 2).ok()?,
        _ => return None,
    };
    match base {
        Base::Float => Some(float(if negative { -(bits as f32) } else { bits as f32 })),
        _ if !negative => Some(bits),
        Base::Number => (bits <= 1 << 31).then(|| bits.wrapping_neg()),
        _ => None,
    }
}

/// Equal floats must be equal values, so there is one zero and one NaN.
fn float(number: f32) -> Value {
    if number.is_nan() { f32::NAN } else { number + 0.0 }.to_bits()
}

/// Says what [`parse`] accepts.
pub(crate) fn describe(base: Base) -> &'static str {
    match base {
        Base::Number => "a number from -2147483648 to 2147483647",
        Base::Unsigned => "an unsigned from 0 to 4294967295",
        _ => "a 32-bit float",
    }
}

/// Spells a float with nine significant digits, as C's `%.9g` does.
pub(crate) fn show_float(number: f32) -> String {
    let scientific = format!("{number:.8e}");
    let parts = scientific.split_once('e').and_then(|(m, e)| Some((m, e.parse::<i32>().ok()?)));
    let Some((mantissa, exponent)) = parts else { return scientific.to_lowercase() };
    let trim = |digits: &str| match digits.contains('.') {
        true => digits.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => digits.to_owned(),
    };
    if (-4..9).contains(&exponent) {
        trim(&format!("{number:.*}", (8 - exponent) as usize))
    } else {
        format!("{}e{exponent:+03}", trim(mantissa))
    }
}

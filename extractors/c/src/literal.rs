//! The values of number, character and string literals.

use crate::arithmetic::Value;
use crate::types::Scalar;

/// Reads a number, with the first type that C lists for its form and that can hold it.
pub(crate) fn number(text: &str) -> Option<(Value, Scalar)> {
    let text = text.to_ascii_lowercase().replace('\'', "");
    let (radix, rest) = match text.as_bytes() {
        [b'0', b'x', ..] => (16, &text[2..]),
        [b'0', b'b', ..] => (2, &text[2..]),
        [b'0', ..] => (8, &text[..]),
        _ => (10, &text[..]),
    };
    if rest.contains(['.', if radix == 16 { 'p' } else { 'e' }]) {
        return float(rest, radix == 16);
    }
    let (digits, suffix) =
        rest.split_at(rest.find(|c: char| !c.is_digit(radix)).unwrap_or(rest.len()));
    let value = i128::from(u64::from_str_radix(digits, radix).ok()?);
    let shortest = match suffix.trim_matches('u') {
        "" | "i8" | "i16" | "i32" | "wb" => 0,
        "l" => 2,
        "ll" | "i64" => 4,
        _ => return None,
    };
    use Scalar::{Int, Long, LongLong, UInt, ULong, ULongLong};
    let allowed = |ty: &Scalar| {
        if suffix.contains('u') { !ty.is_signed() } else { ty.is_signed() || radix != 10 }
    };
    let types = [Int, UInt, Long, ULong, LongLong, ULongLong].into_iter().skip(shortest);
    let ty = types.filter(allowed).find(|ty| ty.wrap(value) == value).unwrap_or(ULongLong);
    Some((Value::Int(value), ty))
}

fn float(text: &str, hexadecimal: bool) -> Option<(Value, Scalar)> {
    let exponent = if hexadecimal { text.find('p')? } else { 0 };
    let suffix = text[exponent..].find(['f', 'l', 'd', 'q', 'w', 'i', 'j']);
    let (digits, suffix) = text.split_at(suffix.map_or(text.len(), |at| at + exponent));
    let value = if hexadecimal {
        let (mantissa, exponent) = digits.split_once('p')?;
        let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        let mut digits = mantissa.chars().filter(|&c| c != '.');
        let whole = digits.try_fold(0.0, |sum, c| Some(sum * 16.0 + f64::from(c.to_digit(16)?)))?;
        whole * (exponent.parse::<f64>().ok()? - 4.0 * places as f64).exp2()
    } else {
        digits.parse().ok()?
    };
    let ty = match suffix {
        "f" | "f16" | "f32" => Scalar::Float,
        "l" | "q" | "w" | "f128" => Scalar::LongDouble,
        _ if suffix.contains(['i', 'j']) => Scalar::ComplexDouble,
        _ => Scalar::Double,
    };
    Some((Value::Float(value), ty))
}

/// Returns the element type that the prefix of a character or string literal asks for.
pub(crate) fn element_type(literal: &str) -> Scalar {
    match literal.as_bytes() {
        [b'L', ..] => Scalar::Int,
        [b'u', b'8', ..] => Scalar::Char,
        [b'u', ..] => Scalar::UShort,
        [b'U', ..] => Scalar::UInt,
        _ => Scalar::Char,
    }
}

pub(crate) fn character(literal: &str) -> (i128, Scalar) {
    let (element, mut units) = (element_type(literal), Vec::new());
    push_units(literal, element, &mut units);
    let value = match units[..] {
        [unit] => element.wrap(unit.into()),
        _ => units.iter().fold(0u32, |sum, unit| sum << 8 | unit & 0xFF).cast_signed().into(),
    };
    (value, if element == Scalar::Char { Scalar::Int } else { element })
}

/// Appends the elements that a quoted literal stands for, without the terminator.
pub(crate) fn push_units(literal: &str, element: Scalar, units: &mut Vec<u32>) {
    let start = literal.find(['"', '\'']).map_or(0, |quote| quote + 1);
    let mut chars = literal.get(start..literal.len() - 1).unwrap_or("").chars().peekable();
    while let Some(mut c) = chars.next() {
        if c == '\\' {
            let escape = chars.next().unwrap_or('\\');
            let mut digits = |first: u32, radix: u32, most: usize| {
                let next = || chars.next_if(|c| c.is_digit(radix))?.to_digit(radix);
                let digits = std::iter::from_fn(next).take(most);
                digits.fold(first, |sum, digit| sum.wrapping_mul(radix).wrapping_add(digit))
            };
            c = match escape {
                '0'..='7' | 'x' => {
                    let octal = escape.to_digit(8).map(|first| digits(first, 8, 2));
                    let unit = octal.unwrap_or_else(|| digits(0, 16, usize::MAX));
                    units.push(if element == Scalar::Char { unit & 0xFF } else { unit });
                    continue;
                }
                'u' | 'U' => char::from_u32(digits(0, 16, if escape == 'u' { 4 } else { 8 }))
                    .unwrap_or(char::REPLACEMENT_CHARACTER),
                'a' => '\x07',
                'b' => '\x08',
                'e' | 'E' => '\x1B',
                'f' => '\x0C',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'v' => '\x0B',
                other => other,
            };
        }
        match element {
            Scalar::Char => units.extend(c.encode_utf8(&mut [0; 4]).bytes().map(u32::from)),
            Scalar::UShort => {
                units.extend(c.encode_utf16(&mut [0; 2]).iter().map(|&u| u32::from(u)))
            }
            _ => units.push(c.into()),
        }
    }
}

/// Shows a string's elements as text. Bytes that are not UTF-8 become one character each.
pub(crate) fn to_text(units: &[u32], element: Scalar) -> String {
    let utf8 = || String::from_utf8(units.iter().map(|&unit| unit as u8).collect()).ok();
    let utf16 =
        || String::from_utf16(&units.iter().map(|&unit| unit as u16).collect::<Vec<_>>()).ok();
    let decoded = match element {
        Scalar::Char => utf8(),
        Scalar::UShort => utf16(),
        _ => None,
    };
    let char_of = |&unit: &u32| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER);
    decoded.unwrap_or_else(|| units.iter().map(char_of).collect())
}

//! The values of literals.

use super::{Kind, Node, escapes};

/// The value of a literal.
pub(crate) enum Literal {
    Null,
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(String),
}

impl Literal {
    pub(crate) fn of(node: Node<'_>) -> Self {
        let text = node.text();
        match node.kind() {
            Kind::True | Kind::False => Self::Boolean(node.kind() == Kind::True),
            Kind::DecimalIntegerLiteral => integer(text, 10),
            Kind::OctalIntegerLiteral => integer(text, 8),
            Kind::HexIntegerLiteral => integer(&text[2..], 16),
            Kind::BinaryIntegerLiteral => integer(&text[2..], 2),
            Kind::DecimalFloatingPointLiteral | Kind::HexFloatingPointLiteral => floating(text),
            Kind::CharacterLiteral => {
                Self::Char(units(between(text, "'")).first().copied().unwrap_or_default())
            }
            Kind::StringLiteral if text.starts_with(r#"""""#) => {
                Self::String(unescape(&strip_indent(between(text, r#"""""#))))
            }
            Kind::StringLiteral => Self::String(unescape(between(text, "\""))),
            _ => Self::Null,
        }
    }

    /// The value as the database spells it.
    pub(crate) fn spelling(self) -> String {
        match self {
            Self::Null => "null".to_owned(),
            Self::Boolean(value) => value.to_string(),
            Self::Char(unit) => String::from_utf16_lossy(&[unit]),
            Self::Int(value) => value.to_string(),
            Self::Long(value) => value.to_string(),
            Self::Float(value) => format!("{value:?}"),
            Self::Double(value) => format!("{value:?}"),
            Self::String(text) => text,
        }
    }
}

fn between<'a>(text: &'a str, quote: &str) -> &'a str {
    let text = text.strip_prefix(quote).unwrap_or(text);
    text.strip_suffix(quote).unwrap_or(text)
}

fn integer(text: &str, radix: u32) -> Literal {
    let digits = text.chars().filter_map(|c| c.to_digit(radix));
    let value = digits.fold(0i64, |sum, d| sum.wrapping_mul(radix.into()).wrapping_add(d.into()));
    if text.ends_with(['l', 'L']) { Literal::Long(value) } else { Literal::Int(value as i32) }
}

fn floating(text: &str) -> Literal {
    let text = text.to_ascii_lowercase().replace('_', "");
    let number = text.trim_end_matches(['f', 'd']);
    let value = match number.strip_prefix("0x").and_then(|hex| hex.split_once('p')) {
        Some((digits, exponent)) => {
            let fraction = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
            let digits = digits.chars().filter_map(|c| c.to_digit(16));
            let exponent = exponent.parse::<i32>().unwrap_or(0).saturating_sub(4 * fraction);
            // In two steps, because the whole power may be too small for a double.
            let scale = |power: i32| 2f64.powi(power);
            digits.fold(0.0, |sum, digit| sum * 16.0 + f64::from(digit))
                * scale(exponent / 2)
                * scale(exponent - exponent / 2)
        }
        None => number.parse().unwrap_or(0.0),
    };
    if text.ends_with('f') { Literal::Float(value as f32) } else { Literal::Double(value) }
}

/// Removes the opening line and the incidental white space of a text block.
fn strip_indent(text: &str) -> String {
    const BLANK: [char; 3] = [' ', '\t', '\u{C}'];
    let lines: Vec<_> = text.split('\n').skip(1).collect();
    let indent = |line: &&str| line.len() - line.trim_start_matches(BLANK).len();
    let significant = lines.iter().filter(|line| indent(line) < line.len()).chain(lines.last());
    let common = significant.map(indent).min().unwrap_or(0);
    let stripped =
        lines.iter().map(|line| line.get(common..).unwrap_or("").trim_end_matches(BLANK));
    stripped.collect::<Vec<_>>().join("\n")
}

/// Undoes the escapes of a string literal. A lone surrogate becomes U+FFFD.
pub(crate) fn unescape(text: &str) -> String {
    if text.contains('\\') { String::from_utf16_lossy(&units(text)) } else { text.to_owned() }
}

fn units(mut text: &str) -> Vec<u16> {
    let mut units = Vec::new();
    while let Some(start) = text.find('\\') {
        units.extend(text[..start].encode_utf16());
        let (unit, length) = escape(&text[start..]);
        units.extend(unit);
        text = &text[start + length..];
    }
    units.extend(text.encode_utf16());
    units
}

fn escape(text: &str) -> (Option<u16>, usize) {
    if let Some((unit, length)) = escapes::unit(text) {
        return (Some(unit), length);
    }
    let byte = match text.as_bytes().get(1) {
        Some(&first @ b'0'..=b'7') => {
            let most = if first <= b'3' { 3 } else { 2 };
            let digits = text.bytes().skip(1).take(most).take_while(|b| matches!(b, b'0'..=b'7'));
            let add = |(value, length), digit| (value * 8 + u16::from(digit - b'0'), length + 1);
            let (value, length) = digits.fold((0, 1), add);
            return (Some(value), length);
        }
        Some(b'\n') => return (None, 2),
        Some(b'b') => 8,
        Some(b't') => b'\t',
        Some(b'n') => b'\n',
        Some(b'f') => 12,
        Some(b'r') => b'\r',
        Some(b's') => b' ',
        Some(&other) if other.is_ascii() => other,
        _ => return (None, 1),
    };
    (Some(byte.into()), 2)
}

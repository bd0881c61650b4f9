//! Splits text into preprocessing tokens and comments.

use std::borrow::Cow;

use quarry_database::Pool;
use rustc_hash::FxHashMap;

use crate::token::{FileId, Span, Tok, Token};

#[derive(Default)]
pub(super) struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
}

/// Lexes a file. In a `template` for `configure` or CMake, `@name@` counts as an identifier.
pub(super) fn lex(original: &str, file: FileId, pool: &Pool, template: bool) -> Lexed {
    let (text, splices) = splice_lines(original);
    let unspliced = |offset: usize, passed: usize| {
        (offset + passed.checked_sub(1).map_or(0, |last| splices[last].1)) as u32
    };
    let span = |start: usize, end: usize| Span {
        file,
        start: unspliced(start, splices.partition_point(|splice| splice.0 <= start)),
        end: unspliced(end, splices.partition_point(|splice| splice.0 < end)),
    };
    let (bytes, mut lexed) = (text.as_bytes(), Lexed::default());
    let mut seen = FxHashMap::default();
    let (mut at, mut spaced, mut line_start) = (0, false, true);
    while at < bytes.len() {
        let rest = &bytes[at..];
        let blank = match rest {
            [b' ' | b'\t' | b'\n' | 0 | 0x0B | 0x0C, ..] => 1,
            [0xC2, 0xA0, ..] => 2,
            [0xEF, 0xBB, 0xBF, ..] => 3,
            [b'/', b'/', ..] => text[at..].find('\n').unwrap_or(rest.len()),
            [b'/', b'*', ..] => text[at + 2..].find("*/").map_or(rest.len(), |end| end + 4),
            _ => 0,
        };
        if blank > 0 {
            if rest[0] == b'/' {
                lexed.comments.push(span(at, at + blank));
            }
            line_start |= rest[0] == b'\n';
            (at, spaced) = (at + blank, true);
            continue;
        }
        let (kind, length) = scan(rest, template);
        let spelling = &text[at..at + length];
        let &mut (kind, name) =
            seen.entry(spelling).or_insert_with(|| (refine(kind, spelling), pool.intern(spelling)));
        lexed.tokens.push(Token {
            spaced,
            starts_line: line_start,
            ..Token::new(kind, name, span(at, at + length))
        });
        (at, spaced, line_start) = (at + length, false, false);
    }
    lexed.tokens.shrink_to_fit();
    lexed
}

/// Returns the kind of `text` if it is exactly one token.
pub(crate) fn single_token(text: &str) -> Option<Tok> {
    let (kind, length) = scan(text.as_bytes(), true);
    (length == text.len()).then(|| refine(kind, text))
}

fn refine(kind: Tok, spelling: &str) -> Tok {
    if kind == Tok::Ident { Tok::word(spelling) } else { kind }
}

/// Joins lines that end in a backslash. Each joint is an offset and the bytes removed up to it.
fn splice_lines(text: &str) -> (Cow<'_, str>, Vec<(usize, usize)>) {
    let (mut joined, mut splices, mut copied) = (String::new(), Vec::new(), 0);
    for (backslash, _) in text.match_indices('\\') {
        if let Some(rest) = text[backslash + 1..].trim_start_matches([' ', '\t']).strip_prefix('\n')
        {
            joined.push_str(&text[copied..backslash]);
            copied = text.len() - rest.len();
            splices.push((joined.len(), copied - joined.len()));
        }
    }
    if splices.is_empty() {
        return (Cow::Borrowed(text), splices);
    }
    joined.push_str(&text[copied..]);
    (Cow::Owned(joined), splices)
}

/// Returns the kind and length of the token at the start of `bytes`, which is not empty.
fn scan(bytes: &[u8], template: bool) -> (Tok, usize) {
    let in_word = |at: usize| match bytes[at..] {
        [b'\\', b'u' | b'U', ..] => true,
        [0xC2, 0xA0, ..] | [] => false,
        [b'@', ..] => template,
        [byte, ..] => byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..),
    };
    match bytes {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let mut end = 1;
            while let Some(&byte) = bytes.get(end) {
                let exponent_sign =
                    matches!(byte, b'+' | b'-') && b"eEpP".contains(&bytes[end - 1]);
                let separator =
                    byte == b'\'' && bytes.get(end + 1).is_some_and(u8::is_ascii_hexdigit);
                if !(in_word(end) || byte == b'.' || exponent_sign || separator) {
                    break;
                }
                end += 1;
            }
            (Tok::Number, end)
        }
        [b'"' | b'\'', ..] => scan_quoted(bytes, 0),
        [b'L' | b'u' | b'U', b'"' | b'\'', ..] => scan_quoted(bytes, 1),
        [b'u', b'8', b'"' | b'\'', ..] => scan_quoted(bytes, 2),
        _ if in_word(0) => (Tok::Ident, (1..).find(|&at| !in_word(at)).unwrap_or(bytes.len())),
        _ => (1..=bytes.len().min(4))
            .rev()
            .find_map(|length| Some((Tok::punctuator(&bytes[..length])?, length)))
            .unwrap_or((Tok::Stray, 1)),
    }
}

fn scan_quoted(bytes: &[u8], prefix: usize) -> (Tok, usize) {
    let (quote, mut end) = (bytes[prefix], prefix + 1);
    loop {
        match bytes[end..] {
            [] | [b'\n', ..] => return (Tok::Stray, end),
            [b'\\', next, ..] if next != b'\n' => end += 2,
            [b'"', ..] if quote == b'"' => return (Tok::Text, end + 1),
            [b'\'', ..] if quote == b'\'' => return (Tok::Character, end + 1),
            _ => end += 1,
        }
    }
}

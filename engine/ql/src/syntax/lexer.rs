//! Splits text into tokens.

use quarry_ir::{Diagnostic, FileId, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// An identifier that starts with a lower-case letter.
    Lower,
    Upper,
    /// `@name`.
    Entity,
    Int,
    Float,
    String,
    /// A keyword or punctuation.
    Fixed,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) span: Span,
}

/// In ascending order.
const KEYWORDS: [&str; 49] = [
    "and",
    "any",
    "as",
    "asc",
    "avg",
    "boolean",
    "by",
    "class",
    "concat",
    "count",
    "date",
    "desc",
    "else",
    "exists",
    "extends",
    "false",
    "float",
    "forall",
    "forex",
    "from",
    "if",
    "implies",
    "import",
    "in",
    "instanceof",
    "int",
    "max",
    "min",
    "module",
    "newtype",
    "none",
    "not",
    "or",
    "order",
    "predicate",
    "rank",
    "result",
    "select",
    "strictconcat",
    "strictcount",
    "strictsum",
    "string",
    "sum",
    "super",
    "then",
    "this",
    "true",
    "unique",
    "where",
];

/// What people type out of habit from other languages, and what QL has instead.
const HABITS: [(&str, &str); 4] = [("==", "="), ("&&", "and"), ("<>", "!="), ("'", "\"")];

/// Returns the tokens, ending with an `End`.
pub(super) fn tokenise<'a>(
    text: &'a str,
    file: FileId,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Token<'a>> {
    let (mut tokens, mut start) = (Vec::with_capacity(text.len() / 5), 0);
    let span = |start: usize, end: usize| Span { file, start: start as u32, end: end as u32 };
    while start < text.len() {
        let rest = &text[start..];
        let (length, token) = scan(rest);
        let (text, span) = (&rest[..length], span(start, start + length));
        match token {
            Ok(kind) => tokens.extend(kind.map(|kind| Token { kind, text, span })),
            Err(cause) => {
                let error = Diagnostic::error(span, cause);
                let instead = HABITS
                    .iter()
                    .find(|(habit, _)| text.starts_with(habit))
                    .map(|&(_, instead)| instead);
                let instead = instead.or((text == "!").then_some("not"));
                errors.push(
                    instead
                        .iter()
                        .fold(error, |error, word| error.help(format!("QL writes `{word}`"))),
                );
                // Going on as if it were right keeps one slip from causing more errors.
                let kind = if text.starts_with(['"', '\'']) {
                    Some((Kind::String, "\"\""))
                } else {
                    instead.map(|word| (Kind::Fixed, word))
                };
                tokens.extend(kind.map(|(kind, text)| Token { kind, text, span }));
            }
        }
        start += length;
    }
    tokens.push(Token {
        kind: Kind::End,
        text: "",
        span: span(text.trim_end().len(), text.trim_end().len()),
    });
    tokens
}

/// Returns the length of what starts the text, and its kind unless it is a gap between tokens.
fn scan(text: &str) -> (usize, Result<Option<Kind>, String>) {
    let bytes = text.as_bytes();
    let run = |from: usize, test: fn(&u8) -> bool| {
        from + bytes[from..].iter().take_while(|byte| test(byte)).count()
    };
    let word = |from: usize| run(from, |&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let line = || text.find('\n').unwrap_or(text.len());
    let (length, kind) = match bytes {
        [byte, ..] if byte.is_ascii_whitespace() => {
            return (run(0, u8::is_ascii_whitespace), Ok(None));
        }
        [b'/', b'/', ..] => return (line(), Ok(None)),
        [b'/', b'*', ..] => {
            let end = text[2..].find("*/").map(|end| (end + 4, Ok(None)));
            return end
                .unwrap_or_else(|| (text.len(), Err("this comment is never closed".to_owned())));
        }
        [b'a'..=b'z', ..] => {
            let is_keyword = KEYWORDS.binary_search(&&text[..word(0)]).is_ok();
            (word(0), if is_keyword { Kind::Fixed } else { Kind::Lower })
        }
        [b'A'..=b'Z', ..] => (word(0), Kind::Upper),
        [b'@', b'a'..=b'z', ..] => (word(1), Kind::Entity),
        [b'0'..=b'9', ..] => {
            match (run(0, u8::is_ascii_digit), &bytes[run(0, u8::is_ascii_digit)..]) {
                (whole, [b'.', b'0'..=b'9', ..]) => {
                    (run(whole + 1, u8::is_ascii_digit), Kind::Float)
                }
                (whole, _) => (whole, Kind::Int),
            }
        }
        [b'"', ..] => match string_length(bytes) {
            Some(length) => (length, Kind::String),
            None => return (line(), Err("this string does not end on its line".to_owned())),
        },
        [b'\'', ..] => {
            return (
                text[1..line()].find('\'').map_or(1, |end| end + 2),
                Err("unexpected `'`".to_owned()),
            );
        }
        [b'=', b'=', ..] | [b'&', b'&', ..] | [b'<', b'>', ..] => {
            return (2, Err(format!("unexpected `{}`", &text[..2])));
        }
        [b'<' | b'>' | b'!', b'=', ..] | [b'.', b'.', ..] | [b':', b':', ..] => (2, Kind::Fixed),
        [byte, ..] if b"<>=_-,;/.()[]{}*%+|?".contains(byte) => (1, Kind::Fixed),
        _ => {
            let first = text.chars().next().unwrap_or_default();
            return (
                first.len_utf8(),
                if first.is_whitespace() { Ok(None) } else { Err(format!("unexpected `{first}`")) },
            );
        }
    };
    (length, Ok(Some(kind)))
}

fn string_length(bytes: &[u8]) -> Option<usize> {
    let mut position = 1;
    loop {
        position += match &bytes[position..] {
            [b'"', ..] => return Some(position + 1),
            [] | [b'\n', ..] | [b'\\'] | [b'\\', b'\n', ..] => return None,
            [b'\\', ..] => 2,
            _ => 1,
        };
    }
}

/// Returns the value of a string token, or the character of an escape that QL does not have.
pub(super) fn unescape(token: &str) -> Result<String, char> {
    let (mut value, mut rest) = (String::new(), token[1..token.len() - 1].chars());
    while let Some(c) = rest.next() {
        value.push(match if c == '\\' { rest.next() } else { None } {
            None => c,
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some(quoted @ ('"' | '\\')) => quoted,
            Some(other) => return Err(other),
        });
    }
    Ok(value)
}

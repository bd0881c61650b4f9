//! Splits one file into tokens.

use std::rc::Rc;

use quarry_ir::{FileId, Span};
use rustc_hash::FxHashMap;

pub(super) const DIRECTIVES: [&str; 19] = [
    ".analyze",
    ".comp",
    ".decl",
    ".functor",
    ".import",
    ".include",
    ".init",
    ".input",
    ".lattice",
    ".limitsize",
    ".number_type",
    ".once",
    ".output",
    ".override",
    ".plan",
    ".pragma",
    ".printsize",
    ".symbol_type",
    ".type",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Number,
    /// The text is the string's value.
    String,
    Directive,
    Punctuation,
    /// The text says what is wrong. It is an error only if the preprocessor keeps the token.
    Invalid,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) text: Rc<str>,
    pub(super) span: Span,
    pub(super) after_space: bool,
    pub(super) starts_line: bool,
}

impl Token {
    /// Tells whether this is the given word, directive or punctuation.
    #[inline]
    pub(super) fn is(&self, text: &str) -> bool {
        self.kind != Kind::String && &*self.text == text
    }
}

fn is_word_part(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '?'
}

fn word_length(text: &str) -> usize {
    text.find(|c| !is_word_part(c)).unwrap_or(text.len())
}

/// Returns the tokens of a file whose lines end in `\n`.
pub(super) fn lex(text: &str, file: FileId) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len().min(1 << 22) / 2);
    let mut spellings = FxHashMap::<&str, Rc<str>>::default();
    let (mut start, mut after_space, mut starts_line) = (0, true, true);
    while start < text.len() {
        let rest = &text[start..];
        if let Some(length) = space_length(rest) {
            starts_line |= rest.starts_with('\n');
            after_space = true;
            start += length;
            continue;
        }
        let (kind, length, value) = token(rest, text[..start].ends_with(is_word_part));
        let span = Span { file, start: start as u32, end: (start + length) as u32 };
        let spelt = || spellings.entry(&rest[..length]).or_insert_with_key(|&s| s.into()).clone();
        let text = value.map_or_else(spelt, Rc::from);
        tokens.push(Token { kind, text, span, after_space, starts_line });
        (start, after_space, starts_line) = (start + length, false, false);
    }
    tokens
}

fn space_length(rest: &str) -> Option<usize> {
    if rest.starts_with("//") {
        Some(rest.find('\n').unwrap_or(rest.len()))
    } else if let Some(comment) = rest.strip_prefix("/*") {
        comment.find("*/").map(|length| length + 4)
    } else if rest.starts_with("\\\n") {
        Some(2)
    } else {
        rest.chars().next().filter(|c| c.is_whitespace()).map(char::len_utf8)
    }
}

/// Returns the first token's kind, its length, and its text if that is not its spelling.
fn token(rest: &str, after_word: bool) -> (Kind, usize, Option<String>) {
    let first = rest.chars().next().unwrap_or_default();
    let directive = || {
        // `graph.input` and `a(1).type(2).` hold names, not directives.
        let (word, after) = rest.split_at(1 + word_length(&rest[1..]));
        (!after_word && DIRECTIVES.contains(&word) && !after.starts_with('(')).then_some(word.len())
    };
    match first {
        '"' => string(rest),
        '0'..='9' => (Kind::Number, number_length(rest), None),
        '.' => directive().map_or((Kind::Punctuation, 1, None), |n| (Kind::Directive, n, None)),
        _ if is_word_part(first) => (Kind::Word, word_length(rest), None),
        _ if rest.starts_with("/*") => {
            (Kind::Invalid, rest.len(), Some("this comment is never closed".to_owned()))
        }
        _ if [":-", "<:", "<=", ">=", "!="].iter().any(|pair| rest.starts_with(pair)) => {
            (Kind::Punctuation, 2, None)
        }
        _ if "()[]{},;:=<>!+-*/%^|$@#'".contains(first) => (Kind::Punctuation, 1, None),
        _ => (Kind::Invalid, first.len_utf8(), Some(format!("unexpected character {first:?}"))),
    }
}

fn number_length(rest: &str) -> usize {
    let mut length = word_length(rest);
    let continues = |length: usize, marks: &[char]| {
        let after = rest[length..].strip_prefix(marks)?;
        after.starts_with(|c: char| c.is_ascii_digit()).then(|| 1 + word_length(after))
    };
    length += continues(length, &['.']).unwrap_or(0);
    if rest[..length].ends_with(['e', 'E']) && !rest.starts_with("0x") {
        length += continues(length, &['+', '-']).unwrap_or(0);
    }
    length
}

fn string(rest: &str) -> (Kind, usize, Option<String>) {
    let mut value = String::new();
    let mut chars = rest.char_indices().skip(1);
    while let Some((offset, c)) = chars.next().filter(|&(_, c)| c != '\n') {
        match c {
            '"' => return (Kind::String, offset + 1, Some(value)),
            '\\' => match chars.next().map_or('\n', |(_, c)| c) {
                '\n' => {}
                'a' => value.push('\x07'),
                'b' => value.push('\x08'),
                'f' => value.push('\x0C'),
                'n' => value.push('\n'),
                'r' => value.push('\r'),
                't' => value.push('\t'),
                'v' => value.push('\x0B'),
                quoted @ ('"' | '\'' | '\\') => value.push(quoted),
                // Kept, so that `"\."` means what a regular expression's author expects.
                other => value.extend(['\\', other]),
            },
            _ => value.push(c),
        }
    }
    let length = rest.find('\n').unwrap_or(rest.len());
    (Kind::Invalid, length, Some("this string is not closed on its line".to_owned()))
}

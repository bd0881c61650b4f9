//! The text of a source file, for excerpts and for what its comments say.

use std::ops::Range;

use quarry_extract::Span;

pub(crate) struct SourceText {
    pub(crate) text: String,
    line_starts: Vec<usize>,
}

/// Source code, split far enough to tell code from comments and literals.
pub(crate) struct Lexed {
    /// The text with every byte of a comment made a space, and of a literal a `"`.
    pub(crate) code: Vec<u8>,
    pub(crate) comments: Vec<Range<usize>>,
}

impl SourceText {
    pub(crate) fn new(text: String) -> Self {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset + 1);
        Self { line_starts: std::iter::once(0).chain(after_breaks).collect(), text }
    }

    /// Returns a line, counting from 1, without its end.
    pub(crate) fn line(&self, number: u32) -> Option<&str> {
        let start = *self.line_starts.get((number as usize).checked_sub(1)?)?;
        let end = self.line_starts.get(number as usize).map_or(self.text.len(), |next| next - 1);
        (start < self.text.len()).then(|| &self.text[start..end])
    }

    /// Returns the number of the line that holds a byte.
    pub(crate) fn line_of(&self, offset: usize) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset) as u32
    }

    /// Returns the offset of a line's first byte.
    pub(crate) fn line_start(&self, number: u32) -> usize {
        let index = (number as usize).saturating_sub(1);
        self.line_starts.get(index).copied().unwrap_or(self.text.len())
    }

    /// Returns the bytes of one line that a span covers, counted from the line's start.
    pub(crate) fn covered(&self, span: Span, number: u32) -> Range<usize> {
        let line = self.line(number).unwrap_or_default();
        let after = |units: u32| {
            let mut passed = 0;
            let found = line.char_indices().find(|(_, c)| {
                passed += c.len_utf16();
                passed > units as usize
            });
            found.map_or(line.len(), |(offset, _)| offset)
        };
        let indent = line.len() - line.trim_start().len();
        let start = if number == span.start_line { after(span.start_column - 1) } else { indent };
        let end = if number == span.end_line { after(span.end_column) } else { line.len() };
        start..end.max(start)
    }

    pub(crate) fn lex(&self) -> Lexed {
        let text = self.text.as_bytes();
        let (mut code, mut comments, mut at) = (text.to_vec(), Vec::new(), 0);
        while at < text.len() {
            let end = match &text[at..] {
                [b'/', b'/', ..] => find(text, at, b"\n"),
                [b'/', b'*', ..] => (find(text, at + 2, b"*/") + 2).min(text.len()),
                [b'"', b'"', b'"', ..] => literal_end(text, at, 3),
                [b'"' | b'\'', ..] => literal_end(text, at, 1),
                _ => {
                    at += 1;
                    continue;
                }
            };
            let is_comment = text[at] == b'/';
            comments.extend(is_comment.then_some(at..end));
            code[at..end].fill(if is_comment { b' ' } else { b'"' });
            at = end;
        }
        Lexed { code, comments }
    }

    /// Returns a comment's text without its delimiters.
    pub(crate) fn comment_body(&self, comment: &Range<usize>) -> &str {
        let body = self.text[comment.clone()].trim_start_matches(['/', '*']);
        body.strip_suffix("*/").unwrap_or(body).trim()
    }
}

fn find(text: &[u8], from: usize, needle: &[u8]) -> usize {
    let found = text[from..].windows(needle.len()).position(|window| window == needle);
    found.map_or(text.len(), |offset| from + offset)
}

/// An unclosed literal ends with its line, unless it is a text block. A lone `'` opens none:
/// in Datalog it marks a relation's name.
fn literal_end(text: &[u8], start: usize, quotes: usize) -> usize {
    let (quote, mut at) = (&text[start..start + quotes], start + quotes);
    while at < text.len() {
        match text[at] {
            b'\\' => at += 2,
            b'\n' if quote == b"'" => return start + 1,
            b'\n' if quotes == 1 => return at,
            _ if text[at..].starts_with(quote) => return at + quotes,
            _ => at += 1,
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn literals_hide_comments_and_comments_hide_literals() {
        let source = "a(\"// \\\" no\", '\"'); // it's\n\"\"\"\n/* no */\"\"\" /* é */ /*/";
        let source = SourceText::new(source.to_owned());
        let bodies: Vec<_> = source.lex().comments.iter().map(|c| source.comment_body(c)).collect();
        assert_eq!(bodies, ["it's", "é", ""]);
    }

    #[test]
    fn columns_count_utf16_units() {
        let source = SourceText::new("é😀xy\n".to_owned());
        let span = Span { start_line: 1, start_column: 4, end_line: 1, end_column: 4 };
        assert_eq!(&source.text[source.covered(span, 1)], "x");
        assert_eq!(source.line(2), None);
    }
}

//! Translates `\uXXXX` before parsing, as a compiler does: an escape can end a comment.

/// Text with its Unicode escapes translated, and the way back to the original offsets.
pub(super) struct Translated {
    pub(super) text: String,
    /// Absent if it equals `text`.
    original: Option<String>,
    /// The offset after each escape, in `text` and in the original.
    shifts: Vec<(usize, usize)>,
}

impl Translated {
    pub(super) fn new(original: String) -> Self {
        let (mut text, mut shifts, mut copied, mut from) = (String::new(), Vec::new(), 0, 0);
        while let Some(found) = original[from..].find('\\') {
            let start = from + found;
            if let Some((c, length)) = character(&original[start..]) {
                text.push_str(&original[copied..start]);
                text.push(if c == '\r' { '\n' } else { c });
                (copied, from) = (start + length, start + length);
                shifts.push((text.len(), copied));
            } else {
                // The second of two backslashes starts no escape.
                from = start + if original[start..].starts_with(r"\\") { 2 } else { 1 };
            }
        }
        if shifts.is_empty() {
            return Self { text: original, original: None, shifts };
        }
        text.push_str(&original[copied..]);
        Self { text, original: Some(original), shifts }
    }

    pub(super) fn original(&self) -> &str {
        self.original.as_ref().unwrap_or(&self.text)
    }

    pub(super) fn original_offset(&self, offset: usize) -> usize {
        let passed = self.shifts.partition_point(|&(end, _)| end <= offset);
        self.shifts[..passed].last().map_or(offset, |&(end, original)| offset - end + original)
    }
}

/// NUL and lone surrogates stay as escapes, which the grammar accepts in literals.
fn character(text: &str) -> Option<(char, usize)> {
    let (first, length) = unit(text)?;
    if let Some(c) = char::from_u32(first.into()) {
        return (c != '\0').then_some((c, length));
    }
    let (second, more) = unit(&text[length..])?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, length + more))
}

/// Reads the escape that `text` starts with, giving its UTF-16 unit and its length.
pub(super) fn unit(text: &str) -> Option<(u16, usize)> {
    let rest = text.strip_prefix(r"\u")?.trim_start_matches('u');
    let digits = rest.get(..4).filter(|digits| digits.bytes().all(|b| b.is_ascii_hexdigit()))?;
    Some((u16::from_str_radix(digits, 16).ok()?, text.len() - rest.len() + 4))
}

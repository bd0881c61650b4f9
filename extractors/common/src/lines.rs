//! From byte offsets to lines and columns.

use std::ops::Range;

/// A stretch of text. Lines and columns count from 1, columns in UTF-16 units; the end is inclusive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The line of the first character.
    pub start_line: u32,
    /// The column of the first character.
    pub start_column: u32,
    /// The line of the last character.
    pub end_line: u32,
    /// The column of the last character's last unit.
    pub end_column: u32,
}

/// Finds the line and column of any offset in logarithmic time, however long the lines are.
#[derive(Clone, Debug)]
pub struct LineMap {
    line_starts: Vec<u32>,
    /// The offset after each non-ASCII character, and the bytes less the units up to there.
    surplus: Vec<(u32, u32)>,
}

impl LineMap {
    /// Indexes decoded text, in which every line ends with `\n`.
    pub fn new(text: &str) -> Self {
        let mut line_starts = vec![0];
        line_starts.extend(text.match_indices('\n').map(|(offset, _)| offset as u32 + 1));
        let (mut surplus, mut total) = (Vec::new(), 0);
        if !text.is_ascii() {
            for (offset, c) in text.char_indices().filter(|(_, c)| !c.is_ascii()) {
                total += (c.len_utf8() - c.len_utf16()) as u32;
                surplus.push(((offset + c.len_utf8()) as u32, total));
            }
        }
        Self { line_starts, surplus }
    }

    /// The number of lines, counting the empty one after a final `\n`.
    pub fn line_count(&self) -> usize {
        self.line_starts.len()
    }

    /// Returns the line and column of the character that starts at a byte offset.
    pub fn position(&self, offset: usize) -> (u32, u32) {
        let line = self.line(offset);
        (line, self.units_into(line, offset) + 1)
    }

    /// Returns the span of a range of bytes. An empty range counts as one column.
    pub fn span(&self, range: Range<usize>) -> Span {
        let (start_line, start_column) = self.position(range.start);
        if range.is_empty() {
            return Span {
                start_line,
                start_column,
                end_line: start_line,
                end_column: start_column,
            };
        }
        let next_line = self.line_starts.get(start_line as usize);
        let same_line = next_line.is_none_or(|&start| range.end <= start as usize);
        let end_line = if same_line { start_line } else { self.line(range.end - 1) };
        Span {
            start_line,
            start_column,
            end_line,
            end_column: self.units_into(end_line, range.end),
        }
    }

    fn line(&self, offset: usize) -> u32 {
        self.line_starts.partition_point(|&start| start as usize <= offset) as u32
    }

    fn units_into(&self, line: u32, offset: usize) -> u32 {
        let units = |offset: u32| {
            let passed = self.surplus.partition_point(|&(end, _)| end <= offset);
            offset - passed.checked_sub(1).map_or(0, |last| self.surplus[last].1)
        };
        units(offset as u32) - units(self.line_starts[line as usize - 1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_utf16_units() {
        let text = "é\né😀x\ny";
        let (map, x) = (LineMap::new(text), text.find('x').unwrap());
        assert_eq!(map.position(x), (2, 4));
        let span = |range| {
            let Span { start_line, start_column, end_line, end_column } = map.span(range);
            [start_line, start_column, end_line, end_column]
        };
        assert_eq!(span(x - 4..x), [2, 2, 2, 3]);
        assert_eq!(span(0..text.len()), [1, 1, 3, 1]);
        assert_eq!(span(x..x), [2, 4, 2, 4]);
    }
}

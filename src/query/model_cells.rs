//! Splits a model file into cells, as people and spreadsheets write them.

use std::ops::Range;

pub(super) struct Cell {
    pub(super) text: String,
    /// Where the cell is in the file, up to its separator.
    pub(super) bytes: Range<usize>,
}

/// Splits a file into rows of at least one cell, without comments and blank rows.
pub(super) fn records(text: &str) -> Vec<Vec<Cell>> {
    // A row starts with a name, so whatever follows the first name is the separator.
    let rows = text.lines().map(|line| line.trim_start_matches(['"', ' ']));
    let mut rows = rows.filter(|line| line.starts_with(char::is_alphabetic));
    let separator =
        rows.find_map(|line| line.bytes().find(|byte| b",;\t".contains(byte))).unwrap_or(b',');
    let (mut records, mut at) = (Vec::new(), 0);
    while at < text.len() {
        let line = text[at..].split('\n').next().unwrap_or_default();
        if line.trim_start().starts_with('#') || line.starts_with("sep=") {
            at += line.len() + 1;
            continue;
        }
        let mut record = Vec::new();
        loop {
            let cell = cell(text, at, char::from(separator));
            let ender = text.as_bytes().get(cell.bytes.end);
            at = cell.bytes.end + 1;
            record.push(cell);
            if ender != Some(&separator) {
                break;
            }
        }
        if !record[0].text.starts_with('#') && record.iter().any(|cell| !cell.text.is_empty()) {
            records.push(record);
        }
    }
    records
}

/// Reads one cell. The `csv` crate gives no cell's position and allows no space before a quote.
fn cell(text: &str, start: usize, separator: char) -> Cell {
    let start = text.len() - text[start..].trim_start_matches(' ').len();
    let until_end = |from: usize| {
        text[from..].find([separator, '\n']).map_or(text.len(), |offset| from + offset)
    };
    if text[start..].starts_with('"') {
        let mut quotes =
            text[start + 1..].match_indices('"').map(|(offset, _)| start + 1 + offset).peekable();
        while let Some(quote) = quotes.next() {
            if quotes.next_if_eq(&(quote + 1)).is_some() {
                continue;
            }
            let end = until_end(quote);
            if text[quote + 1..end].trim().is_empty() {
                return Cell {
                    text: text[start + 1..quote].replace("\"\"", "\""),
                    bytes: start..end,
                };
            }
            break;
        }
    }
    let end = until_end(start);
    Cell { text: text[start..end].trim().to_owned(), bytes: start..end }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cells(text: &str) -> Vec<Vec<String>> {
        records(text)
            .into_iter()
            .map(|record| record.into_iter().map(|cell| cell.text).collect())
            .collect()
    }

    #[test]
    fn rows_are_read_as_people_and_spreadsheets_write_them() {
        let expected = [["p", "a,b;c", " \"x\"", ""]];
        assert_eq!(cells("# it's \"open\n\np, \"a,b;c\" ,\" \"\"x\"\"\","), expected);
        assert_eq!(cells("sep=;\n\"# a, b\";;\n;;;\np;\"a,b;c\";\" \"\"x\"\"\";\n"), expected);
        assert_eq!(cells("p\ta,b;c\t\" \"\"x\"\"\"\t\n"), expected);
    }

    #[test]
    fn any_text_splits_into_cells_that_lie_within_it() {
        let mut random = fastrand::Rng::with_seed(9);
        for _ in 0..20_000 {
            let piece = || random.choice(["p", ",", ";", "\"", "\n", " ", "#", "é", "\t"]).unwrap();
            let text: String = std::iter::repeat_with(piece).take(12).collect();
            for cell in records(&text).iter().flatten() {
                assert!(text.get(cell.bytes.clone()).is_some(), "{text:?}");
            }
        }
    }
}

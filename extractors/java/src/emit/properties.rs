//! `.properties` files, read as `java.util.Properties.load` reads them.

use quarry_extract::{Facts, LineMap};

const BLANK: [char; 3] = [' ', '\t', '\u{C}'];

pub(crate) fn emit_properties(path: &str, text: &str, facts: &mut Facts<'_>) {
    let (file, lines) = (facts.file(path), LineMap::new(text));
    facts.locate(file, file, lines.span(0..0));
    let (mut entry, mut start, mut offset) = (String::new(), None, 0);
    // The empty line at the end closes an entry that ends in a backslash.
    for line in text.split('\n').chain([""]) {
        let end = (offset + line.len()).min(text.len());
        offset += line.len() + 1;
        let line = line.trim_start_matches(BLANK);
        if start.is_none() && (line.is_empty() || line.starts_with(['#', '!'])) {
            continue;
        }
        let first = *start.get_or_insert(end - line.len());
        entry.push_str(line);
        if (line.len() - line.trim_end_matches('\\').len()) % 2 == 1 {
            entry.pop();
            continue;
        }
        let (key, value) = split(&entry);
        let row = [
            facts.entity("@property"),
            facts.string(&unescape(key)),
            facts.string(&unescape(value)),
        ];
        facts.row("properties", &row);
        facts.locate(row[0], file, lines.span(first..end));
        (entry, start) = (String::new(), None);
    }
}

fn split(entry: &str) -> (&str, &str) {
    let mut is_escaped = false;
    let ends_key = |c: char| {
        let ends = !is_escaped && (c == '=' || c == ':' || BLANK.contains(&c));
        is_escaped = !is_escaped && c == '\\';
        ends
    };
    let (key, rest) = entry.split_at(entry.find(ends_key).unwrap_or(entry.len()));
    let rest = rest.trim_start_matches(BLANK);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(BLANK))
}

fn unescape(text: &str) -> String {
    let (mut units, mut chars) = (Vec::new(), text.chars());
    while let Some(c) = chars.next() {
        let escaped = if c == '\\' { chars.next() } else { None };
        let code = chars.as_str().get(..4).and_then(|digits| u16::from_str_radix(digits, 16).ok());
        let c = match (escaped, code) {
            (Some('u'), Some(unit)) => {
                units.push(unit);
                chars.nth(3);
                continue;
            }
            (Some('t'), _) => '\t',
            (Some('n'), _) => '\n',
            (Some('r'), _) => '\r',
            (Some('f'), _) => '\u{C}',
            _ => escaped.unwrap_or(c),
        };
        units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
    }
    String::from_utf16_lossy(&units)
}

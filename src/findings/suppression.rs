//! `// quarry: ignore RULE -- reason` and `@SuppressWarnings("quarry:RULE")`.

use std::ops::Range;

use quarry_ir::closest;

use super::Finding;
use crate::code::SourceText;
use crate::console;
use crate::rules::Rule;

struct Suppression<'a> {
    rules: Vec<&'a str>,
    reason: &'a str,
    /// A finding is suppressed if it starts in these bytes.
    covers: Range<usize>,
}

/// Marks the findings of one file that its text suppresses.
pub(super) fn apply(findings: &mut [Finding], source: &SourceText, rules: &[Rule]) {
    if !source.text.contains("quarry:") {
        return;
    }
    let lexed = source.lex();
    let mut suppressions = annotations(source, &lexed.code);
    let is_datalog = |one: &Finding| quarry_datalog_extractor::is_input(&one.location.path);
    let end_of = if findings.first().is_some_and(is_datalog) { clause_end } else { statement_end };
    let comments = lexed.comments.iter();
    suppressions.extend(comments.filter_map(|at| comment(source, &lexed.code, at, end_of)));
    for finding in findings {
        let (rule, span) = (&rules[finding.rule], finding.location.span);
        let offset =
            source.line_start(span.start_line) + source.covered(span, span.start_line).start;
        let here = suppressions.iter().filter(|suppression| suppression.covers.contains(&offset));
        let applies = |one: &&Suppression| one.rules.iter().any(|name| rule.is_called(name));
        finding.suppression = here.clone().find(applies).map(|one| one.reason.to_owned());
        if finding.suppression.is_none() {
            let is_slip = |name: &&&str| {
                !rules.iter().any(|rule| rule.is_called(name))
                    && closest(name, [&*rule.id]).is_some()
            };
            if let Some(name) = here.flat_map(|one| &one.rules).find(is_slip) {
                let (place, id) = (&finding.location, &rule.id);
                console::warning(format_args!(
                    "{place}: `{name}` is suppressed; did you mean `{id}`?"
                ));
            }
        }
    }
}

/// A comment covers its line. On a line of its own, it covers the statement or heading that follows.
fn comment<'a>(
    source: &'a SourceText,
    code: &[u8],
    at: &Range<usize>,
    statement_end: fn(&[u8], usize) -> usize,
) -> Option<Suppression<'a>> {
    let request =
        source.comment_body(at).strip_prefix("quarry:")?.trim_start().strip_prefix("ignore")?;
    let (names, reason) = request.split_once("--").unwrap_or((request, ""));
    let start = source.line_start(source.line_of(at.start));
    let line_end = |offset| source.line_start(source.line_of(offset) + 1);
    let mut end = line_end(at.end - 1);
    if code[start..end].trim_ascii().is_empty() {
        let next = code.len() - code[end..].trim_ascii_start().len();
        let is_directive = matches!(code.get(next), Some(b'#' | b'.'));
        end = line_end(if is_directive { next } else { statement_end(code, next) });
    }
    let rules = names.split([',', ' ', '\t']).filter(|name| !name.is_empty()).collect();
    Some(Suppression { rules, reason: reason.trim(), covers: start..end })
}

/// An annotation covers the declaration that it stands on.
fn annotations<'a>(source: &'a SourceText, code: &[u8]) -> Vec<Suppression<'a>> {
    let annotation = |(start, name): (usize, &str)| {
        let before = code[..start].strip_suffix(b"java.lang.").unwrap_or(&code[..start]);
        let before = before.trim_ascii_end().strip_suffix(b"@")?;
        let open = code.len() - code[start + name.len()..].trim_ascii_start().len();
        let close = (code.get(open) == Some(&b'(')).then(|| closing(code, open))?;
        let strings = source.text[open..close].split('"').skip(1).step_by(2);
        let rules =
            strings.filter_map(|text| text.strip_prefix("quarry:")).map(str::trim).collect();
        let end = declaration_end(code, close + 1, is_in_parentheses(before));
        Some(Suppression { rules, reason: "", covers: before.len()..end })
    };
    source.text.match_indices("SuppressWarnings").filter_map(annotation).collect()
}

/// Returns the offset of the bracket that closes the one at `open`.
fn closing(code: &[u8], open: usize) -> usize {
    let mut depth = 0;
    let found = code[open..].iter().position(|byte| {
        depth += i32::from(b"([{".contains(byte)) - i32::from(b")]}".contains(byte));
        depth == 0
    });
    found.map_or(code.len(), |offset| open + offset)
}

fn is_in_parentheses(before: &[u8]) -> bool {
    let mut depth = 0;
    let opener = before.iter().rfind(|byte| {
        depth += i32::from(b")]}".contains(byte)) - i32::from(b"([{".contains(byte));
        depth < 0
    });
    opener == Some(&b'(')
}

/// A statement with a body ends with its heading.
fn statement_end(code: &[u8], mut at: usize) -> usize {
    while code.get(at).is_some_and(|byte| !b";{})".contains(byte)) {
        at = if code[at] == b'(' { closing(code, at) } else { at } + 1;
    }
    at.min(code.len())
}

/// A Datalog clause ends at a full stop that is outside brackets, and not in a name or a number.
fn clause_end(code: &[u8], mut at: usize) -> usize {
    while let [byte, next, ..] = code[at.min(code.len())..] {
        match byte {
            b'.' if next.is_ascii_whitespace() => break,
            b'(' | b'[' => at = closing(code, at) + 1,
            _ => at += 1,
        }
    }
    at.min(code.len())
}

fn declaration_end(code: &[u8], mut at: usize, is_parameter: bool) -> usize {
    let (mut has_initialiser, mut angles) = (false, 0);
    while let Some(byte) = code.get(at) {
        match byte {
            b'{' if !has_initialiser => return closing(code, at),
            b'(' | b'[' | b'{' => at = closing(code, at),
            b'=' => has_initialiser = true,
            b'<' => angles += 1,
            b'>' => angles -= 1,
            b',' if is_parameter && angles == 0 => break,
            b';' | b')' | b'}' => break,
            _ => {}
        }
        at += 1;
    }
    at
}

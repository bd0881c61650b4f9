//! Quarry's own JSON report, and the way that all JSON is written.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::Report;
use crate::code::Location;
use crate::findings::{Finding, Note};
use crate::rules::{Rule, name_of};

pub(super) fn report(report: &Report) -> Value {
    let diagnostics = report.code.diagnostics.iter().map(|diagnostic| {
        json!({
            "path": diagnostic.path,
            "line": diagnostic.line,
            "problem": diagnostic.problem.name(),
            "skipped": diagnostic.problem.skips_file(),
            "message": diagnostic.message,
        })
    });
    let findings = report.findings.active().map(|found| finding(found, report.rule(found)));
    json!({
        "version": env!("CARGO_PKG_VERSION"),
        "files": report.code.scanned_files(),
        "findings": Value::from_iter(findings),
        "diagnostics": Value::from_iter(diagnostics),
        "rules": Value::from_iter(report.rules.iter().map(rule)),
    })
}

fn finding(finding: &Finding, rule: &Rule) -> Value {
    let notes = |notes: &Vec<Note>| {
        let note =
            |note: &Note| json!({ "label": note.text, "location": location(&note.location) });
        Value::from_iter(notes.iter().map(note))
    };
    json!({
        "rule": rule.id,
        "severity": rule.severity.name(),
        "message": finding.plain_message(),
        "location": location(&finding.location),
        "related": notes(&finding.related),
        "flows": Value::from_iter(finding.flows.iter().map(notes)),
        "properties": finding.properties,
        "fingerprint": finding.fingerprint.line_hash(),
    })
}

pub(crate) fn rule(rule: &Rule) -> Value {
    json!({
        "id": rule.id,
        "name": rule.name,
        "description": rule.description,
        "severity": rule.severity.name(),
        "precision": rule.precision,
        "suite": name_of(&rule.suite),
        "tags": rule.tags,
    })
}

pub(crate) fn location(Location { path, span }: &Location) -> Value {
    json!({
        "path": path,
        "start_line": span.start_line,
        "start_column": span.start_column,
        "end_line": span.end_line,
        "end_column": span.end_column,
    })
}

pub(crate) fn write(value: &Value, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(to_text(value).as_bytes())
}

/// JSON allows some control codes raw, but a terminal would obey them.
pub(super) fn to_text(value: &Value) -> String {
    let is_control =
        |c| matches!(c, '\u{7F}'..='\u{9F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let mut text = format!("{value:#}\n");
    while let Some(control) = text.chars().find(|&c| is_control(c)) {
        text = text.replace(control, &format!("\\u{:04x}", u32::from(control)));
    }
    text
}

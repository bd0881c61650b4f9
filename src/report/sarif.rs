//! SARIF 2.1.0, with the fields that GitHub code scanning shows.

use std::collections::BTreeSet;
use std::io::{self, Write};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use quarry_extract::{Diagnostic, Problem};
use serde_json::{Value, json};

use super::{Report, json};
use crate::code::Location;
use crate::console;
use crate::findings::{Finding, Note, Phrase};
use crate::rules::{Help, Rule, Severity, name_of};

pub(crate) const LINE_HASH: &str = "primaryLocationLineHash";
pub(crate) const CONTEXT_HASH: &str = "contextHash/v1";

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const BASE: &str = "%SRCROOT%";
const GITHUB_MAX_RESULTS: usize = 25_000;
const GITHUB_MAX_GZIPPED: usize = 10_000_000;

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let text = json::to_text(&log(report));
    if let Some(excess) = excess(report.findings.list.len(), text.as_bytes())? {
        console::warning(format_args!(
            "GitHub will refuse this report: {excess}; scan fewer paths or rules, or use --baseline"
        ));
    }
    out.write_all(text.as_bytes())
}

fn excess(results: usize, bytes: &[u8]) -> io::Result<Option<&'static str>> {
    if results > GITHUB_MAX_RESULTS {
        return Ok(Some("it has more than 25,000 results"));
    }
    if bytes.len() <= GITHUB_MAX_GZIPPED {
        return Ok(None);
    }
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    gzip.write_all(bytes)?;
    Ok((gzip.finish()?.len() > GITHUB_MAX_GZIPPED).then_some("it is over 10 MB gzipped"))
}

fn log(report: &Report) -> Value {
    let (diagnostics, prefix) = (&report.code.diagnostics, &report.code.prefix);
    let problems: BTreeSet<_> = diagnostics.iter().map(|one| one.problem).collect();
    let rules = report.rules.iter().zip(&report.help).map(|(one, help)| rule(one, help));
    let notifications = diagnostics.iter().map(|diagnostic| notification(diagnostic, prefix));
    json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "Quarry",
                "version": env!("CARGO_PKG_VERSION"),
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": Value::from_iter(rules),
                "notifications": Value::from_iter(problems.into_iter().map(descriptor)),
            }},
            "invocations": [{
                "executionSuccessful": true,
                "toolExecutionNotifications": Value::from_iter(notifications),
            }],
            "originalUriBaseIds": {
                BASE: { "description": { "text": "The repository's root, or else the scanned folder." } },
            },
            "columnKind": "utf16CodeUnits",
            "results": Value::from_iter(report.findings.list.iter().map(|one| result(report, one))),
        }],
    })
}

fn rule(rule: &Rule, help: &Help) -> Value {
    let severity =
        if rule.severity == Severity::Note { "recommendation" } else { rule.severity.name() };
    let mut properties =
        json!({ "tags": rule.tags, "kind": name_of(&rule.kind), "problem.severity": severity });
    for (key, value) in
        [("precision", &rule.precision), ("security-severity", &rule.security_severity)]
    {
        if let Some(value) = value {
            properties[key] = json!(value);
        }
    }
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    json!({
        "id": rule.id,
        "name": rule.id.split(|c: char| !c.is_alphanumeric()).map(capitalised).collect::<String>(),
        "shortDescription": { "text": rule.name },
        "fullDescription": { "text": rule.description },
        "help": { "text": help.plain_text(), "markdown": help.markdown },
        "defaultConfiguration": { "level": rule.severity.name() },
        "properties": properties,
    })
}

fn result(report: &Report, finding: &Finding) -> Value {
    let (rule, prefix) = (report.rule(finding), &report.code.prefix);
    let labelled = |note: &Note| {
        let message =
            if note.text.is_empty() { note.location.to_string() } else { note.text.clone() };
        json!({ "physicalLocation": physical(&note.location, prefix), "message": { "text": escape(&message) } })
    };
    let mut result = json!({
        "ruleId": rule.id,
        "ruleIndex": finding.rule,
        "level": rule.severity.name(),
        "message": { "text": message(finding) },
        "locations": [{ "physicalLocation": physical(&finding.location, prefix) }],
        "partialFingerprints": {
            LINE_HASH: finding.fingerprint.line_hash(),
            CONTEXT_HASH: finding.fingerprint.context_hash(),
        },
    });
    if !finding.related.is_empty() {
        result["relatedLocations"] =
            Value::from_iter(finding.related.iter().zip(1..).map(|(note, id)| {
                let mut location = labelled(note);
                location["id"] = json!(id);
                location
            }));
    }
    if !finding.flows.is_empty() {
        result["codeFlows"] = Value::from_iter(finding.flows.iter().map(|flow| {
            let steps = flow.iter().map(|step| json!({ "location": labelled(step) }));
            json!({ "threadFlows": [{ "locations": Value::from_iter(steps) }] })
        }));
    }
    if let Some(reason) = &finding.suppression {
        result["suppressions"] = json!([{ "kind": "inSource" }]);
        if !reason.is_empty() {
            result["suppressions"][0]["justification"] = json!(reason);
        }
    }
    if report.has_baseline {
        result["baselineState"] = json!("new");
    }
    if !finding.properties.is_empty() {
        result["properties"] = json!(finding.properties);
        // The schema keeps this one name for a list.
        if let Some(tag) = finding.properties.get("tags") {
            result["properties"]["tags"] = json!([tag]);
        }
    }
    result
}

fn message(finding: &Finding) -> String {
    let phrase = |Phrase { text, link }: &Phrase| {
        let is_target = |note: &Note| Some(&note.location) == link.as_ref() && note.text == *text;
        match finding.related.iter().position(is_target) {
            Some(index) => format!("[{}]({})", escape(text), index + 1),
            None => escape(text),
        }
    };
    finding.message.iter().map(phrase).collect()
}

/// In a SARIF message, brackets make links and braces make placeholders.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\\' | '[' | ']' => escaped.push('\\'),
            '{' | '}' => escaped.push(c),
            _ => {}
        }
        escaped.push(c);
    }
    escaped
}

fn descriptor(problem: Problem) -> Value {
    let (short, full) = if problem.skips_file() {
        ("A file was skipped", "The file was not analysed, so the report says nothing about it.")
    } else {
        ("A file was not read in full", "The file was analysed, but findings in it may be missing.")
    };
    json!({
        "id": problem.name(),
        "shortDescription": { "text": short },
        "fullDescription": { "text": full },
        "help": { "text": "Mend the cause that the message names, or exclude the file in quarry.toml." },
    })
}

fn notification(diagnostic: &Diagnostic, prefix: &str) -> Value {
    let mut notification = json!({
        "descriptor": { "id": diagnostic.problem.name() },
        "level": "warning",
        "message": { "text": escape(&diagnostic.to_string()) },
    });
    // A jar or a header may lie outside the tree, where no relative URI reaches.
    if crate::code::is_inside(&diagnostic.path) {
        let mut place = json!({ "artifactLocation": artifact(&diagnostic.path, prefix) });
        if let Some(line) = diagnostic.line {
            place["region"] = json!({ "startLine": line.max(1) });
        }
        notification["locations"] = json!([{ "physicalLocation": place }]);
    }
    notification
}

fn physical(Location { path, span }: &Location, prefix: &str) -> Value {
    json!({
        "artifactLocation": artifact(path, prefix),
        "region": {
            "startLine": span.start_line,
            "startColumn": span.start_column,
            "endLine": span.end_line,
            "endColumn": span.end_column + 1,
        },
    })
}

fn artifact(path: &str, prefix: &str) -> Value {
    json!({ "uri": uri(prefix, path), "uriBaseId": BASE })
}

/// Returns the URI of a path under the scanned folder, which is `prefix` in its repository.
pub(crate) fn uri(prefix: &str, path: &str) -> String {
    const RESERVED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');
    utf8_percent_encode(&format!("{prefix}{path}"), RESERVED).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_size_limit_applies_after_compression() {
        let noise: Vec<u8> = {
            let mut random = fastrand::Rng::with_seed(1);
            std::iter::repeat_with(|| random.u8(..)).take(GITHUB_MAX_GZIPPED + 1).collect()
        };
        assert_eq!(excess(1, &noise).unwrap(), Some("it is over 10 MB gzipped"));
        assert_eq!(excess(GITHUB_MAX_RESULTS, &vec![b' '; noise.len()]).unwrap(), None);
    }
}

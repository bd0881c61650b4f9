//! Findings as a compiler would print them.

use std::io::{self, Write};

use clap::builder::styling::{AnsiColor, Style};
use quarry_ir::{excerpt, printable};

use super::Report;
use crate::code::Location;
use crate::findings::{Finding, Note};
use crate::library;
use crate::rules::Severity;

/// A longer path loses its middle here. The other formats have every step.
const MAX_STEPS: usize = 16;

pub(super) fn write(report: &Report, has_colour: bool, out: &mut dyn Write) -> io::Result<()> {
    let fixes: Vec<_> = report.help.iter().map(|help| help.fix()).collect();
    for finding in report.findings.active() {
        let rule = report.rule(finding);
        let colour = match rule.severity {
            Severity::Error => AnsiColor::Red,
            Severity::Warning => AnsiColor::Yellow,
            Severity::Note => AnsiColor::Cyan,
        };
        let styles = [Style::new().bold(), colour.on_default().bold()];
        let [bold, loud] = styles.map(|style| if has_colour { style } else { Style::new() });
        let [place, message, id] =
            [&finding.location.to_string(), &finding.plain_message(), &rule.id]
                .map(|text| printable(text));
        writeln!(
            out,
            "{bold}{place}:{bold:#} {loud}{}:{loud:#} {bold}{message}{bold:#} [{id}]",
            rule.severity
        )?;
        out.write_all(underlined(report, &finding.location).as_bytes())?;
        for remark in remarks(finding) {
            writeln!(out, "      {}", printable(&remark))?;
        }
        match &fixes[finding.rule] {
            Some(fix) => writeln!(out, "      = fix: {}", printable(fix))?,
            None if library::is_built_in(&rule.path) => {
                writeln!(out, "      = help: quarry rules {id}")?
            }
            None => {}
        }
        writeln!(out)?;
    }
    Ok(())
}

fn underlined(report: &Report, Location { path, span }: &Location) -> String {
    let source = &report.findings.texts[path];
    let Some(line) = source.line(span.start_line) else { return String::new() };
    let bytes = source.covered(*span, span.start_line);
    let characters = |end| line[..end].chars().count();
    excerpt(span.start_line as usize, line, characters(bytes.start)..characters(bytes.end))
}

fn remarks(finding: &Finding) -> Vec<String> {
    let mut lines = Vec::new();
    let starts_a_path =
        |note: &Note| finding.flows.first().is_some_and(|flow| flow[0].location == note.location);
    for Note { location, text } in finding.related.iter().filter(|note| !starts_a_path(note)) {
        lines.push(format!("= {text}: {location}"));
    }
    lines.extend(finding.properties.iter().map(|(key, value)| format!("= {key}: {value}")));
    if let Some(flow) = finding.flows.first() {
        lines.push("= path:".to_owned());
        let hidden = if flow.len() > MAX_STEPS + 1 {
            MAX_STEPS / 2..flow.len() - MAX_STEPS / 2
        } else {
            0..0
        };
        for (index, Note { location, text }) in flow.iter().enumerate() {
            if !hidden.contains(&index) {
                lines.push(format!("{:>4}. {location}  {text}", index + 1));
            } else if index == hidden.start {
                lines.push(format!("      … {} more steps", hidden.len()));
            }
        }
    }
    lines
}

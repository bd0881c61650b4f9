//! The formats of a scan's report. In each of them, text from the scanned code stays text.

pub(crate) mod csv;
mod html;
pub(crate) mod json;
pub(crate) mod sarif;
mod text;

use std::io::IsTerminal;
use std::path::Path;

use crate::code::Code;
use crate::console::count;
use crate::findings::{Finding, Findings};
use crate::output;
use crate::rules::{Help, Rule, Severity};

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Format {
    Text,
    Sarif,
    Json,
    Csv,
    Html,
}

/// All that a finished scan has to say.
pub(crate) struct Report<'a> {
    /// The rules that ran, which findings refer to by position.
    pub(crate) rules: &'a [Rule],
    /// The help of each rule.
    pub(crate) help: Vec<Help>,
    pub(crate) findings: &'a Findings,
    pub(crate) code: &'a Code,
    pub(crate) has_baseline: bool,
}

impl Report<'_> {
    pub(crate) fn write(&self, format: Format, path: Option<&Path>) -> anyhow::Result<()> {
        let has_colour = output::file_path(path).is_none()
            && std::io::stdout().is_terminal()
            && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        output::write(path, |out| match format {
            Format::Text => text::write(self, has_colour, out),
            Format::Sarif => sarif::write(self, out),
            Format::Json => json::write(&json::report(self), out),
            Format::Csv => csv::write_report(self, out),
            Format::Html => html::write(self, out),
        })
    }

    fn rule(&self, finding: &Finding) -> &Rule {
        &self.rules[finding.rule]
    }

    fn total(&self, severity: Severity) -> usize {
        self.findings.active().filter(|finding| self.rule(finding).severity == severity).count()
    }

    /// A few lines on what was found and what was left out.
    pub(crate) fn summary(&self) -> Vec<String> {
        let totals = Severity::WORST_FIRST.map(|severity| (self.total(severity), severity.name()));
        let totals: Vec<_> =
            totals.iter().filter(|(n, _)| *n > 0).map(|&(n, name)| count(n, name)).collect();
        let active = self.findings.active().count();
        let found = match active {
            0 => "No findings".to_owned(),
            _ => format!("{} ({})", count(active, "finding"), totals.join(", ")),
        };
        let (files, rules) =
            (count(self.code.scanned_files(), "file"), count(self.rules.len(), "rule"));
        let mut lines = vec![format!("{found} from {rules} in {files}.")];

        let suppressed = (self.findings.list.len() - active, "suppressed in the source");
        let reasons = self.findings.left_out.iter().chain([&suppressed]).filter(|(n, _)| *n > 0);
        let reasons: Vec<_> =
            reasons.map(|&(n, why)| format!("{} {why}", count(n, "finding"))).collect();
        if !reasons.is_empty() {
            lines.push(format!("Left out: {}.", reasons.join(", ")));
        }
        lines.extend(self.code.summary());
        lines
    }
}

//! One page that needs no other file. It reads without its script, which only filters.

use std::cmp::Reverse;
use std::io::{self, Write};

use quarry_ir::printable;

use super::Report;
use crate::code::Location;
use crate::findings::{Finding, Note};
use crate::rules::Severity;

/// How many lines of a long element an excerpt shows, and how many bytes on each side of it.
const MAX_LINES: u32 = 6;
const MAX_WIDTH: usize = 200;

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut totals = vec![0; report.rules.len()];
    report.findings.active().for_each(|finding| totals[finding.rule] += 1);
    let mut totals: Vec<_> =
        totals.into_iter().enumerate().filter(|&(_, total)| total > 0).collect();
    totals.sort_by_key(|&(rule, total)| Reverse((report.rules[rule].severity, total)));

    let (style, script) = (include_str!("page.css"), include_str!("page.js"));
    writeln!(
        out,
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Quarry report</title>
<style>
{style}</style>
</head>
<body>
<header><h1>Quarry report</h1>"#
    )?;
    report.summary().iter().try_for_each(|line| writeln!(out, "<p>{}</p>", escape(line)))?;
    writeln!(out, "</header>")?;
    filters(report, &totals, out)?;
    writeln!(out, "<main>")?;
    let mut findings: Vec<_> = report.findings.active().collect();
    findings.sort_by_key(|finding| Reverse(report.rule(finding).severity));
    findings.iter().try_for_each(|one| finding(report, one, out))?;
    totals.iter().try_for_each(|&(rule, _)| help(report, rule, out))?;
    if !report.code.diagnostics.is_empty() {
        writeln!(out, "<section><h2>Warnings about the input</h2><ul>")?;
        for diagnostic in &report.code.diagnostics {
            writeln!(out, "<li>{}</li>", escape(&diagnostic.to_string()))?;
        }
        writeln!(out, "</ul></section>")?;
    }
    writeln!(out, "</main>\n<script>\n{script}</script>\n</body>\n</html>")
}

fn filters(report: &Report, totals: &[(usize, usize)], out: &mut dyn Write) -> io::Result<()> {
    let choice = |name: &str, value: &str, label: &str, total: usize| {
        format!(
            r#"<label><input type="checkbox" name="{name}" value="{value}">{label}<b>{total}</b></label>"#
        )
    };
    writeln!(
        out,
        r#"<nav><input type="search" placeholder="Filter by path or message" aria-label="Filter">"#
    )?;
    writeln!(out, r#"<p id="shown" aria-live="polite"></p><h2>Severity</h2>"#)?;
    for severity in Severity::WORST_FIRST {
        writeln!(
            out,
            "{}",
            choice("severity", severity.name(), &badge(severity), report.total(severity))
        )?;
    }
    writeln!(out, "<h2>Rule</h2>")?;
    for &(rule, total) in totals {
        let label = format!("<span>{}</span>", escape(&report.rules[rule].id));
        writeln!(out, "{}", choice("rule", &rule.to_string(), &label, total))?;
    }
    writeln!(out, "</nav>")
}

fn badge(severity: Severity) -> String {
    format!(r#"<span class="badge {severity}">{severity}</span>"#)
}

fn finding(report: &Report, finding: &Finding, out: &mut dyn Write) -> io::Result<()> {
    let (rule, index) = (report.rule(finding), finding.rule);
    let (severity, id) = (rule.severity, escape(&rule.id));
    let (message, place) =
        (escape(&finding.plain_message()), escape(&finding.location.to_string()));
    writeln!(out, r#"<article data-severity="{severity}" data-rule="{index}">"#)?;
    writeln!(out, r#"<div class="heading"><h3>{} {message}</h3>"#, badge(severity))?;
    writeln!(out, r##"<p><code>{place}</code> <a href="#rule-{index}">{id}</a></p></div>"##)?;
    writeln!(out, "{}", excerpt(report, &finding.location, 2))?;
    for (key, value) in &finding.properties {
        writeln!(out, "<p>{}: <code>{}</code></p>", escape(key), escape(value))?;
    }
    for flow in &finding.flows {
        let source = escape(&flow[0].location.to_string());
        let title = format!(
            "Path from <code>{source}</code>, {}",
            crate::console::count(flow.len(), "step")
        );
        notes(report, &title, flow, out)?;
    }
    if !finding.related.is_empty() {
        notes(report, "Related places", &finding.related, out)?;
    }
    writeln!(out, "</article>")
}

fn notes(report: &Report, title: &str, notes: &[Note], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<details><summary>{title}</summary><ol>")?;
    for Note { location, text } in notes {
        let (text, place) = (escape(text), escape(&location.to_string()));
        writeln!(out, "<li>{text} <code>{place}</code>{}</li>", excerpt(report, location, 0))?;
    }
    writeln!(out, "</ol></details>")
}

fn help(report: &Report, index: usize, out: &mut dyn Write) -> io::Result<()> {
    let rule = &report.rules[index];
    let cwes = rule.cwes().map(|number| format!(", CWE-{number}")).collect::<String>();
    let (id, html) = (escape(&rule.id), report.help[index].html());
    let title = if html.starts_with("<h1>") {
        String::new()
    } else {
        format!("<h1>{}</h1>", escape(&rule.name))
    };
    writeln!(
        out,
        r#"<section id="rule-{index}"><p><code>{id}{cwes}</code></p>{title}{html}</section>"#
    )
}

fn excerpt(report: &Report, Location { path, span }: &Location, context: u32) -> String {
    let source = &report.findings.texts[path];
    let last = span.end_line.min(span.start_line + MAX_LINES - 1) + context;
    let mut html = String::from("<pre>");
    for number in span.start_line.saturating_sub(context)..=last {
        let Some(line) = source.line(number) else { continue };
        let is_marked = (span.start_line..=span.end_line).contains(&number);
        let marked = if is_marked { source.covered(*span, number) } else { 0..0 };
        let first = line.floor_char_boundary(marked.start.saturating_sub(MAX_WIDTH));
        let end = line.floor_char_boundary(marked.end.min(marked.start + MAX_WIDTH));
        let last = line.floor_char_boundary(end + MAX_WIDTH);
        let cut = |is_cut| if is_cut { "…" } else { "" };
        html += &format!("<i>{number}</i>{}{}", cut(first > 0), escape(&line[first..marked.start]));
        if is_marked {
            html += &format!("<mark>{}</mark>", escape(&line[marked.start..end]));
        }
        html += &format!("{}{}\n", escape(&line[end..last]), cut(last < line.len()));
    }
    html + "</pre>"
}

fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(printable(text), |text, &(special, entity)| text.replace(special, entity))
}

//! Reads a rule's result rows as findings.
//!
//! A problem's row is an element and a message; a path problem has a source and a sink between
//! them. Pairs follow: an element and a label for each `$@`, then the key and value of a property.

use std::collections::BTreeMap;

use quarry_ir::{Diagnostic, Sort, Span};
use quarry_ql::{Query, ResultSet};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::flows::Graph;
use super::{Finding, Fingerprint, Note, Phrase};
use crate::code::Location;
use crate::console;
use crate::query::{Cell, Row, SELECT, Table};
use crate::rules::{Kind, Rule};

const MAX_FLOWS: usize = 3;
const MAX_RELATED: usize = 20;

fn message_column(kind: Kind) -> usize {
    if kind == Kind::Problem { 1 } else { 3 }
}

fn is_main(name: &str) -> bool {
    name == SELECT || name == "problems"
}

/// Checks, before any evaluation, that a query selects what its `@kind` promises.
pub(crate) fn check_shape(rule: &Rule, query: &Query) -> Result<(), Diagnostic> {
    let Some(ResultSet { columns, span, .. }) = query.results.iter().find(|set| is_main(&set.name))
    else {
        return Err(Diagnostic::error(
            Span::default(),
            format!("rule {} has no `select`", rule.id),
        ));
    };
    let message = message_column(rule.kind);
    let has_edges = query.results.iter().any(|set| set.name == "edges" && set.columns.len() >= 2);
    let cause = if columns.get(message).is_none_or(|column| column.sort != Sort::String) {
        format!("column {} of a rule's results must be its message", message + 1)
    } else if columns[0].location.is_none() {
        "the first column of a rule's results must have a location".to_owned()
    } else if (columns.len() - message).is_multiple_of(2) {
        "the columns after a rule's message must come in pairs".to_owned()
    } else if rule.kind == Kind::PathProblem && !has_edges {
        "a path problem needs `query predicate edges(a, b)`; import the flow's PathGraph".to_owned()
    } else {
        return Ok(());
    };
    Err(Diagnostic::error(*span, cause).help(match rule.kind {
        Kind::Problem => "write `select element, \"message\"`, or use `quarry query` for a table",
        Kind::PathProblem => "write `select element, source, sink, \"message\"`",
    }))
}

/// Makes the findings of the rule at `index` from results that have passed [`check_shape`].
pub(crate) fn from_results(index: usize, rule: &Rule, tables: &[Table]) -> Vec<Finding> {
    let mut by_place: BTreeMap<_, Vec<_>> = BTreeMap::new();
    let mut unplaced = 0;
    for row in tables.iter().filter(|table| is_main(&table.name)).flat_map(Table::rows) {
        match &row.cell(0).location {
            Some(location) => by_place.entry(location).or_default().push(row),
            None => unplaced += 1,
        }
    }
    if unplaced > 0 {
        let count = console::count(unplaced, "result");
        console::warning(format_args!("{}: left out {count} with no place in the source", rule.id));
    }
    let graph =
        Graph::new(tables.iter().find(|table| table.name == "edges" && table.columns.len() >= 2));
    let findings = by_place.into_par_iter().flat_map_iter(|(location, rows)| match rule.kind {
        Kind::Problem => problems(index, location, &rows),
        Kind::PathProblem => Vec::from_iter(path_problem(index, location, &rows, &graph)),
    });
    findings.collect()
}

/// Rows that read alike are one finding, with the related places of them all.
fn problems(rule: usize, location: &Location, rows: &[Row]) -> Vec<Finding> {
    let mut findings: Vec<_> =
        rows.iter().map(|&row| finding(rule, location, row, Kind::Problem)).collect();
    findings.sort_by_cached_key(|finding| (finding.plain_message(), finding.clone()));
    findings.dedup_by(|later, kept| {
        let is_alike = later.plain_message() == kept.plain_message();
        if is_alike {
            relate(kept, later.related.drain(..));
        }
        is_alike
    });
    findings
}

/// All rows of a place are one finding, with a path from each of the nearest sources.
fn path_problem(rule: usize, location: &Location, rows: &[Row], graph: &Graph) -> Option<Finding> {
    let mut to_sink = FxHashMap::default();
    let mut by_source: BTreeMap<&Cell, Vec<(u32, Row)>> = BTreeMap::new();
    for &row in rows {
        let distances =
            to_sink.entry(row.value(2)).or_insert_with(|| graph.distances_to(row.value(2)));
        let distance = distances.get(&row.value(1)).copied().unwrap_or(u32::MAX);
        by_source.entry(row.cell(1)).or_default().push((distance, row));
    }
    let mut sources: Vec<_> = by_source.into_values().collect();
    sources.sort_by_cached_key(|rows| rows.iter().map(|&(distance, _)| distance).min());
    let with_path = |&(distance, row): &(u32, Row)| {
        let steps = graph.steps(row.value(1), &to_sink[&row.value(2)]);
        let steps = std::iter::once(row.cell(1)).chain(steps.unwrap_or_else(|| vec![row.cell(2)]));
        let steps = steps.filter(|step| !step.text.is_empty());
        let mut flow: Vec<_> = steps.filter_map(|step| note(step, &step.text)).collect();
        // Of steps that read alike the last is kept, so that a path ends at its sink.
        flow.reverse();
        flow.dedup_by(|a, b| reads_alike(a, b));
        flow.reverse();
        (distance, Finding { flows: vec![flow], ..finding(rule, location, row, Kind::PathProblem) })
    };
    let nearest =
        sources.iter().take(MAX_FLOWS).filter_map(|rows| rows.iter().map(with_path).min());
    nearest.map(|(_, finding)| finding).reduce(|mut first, other| {
        relate(&mut first, other.related);
        first.flows.extend(other.flows);
        first
    })
}

fn finding(rule: usize, location: &Location, row: Row, kind: Kind) -> Finding {
    let column = message_column(kind);
    let mut finding = Finding {
        location: location.clone(),
        rule,
        message: Vec::new(),
        related: Vec::new(),
        flows: Vec::new(),
        properties: BTreeMap::new(),
        fingerprint: Fingerprint::default(),
        suppression: None,
    };
    let plain = |text: &str| Phrase { text: text.to_owned(), link: None };
    let mut rest = row.cell(column).text.as_str();
    for first in (column + 1..row.columns().len()).step_by(2) {
        let (element, label) = (row.cell(first), &row.cell(first + 1).text);
        let placeholder = rest.split_once("$@");
        if row.columns()[first].sort == Sort::String
            && element.location.is_none()
            && placeholder.is_none()
        {
            finding.properties.insert(element.text.clone(), label.clone());
            continue;
        }
        relate(&mut finding, note(element, label));
        if let Some((before, after)) = placeholder {
            let link = Phrase { text: label.clone(), link: element.location.clone() };
            finding.message.extend([plain(before), link]);
            rest = after;
        }
    }
    finding.message.push(plain(rest));
    finding
}

/// The links of `a + b + c` all start at one place, and are one step to a reader.
fn reads_alike(a: &Note, b: &Note) -> bool {
    let start = |note: &Note| (note.location.span.start_line, note.location.span.start_column);
    a.text == b.text && a.location.path == b.location.path && start(a) == start(b)
}

fn note(place: &Cell, text: &str) -> Option<Note> {
    Some(Note { location: place.location.clone()?, text: text.to_owned() })
}

fn relate(finding: &mut Finding, notes: impl IntoIterator<Item = Note>) {
    for note in notes {
        if finding.related.len() < MAX_RELATED && !finding.related.contains(&note) {
            finding.related.push(note);
        }
    }
}

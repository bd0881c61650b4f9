//! Tests whose sources say, in `// $ rule/id` comments, on which lines findings start.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use quarry_extract::Problem;

use super::Outcome;
use crate::analysis;
use crate::code::SourceText;
use crate::findings::Findings;
use crate::flags::{ProjectFlags, RunFlags};
use crate::project::Project;
use crate::rules::{Catalogue, Rule, Suite};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    Found,
    /// A known miss: the finding is due, but is not made.
    Missing,
    /// A known false alarm.
    Spurious,
}

/// Returns the line, rule and mark of each expectation. A mark holds for all ids after it.
pub(super) fn expectations(source: &SourceText) -> Vec<(u32, String, Mark)> {
    let mut found = Vec::new();
    for comment in source.lex().comments {
        let Some(list) = source.comment_body(&comment).strip_prefix("$ ") else { continue };
        let mut mark = Mark::Found;
        for word in list.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
            match word {
                "MISSING:" => mark = Mark::Missing,
                "SPURIOUS:" => mark = Mark::Spurious,
                "--" | "//" => break,
                id => found.push((source.line_of(comment.start), id.to_owned(), mark)),
            }
        }
    }
    found
}

pub(super) fn run(
    folder: &Path,
    project: &ProjectFlags,
    flags: &RunFlags,
) -> anyhow::Result<Outcome> {
    let mut project = Project::open(Some(folder), project, flags)?;
    let mut expected = BTreeMap::new();
    for path in project.code.paths() {
        let source = SourceText::new(project.code.text(path).unwrap_or_default());
        for (line, id, mark) in expectations(&source) {
            expected.insert((path.to_owned(), line, id), mark);
        }
    }
    anyhow::ensure!(!expected.is_empty(), "the marked sources are ignored or excluded");
    let ids: BTreeSet<_> = expected.keys().map(|(_, _, id)| id.clone()).collect();
    let rules = analysis::applicable(rules_called(&ids, folder, &project)?, &project)?;
    let found = analysis::run(&rules, &mut project)?;

    let mut failures = BTreeSet::new();
    for problem in project
        .code
        .diagnostics
        .iter()
        .filter(|one| one.problem == Problem::Syntax || one.problem.skips_file())
    {
        failures.insert((problem.path.clone(), problem.line.unwrap_or(1), problem.message.clone()));
    }
    let mut actual = BTreeSet::new();
    for finding in Findings::new(found, &rules, &project.code).active() {
        let (path, line) = (finding.location.path.clone(), finding.location.span.start_line);
        let key = (path.clone(), line, rules[finding.rule].id.clone());
        if !expected.contains_key(&key) {
            failures.insert((
                path,
                line,
                format!("unexpected {}: {}", key.2, finding.plain_message()),
            ));
        }
        actual.insert(key);
    }
    for (key, mark) in expected {
        let complaint = match (mark, actual.contains(&key)) {
            (Mark::Found, false) => "is not found",
            (Mark::Missing, true) => "is now found; remove MISSING:",
            (Mark::Spurious, false) => "is no longer found; remove the SPURIOUS: mark",
            _ => continue,
        };
        failures.insert((key.0, key.1, format!("{} {complaint}", key.2)));
    }
    let lines: String =
        failures.iter().map(|(path, line, text)| format!("{path}:{line}: {text}\n")).collect();
    Ok(if lines.is_empty() { Outcome::Passed } else { Outcome::Failed(lines) })
}

/// A rule is built in, among the project's queries, or in the test's folder or one of the two above it.
fn rules_called(
    ids: &BTreeSet<String>,
    folder: &Path,
    project: &Project,
) -> anyhow::Result<Vec<Rule>> {
    let library = &project.runner.library;
    let mut catalogue = Catalogue::new(library, &project.config)?;
    let above =
        folder.ancestors().skip(1).take(2).filter_map(|up| up.read_dir().ok()).flatten().flatten();
    let mut above: Vec<_> = above
        .map(|entry| entry.path())
        .filter(|file| crate::library::has_extension(file, &["ql"]))
        .collect();
    above.sort();
    for file in library.list(folder, &["ql"]).into_iter().chain(above) {
        if ids.contains(&Rule::read(&file, library)?.id) {
            catalogue.add(&file)?;
        }
    }
    catalogue.select(&Vec::from_iter(ids.iter().cloned()), Suite::All)
}

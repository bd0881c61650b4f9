//! The code under analysis: a tree of source files, or a database made from one.

mod languages;
mod scope;
mod stored;
mod text;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use quarry_database::{Database, Pool, Value};
use quarry_extract::{Diagnostic, Encoding, Options, Problem, SourceFile, Span};

pub(crate) use languages::{LANGUAGES, Language};
pub(crate) use scope::{is_generated, is_test};
pub(crate) use stored::is_database;
pub(crate) use text::SourceText;

use crate::config::Config;
use crate::console::{self, count};
use crate::{git, library};
use scope::Scope;

/// A place in the code. Its lines and columns are at least 1, and it does not end before it starts.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location {
    pub(crate) path: String,
    pub(crate) span: Span,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.path, self.span.start_line, self.span.start_column)
    }
}

#[derive(Default)]
pub(crate) struct Code {
    pub(crate) pool: Arc<Pool>,
    /// The path from the repository's root to the scanned folder, empty or ending in `/`.
    pub(crate) prefix: String,
    /// What could not be read in full, in order.
    pub(crate) diagnostics: BTreeSet<Diagnostic>,
    /// The languages that have been extracted so far.
    pub(crate) databases: Vec<Database>,
    /// The source files, including those that turn out to be unreadable.
    sources: BTreeSet<String>,
    /// Files, and folders with a final `/`, that the project's settings leave out.
    left_out: Vec<String>,
    tree: Option<Tree>,
    /// The text of each file, when the code comes from a database.
    stored_texts: BTreeMap<String, Value>,
}

struct Tree {
    root: PathBuf,
    /// Sorted by path.
    files: Vec<SourceFile>,
    options: Options,
}

impl Code {
    /// Reads a database file, or lists the files of a tree.
    pub(crate) fn open(path: &Path, config: &Config, mut options: Options) -> anyhow::Result<Self> {
        if is_database(path) {
            return stored::read(path);
        }
        if let Ok(root) = path.canonicalize() {
            let scope = Scope::new(&root, config)?;
            let filter = move |path: &str, is_folder| scope.keeps(path, is_folder);
            options.filter = path.is_dir().then(|| Arc::new(filter) as _);
        }
        let is_input = |path: &str| LANGUAGES.iter().any(|language| (language.is_input)(path));
        let tree = quarry_extract::walk(path, &options, &is_input)?;
        let is_source = |path: &&String| Language::of_source(path).is_some();
        let sources: BTreeSet<_> =
            tree.files.iter().map(|file| &file.path).filter(is_source).cloned().collect();
        anyhow::ensure!(
            path.is_dir() || !sources.is_empty(),
            "{} is not a folder, a source file ({}) or a Quarry database",
            path.display(),
            suffixes()
        );
        let inside =
            git::repository_root(&tree.root).and_then(|top| tree.root.strip_prefix(top).ok());
        let prefix = inside.map(library::slashed).filter(|prefix| !prefix.is_empty());
        Ok(Self {
            prefix: prefix.map(|prefix| prefix + "/").unwrap_or_default(),
            diagnostics: tree.diagnostics.into_iter().collect(),
            sources,
            left_out: tree.left_out,
            tree: Some(Tree { root: tree.root, files: tree.files, options }),
            ..Self::default()
        })
    }

    /// The scanned folder, unless the code comes from a database.
    pub(crate) fn root(&self) -> Option<&Path> {
        self.tree.as_ref().map(|tree| tree.root.as_path())
    }

    pub(crate) fn encoding(&self) -> Option<Encoding> {
        self.tree.as_ref()?.options.encoding
    }

    pub(crate) fn paths(&self) -> impl Iterator<Item = &str> {
        self.sources.iter().map(String::as_str)
    }

    pub(crate) fn has(&self, language: &str) -> bool {
        self.paths().filter_map(Language::of_source).any(|found| found.name == language)
    }

    pub(crate) fn database(&self, language: &str) -> Option<&Database> {
        self.databases.iter().find(|database| database.language == language)
    }

    /// Extracts a language, unless that is done or there is none of it. Returns the extractor's figures.
    pub(crate) fn extract(&mut self, name: &str) -> anyhow::Result<Vec<(&'static str, String)>> {
        let is_due = self.has(name) && self.database(name).is_none();
        let (Some(tree), Some(language), true) = (&self.tree, Language::named(name), is_due) else {
            return Ok(Vec::new());
        };
        let extraction = (language.extract)(&tree.root, &tree.files, &tree.options, &self.pool)?;
        self.diagnostics.extend(extraction.diagnostics);
        self.databases.push(extraction.database);
        Ok(extraction.stats)
    }

    /// Returns the text of a file that is among those scanned, or that one of them includes.
    pub(crate) fn text(&self, path: &str) -> Option<String> {
        let Some(Tree { root, files, options }) = &self.tree else {
            return Some(self.pool.string(*self.stored_texts.get(path)?).to_owned());
        };
        if let Ok(index) = files.binary_search_by(|file| file.path.as_str().cmp(path)) {
            return files[index].read(options, &mut Vec::new());
        }
        let covers = |out: &String| out == path || out.ends_with('/') && path.starts_with(out);
        let is_kept = is_inside(path)
            && !self.left_out.iter().any(covers)
            && options.filter.as_ref().is_none_or(|keeps| keeps(path, false));
        let location =
            root.join(path).canonicalize().ok().filter(|at| is_kept && at.starts_with(root))?;
        SourceFile { path: path.to_owned(), location }.read(options, &mut Vec::new())
    }

    fn affected_by(&self, is_problem: fn(Problem) -> bool) -> BTreeSet<&str> {
        let diagnostics = self.diagnostics.iter().filter(|one| is_problem(one.problem));
        diagnostics.map(|diagnostic| diagnostic.path.as_str()).collect()
    }

    /// The number of source files that were extracted, in whole or in part.
    pub(crate) fn scanned_files(&self) -> usize {
        let skipped = self.affected_by(Problem::skips_file);
        let is_extracted = |language: &Language| self.database(language.name).is_some();
        let read = self.paths().filter(|path| !skipped.contains(path));
        read.filter_map(Language::of_source).filter(|language| is_extracted(language)).count()
    }

    /// Warns of each file that was not read in full, and fails if there were files but none was read.
    pub(crate) fn report_problems(&self, shows_all: bool) -> anyhow::Result<()> {
        const MAX_MINOR: usize = 10;
        let mut minor = BTreeMap::new();
        for diagnostic in &self.diagnostics {
            let seen = minor.entry(diagnostic.problem).and_modify(|seen| *seen += 1).or_insert(1);
            let is_minor = matches!(diagnostic.problem, Problem::Encoding | Problem::Dependency);
            if shows_all || !is_minor || *seen <= MAX_MINOR {
                console::warning(diagnostic);
            } else if *seen == MAX_MINOR + 1 {
                let kind = diagnostic.problem.name();
                console::line(format_args!("note: further {kind} warnings are shown with --stats"));
            }
        }
        let is_unread = !self.databases.is_empty() && self.scanned_files() == 0;
        anyhow::ensure!(!is_unread, "none of the source files could be read");
        Ok(())
    }

    /// Sentences on the files that were not read in full, or not at all.
    pub(crate) fn summary(&self) -> Vec<String> {
        let mut lines = Vec::new();
        if !self.left_out.is_empty() {
            let folders = self.left_out.iter().filter(|path| path.ends_with('/')).count();
            let amounts = [(self.left_out.len() - folders, "file"), (folders, "folder")];
            let amounts: Vec<_> =
                amounts.iter().filter(|(n, _)| *n > 0).map(|&(n, noun)| count(n, noun)).collect();
            let more = if self.left_out.len() > 3 { ", …" } else { "" };
            let examples = self.left_out[..self.left_out.len().min(3)].join(", ");
            let amounts = amounts.join(" and ");
            lines.push(format!(
                "Not scanned: {amounts}, as ignored, excluded or build output ({examples}{more})."
            ));
        }
        let skipped = self.affected_by(Problem::skips_file).len();
        let partial = self.affected_by(|problem| problem == Problem::Syntax).len();
        for (files, label) in [(skipped, "Skipped"), (partial, "Partly parsed")] {
            if files > 0 {
                lines.push(format!("{label}: {}.", count(files, "file")));
            }
        }
        lines
    }
}

/// The endings of all source files, for messages.
pub(crate) fn suffixes() -> String {
    LANGUAGES.iter().flat_map(|language| language.suffixes).copied().collect::<Vec<_>>().join(", ")
}

/// Tells whether a path from the scanned folder stays within it.
pub(crate) fn is_inside(path: &str) -> bool {
    !path.is_empty()
        && Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
}

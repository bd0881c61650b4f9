//! Finds and runs tests that are data.

mod inline;
mod snapshot;

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use crate::code::{LANGUAGES, SourceText};
use crate::flags::{ProjectFlags, RunFlags};
use crate::library::{self, Library};
use crate::query;
use crate::rules::Rule;

pub(crate) enum Test {
    /// A query whose output is in the `.expected` file beside it.
    Snapshot(PathBuf),
    /// A folder of sources whose comments say which findings are due.
    Inline(PathBuf),
}

pub(crate) enum Outcome {
    Passed,
    Learnt,
    Failed(String),
}

impl Test {
    pub(crate) fn path(&self) -> &Path {
        let (Self::Snapshot(path) | Self::Inline(path)) = self;
        path
    }

    pub(crate) fn run(
        &self,
        learn: bool,
        project: &ProjectFlags,
        flags: &RunFlags,
    ) -> anyhow::Result<Outcome> {
        match self {
            Self::Snapshot(query) => snapshot::run(query, learn, project, flags),
            Self::Inline(folder) => inline::run(folder, project, flags),
        }
    }
}

/// Lists the tests at or under a path, in order. There is at least one.
pub(crate) fn discover(given: &Path, flags: &RunFlags) -> anyhow::Result<Vec<Test>> {
    let path = given.canonicalize().with_context(|| format!("cannot read {}", given.display()))?;
    if path.is_file() && library::has_extension(&path, &["ql", "expected"]) {
        return Ok(vec![Test::Snapshot(path.with_extension("ql"))]);
    }
    let library = Library::new(flags.encoding)?;
    let mut queries = Vec::new();
    for file in library.list(&path, &["ql", "expected"]) {
        // A rule needs no `.expected`, but any other query without one is a test left unfinished.
        let is_rule = |text: String| {
            query::metadata(&text).iter().any(|(key, _)| key == "kind" || key == "id")
                && !Rule::is_other_kind(&text)
        };
        if file.with_extension("expected").exists() || !library.try_text(&file).is_ok_and(is_rule) {
            queries.push(file.with_extension("ql"));
        }
    }
    queries.dedup();

    let suffixes = LANGUAGES.iter().flat_map(|language| language.suffixes);
    let extensions: Vec<_> = suffixes.map(|suffix| &suffix[1..]).collect();
    let is_marked = |file: &PathBuf| {
        let bytes = std::fs::read(file).ok();
        let decoded = bytes.and_then(|bytes| quarry_extract::decode(&bytes, flags.encoding).ok());
        decoded
            .is_some_and(|decoded| !inline::expectations(&SourceText::new(decoded.text)).is_empty())
    };
    let marked = library
        .list(&path, &extensions)
        .into_iter()
        .filter(|file| file.is_file())
        .filter(is_marked);
    let mut folders: Vec<_> = marked.filter_map(|file| file.parent().map(Path::to_owned)).collect();
    folders.sort();
    folders.dedup_by(|inner, outer| inner.starts_with(outer));

    let mut tests: Vec<_> = queries
        .into_iter()
        .map(Test::Snapshot)
        .chain(folders.into_iter().map(Test::Inline))
        .collect();
    tests.sort_by(|a, b| a.path().cmp(b.path()));
    ensure!(
        !tests.is_empty(),
        "no tests in {}: a test is X.ql with X.expected, or sources with `// $ rule/id` comments",
        given.display()
    );
    Ok(tests)
}

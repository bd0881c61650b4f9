//! `--since`: keeps the findings that touch lines changed since a commit.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;

use anyhow::Context;
use imara_diff::{Algorithm, Diff, InternedInput};
use quarry_extract::{Encoding, decode};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Finding, Findings};
use crate::code::{Code, Location};
use crate::git::{self, Commit};

pub(crate) struct Since {
    commit: Commit,
    prefix: String,
    encoding: Option<Encoding>,
    /// The commit's source files that are no longer there. A new file may be one of them, moved.
    vanished: Vec<String>,
}

impl Since {
    pub(crate) fn new(revision: &str, code: &Code) -> anyhow::Result<Self> {
        let folder = code.root().context("--since needs source files, not a database")?;
        let root = git::repository_root(folder).with_context(|| {
            format!("--since needs git, but {} is in no repository", folder.display())
        })?;
        let commit = Commit::fork_point(root, revision)?;
        let extensions: FxHashSet<_> =
            code.paths().map(|path| Path::new(path).extension()).collect();
        let is_gone = |path: &&String| {
            extensions.contains(&Path::new(path).extension()) && !root.join(path).exists()
        };
        let mut vanished: Vec<_> = commit.files.keys().filter(is_gone).cloned().collect();
        vanished.sort();
        Ok(Self { commit, prefix: code.prefix.clone(), encoding: code.encoding(), vanished })
    }

    pub(crate) fn keep_changed(&self, findings: &mut Findings) -> anyhow::Result<()> {
        let locations = findings.list.iter().flat_map(Finding::route);
        let paths: BTreeSet<_> = locations.map(|location| &location.path).collect();
        let full = |path: &str| format!("{}{path}", self.prefix);
        let has_new_file = paths.iter().any(|path| !self.commit.files.contains_key(&full(path)));
        let vanished = self.vanished.par_iter().filter(|_| has_new_file);
        let vanished = vanished.filter_map(|path| self.earlier_text(path).transpose());
        let vanished = vanished.collect::<anyhow::Result<Vec<_>>>()?;
        let changes = paths.into_par_iter().map(|path| {
            let (earlier, text) = (self.earlier_text(&full(path))?, &findings.texts[path].text);
            let earlier = earlier.as_deref().or_else(|| most_alike(text, &vanished));
            Ok((path.clone(), changed_lines(earlier.unwrap_or_default(), text)))
        });
        let changes = changes.collect::<anyhow::Result<FxHashMap<_, _>>>()?;
        let is_changed = |Location { path, span }: &Location| {
            changes[path]
                .iter()
                .any(|lines| lines.start <= span.end_line && span.start_line < lines.end)
        };
        findings.keep("on unchanged lines", |finding| finding.route().any(is_changed));
        Ok(())
    }

    fn earlier_text(&self, path: &str) -> anyhow::Result<Option<String>> {
        let text = |bytes: Vec<u8>| Some(decode(&bytes, self.encoding).ok()?.text);
        Ok(self.commit.read(path)?.and_then(text))
    }
}

/// Returns the candidate that shares most lines with `text`, if that is over half of each.
fn most_alike<'a>(text: &str, candidates: &'a [String]) -> Option<&'a str> {
    let lines: FxHashSet<_> = text.lines().collect();
    let scored = candidates.iter().filter_map(|candidate| {
        let others: FxHashSet<_> = candidate.lines().collect();
        let shared = lines.intersection(&others).count();
        (shared * 2 > lines.len().max(others.len())).then_some((shared, candidate.as_str()))
    });
    scored.max().map(|(_, candidate)| candidate)
}

/// Returns the ranges of line numbers that are new. A deletion gives an empty range, which lies
/// only within a location that spans it.
fn changed_lines(earlier: &str, text: &str) -> Vec<Range<u32>> {
    let mut input = InternedInput::default();
    input.update_before(earlier.lines());
    input.update_after(text.lines());
    let mut diff = Diff::compute(Algorithm::Histogram, &input);
    diff.postprocess_lines(&input);
    diff.hunks().map(|hunk| hunk.after.start + 1..hunk.after.end + 1).collect()
}

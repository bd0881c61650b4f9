//! Reads a repository's history.
//!
//! A repository's settings can name programs for git to run: filters, diff drivers, a file monitor,
//! a pager, and helpers that fetch missing objects. So git is asked only for stored objects, never
//! about the work tree, and with fetching switched off.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, bail};
use rustc_hash::FxHashMap;

/// Returns the nearest folder at or above an absolute path that has a `.git`.
pub(crate) fn repository_root(path: &Path) -> Option<&Path> {
    path.ancestors().find(|folder| folder.join(".git").exists())
}

/// The files of one commit.
pub(crate) struct Commit {
    root: PathBuf,
    /// The object of each file, by its path from the root.
    pub(crate) files: FxHashMap<String, String>,
}

impl Commit {
    /// Finds the commit at which the history of `HEAD` left that of `revision`.
    pub(crate) fn fork_point(root: &Path, revision: &str) -> anyhow::Result<Self> {
        let name = |arguments: &[&str]| -> anyhow::Result<String> {
            Ok(String::from_utf8_lossy(&git(root, arguments)?).trim().to_owned())
        };
        let wanted = format!("{revision}^{{commit}}");
        let commit =
            name(&["rev-parse", "--verify", "--end-of-options", &wanted]).with_context(|| {
                format!("cannot find `{revision}`; a shallow clone may have to fetch it")
            })?;
        // A shallow clone may hold both commits but not their common ancestor.
        let commit = name(&["merge-base", &commit, "HEAD"]).unwrap_or(commit);
        let listing = git(root, &["ls-tree", "-r", "-z", "--full-tree", &commit])?;
        let files = String::from_utf8_lossy(&listing)
            .split('\0')
            .filter_map(|entry| {
                let (header, path) = entry.split_once('\t')?;
                Some((path.to_owned(), header.split_once(" blob ")?.1.to_owned()))
            })
            .collect();
        Ok(Self { root: root.to_owned(), files })
    }

    /// Returns the bytes of a file, if the commit has it.
    pub(crate) fn read(&self, path: &str) -> anyhow::Result<Option<Vec<u8>>> {
        let read = |object: &String| git(&self.root, &["cat-file", "blob", object]);
        let bytes = self.files.get(path).map(read).transpose();
        bytes.with_context(|| format!("cannot read the earlier version of {path}"))
    }
}

fn git(root: &Path, arguments: &[&str]) -> anyhow::Result<Vec<u8>> {
    let output = Command::new("git")
        .args(["--no-pager", "--no-optional-locks", "-c", "core.fsmonitor=false", "-C"])
        .arg(root)
        .args(arguments)
        .envs([
            ("GIT_NO_LAZY_FETCH", "1"),
            ("GIT_ALLOW_PROTOCOL", ""),
            ("GIT_TERMINAL_PROMPT", "0"),
        ])
        // Git sets these for its hooks, relative to a folder that may not be `root`.
        .env_remove("GIT_DIR")
        .env_remove("GIT_WORK_TREE")
        .stdin(Stdio::null())
        .output()
        .context("cannot run git")?;
    if !output.status.success() {
        bail!("git says: {}", String::from_utf8_lossy(&output.stderr).lines().next().unwrap_or(""));
    }
    Ok(output.stdout)
}

//! Reads a repository's history.
//!
//! A repository's settings can name programs for git to run: filters, diff drivers, a file monitor,
//! a pager, and helpers that fetch missing objects. So git is asked only for stored objects, never
//! about the work tree, and with fetching switched off.

use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::Arc;

use anyhow::{Context, bail};
use rustc_hash::FxHashMap;

use crate::console;

/// Returns the nearest folder at or above an absolute path that has a `.git`.
pub(crate) fn repository_root(path: &Path) -> Option<&Path> {
    path.ancestors().find(|folder| folder.join(".git").exists())
}

/// The files of one commit, with those of its submodules.
#[derive(Default)]
pub(crate) struct Commit {
    /// By their paths from the root.
    pub(crate) files: FxHashMap<String, Blob>,
}

pub(crate) struct Blob {
    repository: Arc<Path>,
    object: String,
}

impl Commit {
    /// Finds the commit at which the history of `HEAD` left that of `revision`.
    pub(crate) fn fork_point(root: &Path, revision: &str) -> anyhow::Result<Self> {
        let name = |arguments: &[&str]| -> anyhow::Result<String> {
            Ok(String::from_utf8_lossy(&git(root, arguments)?).trim().to_owned())
        };
        let resolve = |wanted: &str| name(&["rev-parse", "--verify", "--end-of-options", wanted]);
        let mut commit = Self::default();
        // Before the first commit, all is new.
        if revision == "HEAD" && resolve("HEAD").is_err() && name(&["symbolic-ref", "HEAD"]).is_ok()
        {
            return Ok(commit);
        }
        let found = resolve(&format!("{revision}^{{commit}}")).with_context(|| {
            format!("cannot find `{revision}`; a shallow clone may have to fetch it")
        })?;
        // A shallow clone may hold both commits but not their common ancestor.
        commit.add(root.into(), &name(&["merge-base", &found, "HEAD"]).unwrap_or(found), "")?;
        Ok(commit)
    }

    fn add(&mut self, repository: Arc<Path>, commit: &str, prefix: &str) -> anyhow::Result<()> {
        let listing = git(&repository, &["ls-tree", "-r", "-z", "--full-tree", commit])?;
        for entry in String::from_utf8_lossy(&listing).split('\0') {
            let Some((header, path)) = entry.split_once('\t') else { continue };
            if let Some((_, object)) = header.split_once(" blob ") {
                let blob = Blob { repository: repository.clone(), object: object.to_owned() };
                self.files.insert(format!("{prefix}{path}"), blob);
            } else if let Some((_, commit)) = header.split_once(" commit ")
                && let submodule = repository.join(path)
                && submodule.join(".git").exists()
                && let Err(error) = self.add(submodule.into(), commit, &format!("{prefix}{path}/"))
            {
                console::warning(format_args!("all of {prefix}{path} counts as changed: {error}"));
            }
        }
        Ok(())
    }

    /// Returns the bytes of a file, if the commit has it.
    pub(crate) fn read(&self, path: &str) -> anyhow::Result<Option<Vec<u8>>> {
        let read = |blob: &Blob| git(&blob.repository, &["cat-file", "blob", &blob.object]);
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

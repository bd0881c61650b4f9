//! Finds the file that an `#include` names.
//!
//! The includer's folder and the given include paths come first, as in a compiler. After them come
//! the embedded headers and the nearest file of that name anywhere in the tree, and last a template
//! (`config.h.in`) for a header that the build would generate.

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};

use parking_lot::Mutex;
use quarry_extract::SourceFile;
use rustc_hash::FxHashMap;

use super::headers::HEADERS;
use super::{Config, HeaderName, Sources};
use crate::paths::{file_name, shared_folders};
use crate::token::FileId;

pub(crate) struct Includes<'a> {
    pub sources: &'a Sources<'a>,
    root: &'a Path,
    embedded: FxHashMap<&'static str, FileId>,
    /// The tree's files by their last component, in the order of their paths.
    by_name: FxHashMap<&'a str, Vec<FileId>>,
    probes: Mutex<FxHashMap<PathBuf, Option<FileId>>>,
}

impl<'a> Includes<'a> {
    pub(crate) fn new(sources: &'a Sources<'a>, root: &'a Path, files: &'a [SourceFile]) -> Self {
        let mut embedded = FxHashMap::default();
        for &(name, text, aliases) in HEADERS {
            let id = sources.embed(name, text.to_owned());
            embedded.extend(aliases.split_whitespace().chain([name]).map(|name| (name, id)));
        }
        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        for file in files {
            by_name.entry(file_name(&file.path)).or_default().push(sources.add(file.clone()));
        }
        Self { sources, root, embedded, by_name, probes: Mutex::default() }
    }

    /// Finds a header for the file `from` of the translation unit `unit`. `next` is `#include_next`.
    pub(crate) fn find(
        &self,
        header: &HeaderName,
        next: bool,
        [from, unit]: [FileId; 2],
        config: &Config,
    ) -> Option<FileId> {
        let name = header.name.as_str();
        let embedded = || self.embedded.get(name).copied();
        if header.angled && self.sources.is_system(from) {
            return embedded();
        }
        let location = self.sources.location(from);
        let beside = location.parent().filter(|_| !header.angled && !next);
        let mut folders = &config.include_dirs[..];
        if next && let Some(own) = folders.iter().position(|folder| location.starts_with(folder)) {
            folders = &folders[own + 1..];
        }
        let mut folders = beside.into_iter().chain(folders.iter().map(PathBuf::as_path));
        let given = folders.find_map(|folder| self.probe(folder.join(name), config));
        given.or_else(|| {
            if next {
                return embedded();
            }
            let candidates = self.candidates(name).chain(self.candidates(&format!("{name}.in")));
            let inferred = self.nearest(candidates.collect(), from, unit);
            if header.angled { embedded().or(inferred) } else { inferred.or_else(embedded) }
        })
    }

    /// Lists the files whose path ends in `name`.
    fn candidates(&self, name: &str) -> impl Iterator<Item = FileId> + use<> {
        let suffix = name.rsplit("./").next().unwrap_or(name);
        let ends_in_name = |&id: &FileId| {
            let rest = self.sources.path(id).strip_suffix(suffix);
            // A tree is often included under the name of its own folder.
            rest.is_some_and(|rest| rest.is_empty() || rest.ends_with('/'))
                || self.sources.location(id).ends_with(suffix)
        };
        let files = self.by_name.get(file_name(suffix)).into_iter().flatten();
        files.copied().filter(ends_in_name).collect::<Vec<_>>().into_iter()
    }

    fn nearest(&self, candidates: Vec<FileId>, from: FileId, unit: FileId) -> Option<FileId> {
        candidates.into_iter().filter(|&id| id != from).min_by_key(|&id| {
            let path = self.sources.path(id);
            let shared = |other| Reverse(shared_folders(path, self.sources.path(other)));
            (shared(from), shared(unit), path.ends_with(".in"), path.matches('/').count())
        })
    }

    /// Returns the file at `path`, provided that it is in the tree or under a given include path.
    fn probe(&self, path: PathBuf, config: &Config) -> Option<FileId> {
        let known = self.probes.lock().get(&path).copied();
        let id = known.unwrap_or_else(|| {
            let location = fs::canonicalize(&path).ok().filter(|location| !location.is_dir());
            let id = location.map(|location| {
                let shown = location.strip_prefix(self.root).unwrap_or(&location);
                let path = shown.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
                self.sources.add(SourceFile { path, location })
            });
            self.probes.lock().insert(path, id);
            id
        })?;
        let location = self.sources.location(id);
        let mut allowed = config.include_dirs.iter().map(PathBuf::as_path).chain([self.root]);
        allowed.any(|folder| location.starts_with(folder)).then_some(id)
    }
}

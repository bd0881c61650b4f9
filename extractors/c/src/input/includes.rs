//! Finds the file that an `#include` names.
//!
//! The includer's folder and the given include paths come first, as in a compiler. After them come
//! the embedded headers and the nearest file of that name anywhere in the tree, and last a template
//! (`config.h.in`) for a header that the build would generate.

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use parking_lot::Mutex;
use quarry_extract::{Options, SourceFile, walk};
use rustc_hash::FxHashMap;

use super::headers::HEADERS;
use super::{Config, HeaderName, Sources};
use crate::paths::{file_name, is_includable, shared_folders};
use crate::token::FileId;

pub(crate) struct Includes<'a> {
    pub sources: &'a Sources<'a>,
    root: &'a Path,
    embedded: FxHashMap<&'static str, FileId>,
    /// The tree's files by their last component, in the order of their paths. Listing them waits
    /// until it is needed, because a lone file may stand in a huge folder.
    by_name: OnceLock<FxHashMap<String, Vec<SourceFile>>>,
    probes: Mutex<FxHashMap<PathBuf, Option<FileId>>>,
}

impl<'a> Includes<'a> {
    pub(crate) fn new(sources: &'a Sources<'a>, root: &'a Path) -> Self {
        let mut embedded = FxHashMap::default();
        for &(name, text, aliases) in HEADERS {
            let id = sources.embed(name, text.to_owned());
            embedded.extend(aliases.split_whitespace().chain([name]).map(|name| (name, id)));
        }
        Self { sources, root, embedded, by_name: OnceLock::new(), probes: Mutex::default() }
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
            let inferred = || self.probe(self.nearest(name, from, unit)?.location.clone(), config);
            if header.angled { embedded().or_else(inferred) } else { inferred().or_else(embedded) }
        })
    }

    /// Lists the tree's files whose path ends in `name`, even those that are not to be scanned.
    fn candidates(&self, name: &str) -> Vec<&SourceFile> {
        let by_name = self.by_name.get_or_init(|| {
            let tree = walk(self.root, &Options::default(), &is_includable).unwrap_or_default();
            let mut by_name = FxHashMap::<_, Vec<_>>::default();
            for file in tree.files {
                by_name.entry(file_name(&file.path).to_owned()).or_default().push(file);
            }
            by_name
        });
        let suffix = name.rsplit("./").next().unwrap_or(name);
        // The root's own name counts, since a library's folder is often included by that name.
        let ends_in_name = |file: &&SourceFile| self.root.join(&file.path).ends_with(suffix);
        by_name.get(file_name(suffix)).into_iter().flatten().filter(ends_in_name).collect()
    }

    fn nearest(&self, name: &str, from: FileId, unit: FileId) -> Option<&SourceFile> {
        let candidates = [self.candidates(name), self.candidates(&format!("{name}.in"))].concat();
        let others =
            candidates.into_iter().filter(|file| file.location != self.sources.location(from));
        others.min_by_key(|SourceFile { path, .. }| {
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

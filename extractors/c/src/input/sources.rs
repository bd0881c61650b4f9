//! The set of files that all threads share.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use parking_lot::Mutex;
use quarry_database::Pool;
use quarry_extract::{Diagnostic, Options, Problem, SourceFile};
use rustc_hash::FxHashMap;

use super::Source;
use crate::token::{FileId, Span};

pub(crate) struct Sources<'a> {
    pub pool: &'a Pool,
    options: &'a Options,
    slots: boxcar::Vec<Slot>,
    by_location: Mutex<FxHashMap<PathBuf, FileId>>,
}

struct Slot {
    file: SourceFile,
    /// The text of a file that is not on disk.
    embedded: Option<String>,
    source: OnceLock<Source>,
}

impl<'a> Sources<'a> {
    pub(crate) fn new(pool: &'a Pool, options: &'a Options) -> Self {
        Self { pool, options, slots: boxcar::Vec::new(), by_location: Mutex::default() }
    }

    /// Registers a file on disk, unless it is known already.
    pub(crate) fn add(&self, file: SourceFile) -> FileId {
        *(self.by_location.lock().entry(file.location.clone()))
            .or_insert_with(|| self.push(file, None))
    }

    /// Registers text that no user wrote.
    pub(super) fn embed(&self, name: &str, text: String) -> FileId {
        self.push(SourceFile { path: format!("<{name}>"), location: PathBuf::new() }, Some(text))
    }

    fn push(&self, file: SourceFile, embedded: Option<String>) -> FileId {
        self.slots.push(Slot { file, embedded, source: OnceLock::new() }) as FileId
    }

    pub(crate) fn path(&self, id: FileId) -> &str {
        &self.slots[id as usize].file.path
    }

    pub(super) fn location(&self, id: FileId) -> &Path {
        &self.slots[id as usize].file.location
    }

    pub(crate) fn is_system(&self, id: FileId) -> bool {
        self.slots[id as usize].embedded.is_some()
    }

    /// Returns a file, reading it on first use. One that cannot be read is empty.
    pub(crate) fn get(&self, id: FileId) -> &Source {
        let Slot { file, embedded, source } = &self.slots[id as usize];
        source.get_or_init(|| {
            let mut diagnostics = Vec::new();
            let text = embedded.clone().or_else(|| file.read(self.options, &mut diagnostics));
            let mut source = Source::new(
                id,
                &file.path,
                text.unwrap_or_default(),
                embedded.is_some(),
                self.pool,
            );
            source.diagnostics.append(&mut diagnostics);
            source
        })
    }

    /// Lists the files that have been read, by path.
    pub(crate) fn opened(&self) -> Vec<&Source> {
        let mut opened: Vec<_> =
            self.slots.iter().filter_map(|(_, slot)| slot.source.get()).collect();
        opened.sort_by_key(|source| &source.path);
        opened
    }

    pub(crate) fn diagnostic(&self, span: Span, problem: Problem, message: &str) -> Diagnostic {
        self.get(span.file).diagnostic(span, problem, message)
    }
}

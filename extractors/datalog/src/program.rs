//! Reads a file, and those that it includes, as one program.

use std::cell::RefCell;
use std::path::Path;

use quarry_datalog::Files;
use quarry_datalog::tree::{self, Tree};
use quarry_extract::{Diagnostic, LineMap, Options, Problem, SourceFile};
use quarry_ir::{Sources, Span};
use rustc_hash::FxHashMap;

/// A file in another language that shares the suffix has an error on every line.
const MAX_ERRORS: usize = 10;

pub(crate) struct Program {
    /// The path of the main file in reports.
    pub(crate) path: String,
    pub(crate) tree: Tree,
    pub(crate) sources: Sources,
    /// By their names in `sources`.
    pub(crate) files: FxHashMap<String, File>,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

pub(crate) struct File {
    /// The path in reports.
    pub(crate) path: String,
    pub(crate) lines: LineMap,
}

impl Program {
    pub(crate) fn file_of(&self, span: Span) -> Option<&File> {
        self.files.get(self.sources.name(span.file))
    }

    fn report_errors(&mut self) {
        let errors = &self.tree.errors;
        for (position, error) in errors.iter().enumerate().take(MAX_ERRORS) {
            // A main file that cannot be read has been reported as skipped.
            let Some(file) = self.file_of(error.span) else { continue };
            let rest = match errors.len() - position - 1 {
                more @ 1.. if position + 1 == MAX_ERRORS => format!(" (and {more} more errors)"),
                _ => String::new(),
            };
            let message = format!("{}; the program is checked only in part{rest}", error.message);
            let (line, _) = file.lines.position(error.span.start as usize);
            let diagnostic = Diagnostic::new(&file.path, Problem::Syntax, message);
            self.diagnostics.push(diagnostic.at_line(line));
        }
    }
}

pub(crate) struct Reader<'a> {
    root: &'a Path,
    scanned: FxHashMap<&'a Path, &'a SourceFile>,
    options: &'a Options,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(root: &'a Path, files: &[&'a SourceFile], options: &'a Options) -> Self {
        let scanned = files.iter().map(|&file| (file.location.as_path(), file)).collect();
        Self { root, scanned, options }
    }

    pub(crate) fn program(&self, main: &SourceFile) -> Program {
        let (files, diagnostics) = (RefCell::new(FxHashMap::default()), RefCell::new(Vec::new()));
        let read = |location: &Path| {
            let file = self.file(location)?;
            let text = file.read(self.options, &mut diagnostics.borrow_mut());
            let text = text.ok_or_else(|| format!("cannot read {}", file.path))?;
            let file = File { path: file.path, lines: LineMap::new(&text) };
            files.borrow_mut().insert(location.display().to_string(), file);
            Ok(text)
        };
        let mut sources = Sources::default();
        let access = Files { read: &read, include_directories: &self.options.include_dirs };
        let tree = tree::read(&main.location, &access, &mut sources);
        let (files, diagnostics) = (files.into_inner(), diagnostics.into_inner());
        let mut program = Program { path: main.path.clone(), tree, sources, files, diagnostics };
        program.report_errors();
        program
    }

    fn file(&self, location: &Path) -> Result<SourceFile, String> {
        if let Some(&file) = self.scanned.get(location) {
            return Ok(file.clone());
        }
        let missing = |_| format!("cannot find {}", self.shown(location));
        let location = location.canonicalize().map_err(missing)?;
        let scanned = self.scanned.get(location.as_path()).map(|file| file.path.clone());
        Ok(SourceFile { path: scanned.unwrap_or_else(|| self.shown(&location)), location })
    }

    fn shown(&self, location: &Path) -> String {
        let path = location.strip_prefix(self.root).unwrap_or(location);
        path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
    }
}

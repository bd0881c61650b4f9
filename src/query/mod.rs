//! Compiles QL queries and evaluates them on a database and its models.

mod formats;
mod inputs;
mod model_cells;
mod models;
mod print;
mod table;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Context;
use quarry_database::Pool;
use quarry_eval::{Budget, Evaluation};
use quarry_ir::{Diagnostic, FileId, Optimise, Sources};
use quarry_ql::{Compilation, Loader};
use rayon::prelude::*;

pub(crate) use inputs::Inputs;
pub(crate) use print::{Format, write};
pub(crate) use quarry_ql::metadata;
pub(crate) use table::{Cell, Row, Table};

use crate::code::{Code, Language};
use crate::console::{self, Rendered};
use crate::library::{self, Library};
use crate::stats::Stats;
use crate::{limits, progress};

/// The name of the results of a `select`.
pub(crate) const SELECT: &str = "#select";

/// All that running a query needs, apart from the code.
pub(crate) struct Runner {
    pub(crate) library: Library,
    pub(crate) pool: Arc<Pool>,
    /// Model files and folders, beyond those that load by themselves.
    pub(crate) models: Vec<PathBuf>,
    pub(crate) settings: Vec<(&'static str, String)>,
    /// The folder that file names in diagnostics are relative to.
    pub(crate) base: PathBuf,
    pub(crate) optimise: Optimise,
    pub(crate) is_profiled: bool,
    pub(crate) budget: Budget,
    pub(crate) stats: Stats,
}

impl Loader for Library {
    fn read(&self, path: &Path) -> Option<Result<String, String>> {
        match self.try_text(path) {
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                None
            }
            result => Some(result.map_err(|error| error.to_string())),
        }
    }

    fn library_root(&self) -> &Path {
        self.lib()
    }

    fn is_linted(&self, path: &Path) -> bool {
        !library::is_built_in(path)
    }
}

/// The library, and one query that is in no file.
struct WithQuery<'a> {
    library: &'a Library,
    path: &'a Path,
    text: &'a str,
}

impl Loader for WithQuery<'_> {
    fn read(&self, path: &Path) -> Option<Result<String, String>> {
        if path == self.path { Some(Ok(self.text.to_owned())) } else { self.library.read(path) }
    }

    fn library_root(&self) -> &Path {
        self.library.lib()
    }

    fn is_linted(&self, path: &Path) -> bool {
        self.library.is_linted(path)
    }
}

impl Runner {
    /// Compiles queries, given by absolute paths, into one program. It may have errors.
    pub(crate) fn compile(&self, paths: &[PathBuf]) -> Compilation {
        self.compile_from(paths, &self.library)
    }

    /// Compiles a query that a command has put together.
    pub(crate) fn compile_text(&self, text: &str) -> Compilation {
        let path = Path::new(library::ROOT).join("command/query.ql");
        let loader = WithQuery { library: &self.library, path: &path, text };
        self.compile_from(std::slice::from_ref(&path), &loader)
    }

    fn compile_from(&self, paths: &[PathBuf], loader: &(impl Loader + Sync)) -> Compilation {
        let compile = || quarry_ql::compile(paths, loader, self.pool.clone());
        let mut compilation =
            limits::within(&self.budget, "compiling", || self.stats.time("Compiling", compile));
        compilation.sources = with_short_names(&compilation.sources, &self.base);
        compilation
    }

    /// Compiles the query that the user named, printing its warnings and failing on its errors.
    pub(crate) fn compile_checked(&self, path: &Path) -> anyhow::Result<Compilation> {
        let full =
            path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
        checked(self.compile(&[full]))
    }

    pub(crate) fn options(&self) -> quarry_eval::Options<'static> {
        quarry_eval::Options {
            budget: self.budget.clone(),
            profile: self.is_profiled,
            progress: Some(&|done, total| progress::show("Evaluating", done, total)),
        }
    }

    /// Turns the compilation's program into one that can be evaluated.
    pub(crate) fn prepare(&self, compilation: &mut Compilation) -> Result<(), Rendered> {
        let prepare = || quarry_ir::prepare(&mut compilation.program, self.optimise);
        limits::within(&self.budget, "optimising", || self.stats.time("Optimising", prepare))
            .map_err(|errors| Rendered::new(&compilation.sources, &errors))
    }

    pub(crate) fn evaluate<'a>(
        &self,
        prepared: &Compilation,
        inputs: &'a Inputs,
    ) -> Result<Evaluation<'a>, Rendered> {
        let Compilation { program, sources, .. } = prepared;
        let evaluate =
            || quarry_eval::evaluate(program, &|relation| inputs.rows(relation), &self.options());
        let evaluation =
            self.stats.time("Evaluating", evaluate).map_err(|error| failure(prepared, error))?;
        if self.is_profiled {
            self.stats.add_profile(&evaluation.profile, program, sources);
        }
        Ok(evaluation)
    }

    /// Returns the result sets of each query. The language must have been extracted.
    pub(crate) fn run(
        &self,
        mut compilation: Compilation,
        code: &Code,
    ) -> anyhow::Result<Vec<Vec<Table>>> {
        let inputs =
            self.stats.time("Loading models", || Inputs::load(&compilation, code, self))?;
        self.prepare(&mut compilation)?;
        let evaluation = self.evaluate(&compilation, &inputs)?;
        let tables = compilation.queries.par_iter().map(|query| {
            query.results.iter().map(|set| Table::new(set, &compilation, &evaluation)).collect()
        });
        Ok(tables.collect())
    }
}

/// Files are numbered in the order in which they are added, so spans keep their meaning.
fn with_short_names(sources: &Sources, base: &Path) -> Sources {
    let (mut numbering, mut renamed) = (Sources::default(), Sources::default());
    let files = std::iter::repeat_with(|| numbering.add("", ""));
    for file in files.take_while(|&file| sources.name(file) != sources.name(FileId::default())) {
        renamed
            .add(library::shown_from(Path::new(sources.name(file)), base), sources.contents(file));
    }
    renamed
}

/// Prints a compilation's warnings, or fails with its errors.
pub(crate) fn checked(compilation: Compilation) -> anyhow::Result<Compilation> {
    let diagnostics = Rendered::new(&compilation.sources, &compilation.diagnostics);
    if compilation.has_errors() {
        return Err(diagnostics.into());
    }
    console::print(&diagnostics.0);
    Ok(compilation)
}

pub(crate) fn failure(compilation: &Compilation, error: Diagnostic) -> Rendered {
    Rendered::new(&compilation.sources, &[error])
}

/// Returns the language that a query imports by name, which saves compiling it to find out.
pub(crate) fn imported_language(text: &str) -> Option<&'static str> {
    let imports = text.lines().filter_map(|line| line.strip_prefix("import "));
    let mut names = imports.filter_map(|rest| rest.trim_start().split([' ', '.']).next());
    names.find_map(Language::named).map(|language| language.name)
}

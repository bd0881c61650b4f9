//! The front end for Datalog in Soufflé's syntax.
//!
//! - `syntax` preprocesses and parses.
//! - `components` instantiates components, and `types` and `relations` collect the declarations.
//! - `clause` resolves and type-checks each clause.
//! - `lower` builds the IR.
//! - `io` reads facts and writes results.
//! - [`tree`] shows a program to analyses, and `meta` shows one to another program.
//!
//! Nothing here evaluates a program or opens a file: the caller does both.

mod clause;
mod components;
mod functors;
mod io;
mod literals;
mod lower;
mod meta;
mod relations;
mod syntax;
pub mod tree;
mod types;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use quarry_ir::{Diagnostic, Program, Severity, Sources, Span};

use crate::syntax::ast::Name;
pub use io::{Facts, Inputs, Output, STANDARD_INPUT};
pub use lower::PatternCheck;

const MAX_DIAGNOSTICS: usize = 50;

/// How to get at the files of a program.
pub struct Files<'a> {
    /// Returns a file's text, with `\n` for line ends and no byte-order mark, or else a message
    /// that names the file.
    pub read: &'a dyn Fn(&Path) -> Result<String, String>,
    /// Where to look for an included file that is not beside the file that includes it.
    pub include_directories: &'a [PathBuf],
}

/// A program that is ready for [`quarry_ir::prepare`].
pub struct Compiled {
    /// The rules, which have passed [`quarry_ir::check`].
    pub program: Program,
    /// Where the rows of the input relations come from.
    pub inputs: Inputs,
    /// The `.output` and `.printsize` directives, in order.
    pub outputs: Vec<Output>,
    /// The uses of `match` whose patterns are not known until the program has run.
    pub pattern_checks: Vec<PatternCheck>,
    /// Whether results depend on the order of evaluation, and so repeat only on one thread.
    pub is_order_sensitive: bool,
    /// What is suspect but does not stop the program.
    pub warnings: Vec<Diagnostic>,
}

/// Compiles the program at `path`, adding the files that it is made of to `sources`.
pub fn compile(
    path: &Path,
    files: &Files,
    sources: &mut Sources,
) -> Result<Compiled, Vec<Diagnostic>> {
    let mut diagnostics = Vec::new();
    let items = syntax::parse(path, files, sources, &mut diagnostics);
    // What a syntax error or a missing component left out would only cause further errors.
    stop_at_errors(&mut diagnostics)?;
    let flat = components::flatten(&items, &mut diagnostics);
    stop_at_errors(&mut diagnostics)?;
    let types = Arc::new(types::Types::new(&flat.types, &mut diagnostics));
    let relations = relations::Relations::new(&flat.relations, &types, &mut diagnostics);
    let compiled = lower::program(&flat, &types, &relations, files, &mut diagnostics);
    stop_at_errors(&mut diagnostics)?;
    Ok(Compiled { warnings: diagnostics, ..compiled })
}

/// Also drops repeats: a clause is checked once for each instance, head and alternative.
fn stop_at_errors(diagnostics: &mut Vec<Diagnostic>) -> Result<(), Vec<Diagnostic>> {
    diagnostics.sort();
    diagnostics.dedup_by(|a, b| a.span == b.span && a.message == b.message);
    if diagnostics.iter().all(|diagnostic| diagnostic.severity == Severity::Warning) {
        return Ok(());
    }
    if diagnostics.len() > MAX_DIAGNOSTICS {
        diagnostics.truncate(MAX_DIAGNOSTICS);
        diagnostics.push(Diagnostic::error(Span::default(), "there are too many errors to show"));
    }
    Err(std::mem::take(diagnostics))
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn wrong_count(span: Span, what: &str, wanted: usize, given: usize) -> Diagnostic {
    Diagnostic::error(span, format!("{what} takes {}, not {given}", count(wanted, "argument")))
}

fn undeclared<'a>(what: &str, name: &Name, known: impl IntoIterator<Item = &'a str>) -> Diagnostic {
    Diagnostic::error(name.span, format!("unknown {what} `{}`", name.text))
        .suggest(&name.text, known)
}

/// `first` is the default span if the earlier declaration has no place to show.
fn redeclared(what: &str, name: &Name, first: Span) -> Diagnostic {
    let error = Diagnostic::error(name.span, format!("{what} `{}` is already declared", name.text));
    if first == Span::default() { error } else { error.note(first, "first declared here") }
}

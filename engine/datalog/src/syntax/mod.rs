//! From files to a syntax tree.

mod analyze;
pub(crate) mod ast;
mod cursor;
mod items;
mod lexer;
mod macros;
mod patterns;
mod preprocess;
mod rules;

use std::path::Path;

use quarry_ir::{Diagnostic, Sources};

use crate::Files;

/// How deep anything may nest. Later stages recurse over the tree and rely on this.
pub(crate) const MAX_DEPTH: usize = 200;

/// Parses a program and all that it includes. An item with a syntax error is left out.
pub(crate) fn parse(
    path: &Path,
    files: &Files,
    sources: &mut Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<ast::Item> {
    match preprocess::tokens(path, files, sources) {
        Ok(tokens) => cursor::Parser::new(&tokens, diagnostics).program(),
        Err(error) => {
            diagnostics.push(error);
            Vec::new()
        }
    }
}

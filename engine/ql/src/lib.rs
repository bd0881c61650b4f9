//! The QL front end: from `.ql` files to a checked IR program.
//!
//! - `syntax` parses one file.
//! - `resolve` works out what names mean: modules and their instances, types, and inheritance.
//!   It does so on demand, since declarations refer to each other in any order.
//! - `lower` type-checks each predicate and turns it into rules, in one walk. Class extents and
//!   virtual calls are filled in last, once every subclass is known.
//! - `lint` warns of cross products and of what is never used.
//!
//! This crate knows nothing of evaluation, nor of any analysed language beyond its schema.

mod compiler;
mod lint;
mod lower;
mod resolve;
mod results;
mod syntax;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use quarry_database::Pool;
use typed_arena::Arena;

pub use results::{Compilation, Extensible, Query, ResultColumn, ResultSet};
pub use syntax::metadata;

/// Where source files come from.
pub trait Loader {
    /// Returns a file's text with `\n` line ends, or why it cannot be read, or nothing if there
    /// is no such file.
    fn read(&self, path: &Path) -> Option<Result<String, String>>;

    /// The folder of the standard library. It has one folder per language, and `java/java.qll`
    /// and `java/java.schema` are that language's main module and schema.
    fn library_root(&self) -> &Path;

    /// Tells whether to warn of a file's cross products and unused declarations.
    fn is_linted(&self, path: &Path) -> bool;
}

/// Compiles queries into one program, in which they share what they have in common.
///
/// Source may nest 1,000 levels deep, for which the calling thread needs some 64 MB of stack.
pub fn compile(queries: &[PathBuf], loader: &dyn Loader, pool: Arc<Pool>) -> Compilation {
    let (texts, trees) = (Arena::new(), Arena::new());
    let mut compiler = compiler::Compiler::new(loader, &texts, &trees, pool);
    let modules: Vec<_> = queries.iter().map(|path| compiler.load_query(path)).collect();
    compiler.lower_all();
    let queries =
        queries.iter().zip(modules).map(|(path, module)| compiler.query(path, module)).collect();
    compiler.finish(queries)
}

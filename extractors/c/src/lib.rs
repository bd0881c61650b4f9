//! The C extractor: a compiler's front end that needs no build and survives missing headers.
//!
//! `input` lexes each file once. Each translation unit then goes through `preprocess` and `parse`
//! on a thread of its own. `program` merges the units in a fixed order, keeping one copy of what
//! headers repeat, and links them. `emit` writes the tables of `lib/c/c.schema`.

mod arithmetic;
mod emit;
mod input;
mod literal;
mod parse;
mod paths;
mod preprocess;
mod program;
mod stats;
mod token;
mod tree;
mod types;
mod units;

use std::path::Path;
use std::sync::Arc;

use quarry_database::{Pool, Schema};
use quarry_extract::{Extraction, InputError, Options, SourceFile, walk};

use input::{Configs, Includes, Sources};

/// The text of the schema that C databases follow.
pub const SCHEMA: &str = include_str!("../../../lib/c/c.schema");

/// Tells whether a path names a C source file or header.
pub fn is_input(path: &str) -> bool {
    paths::has_extension(path, &["c", "h"])
}

/// Extracts the C code under `root`, or `root` itself if it is a file.
///
/// The work runs on the current rayon pool, whose threads need 256 MB of stack for the deepest
/// code that the parser accepts.
pub fn extract(root: &Path, options: &Options, pool: &Arc<Pool>) -> Result<Extraction, InputError> {
    let tree = walk(root, options, &is_input)?;
    let mut extraction = extract_files(&tree.root, &tree.files, options, pool)?;
    extraction.diagnostics.splice(..0, tree.diagnostics);
    Ok(extraction)
}

/// Like [`extract`], for a tree that is already walked. `root` is its canonical folder, in which
/// headers are looked for. Files that are not inputs are passed over.
pub fn extract_files(
    root: &Path,
    files: &[SourceFile],
    options: &Options,
    pool: &Arc<Pool>,
) -> Result<Extraction, InputError> {
    // The scope moves the work to a thread of the pool, and so to a big stack.
    rayon::scope(|_| extract_on_worker(root, files, options, pool))
}

fn extract_on_worker(
    root: &Path,
    files: &[SourceFile],
    options: &Options,
    pool: &Arc<Pool>,
) -> Result<Extraction, InputError> {
    let sources = Sources::new(pool, options);
    let includes = Includes::new(&sources, root);
    let configs = Configs::new(options, &sources)?;
    let inputs = files.iter().filter(|file| is_input(&file.path));
    let files: Vec<_> = inputs.map(|file| sources.add(file.clone())).collect();
    let mut program = units::read_all(&files, &includes, &configs, options);

    let stats = stats::collect(&program, &sources);
    let mut diagnostics = std::mem::take(&mut program.diagnostics);
    diagnostics.extend(sources.opened().into_iter().flat_map(|source| source.diagnostics.clone()));
    diagnostics.sort();
    diagnostics.dedup();

    let schema = Arc::new(Schema::parse(SCHEMA).expect("the embedded schema is valid"));
    let database = emit::database(&program.link(&sources), &sources, schema, pool.clone());
    Ok(Extraction { database, diagnostics, stats })
}

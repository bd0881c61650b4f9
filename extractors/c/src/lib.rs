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
use quarry_extract::{Extraction, InputError, Options, Tree, walk};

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
    rayon::scope(|_| extract_on_worker(root, options, pool))
}

fn extract_on_worker(
    root: &Path,
    options: &Options,
    pool: &Arc<Pool>,
) -> Result<Extraction, InputError> {
    let Tree { root: folder, files, mut diagnostics, left_out } = walk(root, options, &is_input)?;
    // What the filter leaves out may still be included.
    let unfiltered = Options { filter: None, ..options.clone() };
    let includable = walk(root, &unfiltered, &paths::is_includable)?.files;

    let sources = Sources::new(pool, options);
    let includes = Includes::new(&sources, &folder, &includable);
    let configs = Configs::new(options, &sources)?;
    let files: Vec<_> = files.into_iter().map(|file| sources.add(file)).collect();
    let mut program = units::read_all(&files, &includes, &configs, options);

    let stats = stats::collect(&program, &sources, left_out.len());
    diagnostics.extend(std::mem::take(&mut program.diagnostics));
    diagnostics.extend(sources.opened().into_iter().flat_map(|source| source.diagnostics.clone()));
    diagnostics.sort();
    diagnostics.dedup();

    let schema = Arc::new(Schema::parse(SCHEMA).expect("the embedded schema is valid"));
    let database = emit::database(&program.link(&sources), &sources, schema, pool.clone());
    Ok(Extraction { database, diagnostics, stats })
}

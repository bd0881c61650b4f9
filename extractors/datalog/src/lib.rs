//! The Datalog extractor. The engine parses, instantiates components and resolves names, but
//! checks nothing, so programs that it would refuse are extracted too.
//!
//! Each file that no other includes is a program. `program` reads one, and `emit` writes the tables
//! of `lib/datalog/datalog.schema`.

mod comments;
mod emit;
mod program;

use std::path::Path;
use std::sync::Arc;

use quarry_database::{Pool, Schema};
use quarry_extract::{Extraction, Merger, Options, SourceFile};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use program::{Program, Reader};

const SCHEMA: &str = include_str!("../../../lib/datalog/datalog.schema");

/// Tells whether a path names a Datalog file.
pub fn is_input(path: &str) -> bool {
    path.ends_with(".dl")
}

/// Extracts the programs among `files`, which lie under the canonical folder `root`.
pub fn extract_files(
    root: &Path,
    files: &[SourceFile],
    options: &Options,
    pool: &Arc<Pool>,
) -> Extraction {
    let files: Vec<_> = files.iter().filter(|file| is_input(&file.path)).collect();
    let reader = Reader::new(root, &files, options);
    let programs = whole_programs(files.par_iter().map(|file| reader.program(file)).collect());

    let schema = Arc::new(Schema::parse(SCHEMA).expect("the embedded schema is valid"));
    let facts: Vec<_> = programs.par_iter().map(|one| emit::facts(one, &schema, pool)).collect();
    let mut merger = Merger::new("datalog", schema.clone(), pool.clone());
    facts.into_iter().for_each(|facts| merger.add(facts));
    Extraction {
        database: merger.finish(),
        stats: vec![("Datalog programs", programs.len().to_string())],
        diagnostics: programs.into_iter().flat_map(|program| program.diagnostics).collect(),
    }
}

/// Drops the files that are only parts. Of files that include each other, the first stays.
fn whole_programs(mut programs: Vec<Program>) -> Vec<Program> {
    let mut parts = FxHashSet::default();
    // A program has more files than any part of it.
    programs.sort_by_key(|program| std::cmp::Reverse(program.files.len()));
    programs.retain(|program| {
        let is_whole = !parts.contains(&program.path);
        parts.extend(program.files.values().map(|file| file.path.clone()));
        is_whole
    });
    programs.sort_by(|a, b| a.path.cmp(&b.path));
    programs
}

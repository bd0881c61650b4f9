//! Turns a tree of Java source into the relations of `lib/java/java.schema`, with no build.
//!
//! 1. `syntax` parses every file, in parallel.
//! 2. `program` indexes the classes, and finds the rest in `library` or makes them up as missing.
//! 3. `check` types a file's expressions and `emit` writes its facts, in parallel again.

mod check;
mod emit;
mod library;
mod program;
mod syntax;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use quarry_database::{Pool, Schema};
use quarry_extract::{
    Diagnostic, Extraction, Facts, InputError, LineMap, Merger, Options, Problem, SourceFile, walk,
};
use rayon::prelude::*;

use emit::{Keys, Writer};
use library::Library;
use program::Program;
use syntax::{MAX_DEPTH, Syntax};

/// The text of the schema.
pub const SCHEMA: &str = include_str!("../../../lib/java/java.schema");

/// How many files' facts are held before they are merged.
const BATCH: usize = 256;

/// Tells whether [`extract`] reads a file with this path.
pub fn is_input(path: &str) -> bool {
    is_java(path) || path.ends_with(".properties")
}

fn is_java(path: &str) -> bool {
    path.ends_with(".java")
}

/// Extracts a folder or one file. With no Java file in it, the database is empty.
///
/// The work runs on the current rayon pool, whose threads need stacks of 256 MB for the deepest code.
pub fn extract(root: &Path, options: &Options, pool: &Arc<Pool>) -> Result<Extraction, InputError> {
    let tree = walk(root, options, &is_input)?;
    let mut extraction = extract_files(&tree.files, options, pool)?;
    extraction.diagnostics.splice(..0, tree.diagnostics);
    Ok(extraction)
}

/// Like [`extract`], for a tree that is already walked. Files that are not inputs are passed over.
pub fn extract_files(
    files: &[SourceFile],
    options: &Options,
    pool: &Arc<Pool>,
) -> Result<Extraction, InputError> {
    let library = Library::open(&options.classpath)?;
    let inputs = files.iter().filter(|file| is_input(&file.path));
    let (sources, mut properties): (Vec<_>, Vec<_>) = inputs.partition(|file| is_java(&file.path));
    if sources.is_empty() {
        properties.clear();
    }
    // The scope moves the work to a thread of the pool, and so to a big stack.
    Ok(rayon::scope(|_| {
        let mut diagnostics = Vec::new();
        let program = Program::new(parse_all(&sources, options, &mut diagnostics), library);
        let schema = Arc::new(Schema::parse(SCHEMA).expect("the schema is well formed"));
        let mut merger = Merger::new("java", schema.clone(), pool.clone());
        let stats = emit_all(&program, options, &|| Facts::new(&schema, pool), &mut merger);
        for file in properties {
            if let Some(text) = read_properties(file, options, &mut diagnostics) {
                let mut facts = Facts::new(&schema, pool);
                emit::emit_properties(&file.path, &text, &mut facts);
                merger.add(facts);
            }
        }
        diagnostics.extend(program.library.diagnostics());
        Extraction { database: merger.finish(), diagnostics, stats }
    }))
}

fn parse_all(
    files: &[&SourceFile],
    options: &Options,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<(String, Syntax)> {
    let done = AtomicUsize::new(0);
    let parse_one = |file: &&SourceFile| {
        let mut found = Vec::new();
        let syntax =
            file.read(options, &mut found).and_then(|text| parse(&file.path, text, &mut found));
        options.report_progress(
            "Parsing Java",
            done.fetch_add(1, Ordering::Relaxed) + 1,
            files.len(),
        );
        (syntax.map(|syntax| (file.path.clone(), syntax)), found)
    };
    let (parsed, found): (Vec<_>, Vec<_>) = files.par_iter().with_max_len(4).map(parse_one).unzip();
    diagnostics.extend(found.into_iter().flatten());
    parsed.into_iter().flatten().collect()
}

fn parse(path: &str, text: String, diagnostics: &mut Vec<Diagnostic>) -> Option<Syntax> {
    let Some(syntax) = syntax::parse(text) else {
        let message = format!("skipped: it is nested more than {MAX_DEPTH} deep");
        diagnostics.push(Diagnostic::new(path, Problem::TooDeep, message));
        return None;
    };
    if let Some(&offset) = syntax.errors.first() {
        let (line, _) =
            LineMap::new(syntax.original()).position(syntax.original_range(offset..offset).start);
        let message = "syntax error; the rest of the file was extracted";
        diagnostics.push(Diagnostic::new(path, Problem::Syntax, message).at_line(line));
    }
    Some(syntax)
}

/// Java reads a properties file that is not UTF-8 as Latin-1, so there is nothing to guess.
fn read_properties(
    file: &SourceFile,
    options: &Options,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<String> {
    let mut found = Vec::new();
    let text = file.read(options, &mut found);
    if options.encoding.is_none() && found.iter().any(|found| found.problem == Problem::Encoding) {
        return file
            .read(&Options { encoding: "latin1".parse().ok(), ..options.clone() }, diagnostics);
    }
    diagnostics.append(&mut found);
    text
}

/// Checks and writes every file, then the library symbols that they mention. Returns the figures.
fn emit_all<'a>(
    program: &Program,
    options: &Options,
    new_facts: &(impl Fn() -> Facts<'a> + Sync),
    merger: &mut Merger,
) -> Vec<(&'static str, String)> {
    let keys = Keys::default();
    let mut library = Writer::new(program, &keys, new_facts());
    let (mut calls, mut resolved, mut done) = (0, 0, 0);
    for batch in program.units.chunks(BATCH) {
        let emit_one = |unit| {
            let checked = check::check(program, unit);
            let mut writer = Writer::new(program, &keys, new_facts());
            emit::emit_unit(unit, &checked, &mut writer);
            (writer.facts, writer.mentioned, checked.resolutions().collect::<Vec<_>>())
        };
        for (facts, mentioned, resolutions) in
            batch.par_iter().with_max_len(1).map(emit_one).collect::<Vec<_>>()
        {
            merger.add(facts);
            for symbol in mentioned {
                library.symbol(symbol);
            }
            calls += resolutions.len();
            resolved += resolutions.into_iter().filter(|&is_resolved| is_resolved).count();
        }
        done += batch.len();
        options.report_progress("Resolving Java", done, program.units.len());
    }
    library.describe_mentioned();
    merger.add(library.facts);
    let lines: usize =
        program.units.iter().map(|unit| unit.syntax.original().lines().count()).sum();
    let share = if calls == 0 { 100.0 } else { 100.0 * resolved as f64 / calls as f64 };
    vec![
        ("Java files", program.units.len().to_string()),
        ("Java lines", lines.to_string()),
        ("Java calls", calls.to_string()),
        ("Java calls resolved", format!("{resolved} ({share:.2}%)")),
    ]
}

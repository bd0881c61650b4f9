//! Chooses the translation units, and parses them in parallel.
//!
//! A function is extracted from the first unit that defines it, so the order matters. Ordinary
//! source files come first. Then come those that include other source files, such as
//! amalgamations, and last whatever none of them reached: fragments, and headers that stand alone.

use parking_lot::Mutex;
use quarry_extract::Options;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::input::{Configs, Includes, Source};
use crate::parse::parse;
use crate::preprocess::preprocess;
use crate::program::Program;
use crate::token::{FileId, Name, Span, Tok};

/// How many parsed units may wait to be merged.
const BATCH: usize = 64;

struct Reader<'a> {
    includes: &'a Includes<'a>,
    configs: &'a Configs,
    options: &'a Options,
    /// For each function, the first unit so far that defines it. Later ones skip its body.
    owners: Mutex<FxHashMap<(Name, Span), usize>>,
    program: Program<'a>,
}

pub(crate) fn read_all<'a>(
    files: &[FileId],
    includes: &'a Includes<'a>,
    configs: &'a Configs,
    options: &'a Options,
) -> Program<'a> {
    let sources = includes.sources;
    // What each file includes under any condition.
    let named_by = |&file: &FileId| {
        let config = configs.of(file, sources);
        let headers = sources.get(file).headers();
        (
            file,
            headers
                .filter_map(|header| includes.find(header, false, [file, file], config))
                .collect(),
        )
    };
    let named: FxHashMap<FileId, Vec<FileId>> = files.par_iter().map(named_by).collect();
    let all_named = |keeps: &dyn Fn(FileId) -> bool| -> FxHashSet<FileId> {
        named.iter().filter(|(file, _)| keeps(**file)).flat_map(|(_, all)| all).copied().collect()
    };
    let (included, is_source) = (all_named(&|_| true), |file| sources.path(file).ends_with(".c"));
    let is_fragment =
        |file| included.contains(&file) && sources.get(file).headers().all(|h| h.angled);
    let select = |keeps: &dyn Fn(FileId) -> bool| -> Vec<FileId> {
        files
            .iter()
            .copied()
            .filter(|&file| !sources.get(file).reached.get() && keeps(file))
            .collect()
    };
    let is_c_header = |file| !is_source(file) && !is_cpp(sources.get(file), includes);

    let mut reader =
        Reader { includes, configs, options, owners: Mutex::default(), program: Program::new() };
    let mut first = select(&|file| is_source(file) && !is_fragment(file));
    first.sort_by_key(|file| named[file].iter().any(|&other| is_source(other)));
    reader.read(&first);
    reader.read(&select(&|file| is_source(file) || !included.contains(&file) && is_c_header(file)));
    // A header that active code names only under a false condition is for another platform.
    let inactive = all_named(&|file| sources.get(file).reached.get());
    reader.read(&select(&|file| !inactive.contains(&file) && is_c_header(file)));
    reader.program
}

fn is_cpp(source: &Source, includes: &Includes) -> bool {
    source.tokens.windows(3).any(|window| match (window[1].kind, window[2].kind) {
        (Tok::Ident, Tok::LBrace | Tok::Colon) | (Tok::Lt, Tok::Ident) => {
            matches!(
                includes.sources.pool.string(window[0].text),
                "class" | "namespace" | "template"
            )
        }
        (Tok::Colon, Tok::Colon) => includes.sources.pool.string(window[0].text) == "std",
        _ => false,
    })
}

impl Reader<'_> {
    fn read(&mut self, files: &[FileId]) {
        let (sources, total) = (self.includes.sources, self.program.units.len() + files.len());
        for batch in files.chunks(BATCH) {
            let read_unit = |(number, &file): (usize, &FileId)| {
                let mut text = preprocess(file, self.includes, self.configs.of(file, sources));
                let claim = |name, span| {
                    let mut owners = self.owners.lock();
                    let owner = owners.entry((name, span)).or_insert(number);
                    *owner = number.min(*owner);
                    *owner == number
                };
                let parsed = parse(&text, sources, &claim);
                text.tokens = Vec::new();
                (number, file, text, parsed)
            };
            // A bridge hands out units in order, so that few bodies are parsed in vain.
            let numbered = (self.program.units.len()..).zip(batch).par_bridge();
            let mut units: Vec<_> = numbered.map(read_unit).collect();
            units.sort_by_key(|unit| unit.0);
            for (_, file, text, parsed) in units {
                self.program.add(file, text, parsed, sources);
            }
            self.options.report_progress("Parsing C", self.program.units.len(), total);
        }
    }
}

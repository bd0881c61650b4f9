//! The languages that can be scanned.

use std::path::Path;
use std::sync::Arc;

use quarry_database::Pool;
use quarry_extract::{Extraction, InputError, Options, SourceFile};

pub(crate) struct Language {
    /// The name of its folders in `lib/` and `analyses/`.
    pub(crate) name: &'static str,
    /// Other names by which QL imports it.
    pub(crate) aliases: &'static [&'static str],
    /// The endings of its source files.
    pub(crate) suffixes: &'static [&'static str],
    /// Whether its library has a points-to analysis.
    pub(crate) has_pointers: bool,
    /// Tells whether the extractor reads a file, which need not be source code.
    pub(super) is_input: fn(&str) -> bool,
    pub(super) extract: Extractor,
}

/// Is given the scanned folder and the files in it.
type Extractor = fn(&Path, &[SourceFile], &Options, &Arc<Pool>) -> Result<Extraction, InputError>;

pub(crate) static LANGUAGES: &[Language] = &[
    Language {
        name: "java",
        aliases: &[],
        suffixes: &[".java"],
        has_pointers: true,
        is_input: quarry_java::is_input,
        extract: |_, files, options, pool| quarry_java::extract_files(files, options, pool),
    },
    Language {
        name: "c",
        aliases: &["cpp"],
        suffixes: &[".c", ".h"],
        has_pointers: true,
        is_input: quarry_c::is_input,
        extract: quarry_c::extract_files,
    },
    Language {
        name: "datalog",
        aliases: &[],
        suffixes: &[".dl"],
        has_pointers: false,
        is_input: quarry_datalog_extractor::is_input,
        extract: |root, files, options, pool| {
            Ok(quarry_datalog_extractor::extract_files(root, files, options, pool))
        },
    },
];

impl Language {
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.name == name || language.aliases.contains(&name))
    }

    pub(crate) fn of_source(path: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.suffixes.iter().any(|end| path.ends_with(end)))
    }
}

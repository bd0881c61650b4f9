//! What an extractor hands back.

use std::fmt;
use std::path::PathBuf;

use quarry_database::Database;

/// The result of extracting one language.
pub struct Extraction {
    /// The facts.
    pub database: Database,
    /// What could not be read in full, in the order of the files.
    pub diagnostics: Vec<Diagnostic>,
    /// Named figures, ready to print.
    pub stats: Vec<(&'static str, String)>,
}

/// A path that the user gave cannot be used, so extraction cannot go on.
#[derive(Debug, thiserror::Error)]
#[error("cannot read {}: {cause}", path.display())]
pub struct InputError {
    /// The path as it was given.
    pub path: PathBuf,
    /// Why it cannot be used.
    pub cause: String,
}

impl InputError {
    /// Makes an error about `path`.
    pub fn new(path: impl Into<PathBuf>, cause: impl fmt::Display) -> Self {
        Self { path: path.into(), cause: cause.to_string() }
    }
}

/// The kinds of trouble with one input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Problem {
    /// It could not be opened or read.
    Unreadable,
    /// It is a symbolic link that leads back to itself.
    LinkLoop,
    /// It is a symbolic link that leaves the tree.
    LinkOutside,
    /// It is not text.
    Binary,
    /// It is over the size limit.
    TooLarge,
    /// It is nested beyond the limit.
    TooDeep,
    /// Its encoding was guessed, or some bytes did not fit it.
    Encoding,
    /// Part of it did not parse. The rest was extracted.
    Syntax,
    /// Something that it needs, such as a header, is missing or damaged.
    Dependency,
}

impl Problem {
    /// A stable name, for reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unreadable => "unreadable",
            Self::LinkLoop => "link-loop",
            Self::LinkOutside => "link-outside",
            Self::Binary => "binary",
            Self::TooLarge => "too-large",
            Self::TooDeep => "too-deep",
            Self::Encoding => "encoding",
            Self::Syntax => "syntax",
            Self::Dependency => "dependency",
        }
    }

    /// Finds a kind of trouble by its [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        use Problem::*;
        let all = [
            Unreadable,
            LinkLoop,
            LinkOutside,
            Binary,
            TooLarge,
            TooDeep,
            Encoding,
            Syntax,
            Dependency,
        ];
        all.into_iter().find(|problem| problem.name() == name)
    }

    /// Tells whether the whole file was left out.
    pub fn skips_file(self) -> bool {
        !matches!(self, Self::Encoding | Self::Syntax | Self::Dependency)
    }
}

/// A warning about one input.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Diagnostic {
    /// The path, relative to the root.
    pub path: String,
    /// The line, from 1, if the trouble is at one place.
    pub line: Option<u32>,
    /// The kind of trouble.
    pub problem: Problem,
    /// The cause, and what was done about it.
    pub message: String,
}

impl Diagnostic {
    /// Makes a warning about a whole file.
    pub fn new(path: &str, problem: Problem, message: impl Into<String>) -> Self {
        Self { path: path.to_owned(), line: None, problem, message: message.into() }
    }

    /// Narrows the warning to a line.
    pub fn at_line(self, line: u32) -> Self {
        Self { line: Some(line), ..self }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.path, self.message),
            None => write!(f, "{}: {}", self.path, self.message),
        }
    }
}

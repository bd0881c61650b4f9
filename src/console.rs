//! Messages on standard error.

use std::fmt::{self, Display};
use std::io::Write;

use quarry_ir::{Diagnostic, Sources, printable};

/// An error that is already laid out for the terminal, such as a compiler's diagnostics.
#[derive(Debug)]
pub(crate) struct Rendered(pub(crate) String);

impl Rendered {
    pub(crate) fn new(sources: &Sources, diagnostics: &[Diagnostic]) -> Self {
        Self(diagnostics.iter().map(|diagnostic| sources.render(diagnostic)).collect())
    }
}

impl Display for Rendered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Rendered {}

/// Prints text that holds nothing unsafe for a terminal. A closed standard error is no reason to stop.
pub(crate) fn print(text: &str) {
    crate::progress::suspend(|| drop(std::io::stderr().write_all(text.as_bytes())));
}

/// Prints one line, which may quote the user's text.
pub(crate) fn line(message: impl Display) {
    print(&(printable(&message.to_string()) + "\n"));
}

pub(crate) fn warning(message: impl Display) {
    line(format_args!("warning: {message}"));
}

pub(crate) fn error(message: impl Display) {
    line(format_args!("error: {message}"));
}

/// Prints the error that ended a command.
pub(crate) fn failure(cause: &anyhow::Error) {
    match cause.downcast_ref::<Rendered>() {
        Some(rendered) => print(&rendered.0),
        None => error(format_args!("{cause:#}")),
    }
}

/// Returns "1 file" or "2 files".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

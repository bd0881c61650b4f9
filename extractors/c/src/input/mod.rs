//! From files to tokens. Each file is read and lexed once, however many units include it.

mod flags;
mod headers;
mod includes;
mod lexer;
mod source;
mod sources;

pub(crate) use flags::{Config, Configs};
#[cfg(test)]
pub(crate) use headers::{HEADERS, PRELUDE};
pub(crate) use includes::Includes;
pub(crate) use lexer::single_token;
pub(crate) use source::{Directive, HeaderName, Macro, Part, Piece, Source};
pub(crate) use sources::Sources;

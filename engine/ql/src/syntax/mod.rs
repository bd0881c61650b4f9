//! From text to a syntax tree. Parsing always gives a tree, and errors beside it.

pub(crate) mod ast;
mod declarations;
mod expressions;
mod lexer;
mod metadata;
mod parser;

pub use metadata::metadata;
pub(crate) use parser::parse;

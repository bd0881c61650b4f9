//! Fact files and results.

mod compound;
mod format;
mod input;
mod output;
mod sort;

pub(crate) use format::Format;
pub(crate) use input::Input;
pub use input::{Facts, Inputs, STANDARD_INPUT};
pub use output::Output;
pub(crate) use output::drop_repeats;

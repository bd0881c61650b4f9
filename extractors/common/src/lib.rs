//! What all extractors share.
//!
//! [`walk`] lists a tree's files and [`SourceFile::read`] decodes one. An extractor fills one
//! [`Facts`] buffer for each file, on the caller's rayon pool, and hands the buffers to a
//! [`Merger`] in the order of the files, so that the database is the same for any thread count.
//!
//! Every schema has these tables, which [`Facts::file`] and [`Facts::locate`] fill:
//!
//! ```text
//! files(@file id, string path);
//! locations(@locatable id, @file file, int start_line, int start_column, int end_line, int end_column);
//! ```

mod decode;
mod facts;
mod lines;
mod options;
mod report;
mod tracked;
mod walk;

pub use decode::{DecodeError, Decoded, Encoding, decode};
pub use facts::{Facts, Merger};
pub use lines::{LineMap, Span};
pub use options::{Filter, Options, Progress};
pub use report::{Diagnostic, Extraction, InputError, Problem};
pub use walk::{SourceFile, Tree, walk};

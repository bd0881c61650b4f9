//! Reads the text files that steer a run: queries, programs, models and settings.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::Context;
use quarry_extract::{Encoding, decode};

use crate::console;

const MAX_SIZE: u64 = 1 << 30;

/// Returns a file's text with `\n` line ends, whatever its encoding.
pub(crate) fn read(path: &Path, encoding: Option<Encoding>) -> anyhow::Result<String> {
    try_read(path, encoding).with_context(|| format!("cannot read {}", path.display()))
}

/// Like [`read`], for callers that tell a missing file from a bad one.
pub(crate) fn try_read(path: &Path, encoding: Option<Encoding>) -> io::Result<String> {
    // Opening a pipe would wait for ever, and a device may have no end.
    let metadata = path.metadata()?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > MAX_SIZE {
        return Err(io::Error::other("it is larger than 1 GiB"));
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    File::open(path)?.take(MAX_SIZE).read_to_end(&mut bytes)?;
    let decoded = decode(&bytes, encoding).map_err(io::Error::other)?;
    if let Some(warning) = decoded.warning {
        console::warning(format_args!("{}: {warning}", path.display()));
    }
    Ok(decoded.text)
}

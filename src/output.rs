//! Writes results to standard output, or to a file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anyhow::Context;

/// Writes to `path`, or to standard output if there is none or it is `-`.
pub(crate) fn write(
    path: Option<&Path>,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> anyhow::Result<()> {
    crate::progress::clear();
    match file_path(path) {
        Some(path) => {
            replace(path, contents).with_context(|| format!("cannot write {}", path.display()))
        }
        None => match buffered(io::stdout().lock(), contents) {
            // The reader, such as `head`, has all it wants.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            result => result.context("cannot write to standard output"),
        },
    }
}

/// Writes text to standard output.
pub(crate) fn print(text: &str) -> anyhow::Result<()> {
    write(None, |out| out.write_all(text.as_bytes()))
}

/// Returns the path unless it stands for standard output.
pub(crate) fn file_path(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| !["-", "/dev/stdout"].iter().any(|name| path.as_os_str() == *name))
}

fn buffered(
    out: impl Write,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    contents(&mut out)?;
    out.flush()
}

/// A link at `path` is replaced, not followed: the scanned repository may have put it there.
fn replace(path: &Path, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::symlink_metadata(path).ok();
    let is_stream = existing.as_ref().is_some_and(|old| !old.is_file() && !old.is_symlink());
    if is_stream || ["/dev/fd", "/dev/stderr"].iter().any(|start| path.starts_with(start)) {
        return buffered(File::options().append(true).open(path)?, contents);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Opened as any new file is, so that the umask decides who may read it.
    let mut draft =
        tempfile::Builder::new().prefix(".quarry-").make_in(folder, |at| File::create_new(at))?;
    if let Some(old) = existing.filter(fs::Metadata::is_file) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    buffered(draft.as_file_mut(), contents)?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}

//! The QL library and the built-in rules, which appear as files under a virtual folder.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use quarry_extract::Encoding;

use crate::text_file;

/// The paths and texts of `lib/` and `analyses/`, sorted by path.
static EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// The virtual folder.
pub(crate) const ROOT: &str = "/<quarry>";

/// Reads built-in files and the user's own alike.
pub(crate) struct Library {
    /// `QUARRY_HOME`, which stands in for the embedded files while they are being worked on.
    home: Option<PathBuf>,
    lib: PathBuf,
    encoding: Option<Encoding>,
}

impl Library {
    pub(crate) fn new(encoding: Option<Encoding>) -> anyhow::Result<Self> {
        let home = std::env::var_os("QUARRY_HOME").filter(|home| !home.is_empty());
        let home = home.map(PathBuf::from);
        if let Some(home) = &home {
            ensure!(
                home.join("lib").is_dir(),
                "QUARRY_HOME is {}, which has no lib/",
                home.display()
            );
        }
        Ok(Self { home, lib: Path::new(ROOT).join("lib"), encoding })
    }

    /// The virtual `lib/`.
    pub(crate) fn lib(&self) -> &Path {
        &self.lib
    }

    pub(crate) fn text(&self, path: &Path) -> anyhow::Result<String> {
        self.try_text(path).with_context(|| format!("cannot read {}", shown(path)))
    }

    pub(crate) fn try_text(&self, path: &Path) -> io::Result<String> {
        match (path.strip_prefix(ROOT), &self.home) {
            (Err(_), _) => text_file::try_read(path, self.encoding),
            (Ok(inner), Some(home)) => text_file::try_read(&home.join(inner), None),
            (Ok(inner), None) => {
                let name = slashed(inner);
                let found = EMBEDDED.binary_search_by_key(&name.as_str(), |&(name, _)| name);
                // A checkout on Windows may have given the files CRLF.
                Ok(EMBEDDED[found.map_err(|_| ErrorKind::NotFound)?].1.replace('\r', ""))
            }
        }
    }

    /// Lists the files with one of these extensions at any depth under a folder, in order.
    pub(crate) fn list(&self, folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
        let mut files: Vec<_> = match (folder.strip_prefix(ROOT), &self.home) {
            (Err(_), _) => files_under(folder).collect(),
            (Ok(inner), Some(home)) => files_under(&home.join(inner))
                .filter_map(|file| Some(Path::new(ROOT).join(file.strip_prefix(home).ok()?)))
                .collect(),
            (Ok(inner), None) => (EMBEDDED.iter().map(|&(name, _)| Path::new(name)))
                .filter(|file| file.starts_with(inner))
                .map(|file| Path::new(ROOT).join(file))
                .collect(),
        };
        files.retain(|file| has_extension(file, extensions));
        files.sort();
        files
    }
}

fn files_under(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let is_hidden = |entry: &walkdir::DirEntry| {
        entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let entries = walkdir::WalkDir::new(folder).into_iter();
    let entries = entries.filter_entry(move |entry| !is_hidden(entry)).flatten();
    entries.filter(|entry| !entry.file_type().is_dir()).map(walkdir::DirEntry::into_path)
}

pub(crate) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|found| extensions.iter().any(|one| found.eq_ignore_ascii_case(one)))
}

pub(crate) fn is_built_in(path: &Path) -> bool {
    path.starts_with(ROOT)
}

/// Spells a relative path with `/` between its parts.
pub(crate) fn slashed(path: &Path) -> String {
    path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// Spells a path for a message: from the current folder, if it lies under it.
pub(crate) fn shown(path: &Path) -> String {
    shown_from(path, &std::env::current_dir().unwrap_or_default())
}

pub(crate) fn shown_from(path: &Path, base: &Path) -> String {
    match (path.strip_prefix(ROOT), path.strip_prefix(base)) {
        (Ok(inner), _) => format!("<quarry>/{}", slashed(inner)),
        (_, Ok(inner)) if inner.as_os_str().is_empty() => ".".to_owned(),
        (_, Ok(inner)) if inner.is_relative() => slashed(inner),
        _ => path.display().to_string(),
    }
}

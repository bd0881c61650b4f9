//! Lists and reads the files of a tree.

use std::cell::OnceCell;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use crate::tracked::Tracked;
use crate::{Diagnostic, InputError, Options, Problem, decode};

/// A file to extract.
#[derive(Clone, Debug)]
pub struct SourceFile {
    /// The path in reports: relative to the root, with `/` between its parts.
    pub path: String,
    /// Where the file is on disk.
    pub location: PathBuf,
}

/// The files under a root.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// The canonical folder that paths are relative to: the root, or its parent if it is a file.
    pub root: PathBuf,
    /// The files, sorted by path.
    pub files: Vec<SourceFile>,
    /// Links and folders that could not be followed.
    pub diagnostics: Vec<Diagnostic>,
    /// The wanted files, and the folders (with a final `/`), that `.gitignore` or the filter left out.
    pub left_out: Vec<String>,
}

impl SourceFile {
    /// Reads and decodes the file, or adds to `diagnostics` why it is skipped.
    pub fn read(&self, options: &Options, diagnostics: &mut Vec<Diagnostic>) -> Option<String> {
        let mut warn = |problem, text| diagnostics.push(Diagnostic::new(&self.path, problem, text));
        let decoded = self.bytes(options.max_file_size).and_then(|bytes| {
            decode(&bytes, options.encoding).map_err(|error| (Problem::Binary, error.to_string()))
        });
        let decoded =
            decoded.map_err(|(problem, cause)| warn(problem, format!("skipped: {cause}"))).ok()?;
        if let Some(warning) = decoded.warning {
            warn(Problem::Encoding, warning);
        }
        Some(decoded.text)
    }

    fn bytes(&self, limit: u64) -> Result<Vec<u8>, (Problem, String)> {
        let unreadable = |error: std::io::Error| (Problem::Unreadable, error.to_string());
        let metadata = fs::metadata(&self.location).map_err(unreadable)?;
        let size = metadata.len();
        // Opening a pipe would wait for ever.
        if !metadata.is_file() {
            return Err((Problem::Unreadable, "it is not a regular file".to_owned()));
        }
        if size > limit {
            return Err((Problem::TooLarge, format!("its {size} bytes pass the limit of {limit}")));
        }
        let mut bytes = Vec::with_capacity(size as usize);
        let file = fs::File::open(&self.location).map_err(unreadable)?;
        file.take(limit).read_to_end(&mut bytes).map_err(unreadable)?;
        Ok(bytes)
    }
}

/// Lists the files under `root`, or `root` itself, whose relative path is `wanted`.
///
/// `.gitignore` files at and below the root are honoured, but as in git not for tracked files.
/// Git's settings are never read.
pub fn walk(
    root: &Path,
    options: &Options,
    wanted: &dyn Fn(&str) -> bool,
) -> Result<Tree, InputError> {
    let location = fs::canonicalize(root).map_err(|error| InputError::new(root, error))?;
    if !location.is_dir() {
        let path = root.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let root = location.parent().unwrap_or(&location).to_owned();
        let files = Vec::from_iter(wanted(&path).then_some(SourceFile { path, location }));
        return Ok(Tree { root, files, ..Tree::default() });
    }
    let tree = Tree { root: location.clone(), ..Tree::default() };
    let mut walker = Walker {
        options,
        wanted,
        tree,
        ignores: Vec::new(),
        links: Vec::new(),
        tracked: OnceCell::new(),
        in_ignored_folder: false,
    };
    walker.folder(&location, "").map_err(|error| InputError::new(root, error))?;
    let Walker { mut tree, links, .. } = walker;
    // A link to a file that is listed under its own name would double every finding.
    let mut listed: rustc_hash::FxHashSet<_> =
        tree.files.iter().map(|file| file.location.clone()).collect();
    tree.files.extend(links.into_iter().filter(|link| listed.insert(link.location.clone())));
    tree.files.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(tree)
}

struct Walker<'a> {
    options: &'a Options,
    wanted: &'a dyn Fn(&str) -> bool,
    tree: Tree,
    /// The `.gitignore` of each open folder, outermost first.
    ignores: Vec<Gitignore>,
    links: Vec<SourceFile>,
    tracked: OnceCell<Tracked>,
    in_ignored_folder: bool,
}

impl Walker<'_> {
    fn folder(&mut self, folder: &Path, prefix: &str) -> std::io::Result<()> {
        let mut entries = fs::read_dir(folder)?.collect::<Result<Vec<_>, _>>()?;
        entries.sort_by_cached_key(fs::DirEntry::file_name);
        let ignore = self.gitignore(folder, prefix);
        self.ignores.push(ignore);
        for entry in entries.iter().filter(|entry| entry.file_name() != ".git") {
            let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
            if let Err(error) = self.entry(entry, &path) {
                self.skip(&path, Problem::Unreadable, &error.to_string());
            }
        }
        self.ignores.pop();
        Ok(())
    }

    fn entry(&mut self, entry: &fs::DirEntry, path: &str) -> std::io::Result<()> {
        let (location, file_type) = (entry.path(), entry.file_type()?);
        let is_folder = file_type.is_dir() || file_type.is_symlink() && location.is_dir();
        let is_broken = file_type.is_symlink() && !location.exists();
        if !is_folder && !is_broken && !(self.wanted)(path) {
            return Ok(());
        }
        let is_ignored = self.in_ignored_folder || self.ignores(&location, is_folder);
        let tracked = || self.tracked.get_or_init(|| Tracked::under(&self.tree.root));
        let is_filtered = self.options.filter.as_ref().is_some_and(|keeps| !keeps(path, is_folder));
        if is_filtered || is_ignored && !tracked().covers(path) {
            self.tree.left_out.push(format!("{path}{}", if is_folder { "/" } else { "" }));
        } else if file_type.is_symlink() {
            self.link(&location, path);
        } else if is_folder {
            let outer = std::mem::replace(&mut self.in_ignored_folder, is_ignored);
            let result = self.folder(&location, &format!("{path}/"));
            self.in_ignored_folder = outer;
            result?;
        } else {
            self.tree.files.push(SourceFile { path: path.to_owned(), location });
        }
        Ok(())
    }

    fn ignores(&self, location: &Path, is_folder: bool) -> bool {
        let mut verdicts =
            self.ignores.iter().rev().map(|rules| rules.matched(location, is_folder));
        verdicts.find(|verdict| !verdict.is_none()).is_some_and(|verdict| verdict.is_ignore())
    }

    fn link(&mut self, link: &Path, path: &str) {
        match fs::canonicalize(link) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
                if (self.wanted)(path) {
                    self.skip(path, Problem::Unreadable, "the link's target does not exist");
                }
            }
            Err(error) if error.kind() == std::io::ErrorKind::PermissionDenied => {
                self.skip(path, Problem::Unreadable, &error.to_string());
            }
            Ok(target) if !target.starts_with(&self.tree.root) => {
                self.skip(path, Problem::LinkOutside, "the link leads out of the scanned folder");
            }
            // A linked folder inside the tree is walked under its own name.
            Ok(target) if !link.starts_with(&target) => {
                if !target.is_dir() {
                    self.links.push(SourceFile { path: path.to_owned(), location: target });
                }
            }
            _ => self.skip(path, Problem::LinkLoop, "the link forms a loop"),
        }
    }

    fn gitignore(&mut self, folder: &Path, prefix: &str) -> Gitignore {
        let (path, location) = (format!("{prefix}.gitignore"), folder.join(".gitignore"));
        let mut builder = GitignoreBuilder::new(folder);
        // As in git, a linked `.gitignore` is not followed, and a bad pattern matches nothing.
        if fs::symlink_metadata(&location).is_ok_and(|metadata| metadata.is_file()) {
            let text = SourceFile { path, location }.read(self.options, &mut self.tree.diagnostics);
            for line in text.unwrap_or_default().lines() {
                let _ = builder.add_line(None, line);
            }
        }
        builder.build().unwrap_or_else(|_| Gitignore::empty())
    }

    fn skip(&mut self, path: &str, problem: Problem, cause: &str) {
        self.tree.diagnostics.push(Diagnostic::new(path, problem, format!("skipped: {cause}")));
    }
}

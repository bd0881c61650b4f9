//! The jars and class folders that the user names.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use parking_lot::Mutex;
use quarry_extract::{Diagnostic, InputError, Problem};
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::{CompiledClass, class_file};

/// Far above any real class, and keeps a damaged jar from filling memory.
const MAX_CLASS_SIZE: u64 = 64 << 20;

#[derive(Default)]
pub(super) struct Classpath {
    containers: Vec<Container>,
    /// For each package and class, the first container that has it.
    packages: FxHashMap<String, FxHashMap<String, usize>>,
    diagnostics: Mutex<Vec<Diagnostic>>,
}

struct Container {
    path: PathBuf,
    is_jar: bool,
    /// Opened again on first use: a class path may have more jars than a process may hold open.
    archive: Mutex<Option<ZipArchive<BufReader<File>>>>,
}

fn open_jar(path: &Path) -> std::io::Result<ZipArchive<BufReader<File>>> {
    Ok(ZipArchive::new(BufReader::new(File::open(path)?))?)
}

impl Classpath {
    pub(super) fn open(paths: &[PathBuf]) -> Result<Self, InputError> {
        let mut classpath = Self::default();
        for path in paths {
            // `lib/*` is how Java names all the jars in a folder.
            let path = path.parent().filter(|_| path.ends_with("*")).unwrap_or(path);
            if path.is_dir() {
                classpath.add_folder(path);
            } else {
                classpath.add_jar(path).map_err(|error| InputError::new(path, error))?;
            }
        }
        Ok(classpath)
    }

    fn add_jar(&mut self, path: &Path) -> std::io::Result<()> {
        if !path.metadata()?.is_file() {
            return Err(std::io::Error::other("it is not a jar or a folder"));
        }
        self.add(path, true, open_jar(path)?.file_names());
        Ok(())
    }

    fn add_folder(&mut self, folder: &Path) {
        let mut names = Vec::new();
        for entry in walkdir::WalkDir::new(folder).sort_by_file_name() {
            match entry.as_ref().map(walkdir::DirEntry::path) {
                Ok(path) if path.extension().is_some_and(|suffix| suffix == "jar") => {
                    if let Err(error) = self.add_jar(path) {
                        self.warn(path, &format!("left off the class path: {error}"));
                    }
                }
                Ok(path) if path.is_file() => {
                    let relative = path.strip_prefix(folder).unwrap_or(path);
                    names.push(relative.to_string_lossy().replace('\\', "/"));
                }
                Ok(_) => {}
                Err(error) => self.warn(folder, &error.to_string()),
            }
        }
        self.add(folder, false, names.iter().map(String::as_str));
    }

    fn add<'a>(&mut self, path: &Path, is_jar: bool, entries: impl Iterator<Item = &'a str>) {
        for entry in entries.filter_map(|entry| entry.strip_suffix(".class")) {
            let (package, name) = entry.rsplit_once('/').unwrap_or(("", entry));
            let classes = self.packages.entry(package.replace('/', ".")).or_default();
            classes.entry(name.to_owned()).or_insert(self.containers.len());
        }
        self.containers.push(Container {
            path: path.to_owned(),
            is_jar,
            archive: Mutex::default(),
        });
    }

    pub(super) fn has_package(&self, package: &str) -> bool {
        self.packages.contains_key(package)
    }

    pub(super) fn read(&self, package: &str, name: &str) -> Option<CompiledClass> {
        let container = &self.containers[*self.packages.get(package)?.get(name)?];
        let entry = format!("{}/{name}.class", package.replace('.', "/"));
        let entry = entry.trim_start_matches('/');
        let class = container.bytes(entry).and_then(|bytes| {
            class_file::read(&bytes).ok_or_else(|| std::io::Error::other("not a valid class file"))
        });
        let warn = |error| self.warn(&container.path, &format!("cannot read {entry}: {error}"));
        class.map_err(warn).ok()
    }

    fn warn(&self, path: &Path, message: &str) {
        let diagnostic = Diagnostic::new(&path.to_string_lossy(), Problem::Dependency, message);
        self.diagnostics.lock().push(diagnostic);
    }

    pub(super) fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.diagnostics.lock().clone();
        diagnostics.sort();
        diagnostics.dedup();
        diagnostics
    }
}

impl Container {
    fn bytes(&self, entry: &str) -> std::io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        if self.is_jar {
            let mut slot = self.archive.lock();
            let archive = slot.take().map_or_else(|| open_jar(&self.path), Ok)?;
            slot.insert(archive).by_name(entry)?.take(MAX_CLASS_SIZE).read_to_end(&mut bytes)?;
        } else {
            File::open(self.path.join(entry))?.take(MAX_CLASS_SIZE).read_to_end(&mut bytes)?;
        }
        Ok(bytes)
    }
}

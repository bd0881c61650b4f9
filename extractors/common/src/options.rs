//! The settings of an extraction.

use std::path::PathBuf;
use std::sync::Arc;

use crate::Encoding;

/// Given a path relative to the root and whether it is a folder, tells whether to keep it.
pub type Filter = Arc<dyn Fn(&str, bool) -> bool + Send + Sync>;

/// Is told a phase's name, the steps done and the steps in all. Any thread may call it.
pub type Progress = Arc<dyn Fn(&str, usize, usize) + Send + Sync>;

/// The settings of an extraction. Each extractor reads those that apply to its language.
#[derive(Clone)]
pub struct Options {
    /// The encoding of files with no byte-order mark. It is detected if absent.
    pub encoding: Option<Encoding>,
    /// Chooses the paths to extract, beyond what `.gitignore` leaves out.
    pub filter: Option<Filter>,
    /// Hears how far the work has come.
    pub progress: Option<Progress>,
    /// Files of more bytes than this are skipped.
    pub max_file_size: u64,
    /// Java: jars, and folders of jars or class files.
    pub classpath: Vec<PathBuf>,
    /// C and Datalog: folders to search for included files.
    pub include_dirs: Vec<PathBuf>,
    /// C: macros, as `NAME` or `NAME=VALUE`.
    pub defines: Vec<String>,
    /// C: a `compile_commands.json`.
    pub compile_commands: Option<PathBuf>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            encoding: None,
            filter: None,
            progress: None,
            max_file_size: 32 << 20,
            classpath: Vec::new(),
            include_dirs: Vec::new(),
            defines: Vec::new(),
            compile_commands: None,
        }
    }
}

impl Options {
    /// Calls the progress callback, if there is one.
    pub fn report_progress(&self, phase: &str, done: usize, total: usize) {
        if let Some(progress) = &self.progress {
            progress(phase, done, total);
        }
    }
}

//! The extractor's tests, in one binary.

mod input;
mod resolution;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use quarry_database::{Pool, Value};
use quarry_extract::{Extraction, Options};

struct Extracted(Extraction);

fn fixture(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(path)
}

impl Extracted {
    fn folder(root: &Path, options: &Options, threads: usize) -> Self {
        let threads = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(256 << 20);
        let extract = || quarry_java::extract(root, options, &Arc::new(Pool::default()));
        let extraction = threads.build().unwrap().install(extract).unwrap();
        assert_eq!(extraction.database.validate(), Ok(()));
        Self(extraction)
    }

    fn files(files: &[(&str, &[u8])], options: &Options) -> Self {
        let root = tempfile::tempdir().unwrap();
        files
            .iter()
            .for_each(|(name, bytes)| std::fs::write(root.path().join(name), bytes).unwrap());
        Self::folder(root.path(), options, 2)
    }

    fn source(text: &str) -> Self {
        Self::files(&[("A.java", text.as_bytes())], &Options::default())
    }

    fn rows(&self, table: &str) -> impl Iterator<Item = &[Value]> {
        let database = &self.0.database;
        let index = database.schema.table(table).unwrap();
        database.tables[index].chunks(database.schema.tables()[index].columns.len())
    }

    /// A table by its first column.
    fn map(&self, table: &str) -> HashMap<Value, &[Value]> {
        self.rows(table).map(|row| (row[0], &row[1..])).collect()
    }

    fn entities(&self, ty: &str) -> Vec<Value> {
        self.0.database.rows(ty).unwrap().into_owned()
    }

    fn text(&self, id: Value) -> &str {
        self.0.database.pool.string(id)
    }

    fn texts(&self, table: &str, column: usize) -> Vec<&str> {
        self.rows(table).map(|row| self.text(row[column])).collect()
    }

    fn warnings(&self) -> Vec<String> {
        self.0.diagnostics.iter().map(ToString::to_string).collect()
    }
}

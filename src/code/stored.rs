//! The database file. Beside each language's facts it holds the text of the files and the
//! extraction's warnings, so that a scan of it reports what a scan of the tree would.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, ensure};
use quarry_database::{Database, Schema, Value, read_databases, write_databases};
use quarry_extract::{Diagnostic, Problem};
use rayon::prelude::*;

use super::Code;
use crate::output;

/// What the file calls the part that is not a language's facts.
const TREE: &str = "tree";
const SCHEMA: &str = "prefix(string path); sources(string path); left_out(string path);
texts(string path, string text); diagnostics(string path, int line, string problem, string message);";

pub(crate) fn is_database(path: &Path) -> bool {
    let mut start = Vec::new();
    path.is_file()
        && File::open(path).and_then(|file| file.take(16).read_to_end(&mut start)).is_ok()
        && quarry_database::is_database(&start)
}

pub(super) fn read(path: &Path) -> anyhow::Result<Code> {
    let restored = fs::read(path).map_err(anyhow::Error::from).and_then(|bytes| restore(&bytes));
    restored.with_context(|| format!("cannot read {}", path.display()))
}

fn restore(bytes: &[u8]) -> anyhow::Result<Code> {
    let mut code = Code::default();
    code.databases = read_databases(bytes, &code.pool)?;
    let tree =
        code.databases.pop().filter(|last| last.language == TREE && last.schema.text() == SCHEMA);
    let tree = tree.context("the database lacks its list of files; extract it again")?;
    let [prefix, sources, left_out, texts, diagnostics] = &tree.tables[..] else {
        unreachable!("the schema has five tables")
    };
    let string = |id: &Value| tree.pool.string(*id).to_owned();
    code.prefix = prefix.iter().map(string).collect();
    code.sources = sources.iter().map(string).collect();
    code.left_out = left_out.iter().map(string).collect();
    code.stored_texts =
        texts.as_chunks().0.iter().map(|[path, text]| (string(path), *text)).collect();
    for [path, line, problem, message] in diagnostics.as_chunks().0 {
        let problem = Problem::named(&string(problem)).unwrap_or(Problem::Dependency);
        let line = Some(*line).filter(|&line| line > 0);
        code.diagnostics.insert(Diagnostic {
            path: string(path),
            line,
            problem,
            message: string(message),
        });
    }
    Ok(code)
}

impl Code {
    /// Writes the languages that have been extracted.
    pub(crate) fn store(mut self, path: &Path) -> anyhow::Result<()> {
        let is_terminal = std::io::IsTerminal::is_terminal(&std::io::stdout());
        ensure!(
            output::file_path(Some(path)).is_some() || !is_terminal,
            "a database is not text; name a file"
        );
        let mut tree = Database::new(TREE, Arc::new(Schema::parse(SCHEMA)?), self.pool.clone());
        let id = |text: &str| self.pool.intern(text);
        let mut paths: BTreeSet<_> = self.paths().collect();
        for rows in self.databases.iter().filter_map(|database| database.rows("files")) {
            paths.extend(rows.as_chunks().0.iter().map(|&[_, path]| self.pool.string(path)));
        }
        let texts =
            paths.into_par_iter().filter_map(|path| Some([id(path), id(&self.text(path)?)]));
        let diagnostics = self.diagnostics.iter().flat_map(|one| {
            [id(&one.path), one.line.unwrap_or(0), id(one.problem.name()), id(&one.message)]
        });
        tree.tables = vec![
            vec![id(&self.prefix)],
            self.paths().map(id).collect(),
            self.left_out.iter().map(|path| id(path)).collect(),
            texts.flatten_iter().collect(),
            diagnostics.collect(),
        ];
        self.databases.push(tree);
        output::write(Some(path), |mut out| write_databases(&self.databases, &mut out))
    }
}

//! Model files: CSV whose rows are the name of an extensible predicate and then its arguments.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};

use quarry_database::{Pool, Value};
use quarry_ir::{Diagnostic, Sort, Sources, Span};
use quarry_ql::{Compilation, Extensible};
use rustc_hash::FxHashMap;

use super::Runner;
use super::formats::{self, Formats};
use super::model_cells::{Cell, records};
use crate::config;
use crate::console::{Rendered, count};
use crate::library::{self, Library};

const MAX_ERRORS: usize = 20;

/// The flat rows of each extensible predicate, by the name of its relation.
pub(super) type Rows = FxHashMap<String, Vec<Value>>;

/// An extensible predicate's name and the names of its columns.
type Declaration = (String, Vec<String>);

/// Lists the models of the language, those beside each query and in its pack, and then `given`.
fn files(compilation: &Compilation, given: &[PathBuf], library: &Library) -> Vec<PathBuf> {
    let mut folders =
        Vec::from_iter(compilation.language.iter().map(|name| library.lib().join(name)));
    folders.extend(query_folders(compilation));
    let mut files: Vec<_> =
        folders.iter().flat_map(|folder| library.list(&folder.join("models"), &["csv"])).collect();
    for path in given {
        files.extend(if path.is_dir() { library.list(path, &["csv"]) } else { vec![path.clone()] });
    }
    files
}

/// The folder of each query, and the root of its pack.
fn query_folders(compilation: &Compilation) -> Vec<PathBuf> {
    let is_pack = |folder: &&Path| {
        ["qlpack.yml", config::FILE_NAME].iter().any(|name| folder.join(name).is_file())
    };
    let mut folders = Vec::new();
    for folder in compilation.queries.iter().filter_map(|query| query.path.parent()) {
        folders.push(folder.to_owned());
        if !library::is_built_in(folder) {
            folders.extend(folder.ancestors().find(is_pack).map(Path::to_owned));
        }
    }
    folders.sort();
    folders.dedup();
    folders
}

/// Reads all the models that apply to a program, and adds the project's settings.
pub(super) fn load(compilation: &Compilation, runner: &Runner) -> anyhow::Result<Rows> {
    let (Compilation { program, extensibles, .. }, library) = (compilation, &runner.library);
    let files = files(compilation, &runner.models, library);
    let declared = LazyCell::new(|| declarations(compilation, &files, library));
    let mut rows = vec![Vec::new(); extensibles.len()];
    let (mut sources, mut errors) = (Sources::default(), Vec::new());
    let mut formats = Formats::default();
    for path in &files {
        let text = library.text(path)?;
        let file = sources.add(library::shown_from(path, &runner.base), text.as_str());
        let span =
            |cell: &Cell| Span { file, start: cell.bytes.start as u32, end: cell.bytes.end as u32 };
        for record in records(&text) {
            if record[0].text == formats::PREDICATE {
                errors.extend(
                    formats
                        .add(&record)
                        .err()
                        .map(|cause| Diagnostic::error(span(&record[0]), cause)),
                );
                continue;
            }
            let mut targets = (extensibles.iter().zip(&mut rows))
                .filter(|(extensible, _)| fits(&record, &extensible.name, extensible.columns.len()))
                .peekable();
            if targets.peek().is_none() {
                errors.extend(misfit(&record, span(&record[0]), &declared));
            }
            for (extensible, rows) in targets {
                for (cell, (column, sort)) in record[1..].iter().zip(&extensible.columns) {
                    // The library's rows are trusted, which saves every scan compiling the patterns.
                    let format = if library::is_built_in(path) {
                        Ok(())
                    } else {
                        formats.check(&extensible.name, column, &cell.text)
                    };
                    match format.and_then(|()| value(&cell.text, *sort, &program.pool)) {
                        Ok(value) => rows.push(value),
                        Err(wanted) => {
                            let message =
                                format!("`{column}` must be {wanted}, not `{}`", cell.text);
                            errors.push(Diagnostic::error(span(cell), message));
                        }
                    }
                }
            }
        }
    }
    if !errors.is_empty() {
        errors.truncate(MAX_ERRORS);
        return Err(Rendered::new(&sources, &errors).into());
    }
    for (Extensible { name, columns, .. }, rows) in extensibles.iter().zip(&mut rows) {
        if name == "setting" && matches!(columns[..], [(_, Sort::String), (_, Sort::String)]) {
            let cells = runner.settings.iter().flat_map(|(name, value)| [*name, value]);
            rows.extend(cells.map(|text| program.pool.intern(text)));
        }
    }
    Ok(extensibles.iter().map(|one| program[one.relation].name.clone()).zip(rows).collect())
}

/// A spreadsheet pads short rows with empty cells.
fn fits(record: &[Cell], name: &str, arity: usize) -> bool {
    let is_padding = |cells: &[Cell]| cells.iter().all(|cell| cell.text.is_empty());
    record[0].text == name && record.get(arity + 1..).is_some_and(is_padding)
}

/// A row that the program has no use for is no mistake if another language or module takes it.
fn misfit(record: &[Cell], span: Span, declared: &[Declaration]) -> Option<Diagnostic> {
    if declared.iter().any(|(name, columns)| fits(record, name, columns.len())) {
        return None;
    }
    let name = &record[0].text;
    let Some((_, columns)) = declared.iter().find(|(other, _)| other == name) else {
        let error = Diagnostic::error(span, format!("no extensible predicate is called `{name}`"))
            .help("each row starts with a predicate's name; start a heading or a comment with #");
        return Some(error.suggest(name, declared.iter().map(|(name, _)| name.as_str())));
    };
    let filled = record.iter().rposition(|cell| !cell.text.is_empty()).unwrap_or(0);
    let found = if filled > columns.len() { filled } else { record.len() - 1 };
    let message =
        format!("`{name}` takes {}, but this row has {found}", count(columns.len(), "value"));
    Some(
        Diagnostic::error(span, message)
            .help(format!("the row's form is {name},{}", columns.join(","))),
    )
}

/// Finds the extensible predicates of the program, of the library, and around the queries and models.
fn declarations(
    compilation: &Compilation,
    models: &[PathBuf],
    library: &Library,
) -> Vec<Declaration> {
    let model_folders =
        models.iter().filter_map(|file| file.parent().filter(|up| up.ends_with("models")));
    let mut folders = query_folders(compilation);
    folders.extend(model_folders.filter_map(Path::parent).map(Path::to_owned));
    folders.retain(|folder| !library::is_built_in(folder));
    folders.push(library.lib().to_owned());
    folders.dedup();
    let parse = |after_keyword: &str| {
        let (name, rest) = after_keyword.trim_start().strip_prefix("predicate")?.split_once('(')?;
        let columns = rest.split_once(')')?.0.split(',');
        let columns = columns.filter_map(|column| column.split_whitespace().last());
        Some((name.trim().to_owned(), columns.map(str::to_owned).collect()))
    };
    let compiled = |Extensible { name, columns, .. }: &Extensible| {
        (name.clone(), columns.iter().map(|(column, _)| column.clone()).collect())
    };
    let mut found: Vec<_> = compilation.extensibles.iter().map(compiled).collect();
    let files = folders.iter().flat_map(|folder| library.list(folder, &["ql", "qll"]));
    for text in files.filter_map(|file| library.try_text(&file).ok()) {
        found.extend(text.split("extensible ").skip(1).filter_map(parse));
    }
    found
}

fn value(text: &str, sort: Sort, pool: &Pool) -> Result<Value, &'static str> {
    match sort {
        Sort::String => Ok(pool.intern(text)),
        Sort::Int => text.trim().parse::<i32>().map(i32::cast_unsigned).or(Err("a 32-bit integer")),
        Sort::Float => text
            .trim()
            .parse()
            .map(|number| pool.intern_float(number))
            .or(Err("a number such as 1.5")),
        Sort::Boolean => {
            text.trim().to_lowercase().parse::<bool>().map(Value::from).or(Err("true or false"))
        }
        _ => Err("of a type that a model can give: string, int, float or boolean"),
    }
}

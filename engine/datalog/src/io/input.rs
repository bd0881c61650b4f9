//! Reads fact files.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use quarry_database::{Pool, Value};
use quarry_ir::{Program, Relation, Span, strata};
use rustc_hash::{FxHashMap, FxHashSet};

use super::compound::Reader;
use super::format::{Format, Place};
use crate::relations::Declared;
use crate::types::{Base, TypeId, Types};
use crate::{Files, count, literals, meta};

/// The path by which [`Inputs::load`] asks for standard input.
pub const STANDARD_INPUT: &str = "<stdin>";

/// The given rows of one relation.
pub(crate) struct Input {
    /// The name of the IR relation that takes them.
    pub(crate) relation: String,
    columns: Vec<(String, TypeId)>,
    /// The facts in the program's text.
    rows: Vec<Value>,
    files: Vec<Format>,
}

impl Input {
    pub(crate) fn new(declared: &Declared) -> Self {
        let names = declared.syntax.attributes.iter().map(|attribute| attribute.name.text.clone());
        let columns = names.zip(declared.columns.iter().copied()).collect();
        Self { relation: declared.name.text.clone(), columns, rows: Vec::new(), files: Vec::new() }
    }

    pub(crate) fn add_row(&mut self, row: &[Value]) {
        self.rows.extend(if row.is_empty() { &[0] } else { row });
    }

    pub(crate) fn add_file(&mut self, format: Format) {
        if !self.files.contains(&format) {
            self.files.push(format);
        }
    }
}

/// The facts that a program states, and the files that it names for more.
pub struct Inputs {
    inputs: Vec<Input>,
    /// The files of each `.import`.
    imports: BTreeMap<String, Vec<String>>,
    include_directories: Vec<PathBuf>,
    types: Arc<Types>,
    pool: Arc<Pool>,
}

/// The rows of a program's input relations.
pub struct Facts(FxHashMap<String, Vec<Value>>);

impl Facts {
    /// Returns the rows of an input relation, one after another. Rows may repeat.
    pub fn rows(&self, relation: &Relation) -> &[Value] {
        self.0.get(&relation.name).map_or(&[], Vec::as_slice)
    }
}

impl Inputs {
    pub(crate) fn new(mut inputs: Vec<Input>, types: &Arc<Types>, program: &Program) -> Self {
        inputs.retain(|input| !input.rows.is_empty() || !input.files.is_empty());
        let (imports, include_directories) = Default::default();
        let (types, pool) = (types.clone(), program.pool.clone());
        Self { inputs, imports, include_directories, types, pool }
    }

    /// Adds the programs to import, each with its name.
    pub(crate) fn import(&mut self, imports: &[(String, &str)], include_directories: &[PathBuf]) {
        for (name, file) in imports {
            self.imports.entry(name.clone()).or_default().push((*file).to_owned());
        }
        self.include_directories = include_directories.to_vec();
    }

    /// Tells whether any relation is read from a file or from standard input.
    pub fn has_files(&self) -> bool {
        !self.imports.is_empty() || self.inputs.iter().any(|input| !input.files.is_empty())
    }

    /// Reads the files in `directory` that the outputs of `program` need. They are read in turn,
    /// so symbols get the same ids on every run. `read` is as in [`crate::Files`].
    pub fn load(
        &self,
        program: &Program,
        directory: &Path,
        read: &dyn Fn(&Path) -> Result<String, String>,
    ) -> Result<Facts, String> {
        let needed = strata(program).into_iter().flat_map(|stratum| stratum.members);
        let needed: FxHashSet<_> = needed.map(|id| &program[id].name).collect();
        let mut facts = FxHashMap::default();
        for input in self.inputs.iter().filter(|input| needed.contains(&input.relation)) {
            let mut rows = input.rows.clone();
            for format in &input.files {
                let path = match &format.place {
                    Place::File(name) => directory.join(name),
                    _ => STANDARD_INPUT.into(),
                };
                let text = read(&path)?;
                let mut parser =
                    Parser { inputs: self, input, format, rest: &text, fields: Vec::new() };
                parser.rows(&mut rows).map_err(|fault| fault.locate(&path, &text))?;
            }
            rows.shrink_to_fit();
            facts.insert(input.relation.clone(), rows);
        }
        let files = Files { read, include_directories: &self.include_directories };
        for (import, programs) in &self.imports {
            let names = meta::TABLES.map(|(name, _)| meta::relation(import, name, Span::default()));
            if names.iter().any(|name| needed.contains(&name.text)) {
                let mut imported = meta::Imported::new(&self.pool);
                programs.iter().try_for_each(|file| imported.add(&directory.join(file), &files))?;
                facts.extend(names.into_iter().map(|name| name.text).zip(imported.rows));
            }
        }
        Ok(Facts(facts))
    }
}

struct Fault {
    /// The number of bytes from the fault to the end of the file.
    from_end: usize,
    message: String,
}

impl Fault {
    fn locate(&self, path: &Path, text: &str) -> String {
        let before = &text[..text.floor_char_boundary(text.len() - self.from_end)];
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        format!("{}:{line}:{column}: {}", path.display(), self.message)
    }
}

struct Field<'a> {
    text: Cow<'a, str>,
    from_end: usize,
}

struct Parser<'a> {
    inputs: &'a Inputs,
    input: &'a Input,
    format: &'a Format,
    rest: &'a str,
    /// The fields of the current line.
    fields: Vec<Field<'a>>,
}

fn quote(text: &str) -> String {
    const SHOWN: usize = 40;
    match text.char_indices().nth(SHOWN) {
        _ if text.is_empty() => "nothing".to_owned(),
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

impl<'a> Parser<'a> {
    fn rows(&mut self, rows: &mut Vec<Value>) -> Result<(), Fault> {
        let types = &self.inputs.types;
        let bases: Vec<_> = self.input.columns.iter().map(|&(_, ty)| types.get(ty).base).collect();
        let positions = self.format.fields.clone().unwrap_or_else(|| (0..bases.len()).collect());
        let width = positions.iter().max().map_or(0, |last| last + 1);
        let is_compound =
            |column: usize| matches!(bases[column], Base::Record(_) | Base::Algebraic(_));
        let compound: Vec<_> =
            (0..bases.len()).filter(|&c| is_compound(c)).map(|c| positions[c]).collect();
        // A blank line is a row only if it can be one.
        let skips_blanks = !bases.is_empty() && (width > 1 || bases[0] != Base::Symbol);
        if self.format.headers {
            self.split_line(&[])?;
        }
        while !self.rest.is_empty() {
            let from_end = self.split_line(&compound)?;
            if skips_blanks && matches!(&self.fields[..], [only] if only.text.trim().is_empty()) {
                continue;
            }
            self.check_width(width, from_end)?;
            for (column, &position) in positions.iter().enumerate() {
                rows.push(self.value(&self.fields[position], column, bases[column])?);
            }
            rows.extend(bases.is_empty().then_some(0));
        }
        Ok(())
    }

    fn check_width(&self, width: usize, end_of_line: usize) -> Result<(), Fault> {
        let found = self.fields.len();
        let is_data = |field: &&Field| !field.text.is_empty() && (width > 0 || field.text != "()");
        let extra = self.fields.iter().skip(width).find(is_data);
        let from_end = match extra.filter(|_| self.format.fields.is_none()) {
            Some(field) => field.from_end,
            None if found < width => end_of_line,
            None => return Ok(()),
        };
        let (wanted, delimiter) = (count(width, "field"), &self.format.delimiter);
        let message = format!("expected {wanted} separated by {delimiter:?}, found {found}");
        Err(Fault { from_end, message })
    }

    /// Reads the fields of a line, and returns how far from the end of the file it ends.
    fn split_line(&mut self, compound: &[usize]) -> Result<usize, Fault> {
        self.fields.clear();
        loop {
            let from_end = self.rest.len();
            let text = if self.format.quoted && self.rest.starts_with('"') {
                Cow::Owned(self.quoted_field()?)
            } else {
                Cow::Borrowed(self.plain_field(compound.contains(&self.fields.len())))
            };
            self.fields.push(Field { text, from_end });
            let from_end = self.rest.len();
            if let Some(rest) = self.rest.strip_prefix('\n').or((from_end == 0).then_some("")) {
                self.rest = rest;
                return Ok(from_end);
            }
            let message = || "expected the field to end at its closing quote".to_owned();
            let rest = self.rest.strip_prefix(&self.format.delimiter);
            self.rest = rest.ok_or_else(|| Fault { from_end, message: message() })?;
        }
    }

    /// In a record, a delimiter between brackets is part of the field.
    fn plain_field(&mut self, is_compound: bool) -> &'a str {
        let (bytes, delimiter) = (self.rest.as_bytes(), self.format.delimiter.as_bytes());
        let (mut length, mut depth) = (0, 0);
        let nests = is_compound && delimiter != b"\t";
        while let Some(&byte) = bytes.get(length).filter(|&&byte| byte != b'\n') {
            if byte == delimiter[0] && depth <= 0 && bytes[length..].starts_with(delimiter) {
                break;
            }
            if nests {
                depth += isize::from(b"[(".contains(&byte)) - isize::from(b"])".contains(&byte));
            }
            length += 1;
        }
        let field;
        (field, self.rest) = self.rest.split_at(length);
        field
    }

    fn quoted_field(&mut self) -> Result<String, Fault> {
        let (from_end, mut text) = (self.rest.len(), String::new());
        loop {
            let unclosed = || Fault { from_end, message: "this quote is never closed".to_owned() };
            let part;
            (part, self.rest) = self.rest[1..].split_once('"').ok_or_else(unclosed)?;
            text += part;
            if !self.rest.starts_with('"') {
                return Ok(text);
            }
            text.push('"');
        }
    }

    fn value(&self, field: &Field, column: usize, base: Base) -> Result<Value, Fault> {
        let Inputs { types, pool, .. } = self.inputs;
        let fault = |expected: &str, found: &str| {
            let (name, from_end) = (&self.input.columns[column].0, field.from_end);
            Fault {
                from_end: from_end - (field.text.len() - found.len()),
                message: format!("expected {expected} in `{name}`, found {}", quote(found)),
            }
        };
        match base {
            Base::Symbol => Ok(pool.intern(&field.text)),
            Base::Record(_) | Base::Algebraic(_) => {
                let mut reader = Reader { rest: &field.text, types, pool };
                match reader.value(base) {
                    Ok(value) if reader.rest.trim().is_empty() => Ok(value),
                    Ok(_) => Err(fault("nothing more", reader.rest)),
                    Err(expected) => Err(fault(&expected, reader.rest)),
                }
            }
            _ => literals::parse(field.text.trim_ascii(), base)
                .ok_or_else(|| fault(literals::describe(base), &field.text)),
        }
    }
}

//! Writes results, sorted by content so that the bytes depend on neither threads nor pool ids.
//!
//! Each value is replaced by a key that sorts as the value does and from which its text follows.
//! A symbol's or a record's key is the rank of its text, which is thus made only once.

use std::borrow::Cow;
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use quarry_database::{Pool, Value};
use quarry_ir::{Diagnostic, RelId, Span};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::format::{Format, Place};
use super::{compound, sort};
use crate::literals::show_float;
use crate::relations::Declared;
use crate::types::{Base, Types};

const SIGN: u32 = 1 << 31;
const ROWS_PER_TASK: usize = 1 << 14;
const TASKS_PER_WRITE: usize = 16;
const RULE: &str = "===============";

/// One `.output` or `.printsize` of one relation.
pub struct Output {
    /// The relation whose rows [`Output::write`] takes.
    pub relation: RelId,
    name: String,
    span: Span,
    columns: Vec<(String, Base)>,
    format: Format,
    types: Arc<Types>,
    pool: Arc<Pool>,
}

/// Drops the directives that are given twice, and reports files that would overwrite each other.
pub(crate) fn drop_repeats(outputs: &mut Vec<Output>, diagnostics: &mut Vec<Diagnostic>) {
    let mut seen = FxHashSet::default();
    outputs.retain(|output| seen.insert((output.relation, output.format.clone())));
    let mut writers = FxHashMap::default();
    for output in outputs.iter() {
        if let Some(file) = output.file().filter(|file| !file.starts_with("/dev"))
            && let Some(other) = writers.insert(file, &output.name)
        {
            let message =
                format!("both `{other}` and `{}` are written to {}", output.name, file.display());
            diagnostics.push(Diagnostic::error(output.span, message));
        }
    }
}

impl Output {
    pub(crate) fn new(
        relation: RelId,
        declared: &Declared,
        format: Format,
        types: &Arc<Types>,
        pool: &Arc<Pool>,
    ) -> Self {
        let names = declared.syntax.attributes.iter().map(|attribute| attribute.name.text.clone());
        let columns = names.zip(declared.columns.iter().map(|&ty| types.get(ty).base)).collect();
        let (name, span) = (declared.name.text.clone(), declared.name.span);
        Self { relation, name, span, columns, format, types: types.clone(), pool: pool.clone() }
    }

    /// The file to write, relative to the directory of results, unless it is standard output.
    pub fn file(&self) -> Option<&Path> {
        match &self.format.place {
            Place::File(file) => Some(file),
            Place::Stream | Place::Size => None,
        }
    }

    /// Writes the result. If `out` is `shared` with other results, rows are set in a frame that
    /// names the relation.
    pub fn write<'a>(
        &self,
        rows: impl ExactSizeIterator<Item = &'a [Value]>,
        shared: bool,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if self.format.place == Place::Size {
            return writeln!(out, "{}\t{}", self.name, rows.len());
        }
        if shared {
            writeln!(out, "---------------\n{}", self.name)?;
        }
        if self.format.headers || (shared && self.file().is_some()) {
            let names: Vec<_> = self.columns.iter().map(|(name, _)| name.as_str()).collect();
            writeln!(out, "{}", names.join(&self.format.delimiter))?;
        }
        if shared {
            writeln!(out, "{RULE}")?;
        }
        if self.columns.is_empty() {
            out.write_all(&b"()\n".repeat(rows.len()))?;
        } else {
            self.write_rows(rows, out)?;
        }
        if shared { writeln!(out, "{RULE}") } else { Ok(()) }
    }

    fn write_rows<'a>(
        &self,
        rows: impl ExactSizeIterator<Item = &'a [Value]>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let arity = self.columns.len();
        let mut cells = Vec::with_capacity(rows.len() * arity);
        rows.for_each(|row| cells.extend(row));
        let texts: Vec<_> = (0..arity).map(|column| self.make_keys(&mut cells, column)).collect();
        sort::rows(&mut cells, arity);
        for part in cells.chunks(arity * ROWS_PER_TASK * TASKS_PER_WRITE) {
            let tasks = part.par_chunks(arity * ROWS_PER_TASK);
            let lines: Vec<_> = tasks.map(|keys| self.lines(keys, &texts)).collect();
            lines.iter().try_for_each(|text| out.write_all(text.as_bytes()))?;
        }
        Ok(())
    }

    /// Replaces a column by its keys. Returns the text of each key, if they are ranks.
    fn make_keys(&self, cells: &mut [Value], column: usize) -> Vec<Cow<'_, str>> {
        let values = cells.iter_mut().skip(column).step_by(self.columns.len());
        match self.columns[column].1 {
            Base::Unsigned => {}
            Base::Number => values.for_each(|value| *value ^= SIGN),
            Base::Float => values.for_each(|value| *value ^= if *value < SIGN { SIGN } else { !0 }),
            base => {
                let mut ranks: FxHashMap<_, u32> = values.map(|value| (*value, 0)).collect();
                let texts = self.rank(&mut ranks, base);
                let values = cells.iter_mut().skip(column).step_by(self.columns.len());
                values.for_each(|value| *value = ranks[&*value]);
                return texts;
            }
        }
        Vec::new()
    }

    fn rank(&self, ranks: &mut FxHashMap<Value, u32>, base: Base) -> Vec<Cow<'_, str>> {
        let (tuples, quoted) = (self.pool.tuples().read(), self.format.quoted);
        let text = |value| match base {
            Base::Symbol => Cow::Borrowed(self.pool.string(value)),
            _ => {
                Cow::Owned(compound::show(value, base, quoted, (&self.types, &self.pool, &tuples)))
            }
        };
        let mut sorted: Vec<_> =
            ranks.iter_mut().map(|(&value, rank)| (text(value), rank)).collect();
        sorted.par_sort_unstable_by(|left, right| left.0.cmp(&right.0));
        let mut texts = Vec::new();
        for (text, rank) in sorted {
            // Different records can be spelt alike, and then nothing may tell them apart.
            if texts.last() != Some(&text) {
                texts.push(text);
            }
            *rank = texts.len() as u32 - 1;
        }
        if quoted {
            texts
                .iter_mut()
                .for_each(|text| *text = format!("\"{}\"", text.replace('"', "\"\"")).into());
        }
        texts
    }

    fn lines(&self, keys: &[u32], texts: &[Vec<Cow<str>>]) -> String {
        let (mut out, mut digits) = (String::new(), itoa::Buffer::new());
        for row in keys.chunks_exact(self.columns.len()) {
            for (column, &key) in row.iter().enumerate() {
                if column > 0 {
                    out += &self.format.delimiter;
                }
                match self.columns[column].1 {
                    Base::Unsigned => out += digits.format(key),
                    Base::Number => out += digits.format((key ^ SIGN) as i32),
                    Base::Float => {
                        out +=
                            &show_float(f32::from_bits(key ^ if key < SIGN { !0 } else { SIGN }));
                    }
                    _ => out += &texts[column][key as usize],
                }
            }
            out.push('\n');
        }
        out
    }
}

//! The forms that cells of models must have, which models themselves declare.
//!
//! `columnFormat,sinkModel,input,PATTERN,a port such as Argument[0]` holds for the rows after it.

use std::cell::OnceCell;

use regex::Regex;

use super::model_cells::Cell;

/// The first cell of a row that declares a format.
pub(super) const PREDICATE: &str = "columnFormat";

struct Format {
    /// Names with `|` between them.
    predicates: String,
    columns: String,
    pattern: String,
    description: String,
    regex: OnceCell<Option<Regex>>,
}

#[derive(Default)]
pub(super) struct Formats(Vec<Format>);

impl Formats {
    pub(super) fn add(&mut self, record: &[Cell]) -> Result<(), String> {
        let [_, predicates, columns, pattern, description, ..] = record else {
            return Err(format!(
                "the row's form is {PREDICATE},predicates,columns,pattern,description"
            ));
        };
        let [predicates, columns, pattern, description] =
            [predicates, columns, pattern, description].map(|cell| cell.text.to_string());
        self.0.push(Format { predicates, columns, pattern, description, regex: OnceCell::new() });
        Ok(())
    }

    /// Returns what the cell should have been, unless it is that.
    pub(super) fn check(&self, predicate: &str, column: &str, text: &str) -> Result<(), &str> {
        let lists = |names: &str, name: &str| names.split('|').any(|other| other == name);
        for format in
            self.0.iter().filter(|f| lists(&f.predicates, predicate) && lists(&f.columns, column))
        {
            let compile = || Regex::new(&format!("^(?:{})$", format.pattern)).ok();
            let regex = format
                .regex
                .get_or_init(compile)
                .as_ref()
                .ok_or("given a valid pattern by `columnFormat`")?;
            if !regex.is_match(text) {
                return Err(&format.description);
            }
        }
        Ok(())
    }
}

//! The rows of a program's input relations: the database's tables and the models.

use std::borrow::Cow;

use quarry_database::{ColumnType, Database, Schema, Value};
use quarry_ir::Relation;
use quarry_ql::Compilation;

use super::{Runner, models};
use crate::code::Code;

pub(crate) struct Inputs<'a> {
    database: Option<&'a Database>,
    /// The library's schema, if another release made the database to a different one.
    expected: Option<Schema>,
    models: models::Rows,
}

impl<'a> Inputs<'a> {
    pub(crate) fn load(
        compilation: &Compilation,
        code: &'a Code,
        runner: &Runner,
    ) -> anyhow::Result<Self> {
        let library = &runner.library;
        let database = compilation.language.as_ref().and_then(|language| code.database(language));
        let mut expected = None;
        if let Some(Database { language, schema, .. }) = database {
            let text =
                library.text(&library.lib().join(language).join(format!("{language}.schema")))?;
            expected = (text != schema.text()).then(|| Schema::parse(&text)).transpose()?;
        }
        Ok(Self { database, expected, models: models::load(compilation, runner)? })
    }

    pub(crate) fn rows(&self, relation: &Relation) -> Result<Cow<'_, [Value]>, String> {
        let name = &relation.name;
        if let Some(rows) = self.models.get(name) {
            return Ok(Cow::Borrowed(rows));
        }
        let Some(database) = self.database else { return Ok(Cow::Borrowed(&[])) };
        let is_changed = |expected| columns(expected, name) != columns(&database.schema, name);
        database.rows(name).filter(|_| !self.expected.as_ref().is_some_and(is_changed)).ok_or_else(
            || {
                format!(
                    "the database was made by a release whose `{name}` differs; extract it again"
                )
            },
        )
    }
}

/// Returns the types of a table's columns, by name.
fn columns<'a>(schema: &'a Schema, table: &str) -> Option<Vec<&'a str>> {
    let columns = schema.tables()[schema.table(table)?].columns.iter();
    let names = columns.map(|column| match column.ty {
        ColumnType::Int => "int",
        ColumnType::String => "string",
        ColumnType::Boolean => "boolean",
        ColumnType::Entity(index) => &schema.entity_types()[index].name,
    });
    Some(names.collect())
}

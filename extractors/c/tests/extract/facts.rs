//! Extracts small trees and shows their facts as text.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use quarry_database::{ColumnType, Value};
use quarry_extract::{Extraction, Options};

pub(crate) struct Facts(pub Extraction);

pub(crate) fn write_tree(files: &[(&str, impl AsRef<[u8]>)]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (path, text) in files {
        let path = root.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    root
}

pub(crate) fn extract(files: &[(&str, impl AsRef<[u8]>)]) -> Facts {
    extract_with(write_tree(files).path(), &Options::default(), 2)
}

pub(crate) fn extract_one(text: &str) -> Facts {
    extract(&[("a.c", text)])
}

pub(crate) fn extract_with(root: &Path, options: &Options, threads: usize) -> Facts {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(256 << 20).build().unwrap();
    let extraction =
        pool.install(|| quarry_c::extract(root, options, &Default::default())).unwrap();
    assert_eq!(extraction.database.validate(), Ok(()));
    Facts(extraction)
}

impl Facts {
    pub(crate) fn rows(&self, table: &str) -> Vec<&[Value]> {
        let database = &self.0.database;
        let index = database.schema.table(table).unwrap();
        database.tables[index].chunks(database.schema.tables()[index].columns.len()).collect()
    }

    pub(crate) fn find(&self, table: &str, entity: Value) -> Option<&[Value]> {
        self.rows(table).into_iter().find(|row| row[0] == entity)
    }

    pub(crate) fn text(&self, string: Value) -> &str {
        self.0.database.pool.string(string)
    }

    pub(crate) fn kind(&self, entity: Value) -> &str {
        let database = &self.0.database;
        &database.schema.entity_types()[usize::from(database.kinds[entity as usize])].name[1..]
    }

    pub(crate) fn name(&self, entity: Value) -> Option<&str> {
        let tables =
            ["functions", "variables", "type_names", "files", "macros", "spellings", "label_names"];
        tables.iter().find_map(|table| self.find(table, entity)).map(|row| self.text(row[1]))
    }

    /// Shows an entity as its name or kind, and its file and line.
    pub(crate) fn show(&self, entity: Value) -> String {
        let name = self.name(entity).unwrap_or(self.kind(entity));
        match self.find("locations", entity).filter(|row| row[1] != entity) {
            Some(row) => format!("{name}@{}:{}", self.name(row[1]).unwrap(), row[2]),
            None => name.to_owned(),
        }
    }

    /// Shows a table's rows, sorted.
    pub(crate) fn table(&self, table: &str) -> Vec<String> {
        let mut rows = self.render(table, |entity| self.show(entity));
        rows.sort();
        rows
    }

    fn render(&self, table: &str, entity: impl Fn(Value) -> String) -> Vec<String> {
        let schema = &self.0.database.schema;
        let columns = &schema.tables()[schema.table(table).unwrap()].columns;
        let cell = |(&value, column): (&Value, &quarry_database::Column)| match column.ty {
            ColumnType::String => self.text(value).to_owned(),
            ColumnType::Entity(_) => entity(value),
            _ => value.cast_signed().to_string(),
        };
        self.rows(table)
            .iter()
            .map(|row| row.iter().zip(columns).map(cell).collect::<Vec<_>>().join(" "))
            .collect()
    }

    /// Shows every row in order, with entities as their numbers.
    pub(crate) fn dump(&self) -> HashMap<String, Vec<String>> {
        let tables = self.0.database.schema.tables().iter();
        tables
            .map(|table| (table.name.clone(), self.render(&table.name, |id| id.to_string())))
            .collect()
    }

    pub(crate) fn diagnostics(&self) -> Vec<String> {
        self.0.diagnostics.iter().map(ToString::to_string).collect()
    }

    pub(crate) fn stat(&self, name: &str) -> usize {
        self.0.stats.iter().find(|stat| stat.0 == name).unwrap().1.parse().unwrap()
    }

    /// Shows a node as `kind:name(children)`, with `=>type` after an implicit conversion.
    pub(crate) fn tree(&self, node: Value) -> String {
        let bindings = ["variable_accesses", "call_targets", "declaration_entries"];
        let bound =
            bindings.iter().find_map(|table| self.find(table, node)).map_or(node, |row| row[1]);
        let mut children: Vec<_> =
            self.rows("parents").into_iter().filter(|row| row[1] == node).collect();
        children.sort_by_key(|row| row[2].cast_signed());
        let children: Vec<_> = children.iter().map(|row| self.tree(row[0])).collect();
        let mut text =
            self.name(bound).unwrap_or(self.kind(node).trim_end_matches("_expr")).to_owned();
        if !children.is_empty() {
            text += &format!("({})", children.join(", "));
        }
        if let Some(cast) = self.rows("implicit_casts").iter().find(|row| row[1] == node) {
            text += &format!("=>{}", self.show(self.find("expr_types", cast[0]).unwrap()[1]));
        }
        text
    }

    /// Shows the body of the function defined last.
    pub(crate) fn body(&self) -> String {
        self.tree(self.rows("function_bodies").last().unwrap()[1])
    }
}

//! The facts about the code of one language.

use std::borrow::Cow;
use std::sync::Arc;

use crate::{ColumnType, Kind, Pool, Schema, Value};

/// Entities and tables that follow a [`Schema`].
pub struct Database {
    /// The language's name, which is also the name of its QL library.
    pub language: String,
    /// What the tables and kinds are.
    pub schema: Arc<Schema>,
    /// The pool that string columns refer to.
    pub pool: Arc<Pool>,
    /// The kind of each entity. An entity's value is its index here.
    pub kinds: Vec<Kind>,
    /// The rows of each of the schema's tables, one after another. Rows may repeat.
    pub tables: Vec<Vec<Value>>,
}

impl Database {
    /// Makes a database with no entities and no rows.
    pub fn new(language: &str, schema: Arc<Schema>, pool: Arc<Pool>) -> Self {
        let tables = vec![Vec::new(); schema.tables().len()];
        Self { language: language.to_owned(), schema, pool, kinds: Vec::new(), tables }
    }

    /// Returns the rows of a table, or the entities of a type whose name starts with `@`.
    pub fn rows(&self, name: &str) -> Option<Cow<'_, [Value]>> {
        if let Some(table) = self.schema.table(name) {
            return Some(Cow::Borrowed(&self.tables[table]));
        }
        let member = self.membership(self.schema.entity_type(name)?);
        let entities = (0..).zip(&self.kinds).filter(|&(_, &kind)| member[usize::from(kind)]);
        Some(Cow::Owned(entities.map(|(entity, _)| entity).collect()))
    }

    /// Checks that every value fits its column, which the optimiser relies on.
    pub fn validate(&self) -> Result<(), String> {
        let types = self.schema.entity_types();
        if self.kinds.iter().any(|&kind| usize::from(kind) >= types.len()) {
            return Err("an entity is of no known kind".to_owned());
        }
        for (table, rows) in self.schema.tables().iter().zip(&self.tables) {
            let width = table.columns.len();
            if rows.len() % width != 0 {
                return Err(format!("table `{}` ends in the middle of a row", table.name));
            }
            for (position, column) in table.columns.iter().enumerate() {
                let ColumnType::Entity(ty) = column.ty else { continue };
                let member = self.membership(ty);
                for &value in rows.iter().skip(position).step_by(width) {
                    let kind = self.kinds.get(value as usize).map(|&kind| usize::from(kind));
                    if !kind.is_some_and(|kind| member[kind]) {
                        let found = kind.map_or("unknown entity", |kind| &types[kind].name);
                        return Err(format!("`{}.{}` holds a {found}", table.name, column.name));
                    }
                }
            }
        }
        Ok(())
    }

    /// Tells for each kind whether it belongs to the entity type.
    fn membership(&self, entity_type: usize) -> Vec<bool> {
        let mut member = vec![false; self.schema.entity_types().len()];
        for &kind in &self.schema.entity_types()[entity_type].kinds {
            member[usize::from(kind)] = true;
        }
        member
    }
}

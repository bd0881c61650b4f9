//! Per-file buffers of facts, and their merge into one database.

use std::sync::Arc;

use quarry_database::{ColumnType, Database, Kind, Pool, Schema, Value};
use rustc_hash::FxHashMap;

use crate::Span;

/// The facts of one file. Its entity ids are its own until a [`Merger`] renumbers them.
///
/// Kinds and tables go by their names in the schema. A name that the schema lacks, or a row of the
/// wrong width, is a fault in the extractor and panics.
pub struct Facts<'a> {
    schema: &'a Schema,
    pool: &'a Pool,
    kinds: Vec<Kind>,
    tables: Vec<Vec<Value>>,
    shared: FxHashMap<(Kind, u64), Value>,
    /// Spares the pool's lock for strings that the file repeats.
    strings: FxHashMap<&'a str, Value>,
}

impl<'a> Facts<'a> {
    /// Makes an empty buffer.
    pub fn new(schema: &'a Schema, pool: &'a Pool) -> Self {
        Self {
            schema,
            pool,
            kinds: Vec::new(),
            tables: vec![Vec::new(); schema.tables().len()],
            shared: FxHashMap::default(),
            strings: FxHashMap::default(),
        }
    }

    /// Makes an entity of a kind such as `@call`.
    pub fn entity(&mut self, kind: &str) -> Value {
        self.kinds.push(self.kind(kind));
        self.kinds.len() as Value - 1
    }

    /// Returns the entity that all buffers know by this kind and key, and whether it is new to this
    /// buffer. Keys only tell entities apart, so they may depend on thread timing.
    pub fn shared(&mut self, kind: &str, key: u64) -> (Value, bool) {
        let (kind, next) = (self.kind(kind), self.kinds.len() as Value);
        let entity = *self.shared.entry((kind, key)).or_insert(next);
        if entity == next {
            self.kinds.push(kind);
        }
        (entity, entity == next)
    }

    /// Like [`Self::shared`], with a string as the key.
    pub fn named(&mut self, kind: &str, key: &str) -> (Value, bool) {
        let key = self.string(key);
        self.shared(kind, key.into())
    }

    /// Returns the value that stands for `text` in a string column.
    pub fn string(&mut self, text: &str) -> Value {
        self.strings.get(text).copied().unwrap_or_else(|| {
            let id = self.pool.intern(text);
            self.strings.insert(self.pool.string(id), id);
            id
        })
    }

    /// Adds a row. An `int` is its bits, and a `boolean` is 0 or 1.
    pub fn row(&mut self, table: &str, row: &[Value]) {
        let index = self.schema.table(table).unwrap_or_else(|| panic!("no table `{table}`"));
        assert_eq!(row.len(), self.schema.tables()[index].columns.len(), "width of `{table}`");
        self.tables[index].extend_from_slice(row);
    }

    /// Returns the `@file` with this path, which all buffers share, and records it in `files`.
    pub fn file(&mut self, path: &str) -> Value {
        let (file, is_new) = self.named("@file", path);
        if is_new {
            let path = self.string(path);
            self.row("files", &[file, path]);
        }
        file
    }

    /// Records in `locations` where an entity is.
    pub fn locate(&mut self, entity: Value, file: Value, span: Span) {
        let Span { start_line, start_column, end_line, end_column } = span;
        self.row("locations", &[entity, file, start_line, start_column, end_line, end_column]);
    }

    fn kind(&self, name: &str) -> Kind {
        self.schema.kind(name).unwrap_or_else(|| panic!("no kind `{name}`"))
    }
}

/// Joins buffers into a database. Entity ids and row order depend only on the order of the buffers.
pub struct Merger {
    database: Database,
    shared: FxHashMap<(Kind, u64), Value>,
}

impl Merger {
    /// Starts an empty database.
    pub fn new(language: &str, schema: Arc<Schema>, pool: Arc<Pool>) -> Self {
        Self { database: Database::new(language, schema, pool), shared: FxHashMap::default() }
    }

    /// Appends a buffer. A row that several buffers hold is repeated.
    pub fn add(&mut self, facts: Facts<'_>) {
        let mut keys = vec![None; facts.kinds.len()];
        for (&(_, key), &entity) in &facts.shared {
            keys[entity as usize] = Some(key);
        }
        let Database { schema, kinds, tables, .. } = &mut self.database;
        let renumber = |(&kind, key): (&Kind, Option<u64>)| {
            let next = kinds.len() as Value;
            let id = key.map_or(next, |key| *self.shared.entry((kind, key)).or_insert(next));
            if id == next {
                kinds.push(kind);
            }
            id
        };
        let ids: Vec<Value> = facts.kinds.iter().zip(keys).map(renumber).collect();
        for ((table, mut rows), merged) in schema.tables().iter().zip(facts.tables).zip(tables) {
            for (position, column) in table.columns.iter().enumerate() {
                if matches!(column.ty, ColumnType::Entity(_)) {
                    for cell in rows.iter_mut().skip(position).step_by(table.columns.len()) {
                        *cell = ids[*cell as usize];
                    }
                }
            }
            merged.append(&mut rows);
        }
    }

    /// Returns the database.
    pub fn finish(mut self) -> Database {
        self.database.tables.iter_mut().for_each(Vec::shrink_to_fit);
        self.database
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shared_entities_merge_and_local_ones_stay_apart() {
        let schema = Arc::new(Schema::parse("@f; @call; calls(@call c, @f f, int n);").unwrap());
        let pool = Arc::new(Pool::default());
        let mut merger = Merger::new("test", schema.clone(), pool.clone());
        for names in [["a", "b"], ["b", "b"]] {
            let mut facts = Facts::new(&schema, &pool);
            for name in names {
                let row = [facts.entity("@call"), facts.named("@f", name).0, 7];
                facts.row("calls", &row);
            }
            merger.add(facts);
        }
        let database = merger.finish();
        assert_eq!(database.validate(), Ok(()));
        assert_eq!(*database.rows("calls").unwrap(), [0, 1, 7, 2, 3, 7, 4, 3, 7, 5, 3, 7]);
    }
}

//! The database file, which holds one database per language.
//!
//! After the magic bytes come the format version and a CRC-32 of the rest. All numbers are
//! little-endian `u32`s, and every string or list starts with its length. Each database is its
//! language, its schema's text, its entities' kinds, its tables, and the strings they refer to.

use std::io::{self, Write};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::{ColumnType, Database, Kind, Pool, Schema, Table, Value};

const MAGIC: &[u8] = b"QUARRYDB";
const VERSION: u32 = 1;

/// Why bytes could not be read as databases.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    /// The magic bytes are missing.
    #[error("not a Quarry database")]
    NotADatabase,
    /// A later release wrote the file.
    #[error("the database has format {0}, but this Quarry reads up to {VERSION}; upgrade Quarry")]
    Newer(u32),
    /// The file was cut short or changed.
    #[error("the database is damaged ({0}); extract it again")]
    Damaged(String),
}

/// Tells whether a file that starts with these bytes is meant to be a database.
pub fn is_database(start: &[u8]) -> bool {
    start.starts_with(MAGIC)
}

/// Writes databases. The bytes do not depend on the ids that the pool happened to give.
pub fn write_databases(databases: &[Database], out: &mut impl Write) -> io::Result<()> {
    let mut body = Writer(Vec::new());
    body.length(databases.len())?;
    for database in databases {
        body.database(database)?;
    }
    out.write_all(MAGIC)?;
    out.write_all(&VERSION.to_le_bytes())?;
    out.write_all(&crc32fast::hash(&body.0).to_le_bytes())?;
    out.write_all(&body.0)
}

/// Reads what [`write_databases`] wrote, interning its strings in `pool`.
pub fn read_databases(bytes: &[u8], pool: &Arc<Pool>) -> Result<Vec<Database>, FileError> {
    let mut reader = Reader(bytes.strip_prefix(MAGIC).ok_or(FileError::NotADatabase)?);
    let version = reader.number()?;
    if version > VERSION {
        return Err(FileError::Newer(version));
    }
    if reader.number()? != crc32fast::hash(reader.0) {
        return Err(damaged("its checksum does not match"));
    }
    (0..reader.number()?).map(|_| reader.database(pool)).collect()
}

fn damaged(cause: impl ToString) -> FileError {
    FileError::Damaged(cause.to_string())
}

fn string_cells<'a>(table: &Table, rows: &'a mut [Value]) -> impl Iterator<Item = &'a mut Value> {
    let cells = rows.iter_mut().zip(table.columns.iter().cycle());
    cells.filter(|(_, column)| column.ty == ColumnType::String).map(|(cell, _)| cell)
}

struct Writer(Vec<u8>);

impl Writer {
    fn length(&mut self, length: usize) -> io::Result<()> {
        self.0.extend(u32::try_from(length).map_err(io::Error::other)?.to_le_bytes());
        Ok(())
    }

    fn text(&mut self, text: &str) -> io::Result<()> {
        self.length(text.len())?;
        self.0.write_all(text.as_bytes())
    }

    fn numbers(&mut self, numbers: impl ExactSizeIterator<Item = u32>) -> io::Result<()> {
        self.length(numbers.len())?;
        self.0.extend(numbers.flat_map(u32::to_le_bytes));
        Ok(())
    }

    fn database(&mut self, database: &Database) -> io::Result<()> {
        self.text(&database.language)?;
        self.text(database.schema.text())?;
        self.numbers(database.kinds.iter().map(|&kind| u32::from(kind)))?;
        let (mut strings, mut positions) = (Vec::new(), FxHashMap::default());
        for (table, rows) in database.schema.tables().iter().zip(&database.tables) {
            let mut rows = rows.clone();
            for cell in string_cells(table, &mut rows) {
                *cell = *positions.entry(*cell).or_insert_with(|| {
                    strings.push(database.pool.string(*cell));
                    strings.len() as Value - 1
                });
            }
            self.numbers(rows.into_iter())?;
        }
        self.length(strings.len())?;
        strings.into_iter().try_for_each(|text| self.text(text))
    }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Result<&'a [u8], FileError> {
        self.0.split_off(..length).ok_or_else(|| damaged("it ends early"))
    }

    fn number(&mut self) -> Result<u32, FileError> {
        Ok(u32::from_le_bytes(self.take(4)?.as_chunks().0[0]))
    }

    fn text(&mut self) -> Result<&'a str, FileError> {
        let length = self.number()? as usize;
        str::from_utf8(self.take(length)?).map_err(damaged)
    }

    fn numbers(&mut self) -> Result<impl Iterator<Item = u32> + use<'a>, FileError> {
        let length = self.number()? as usize;
        Ok(self.take(length * 4)?.as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)))
    }

    fn database(&mut self, pool: &Arc<Pool>) -> Result<Database, FileError> {
        let language = self.text()?;
        let schema = Arc::new(Schema::parse(self.text()?).map_err(damaged)?);
        let mut database = Database::new(language, schema.clone(), pool.clone());
        database.kinds =
            self.numbers()?.map(Kind::try_from).collect::<Result<_, _>>().map_err(damaged)?;
        for rows in &mut database.tables {
            *rows = self.numbers()?.collect();
        }
        let strings = (0..self.number()?).map(|_| Ok(pool.intern(self.text()?)));
        let strings = strings.collect::<Result<Vec<_>, FileError>>()?;
        for (table, rows) in schema.tables().iter().zip(&mut database.tables) {
            for cell in string_cells(table, rows) {
                *cell = *strings.get(*cell as usize).ok_or_else(|| damaged("a string is lost"))?;
            }
        }
        database.validate().map_err(damaged)?;
        Ok(database)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Vec<u8> {
        let schema = Schema::parse("@thing; names(@thing id, string name, int size);").unwrap();
        let mut database = Database::new("toy", Arc::new(schema), Arc::default());
        database.pool.intern("unused");
        database.kinds = vec![0, 0];
        database.tables[0] = vec![1, database.pool.intern("größe"), 7];
        let mut bytes = Vec::new();
        write_databases(&[database], &mut bytes).unwrap();
        bytes
    }

    #[test]
    fn a_database_survives_the_round_trip() {
        let pool = Arc::default();
        let databases = read_databases(&sample(), &pool).unwrap();
        assert_eq!(*databases[0].rows("names").unwrap(), [1, pool.intern("größe"), 7]);
        assert_eq!(*databases[0].rows("@thing").unwrap(), [0, 1]);
    }

    #[test]
    fn every_changed_or_missing_byte_is_noticed() {
        let bytes = sample();
        for position in 0..bytes.len() {
            let mut changed = bytes.clone();
            changed[position] ^= 0x10;
            assert!(read_databases(&changed, &Arc::default()).is_err(), "byte {position}");
            assert!(read_databases(&bytes[..position], &Arc::default()).is_err());
        }
    }
}

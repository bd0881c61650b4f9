//! Values, the pools behind them, schemas, tables of facts and the database file.
//!
//! Every value is a `u32`. What it stands for depends on its column: an integer is itself, an
//! entity is an index into [`Database::kinds`], and strings, floats and tuples are ids in a
//! [`Pool`]. This crate knows no source language and no query language.

mod database;
mod file;
mod pool;
mod schema;
mod tuples;

pub use database::Database;
pub use file::{FileError, is_database, read_databases, write_databases};
pub use pool::Pool;
pub use schema::{Column, ColumnType, EntityType, Kind, Schema, SchemaError, Table};
pub use tuples::{NIL, Tag, Tuples};

/// One cell of a relation.
pub type Value = u32;

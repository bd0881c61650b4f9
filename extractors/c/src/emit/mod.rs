//! Writes the linked program as the tables of `lib/c/c.schema`.

mod declarations;
mod files;
mod trees;
mod types;

use std::sync::Arc;

use quarry_database::{Database, Pool, Schema, Value};
use quarry_extract::{Facts, Merger};
use rayon::prelude::*;

use crate::input::Sources;
use crate::program::Linked;
use crate::token::{FileId, Name, Span};
use crate::tree::{Attribute, Specifiers};

/// How many items go in one buffer, and how many buffers may wait to be merged.
const BUFFER: usize = 256;
const BATCH: usize = 32;

/// One buffer of facts. Entities that several buffers name are shared by their ids in the program.
struct Emitter<'a> {
    facts: Facts<'a>,
    linked: &'a Linked<'a>,
    sources: &'a Sources<'a>,
}

pub(crate) fn database(
    linked: &Linked,
    sources: &Sources,
    schema: Arc<Schema>,
    pool: Arc<Pool>,
) -> Database {
    let mut merger = Merger::new("c", schema.clone(), pool.clone());
    let fill = |write: &dyn Fn(&mut Emitter)| {
        let mut emitter = Emitter { facts: Facts::new(&schema, &pool), linked, sources };
        write(&mut emitter);
        emitter.facts
    };
    let (files, declarations) = rayon::join(
        || fill(&|emitter| emitter.files()),
        || {
            fill(&|emitter| {
                emitter.types();
                emitter.symbols();
            })
        },
    );
    merger.add(files);
    merger.add(declarations);
    for batch in linked.program.items.chunks(BUFFER * BATCH) {
        let buffers = batch
            .par_chunks(BUFFER)
            .map(|items| fill(&|e| items.iter().for_each(|item| e.item(item))));
        buffers.collect::<Vec<_>>().into_iter().for_each(|facts| merger.add(facts));
    }
    merger.finish()
}

/// Returns the cell for a number, if it fits in an `int`.
fn int(number: impl TryInto<i32>) -> Option<Value> {
    number.try_into().ok().map(i32::cast_unsigned)
}

impl Emitter<'_> {
    fn row(&mut self, table: &str, row: &[Value]) {
        self.facts.row(table, row);
    }

    fn row_if(&mut self, holds: bool, table: &str, entity: Value) {
        if holds {
            self.row(table, &[entity]);
        }
    }

    fn shared(&mut self, kind: &str, key: impl Into<u64>) -> Value {
        self.facts.shared(kind, key.into()).0
    }

    fn file(&mut self, file: FileId) -> Value {
        self.shared("@file", file)
    }

    fn locate(&mut self, entity: Value, span: Span) {
        let lines = self.sources.get(span.file).lines.span(span.start as usize..span.end as usize);
        let file = self.file(span.file);
        self.facts.locate(entity, file, lines);
    }

    fn located(&mut self, kind: &str, span: Span) -> Value {
        let entity = self.facts.entity(kind);
        self.locate(entity, span);
        entity
    }

    fn name_or(&mut self, name: Option<Name>, otherwise: &str) -> Value {
        name.unwrap_or_else(|| self.facts.string(otherwise))
    }

    fn integer(&mut self, entity: Value, value: i128) {
        if let Some(value) = int(value) {
            return self.row("int_values", &[entity, value]);
        }
        let (decimal, negative) = (self.facts.string(&value.to_string()), Value::from(value < 0));
        self.row(
            "wide_values",
            &[entity, decimal, negative, (value >> 32) as Value, value as Value],
        );
    }

    fn specifiers(&mut self, owner: Value, specifiers: Specifiers) {
        for name in specifiers.names() {
            let name = self.facts.string(name);
            self.row("specifiers", &[owner, name]);
        }
    }

    fn attributes(&mut self, owner: Value, attributes: &[Attribute]) {
        for attribute in attributes {
            let entity = self.located("@attribute", attribute.span);
            self.row("attributes", &[entity, owner, attribute.name]);
            for (index, &(text, value)) in (0..).zip(&attribute.arguments) {
                self.row("attribute_arguments", &[entity, index, text]);
                if let Some(value) = value {
                    self.row("attribute_values", &[entity, index, value.cast_unsigned()]);
                }
            }
        }
    }
}

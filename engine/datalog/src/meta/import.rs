//! Turns the programs of one `.import` into rows.

use std::path::Path;

use quarry_database::{Pool, Value};
use quarry_ir::{FileId, Sources, Span};
use rustc_hash::FxHashMap;

use super::{TABLES, Table};
use crate::Files;
use crate::tree::{self, Kind, NodeId, Tree};

/// The rows so far. Nodes are numbered from 0 across all the programs.
pub(crate) struct Imported<'a> {
    pool: &'a Pool,
    sources: Sources,
    line_starts: FxHashMap<FileId, Vec<u32>>,
    next: Value,
    /// In the order of [`TABLES`].
    pub(crate) rows: [Vec<Value>; TABLES.len()],
}

impl<'a> Imported<'a> {
    pub(crate) fn new(pool: &'a Pool) -> Self {
        let (sources, line_starts, rows) = Default::default();
        Self { pool, sources, line_starts, next: 0, rows }
    }

    /// Adds a program, which must parse but need not type-check.
    pub(crate) fn add(&mut self, path: &Path, files: &Files) -> Result<(), String> {
        let tree = tree::read(path, files, &mut self.sources);
        match tree.errors.first() {
            Some(error) if error.span == Span::default() => return Err(error.message.clone()),
            Some(error) => {
                return Err(format!("{}: {}", self.sources.locate(error.span), error.message));
            }
            None => {}
        }
        let first = self.next;
        self.next += tree.nodes.len() as Value;
        let id = |node: NodeId| first + node as Value;
        let mut negations = FxHashMap::default();
        for (position, node) in tree.nodes.iter().enumerate() {
            self.syntax_node(&tree, position, id(position));
            self.children(id(position), node.children.iter().map(|&child| id(child)));
            if node.kind == Kind::Negation {
                negations.insert(node.children[0], id(position));
            }
        }
        for alternative in tree.alternatives.iter().filter(|alternative| !alternative.is_false) {
            let mut literals = Vec::new();
            for &(literal, is_negated) in &alternative.literals {
                // In `!(a, b)`, neither literal has a negation of its own in the text.
                let pushed_in = || {
                    let negation = self.list([id(literal)].into_iter());
                    self.node(negation, Kind::Negation, "", tree.nodes[literal].span);
                    negation
                };
                literals.push(match is_negated {
                    true => *negations.entry(literal).or_insert_with(pushed_in),
                    false => id(literal),
                });
            }
            let clause = &tree.nodes[alternative.clause];
            let heads = &clause.children[..clause.children.len() - 1];
            let heads = self.list(heads.iter().map(|&head| id(head)));
            let row = [self.pool.intern(&clause.text), heads, self.list(literals.into_iter())];
            self.row(Table::Clause, &row);
        }
        Ok(())
    }

    fn row(&mut self, table: Table, row: &[Value]) {
        self.rows[table as usize].extend(row);
    }

    fn syntax_node(&mut self, tree: &Tree, position: NodeId, id: Value) {
        let node = &tree.nodes[position];
        // A use takes the full name of what it names.
        let named = node.target.filter(|_| node.kind != Kind::Qualifier).unwrap_or(position);
        let text = self.node(id, node.kind, &tree.nodes[named].text, node.span);
        match node.kind {
            Kind::String => self.row(Table::Str, &[id, text]),
            Kind::Reference => self.row(Table::Ref, &[id, text]),
            Kind::Number => {
                if let Some((_, bits)) = node.values().find(|&(ty, _)| ty == "number") {
                    self.row(Table::Int, &[id, bits]);
                }
            }
            Kind::Wildcard | Kind::Nil | Kind::Clause => {}
            _ if node.text.is_empty() => {}
            _ => self.row(Table::Id, &[id, text]),
        }
    }

    /// Returns the value of the text.
    fn node(&mut self, id: Value, kind: Kind, text: &str, span: Span) -> Value {
        let (kind, text) = (self.pool.intern(kind.name()), self.pool.intern(text));
        self.row(Table::Node, &[id, kind, text]);
        self.row(Table::Kind, &[id, kind]);
        if span != Span::default() {
            let place = self.pool.intern(&self.place(span));
            self.row(Table::Src, &[id, place]);
        }
        text
    }

    /// Returns `file:line:column`, without reading the file from its start each time.
    fn place(&mut self, span: Span) -> String {
        let starts = self.line_starts.entry(span.file).or_insert_with(|| {
            let breaks = self.sources.contents(span.file).match_indices('\n');
            std::iter::once(0).chain(breaks.map(|(offset, _)| offset as u32 + 1)).collect()
        });
        let line = starts.partition_point(|&start| start <= span.start);
        let before = self.sources.text(Span { start: starts[line - 1], end: span.start, ..span });
        format!("{}:{line}:{}", self.sources.name(span.file), before.chars().count() + 1)
    }

    fn list(&mut self, elements: impl ExactSizeIterator<Item = Value>) -> Value {
        let list = self.next;
        self.next += 1;
        self.children(list, elements);
        list
    }

    fn children(&mut self, parent: Value, children: impl ExactSizeIterator<Item = Value>) {
        self.row(Table::Length, &[parent, children.len() as Value]);
        (0..).zip(children).for_each(|(at, child)| self.row(Table::Expr, &[parent, at, child]));
    }
}

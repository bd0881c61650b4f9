//! MetaDL: Datalog that analyses Datalog.
//!
//! `.import p` declares the [`TABLES`] as `p#ID` and so on, and `import` fills them. The parser
//! rewrites each pattern of an `.analyze p` block to atoms over them (`syntax/patterns.rs`), so
//! no later stage knows of patterns.

mod import;

use quarry_ir::Span;

use crate::syntax::ast::{Attribute, Name, RelationDeclaration};
pub(crate) use import::Imported;

/// A relation that describes imported programs, in which each node is a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Table {
    Id,
    Src,
    Str,
    Int,
    Ref,
    /// A node's children, and also the elements of a list of heads or of literals.
    Expr,
    Kind,
    /// A node's kind and text.
    Node,
    /// The number of a node's children.
    Length,
    /// The form of a clause, the list of its heads, and the list of one alternative's literals.
    Clause,
}

const NODE: (&str, &str) = ("node", "number");

/// A table's columns, each with its type.
type Columns = &'static [(&'static str, &'static str)];

/// In the order of [`Table`]. A program can name only those in capitals, the accessors.
pub(crate) const TABLES: [(&str, Columns); 10] = [
    ("ID", &[NODE, ("name", "symbol")]),
    ("SRC", &[NODE, ("place", "symbol")]),
    ("STR", &[NODE, ("value", "symbol")]),
    ("INT", &[NODE, ("value", "number")]),
    ("REF", &[NODE, ("relation", "symbol")]),
    ("EXPR", &[NODE, ("index", "number"), ("part", "number")]),
    ("KIND", &[NODE, ("kind", "symbol")]),
    ("node", &[NODE, ("kind", "symbol"), ("text", "symbol")]),
    ("length", &[NODE, ("length", "number")]),
    ("clause", &[("form", "symbol"), ("heads", "number"), ("body", "number")]),
];

impl Table {
    pub(crate) fn name(self) -> &'static str {
        TABLES[self as usize].0
    }
}

pub(crate) fn is_accessor(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && TABLES.iter().any(|&(table, _)| table == name)
}

/// Returns the name of one of an import's relations, which no program can spell.
pub(crate) fn relation(import: &str, table: &str, span: Span) -> Name {
    Name { text: format!("{import}#{table}"), span }
}

pub(crate) fn declarations(import: &Name) -> impl Iterator<Item = RelationDeclaration> {
    let name = |text: &str| Name { text: text.to_owned(), span: import.span };
    let attribute =
        move |&(column, ty): &(&str, &str)| Attribute { name: name(column), ty: name(ty) };
    TABLES.iter().map(move |(table, columns)| RelationDeclaration {
        names: vec![relation(&import.text, table, import.span)],
        attributes: columns.iter().map(attribute).collect(),
        ..Default::default()
    })
}

//! What compilation gives.

use std::path::PathBuf;

use quarry_database::Value;
use quarry_ir::{Diagnostic, Program, RelId, Severity, Sort, Sources, Span};

/// Queries, compiled.
pub struct Compilation {
    /// The files that spans refer to.
    pub sources: Sources,
    /// Errors and warnings, in the order of their positions.
    pub diagnostics: Vec<Diagnostic>,
    /// Checked, and ready for `quarry_ir::prepare` unless there are errors. Its inputs are named
    /// after the schema's tables and entity types, and after the extensible predicates.
    pub program: Program,
    /// The language whose library was imported, if any.
    pub language: Option<String>,
    /// One for each file that was asked for, in order.
    pub queries: Vec<Query>,
    /// The predicates whose rows come from models.
    pub extensibles: Vec<Extensible>,
    /// Whether code outside the library changes what the library means, by extending an abstract
    /// class or overriding a predicate. If so, the queries can affect each other's results.
    pub extends_library: bool,
    /// The branches of algebraic types, by their tags.
    pub(crate) branches: Vec<BranchShape>,
}

pub(crate) struct BranchShape {
    pub(crate) name: String,
    /// Each field's sort, and whether it is an algebraic value.
    pub(crate) fields: Vec<(Sort, bool)>,
}

/// One `.ql` file.
#[derive(Clone, Debug)]
pub struct Query {
    /// The file.
    pub path: PathBuf,
    /// Its query predicates by name, then its `select`.
    pub results: Vec<ResultSet>,
}

/// A `select` or a query predicate.
#[derive(Clone, Debug)]
pub struct ResultSet {
    /// `#select`, or the predicate's name.
    pub name: String,
    /// The source.
    pub span: Span,
    /// The output relation.
    pub relation: RelId,
    /// How to show each column.
    pub columns: Vec<ResultColumn>,
    /// The columns of `order by`, each with whether it is descending.
    pub order: Vec<(usize, bool)>,
}

/// One column of a result.
#[derive(Clone, Debug)]
pub struct ResultColumn {
    /// The heading.
    pub name: String,
    /// How to read its values.
    pub sort: Sort,
    /// An output of `(value, text)`, if the column's class has a `toString`.
    pub label: Option<RelId>,
    /// An output of `(value, path, start line, start column, end line, end column)`, if the
    /// column's class has `hasLocationInfo` or `getLocation`.
    pub location: Option<RelId>,
    pub(crate) is_algebraic: bool,
}

/// An `extensible` or `external` predicate.
#[derive(Clone, Debug)]
pub struct Extensible {
    /// The input relation.
    pub relation: RelId,
    /// The predicate's name, which is also the relation's.
    pub name: String,
    /// The name and sort of each column.
    pub columns: Vec<(String, Sort)>,
}

impl Compilation {
    /// Tells whether the program must not be run.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Spells a value that has no label. An algebraic value is shown as the term that makes it.
    pub fn show_opaque(&self, value: Value, column: &ResultColumn) -> String {
        let mut text = String::new();
        self.write_value(value, (column.sort, column.is_algebraic), &mut text);
        text
    }

    fn write_value(&self, value: Value, (sort, is_algebraic): (Sort, bool), out: &mut String) {
        const MAX_LENGTH: usize = 2000;
        let pool = &self.program.pool;
        let tuple =
            || pool.tuples().read().get(value).map(|(tag, fields)| (tag as usize, fields.to_vec()));
        let Some((tag, fields)) = is_algebraic.then(tuple).flatten() else {
            let text = sort.show(value, pool);
            return out.push_str(&if sort == Sort::String { format!("{text:?}") } else { text });
        };
        if out.len() > MAX_LENGTH {
            return out.push('…');
        }
        let branch = &self.branches[tag];
        out.push_str(&branch.name);
        out.push('(');
        for (position, (&field, &shape)) in fields.iter().zip(&branch.fields).enumerate() {
            out.push_str(if position > 0 { ", " } else { "" });
            self.write_value(field, shape, out);
        }
        out.push(')');
    }
}

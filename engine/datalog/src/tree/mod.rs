//! A program as a tree of uniform nodes, for those who analyse it rather than run it.
//!
//! Components are instantiated, so what one holds appears once for each instance. Names are
//! resolved, but nothing is checked: arities and types may be wrong, and names undeclared.

mod clauses;
mod declarations;

use std::path::Path;

use quarry_ir::{Diagnostic, Sources, Span};
use rustc_hash::FxHashMap;

use crate::components::{self, Scope};
use crate::syntax::ast::Name;
use crate::types::{BUILT_IN, Base};
use crate::{Files, literals, syntax};

/// A position in [`Tree::nodes`].
pub type NodeId = usize;

/// A program and all that it includes.
#[derive(Default)]
pub struct Tree {
    /// Each node comes before its children, and those of a clause in the order of the text.
    pub nodes: Vec<Node>,
    /// The clauses with their disjunctions multiplied out.
    pub alternatives: Vec<Alternative>,
    /// Why parts of the program are missing from the tree.
    pub errors: Vec<Diagnostic>,
}

/// A declaration, a clause, or a part of one.
pub struct Node {
    /// What it is.
    pub kind: Kind,
    /// Its name, operator or value. A declaration's name starts with the path of its instance.
    pub text: String,
    /// Where it is. For a declaration, this is its name.
    pub span: Span,
    /// Its parts, as [`Kind`] lists them.
    pub children: Vec<NodeId>,
    /// The declaration that it names or repeats, if there is one.
    pub target: Option<NodeId>,
}

/// One conjunction under which a clause's heads hold.
pub struct Alternative {
    /// The clause.
    pub clause: NodeId,
    /// The atoms and constraints, each with whether it is negated.
    pub literals: Vec<(NodeId, bool)>,
    /// Whether `false` is among the conjuncts.
    pub is_false: bool,
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident $name:literal,)*) => {
        /// The kinds of node, and the children of each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Kind {
            $($(#[$doc])* $kind,)*
        }

        impl Kind {
            /// The name by which schemas and patterns know the kind.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $name,)*
                }
            }
        }
    };
}

kinds! {
    /// One of the four built-in types.
    PrimitiveType "primitive_type",
    /// The name of its parent.
    Subtype "subtype",
    /// The names of its members. With one, it is an alias.
    UnionType "union_type",
    /// Its attributes.
    RecordType "record_type",
    /// Its branches.
    AlgebraicType "algebraic_type",
    /// Its attributes.
    Branch "branch",
    /// A column or a field: the name of its type.
    Attribute "attribute",
    /// A mention of a type.
    TypeName "type_name",
    /// Its attributes.
    Relation "relation",
    /// Stands for a relation that is only used, and is placed at one of the uses.
    UndeclaredRelation "undeclared_relation",
    /// A word after a relation's columns. Its target is the relation, and a lattice's child is
    /// the name of its join.
    Qualifier "qualifier",
    /// `input`, `output` or `printsize`: the names of its relations.
    Directive "directive",
    /// A mention of a relation outside a clause.
    RelationName "relation_name",
    /// A `fact`, a `rule` or a `subsumption`: its heads, the row that subsumes, and last its body.
    Clause "clause",
    /// Its conjuncts. With none, it is `true`.
    Conjunction "conjunction",
    /// Its disjuncts. With none, it is `false`.
    Disjunction "disjunction",
    /// What is negated.
    Negation "negation",
    /// Its arguments.
    Atom "atom",
    /// A comparison, `match` or `contains`: its two operands.
    Constraint "constraint",
    /// What the uses of a variable have as their target. It is placed at one of them.
    VariableDeclaration "variable_declaration",
    /// A use of a variable.
    Variable "variable",
    /// `_`.
    Wildcard "wildcard",
    /// A number, as it is spelt.
    Number "number",
    /// A string.
    String "string",
    /// `'relation`.
    Reference "reference",
    /// `nil`.
    Nil "nil",
    /// Its fields.
    Record "record",
    /// `$Branch(…)`: its fields.
    Construction "construction",
    /// A functor or an operator: its operands.
    Call "call",
    /// Its operand, and the name of a type.
    Cast "cast",
    /// Its target, unless it is a `count`, and its body.
    Aggregate "aggregate",
}

impl Node {
    /// Returns the bits of a number in each primitive type that can hold it.
    pub fn values(&self) -> impl Iterator<Item = (&'static str, u32)> {
        let is_numeric = |base| matches!(base, Base::Number | Base::Unsigned | Base::Float);
        let types = BUILT_IN.into_iter();
        let types = types.filter(move |&(_, base)| self.kind == Kind::Number && is_numeric(base));
        types.filter_map(|(name, base)| Some((name, literals::parse(&self.text, base)?)))
    }
}

/// Reads the program at `path`, adding the files that it is made of to `sources`.
pub fn read(path: &Path, files: &Files, sources: &mut Sources) -> Tree {
    let mut builder = Builder::default();
    let items = syntax::parse(path, files, sources, &mut builder.tree.errors);
    let flat = components::flatten(&items, &mut builder.tree.errors);
    builder.declarations(&flat);
    let of_one_clause = |(a, _, first): &(_, _, &_), (b, _, second): &(_, _, &_)| {
        std::rc::Rc::ptr_eq(a, b) && std::ptr::eq(*first, *second)
    };
    for heads in flat.clauses.chunk_by(of_one_clause) {
        let (scope, _, clause) = &heads[0];
        builder.clause(clause, heads.iter().map(|&(_, head, _)| head).collect(), scope);
    }
    builder.tree.errors.sort();
    builder.tree.errors.dedup();
    builder.tree
}

type Table = FxHashMap<String, NodeId>;

#[derive(Default)]
struct Builder {
    tree: Tree,
    types: Table,
    branches: Table,
    relations: Table,
    undeclared: Table,
}

impl Builder {
    fn node(&mut self, kind: Kind, text: impl Into<String>, span: Span) -> NodeId {
        let node = Node { kind, text: text.into(), span, children: Vec::new(), target: None };
        self.tree.nodes.push(node);
        self.tree.nodes.len() - 1
    }

    fn child(&mut self, parent: NodeId, kind: Kind, text: impl Into<String>, span: Span) -> NodeId {
        let child = self.node(kind, text, span);
        self.tree.nodes[parent].children.push(child);
        child
    }

    fn type_name(&mut self, parent: NodeId, name: &Name, scope: &Scope) {
        let name = scope.substitute(name);
        let node = self.child(parent, Kind::TypeName, &name.text, name.span);
        self.tree.nodes[node].target = scope.get(&name, &self.types);
    }

    /// Makes a relation the target of `node`.
    fn name_relation(&mut self, node: NodeId, name: &Name, scope: &Scope) {
        let known = scope.get(name, &self.relations);
        let known = known.or_else(|| self.undeclared.get(&name.text).copied());
        self.tree.nodes[node].target = known.or_else(|| {
            let relation = self.node(Kind::UndeclaredRelation, &name.text, name.span);
            self.undeclared.insert(name.text.clone(), relation);
            Some(relation)
        });
    }
}

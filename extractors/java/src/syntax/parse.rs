//! Parses a file and copies the parts of the tree that matter.

use std::sync::LazyLock;

use tree_sitter::{Language, Parser, TreeCursor};

use super::escapes::Translated;
use super::{Kind, NodeData, Role, Syntax};

/// The deepest tree that is extracted. Later phases recurse, on stacks of 256 MB.
pub(crate) const MAX_DEPTH: usize = 50_000;

struct Grammar {
    language: Language,
    kinds: Vec<Kind>,
    roles: Vec<Role>,
}

static GRAMMAR: LazyLock<Grammar> = LazyLock::new(|| {
    let language = Language::new(tree_sitter_java_orchard::LANGUAGE);
    let kind = |id: u16| match language.node_kind_for_id(id) {
        Some(name) if language.node_kind_is_named(id) => name.parse().unwrap_or(Kind::Other),
        Some(";") => Kind::EmptyStatement,
        _ => Kind::Token,
    };
    let role = |id| language.field_name_for_id(id).and_then(|name| name.parse().ok());
    let kinds = (0..language.node_kind_count() as u16).map(kind).collect();
    let roles = (0..=language.field_count() as u16).map(|id| role(id).unwrap_or(Role::Unnamed));
    Grammar { kinds, roles: roles.collect(), language }
});

/// Parses a file, or returns nothing if it is nested deeper than [`MAX_DEPTH`].
pub(crate) fn parse(text: String) -> Option<Syntax> {
    let text = Translated::new(text);
    let mut parser = Parser::new();
    parser.set_language(&GRAMMAR.language).expect("the grammar fits the parser");
    let tree = parser.parse(&text.text, None).expect("parsing is never cancelled");
    let data = |kind, end, after| NodeData {
        kind,
        role: Role::Unnamed,
        parenthesized: false,
        start: 0,
        end,
        after,
    };
    let nodes = vec![data(Kind::Absent, 0, 0), data(Kind::Program, text.text.len() as u32, 0)];
    let mut syntax = Syntax { file: 0, text, nodes, comments: Vec::new(), errors: Vec::new() };
    let root = tree.root_node();
    if root.is_error() {
        syntax.errors.push(root.start_byte());
    }
    let place = Place { parent: Kind::Program, depth: 0, in_error: root.is_error(), parens: None };
    syntax.copy_children(&mut tree.walk(), place)?;
    syntax.nodes[1].after = syntax.nodes.len() as u32;
    syntax.nodes.shrink_to_fit();
    if root.has_error() && syntax.errors.is_empty() {
        syntax.errors.push(0);
    }
    Some(syntax)
}

/// Where the nodes being copied go.
#[derive(Clone, Copy)]
struct Place {
    parent: Kind,
    depth: usize,
    /// They are inside a stretch that did not parse.
    in_error: bool,
    /// They are inside parentheses that have this role.
    parens: Option<Role>,
}

impl Syntax {
    fn copy_children(&mut self, cursor: &mut TreeCursor<'_>, place: Place) -> Option<()> {
        if place.depth > MAX_DEPTH {
            return None;
        }
        if cursor.goto_first_child() {
            self.copy(cursor, place)?;
            while cursor.goto_next_sibling() {
                self.copy(cursor, place)?;
            }
            cursor.goto_parent();
        }
        Some(())
    }

    fn copy(&mut self, cursor: &mut TreeCursor<'_>, place: Place) -> Option<()> {
        let node = cursor.node();
        let kind = GRAMMAR.kinds.get(usize::from(node.kind_id())).copied().unwrap_or(Kind::Error);
        let is_literal_error = kind == Kind::StringLiteral && node.has_error();
        if kind == Kind::Error || is_literal_error || node.is_missing() {
            self.errors.push(node.start_byte());
        }
        if kind == Kind::Token && !keeps_token(place.parent, || node.kind()) {
            return Some(());
        }
        let own_role = || cursor.field_id().map(|id| GRAMMAR.roles[usize::from(id.get())]);
        let role = place.parens.or_else(own_role).unwrap_or(Role::Unnamed);
        let inside = Place { depth: place.depth + 1, ..place };
        match kind {
            Kind::LineComment | Kind::BlockComment => self.comments.push(node.byte_range()),
            Kind::Error => self.copy_children(cursor, Place { in_error: true, ..inside })?,
            _ if place.in_error && !is_worth_saving(kind, place.parent) => {}
            Kind::EmptyStatement if !is_empty_statement(place.parent, role) => {}
            Kind::ParenthesizedExpression => {
                let parent = if is_header(place.parent, role) { Kind::Other } else { kind };
                self.copy_children(cursor, Place { parent, parens: Some(role), ..inside })?;
            }
            _ => {
                let index = self.nodes.len();
                let (start, end) = (node.start_byte() as u32, node.end_byte() as u32);
                let parenthesized = place.parent == Kind::ParenthesizedExpression;
                self.nodes.push(NodeData { kind, role, parenthesized, start, end, after: 0 });
                if !kind.is_literal() && kind != Kind::Identifier {
                    let place = Place { parent: kind, in_error: false, parens: None, ..inside };
                    self.copy_children(cursor, place)?;
                }
                // The grammar reads the start of `Outer.super::method` as a type.
                if kind == Kind::ScopedTypeIdentifier && self.ends_in_super() {
                    self.nodes.pop();
                    self.nodes[index].kind = Kind::Super;
                }
                self.nodes[index].after = self.nodes.len() as u32;
            }
        }
        Some(())
    }

    fn ends_in_super(&self) -> bool {
        let last = self.node(self.nodes.len() as u32 - 1);
        last.kind() == Kind::TypeIdentifier && last.text() == "super"
    }
}

fn keeps_token<'a>(parent: Kind, text: impl Fn() -> &'a str) -> bool {
    match parent {
        Kind::BinaryExpression
        | Kind::UnaryExpression
        | Kind::UpdateExpression
        | Kind::AssignmentExpression
        | Kind::ImportDeclaration => true,
        Kind::MethodReference | Kind::ObjectCreationExpression => text() == "new",
        _ => false,
    }
}

/// Tells whether parentheses belong to the statement, as in `if (…)`.
fn is_header(parent: Kind, role: Role) -> bool {
    parent == Kind::SynchronizedStatement || role == Role::Condition && parent.is_statement()
}

fn is_empty_statement(parent: Kind, role: Role) -> bool {
    matches!(role, Role::Body | Role::Consequence | Role::Alternative)
        || matches!(
            parent,
            Kind::Block
                | Kind::ConstructorBody
                | Kind::SwitchBlockStatementGroup
                | Kind::LabeledStatement
        )
}

/// Whole declarations and statements inside a stretch that did not parse are still extracted.
fn is_worth_saving(kind: Kind, parent: Kind) -> bool {
    let is_member = kind.is_type_declaration() || kind.is_callable() || kind.declares_fields();
    match parent {
        Kind::Program => {
            is_member || matches!(kind, Kind::PackageDeclaration | Kind::ImportDeclaration)
        }
        Kind::ClassBody | Kind::InterfaceBody | Kind::EnumBodyDeclarations => is_member,
        Kind::Block | Kind::ConstructorBody => kind.is_statement() || kind.is_type_declaration(),
        _ => false,
    }
}

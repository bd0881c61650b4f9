//! A compact syntax tree. Every file's tree is held at once, which the parser's own are too big for.

mod escapes;
mod kind;
pub(crate) mod literals;
mod parse;
mod shapes;

use std::ops::Range;

pub(crate) use kind::{Kind, Role};
pub(crate) use parse::{MAX_DEPTH, parse};
pub(crate) use shapes::Declarator;

/// One parsed file.
pub(crate) struct Syntax {
    /// The file's position among the program's files.
    pub(crate) file: u32,
    text: escapes::Translated,
    /// In preorder, after one node that stands for every absent child.
    nodes: Vec<NodeData>,
    pub(crate) comments: Vec<Range<usize>>,
    /// The offsets at which parsing failed.
    pub(crate) errors: Vec<usize>,
}

struct NodeData {
    kind: Kind,
    role: Role,
    parenthesized: bool,
    start: u32,
    end: u32,
    /// The index after the node's last descendant.
    after: u32,
}

/// Names a node of any file without borrowing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NodeId {
    pub(crate) file: u32,
    pub(crate) index: u32,
}

/// A node. Asking for a child that is not there gives a node of [`Kind::Absent`], with no text and
/// no children, so that code with syntax errors needs no special care.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    syntax: &'a Syntax,
    pub(crate) index: u32,
}

impl Syntax {
    pub(crate) fn root(&self) -> Node<'_> {
        self.node(1)
    }

    pub(crate) fn node(&self, index: u32) -> Node<'_> {
        Node { syntax: self, index }
    }

    pub(crate) fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The text that was parsed, with Unicode escapes translated. Offsets refer to it.
    pub(crate) fn text(&self) -> &str {
        &self.text.text
    }

    /// The text as written.
    pub(crate) fn original(&self) -> &str {
        self.text.original()
    }

    pub(crate) fn original_range(&self, range: Range<usize>) -> Range<usize> {
        self.text.original_offset(range.start)..self.text.original_offset(range.end)
    }
}

impl<'a> Node<'a> {
    fn data(self) -> &'a NodeData {
        &self.syntax.nodes[self.index as usize]
    }

    pub(crate) fn id(self) -> NodeId {
        NodeId { file: self.syntax.file, index: self.index }
    }

    pub(crate) fn root(self) -> Self {
        self.syntax.root()
    }

    pub(crate) fn kind(self) -> Kind {
        self.data().kind
    }

    pub(crate) fn role(self) -> Role {
        self.data().role
    }

    pub(crate) fn is_parenthesized(self) -> bool {
        self.data().parenthesized
    }

    pub(crate) fn exists(self) -> bool {
        self.index != 0
    }

    pub(crate) fn present(self) -> Option<Self> {
        self.exists().then_some(self)
    }

    /// Returns this node, or `other` if this one is absent.
    pub(crate) fn or(self, other: Self) -> Self {
        self.present().unwrap_or(other)
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.data().start as usize..self.data().end as usize
    }

    pub(crate) fn text(self) -> &'a str {
        self.syntax.text().get(self.range()).unwrap_or_default()
    }

    pub(crate) fn children(self) -> impl Iterator<Item = Node<'a>> + Clone + use<'a> {
        let end = self.data().after;
        let at = move |index: u32| (index < end).then(|| self.syntax.node(index));
        std::iter::successors(at(self.index + 1), move |node| at(node.data().after))
    }

    pub(crate) fn find(self, wanted: impl Fn(Self) -> bool) -> Self {
        self.children().find(|&child| wanted(child)).unwrap_or(self.syntax.node(0))
    }

    pub(crate) fn get(self, role: Role) -> Self {
        self.find(|child| child.role() == role)
    }

    pub(crate) fn all(self, role: Role) -> impl Iterator<Item = Node<'a>> + use<'a> {
        self.children().filter(move |child| child.role() == role)
    }

    pub(crate) fn child(self, kind: Kind) -> Self {
        self.find(|child| child.kind() == kind)
    }

    pub(crate) fn children_of(self, kind: Kind) -> impl Iterator<Item = Node<'a>> + use<'a> {
        self.children().filter(move |child| child.kind() == kind)
    }

    pub(crate) fn nth(self, position: usize) -> Self {
        self.children().nth(position).unwrap_or(self.syntax.node(0))
    }

    pub(crate) fn first(self) -> Self {
        self.nth(0)
    }

    pub(crate) fn last(self) -> Self {
        self.children().last().unwrap_or(self.syntax.node(0))
    }
}

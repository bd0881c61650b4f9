//! A recursive-descent parser that binds names and computes types as it goes, as C requires.
//!
//! It never backtracks. Where a missing header leaves a name undeclared, `guess` decides from the
//! tokens around it. A fault costs the innermost statement, member or declaration, and no more.

mod attributes;
mod builtins;
mod declarations;
mod declarators;
mod expressions;
mod guess;
mod initializers;
mod operators;
mod postfix;
mod scopes;
mod specifiers;
mod statements;
mod tags;

use quarry_database::Pool;
use quarry_extract::Problem;
use rustc_hash::FxHashMap;

use crate::arithmetic::Value;
use crate::input::Sources;
use crate::preprocess::Preprocessed;
use crate::token::{Name, Span, Tok, Token};
use crate::tree::{Constant, Detail, Kind, Node, NodeId, Parsed, SymbolId, Tree};
use crate::types::{TagId, TypeId, Types};
use scopes::{Binding, Scoped};

/// How deep the parser may recurse. A pair of parentheses takes two levels and an `else if` one.
const MAX_DEPTH: usize = 40_000;

/// Given a function's name and position, tells whether this unit has to parse its body.
pub(crate) type Claim<'a> = &'a dyn Fn(Name, Span) -> bool;

#[derive(Clone, Copy)]
enum Fault {
    Expected(&'static str, usize),
    TooDeep(usize),
}

type Parse<T> = Result<T, Fault>;

struct Parser<'a> {
    sources: &'a Sources<'a>,
    pool: &'a Pool,
    claim: Claim<'a>,
    tokens: &'a [Token],
    packing: &'a [(usize, Option<u32>)],
    /// For an opening bracket, the index of the one that closes it; for any other token, its own.
    closers: Vec<u32>,
    at: usize,
    depth: usize,
    names: Scoped<Binding>,
    tags: Scoped<TagId>,
    /// Labels of `__label__`, and the function's other labels.
    local_labels: Scoped<u32>,
    labels: FxHashMap<Name, u32>,
    /// Functions and variables with linkage, in scope or not.
    linked: FxHashMap<Name, SymbolId>,
    /// The undeclared functions that the current definition calls.
    implicit: FxHashMap<Name, SymbolId>,
    /// The name and result type of the function being defined.
    function: Option<(Name, TypeId)>,
    /// The innermost named struct or union being defined.
    record: Option<Name>,
    tree: Tree,
    unit: Parsed,
}

pub(crate) fn parse(input: &Preprocessed, sources: &Sources, claim: Claim) -> Parsed {
    let (symbols, items, defined_types, diagnostics) = Default::default();
    let mut parser = Parser {
        sources,
        pool: sources.pool,
        claim,
        tokens: &input.tokens,
        packing: &input.packing,
        closers: match_brackets(&input.tokens),
        at: 0,
        depth: 0,
        names: Scoped::default(),
        tags: Scoped::default(),
        local_labels: Scoped::default(),
        labels: FxHashMap::default(),
        linked: FxHashMap::default(),
        implicit: FxHashMap::default(),
        function: None,
        record: None,
        tree: Tree::default(),
        unit: Parsed { types: Types::new(), symbols, items, defined_types, diagnostics },
    };
    parser.translation_unit();
    parser.unit
}

/// Braces outrank other brackets, so that a stray parenthesis cannot swallow a block.
fn match_brackets(tokens: &[Token]) -> Vec<u32> {
    let mut closers: Vec<u32> = (0..tokens.len() as u32).collect();
    let mut open = Vec::new();
    for (index, token) in (0..).zip(tokens) {
        let opener = match token.kind {
            Tok::LParen | Tok::LBracket | Tok::LBrace => {
                open.push((token.kind, index));
                continue;
            }
            Tok::RParen => open.pop_if(|top| top.0 == Tok::LParen),
            Tok::RBracket => open.pop_if(|top| top.0 == Tok::LBracket),
            Tok::RBrace => std::iter::from_fn(|| open.pop()).find(|top| top.0 == Tok::LBrace),
            _ => continue,
        };
        if let Some((_, opener)) = opener {
            closers[opener as usize] = index;
        }
    }
    closers
}

impl<'a> Parser<'a> {
    fn token(&self, at: usize) -> &'a Token {
        &self.tokens[at.min(self.tokens.len() - 1)]
    }

    fn kind(&self, at: usize) -> Tok {
        self.token(at).kind
    }

    fn text(&self, at: usize) -> &'a str {
        if self.kind(at) == Tok::End { "" } else { self.pool.string(self.token(at).text) }
    }

    fn peek(&self) -> Tok {
        self.kind(self.at)
    }

    /// Returns the index after the token at `at`, or after the brackets that it opens.
    fn after(&self, at: usize) -> usize {
        self.closers.get(at).map_or(at, |&closer| closer as usize) + 1
    }

    fn bump(&mut self) -> &'a Token {
        self.at += 1;
        self.token(self.at - 1)
    }

    fn eat(&mut self, kind: Tok) -> bool {
        let found = self.peek() == kind;
        self.at += usize::from(found);
        found
    }

    fn expect(&mut self, kind: Tok) -> Parse<&'a Token> {
        if self.peek() == kind {
            return Ok(self.bump());
        }
        self.fail(match kind {
            Tok::LParen => "`(`",
            Tok::RParen => "`)`",
            Tok::LBrace => "`{`",
            Tok::RBrace => "`}`",
            Tok::RBracket => "`]`",
            Tok::Semicolon => "`;`",
            Tok::Colon => "`:`",
            Tok::Comma => "`,`",
            Tok::While => "`while`",
            _ => "a name",
        })
    }

    fn fail<T>(&self, expected: &'static str) -> Parse<T> {
        Err(Fault::Expected(expected, self.at))
    }

    fn parenthesised<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        self.expect(Tok::LParen)?;
        let result = rule(self)?;
        self.expect(Tok::RParen)?;
        Ok(result)
    }

    /// Every cycle in the grammar passes through here, which bounds the stack.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        if self.depth >= MAX_DEPTH {
            return Err(Fault::TooDeep(self.at));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    fn report(&mut self, fault: Fault) {
        let (at, message) = match fault {
            Fault::TooDeep(at) => {
                (at, format!("code nests over {MAX_DEPTH} levels deep, so this part is skipped"))
            }
            Fault::Expected(what, at) if self.kind(at) == Tok::End => {
                (at, format!("expected {what} but the file ends, so this part is skipped"))
            }
            Fault::Expected(what, at) => {
                let found: String = self.text(at).chars().take(40).collect();
                (at, format!("expected {what} but found `{found}`, so this part is skipped"))
            }
        };
        let diagnostic = self.sources.diagnostic(self.token(at).span, Problem::Syntax, &message);
        self.tree.diagnostics.push(diagnostic);
    }

    /// Reports a fault in the construct that began at `start`, and moves to that construct's end.
    fn recover(&mut self, fault: Fault, start: usize) {
        self.report(fault);
        let (Fault::Expected(_, position) | Fault::TooDeep(position)) = fault;
        self.at = start;
        loop {
            let (kind, is_first) = (self.peek(), self.at == start);
            if kind == Tok::End || kind == Tok::RBrace && !is_first {
                return;
            }
            self.at = self.after(self.at);
            let ends_block = matches!(kind, Tok::LBrace | Tok::RBrace)
                && (self.token(self.at).starts_line || self.peek() == Tok::End);
            if (kind == Tok::Semicolon || ends_block)
                && self.at > position
                && self.peek() != Tok::Else
            {
                return;
            }
        }
    }

    /// Adds a node that runs from the token `first` to the last one read. It counts as spelled by
    /// whichever macro spelled the token `main`.
    fn node(
        &mut self,
        kind: Kind,
        ty: TypeId,
        [first, main]: [usize; 2],
        children: &[NodeId],
    ) -> NodeId {
        let (main, last) = (self.token(main), self.token(self.at.saturating_sub(1).max(first)));
        let id = self.tree.nodes.len() as NodeId;
        self.tree.nodes.push(Node {
            kind,
            is_parenthesised: false,
            is_implicit: false,
            ty,
            converted: ty,
            span: main.span.to(self.token(first).span).to(last.span),
            origin: main.origin,
            parent: Node::NO_PARENT,
            index: 0,
            constant: Constant::None,
            detail: Detail::None,
        });
        (0..).zip(children).for_each(|(index, &child)| self.adopt(id, index, Some(child)));
        id
    }

    fn adopt(&mut self, parent: NodeId, index: i32, child: Option<NodeId>) {
        let Some(child) = child else { return };
        let child = self.get_mut(child);
        (child.parent, child.index) = (parent, index);
        let inner = child.span;
        let parent = self.get_mut(parent);
        parent.span = parent.span.to(inner);
    }

    fn get(&self, node: NodeId) -> &Node {
        &self.tree.nodes[node as usize]
    }

    fn get_mut(&mut self, node: NodeId) -> &mut Node {
        &mut self.tree.nodes[node as usize]
    }

    fn with_detail(&mut self, node: NodeId, detail: Detail) -> NodeId {
        self.get_mut(node).detail = detail;
        node
    }

    fn with_value(&mut self, node: NodeId, value: Option<Value>) -> NodeId {
        self.with_constant(node, value, Constant::Value)
    }

    fn with_constant(
        &mut self,
        node: NodeId,
        value: Option<Value>,
        tag: fn(u32) -> Constant,
    ) -> NodeId {
        if let Some(value) = value {
            self.get_mut(node).constant = tag(self.tree.values.len() as u32);
            self.tree.values.push(value);
        }
        node
    }

    fn integer(&self, node: NodeId) -> Option<i128> {
        self.tree.value(node)?.int()
    }
}

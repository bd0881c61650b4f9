//! Statements. A label or `case` is a statement of its own, before the one that it marks.

use super::specifiers::Context;
use super::{Parse, Parser};
use crate::token::Tok;
use crate::tree::{Detail, Kind, NodeId};
use crate::types::TypeId;

impl Parser<'_> {
    /// Adds a statement whose children have the index of their place in `children`.
    fn finish(&mut self, kind: Kind, first: usize, children: &[Option<NodeId>]) -> NodeId {
        let node = self.node(kind, TypeId::VOID, [first, first], &[]);
        (0..).zip(children).for_each(|(index, &child)| self.adopt(node, index, child));
        node
    }

    /// Reads the block at the cursor. Its type is that of its last statement's expression.
    pub(super) fn block(&mut self) -> NodeId {
        let (first, mut statements) = (self.at, Vec::new());
        let closer = Some(self.after(first) - 1).filter(|&closer| closer > first);
        self.at += 1;
        self.scoped(|parser| {
            while parser.peek() != Tok::End
                && closer.map_or(parser.peek() != Tok::RBrace, |end| parser.at < end)
            {
                let start = parser.at;
                statements.push(parser.statement().unwrap_or_else(|fault| {
                    parser.recover(fault, start);
                    parser.finish(Kind::ErrorStmt, start, &[])
                }));
            }
        });
        self.at = closer.unwrap_or(self.at);
        if let Err(fault) = self.expect(Tok::RBrace) {
            self.report(fault);
        }
        let last = statements
            .last()
            .map(|&last| self.get(last))
            .filter(|last| last.kind == Kind::ExprStmt);
        self.node(
            Kind::Block,
            last.map_or(TypeId::VOID, |last| last.ty),
            [first, first],
            &statements,
        )
    }

    /// Reads the body of a loop or branch, putting any labels in an implicit block with it.
    fn body(&mut self) -> Parse<Option<NodeId>> {
        let (first, mut statements) = (self.at, Vec::new());
        loop {
            let statement = self.statement()?;
            statements.push(statement);
            if !matches!(self.get(statement).kind, Kind::Label | Kind::Case) {
                break;
            }
        }
        if let [only] = statements[..] {
            return Ok(Some(only));
        }
        let block = self.node(Kind::Block, TypeId::VOID, [first, first], &statements);
        self.get_mut(block).is_implicit = true;
        Ok(Some(block))
    }

    fn statement(&mut self) -> Parse<NodeId> {
        let (first, mut attributes) = (self.at, Vec::new());
        self.attributes(&mut attributes)?;
        while self.eat(Tok::Extension) {}
        let is_label = self.peek() == Tok::Ident && self.kind(self.at + 1) == Tok::Colon;
        if !is_label && (self.at_declaration() || self.peek() == Tok::StaticAssert) {
            self.at = first;
            return self.declaration_statement();
        }
        let statement =
            if is_label { self.label_statement() } else { self.nested(Self::plain_statement)? };
        self.tree.attributes.extend(attributes.into_iter().map(|attribute| (statement, attribute)));
        Ok(statement)
    }

    fn declaration_statement(&mut self) -> Parse<NodeId> {
        let first = self.at;
        let entries = self.declaration(Context::Block)?;
        Ok(self.node(Kind::DeclStmt, TypeId::VOID, [first, first], &entries))
    }

    fn label_statement(&mut self) -> NodeId {
        let first = self.at;
        let label = self.label(self.token(first).text);
        self.at += 2;
        let node = self.finish(Kind::Label, first, &[]);
        self.tree.labels[label as usize].1.get_or_insert(node);
        self.with_detail(node, Detail::Label(label))
    }

    fn plain_statement(&mut self) -> Parse<NodeId> {
        let first = self.at;
        let (kind, children) = match self.bump().kind {
            Tok::If => {
                let (condition, then) = (self.condition()?, self.body()?);
                (Kind::If, [condition, then, if self.eat(Tok::Else) { self.body()? } else { None }])
            }
            Tok::While => (Kind::While, [self.condition()?, self.body()?, None]),
            Tok::Do => {
                let body = self.body()?;
                self.expect(Tok::While)?;
                let condition = self.condition()?;
                self.expect(Tok::Semicolon)?;
                (Kind::Do, [condition, body, None])
            }
            Tok::Switch => {
                let subject = self.parenthesised(Self::expression)?;
                self.promote(subject);
                (Kind::Switch, [Some(subject), self.body()?, None])
            }
            keyword @ (Tok::Case | Tok::Default) => {
                let low = if keyword == Tok::Case { Some(self.conditional()?) } else { None };
                let high = if self.eat(Tok::Ellipsis) { Some(self.conditional()?) } else { None };
                self.expect(Tok::Colon)?;
                (Kind::Case, [low, high, None])
            }
            Tok::Return => {
                let value = self.optional_expression(Tok::Semicolon)?;
                value
                    .zip(self.function)
                    .inspect(|&(value, function)| self.convert(value, function.1));
                (Kind::Return, [value, None, None])
            }
            Tok::Goto if self.eat(Tok::Star) => {
                (Kind::ComputedGoto, [self.optional_expression(Tok::Semicolon)?, None, None])
            }
            Tok::Goto => {
                let label = self.expect(Tok::Ident).map(|name| self.label(name.text))?;
                self.expect(Tok::Semicolon)?;
                let node = self.finish(Kind::Goto, first, &[]);
                return Ok(self.with_detail(node, Detail::Label(label)));
            }
            Tok::Break => self.expect(Tok::Semicolon).map(|_| (Kind::Break, [None; 3]))?,
            Tok::Continue => self.expect(Tok::Semicolon).map(|_| (Kind::Continue, [None; 3]))?,
            Tok::Semicolon => (Kind::Empty, [None; 3]),
            Tok::LocalLabel => self.local_label_names().map(|()| (Kind::DeclStmt, [None; 3]))?,
            Tok::For => return self.scoped(|parser| parser.for_statement(first)),
            Tok::Asm => return self.asm_statement(first),
            other => {
                self.at = first;
                return if other == Tok::LBrace {
                    Ok(self.block())
                } else {
                    self.expression_statement()
                };
            }
        };
        Ok(self.finish(kind, first, &children))
    }

    fn condition(&mut self) -> Parse<Option<NodeId>> {
        let condition = self.parenthesised(Self::expression)?;
        self.rvalue(condition);
        Ok(Some(condition))
    }

    fn optional_expression(&mut self, terminator: Tok) -> Parse<Option<NodeId>> {
        let expression = if self.peek() == terminator { None } else { Some(self.expression()?) };
        self.expect(terminator).map(|_| expression)
    }

    fn for_statement(&mut self, first: usize) -> Parse<NodeId> {
        self.expect(Tok::LParen)?;
        let start = match self.eat(Tok::Semicolon) {
            true => None,
            false if self.at_declaration() || self.at_attribute() => {
                Some(self.declaration_statement()?)
            }
            false => Some(self.expression_statement()?),
        };
        let condition = self.optional_expression(Tok::Semicolon)?;
        let update = self.optional_expression(Tok::RParen)?;
        let children = [condition, self.body()?, start, update];
        Ok(self.finish(Kind::For, first, &children))
    }

    fn expression_statement(&mut self) -> Parse<NodeId> {
        let first = self.at;
        // An unknown macro at the end of a line must not take the next line as an operand.
        let end = self.after_invocation(first);
        let stands_alone = self.kind(first) == Tok::Ident
            && matches!(self.kind(end), Tok::Increment | Tok::Decrement | Tok::Star)
            && self.token(end).starts_line
            && self.looks_like_macro(first);
        let expression = if stands_alone { self.primary()? } else { self.expression()? };
        if !self.eat(Tok::Semicolon) {
            if !self.is_unknown_macro(expression) {
                return self.fail("`;`");
            }
            // Macros that take a body are nearly all loops.
            if self.get(expression).kind == Kind::Call && self.at_macro_body(first) {
                let children = [Some(expression), self.body()?];
                let node = self.finish(Kind::While, first, &children);
                self.get_mut(node).is_implicit = true;
                return Ok(node);
            }
        }
        let ty = self.unit.types.decayed(self.get(expression).ty);
        let node = self.node(Kind::ExprStmt, ty, [first, first], &[expression]);
        self.get_mut(node).origin = self.get(expression).origin;
        Ok(node)
    }

    fn local_label_names(&mut self) -> Parse<()> {
        while !self.eat(Tok::Semicolon) {
            let name = self.expect(Tok::Ident)?.text;
            self.local_labels.bind(name, self.tree.labels.len() as u32);
            self.tree.labels.push((name, None));
            self.eat(Tok::Comma);
        }
        Ok(())
    }

    /// Outputs get negative indexes; inputs, and then the labels of `asm goto`, count from 0.
    fn asm_statement(&mut self, first: usize) -> Parse<NodeId> {
        while self.token(self.at).is_word() {
            self.at += 1;
        }
        let (end, mut section) = (self.after(self.at), 0);
        let (mut outputs, mut inputs) = (Vec::new(), Vec::new());
        if self.peek() != Tok::LBrace {
            self.expect(Tok::LParen)?;
            while self.at < end - 1 {
                match (self.peek(), section) {
                    (Tok::LParen, 1 | 2) if self.kind(self.at - 1) == Tok::Text => {
                        let operand = self.parenthesised(Self::expression)?;
                        if section == 1 { &mut outputs } else { &mut inputs }.push(operand);
                    }
                    (Tok::Ident, 4) => inputs.push(self.label_address(self.at)?),
                    (kind, _) => {
                        section += usize::from(kind == Tok::Colon);
                        self.at = self.after(self.at);
                    }
                }
            }
        }
        self.at = end;
        self.eat(Tok::Semicolon);
        let node = self.node(Kind::Asm, TypeId::VOID, [first, first], &inputs);
        (1..).zip(outputs).for_each(|(number, output)| self.adopt(node, -number, Some(output)));
        Ok(node)
    }
}

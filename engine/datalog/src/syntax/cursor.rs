//! The parser's position, and the steps that every part of the grammar is made of.

use quarry_ir::{Diagnostic, Span};

use super::MAX_DEPTH;
use super::analyze::Meta;
use super::ast::Name;
use super::lexer::{Kind, Token};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

pub(super) struct Parser<'a> {
    /// The last is [`Kind::End`].
    tokens: &'a [Token],
    /// For each `(` that is closed, the position of its `)`.
    closers: Vec<Option<usize>>,
    pub(super) position: usize,
    depth: usize,
    pub(super) meta: Meta,
    pub(super) diagnostics: &'a mut Vec<Diagnostic>,
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("this nests more than {MAX_DEPTH} levels deep"))
        .help("name some of the parts")
}

impl<'a> Parser<'a> {
    pub(super) fn new(tokens: &'a [Token], diagnostics: &'a mut Vec<Diagnostic>) -> Self {
        let (mut closers, mut open) = (vec![None; tokens.len()], Vec::new());
        for (position, token) in tokens.iter().enumerate() {
            if token.is("(") {
                open.push(position);
            } else if token.is(")")
                && let Some(opener) = open.pop()
            {
                closers[opener] = Some(position);
            }
        }
        Self { tokens, closers, position: 0, depth: 0, meta: Meta::default(), diagnostics }
    }

    pub(super) fn ahead(&self, distance: usize) -> &'a Token {
        &self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub(super) fn peek(&self) -> &'a Token {
        self.ahead(0)
    }

    pub(super) fn previous(&self) -> &'a Token {
        &self.tokens[self.position.saturating_sub(1)]
    }

    /// Returns the token that follows the group which opens `distance` tokens ahead.
    pub(super) fn after_group(&self, distance: usize) -> Option<&'a Token> {
        let closer = (*self.closers.get(self.position + distance)?)?;
        Some(&self.tokens[closer + 1])
    }

    pub(super) fn bump(&mut self) -> &'a Token {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    #[inline]
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        self.position += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        let token = self.peek();
        let message = match token.kind {
            Kind::Invalid => token.text.to_string(),
            Kind::End => format!("expected {what}, found the end of the program"),
            Kind::String => format!("expected {what}, found a string"),
            _ => format!("expected {what}, found `{}`", token.text),
        };
        Diagnostic::error(token.span, message)
    }

    /// Returns the span from `start` to the last token taken.
    pub(super) fn since(&self, start: Span) -> Span {
        let last = self.previous().span;
        // Macros and includes can put the two in any order, or in different files.
        if last.file == start.file && last.end >= start.end { start.to(last) } else { start }
    }

    pub(super) fn take(&mut self, kind: Kind, what: &str) -> Parsed<Name> {
        if self.peek().kind != kind {
            return Err(self.expected(what));
        }
        Ok(self.take_any())
    }

    pub(super) fn take_any(&mut self) -> Name {
        let token = self.bump();
        Name { text: token.text.to_string(), span: token.span }
    }

    pub(super) fn word(&mut self) -> Parsed<Name> {
        self.take(Kind::Word, "a name")
    }

    /// Returns the number of tokens in the qualified name that starts here.
    pub(super) fn name_length(&self) -> usize {
        let continues = |length: &usize| {
            let (dot, word) = (self.ahead(*length), self.ahead(length + 1));
            dot.is(".") && !dot.after_space && word.kind == Kind::Word && !word.starts_line
        };
        (1..).step_by(2).find(|length| !continues(length)).unwrap_or(1)
    }

    pub(super) fn qualified_name(&mut self) -> Parsed<Name> {
        let length = self.name_length();
        let mut name = self.word()?;
        (1..length).for_each(|_| name.text += &self.bump().text);
        Ok(Name { span: self.since(name.span), ..name })
    }

    /// Parses one or more elements.
    pub(super) fn separated<T>(
        &mut self,
        separator: &str,
        element: impl Fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut elements = vec![element(self)?];
        while self.eat(separator) {
            elements.push(element(self)?);
        }
        Ok(elements)
    }

    /// Parses any number of elements, with commas between and brackets around.
    pub(super) fn list<T>(
        &mut self,
        [open, close]: [&str; 2],
        element: impl Fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        self.expect(open)?;
        let elements =
            if self.peek().is(close) { Vec::new() } else { self.separated(",", element)? };
        if self.eat(close) {
            Ok(elements)
        } else {
            Err(self.expected(&format!("`,` or `{close}`")))
        }
    }

    /// Parses something that can contain its own kind.
    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_DEPTH {
            return Err(too_deep(self.peek().span));
        }
        self.depth += 1;
        let result = parse(self);
        self.depth -= 1;
        result
    }
}

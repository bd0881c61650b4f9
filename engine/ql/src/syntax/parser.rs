//! The parser's cursor, and the names and types that all of the grammar uses.

use quarry_ir::{Diagnostic, FileId, Span};

use super::ast::{Declared, Module, Name, Path, Segment};
use super::lexer::{Kind, Token, tokenise};

/// How deeply syntax may nest. Every later stage recurses over the tree.
const MAX_DEPTH: usize = 1000;

pub(super) type Parsed<T> = Result<T, Box<Diagnostic>>;

pub(super) struct Parser<'a> {
    pub(super) tokens: Vec<Token<'a>>,
    pub(super) position: usize,
    pub(super) errors: Vec<Diagnostic>,
    pub(super) depth: usize,
    /// The variables declared so far in this declaration, to tell `n*(a + b)` from a closure.
    pub(super) variables: Vec<&'a str>,
    /// Whether a whole declaration had to be skipped.
    pub(super) lost_declaration: bool,
}

/// Parses a file. The flag tells whether declarations may be missing because of errors.
pub(crate) fn parse<'a>(
    text: &'a str,
    file: FileId,
    errors: &mut Vec<Diagnostic>,
) -> (Module<'a>, bool) {
    let tokens = tokenise(text, file, errors);
    let mut parser = Parser {
        tokens,
        position: 0,
        errors: Vec::new(),
        depth: 0,
        variables: Vec::new(),
        lost_declaration: false,
    };
    let module = parser.file();
    errors.append(&mut parser.errors);
    (module, parser.lost_declaration)
}

const PRIMITIVES: [&str; 5] = ["boolean", "date", "float", "int", "string"];

impl<'a> Parser<'a> {
    pub(super) fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub(super) fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub(super) fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    pub(super) fn at(&self, text: &str) -> bool {
        self.peek().text == text
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        self.position += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub(super) fn expected(&self, wanted: &str) -> Box<Diagnostic> {
        let token = self.peek();
        let found = match token.kind {
            Kind::End => "the end of the file".to_owned(),
            Kind::Fixed if token.text.starts_with(char::is_alphabetic) => {
                format!("the keyword `{}`", token.text)
            }
            _ => format!("`{}`", token.text),
        };
        Box::new(Diagnostic::error(token.span, format!("expected {wanted}, found {found}")))
    }

    /// Returns the span from `start` to the last token taken.
    pub(super) fn since(&self, start: Span) -> Span {
        start.to(self.tokens[self.position.saturating_sub(1)].span)
    }

    /// Notes one more level of nesting. The caller restores `depth`.
    pub(super) fn deepen(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth <= MAX_DEPTH {
            return Ok(());
        }
        let error = Diagnostic::error(
            self.peek().span,
            format!("this is nested more than {MAX_DEPTH} levels deep"),
        );
        Err(Box::new(error.help("move part of it into a predicate")))
    }

    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let depth = self.depth;
        let parsed = self.deepen().and_then(|()| parse(self));
        self.depth = depth;
        parsed
    }

    /// Runs a parser, and goes back if it fails.
    pub(super) fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let position = self.position;
        let parsed = parse(self);
        if parsed.is_none() {
            self.position = position;
        }
        parsed
    }

    /// Parses one or more items with a separator between them.
    pub(super) fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Parses a list with commas between brackets, which may be empty.
    pub(super) fn bracketed<T>(
        &mut self,
        [open, close]: [&str; 2],
        item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        self.expect(open)?;
        let items = if self.at(close) { Vec::new() } else { self.separated(",", item)? };
        self.expect(close)?;
        Ok(items)
    }

    pub(super) fn any_name(&mut self) -> Name<'a> {
        let Token { text, span, .. } = self.advance();
        Name { text, span }
    }

    pub(super) fn name(&mut self, kinds: &[Kind], wanted: &str) -> Parsed<Name<'a>> {
        if kinds.contains(&self.peek().kind) {
            return Ok(self.any_name());
        }
        let error = self.expected(wanted);
        Err(match (kinds, self.peek().kind) {
            ([Kind::Lower], Kind::Upper) => {
                Box::new(error.help("such a name starts with a lower-case letter"))
            }
            ([Kind::Upper], Kind::Lower) => {
                Box::new(error.help("such a name starts with a capital letter"))
            }
            _ => error,
        })
    }

    pub(super) fn at_primitive(&self) -> bool {
        self.peek().kind == Kind::Fixed && PRIMITIVES.contains(&self.peek().text)
    }

    fn segment(&mut self) -> Parsed<Segment<'a>> {
        let name = match self.at_primitive() {
            true => self.any_name(),
            false => self.name(&[Kind::Lower, Kind::Upper, Kind::Entity], "a name")?,
        };
        let arguments = |parser: &mut Self| {
            parser.nested(|parser| parser.bracketed(["<", ">"], Self::path_with_arity))
        };
        Ok(Segment { name, args: if self.at("<") { arguments(self)? } else { Vec::new() } })
    }

    pub(super) fn path(&mut self) -> Parsed<Path<'a>> {
        let start = self.peek().span;
        let (mut qualifiers, mut last) = (Vec::new(), self.segment()?);
        while self.eat("::") {
            qualifiers.push(std::mem::replace(&mut last, self.segment()?));
        }
        Ok(Path { qualifiers, last, arity: None, span: self.since(start) })
    }

    pub(super) fn path_with_arity(&mut self) -> Parsed<Path<'a>> {
        let mut path = self.path()?;
        if self.eat("/") {
            path.arity = Some(
                self.peek().text.parse().map_err(|_| self.expected("the number of parameters"))?,
            );
            self.advance();
            path.span = self.since(path.span);
        }
        Ok(path)
    }

    pub(super) fn ty(&mut self) -> Parsed<Path<'a>> {
        let is_qualified =
            self.peek().kind == Kind::Lower && matches!(self.ahead(1).text, "::" | "<");
        if !(is_qualified
            || self.at_primitive()
            || matches!(self.peek().kind, Kind::Upper | Kind::Entity))
        {
            return Err(self.expected("a type"));
        }
        let path = self.path()?;
        let name = path.last.name;
        if name.text.starts_with(char::is_lowercase) && !PRIMITIVES.contains(&name.text) {
            return Err(Box::new(Diagnostic::error(
                name.span,
                format!("expected a type, found `{}`", name.text),
            )));
        }
        Ok(path)
    }

    pub(super) fn declared(&mut self) -> Parsed<Declared<'a>> {
        // A misspelt primitive gets further as an unknown type, which comes with a suggestion.
        let is_misspelt = [0, 1].iter().all(|&distance| self.ahead(distance).kind == Kind::Lower);
        let ty = if is_misspelt { self.path()? } else { self.ty()? };
        let name = self.name(&[Kind::Lower], "a variable's name")?;
        self.variables.push(name.text);
        Ok(Declared { ty, name })
    }

    /// Skips to just after the `}` that closes the `{` at the cursor, or to the end.
    pub(super) fn skip_braces(&mut self) {
        let mut depth = 0;
        loop {
            let token = self.advance();
            depth += i32::from(token.text == "{") - i32::from(token.text == "}");
            if depth <= 0 || token.kind == Kind::End {
                return;
            }
        }
    }
}

impl<'a> Path<'a> {
    pub(super) fn simple(name: Name<'a>) -> Self {
        Path {
            qualifiers: Vec::new(),
            last: Segment { name, args: Vec::new() },
            arity: None,
            span: name.span,
        }
    }
}

//! The grammar of formulas and expressions, from the loosest binding to the tightest.

use quarry_ir::{Diagnostic, Span};

use super::ast::{Binder, Call, Expr, ExprKind, Labelled, Ordered, Path, Repeat};
use super::lexer::{Kind, unescape};
use super::parser::{Parsed, Parser};

const BINDERS: [&str; 15] = [
    "any",
    "avg",
    "concat",
    "count",
    "exists",
    "forall",
    "forex",
    "max",
    "min",
    "rank",
    "strictconcat",
    "strictcount",
    "strictsum",
    "sum",
    "unique",
];

impl<'a> Parser<'a> {
    fn node(&self, start: Span, kind: ExprKind<'a>) -> Expr<'a> {
        Expr { kind, span: self.since(start) }
    }

    /// Parses a formula or an expression.
    pub(super) fn expression(&mut self) -> Parsed<Expr<'a>> {
        self.nested(|parser| {
            let start = parser.peek().span;
            let premise = parser.chain("or", ExprKind::Or, |parser| {
                parser.chain("and", ExprKind::And, Self::prefixed)
            })?;
            if !parser.eat("implies") {
                return Ok(premise);
            }
            let conclusion = parser.expression()?;
            Ok(parser.node(start, ExprKind::Implies(Box::new([premise, conclusion]))))
        })
    }

    fn chain(
        &mut self,
        word: &str,
        join: fn(Vec<Expr<'a>>) -> ExprKind<'a>,
        operand: fn(&mut Self) -> Parsed<Expr<'a>>,
    ) -> Parsed<Expr<'a>> {
        let start = self.peek().span;
        let first = operand(self)?;
        if !self.eat(word) {
            return Ok(first);
        }
        let operands = [first].into_iter().chain(self.separated(word, operand)?).collect();
        Ok(self.node(start, join(operands)))
    }

    fn prefixed(&mut self) -> Parsed<Expr<'a>> {
        let start = self.peek().span;
        let kind = if self.eat("not") {
            ExprKind::Not(Box::new(self.nested(Self::prefixed)?))
        } else if self.eat("if") {
            let condition = self.expression()?;
            self.expect("then")?;
            let then = self.expression()?;
            self.expect("else")?;
            ExprKind::If(Box::new([condition, then, self.nested(Self::prefixed)?]))
        } else {
            let left = self.sum()?;
            match self.peek().text {
                "=" | "!=" | "<" | "<=" | ">" | ">=" | "in" => {
                    ExprKind::Compare(self.advance().text, Box::new([left, self.sum()?]))
                }
                _ if self.eat("instanceof") => ExprKind::InstanceOf(Box::new((left, self.ty()?))),
                _ => return Ok(left),
            }
        };
        Ok(self.node(start, kind))
    }

    fn sum(&mut self) -> Parsed<Expr<'a>> {
        self.left_to_right(&["+", "-"], |parser| {
            parser.left_to_right(&["*", "/", "%"], Self::unary)
        })
    }

    fn left_to_right(
        &mut self,
        operators: &[&str],
        operand: fn(&mut Self) -> Parsed<Expr<'a>>,
    ) -> Parsed<Expr<'a>> {
        let (start, depth) = (self.peek().span, self.depth);
        let mut left = operand(self)?;
        while operators.contains(&self.peek().text) {
            self.deepen()?;
            let kind = ExprKind::Arithmetic(self.advance().text, Box::new([left, operand(self)?]));
            left = self.node(start, kind);
        }
        self.depth = depth;
        Ok(left)
    }

    fn unary(&mut self) -> Parsed<Expr<'a>> {
        let start = self.peek().span;
        let cast = |parser: &mut Self| {
            parser.eat("(").then(|| parser.ty().ok())?.filter(|_| parser.eat(")"))
        };
        let kind = if self.at("-") && self.ahead(1).kind == Kind::Int && self.ahead(2).text != "." {
            self.advance();
            self.integer("-")?
        } else if self.at("-") || self.at("+") {
            ExprKind::Unary(self.advance().text, Box::new(self.nested(Self::unary)?))
        } else if let Some(ty) = self.attempt(cast) {
            ExprKind::Cast(Box::new((self.nested(Self::unary)?, ty)))
        } else {
            return self.postfix();
        };
        Ok(self.node(start, kind))
    }

    fn postfix(&mut self) -> Parsed<Expr<'a>> {
        let (start, depth) = (self.peek().span, self.depth);
        let mut receiver = self.primary()?;
        while self.eat(".") {
            self.deepen()?;
            let kind = if self.eat("(") {
                let ty = self.ty()?;
                self.expect(")")?;
                ExprKind::Cast(Box::new((receiver, ty)))
            } else {
                let path = Path::simple(self.name(&[Kind::Lower], "a predicate's name")?);
                self.call(Some(receiver), path)?
            };
            receiver = self.node(start, kind);
        }
        self.depth = depth;
        Ok(receiver)
    }

    fn call(&mut self, receiver: Option<Expr<'a>>, path: Path<'a>) -> Parsed<ExprKind<'a>> {
        let repeat = match () {
            () if self.eat("+") => Repeat::Transitive,
            () if self.eat("*") => Repeat::Reflexive,
            () => Repeat::Once,
        };
        Ok(ExprKind::Call(Box::new(Call {
            receiver,
            path,
            repeat,
            args: self.bracketed(["(", ")"], Self::expression)?,
        })))
    }

    fn integer(&mut self, sign: &str) -> Parsed<ExprKind<'a>> {
        let token = self.advance();
        let too_large = |_| {
            let error = Diagnostic::error(token.span, "this does not fit in a 32-bit `int`");
            Box::new(error.help(format!("write `{0}.0`, or `\"{0}\".toBigInt()`", token.text)))
        };
        [sign, token.text].concat().parse().map(ExprKind::Int).map_err(too_large)
    }

    fn primary(&mut self) -> Parsed<Expr<'a>> {
        let token = self.peek();
        let kind = match (token.kind, token.text) {
            (Kind::Int, _) => self.integer("")?,
            (Kind::Float, _) => ExprKind::Float(self.advance().text.parse().unwrap_or_default()),
            (Kind::String, _) => {
                ExprKind::String(unescape(self.advance().text).map_err(|c| {
                    let error = Diagnostic::error(token.span, format!("QL has no escape `\\{c}`"));
                    Box::new(error.help(format!(
                        "for a backslash, as in a regular expression, write `\\\\{c}`"
                    )))
                })?)
            }
            (_, "true" | "false") => ExprKind::Boolean(self.advance().text == "true"),
            (_, "this" | "result") => ExprKind::Variable(self.advance().text),
            (_, "_") if self.eat("_") => ExprKind::DontCare,
            (_, "super") if self.eat("super") => ExprKind::Super(None),
            (_, "any" | "none") if self.ahead(1).text == "(" && self.ahead(2).text == ")" => {
                self.position += 3;
                ExprKind::Truth(token.text == "any")
            }
            (_, "pragma") if self.ahead(1).text == "[" => {
                // These only steer an optimiser.
                self.position += 2;
                if !self.eat("only_bind_into") {
                    self.expect("only_bind_out")?;
                }
                self.expect("]")?;
                return self.parenthesised();
            }
            (_, "(") => return self.parenthesised(),
            (_, "[") => self.brackets()?,
            (Kind::Fixed, keyword) if BINDERS.contains(&keyword) => self.binder()?,
            (Kind::Lower, _) if !self.at_call() => ExprKind::Variable(self.advance().text),
            (Kind::Lower | Kind::Upper, _) => self.named()?,
            _ => return Err(self.expected("a formula or an expression")),
        };
        Ok(self.node(token.span, kind))
    }

    fn parenthesised(&mut self) -> Parsed<Expr<'a>> {
        let start = self.peek().span;
        self.expect("(")?;
        let inner = self.expression()?;
        self.expect(")")?;
        Ok(self.node(start, inner.kind))
    }

    /// Tells whether the lower-case name at the cursor starts a call rather than being a variable.
    fn at_call(&mut self) -> bool {
        let [name, next, after] = [0, 1, 2].map(|distance| self.ahead(distance));
        let is_variable = self.variables.contains(&name.text);
        match next.text {
            "(" | "::" => true,
            "+" | "*" if after.text == "(" && name.span.end == next.span.start => {
                !is_variable || self.has_comma(2)
            }
            "<" if !is_variable => {
                let start = self.position;
                let is_qualified = self.path().is_ok_and(|path| !path.qualifiers.is_empty());
                self.position = start;
                is_qualified
            }
            _ => false,
        }
    }

    /// Tells whether there is a comma directly inside the parenthesis that is `distance` ahead.
    fn has_comma(&self, distance: usize) -> bool {
        let mut depth = 0;
        for token in &self.tokens[self.position + distance..] {
            depth += i32::from(matches!(token.text, "(" | "["))
                - i32::from(matches!(token.text, ")" | "]"));
            if depth == 0 || (depth == 1 && token.text == ",") {
                return depth == 1;
            }
        }
        false
    }

    fn named(&mut self) -> Parsed<ExprKind<'a>> {
        let path = self.path()?;
        if self.at(".") && self.ahead(1).text == "super" {
            self.position += 2;
            return Ok(ExprKind::Super(Some(Box::new(path))));
        }
        let name = path.last.name.text;
        if !matches!(self.peek().text, "(" | "+" | "*") && name.starts_with(char::is_uppercase) {
            let error = Diagnostic::error(path.span, format!("`{name}` is not a value"));
            return Err(Box::new(error.help(format!(
                "write `{name}()` for a branch, or `any({name} x)` for the values of a type"
            ))));
        }
        self.call(None, path)
    }

    fn brackets(&mut self) -> Parsed<ExprKind<'a>> {
        self.expect("[")?;
        let first = self.expression()?;
        let kind = if self.eat("..") {
            ExprKind::Range(Box::new([first, self.expression()?]))
        } else {
            let mut elements = vec![first];
            while self.eat(",") && !self.at("]") {
                elements.push(self.expression()?);
            }
            ExprKind::Set(elements)
        };
        self.expect("]")?;
        Ok(kind)
    }

    fn at_declaration(&mut self) -> bool {
        let start = self.position;
        let found = self.ty().is_ok() && !matches!(self.peek().text, "(" | "." | "+" | "*");
        self.position = start;
        found
    }

    fn binder(&mut self) -> Parsed<ExprKind<'a>> {
        let keyword = self.advance().text;
        let mut binder = Binder {
            keyword,
            position: None,
            variables: Vec::new(),
            range: None,
            values: Vec::new(),
            order: Vec::new(),
            is_short: false,
        };
        if keyword == "rank" {
            self.expect("[")?;
            binder.position = Some(self.expression()?);
            self.expect("]")?;
        }
        self.expect("(")?;
        if self.at_declaration() {
            binder.variables = self.separated(",", Self::declared)?;
        } else {
            binder.is_short = !self.at("|");
        }
        if !binder.is_short && self.eat("|") && !self.at("|") && !self.at(")") {
            binder.range = Some(self.expression()?);
        }
        if binder.is_short || self.eat("|") {
            binder.values = self.separated(",", Self::labelled)?;
        }
        binder.order = self.order()?;
        self.expect(")")?;
        Ok(ExprKind::Binder(Box::new(binder)))
    }

    pub(super) fn labelled(&mut self) -> Parsed<Labelled<'a>> {
        let value = self.expression()?;
        Ok((value, self.eat("as").then(|| self.name(&[Kind::Lower], "a name")).transpose()?))
    }

    pub(super) fn order(&mut self) -> Parsed<Vec<Ordered<'a>>> {
        if !self.eat("order") {
            return Ok(Vec::new());
        }
        self.expect("by")?;
        self.separated(",", |parser| {
            Ok((parser.expression()?, !parser.eat("asc") && parser.eat("desc")))
        })
    }
}

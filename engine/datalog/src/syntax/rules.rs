//! The grammar of clauses and expressions.

use quarry_ir::{Diagnostic, Fold};

use super::MAX_DEPTH;
use super::ast::{Aggregate, Atom, Clause, Constraint, Expression, ExpressionKind};
use super::ast::{Formula, Literal, Name};
use super::cursor::{Parsed, Parser, too_deep};
use super::lexer::{Kind, Token};

/// The binary operators, loosest first. Prefix operators bind between the last two.
const LEVELS: [&[&str]; 10] = [
    &["lor"],
    &["lxor"],
    &["land"],
    &["bor"],
    &["bxor"],
    &["band"],
    &["bshl", "bshr", "bshru"],
    &["+", "-"],
    &["*", "/", "%"],
    &["^"],
];
pub(super) const POWER: usize = LEVELS.len() - 1;

pub(super) fn level(token: &Token) -> Option<usize> {
    LEVELS.iter().position(|operators| operators.iter().any(|operator| token.is(operator)))
}

pub(super) fn comparison(token: &Token) -> Option<Constraint> {
    use Constraint::{AtLeast, AtMost, Equal, Greater, Less, NotEqual};
    let all = [Equal, NotEqual, Less, AtMost, Greater, AtLeast];
    all.into_iter().find(|constraint| token.is(constraint.spelling()))
}

pub(super) fn is_operator(token: &Token) -> bool {
    level(token).is_some() || comparison(token).is_some()
}

fn single_or(mut parts: Vec<Formula>, combine: fn(Vec<Formula>) -> Formula) -> Formula {
    if parts.len() == 1 { parts.remove(0) } else { combine(parts) }
}

impl Parser<'_> {
    pub(super) fn clause(&mut self) -> Parsed<Clause> {
        let start = self.peek().span;
        if self.peek().kind != Kind::Word {
            return Err(self.expected("a fact, a rule or a directive"));
        }
        let heads = self.separated(",", Self::atom)?;
        if let Some(head) = heads.iter().find(|head| head.relation.text.contains('#')) {
            return Err(Diagnostic::error(head.relation.span, "an accessor cannot be a head"));
        }
        let dominant = (heads.len() == 1 && self.eat("<=")).then(|| self.atom()).transpose()?;
        let body = self.eat(":-").then(|| self.disjunction()).transpose()?;
        if !self.peek().is(".") {
            let error =
                self.expected(if body.is_some() { "`,`, `;` or `.`" } else { "`:-` or `.`" });
            if !self.peek().starts_line || self.peek().kind == Kind::Invalid {
                return Err(error);
            }
            let span = self.previous().span;
            return Err(Diagnostic { span, ..error }.help("end the clause with a full stop"));
        }
        self.bump();
        let body = body.unwrap_or(Formula::And(Vec::new()));
        Ok(Clause { heads, dominant, body, span: self.since(start) })
    }

    fn atom(&mut self) -> Parsed<Atom> {
        let relation = self.qualified_name().map(|name| self.accessor(name))?;
        let arguments = self.arguments()?;
        Ok(Atom { span: self.since(relation.span), relation, arguments })
    }

    fn arguments(&mut self) -> Parsed<Vec<Expression>> {
        self.list(["(", ")"], Self::expression)
    }

    fn disjunction(&mut self) -> Parsed<Formula> {
        let conjunction =
            |parser: &mut Self| Ok(single_or(parser.separated(",", Self::conjunct)?, Formula::And));
        self.nested(|parser| Ok(single_or(parser.separated(";", conjunction)?, Formula::Or)))
    }

    fn conjunct(&mut self) -> Parsed<Formula> {
        // `f(x)` and `(x)` start a comparison if an operator follows them.
        let opens_formula = |parser: &Self, distance| {
            parser.ahead(distance).is("(") && !parser.after_group(distance).is_some_and(is_operator)
        };
        let first = self.peek();
        let is_aggregate = || self.after_group(1).is_some_and(|token| token.is(":"));
        if first.kind == Kind::Word && opens_formula(self, self.name_length()) && !is_aggregate() {
            self.call().map(Formula::Literal)
        } else if opens_formula(self, 0) {
            self.bump();
            let inner = self.disjunction()?;
            self.expect(")").map(|()| inner)
        } else if self.eat("!") {
            let patterns = self.meta.patterns;
            let inner = self.nested(Self::conjunct)?;
            if self.meta.patterns != patterns {
                let error = Diagnostic::error(first.span, "a pattern cannot be negated");
                return Err(error.help("put its matches in a relation, and negate that"));
            }
            Ok(Formula::Not(Box::new(inner)))
        } else if let Some(length) = self.pattern_length() {
            self.pattern(length)
        } else if self.eat("true") {
            Ok(Formula::And(Vec::new()))
        } else if self.eat("false") {
            Ok(Formula::Or(Vec::new()))
        } else {
            let left = self.expression()?;
            let constraint =
                comparison(self.peek()).ok_or_else(|| self.expected("a comparison"))?;
            self.bump();
            let operands = [left, self.expression()?];
            Ok(Formula::Literal(Literal::Constraint(constraint, operands, self.since(first.span))))
        }
    }

    /// Parses an atom, or a constraint that is spelt like one.
    fn call(&mut self) -> Parsed<Literal> {
        let atom = self.atom()?;
        let constraint = match atom.relation.text.as_str() {
            "match" => Constraint::Match,
            "contains" => Constraint::Contains,
            _ => return Ok(Literal::Atom(atom)),
        };
        let operands = <[_; 2]>::try_from(atom.arguments).map_err(|given| {
            crate::wrong_count(atom.span, &format!("`{}`", atom.relation.text), 2, given.len())
        })?;
        Ok(Literal::Constraint(constraint, operands, atom.span))
    }

    fn expression(&mut self) -> Parsed<Expression> {
        self.operation(0)
    }

    /// Parses an expression whose operators are all at the level `loosest` or tighter.
    fn operation(&mut self, loosest: usize) -> Parsed<Expression> {
        self.nested(|parser| {
            let start = parser.peek().span;
            let mut left = parser.operand()?;
            while let Some(level) = level(parser.peek()).filter(|&level| level >= loosest) {
                let operator = parser.take_any();
                let right = parser.operation((level + 1).min(POWER))?;
                let kind = ExpressionKind::Call(operator, vec![left, right]);
                left = Expression { kind, span: parser.since(start) };
                // A chain deepens the tree without any recursion here.
                if left.height() > MAX_DEPTH {
                    return Err(too_deep(left.span));
                }
            }
            Ok(left)
        })
    }

    fn operand(&mut self) -> Parsed<Expression> {
        let token = self.peek();
        let kind = match (token.kind, &*token.text) {
            (Kind::Number, _) => ExpressionKind::Number(self.take_any().text),
            (Kind::String, _) => ExpressionKind::String(self.take_any().text),
            (Kind::Word, "bnot" | "lnot") | (Kind::Punctuation, "-") => self.prefixed()?,
            (Kind::Word, _) => self.named()?,
            (Kind::Punctuation, "[") => {
                ExpressionKind::Record(self.list(["[", "]"], Self::expression)?)
            }
            (Kind::Punctuation, "$") if self.starts_metavariable() => {
                ExpressionKind::Variable(self.metavariable_name()?.text)
            }
            (Kind::Punctuation, "$") => self.branch()?,
            (Kind::Punctuation, "'") => {
                self.bump();
                ExpressionKind::Reference(self.qualified_name()?)
            }
            (Kind::Punctuation, "(") => {
                self.bump();
                let inner = self.expression()?;
                return self.expect(")").map(|()| inner);
            }
            (Kind::Punctuation, "@") => {
                let name = &self.ahead(1).text;
                let message =
                    format!("user-defined functors, such as `@{name}`, are not supported");
                return Err(Diagnostic::error(token.span, message));
            }
            _ => return Err(self.expected("an expression")),
        };
        Ok(Expression { kind, span: self.since(token.span) })
    }

    fn prefixed(&mut self) -> Parsed<ExpressionKind> {
        let operator = self.take_any();
        let operand = self.operation(POWER)?;
        Ok(match &operand.kind {
            // The least number has no positive counterpart to negate.
            ExpressionKind::Number(digits) if operator.text == "-" && !digits.starts_with('-') => {
                ExpressionKind::Number(format!("-{digits}"))
            }
            _ => ExpressionKind::Call(operator, vec![operand]),
        })
    }

    fn branch(&mut self) -> Parsed<ExpressionKind> {
        let span = self.bump().span;
        if self.peek().kind != Kind::Word {
            // The old spelling of the counter.
            return Ok(ExpressionKind::Call(Name { text: "autoinc".to_owned(), span }, Vec::new()));
        }
        let name = self.qualified_name()?;
        let fields = self.peek().is("(").then(|| self.arguments()).transpose()?;
        Ok(ExpressionKind::Branch(name, fields.unwrap_or_default()))
    }

    fn named(&mut self) -> Parsed<ExpressionKind> {
        let name = self.word()?;
        let is_call = self.peek().is("(");
        Ok(match name.text.as_str() {
            "_" => ExpressionKind::Wildcard,
            "nil" => ExpressionKind::Nil,
            "count" if self.peek().is(":") => self.aggregate(Fold::Count)?,
            "sum" if self.starts_target() => self.aggregate(Fold::Sum)?,
            "mean" if self.starts_target() => self.aggregate(Fold::Mean)?,
            "min" if self.starts_target() => self.aggregate(Fold::Min)?,
            "max" if self.starts_target() => self.aggregate(Fold::Max)?,
            "as" if is_call => {
                self.bump();
                let operand = self.expression()?;
                self.expect(",")?;
                let ty = self.qualified_name()?;
                self.expect(")")?;
                ExpressionKind::Cast(Box::new(operand), ty)
            }
            _ if is_call => ExpressionKind::Call(name, self.arguments()?),
            _ => ExpressionKind::Variable(name.text),
        })
    }

    /// Tells `min (x + 1) : …` from `min(x, 1)`, and both from a variable called `min`.
    pub(super) fn starts_target(&self) -> bool {
        let next = self.peek();
        if !next.is("(") {
            let is_prefix = next.is("-") || next.is("$");
            return is_prefix || (next.kind != Kind::Punctuation && level(next).is_none());
        }
        let mut depth = 0;
        for token in (0..).map(|distance| self.ahead(distance)) {
            let is_any = |marks: [&str; 3]| i32::from(marks.iter().any(|mark| token.is(mark)));
            depth += is_any(["(", "[", "{"]) - is_any([")", "]", "}"]);
            if depth == 0 || token.kind == Kind::End || (depth == 1 && token.is(",")) {
                break;
            }
        }
        depth == 0
    }

    fn aggregate(&mut self, fold: Fold) -> Parsed<ExpressionKind> {
        let target = (fold != Fold::Count).then(|| self.expression()).transpose()?;
        self.expect(":")?;
        let body = if self.eat("{") {
            let body = self.disjunction()?;
            self.expect("}").map(|()| body)?
        } else {
            Formula::Literal(Literal::Atom(self.atom()?))
        };
        Ok(ExpressionKind::Aggregate(Box::new(Aggregate { fold, target, body })))
    }
}

//! Parses a pattern straight into the conjunction that matches it, as in section 3.4.1 of Dura,
//! Balldin and Reichenbach, *MetaDL: Analysing Datalog in Datalog*.
//!
//! Each part of a pattern yields a variable for its node: its metavariable, or else a made-up one.
//! Gaps cut a list into runs. The first run is counted from the list's start and the last from its
//! end, while one with a gap on both sides may be anywhere.

use quarry_ir::{Diagnostic, Span};

use super::ast::{Atom, Constraint, Expression, ExpressionKind, Formula, Literal, Name};
use super::cursor::{Parsed, Parser};
use super::lexer::Kind;
use super::rules::{POWER, comparison, is_operator, level};
use crate::meta::{self, Table};
use crate::tree::Kind as NodeKind;

/// An argument of one of the atoms that a pattern becomes.
#[derive(Clone)]
enum Term {
    Variable(Name),
    Number(usize),
    Text(String),
}

/// An element of a list, with its index metavariable.
type Element = (Option<Term>, Term);

/// The elements before, between and after a list's gaps.
type Runs = Vec<Vec<Element>>;

type Part<'a> = fn(&mut Parser<'a>) -> Parsed<Term>;

impl Term {
    fn at(&self, span: Span) -> Expression {
        match self {
            Term::Variable(Name { text, span }) => {
                Expression { kind: ExpressionKind::Variable(text.clone()), span: *span }
            }
            Term::Number(n) => Expression { kind: ExpressionKind::Number(n.to_string()), span },
            Term::Text(text) => Expression { kind: ExpressionKind::String(text.clone()), span },
        }
    }
}

impl<'a> Parser<'a> {
    /// If a pattern starts here, returns the distance to its `]`. A record would be compared.
    pub(super) fn pattern_length(&self) -> Option<usize> {
        if !self.peek().is("[") {
            return None;
        }
        let mut depth = 0;
        let end = (0..).find(|&distance| {
            let token = self.ahead(distance);
            depth += i32::from(token.is("[")) - i32::from(token.is("]"));
            depth == 0 || token.kind == Kind::End
        })?;
        let is_meant = self.meta.subject.is_some() || self.ahead(end - 1).is(".");
        (is_meant && !is_operator(self.ahead(end + 1))).then_some(end)
    }

    pub(super) fn pattern(&mut self, length: usize) -> Parsed<Formula> {
        let (open, end) = (self.peek().span, self.position + length);
        let is_clause = self.ahead(length - 1).is(".");
        self.meta.patterns += 1;
        self.bump();
        let parsed = if self.meta.subject.is_none() {
            Err(Diagnostic::error(open, "a pattern can stand only in an `.analyze` block"))
        } else if self.eat(".decl") {
            self.applied(NodeKind::Relation, Self::attribute_pattern).map(drop)
        } else if is_clause {
            self.clause_pattern()
        } else {
            self.literal_pattern().map(drop)
        };
        let conditions = std::mem::take(&mut self.meta.conditions);
        if let Err(error) = parsed.and_then(|()| self.expect("]")) {
            // The pattern's own dots must not be taken for the end of the clause around it.
            self.position = end.max(self.position);
            self.eat("]");
            return Err(error);
        }
        Ok(Formula::And(conditions))
    }

    fn clause_pattern(&mut self) -> Parsed<()> {
        let mut heads = self.runs(Self::head_pattern)?;
        let mut form = "fact";
        if let [only] = &mut heads[..]
            && self.eat("<=")
        {
            only.push((None, self.head_pattern()?));
            form = "subsumption";
        }
        let mut body = vec![Vec::new()];
        if self.eat(":-") {
            body = self.runs(Self::literal_pattern)?;
            form = if form == "fact" { "rule" } else { form };
        }
        self.expect(".")?;
        let lists = [self.fresh(), self.fresh()];
        self.require(Table::Clause, [&Term::Text(form.to_owned()), &lists[0], &lists[1]]);
        self.place(&lists[0], heads);
        self.place(&lists[1], body);
        Ok(())
    }

    fn head_pattern(&mut self) -> Parsed<Term> {
        match self.peek().is("$") && !self.ahead(2).is("(") {
            true => self.metavariable(),
            false => self.applied(NodeKind::Atom, Self::expression_pattern),
        }
    }

    fn attribute_pattern(&mut self) -> Parsed<Term> {
        if self.peek().is("$") {
            return self.metavariable();
        }
        let name = self.word()?;
        Ok(self.node(NodeKind::Attribute, &name.text))
    }

    fn literal_pattern(&mut self) -> Parsed<Term> {
        let first = self.peek();
        if self.eat("!") {
            let operand = self.nested(Self::literal_pattern)?;
            return Ok(self.compound(NodeKind::Negation, "", [operand]));
        }
        let name = if first.is("$") { 2 } else { self.name_length() };
        let is_applied =
            self.ahead(name).is("(") && !self.after_group(name).is_some_and(is_operator);
        if is_applied && (first.is("$") || first.kind == Kind::Word) {
            let is_constraint = first.is("match") || first.is("contains");
            let kind = if is_constraint { NodeKind::Constraint } else { NodeKind::Atom };
            return self.applied(kind, Self::expression_pattern);
        }
        let start = self.position;
        let left = self.expression_pattern()?;
        if let Some(constraint) = comparison(self.peek()) {
            self.bump();
            let operands = [left, self.expression_pattern()?];
            return Ok(self.compound(NodeKind::Constraint, constraint.spelling(), operands));
        }
        let is_metavariable = first.is("$") && self.position == start + 2;
        if is_metavariable || self.peek().is("]") {
            return Ok(left);
        }
        Err(self.expected("a comparison"))
    }

    /// Parses a name or a metavariable, and a list in parentheses.
    fn applied(&mut self, kind: NodeKind, part: Part<'a>) -> Parsed<Term> {
        let node = if self.peek().is("$") {
            let node = self.metavariable()?;
            self.require(Table::Kind, [&node, &Term::Text(kind.name().to_owned())]);
            node
        } else {
            let name = self.qualified_name()?;
            self.node(kind, &name.text)
        };
        self.bracketed(["(", ")"], &node, part).map(|()| node)
    }

    fn expression_pattern(&mut self) -> Parsed<Term> {
        self.operation_pattern(0)
    }

    fn operation_pattern(&mut self, loosest: usize) -> Parsed<Term> {
        self.nested(|parser| {
            let mut left = parser.operand_pattern()?;
            while let Some(level) = level(parser.peek()).filter(|&level| level >= loosest) {
                let operator = parser.take_any();
                let right = parser.operation_pattern((level + 1).min(POWER))?;
                left = parser.compound(NodeKind::Call, &operator.text, [left, right]);
            }
            Ok(left)
        })
    }

    fn operand_pattern(&mut self) -> Parsed<Term> {
        let (token, next) = (self.peek(), self.ahead(1));
        let leaf = match (token.kind, &*token.text) {
            (Kind::Number, _) => NodeKind::Number,
            (Kind::String, _) => NodeKind::String,
            (Kind::Word, "_") => NodeKind::Wildcard,
            (Kind::Word, "nil") => NodeKind::Nil,
            (Kind::Punctuation, "-") if next.kind == Kind::Number => {
                self.position += 2;
                return Ok(self.node(NodeKind::Number, &format!("-{}", next.text)));
            }
            (Kind::Word, "bnot" | "lnot") | (Kind::Punctuation, "-") => {
                self.bump();
                let operand = self.operation_pattern(POWER)?;
                return Ok(self.compound(NodeKind::Call, &token.text, [operand]));
            }
            (Kind::Word, word) if self.starts_unmatchable(word) => {
                let error =
                    Diagnostic::error(token.span, format!("a pattern cannot hold `{word}`"));
                return Err(
                    error.help("match it with a metavariable, and take it apart with `EXPR`")
                );
            }
            (Kind::Word, _) if next.is("(") => {
                return self.applied(NodeKind::Call, Self::expression_pattern);
            }
            (Kind::Word, _) => NodeKind::Variable,
            (Kind::Punctuation, _) => return self.marked_pattern(),
            _ => return Err(self.expected("a pattern")),
        };
        self.bump();
        Ok(self.node(leaf, &token.text))
    }

    /// Tells whether a cast or an aggregate starts here.
    fn starts_unmatchable(&mut self, word: &str) -> bool {
        self.position += 1;
        let starts = match word {
            "as" => self.peek().is("("),
            "count" => self.peek().is(":"),
            _ => ["sum", "mean", "min", "max"].contains(&word) && self.starts_target(),
        };
        self.position -= 1;
        starts
    }

    /// Parses an operand that starts with punctuation.
    fn marked_pattern(&mut self) -> Parsed<Term> {
        if self.starts_metavariable() {
            self.metavariable()
        } else if self.eat("$") {
            self.applied(NodeKind::Construction, Self::expression_pattern)
        } else if self.eat("'") {
            let name = self.qualified_name()?;
            Ok(self.node(NodeKind::Reference, &name.text))
        } else if self.eat("(") {
            let inner = self.expression_pattern()?;
            self.expect(")").map(|()| inner)
        } else if self.peek().is("[") {
            let node = self.node(NodeKind::Record, "");
            self.bracketed(["[", "]"], &node, Self::expression_pattern).map(|()| node)
        } else {
            Err(self.expected("a pattern"))
        }
    }

    /// In a block, `$name` is a branch only if a list follows.
    pub(super) fn starts_metavariable(&mut self) -> bool {
        if self.meta.subject.is_none() || !self.peek().is("$") || self.ahead(1).kind != Kind::Word {
            return false;
        }
        self.position += 1;
        let is_applied = self.ahead(self.name_length()).is("(");
        self.position -= 1;
        !is_applied
    }

    pub(super) fn metavariable_name(&mut self) -> Parsed<Name> {
        let start = self.bump().span;
        Ok(Name { text: format!("${}", self.word()?.text), span: self.since(start) })
    }

    fn metavariable(&mut self) -> Parsed<Term> {
        self.metavariable_name().map(Term::Variable)
    }

    fn bracketed(&mut self, [open, close]: [&str; 2], node: &Term, part: Part<'a>) -> Parsed<()> {
        self.expect(open)?;
        let runs = if self.peek().is(close) { vec![Vec::new()] } else { self.runs(part)? };
        self.place(node, runs);
        if self.eat(close) { Ok(()) } else { Err(self.expected(&format!("`,` or `{close}`"))) }
    }

    fn runs(&mut self, part: Part<'a>) -> Parsed<Runs> {
        let (mut runs, mut run) = (Vec::new(), Vec::new());
        loop {
            if (0..3).all(|distance| self.ahead(distance).is(".")) {
                self.position += 3;
                runs.push(std::mem::take(&mut run));
            } else {
                let is_indexed = self.peek().is("$") && self.ahead(2).is(":");
                let index = is_indexed.then(|| self.metavariable()).transpose()?;
                self.position += usize::from(is_indexed);
                run.push((index, part(self)?));
            }
            if !self.eat(",") {
                runs.push(run);
                return Ok(runs);
            }
        }
    }

    /// Requires that the elements be among the children of `list`, each in its place.
    fn place(&mut self, list: &Term, runs: Runs) {
        let last = runs.len() - 1;
        for (position, run) in runs.into_iter().enumerate() {
            let (count, start) = (run.len(), if position == 0 { None } else { Some(self.fresh()) });
            let after_start = |parser: &mut Self, offset| match &start {
                None => Term::Number(offset),
                Some(start) if offset == 0 => start.clone(),
                Some(start) => parser.sum(start, offset),
            };
            for (offset, (metavariable, element)) in run.into_iter().enumerate() {
                let index = after_start(self, offset);
                self.require(Table::Expr, [list, &index, &element]);
                if let Some(metavariable) = metavariable {
                    self.equate(&metavariable, index.at(self.previous().span));
                }
            }
            if position == last && (count > 0 || last == 0) {
                let length = after_start(self, count);
                self.require(Table::Length, [list, &length]);
            }
        }
    }

    fn sum(&mut self, start: &Term, offset: usize) -> Term {
        let (span, sum) = (self.previous().span, self.fresh());
        let operands = vec![start.at(span), Term::Number(offset).at(span)];
        let kind = ExpressionKind::Call(Name { text: "+".to_owned(), span }, operands);
        self.equate(&sum, Expression { kind, span });
        sum
    }

    fn equate(&mut self, variable: &Term, value: Expression) {
        let span = value.span;
        let equation = Literal::Constraint(Constraint::Equal, [variable.at(span), value], span);
        self.meta.conditions.push(Formula::Literal(equation));
    }

    fn fresh(&mut self) -> Term {
        self.meta.variables += 1;
        Term::Variable(Name {
            text: format!("${}", self.meta.variables),
            span: self.previous().span,
        })
    }

    fn node(&mut self, kind: NodeKind, text: &str) -> Term {
        let node = self.fresh();
        let [kind, text] = [kind.name(), text].map(|text| Term::Text(text.to_owned()));
        self.require(Table::Node, [&node, &kind, &text]);
        node
    }

    fn compound<const N: usize>(&mut self, kind: NodeKind, text: &str, parts: [Term; N]) -> Term {
        let node = self.node(kind, text);
        self.place(&node, vec![parts.map(|part| (None, part)).into()]);
        node
    }

    fn require<const N: usize>(&mut self, table: Table, arguments: [&Term; N]) {
        let (import, span) = (self.meta.subject.as_deref(), self.previous().span);
        let relation = meta::relation(import.unwrap_or_default(), table.name(), span);
        let atom = Atom { relation, arguments: arguments.map(|term| term.at(span)).into(), span };
        self.meta.conditions.push(Formula::Literal(Literal::Atom(atom)));
    }
}

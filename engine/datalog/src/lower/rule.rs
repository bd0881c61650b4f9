//! Lowers one checked clause to a rule.

use quarry_database::{NIL, Tag};
use quarry_ir::{Builtin, Diagnostic, Fold, Literal, Rule, Sort, Span, Term, functions_named};

use super::{Lowering, constant, patterns};
use crate::clause::{Aggregate, Atom, Clause, Goal, NodeId, NodeKind};
use crate::literals;
use crate::syntax::ast::Constraint;
use crate::types::Base;

/// Returns the rule, which for a subsumption derives the rows to delete, unless it has an error.
pub(super) fn lower(clause: &Clause, lowering: &mut Lowering) -> Option<Rule> {
    let reported = lowering.diagnostics.len();
    let mut rule = Rule::new(clause.span);
    for variable in &clause.variables {
        rule.declare(variable.name, variable.span);
    }
    let terms = vec![None; clause.nodes.len()];
    let mut builder = Builder { clause, lowering, rule, terms, counters: Vec::new() };
    builder.goals(&clause.body);
    builder.rule.head = builder.terms(&clause.head.arguments);
    if let Some(dominant) = &clause.dominant {
        builder.subsumption(dominant);
    }
    builder.number_firings();
    (builder.lowering.diagnostics.len() == reported).then_some(builder.rule)
}

/// Literals go to the end of the rule's body, from where a negation or an aggregate takes its own.
struct Builder<'a, 'l> {
    clause: &'a Clause<'a>,
    lowering: &'a mut Lowering<'l>,
    rule: Rule,
    terms: Vec<Option<Term>>,
    /// The results of `autoinc()`.
    counters: Vec<(Term, Span)>,
}

/// Returns the IR's function for a functor whose first argument is of this type.
fn function(base: Base, name: &str, arity: usize) -> Builtin {
    let family = match base {
        Base::Unsigned => "unsigned",
        Base::Float => "single",
        Base::Symbol => "symbol",
        _ => "number",
    };
    // Where signedness makes no difference, or only QL's meaning exists, the function is shared.
    let names = [family, "number", "int"].map(|family| format!("{family}.{name}"));
    let mut candidates = names.iter().flat_map(|name| functions_named(name));
    let found = candidates.find(|f| f.sorts.len() == arity + usize::from(f.has_result));
    Builtin::Function(found.expect("every functor has a function for each type it allows"))
}

impl Builder<'_, '_> {
    fn push(&mut self, builtin: Builtin, arguments: Vec<Term>, span: Span) {
        self.rule.body.push(Literal::builtin(builtin, arguments, span));
    }

    fn apply(&mut self, builtin: Builtin, mut arguments: Vec<Term>, span: Span) -> Term {
        let result = self.rule.fresh(span);
        arguments.push(result);
        self.push(builtin, arguments, span);
        result
    }

    fn goals(&mut self, goals: &[Goal]) {
        for goal in goals {
            match *goal {
                Goal::Atom(ref atom) => self.atom(atom),
                Goal::NegatedAtom(ref atom) => {
                    atom.arguments.iter().for_each(|&argument| self.before_negation(argument));
                    let start = self.rule.body.len();
                    self.atom(atom);
                    self.negate_from(start, atom.span);
                }
                Goal::Constraint { constraint, negated, operands, span } => {
                    self.constraint(constraint, negated, operands, span);
                }
                Goal::False => self.rule.body.push(Literal::or(Vec::new(), self.clause.span)),
            }
        }
    }

    fn negate_from(&mut self, start: usize, span: Span) {
        let negated = self.rule.body.split_off(start);
        self.rule.body.push(Literal::not(negated, span));
    }

    fn atom(&mut self, atom: &Atom) {
        let arguments = self.terms(&atom.arguments);
        self.rule.body.push(Literal::atom(atom.relation, arguments, atom.span));
    }

    /// Lowers all of an argument but its wildcards and the records around them, which are the
    /// only things that a negation quantifies over.
    fn before_negation(&mut self, id: NodeId) {
        let node = &self.clause.nodes[id];
        match node.kind {
            NodeKind::Wildcard | NodeKind::Record | NodeKind::Branch(_) => {
                node.operands.iter().for_each(|&field| self.before_negation(field));
            }
            NodeKind::Variable(variable) if !self.clause.variables[variable].grounded => {
                self.push(Builtin::Bound, vec![Term::Var(variable as u32)], node.span);
            }
            _ => _ = self.term(id),
        }
    }

    fn constraint(
        &mut self,
        constraint: Constraint,
        negated: bool,
        nodes: [NodeId; 2],
        span: Span,
    ) {
        let [left, right] = nodes.map(|node| self.term(node));
        let sort = self.clause.nodes[nodes[0]].base.sort();
        let (builtin, arguments) = match (constraint, negated) {
            (Constraint::Equal, false) | (Constraint::NotEqual, true) => {
                (Builtin::Equal, [left, right])
            }
            (Constraint::Equal | Constraint::NotEqual, _) => (Builtin::NotEqual, [left, right]),
            (Constraint::Less, false) | (Constraint::AtLeast, true) => {
                (Builtin::Less(sort), [left, right])
            }
            (Constraint::Greater, false) | (Constraint::AtMost, true) => {
                (Builtin::Less(sort), [right, left])
            }
            (Constraint::AtMost | Constraint::Greater, _) => (Builtin::AtMost(sort), [left, right]),
            (Constraint::AtLeast | Constraint::Less, _) => (Builtin::AtMost(sort), [right, left]),
            (Constraint::Match, false) => (Builtin::named(patterns::MATCH), [left, right]),
            (Constraint::Match, true) => (Builtin::named(patterns::MISMATCH), [left, right]),
            (Constraint::Contains, false) => (Builtin::named("symbol.contains"), [left, right]),
            (Constraint::Contains, true) => (Builtin::named("symbol.not contains"), [left, right]),
        };
        self.push(builtin, arguments.into(), span);
    }

    /// Says that both rows are in the relation, and that they are not the same row.
    fn subsumption(&mut self, dominant: &Atom) {
        self.atom(&self.clause.head);
        self.atom(dominant);
        let pairs = self.terms(&dominant.arguments).into_iter().zip(self.rule.head.clone());
        let differs = |(a, b)| vec![Literal::builtin(Builtin::NotEqual, vec![a, b], dominant.span)];
        let differences = pairs.filter(|(a, b)| a != b).map(differs).collect();
        self.rule.body.push(Literal::or(differences, dominant.span));
    }

    /// Makes each `autoinc()` the number of a tuple of all that the body's atoms and ranges give.
    fn number_firings(&mut self) {
        if self.counters.is_empty() {
            return;
        }
        let is_generator = |literal: &&Literal| match literal.formula {
            quarry_ir::Formula::Builtin(Builtin::Function(f), _) => f.name.ends_with(".range"),
            ref other => matches!(other, quarry_ir::Formula::Atom(..)),
        };
        let given = quarry_ir::VarSet::of_literals(self.rule.body.iter().filter(is_generator));
        for (counter, span) in std::mem::take(&mut self.counters) {
            let tuple = Builtin::Tuple(self.lowering.free_tag);
            self.lowering.free_tag += 1;
            let number = self.apply(tuple, given.terms(), span);
            self.push(Builtin::named("number.count from zero"), vec![number, counter], span);
        }
    }

    fn terms(&mut self, nodes: &[NodeId]) -> Vec<Term> {
        nodes.iter().map(|&node| self.term(node)).collect()
    }

    fn term(&mut self, id: NodeId) -> Term {
        if let Some(term) = self.terms[id] {
            return term;
        }
        let node = &self.clause.nodes[id];
        let operands = self.terms(&node.operands);
        let term = match &node.kind {
            NodeKind::Variable(variable) => Term::Var(*variable as u32),
            NodeKind::Wildcard => self.rule.fresh(node.span),
            NodeKind::Number(text) => {
                let value = literals::parse(text, node.base).unwrap_or_else(|| {
                    let message = format!("`{text}` is not {}", literals::describe(node.base));
                    self.lowering.diagnostics.push(Diagnostic::error(node.span, message));
                    0
                });
                Term::Const(value, node.base.sort())
            }
            NodeKind::String(text) => self.lowering.program.string(text),
            NodeKind::Nil => Term::Const(NIL, Sort::Opaque),
            NodeKind::Record => {
                let anonymous = self.lowering.types.anonymous_tag();
                let tag = if let Base::Record(tag) = node.base { tag } else { anonymous };
                self.tuple(tag, operands, node.span)
            }
            NodeKind::Branch(tag) => self.tuple(*tag, operands, node.span),
            NodeKind::Cast(_) => operands[0],
            NodeKind::Call(functor) => {
                let first = node.operands.first().map(|&operand| self.clause.nodes[operand].base);
                self.call(functor.name, first.unwrap_or(node.base), operands, node.span)
            }
            NodeKind::Aggregate(aggregate) => self.aggregate(aggregate, node.base, node.span),
        };
        self.terms[id] = Some(term);
        term
    }

    fn tuple(&mut self, tag: Tag, fields: Vec<Term>, span: Span) -> Term {
        match fields.iter().map(constant).collect::<Option<Vec<_>>>() {
            Some(values) => {
                let number = self.lowering.program.pool.tuples().write().intern(tag, &values);
                Term::Const(number, Sort::Opaque)
            }
            None => self.apply(Builtin::Tuple(tag), fields, span),
        }
    }

    fn call(&mut self, name: &str, base: Base, operands: Vec<Term>, span: Span) -> Term {
        self.lowering.is_order_sensitive |= matches!(name, "ord" | "autoinc");
        match (name, base) {
            ("to_number", Base::Number)
            | ("to_unsigned", Base::Unsigned)
            | ("to_float", Base::Float)
            | ("to_string", Base::Symbol) => operands[0],
            ("autoinc", _) => {
                let counter = self.rule.fresh(span);
                self.counters.push((counter, span));
                counter
            }
            ("min" | "max" | "cat" | "+", _) => {
                let function = function(base, if name == "cat" { "+" } else { name }, 2);
                let combine = |left, &right| self.apply(function, vec![left, right], span);
                operands[1..].iter().fold(operands[0], combine)
            }
            _ => self.apply(function(base, name, operands.len()), operands, span),
        }
    }

    fn aggregate(&mut self, aggregate: &Aggregate, base: Base, span: Span) -> Term {
        let start = self.rule.body.len();
        self.goals(&aggregate.body);
        let value = aggregate.target.map_or(Term::int(1), |target| {
            let value = self.term(target);
            match aggregate.fold {
                Fold::Mean => {
                    self.call("to_float", self.clause.nodes[target].base, vec![value], span)
                }
                _ => value,
            }
        });
        let (body, result) = (self.rule.body.split_off(start), self.rule.fresh(span));
        let mut lowered =
            quarry_ir::Aggregate::new(aggregate.fold, body, value, base.sort(), result);
        lowered.strict = !matches!(aggregate.fold, Fold::Count | Fold::Sum);
        if !matches!(aggregate.fold, Fold::Min | Fold::Max) {
            lowered.distinct = self.distinct(aggregate, &lowered.body);
            lowered.distinct.retain(|&term| term != value);
        }
        self.rule.body.push(Literal::aggregate(lowered, span));
        result
    }

    /// Returns what tells apart the solutions of an aggregate's body. As in Soufflé, the rows of
    /// a lone atom all count, while in any other body only the named variables do.
    fn distinct(&self, aggregate: &Aggregate, body: &[Literal]) -> Vec<Term> {
        let mut terms: Vec<_> = aggregate.locals.iter().map(|&v| Term::Var(v as u32)).collect();
        let mut atoms = aggregate.body.iter().filter_map(|goal| match goal {
            Goal::Atom(atom) => Some(atom),
            _ => None,
        });
        let nests = body.iter().any(|l| matches!(l.formula, quarry_ir::Formula::Aggregate(_)));
        if let (Some(only), None, false) = (atoms.next(), atoms.next(), nests) {
            let mut pending = only.arguments.clone();
            while let Some(id) = pending.pop() {
                let node = &self.clause.nodes[id];
                terms.extend(self.terms[id].filter(|_| matches!(node.kind, NodeKind::Wildcard)));
                pending.extend(&node.operands);
            }
        }
        terms
    }
}

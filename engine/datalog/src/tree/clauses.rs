//! The nodes of clauses. Variables have the scopes that `clause::resolve` describes.

use quarry_ir::{Fold, Span};
use rustc_hash::FxHashMap;

use super::{Alternative, Builder, Kind, NodeId};
use crate::clause::alternatives::{self, Conjunct};
use crate::clause::grounding::{self, Names};
use crate::components::Scope;
use crate::syntax::ast::{Aggregate, Atom, Clause, Expression, ExpressionKind, Formula, Literal};

impl Builder {
    /// `heads` are those that no component has overridden.
    pub(super) fn clause<'a>(
        &mut self,
        clause: &'a Clause,
        mut heads: Vec<&'a Atom>,
        scope: &Scope,
    ) {
        let form = match (&clause.dominant, &clause.body) {
            (Some(_), _) => "subsumption",
            (_, Formula::And(parts)) if parts.is_empty() => "fact",
            _ => "rule",
        };
        let node = self.node(Kind::Clause, form, clause.span);
        heads.extend(&clause.dominant);
        let arguments = || heads.iter().flat_map(|head| &head.arguments);
        let mut block = Block::default();
        if clause.dominant.is_some() {
            block.grounded = grounding::mentioned(arguments(), false);
        }
        let mut walk = Walk { builder: self, scope, literals: FxHashMap::default() };
        walk.open(&mut block, arguments(), &clause.body);
        heads.iter().for_each(|head| _ = walk.atom(node, head, &mut block));
        walk.formula(node, &clause.body, &mut block);

        let literals = walk.literals;
        let bodies = alternatives::of(&clause.body, clause.span);
        for body in bodies.map_err(|error| self.tree.errors.push(error)).unwrap_or_default() {
            let signed = body.iter().filter_map(|conjunct| {
                let literal = literals[&std::ptr::from_ref(conjunct.literal()?)];
                Some((literal, matches!(conjunct, Conjunct::Fails(_))))
            });
            let literals: Vec<_> = signed.collect();
            let is_false = literals.len() < body.len();
            self.tree.alternatives.push(Alternative { clause: node, literals, is_false });
        }
    }
}

/// The variables of a clause or of an aggregate.
#[derive(Default)]
struct Block<'a> {
    visible: FxHashMap<&'a str, NodeId>,
    grounded: Names<'a>,
}

struct Walk<'a> {
    builder: &'a mut Builder,
    scope: &'a Scope,
    literals: FxHashMap<*const Literal, NodeId>,
}

/// Returns the literals of all of a formula's alternatives.
fn conjuncts(formula: &Formula, negated: bool) -> Vec<Conjunct<'_>> {
    match formula {
        Formula::Literal(literal) if negated => vec![Conjunct::Fails(literal)],
        Formula::Literal(literal) => vec![Conjunct::Holds(literal)],
        Formula::Not(inner) => conjuncts(inner, !negated),
        Formula::And(parts) | Formula::Or(parts) => {
            parts.iter().flat_map(|part| conjuncts(part, negated)).collect()
        }
    }
}

impl<'a> Walk<'a> {
    /// Declares the variables of a body and of its `results`.
    fn open(
        &mut self,
        block: &mut Block<'a>,
        results: impl Iterator<Item = &'a Expression>,
        body: &'a Formula,
    ) {
        grounding::extend(&mut block.grounded, &conjuncts(body, false));
        let mut declare = |expression: &'a Expression| {
            expression.visit(&mut |part| {
                if let ExpressionKind::Variable(name) = &part.kind {
                    let new = || self.builder.node(Kind::VariableDeclaration, name, part.span);
                    block.visible.entry(name).or_insert_with(new);
                }
            });
        };
        results.for_each(&mut declare);
        body.visit_operands(&mut declare);
    }

    fn formula(&mut self, parent: NodeId, formula: &'a Formula, block: &mut Block<'a>) {
        let (kind, parts) = match formula {
            Formula::Literal(literal) => return self.literal(parent, literal, block),
            Formula::Not(inner) => (Kind::Negation, std::slice::from_ref(&**inner)),
            Formula::And(parts) => (Kind::Conjunction, &parts[..]),
            Formula::Or(parts) => (Kind::Disjunction, &parts[..]),
        };
        let node = self.builder.child(parent, kind, "", self.builder.tree.nodes[parent].span);
        parts.iter().for_each(|part| self.formula(node, part, block));
        // The parser keeps no place for a connective, so it takes that of its parts.
        let nodes = &mut self.builder.tree.nodes;
        if let (Some(&first), Some(&last)) =
            (nodes[node].children.first(), nodes[node].children.last())
        {
            let (first, last) = (nodes[first].span, nodes[last].span);
            let is_ordered = first.file == last.file && first.end <= last.end;
            nodes[node].span = if is_ordered { first.to(last) } else { first };
        }
    }

    fn literal(&mut self, parent: NodeId, literal: &'a Literal, block: &mut Block<'a>) {
        let node = match literal {
            Literal::Atom(atom) => self.atom(parent, atom, block),
            Literal::Constraint(constraint, operands, span) => {
                let text = constraint.spelling();
                let node = self.builder.child(parent, Kind::Constraint, text, *span);
                operands.iter().for_each(|operand| self.expression(node, operand, block));
                node
            }
        };
        self.literals.insert(literal, node);
    }

    fn atom(&mut self, parent: NodeId, atom: &'a Atom, block: &mut Block<'a>) -> NodeId {
        let node = self.builder.child(parent, Kind::Atom, &atom.relation.text, atom.span);
        self.builder.name_relation(node, &atom.relation, self.scope);
        atom.arguments.iter().for_each(|argument| self.expression(node, argument, block));
        node
    }

    fn expression(&mut self, parent: NodeId, expression: &'a Expression, block: &mut Block<'a>) {
        let (kind, text, target): (_, &str, _) = match &expression.kind {
            ExpressionKind::Variable(name) => {
                (Kind::Variable, name, block.visible.get(name.as_str()).copied())
            }
            ExpressionKind::Wildcard => (Kind::Wildcard, "_", None),
            ExpressionKind::Number(text) => (Kind::Number, text, None),
            ExpressionKind::String(text) => (Kind::String, text, None),
            ExpressionKind::Reference(name) => (Kind::Reference, &name.text, None),
            ExpressionKind::Nil => (Kind::Nil, "nil", None),
            ExpressionKind::Record(_) => (Kind::Record, "", None),
            ExpressionKind::Branch(name, _) => {
                (Kind::Construction, &name.text, self.scope.get(name, &self.builder.branches))
            }
            ExpressionKind::Call(name, _) => (Kind::Call, &name.text, None),
            ExpressionKind::Cast(..) => (Kind::Cast, "as", None),
            ExpressionKind::Aggregate(aggregate) => {
                return self.aggregate(parent, aggregate, expression.span, block);
            }
        };
        let node = self.builder.child(parent, kind, text, expression.span);
        self.builder.tree.nodes[node].target = target;
        expression.operands().iter().for_each(|operand| self.expression(node, operand, block));
        match &expression.kind {
            ExpressionKind::Cast(_, ty) => self.builder.type_name(node, ty, self.scope),
            ExpressionKind::Reference(name) => self.builder.name_relation(node, name, self.scope),
            _ => {}
        }
    }

    fn aggregate(
        &mut self,
        parent: NodeId,
        aggregate: &'a Aggregate,
        span: Span,
        outer: &mut Block<'a>,
    ) {
        let word = match aggregate.fold {
            Fold::Count => "count",
            Fold::Sum => "sum",
            Fold::Mean => "mean",
            Fold::Min => "min",
            _ => "max",
        };
        let node = self.builder.child(parent, Kind::Aggregate, word, span);
        let (body, is_outer) = (&aggregate.body, |name: &str| outer.visible.contains_key(name));
        let [shadowed, witnesses] =
            grounding::own_names(aggregate, &conjuncts(body, false), &outer.grounded, is_outer);
        let mut visible = outer.visible.clone();
        visible.retain(|name, _| !shadowed.contains(name));
        let mut block = Block { visible, grounded: &outer.grounded - &shadowed };
        self.open(&mut block, aggregate.target.iter(), body);
        aggregate.target.iter().for_each(|target| self.expression(node, target, &mut block));
        self.formula(node, body, &mut block);
        outer.grounded.extend(witnesses);
    }
}

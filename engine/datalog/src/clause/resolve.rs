//! Resolves the names of one alternative.
//!
//! A variable in an aggregate is one of three things:
//! - *local*, if it occurs nowhere outside, or occurs in the target and the body gives it a value;
//! - a *witness*, if it occurs outside but only the body of a `min` or `max` gives it a value;
//! - otherwise the same variable as outside, by which the aggregate is grouped.
//!
//! The aggregate treats a witness as local. A second copy of the body, outside the aggregate,
//! then finds the solutions at which the target has the aggregate's value.

use quarry_ir::{Diagnostic, Span};
use rustc_hash::FxHashMap;

use super::alternatives::{self, Conjunct};
use super::grounding::{self, Names, mentioned};
use super::{Aggregate, Atom, Clause, Context, Goal, Node, NodeId, NodeKind, Variable, VariableId};
use crate::syntax::ast::{self, Constraint, Expression, ExpressionKind, Literal};
use crate::types::Base;
use crate::{functors, wrong_count};

/// Each level can double the work, because of witnesses.
const MAX_AGGREGATE_DEPTH: usize = 8;

pub(super) fn clause<'a>(
    head: &'a ast::Atom,
    syntax: &'a ast::Clause,
    body: &[Conjunct<'a>],
    context: Context<'a>,
) -> Result<Clause<'a>, Vec<Diagnostic>> {
    let (nodes, variables, errors) = Default::default();
    let mut resolver = Resolver { context, nodes, variables, errors };
    let mut block = Block { conjuncts: body.to_vec(), ..Block::default() };
    if let Some(dominant) = &syntax.dominant {
        block.grounded = mentioned(head.arguments.iter().chain(&dominant.arguments), false);
    } else {
        head.arguments.iter().for_each(|argument| resolver.forbid_wildcards(argument));
    }
    let heads = [head].into_iter().chain(&syntax.dominant);
    resolver.open(&mut block, heads.flat_map(|atom| &atom.arguments));
    let head = resolver.atom(head, &mut block);
    let dominant = syntax.dominant.as_ref().and_then(|atom| resolver.atom(atom, &mut block));
    let Resolver { nodes, variables, mut errors, .. } = resolver;
    let Some(head) = head else { return Err(errors) };
    if let Some(other) = dominant.as_ref().filter(|other| other.relation != head.relation) {
        let message = "a row can be subsumed only by a row of the same relation";
        errors.push(Diagnostic::error(other.span, message));
    }
    let clause = Clause { head, dominant, body: block.goals, nodes, variables, span: syntax.span };
    super::unless_errors(clause, errors)
}

/// The body of the clause or of an aggregate.
#[derive(Default)]
struct Block<'a> {
    conjuncts: Vec<Conjunct<'a>>,
    visible: FxHashMap<&'a str, VariableId>,
    grounded: Names<'a>,
    depth: usize,
    goals: Vec<Goal>,
}

impl<'a> Block<'a> {
    /// Makes a block inside this one, in which the `hidden` names are new variables.
    fn inner(&self, conjuncts: &[Conjunct<'a>], hidden: &Names<'a>) -> Self {
        let mut visible = self.visible.clone();
        visible.retain(|name, _| !hidden.contains(name));
        let (conjuncts, grounded) = (conjuncts.to_vec(), &self.grounded - hidden);
        Block { conjuncts, visible, grounded, depth: self.depth + 1, goals: Vec::new() }
    }
}

struct Resolver<'a> {
    context: Context<'a>,
    nodes: Vec<Node<'a>>,
    variables: Vec<Variable<'a>>,
    errors: Vec<Diagnostic>,
}

impl<'a> Resolver<'a> {
    fn report<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|error| self.errors.push(error)).ok()
    }

    fn forbid_wildcards(&mut self, argument: &Expression) {
        argument.visit(&mut |part| {
            if matches!(part.kind, ExpressionKind::Wildcard) {
                self.errors.push(Diagnostic::error(part.span, "`_` cannot stand in a rule's head"));
            }
        });
    }

    /// Declares the variables of a block and of its `results`, and resolves its conjuncts.
    /// Returns the new variables.
    fn open(
        &mut self,
        block: &mut Block<'a>,
        results: impl Iterator<Item = &'a Expression>,
    ) -> Vec<VariableId> {
        grounding::extend(&mut block.grounded, &block.conjuncts);
        let first = self.variables.len();
        let literals = block.conjuncts.iter().filter_map(|conjunct| conjunct.literal());
        for expression in results.chain(literals.flat_map(Literal::operands)) {
            expression.visit(&mut |part| {
                let ExpressionKind::Variable(name) = &part.kind else { return };
                block.visible.entry(name).or_insert_with(|| {
                    let grounded = block.grounded.contains(name.as_str());
                    self.variables.push(Variable { name, span: part.span, grounded });
                    self.variables.len() - 1
                });
            });
        }
        let declared = (first..self.variables.len()).collect();
        for conjunct in block.conjuncts.clone() {
            let goal = self.goal(conjunct, block);
            block.goals.extend(goal);
        }
        declared
    }

    fn goal(&mut self, conjunct: Conjunct<'a>, block: &mut Block<'a>) -> Option<Goal> {
        let negated = matches!(conjunct, Conjunct::Fails(_));
        Some(match conjunct.literal() {
            None => Goal::False,
            Some(Literal::Atom(atom)) if negated => Goal::NegatedAtom(self.atom(atom, block)?),
            Some(Literal::Atom(atom)) => Goal::Atom(self.atom(atom, block)?),
            Some(&Literal::Constraint(constraint, ref operands, span)) => {
                let operands = operands.each_ref().map(|operand| self.expression(operand, block));
                Goal::Constraint { constraint, negated, operands, span }
            }
        })
    }

    fn atom(&mut self, atom: &'a ast::Atom, block: &mut Block<'a>) -> Option<Atom> {
        let arguments: Vec<_> = atom.arguments.iter().map(|a| self.expression(a, block)).collect();
        let relations = self.context.relations;
        let relation = self.report(relations.find(&atom.relation, self.context.scope))?;
        let declared = relations.get(relation);
        if declared.columns.len() != arguments.len() {
            let what = format!("`{}`", atom.relation.text);
            let error = wrong_count(atom.span, &what, declared.columns.len(), arguments.len());
            self.errors.push(error.note(declared.name.span, "it is declared here"));
        }
        Some(Atom { relation, arguments, span: atom.span })
    }

    fn node(&mut self, kind: NodeKind<'a>, operands: Vec<NodeId>, span: Span) -> NodeId {
        self.nodes.push(Node { kind, operands, span, base: Base::Unknown });
        self.nodes.len() - 1
    }

    fn expression(&mut self, expression: &'a Expression, block: &mut Block<'a>) -> NodeId {
        let (Context { types, relations, scope }, span) = (self.context, expression.span);
        let operands: Vec<_> =
            expression.operands().iter().map(|operand| self.expression(operand, block)).collect();
        let kind = match &expression.kind {
            ExpressionKind::Variable(name) => Ok(NodeKind::Variable(block.visible[name.as_str()])),
            ExpressionKind::Wildcard => Ok(NodeKind::Wildcard),
            ExpressionKind::Number(text) => Ok(NodeKind::Number(text)),
            ExpressionKind::String(text) => Ok(NodeKind::String(text)),
            ExpressionKind::Reference(name) => {
                relations.find(name, scope).map(|id| NodeKind::String(&relations.get(id).name.text))
            }
            ExpressionKind::Nil => Ok(NodeKind::Nil),
            ExpressionKind::Record(_) => Ok(NodeKind::Record),
            ExpressionKind::Branch(name, _) => {
                scope.find("branch", name, &types.branches).and_then(|tag| {
                    let (wanted, given) = (types.constructor(tag).fields.len(), operands.len());
                    let error = || wrong_count(span, &format!("`${}`", name.text), wanted, given);
                    (wanted == given).then_some(NodeKind::Branch(tag)).ok_or_else(error)
                })
            }
            ExpressionKind::Call(name, _) => {
                functors::find(name, operands.len()).map(NodeKind::Call)
            }
            ExpressionKind::Cast(_, ty) => {
                Ok(NodeKind::Cast(types.find(ty, scope, &mut self.errors)))
            }
            ExpressionKind::Aggregate(aggregate) => match self.aggregate(aggregate, span, block) {
                Ok(node) => return node,
                Err(error) => Err(error),
            },
        };
        let kind = self.report(kind).unwrap_or(NodeKind::Wildcard);
        self.node(kind, operands, span)
    }

    fn aggregate(
        &mut self,
        aggregate: &'a ast::Aggregate,
        span: Span,
        outer: &mut Block<'a>,
    ) -> Result<NodeId, Diagnostic> {
        if outer.depth == MAX_AGGREGATE_DEPTH {
            let message = format!("aggregates nest more than {MAX_AGGREGATE_DEPTH} deep here");
            return Err(Diagnostic::error(span, message));
        }
        let [conjuncts] = &alternatives::of(&aggregate.body, span)?[..] else {
            let message = "a disjunction inside an aggregate is not supported";
            return Err(Diagnostic::error(span, message).help("move it into a relation"));
        };
        let is_outer = |name: &str| outer.visible.contains_key(name);
        let [shadowed, witnesses] =
            grounding::own_names(aggregate, conjuncts, &outer.grounded, is_outer);

        let mut block = outer.inner(conjuncts, &(&shadowed | &witnesses));
        let locals = self.open(&mut block, aggregate.target.iter());
        let target = aggregate.target.as_ref().map(|target| self.expression(target, &mut block));
        let resolved = Aggregate { fold: aggregate.fold, target, body: block.goals, locals };
        let node = self.node(NodeKind::Aggregate(resolved), Vec::new(), span);

        if !witnesses.is_empty() {
            let mut copy = outer.inner(conjuncts, &shadowed);
            self.open(&mut copy, aggregate.target.iter());
            if let Some(target) = aggregate.target.as_ref().filter(|_| aggregate.is_extremum()) {
                let (constraint, operands) =
                    (Constraint::Equal, [self.expression(target, &mut copy), node]);
                copy.goals.push(Goal::Constraint { constraint, negated: false, operands, span });
            }
            outer.goals.extend(copy.goals);
            outer.grounded.extend(witnesses);
            grounding::extend(&mut outer.grounded, &outer.conjuncts);
        }
        Ok(node)
    }
}

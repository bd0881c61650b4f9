//! Checks one clause. It is multiplied out into alternatives with no disjunction, and each of
//! these has its names resolved and its types inferred on its own.

pub(crate) mod alternatives;
pub(crate) mod grounding;
mod infer;
mod resolve;
mod subtypes;

use quarry_database::Tag;
use quarry_ir::{Diagnostic, Fold, RelId, Span};

use crate::components::Scope;
use crate::functors::Functor;
use crate::relations::Relations;
use crate::syntax::ast::{self, Constraint};
use crate::types::{Base, TypeId, Types};

/// A position in [`Clause::nodes`].
pub(crate) type NodeId = usize;

/// A position in [`Clause::variables`].
pub(crate) type VariableId = usize;

/// A rule with one head and a conjunction for a body.
pub(crate) struct Clause<'a> {
    pub(crate) head: Atom,
    /// The row that subsumes the head, if the clause deletes rows.
    pub(crate) dominant: Option<Atom>,
    pub(crate) body: Vec<Goal>,
    pub(crate) nodes: Vec<Node<'a>>,
    pub(crate) variables: Vec<Variable<'a>>,
    pub(crate) span: Span,
}

pub(crate) struct Variable<'a> {
    pub(crate) name: &'a str,
    pub(crate) span: Span,
    /// Whether an atom or an equation plainly gives it a value.
    pub(crate) grounded: bool,
}

pub(crate) struct Atom {
    pub(crate) relation: RelId,
    pub(crate) arguments: Vec<NodeId>,
    pub(crate) span: Span,
}

pub(crate) enum Goal {
    Atom(Atom),
    NegatedAtom(Atom),
    Constraint { constraint: Constraint, negated: bool, operands: [NodeId; 2], span: Span },
    False,
}

/// An expression.
pub(crate) struct Node<'a> {
    pub(crate) kind: NodeKind<'a>,
    pub(crate) operands: Vec<NodeId>,
    pub(crate) span: Span,
    /// Unknown until types are inferred.
    pub(crate) base: Base,
}

pub(crate) enum NodeKind<'a> {
    Variable(VariableId),
    Wildcard,
    Number(&'a str),
    String(&'a str),
    Nil,
    Record,
    Branch(Tag),
    Call(&'static Functor),
    Cast(TypeId),
    Aggregate(Aggregate),
}

pub(crate) struct Aggregate {
    pub(crate) fold: Fold,
    pub(crate) target: Option<NodeId>,
    pub(crate) body: Vec<Goal>,
    /// The variables that belong to it rather than to what is around it.
    pub(crate) locals: Vec<VariableId>,
}

/// What the names in a clause can refer to.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) types: &'a Types,
    pub(crate) relations: &'a Relations<'a>,
    pub(crate) scope: &'a Scope,
}

/// Returns the alternatives for one head of a clause, but for those with errors.
pub(crate) fn check<'a>(
    head: &'a ast::Atom,
    clause: &'a ast::Clause,
    context: Context<'a>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Clause<'a>> {
    let bodies = alternatives::of(&clause.body, clause.span);
    let bodies = bodies.map_err(|error| diagnostics.push(error)).unwrap_or_default();
    let check = |body: &Vec<_>| {
        let checked = resolve::clause(head, clause, body, context).and_then(|mut clause| {
            infer::bases(&mut clause, context)?;
            subtypes::check(&clause, context).map(|()| clause)
        });
        checked.map_err(|errors| diagnostics.extend(errors)).ok()
    };
    bodies.iter().filter_map(check).collect()
}

fn unless_errors<T>(value: T, errors: Vec<Diagnostic>) -> Result<T, Vec<Diagnostic>> {
    if errors.is_empty() { Ok(value) } else { Err(errors) }
}

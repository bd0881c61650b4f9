//! Checks subtypes and unions, once every expression is known to be represented rightly.
//!
//! A variable has the values common to all the columns and fields that it is read from. These
//! must be some, and must fit where the head puts it. Constants and the results of functors and
//! aggregates fit any type of their primitive.

use quarry_ir::Diagnostic;

use super::{Atom, Clause, Context, Goal, NodeId, NodeKind, VariableId};
use crate::syntax::ast::Constraint;
use crate::types::{Base, TypeId};

pub(super) fn check(clause: &Clause, context: Context) -> Result<(), Vec<Diagnostic>> {
    let count = clause.variables.len();
    let (equal_to, members) = ((0..count).collect(), vec![None; count]);
    let mut checker = Checker { clause, context, equal_to, members, errors: Vec::new() };
    let nested = clause.nodes.iter().filter_map(|node| match &node.kind {
        NodeKind::Aggregate(aggregate) => Some(&aggregate.body),
        _ => None,
    });
    clause.body.iter().chain(nested.flatten()).for_each(|goal| checker.goal(goal));
    match &clause.dominant {
        Some(dominant) => {
            [&clause.head, dominant].into_iter().for_each(|a| checker.atom(a, Access::Read))
        }
        None => checker.atom(&clause.head, Access::Write),
    }
    super::unless_errors((), checker.errors)
}

#[derive(Clone, Copy, PartialEq)]
enum Access {
    Read,
    Write,
}

struct Checker<'a> {
    clause: &'a Clause<'a>,
    context: Context<'a>,
    equal_to: Vec<VariableId>,
    /// What is known of each variable that stands for those equal to it.
    members: Vec<Option<Vec<TypeId>>>,
    errors: Vec<Diagnostic>,
}

impl Checker<'_> {
    fn variable(&self, node: NodeId) -> Option<VariableId> {
        let NodeKind::Variable(mut variable) = self.clause.nodes[node].kind else { return None };
        while self.equal_to[variable] != variable {
            variable = self.equal_to[variable];
        }
        Some(variable)
    }

    fn members(&self, node: NodeId) -> Option<Vec<TypeId>> {
        match self.clause.nodes[node].kind {
            NodeKind::Cast(ty) => Some(self.context.types.get(ty).members.clone()),
            _ => self.members[self.variable(node)?].clone(),
        }
    }

    fn describe(&self, members: &[TypeId]) -> String {
        let name = |&member: &TypeId| self.context.types.get(member).name.as_str();
        members.iter().map(name).collect::<Vec<_>>().join(" | ")
    }

    fn goal(&mut self, goal: &Goal) {
        match *goal {
            Goal::Atom(ref atom) => self.atom(atom, Access::Read),
            Goal::Constraint {
                constraint: Constraint::Equal, negated: false, operands, ..
            } => {
                let [left, right] = operands;
                [(left, right), (right, left)].into_iter().all(|(from, to)| {
                    self.members(from).is_none_or(|members| self.narrow(to, &members))
                });
                if let (Some(left), Some(right)) = (self.variable(left), self.variable(right)) {
                    self.equal_to[left] = right;
                }
                operands.into_iter().for_each(|operand| self.fields(operand, Access::Read));
            }
            _ => {}
        }
    }

    fn atom(&mut self, atom: &Atom, access: Access) {
        self.each(&atom.arguments, &self.context.relations.get(atom.relation).columns, access);
    }

    fn fields(&mut self, node: NodeId, access: Access) {
        let (node, types) = (&self.clause.nodes[node], self.context.types);
        if let (&NodeKind::Branch(tag), _) | (NodeKind::Record, Base::Record(tag)) =
            (&node.kind, node.base)
            && tag != types.anonymous_tag()
        {
            self.each(&node.operands, &types.constructor(tag).fields, access);
        }
    }

    fn each(&mut self, nodes: &[NodeId], types: &[TypeId], access: Access) {
        for (&node, &ty) in nodes.iter().zip(types) {
            self.fields(node, access);
            match self.context.types.get(ty) {
                declared if declared.base == Base::Unknown => {}
                declared if access == Access::Read => _ = self.narrow(node, &declared.members),
                _ => self.fit(node, ty),
            }
        }
    }

    /// Tells whether the variable, if this is one, can still have a value.
    fn narrow(&mut self, node: NodeId, members: &[TypeId]) -> bool {
        let Some(variable) = self.variable(node) else { return true };
        let known = self.members[variable].as_deref().unwrap_or(members);
        let common = self.context.types.meet(known, members);
        if !common.is_empty() {
            self.members[variable] = Some(common);
            return true;
        }
        let (known, other) = (self.describe(known), self.describe(members));
        let message = format!("no value is both of type `{known}` and of type `{other}`");
        let error = Diagnostic::error(self.clause.nodes[node].span, message);
        self.errors.push(error.help(format!("convert a value with `as(…, {known})`")));
        false
    }

    fn fit(&mut self, node: NodeId, ty: TypeId) {
        let (types, Some(members)) = (self.context.types, self.members(node)) else { return };
        let wanted = types.get(ty);
        if !members.iter().all(|&member| types.is_within(member, &wanted.members)) {
            let (found, wanted) = (self.describe(&members), &wanted.name);
            let message =
                format!("expected type `{wanted}`, found `{found}`, which is not part of it");
            let error = Diagnostic::error(self.clause.nodes[node].span, message);
            self.errors.push(error.help(format!("convert it with `as(…, {wanted})`")));
        }
    }
}

//! Which variables a conjunction gives values to. This decides the scope of the variables in
//! aggregates; whether a rule is safe is for the IR's check to say.

use std::collections::BTreeSet;

use super::alternatives::Conjunct;
use crate::syntax::ast::{Aggregate, Constraint, Expression, ExpressionKind, Literal};

pub(crate) type Names<'a> = BTreeSet<&'a str>;

/// Adds the variables that get a value from `body`, once those in `grounded` have one.
pub(crate) fn extend<'a>(grounded: &mut Names<'a>, body: &[Conjunct<'a>]) {
    let mut equations = Vec::new();
    for conjunct in body {
        match conjunct {
            Conjunct::Holds(Literal::Atom(atom)) => {
                atom.arguments.iter().for_each(|argument| bind(argument, grounded));
            }
            Conjunct::Holds(Literal::Constraint(Constraint::Equal, [left, right], _))
            | Conjunct::Fails(Literal::Constraint(Constraint::NotEqual, [left, right], _)) => {
                equations.extend([(left, right), (right, left)]);
            }
            _ => {}
        }
    }
    loop {
        let waiting = equations.len();
        equations.retain(|(from, to)| {
            let known = has_value(from, grounded);
            if known {
                bind(to, grounded);
            }
            !known
        });
        if equations.len() == waiting {
            return;
        }
    }
}

/// Returns the variables of an aggregate that shadow any outside it, and its witnesses.
/// `grounded` and `is_outer` describe the variables around it.
pub(crate) fn own_names<'a>(
    aggregate: &'a Aggregate,
    body: &[Conjunct<'a>],
    grounded: &Names<'a>,
    is_outer: impl Fn(&str) -> bool,
) -> [Names<'a>; 2] {
    let in_target = mentioned(&aggregate.target, false);
    let mut grounded_inside = grounded - &in_target;
    extend(&mut grounded_inside, body);
    let direct = mentioned(aggregate.expressions(), false);
    let mut witnesses = mentioned(aggregate.expressions(), true);
    witnesses.retain(|name| {
        let is_given = aggregate.is_extremum() && grounded_inside.contains(name);
        (is_given || !direct.contains(name)) && is_outer(name) && !grounded.contains(name)
    });
    [&(&in_target & &grounded_inside) - &witnesses, witnesses]
}

fn has_value(expression: &Expression, grounded: &Names) -> bool {
    match &expression.kind {
        ExpressionKind::Variable(name) => grounded.contains(name.as_str()),
        ExpressionKind::Wildcard => false,
        _ => expression.operands().iter().all(|operand| has_value(operand, grounded)),
    }
}

fn bind<'a>(pattern: &'a Expression, grounded: &mut Names<'a>) {
    match &pattern.kind {
        ExpressionKind::Variable(name) => drop(grounded.insert(name)),
        ExpressionKind::Call(..) => {}
        _ => pattern.operands().iter().for_each(|field| bind(field, grounded)),
    }
}

/// Returns the variables of some expressions. Those inside aggregates count if `deep` is set.
pub(crate) fn mentioned<'a>(
    expressions: impl IntoIterator<Item = &'a Expression>,
    deep: bool,
) -> Names<'a> {
    let (mut names, mut pending) = (Names::new(), Vec::from_iter(expressions));
    while let Some(expression) = pending.pop() {
        match &expression.kind {
            ExpressionKind::Variable(name) => drop(names.insert(name)),
            ExpressionKind::Aggregate(aggregate) if deep => pending.extend(aggregate.expressions()),
            _ => pending.extend(expression.operands()),
        }
    }
    names
}

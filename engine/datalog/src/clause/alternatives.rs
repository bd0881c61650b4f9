//! Disjunctive normal form.

use quarry_ir::{Diagnostic, Span};

use crate::syntax::ast::{Formula, Literal};

const MAX_ALTERNATIVES: usize = 4096;

#[derive(Clone, Copy)]
pub(crate) enum Conjunct<'a> {
    Holds(&'a Literal),
    Fails(&'a Literal),
    /// Kept, so that the rest of its alternative is still checked.
    False,
}

impl<'a> Conjunct<'a> {
    pub(crate) fn literal(self) -> Option<&'a Literal> {
        match self {
            Conjunct::Holds(literal) | Conjunct::Fails(literal) => Some(literal),
            Conjunct::False => None,
        }
    }
}

/// Returns one or more conjunctions, one of which holds just when the formula does.
pub(crate) fn of(formula: &Formula, span: Span) -> Result<Vec<Vec<Conjunct<'_>>>, Diagnostic> {
    expand(formula, false).ok_or_else(|| {
        let message = format!("this has more than {MAX_ALTERNATIVES} alternatives");
        Diagnostic::error(span, message).help("move some disjunctions into relations of their own")
    })
}

fn expand(formula: &Formula, negated: bool) -> Option<Vec<Vec<Conjunct<'_>>>> {
    match (formula, negated) {
        (Formula::Literal(literal), false) => Some(vec![vec![Conjunct::Holds(literal)]]),
        (Formula::Literal(literal), true) => Some(vec![vec![Conjunct::Fails(literal)]]),
        (Formula::Not(inner), _) => expand(inner, !negated),
        (Formula::And(parts), false) | (Formula::Or(parts), true) => parts
            .iter()
            .try_fold(vec![Vec::new()], |so_far, part| product(so_far, &expand(part, negated)?)),
        (Formula::And(parts) | Formula::Or(parts), _) if parts.is_empty() => {
            Some(vec![vec![Conjunct::False]])
        }
        (Formula::And(parts) | Formula::Or(parts), _) => {
            parts.iter().try_fold(Vec::new(), |mut so_far, part| {
                so_far.extend(expand(part, negated)?);
                (so_far.len() <= MAX_ALTERNATIVES).then_some(so_far)
            })
        }
    }
}

fn product<'a>(
    mut left: Vec<Vec<Conjunct<'a>>>,
    right: &[Vec<Conjunct<'a>>],
) -> Option<Vec<Vec<Conjunct<'a>>>> {
    if let [only] = right {
        left.iter_mut().for_each(|conjunction| conjunction.extend(only));
        return Some(left);
    }
    let pairs = left.iter().flat_map(|l| right.iter().map(move |r| [&l[..], r].concat()));
    (left.len() * right.len() <= MAX_ALTERNATIVES).then(|| pairs.collect())
}

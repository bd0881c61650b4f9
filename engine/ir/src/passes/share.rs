//! Finds relations that have the same definition, so that only one is evaluated.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::{Builtin, Fold, Formula, Literal, Merge, Operator, Program, RelId, Sort, Source, Term};

/// One piece of a definition, without its names and spans.
#[derive(PartialEq, Eq, Hash)]
enum Token {
    Rule(usize),
    Term(Term),
    Atom(RelId),
    Builtin(Builtin, usize),
    Not,
    Or(usize),
    Branch(usize),
    Aggregate(Fold, Sort, usize, [bool; 4]),
    Key(Sort, bool),
    Closure,
    Operator(Operator),
}

#[derive(Default)]
pub(super) struct Sharing(FxHashMap<Vec<Token>, RelId>);

impl Sharing {
    /// Returns an earlier relation with the same definition, or else remembers this one. The
    /// rules must have been simplified, which numbers variables in order of appearance.
    pub(super) fn find_or_add(&mut self, id: RelId, program: &Program) -> Option<RelId> {
        let relation = &program[id];
        let mut tokens = match &relation.source {
            _ if relation.merge != Merge::Set => return None,
            Source::Input | Source::Pairs => return None,
            Source::Rules if relation.rules.is_empty() => return None,
            Source::Rules => Vec::new(),
            Source::Closure(edges) => vec![Token::Closure, Token::Atom(*edges)],
            Source::Operator(operator, inputs) => inputs
                .iter()
                .copied()
                .map(Token::Atom)
                .chain([Token::Operator(*operator)])
                .collect(),
        };
        for rule in &relation.rules {
            tokens.push(Token::Rule(rule.body.len()));
            tokens.extend(rule.head.iter().copied().map(Token::Term));
            for literal in &rule.body {
                literal.visit(&mut |inner| describe(inner, &mut tokens));
                literal.visit_terms(&mut |term| tokens.push(Token::Term(term)));
            }
        }
        match self.0.entry(tokens) {
            Entry::Occupied(earlier) => Some(*earlier.get()),
            Entry::Vacant(vacant) => {
                vacant.insert(id);
                None
            }
        }
    }
}

fn describe(literal: &Literal, tokens: &mut Vec<Token>) {
    match &literal.formula {
        Formula::Atom(id, _) => tokens.push(Token::Atom(*id)),
        Formula::Builtin(builtin, args) => tokens.push(Token::Builtin(*builtin, args.len())),
        Formula::Not(_) => tokens.push(Token::Not),
        Formula::Or(branches) => tokens.push(Token::Or(branches.len())),
        Formula::Aggregate(a) => {
            let parts =
                [a.strict, a.separator.is_some(), a.position.is_some(), a.range_size.is_some()];
            tokens.push(Token::Aggregate(a.fold, a.sort, a.distinct.len(), parts));
            tokens.extend(a.order.iter().map(|key| Token::Key(key.sort, key.descending)));
        }
    }
    tokens.extend(literal.branches().iter().map(|branch| Token::Branch(branch.len())));
}

//! What is known about the values of a variable or column: which tests they pass.

use std::sync::Arc;

use crate::{Builtin, Fold, Formula, Kinds, Literal, Program, RelId, Rule, Source, Term};

#[derive(Clone, Default)]
pub(super) struct Facts {
    /// The values are of these kinds, if that is known.
    kinds: Option<Kinds>,
    /// Unary relations that hold for every value, in ascending order.
    tests: Vec<RelId>,
}

impl Facts {
    /// Adds what `other` knows of the same values.
    pub(super) fn and(&mut self, other: &Facts) {
        match (&mut self.kinds, &other.kinds) {
            (Some(mine), Some(theirs)) if mine.is_subset(theirs) => {}
            (Some(mine), Some(theirs)) if !theirs.is_subset(mine) => {
                Arc::make_mut(mine).intersect_with(theirs);
            }
            (mine, Some(theirs)) => *mine = Some(theirs.clone()),
            (_, None) => {}
        }
        if !other.tests.is_empty() {
            self.tests.extend(&other.tests);
            self.tests.sort_unstable();
            self.tests.dedup();
        }
    }

    /// Keeps what is also true of the values that `other` describes.
    fn or(mut self, other: Facts) -> Facts {
        match (&mut self.kinds, other.kinds) {
            (Some(mine), Some(theirs)) if theirs.is_subset(mine) => {}
            (Some(mine), Some(theirs)) => Arc::make_mut(mine).union_with(&theirs),
            (mine, _) => *mine = None,
        }
        self.tests.retain(|test| other.tests.binary_search(test).is_ok());
        self
    }

    fn is_empty(&self) -> bool {
        self.kinds.is_none() && self.tests.is_empty()
    }

    pub(super) fn is_contradictory(&self) -> bool {
        self.kinds.as_ref().is_some_and(|kinds| kinds.is_clear())
    }

    /// Tells whether the unary relation `test` is sure to hold.
    pub(super) fn imply(&self, test: RelId, program: &Program) -> bool {
        let relation = &program[test];
        let by_kind = |mine: &Kinds| relation.kinds.iter().any(|(_, all)| mine.is_subset(all));
        self.tests.binary_search(&test).is_ok()
            || (relation.is_kind_test && self.kinds.as_ref().is_some_and(by_kind))
    }
}

/// Returns the kinds that a unary relation tests for, if it is made of nothing but such tests.
pub(super) fn tested_kinds(id: RelId, program: &Program) -> Option<Kinds> {
    let relation = &program[id];
    if relation.arity != 1 || !relation.is_plain() || relation.is_kind_test {
        return None;
    }
    let kinds_of = |literal: &Literal, rule: &Rule| match &literal.formula {
        Formula::Atom(test, args)
            if program[*test].is_kind_test && *args == rule.head && args[0].var().is_some() =>
        {
            Some(Facts { kinds: Some(program[*test].kinds.first()?.1.clone()), tests: Vec::new() })
        }
        _ => None,
    };
    let of_rule = |rule: &Rule| {
        rule.body.iter().try_fold(Facts::default(), |mut all, literal| {
            kinds_of(literal, rule).map(|more| all.and(&more)).map(|()| all)
        })
    };

    let each: Vec<_> = relation.rules.iter().map(of_rule).collect::<Option<_>>()?;
    each.into_iter().reduce(Facts::or)?.kinds
}

/// The facts about each column of each relation.
pub(super) struct Columns(Vec<Vec<Facts>>);

impl Columns {
    /// Starts from what the relations promise.
    pub(super) fn new(program: &Program) -> Self {
        let declared = |id: RelId| {
            let relation = &program[id];
            let mut columns = vec![Facts::default(); relation.arity];
            for (column, kinds) in &relation.kinds {
                columns[*column].kinds = Some(kinds.clone());
            }
            // A relation that is inlined, or that loses rows, says nothing lasting about a value.
            if relation.arity == 1
                && relation.binding_sets.is_empty()
                && relation.merge == crate::Merge::Set
            {
                columns[0].tests.push(id);
            }
            columns
        };
        Columns(program.ids().map(declared).collect())
    }

    pub(super) fn get(&self, id: RelId, column: usize) -> &Facts {
        &self.0[id.index()][column]
    }

    /// Adds what follows from a relation's definition.
    pub(super) fn infer(&mut self, id: RelId, program: &Program) {
        let relation = &program[id];
        for column in 0..relation.arity {
            let inferred = match relation.source {
                Source::Closure(edges) => Some(self.get(edges, column).clone()),
                // A join makes values that no rule derived.
                Source::Rules
                    if relation.merge != crate::Merge::Join || column + 1 < relation.arity =>
                {
                    let rules = relation.rules.iter();
                    rules.map(|rule| self.of_term(rule.head[column], &rule.body)).reduce(Facts::or)
                }
                _ => None,
            };
            if let Some(inferred) = inferred {
                self.0[id.index()][column].and(&inferred);
            }
        }
    }

    /// Returns what a conjunction says about a term.
    pub(super) fn of_term(&self, term: Term, body: &[Literal]) -> Facts {
        self.within(term, body, Some(&[]))
    }

    /// Looks through one equation, if given the conjunctions that enclose `body`.
    fn within(&self, term: Term, body: &[Literal], outer: Option<&[&[Literal]]>) -> Facts {
        let mut facts = Facts::default();
        let enclosing = || outer.map(|outer| [outer, &[body]].concat());
        for literal in body {
            match &literal.formula {
                Formula::Atom(id, args) => {
                    let columns = (0..args.len()).filter(|&column| args[column] == term);
                    columns.for_each(|column| facts.and(self.get(*id, column)));
                }
                Formula::Builtin(Builtin::Equal, args) if args.contains(&term) => {
                    let other = args[usize::from(args[0] == term)];
                    enclosing()
                        .iter()
                        .flatten()
                        .for_each(|body| facts.and(&self.within(other, body, None)));
                }
                Formula::Or(branches) => {
                    let (enclosing, mut common) = (enclosing(), None::<Facts>);
                    for branch in branches {
                        let found = self.within(term, branch, enclosing.as_deref());
                        let merged = common.take().into_iter().fold(found, Facts::or);
                        if common.insert(merged).is_empty() {
                            break;
                        }
                    }
                    facts.and(&common.unwrap_or_default());
                }
                Formula::Aggregate(aggregate) if aggregate.strict => {
                    let picks =
                        matches!(aggregate.fold, Fold::Min | Fold::Max | Fold::Rank | Fold::Unique);
                    let inner =
                        if picks && term == aggregate.result { aggregate.value } else { term };
                    facts.and(&self.within(inner, &aggregate.body, enclosing().as_deref()));
                }
                _ => {}
            }
        }
        facts
    }
}

//! Simplifies one rule: solves equations, drops tests that are implied, and drops branches that
//! cannot hold. The last two are what specialises a virtual call to its receiver's type.

use rustc_hash::{FxHashMap, FxHashSet};

use super::facts::{Columns, Facts};
use crate::scope::{outside_branches, saturate, shared_variables};
use crate::{Builtin, Formula, Literal, Program, RelId, Rule, Scoped, Term, Var, VarSet};

/// The number of rules from which one is no longer copied to get rid of a choice of variables.
const MAX_COPIES: usize = 8;

/// The facts that enclosing conjunctions have established.
struct Known<'a> {
    facts: FxHashMap<Var, Facts>,
    outer: Option<&'a Known<'a>>,
}

impl Known<'_> {
    fn get(&self, var: Var) -> Option<&Facts> {
        self.facts.get(&var).or_else(|| self.outer?.get(var))
    }
}

pub(super) struct Simplifier<'a> {
    pub(super) program: &'a Program,
    pub(super) columns: &'a Columns,
    /// The relation whose rules are being simplified, and so are not in the program just now.
    pub(super) owner: RelId,
}

impl Simplifier<'_> {
    /// Returns rules that derive the same rows. A body that is a disjunction, perhaps with tests
    /// on single variables, gives one rule per branch, so that each is planned on its own.
    pub(super) fn rule(&self, mut rule: Rule) -> Vec<Rule> {
        let head = VarSet::of_terms(rule.head.iter().copied());
        let mut body = std::mem::take(&mut rule.body);
        let mut pending = Vec::new();
        let mut rules = Vec::new();
        loop {
            if self.conjunction(
                &mut body,
                &head,
                &Known { facts: FxHashMap::default(), outer: None },
            ) {
                let is_small = rules.len() + pending.len() < MAX_COPIES;
                let choice = || body.iter().position(is_choice_of_variables).filter(|_| is_small);
                match sole_disjunction(&body).or_else(choice) {
                    Some(position) => {
                        let mut disjunction = body.remove(position);
                        let branches =
                            disjunction.branches_mut().iter_mut().rev().map(std::mem::take);
                        pending.extend(branches.map(|branch| [branch, body.clone()].concat()));
                    }
                    None => rules.push(rule.derive(rule.head.clone(), body)),
                }
            }
            let Some(next) = pending.pop() else { return rules };
            body = next;
        }
    }

    /// Drops the tests that every branch of a disjunction, or an aggregate, makes sure of. Such a
    /// test may be all that binds its variable before the disjunction, so each is tried in turn.
    pub(super) fn drop_tests_that_branches_imply(&self, rule: &mut Rule) {
        if rule.body.iter().all(|literal| literal.branches().is_empty()) {
            return;
        }
        for position in (0..rule.body.len()).rev() {
            let Literal { formula: Formula::Atom(test, args), span } = &rule.body[position] else {
                continue;
            };
            let (&[term], test) = (&args[..], *test) else { continue };
            let pin = Literal::builtin(Builtin::Bound, vec![term], *span);
            let original = std::mem::replace(&mut rule.body[position], pin);
            let can_run = || {
                saturate(&Scoped::of_rule(rule), &mut VarSet::default(), self.program).is_empty()
            };
            if !(self.columns.of_term(term, &rule.body).imply(test, self.program) && can_run()) {
                rule.body[position] = original;
            }
        }
        drop_needless_pins(&mut rule.body, &VarSet::of_terms(rule.head.iter().copied()));
    }

    /// Simplifies a conjunction in place, and tells whether it can still hold.
    fn conjunction(&self, body: &mut Vec<Literal>, outside: &VarSet, outer: &Known) -> bool {
        loop {
            flatten(body);
            if !solve_equations(body, outside) || !self.fold_constants(body) {
                return false;
            }
            let Some(known) = self.drop_implied_tests(body, outer) else { return false };
            drop_needless_pins(body, outside);
            if body.iter().all(|literal| literal.branches().is_empty()) {
                return true;
            }
            let mut shared = shared_variables(body, outside).into_iter();
            let mut possible = true;
            body.retain_mut(|literal| {
                let outcome = self.nested(literal, &shared.next().unwrap_or_default(), &known);
                possible &= outcome != Some(false);
                outcome.is_none()
            });
            if !possible || !body.iter().any(is_single_branch) {
                return possible;
            }
        }
    }

    /// Simplifies inside a literal, and returns its truth if that is now settled.
    fn nested(&self, literal: &mut Literal, shared: &VarSet, known: &Known) -> Option<bool> {
        if literal.branches().is_empty() {
            return None;
        }
        let outside = outside_branches(literal, shared);
        match &mut literal.formula {
            Formula::Not(body) => match self.conjunction(body, &outside, known) {
                false => Some(true),
                true => body.is_empty().then_some(false),
            },
            Formula::Or(branches) => {
                for mut branch in std::mem::take(branches) {
                    if self.conjunction(&mut branch, &outside, known) {
                        match &mut branch[..] {
                            [Literal { formula: Formula::Or(inner), .. }] => branches.append(inner),
                            [] => return Some(true),
                            _ => branches.push(branch),
                        }
                    }
                }
                branches.is_empty().then_some(false)
            }
            Formula::Aggregate(aggregate) => {
                // If the body is impossible it is left as it was, since it still binds the tuple.
                let mut body = aggregate.body.clone();
                if self.conjunction(&mut body, &outside, known) {
                    aggregate.body = body;
                    return None;
                }
                aggregate.strict.then_some(false)
            }
            Formula::Atom(..) | Formula::Builtin(..) => None,
        }
    }

    fn fold_constants(&self, body: &mut Vec<Literal>) -> bool {
        let mut seen = FxHashSet::default();
        let mut possible = true;
        body.retain(|literal| {
            let truth = match &literal.formula {
                Formula::Atom(id, args) => {
                    let relation = &self.program[*id];
                    if *id != self.owner && relation.is_plain() && relation.rules.is_empty() {
                        Some(false)
                    } else {
                        (!seen.insert((*id, args.clone()))).then_some(true)
                    }
                }
                Formula::Builtin(Builtin::NotEqual, args) => match (args[0], args[1]) {
                    (Term::Const(left, _), Term::Const(right, _)) => Some(left != right),
                    (left, right) => (left == right).then_some(false),
                },
                Formula::Or(branches) => branches.is_empty().then_some(false),
                _ => None,
            };
            possible &= truth != Some(false);
            truth.is_none()
        });
        possible
    }

    /// Returns what the remaining atoms establish, or nothing if they contradict each other.
    fn drop_implied_tests<'k>(
        &self,
        body: &mut Vec<Literal>,
        outer: &'k Known,
    ) -> Option<Known<'k>> {
        let mut uses: FxHashMap<Var, Vec<(usize, &Facts)>> = FxHashMap::default();
        for (position, literal) in body.iter().enumerate() {
            let Formula::Atom(id, args) = &literal.formula else { continue };
            // Such an atom may be waiting for the very test that it implies to bind its argument.
            if self.program[*id].binding_sets.is_empty() {
                for (column, var) in
                    args.iter().enumerate().filter_map(|(i, a)| Some((i, a.var()?)))
                {
                    uses.entry(var).or_default().push((position, self.columns.get(*id, column)));
                }
            }
        }
        let mut dropped = vec![false; body.len()];
        let combine = |var: Var, dropped: &[bool]| {
            let mut facts = outer.get(var).cloned().unwrap_or_default();
            let uses = uses.get(&var).into_iter().flatten();
            uses.filter(|(position, _)| !dropped[*position]).for_each(|(_, more)| facts.and(more));
            facts
        };
        for (position, literal) in body.iter().enumerate() {
            if let Formula::Atom(id, args) = &literal.formula
                && let [Term::Var(var)] = args[..]
            {
                dropped[position] = true;
                dropped[position] = combine(var, &dropped).imply(*id, self.program);
            }
        }
        let facts: FxHashMap<_, _> =
            uses.keys().map(|&var| (var, combine(var, &dropped))).collect();
        let mut dropped = dropped.into_iter();
        body.retain(|_| dropped.next() == Some(false));
        let possible = !facts.values().any(Facts::is_contradictory);
        possible.then_some(Known { facts, outer: Some(outer) })
    }
}

/// Tells whether a literal only tests one term against one relation, or the opposite.
pub(super) fn is_unary_test(literal: &Literal) -> bool {
    match &literal.formula {
        Formula::Atom(_, args) | Formula::Builtin(_, args) => args.len() == 1,
        Formula::Not(body) => matches!(&body[..], [inner] if is_unary_test(inner)),
        _ => false,
    }
}

/// Returns the position of a disjunction that has only tests of single terms beside it.
fn sole_disjunction(body: &[Literal]) -> Option<usize> {
    let mut others = (0..body.len()).filter(|&i| !is_unary_test(&body[i]));
    others
        .next()
        .filter(|&only| others.next().is_none() && matches!(body[only].formula, Formula::Or(_)))
}

/// Tells whether a literal is like `x = a; x = b`. No index can be used across that, from `x`.
fn is_choice_of_variables(literal: &Literal) -> bool {
    let equates_variables = |branch: &Vec<Literal>| matches!(&branch[..], [Literal { formula: Formula::Builtin(Builtin::Equal, args), .. }] if args.iter().all(|arg| arg.var().is_some()));
    matches!(&literal.formula, Formula::Or(branches) if branches.len() <= 4 && branches.iter().all(equates_variables))
}

fn is_single_branch(literal: &Literal) -> bool {
    matches!(&literal.formula, Formula::Or(branches) if branches.len() == 1)
}

fn flatten(body: &mut Vec<Literal>) {
    fn push(mut literal: Literal, out: &mut Vec<Literal>) {
        if is_single_branch(&literal) {
            std::mem::take(&mut literal.branches_mut()[0])
                .into_iter()
                .for_each(|inner| push(inner, out));
        } else {
            out.push(literal);
        }
    }
    if body.iter().any(is_single_branch) {
        std::mem::take(body).into_iter().for_each(|literal| push(literal, body));
    }
}

/// Replaces equal terms by one of them, keeping equations only for variables seen outside.
/// Tells whether the equations are consistent.
fn solve_equations(body: &mut Vec<Literal>, outside: &VarSet) -> bool {
    let mut solved: FxHashMap<Var, Term> = FxHashMap::default();
    let resolve = |solved: &FxHashMap<Var, Term>, mut term: Term| {
        while let Some(&next) = term.var().and_then(|var| solved.get(&var)) {
            term = next;
        }
        term
    };
    // Constants are the best representatives, then outer variables, then the earliest declared.
    let rank = |term: Term| term.var().map(|var| (!outside.contains(var), var));
    let (mut kept, mut consistent) = (Vec::new(), true);
    body.retain(|literal| {
        let Formula::Builtin(Builtin::Equal, args) = &literal.formula else { return true };
        let mut pair = [resolve(&solved, args[0]), resolve(&solved, args[1])];
        pair.sort_by_key(|&term| rank(term));
        match pair {
            [Term::Const(left, _), Term::Const(right, _)] => consistent &= left == right,
            [best, Term::Var(var)] if best != pair[1] => {
                solved.insert(var, best);
                kept.extend(outside.contains(var).then_some((var, literal.span)));
            }
            _ => {}
        }
        false
    });
    if !solved.is_empty() {
        let mut solution = |var| resolve(&solved, Term::Var(var));
        body.iter_mut().for_each(|literal| literal.substitute(&mut solution));
        body.extend(
            kept.into_iter().map(|(var, span)| Literal::equal(Term::Var(var), solution(var), span)),
        );
    }
    consistent
}

/// Drops each `Bound` whose variable is in scope here anyway.
fn drop_needless_pins(body: &mut Vec<Literal>, outside: &VarSet) {
    let pinned = |literal: &Literal| match &literal.formula {
        Formula::Builtin(Builtin::Bound, args) => Some(args[0]),
        _ => None,
    };
    if body.iter().any(|literal| pinned(literal).is_some()) {
        let flat = body.iter().filter(|l| l.branches().is_empty() && pinned(l).is_none());
        let mut in_scope = VarSet::of_literals(flat).union(outside);
        body.retain(|literal| {
            let Some(term) = pinned(literal) else { return true };
            let needed = !in_scope.covers(term);
            in_scope.extend(term.var());
            needed
        });
    }
}

//! Checks that every variable of every rule ranges over a finite set.

use crate::scope::{outside_branches, saturate};
use crate::{Builtin, Diagnostic, Formula, Literal, Program, Rule, Scoped, Term, Var, VarSet};

/// How many disjunctions may be multiplied out for one rule before giving up.
const FUEL: usize = 2000;

pub(super) fn check_bindings(program: &mut Program) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    for id in program.ids() {
        let mut rules = std::mem::take(&mut program[id].rules);
        let mut merge_rules = std::mem::take(&mut program[id].merge_rules);
        let no_sets = [Vec::new()];
        let sets = &program[id].binding_sets;
        let sets = if sets.is_empty() { &no_sets[..] } else { sets };
        for rule in rules.iter_mut().chain(&mut merge_rules) {
            for set in sets {
                let given = VarSet::of_terms(set.iter().map(|&column| rule.head[column]));
                if let Err(unbound) = make_schedulable(rule, &given, program) {
                    diagnostics.extend(blame(rule, &unbound));
                }
            }
        }
        (program[id].rules, program[id].merge_rules) = (rules, merge_rules);
    }
    diagnostics
}

/// Tells whether a rule derives finitely many rows with none of its head given.
pub fn is_finite(rule: &Rule, program: &Program) -> bool {
    make_schedulable(&mut rule.clone(), &VarSet::default(), program).is_ok()
}

fn blame(rule: &Rule, unbound: &VarSet) -> Vec<Diagnostic> {
    let variables = unbound.iter().map(|var| &rule.variables[var as usize]);
    let named = variables.clone().filter_map(|variable| {
        let message = format!("`{}` is not bound to a value", variable.name.as_ref()?);
        Some(Diagnostic::error(variable.span, message).help(
            "on every path, take it from a predicate, a range or an equation; \
             comparisons and negations only test values",
        ))
    });
    let mut diagnostics: Vec<_> = named.collect();
    if diagnostics.is_empty() {
        let span = variables.map(|variable| variable.span).next().unwrap_or(rule.span);
        diagnostics.push(Diagnostic::error(span, "this is not bound to a value"));
    }
    diagnostics
}

/// Makes sure that the body has an order in which each literal can run, or returns the variables
/// that nothing binds.
pub(crate) fn make_schedulable(
    rule: &mut Rule,
    given: &VarSet,
    program: &Program,
) -> Result<(), VarSet> {
    // Most rules only join finite relations, which needs no search.
    let columns = rule.body.iter().map(|literal| match &literal.formula {
        Formula::Atom(id, args) if program[*id].binding_sets.is_empty() => Some(args),
        _ => None,
    });
    let is_joined = |term: &Term| {
        term.var().is_none() || columns.clone().flatten().any(|args| args.contains(term))
    };
    if columns.clone().all(|args| args.is_some()) && rule.head.iter().all(is_joined) {
        return Ok(());
    }
    let head = VarSet::of_terms(rule.head.iter().copied());
    Repair { program, fuel: FUEL }.conjunction(&mut rule.body, &head, &head, given)
}

struct Repair<'a> {
    program: &'a Program,
    fuel: usize,
}

impl Repair<'_> {
    fn conjunction(
        &mut self,
        body: &mut Vec<Literal>,
        outside: &VarSet,
        wanted: &VarSet,
        given: &VarSet,
    ) -> Result<(), VarSet> {
        loop {
            let is_false = |literal: &&Literal| matches!(&literal.formula, Formula::Or(branches) if branches.is_empty());
            if let Some(never) = body.iter().find(is_false).cloned() {
                // With no solutions at all, any value will do for every variable.
                let any_value = |var| Literal::equal(var, Term::int(0), never.span);
                *body = wanted.terms().into_iter().map(any_value).chain([never.clone()]).collect();
            }
            let scoped = Scoped::of_body(body, outside);
            let mut bound = given.clone();
            let stuck = saturate(&scoped, &mut bound, self.program);
            if stuck.is_empty() {
                let missing = wanted.difference(&bound);
                return if missing.is_empty() { Ok(()) } else { Err(missing) };
            }
            let is_or = |i: usize| matches!(body[i].formula, Formula::Or(_));
            let ready =
                |i: usize| !body[i].branches().is_empty() && scoped[i].required().is_subset(&bound);
            let mut candidates = stuck.iter().copied().filter(|&i| ready(i));
            let chosen = candidates.clone().find(|&i| is_or(i)).or_else(|| candidates.next());
            let Some(chosen) = chosen.filter(|_| self.fuel > 0) else {
                return Err(unbound(stuck.iter().map(|&i| &scoped[i]), &bound, self.program));
            };
            self.fuel -= 1;
            if is_or(chosen) && stuck.len() > 1 {
                distribute(body, chosen, &stuck);
                continue;
            }
            let (shared, produced) = (scoped[chosen].shared.clone(), scoped[chosen].produced());
            let (inner, given) =
                (outside_branches(&body[chosen], &shared), shared.intersection(&bound));
            for branch in body[chosen].branches_mut() {
                self.conjunction(branch, &inner, &produced, &given)?;
            }
        }
    }
}

/// Moves the stuck literals into each branch of one of them.
fn distribute(body: &mut Vec<Literal>, disjunction: usize, stuck: &[usize]) {
    let moved: Vec<_> = stuck.iter().copied().filter(|&i| i != disjunction).collect();
    let copies: Vec<_> = moved.iter().map(|&i| body[i].clone()).collect();
    for branch in body[disjunction].branches_mut() {
        branch.extend(copies.iter().cloned());
    }
    for position in moved.into_iter().rev() {
        body.remove(position);
    }
}

/// Returns the unbound variables of stuck literals, leaving out those that would follow from
/// the first declared one.
fn unbound<'a>(
    stuck: impl Iterator<Item = &'a Scoped<'a>> + Clone,
    bound: &VarSet,
    program: &Program,
) -> VarSet {
    // An argument that is needed but occurs nowhere else can never be bound.
    let hopeless = |scoped: &Scoped| match &scoped.literal.formula {
        Formula::Atom(id, args) if !scoped.can_run(&scoped.shared.union(bound), program) => {
            let needed = program[*id].binding_sets[0].iter().map(|&column| args[column]);
            Some(VarSet::of_terms(needed).difference(&scoped.shared).difference(bound))
        }
        _ => None,
    };
    if let Some(arguments) = stuck.clone().find_map(hopeless) {
        return arguments;
    }
    let variables = |scoped: &Scoped| match scoped.branches.is_empty() {
        true => VarSet::of_literals([scoped.literal]).difference(bound),
        false => scoped.shared.difference(bound),
    };
    let is_declaration =
        |s: &&Scoped| matches!(s.literal.formula, Formula::Builtin(Builtin::Bound, _));
    let all = |scoped: &Scoped| variables(scoped).iter().collect::<Vec<Var>>();
    let declared = stuck.clone().filter(is_declaration).flat_map(all).min();
    declared.map_or_else(|| stuck.flat_map(all).collect(), |first| VarSet::from_iter([first]))
}

//! Replaces recursion under two negations by counting.
//!
//! `not (range(v, x), not holds(v, x))` says that `holds` for all `x` in the range. It becomes
//!
//! ```text
//! size(v, n)    :- n = count x : { range(v, x) }.
//! all(v, n, x)  :- size(v, n), range(v, x), holds(v, x).    // keeps v once it has n rows
//! … (not range(v, _); all(v, _, _)) …
//! ```
//!
//! so that each new fact of `holds` costs one counter update per range that it falls in.

use super::context::{Path, binders, follow, visit_in_context};
use super::share::Sharing;
use crate::check::make_schedulable;
use crate::{Aggregate, Diagnostic, Fold, Formula, Literal, Merge, Program, RelId};
use crate::{Relation, Rule, Scoped, Sort, Stratum, Term, VarSet};

pub(super) fn run(program: &mut Program, strata: Vec<Stratum>) -> Result<(), Diagnostic> {
    let sharing = &mut Sharing::default();
    for mut stratum in strata.into_iter().filter(|stratum| stratum.recursive) {
        // Rewriting adds members, whose rules are rewritten in their turn.
        let mut next = 0;
        while let Some(&owner) = stratum.members.get(next) {
            let mut rules = std::mem::take(&mut program[owner].rules);
            for rule in &mut rules {
                let mut pass = Counting { program, sharing, stratum: &mut stratum, owner, rule };
                while let Some(found) = pass.find() {
                    pass.rewrite(found)?;
                }
            }
            program[owner].rules = rules;
            next += 1;
        }
    }
    Ok(())
}

/// A negation with a recursive atom inside.
struct Negation {
    path: Path,
    shared: VarSet,
    /// A conjunction that binds the shared variables.
    context: Option<Vec<Literal>>,
}

struct Counting<'a> {
    program: &'a mut Program,
    sharing: &'a mut Sharing,
    stratum: &'a mut Stratum,
    owner: RelId,
    rule: &'a mut Rule,
}

impl Counting<'_> {
    fn is_recursive(&self, literal: &Literal) -> bool {
        literal.calls(&|id| self.stratum.contains(id))
    }

    fn is_target(&self, literal: &Literal) -> bool {
        matches!(literal.formula, Formula::Not(_)) && self.is_recursive(literal)
    }

    fn find(&self) -> Option<Negation> {
        if !self.rule.body.iter().any(|literal| literal.any(&|inner| self.is_target(inner))) {
            return None;
        }
        let mut found = None;
        visit_in_context(&Scoped::of_rule(self.rule), &mut |scoped, site| {
            if found.is_none() && self.is_target(scoped.literal) {
                let siblings: Vec<_> =
                    site.siblings().filter(|s| !self.is_target(s.literal)).collect();
                let context = binders(&siblings, &scoped.shared, self.program);
                found = Some(Negation {
                    path: site.path.clone(),
                    shared: scoped.shared.clone(),
                    context,
                });
            }
            found.is_none()
        });
        found
    }

    fn rewrite(&mut self, negation: Negation) -> Result<(), Diagnostic> {
        let (body, position) = follow(&mut self.rule.body, &negation.path);
        let mut literal = body.remove(position);
        let (inner, span) = (std::mem::take(&mut literal.branches_mut()[0]), literal.span);
        let (mut recursive, range): (Vec<_>, Vec<_>) =
            inner.into_iter().partition(|l| self.is_recursive(l));
        let replacement = match recursive.iter().position(|l| matches!(l.formula, Formula::Or(_))) {
            // not (r, (a; b)) is not (r, a), not (r, b).
            Some(disjunction) => {
                let disjunction = recursive.remove(disjunction);
                let negate = |branch: &Vec<Literal>| [&range[..], &recursive, branch].concat();
                let bodies = disjunction.branches().iter().map(negate);
                bodies
                    .map(|body| Literal::not(self.with_own_locals(body, &negation.shared), span))
                    .collect()
            }
            // What is left is all negations, because the recursion is monotonic.
            None => {
                let holds = recursive.iter().map(|literal| literal.branches()[0].clone()).collect();
                vec![self.for_all(&negation, range, Literal::or(holds, span))?]
            }
        };
        let (body, position) = follow(&mut self.rule.body, &negation.path);
        body.splice(position..position, replacement);
        // The replacement may no longer mention every shared variable.
        body.extend(Literal::pins(&negation.shared, span));
        Ok(())
    }

    fn with_own_locals(&mut self, mut body: Vec<Literal>, shared: &VarSet) -> Vec<Literal> {
        let offset = self.rule.variables.len() as u32;
        let locals: Vec<_> = VarSet::of_literals(&body).difference(shared).iter().collect();
        for &local in &locals {
            self.rule.variables.push(self.rule.variables[local as usize].clone());
        }
        let mut rename =
            |var| Term::Var(locals.binary_search(&var).map_or(var, |i| offset + i as u32));
        body.iter_mut().for_each(|literal| literal.substitute(&mut rename));
        body
    }

    fn for_all(
        &mut self,
        negation: &Negation,
        range: Vec<Literal>,
        holds: Literal,
    ) -> Result<Literal, Diagnostic> {
        let (shared, span) = (&negation.shared, holds.span);
        let in_range = VarSet::of_literals(&range);
        let counted = in_range.intersection(&VarSet::of_literals([&holds])).difference(shared);
        if counted.is_empty() {
            return Ok(Literal::or(vec![vec![Literal::not(range, span)], vec![holds]], span));
        }
        let mut range = range;
        range.extend(Literal::pins(&counted, span));
        let size = self.rule.fresh(span);
        let mut count = Aggregate::new(Fold::Count, range.clone(), Term::int(1), Sort::Int, size);
        count.distinct = counted.terms();
        let size_head = [in_range.intersection(shared).terms(), vec![size]].concat();
        let mut size_body = vec![Literal::aggregate(count, span)];
        // A join can be far larger than its parts, so it is counted only where something holds.
        if range.iter().filter(|literal| !is_filter(literal)).count() > 1 {
            let begun = [vec![holds.clone()], range.clone()].concat();
            let begun = self.define("begun", &shared.terms(), begun, negation)?;
            size_body.push(Literal::atom(begun, shared.terms(), span));
        }
        let sizes = self.define("size", &size_head, size_body, negation)?;
        // Instances of one module tend to count the same range.
        let sizes = self.sharing.find_or_add(sizes, self.program).unwrap_or(sizes);

        let head = [shared.terms(), vec![size], counted.terms()].concat();
        let body = [vec![Literal::atom(sizes, size_head, span), holds], range.clone()].concat();
        let all = self.define("all", &head, body, negation)?;
        self.program[all].merge = Merge::Count { keys: shared.len() };

        let mut args = shared.terms();
        args.resize_with(head.len(), || self.rule.fresh(span));
        Ok(Literal::or(
            vec![vec![Literal::not(range, span)], vec![Literal::atom(all, args, span)]],
            span,
        ))
    }

    /// Adds a member with one rule, guarded by the negation's context if it cannot do without.
    fn define(
        &mut self,
        role: &str,
        head: &[Term],
        mut body: Vec<Literal>,
        negation: &Negation,
    ) -> Result<RelId, Diagnostic> {
        let span = body[0].span;
        let mut rule = self.rule.derive(head.to_vec(), body.clone());
        if make_schedulable(&mut rule, &VarSet::default(), self.program).is_err() {
            let unbound = || {
                Diagnostic::error(
                    span,
                    "this recursive quantifier needs values that only later conjuncts give",
                )
                .help("move it into a predicate of its own")
            };
            let context = negation.context.clone().ok_or_else(unbound)?;
            let wanted =
                negation.shared.intersection(&VarSet::of_terms(head.iter().copied())).terms();
            let guard = self.add("context", self.rule.derive(wanted.clone(), context));
            body.push(Literal::atom(guard, wanted, span));
            rule = self.rule.derive(head.to_vec(), body);
        }
        Ok(self.add(role, rule))
    }

    fn add(&mut self, role: &str, rule: Rule) -> RelId {
        let owner = &self.program[self.owner];
        let mut relation =
            Relation::new(format!("{}#{role}", owner.name), rule.head.len(), owner.span);
        relation.rules.push(rule);
        let id = self.program.add(relation);
        self.stratum.members.push(id);
        id
    }
}

fn is_filter(literal: &Literal) -> bool {
    match &literal.formula {
        Formula::Atom(_, args) => args.len() <= 1,
        Formula::Builtin(..) | Formula::Not(_) => true,
        Formula::Or(_) | Formula::Aggregate(_) => false,
    }
}

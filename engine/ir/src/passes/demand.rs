//! Demand (magic sets): computing a relation only for the arguments that its callers ask about.
//!
//! A relation `p` gets a companion `p#demand` with one rule per call, made from the call's
//! context, and each rule of `p` is guarded by it. There is one companion however many calls
//! there are, so `p` never costs more than it did.

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::{binders, visit_in_context};
use crate::graph::components;
use crate::scope::saturate;
use crate::{Builtin, Diagnostic, Fold, Formula, Literal, Program, RelId, Relation, Rule};
use crate::{Scoped, Sort, Span, Stratum, VarSet};

/// Makes finite the recursive relations with binding sets, which cannot be inlined. Tells
/// whether there were any.
pub(super) fn where_needed(program: &mut Program, strata: &[Stratum]) -> Result<bool, Diagnostic> {
    let infinite = |id: &RelId| !program[*id].binding_sets.is_empty();
    let roots = strata.iter().flat_map(|stratum| stratum.members.iter().copied()).filter(infinite);
    let groups = components(roots, |id| program[id].uses().into_iter().filter(infinite).collect());
    let mut targets: Vec<RelId> = Vec::new();
    // A caller with binding sets has no context to offer until it is guarded itself.
    for group in groups {
        if group.recursive || program[group.members[0]].uses().iter().any(|id| targets.contains(id))
        {
            targets.extend(group.members);
        }
    }
    if targets.is_empty() {
        return Ok(false);
    }
    let sets =
        targets.iter().map(|&id| (id, program[id].binding_sets[0].clone())).collect::<Vec<_>>();
    let guards: Vec<_> =
        sets.iter().map(|(id, columns)| add_guard(program, *id, columns)).collect();
    let users = Users::of(program, &crate::strata(program));
    for ((id, columns), guard) in sets.iter().zip(guards) {
        let is_target = |used| targets.contains(&used);
        let rules = demand_rules(program, *id, columns, users.of_relation(*id), &is_target, true);
        program[guard].rules = rules.map_err(|span| {
            let message = format!(
                "`{}` is recursive, so a call must bind its first binding set",
                program[*id].name
            );
            Diagnostic::error(span, message)
        })?;
    }
    targets.iter().for_each(|&id| program[id].binding_sets.clear());
    Ok(true)
}

/// Guards the relations that serve to show results. They tend to be defined for millions of
/// values, of which a query finds a few. A relation counts if it builds a string for each value
/// of its first column, or if it is only ever asked about results.
pub(super) fn where_it_pays(program: &mut Program, strata: &[Stratum]) {
    let mut candidates = Vec::new();
    let mut is_costly = FxHashSet::default();
    for stratum in strata {
        let found = stratum.members.iter().any(|&id| builds_strings(&program[id], &is_costly));
        if stratum.members.len() <= MAX_STRATUM {
            is_costly.extend(stratum.members.iter().filter(|_| found));
            candidates.extend(stratum.members.iter().map(|&id| (id, stratum.recursive)));
        }
    }

    let describes_results = |id: &RelId| {
        program[*id].output && program[*id].uses().iter().any(|&used| program[used].output)
    };
    let mut is_small: FxHashSet<_> = program.ids().filter(describes_results).collect();
    if is_small.is_empty() && is_costly.is_empty() {
        return;
    }
    let mut users = Users::of(program, strata);
    for (id, is_recursive) in candidates.into_iter().rev() {
        let relation = &program[id];
        let has_small_users =
            !is_recursive && users.of_relation(id).iter().all(|user| is_small.contains(user));
        let pays = if relation.arity == 1 {
            has_small_users
        } else {
            has_small_users || is_costly.contains(&id)
        };
        let is_constant = relation.rules.iter().all(|rule| rule.body.is_empty());
        if !pays || relation.output || relation.arity == 0 || !relation.is_plain() || is_constant {
            continue;
        }
        // A context that depends on the relation could close a cycle through a negation.
        let dependents = users.dependents(id);
        let depends = |used| dependents.contains(&used);
        if let Ok(rules) = demand_rules(program, id, &[0], users.of_relation(id), &depends, false) {
            let guard = add_guard(program, id, &[0]);
            program[guard].rules = rules;
            is_small.extend([id, guard]);
            users.record(program, guard);
            users.0.entry(guard).or_default().push(id);
        }
    }
}

/// A larger recursion is an analysis that happens to build a string, not a way to show values.
const MAX_STRATUM: usize = 8;

fn builds_strings(relation: &Relation, costly: &FxHashSet<RelId>) -> bool {
    relation.rules.iter().any(|rule| {
        let builds = |literal: &Literal| match &literal.formula {
            Formula::Builtin(Builtin::Function(function), args) => {
                function.has_result
                    && function.sorts.last() == Some(&Sort::String)
                    && args.last() == rule.head.last()
            }
            Formula::Aggregate(aggregate) => {
                aggregate.fold == Fold::Concat && Some(&aggregate.result) == rule.head.last()
            }
            Formula::Atom(id, args) => costly.contains(id) && args.last() == rule.head.last(),
            _ => false,
        };
        rule.body.iter().any(|literal| literal.any(&builds))
    })
}

/// Such work is too slow to do twice, once for a demand and once for the rule that it comes from.
fn handles_strings(literal: &Literal) -> bool {
    matches!(&literal.formula, Formula::Builtin(Builtin::Function(function), _) if function.sorts.contains(&Sort::String))
}

fn add_guard(program: &mut Program, id: RelId, columns: &[usize]) -> RelId {
    let (name, span) = (format!("{}#demand", program[id].name), program[id].span);
    let guard = program.add(Relation::new(name, columns.len(), span));
    for rule in &mut program[id].rules {
        let args = columns.iter().map(|&column| rule.head[column]).collect();
        rule.body.push(Literal::atom(guard, args, span));
    }
    guard
}

/// Makes one rule per call of `target` that derives the call's arguments in `columns`, or returns
/// a call whose context does not bind them. Literals that use an `avoided` relation are left out
/// of contexts, except, if `insist` is set, the fewest that are needed.
fn demand_rules(
    program: &Program,
    target: RelId,
    columns: &[usize],
    users: &[RelId],
    avoided: &impl Fn(RelId) -> bool,
    insist: bool,
) -> Result<Vec<Rule>, Span> {
    let mut rules = Vec::new();
    for user in users.iter().map(|&user| &program[user]) {
        if user.source != crate::Source::Rules && user.all_rules().next().is_none() {
            return Err(user.span);
        }
        let calls = |literal: &Literal| literal.calls(&|id| id == target);
        for rule in user.all_rules().filter(|rule| rule.body.iter().any(calls)) {
            visit_in_context(&Scoped::of_rule(rule), &mut |scoped, site| {
                if let Formula::Atom(id, args) = &scoped.literal.formula
                    && *id == target
                {
                    let head: Vec<_> = columns.iter().map(|&column| args[column]).collect();
                    let wanted = VarSet::of_terms(head.iter().copied());
                    let (mut reserve, mut chosen): (Vec<_>, Vec<_>) =
                        site.siblings().partition(|sibling| {
                            sibling.literal.calls(avoided)
                                || (!insist && sibling.literal.any(&handles_strings))
                        });
                    if insist {
                        extend_until_bound(&mut chosen, &mut reserve, &wanted, program);
                    }
                    let context = binders(&chosen, &wanted, program);
                    rules.push(
                        context.map(|body| rule.derive(head, body)).ok_or(scoped.literal.span),
                    );
                }
                calls(scoped.literal)
            });
        }
    }
    rules.into_iter().collect()
}

/// Every call of a rule draws on the reserve in the same order, so no two wait for each other.
fn extend_until_bound<'s, 'a>(
    chosen: &mut Vec<&'s Scoped<'a>>,
    reserve: &mut Vec<&'s Scoped<'a>>,
    wanted: &VarSet,
    program: &Program,
) {
    loop {
        let mut bound = VarSet::default();
        saturate(chosen.iter().copied(), &mut bound, program);
        match reserve.iter().position(|scoped| scoped.can_run(&bound, program)) {
            Some(next) if !wanted.is_subset(&bound) => chosen.push(reserve.remove(next)),
            _ => return,
        }
    }
}

/// For each needed relation, those that use it.
struct Users(FxHashMap<RelId, Vec<RelId>>);

impl Users {
    fn of(program: &Program, strata: &[Stratum]) -> Self {
        let mut users = Users(FxHashMap::default());
        strata.iter().flat_map(|s| &s.members).for_each(|&id| users.record(program, id));
        users
    }

    fn record(&mut self, program: &Program, user: RelId) {
        program[user].uses().into_iter().for_each(|id| self.0.entry(id).or_default().push(user));
    }

    fn of_relation(&self, id: RelId) -> &[RelId] {
        self.0.get(&id).map_or(&[], Vec::as_slice)
    }

    /// Returns the relation and all that depend on it.
    fn dependents(&self, id: RelId) -> FxHashSet<RelId> {
        let (mut found, mut stack) = (FxHashSet::from_iter([id]), vec![id]);
        while let Some(next) = stack.pop() {
            stack.extend(self.of_relation(next).iter().filter(|&&user| found.insert(user)));
        }
        found
    }
}

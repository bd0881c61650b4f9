//! The variants of a rule that a fixpoint runs, and when they are planned again.

use std::sync::atomic::AtomicU64;
use std::time::{Duration, Instant};

use quarry_ir::{Builtin, Formula, Literal, Program, RelId, Rule, Scoped, Term, VarSet};
use rustc_hash::FxHashMap;

use super::Relations;
use super::distribute::distribute;
use crate::plan::{Feedback, Plan, plan};
use crate::run::{Job, Stop};
use crate::storage::Sink;
use crate::{Options, PlanProfile, RelationProfile};

/// A plan is made again once a relation that it reads has grown by this factor.
const GROWTH: usize = 4;
/// A run is cut short and planned again once it has done this many times the expected work.
const OVERRUN: f64 = 4.0;
/// The work that any run may do, since planning again is not free either.
const GRACE: u64 = 200_000;
/// The work from which it is worth planning a rule in other shapes.
const COSTLY: f64 = 300_000.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// Does the work of this rule of this member.
    Derive { member: usize, rule: usize },
    /// Finds subsumed rows.
    Subsume,
}

pub(super) struct Variant {
    pub(super) rule: Rule,
    /// The position of the member that the derived rows go to.
    pub(super) target: usize,
    pub(super) purpose: Purpose,
    /// The member whose new rows the first literal reads. Without one, the variant runs once.
    pub(super) delta: Option<usize>,
    /// Whether the variant will never run again.
    pub(super) retired: bool,
    /// Each member that the rule reads, with its size when the plan was made.
    sizes: Vec<(usize, usize)>,
    plan: Option<Plan>,
    /// The plan's expected work for each new row, or in all if there is no delta.
    unit_cost: f64,
    feedback: Feedback,
    /// The rows that steps have handled, under all plans and under the current one.
    pub(super) work: u64,
    plan_work: u64,
    /// The wasted work at which splitting the rule was last considered.
    pub(super) judged_waste: u64,
    pub(super) firings: u64,
    time: Duration,
    /// The plan that has done the most work, among those that have been replaced.
    busiest: Option<(u64, Plan)>,
    /// If there are any, they run instead: the rule with each branch of one of its disjunctions.
    cases: Vec<Variant>,
    /// The work, done and expected, at which such cases were last considered.
    judged_work: f64,
}

/// Returns the whole rule, followed by one variant for each call of a member.
pub(super) fn variants(
    mut rule: Rule,
    target: usize,
    purpose: Purpose,
    members: &FxHashMap<RelId, usize>,
    program: &Program,
) -> Vec<Variant> {
    let mut rules = Vec::new();
    if rule.body.iter().any(|literal| literal.calls(&|id| members.contains_key(&id))) {
        flatten(&mut rule.body);
        let mut variables = rule.variables.clone();
        let bodies = differentiate(&Scoped::of_rule(&rule), members, &mut variables);
        let template = Rule { variables, ..Rule::new(rule.span) };
        for (delta, body) in bodies.into_iter().filter(|(_, body)| can_come_last(body, program)) {
            rules.push((
                Some(delta),
                template.derive(rule.head.clone(), without_needless_pins(body, &rule.head)),
            ));
        }
    }
    let variant = |(delta, rule): (Option<usize>, Rule)| {
        let mut sizes = Vec::new();
        rule.visit(&mut |literal| {
            if let Formula::Atom(id, _) = literal.formula {
                sizes.extend(members.get(&id).map(|&position| (position, 0)));
            }
        });
        Variant::new(rule, target, purpose, delta, sizes)
    };
    [(None, rule)].into_iter().chain(rules).map(variant).collect()
}

/// Tells whether the first atom's row can be derived after those of all the others. That of a
/// constructor cannot, if another atom's row has the value that it makes.
fn can_come_last(body: &[Literal], program: &Program) -> bool {
    let split = |literal: &'_ Literal| match &literal.formula {
        Formula::Atom(id, args)
            if program.relations.get(id.index()).is_some_and(|r| r.is_constructor) =>
        {
            (args.last().copied(), args[..args.len() - 1].to_vec())
        }
        Formula::Atom(_, args) => (None, args.clone()),
        _ => (None, Vec::new()),
    };
    split(&body[0])
        .0
        .is_none_or(|made| !body[1..].iter().any(|other| split(other).1.contains(&made)))
}

fn flatten(body: &mut Vec<Literal>) {
    for mut literal in std::mem::take(body) {
        literal.branches_mut().iter_mut().for_each(flatten);
        match &mut literal.formula {
            Formula::Or(branches) if branches.len() == 1 => body.append(&mut branches[0]),
            _ => body.push(literal),
        }
    }
}

/// Returns, for each positive call of a member, a conjunction that starts with the call and has
/// every solution that uses it.
fn differentiate(
    body: &[Scoped],
    members: &FxHashMap<RelId, usize>,
    variables: &mut Vec<quarry_ir::Variable>,
) -> Vec<(usize, Vec<Literal>)> {
    let mut bodies = Vec::new();
    for (position, scoped) in body.iter().enumerate() {
        let literal = scoped.literal;
        let mut inner: Vec<_> = match &literal.formula {
            Formula::Atom(id, _) => {
                members.get(id).map(|&member| (member, vec![literal.clone()])).into_iter().collect()
            }
            Formula::Not(_) => continue,
            _ => scoped
                .branches
                .iter()
                .flat_map(|branch| differentiate(branch, members, variables))
                .collect(),
        };
        for (_, start) in &mut inner {
            if let Formula::Aggregate(aggregate) = &literal.formula {
                // A copy of the body finds the groups that changed, which are then folded whole.
                let (group, offset) = (scoped.group(aggregate), variables.len() as u32);
                variables.extend_from_within(..);
                let mut rename =
                    |var| Term::Var(if group.contains(var) { var } else { var + offset });
                start.iter_mut().for_each(|literal| literal.substitute(&mut rename));
                start.push(literal.clone());
            }
            start.extend(Literal::pins(&scoped.shared, literal.span));
            let others = body.iter().enumerate().filter(|&(other, _)| other != position);
            start.extend(others.map(|(_, other)| other.literal.clone()));
        }
        bodies.append(&mut inner);
    }
    bodies
}

/// Pins keep a variable's scope when a branch that mentioned it is left out. Few are needed.
pub(super) fn without_needless_pins(mut body: Vec<Literal>, head: &[Term]) -> Vec<Literal> {
    let is_pin = |literal: &Literal| matches!(literal.formula, Formula::Builtin(Builtin::Bound, _));
    let flat = VarSet::of_literals(body.iter().filter(|l| l.branches().is_empty() && !is_pin(l)));
    let in_scope = flat.union(&VarSet::of_terms(head.iter().copied()));
    body.retain(|literal| !is_pin(literal) || !VarSet::of_literals([literal]).is_subset(&in_scope));
    body
}

impl Variant {
    fn new(
        rule: Rule,
        target: usize,
        purpose: Purpose,
        delta: Option<usize>,
        sizes: Vec<(usize, usize)>,
    ) -> Self {
        Self {
            rule,
            target,
            purpose,
            delta,
            retired: false,
            sizes,
            plan: None,
            unit_cost: 0.0,
            feedback: Feedback::default(),
            work: 0,
            plan_work: 0,
            judged_waste: 0,
            firings: 0,
            time: Duration::ZERO,
            busiest: None,
            cases: Vec::new(),
            judged_work: 0.0,
        }
    }

    pub(super) fn is_due(&self, relations: &Relations) -> bool {
        !self.retired && self.delta.is_none_or(|member| relations.growing[member].has_delta())
    }

    fn new_rows(&self, relations: &Relations) -> f64 {
        self.delta.map_or(1, |member| {
            relations.growing[member].len() - relations.growing[member].delta_start
        }) as f64
    }

    /// Guesses the work of the next run, without planning it.
    pub(super) fn expected_cost(&self, relations: &Relations) -> f64 {
        if self.delta.is_some() {
            return self.new_rows(relations) * self.unit_cost.max(4.0);
        }
        let mut rows = 0;
        self.rule.visit(&mut |literal| {
            if let Formula::Atom(id, _) = literal.formula {
                rows += relations.get(id).len();
            }
        });
        rows as f64
    }

    fn replan(&mut self, relations: &Relations, profile: bool) -> bool {
        if let Some(old) = &self.plan {
            old.give_feedback(&mut self.feedback);
        }
        let new = plan(&self.rule, self.delta.is_some(), relations, &self.feedback);
        self.sizes.iter_mut().for_each(|(member, size)| *size = relations.growing[*member].len());
        self.unit_cost =
            new.cost / self.delta.map_or(1, |member| relations.growing[member].len().max(1)) as f64;
        let starts_alike = self.plan.as_ref().is_some_and(|old| old.starts_like(&new));
        let (old, work) = (self.plan.replace(new), std::mem::take(&mut self.plan_work));
        if profile && self.busiest.as_ref().is_none_or(|&(most, _)| work >= most) {
            self.busiest = old.map(|old| (work, old));
        }
        starts_alike
    }

    /// Turns to cases if the rule is costly and they are much cheaper, and tells whether it has.
    fn has_cases(&mut self, relations: &Relations) -> bool {
        let work = self.work as f64 + self.unit_cost * self.new_rows(relations);
        if let Some(plan) = self.plan.as_ref().filter(|_| self.cases.is_empty())
            && work > COSTLY.max(GROWTH as f64 * self.judged_work)
        {
            self.judged_work = work;
            let rules = distribute(&self.rule, self.delta.is_some(), relations, plan.cost / 2.0);
            let case =
                |rule| Self::new(rule, self.target, self.purpose, self.delta, self.sizes.clone());
            self.cases = rules.into_iter().map(case).collect();
        }
        !self.cases.is_empty()
    }

    pub(super) fn run(
        &mut self,
        relations: &Relations,
        sink: &Sink,
        options: &Options,
    ) -> Result<(), Stop> {
        let start = options.profile.then(Instant::now);
        if self.cases.is_empty() {
            self.run_whole(relations, sink, options)?;
        }
        for case in &mut self.cases {
            let firings = case.firings;
            case.run(relations, sink, options)?;
            self.firings += case.firings - firings;
        }
        self.retired = self.delta.is_none();
        self.time += start.map_or(Duration::ZERO, |start| start.elapsed());
        Ok(())
    }

    /// Runs to the end, or until the work has been handed over to cases.
    fn run_whole(
        &mut self,
        relations: &Relations,
        sink: &Sink,
        options: &Options,
    ) -> Result<(), Stop> {
        let has_grown =
            |&(member, size): &(usize, usize)| relations.growing[member].len() > size * GROWTH;
        if self.plan.is_none() || self.sizes.iter().any(has_grown) {
            self.replan(relations, options.profile);
        }
        let (mut unfinished, mut spent) = (None, 0);
        while !self.has_cases(relations)
            && let Some(plan) = &self.plan
        {
            let cost = self.unit_cost * self.new_rows(relations);
            let (work, firings, head) = (AtomicU64::new(0), AtomicU64::new(0), &self.rule.head[..]);
            let mut job =
                Job { relations, budget: &options.budget, head, sink, work, firings, unfinished };
            let flow = job.run(
                plan,
                cost.max(spent as f64),
                ((cost * OVERRUN) as u64).max(GRACE).max(3 * spent),
            );
            let work = job.work.into_inner();
            (self.work, self.plan_work, spent) =
                (self.work + work, self.plan_work + work, spent + work);
            self.firings += job.firings.into_inner();
            unfinished = job.unfinished;
            if !matches!(flow, Err(Stop::Overrun)) {
                return flow;
            }
            if !self.replan(relations, options.profile) {
                unfinished = None;
            }
        }
        Ok(())
    }

    pub(super) fn add_to_profile(self, profiles: &mut [RelationProfile], program: &Program) {
        let Purpose::Derive { member, rule } = self.purpose else { return };
        profiles[member].time += self.time;
        let profile = &mut profiles[member].rules[rule];
        profile.time += self.time;
        profile.firings += if self.target == member { self.firings } else { 0 };
        self.describe(&mut profile.plans, program);
    }

    fn describe(self, plans: &mut Vec<PlanProfile>, program: &Program) {
        let earlier = self.busiest.filter(|&(work, _)| work > self.plan_work);
        let plan = earlier.map(|(_, plan)| plan).or(self.plan).filter(|_| self.cases.is_empty());
        plans.extend(plan.map(|plan| PlanProfile { steps: plan.describe(&self.rule, program) }));
        self.cases.into_iter().for_each(|case| case.describe(plans, program));
    }
}

//! Evaluates one stratum, semi-naively.
//!
//! The first round runs every rule whole. Each later round runs, for every recursive call of a
//! relation that has just grown, a variant of its rule that reads only the new rows there. A
//! round reads the relations as they stood at its start and writes to sinks, whose new rows are
//! merged in at its end, so the rounds are the same on any number of threads.
//!
//! Rows are never removed during a round. A relation that loses rows has a companion that lists
//! them, and every call of it also checks that list.

mod decompose;
mod distribute;
mod merge;
mod variant;

use std::borrow::Cow;
use std::sync::Arc;
use std::time::{Duration, Instant};

use quarry_database::Value;
use quarry_ir::{Diagnostic, Formula, Literal, Merge, Program, RelId, Rule, Source, Stratum};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::merge::Merger;
use self::variant::{Purpose, Variant};
use crate::run::Stop;
use crate::storage::{Sink, Stored};
use crate::{Options, RelationProfile, RuleProfile};

/// The work in a round from which its variants, or its merges, run in parallel.
const PARALLEL_WORK: f64 = 20_000.0;

/// The relations that a stratum's rules read.
pub(crate) struct Relations<'p, 'a> {
    pub(crate) program: &'p Program,
    finished: FxHashMap<RelId, Arc<Stored<'a>>>,
    /// The position of each member in `growing`.
    positions: FxHashMap<RelId, usize>,
    growing: Vec<Stored<'a>>,
}

impl<'a> Relations<'_, 'a> {
    /// Returns a relation's rows, or for a closure its edges.
    pub(crate) fn get(&self, id: RelId) -> &Stored<'a> {
        match self.positions.get(&id) {
            Some(&position) => &self.growing[position],
            None => &self.finished[&id],
        }
    }

    pub(crate) fn is_closure(&self, id: RelId) -> bool {
        self.program
            .relations
            .get(id.index())
            .is_some_and(|r| matches!(r.source, Source::Closure(_)))
    }
}

/// A relation that grows during the fixpoint: one of the stratum's, or a helper of one.
struct Member {
    id: RelId,
    sink: Sink,
    merger: Merger,
    /// The position of the member that lists the rows that this one has lost.
    removed: Option<usize>,
    merge_time: Duration,
}

pub(crate) struct Fixpoint<'p, 'a> {
    options: &'p Options<'p>,
    stratum: &'p Stratum,
    relations: Relations<'p, 'a>,
    /// The stratum's members in order, then the helpers.
    members: Vec<Member>,
    variants: Vec<Variant>,
    rounds: usize,
}

impl<'p, 'a> Fixpoint<'p, 'a> {
    pub(crate) fn new(
        program: &'p Program,
        stratum: &'p Stratum,
        finished: FxHashMap<RelId, Arc<Stored<'a>>>,
        options: &'p Options,
    ) -> Self {
        let relations =
            Relations { program, finished, positions: FxHashMap::default(), growing: Vec::new() };
        let mut fixpoint = Self {
            options,
            stratum,
            relations,
            members: Vec::new(),
            variants: Vec::new(),
            rounds: 0,
        };
        for &id in &stratum.members {
            fixpoint.add_member(Some(id), program[id].arity, Merger::new(&program[id]));
        }
        for (position, &id) in stratum.members.iter().enumerate() {
            if matches!(
                program[id].merge,
                Merge::Min(_) | Merge::Max(_) | Merge::Join | Merge::Subsumption
            ) {
                fixpoint.members[position].removed =
                    Some(fixpoint.add_member(None, program[id].arity, Merger::None));
            }
        }
        for (position, &id) in stratum.members.iter().enumerate() {
            for (number, rule) in program[id].rules.iter().enumerate() {
                let rule = fixpoint.skipping_removed(rule);
                fixpoint.add_rule(
                    rule,
                    position,
                    Purpose::Derive { member: position, rule: number },
                );
            }
            if let (Merge::Subsumption, Some(removed)) =
                (&program[id].merge, fixpoint.members[position].removed)
            {
                for rule in &program[id].merge_rules {
                    fixpoint.add_rule(fixpoint.skipping_removed(rule), removed, Purpose::Subsume);
                }
            }
        }
        fixpoint
    }

    /// Adds a member and returns its position. A helper gets an id that the program does not use.
    fn add_member(&mut self, id: Option<RelId>, arity: usize, merger: Merger) -> usize {
        let position = self.members.len();
        let id = id.unwrap_or(RelId((self.relations.program.relations.len() + position) as u32));
        self.relations.positions.insert(id, position);
        self.relations.growing.push(Stored::growing(arity));
        let sink = if self.stratum.recursive { Sink::new(arity) } else { Sink::collecting(arity) };
        self.members.push(Member { id, sink, merger, removed: None, merge_time: Duration::ZERO });
        position
    }

    fn add_rule(&mut self, rule: Rule, target: usize, purpose: Purpose) {
        self.variants.extend(variant::variants(
            rule,
            target,
            purpose,
            &self.relations.positions,
            self.relations.program,
        ));
    }

    fn skipping_removed(&self, rule: &Rule) -> Rule {
        let mut rule = rule.clone();
        let removed = |id: &RelId| self.members[*self.relations.positions.get(id)?].removed;
        let mut guard = |literal: &mut Literal| {
            if let Formula::Atom(id, args) = &literal.formula
                && let Some(removed) = removed(id)
            {
                let gone = Literal::atom(self.members[removed].id, args.clone(), literal.span);
                let present = vec![literal.clone(), Literal::not(vec![gone], literal.span)];
                *literal = Literal::or(vec![present], literal.span);
            }
        };
        rule.body.iter_mut().for_each(|literal| literal.visit_mut(&mut guard));
        rule
    }

    /// Gives a member rows that no rule derives.
    pub(crate) fn seed(&mut self, id: RelId, cells: &[Value]) {
        self.members[self.relations.positions[&id]].sink.writer().write_many(cells);
    }

    /// Runs to the fixed point. An error comes with the size of the largest member.
    pub(crate) fn solve(&mut self) -> Result<(), (usize, Diagnostic)> {
        loop {
            self.rounds += 1;
            match self.round() {
                Ok(true) => self.decompose_where_it_pays(),
                Ok(false) => return Ok(()),
                Err(stop) => return Err(self.explain(stop)),
            }
        }
    }

    /// Runs one round, and tells whether another is needed.
    fn round(&mut self) -> Result<bool, Stop> {
        self.run_variants(false)?;
        self.merge()?;
        if self.members.iter().any(|member| member.removed.is_some()) {
            self.run_variants(true)?;
            self.remove_rows();
        }
        Ok(self.stratum.recursive
            && self.variants.iter().any(|variant| variant.is_due(&self.relations)))
    }

    fn run_variants(&mut self, subsuming: bool) -> Result<(), Stop> {
        let Self { variants, relations, members, options, .. } = self;
        let is_due = |variant: &&mut Variant| {
            (variant.purpose == Purpose::Subsume) == subsuming && variant.is_due(relations)
        };
        let due: Vec<_> = variants.iter_mut().filter(is_due).collect();
        let run =
            |variant: &mut Variant| variant.run(relations, &members[variant.target].sink, options);
        if due.len() > 1
            && due.iter().map(|variant| variant.expected_cost(relations)).sum::<f64>()
                >= PARALLEL_WORK
        {
            due.into_par_iter().with_max_len(1).try_for_each(run)
        } else {
            due.into_iter().try_for_each(run)
        }
    }

    /// Moves the sinks' new rows into the relations, where they become the deltas.
    fn merge(&mut self) -> Result<(), Stop> {
        let (mut accepted, mut cells) = (Vec::with_capacity(self.members.len()), 0);
        for position in 0..self.members.len() {
            let fresh = self.members[position].sink.fresh_cells();
            cells += fresh;
            accepted.push(if fresh == 0 { Vec::new() } else { self.accept(position)? });
        }
        let profile = self.options.profile;
        let append = |((stored, member), parts): ((&mut Stored, &mut Member), Vec<Vec<Value>>)| {
            if parts.is_empty() {
                return stored.delta_start = stored.len();
            }
            let start = profile.then(Instant::now);
            stored.append(parts);
            member.merge_time += start.map_or(Duration::ZERO, |start| start.elapsed());
        };
        if cells as f64 >= PARALLEL_WORK && self.members.len() > 1 {
            self.relations
                .growing
                .par_iter_mut()
                .zip(&mut self.members)
                .zip(accepted)
                .for_each(append);
        } else {
            self.relations.growing.iter_mut().zip(&mut self.members).zip(accepted).for_each(append);
        }
        Ok(())
    }

    /// Lists the rows that have just been displaced, and clears them out once they are half.
    fn remove_rows(&mut self) {
        for position in 0..self.stratum.members.len() {
            let Some(removed) = self.members[position].removed else { continue };
            let Ok([stored, gone]) = self.relations.growing.get_disjoint_mut([position, removed])
            else {
                continue;
            };
            gone.append(self.members[removed].sink.take_fresh());
            if gone.len() * 2 > stored.len() {
                stored.subtract(gone);
                *gone = Stored::growing(gone.arity);
            }
        }
    }

    fn explain(&mut self, stop: Stop) -> (usize, Diagnostic) {
        let members = self.members.iter_mut().take(self.stratum.members.len());
        let sizes = members.map(|member| (member.sink.len(), std::cmp::Reverse(member.id)));
        let (rows, id) =
            sizes.max().map_or((0, self.stratum.members[0]), |(rows, id)| (rows, id.0));
        let relation = &self.relations.program[id];
        match stop {
            Stop::Error(diagnostic) => (usize::MAX, *diagnostic),
            Stop::Limit(limit) => {
                let (name, rounds) = (&relation.name, self.rounds);
                let growth =
                    if rounds > 1 { format!(" in {rounds} rounds") } else { String::new() };
                let message =
                    format!("evaluation passed {limit} while `{name}` grew to {rows} rows{growth}");
                let help = "bound the values that it builds, or raise the limit if it is meant to be this large";
                (rows, Diagnostic::error(relation.span, message).help(help))
            }
            Stop::Enough | Stop::Overrun => {
                unreachable!("tests and variants handle these themselves")
            }
        }
    }

    /// Returns the stratum's relations in order, with their profiles if those were asked for.
    pub(crate) fn finish(mut self) -> (Vec<Stored<'a>>, Vec<RelationProfile>) {
        let program = self.relations.program;
        for (position, member) in self.members.iter().enumerate() {
            if let Some(removed) =
                member.removed.filter(|&removed| self.relations.growing[removed].len() > 0)
            {
                let gone = std::mem::replace(
                    &mut self.relations.growing[removed],
                    Stored::finished(0, Cow::default()),
                );
                self.relations.growing[position].subtract(&gone);
            }
        }
        let mut profiles = Vec::new();
        if self.options.profile {
            for (position, &relation) in self.stratum.members.iter().enumerate() {
                let rules = program[relation]
                    .rules
                    .iter()
                    .map(|rule| RuleProfile { span: rule.span, ..RuleProfile::default() });
                let (rows, time) =
                    (self.relations.growing[position].len(), self.members[position].merge_time);
                profiles.push(RelationProfile {
                    relation,
                    rows,
                    time,
                    rounds: self.rounds,
                    rules: rules.collect(),
                });
            }
            self.variants
                .into_iter()
                .for_each(|variant| variant.add_to_profile(&mut profiles, program));
        }
        self.relations.growing.truncate(self.stratum.members.len());
        (self.relations.growing, profiles)
    }
}

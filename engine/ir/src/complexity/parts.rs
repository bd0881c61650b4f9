//! Decomposes a rule in full.
//!
//! The hypotheses are the positive atoms. Every other literal goes into the first part in which it
//! can run without adding rows, and otherwise into the last.

use super::RulePart;
use super::bound::{FiringBound, Probes, determine};
use super::domains::Domains;
use crate::check::is_finite;
use crate::decompose::split_off;
use crate::{Formula, Literal, Program, RelId, Relation, Rule, Scoped, VarSet, choose_pair};

/// Beyond this many rules, a disjunction is left as it is.
const MAX_ALTERNATIVES: usize = 16;

pub(super) struct Splitter<'a, 'g> {
    pub(super) program: Program,
    domains: Domains<'a, 'g>,
    probes: Probes,
    intermediates: usize,
}

fn is_atom(literal: &Literal) -> bool {
    matches!(literal.formula, Formula::Atom(..))
}

impl<'a, 'g> Splitter<'a, 'g> {
    pub(super) fn new(program: Program, domains: Domains<'a, 'g>) -> Self {
        Self { program, domains, probes: Probes::default(), intermediates: 0 }
    }

    /// Adds rules to the program that together do what `rule` does for `relation`.
    pub(super) fn add(&mut self, relation: RelId, rule: &Rule) -> Vec<RulePart> {
        let mut parts = Vec::new();
        for mut rest in self.alternatives(rule) {
            while let Some(positions) = self.next_part(&rest) {
                let part;
                let id = RelId(self.program.relations.len() as u32);
                (part, rest) = split_off(&rest, &positions, id);
                let name = self.fresh_name();
                self.program.add(Relation::new(name, part.head.len(), rule.span));
                self.domains.add_intermediate(id, &part);
                parts.push(self.add_part(id, part));
            }
            parts.push(self.add_part(relation, rest));
        }
        parts
    }

    fn fresh_name(&mut self) -> String {
        loop {
            self.intermediates += 1;
            let name = format!("int{}", self.intermediates);
            if self.program.relations.iter().all(|relation| relation.name != name) {
                return name;
            }
        }
    }

    fn add_part(&mut self, relation: RelId, rule: Rule) -> RulePart {
        let bound = FiringBound::of(&rule, &mut self.program, &mut self.probes);
        let name = format!("{}#replay", self.program[relation].name);
        let copy = Relation::new(name, rule.head.len(), rule.span);
        let replay = self.program.add(Relation { rules: vec![rule.clone()], output: true, ..copy });
        self.program[relation].rules.push(rule);
        RulePart { relation, rule: self.program[relation].rules.len() - 1, bound, replay }
    }

    /// Multiplies out the disjunctions that have hypotheses in them.
    fn alternatives(&self, rule: &Rule) -> Vec<Rule> {
        let (mut pending, mut done) = (vec![rule.body.clone()], Vec::new());
        while let Some(mut body) = pending.pop() {
            let room = MAX_ALTERNATIVES.saturating_sub(pending.len() + done.len());
            let fits = |literal: &Literal| {
                let is_or = matches!(literal.formula, Formula::Or(_));
                is_or && literal.any(&is_atom) && literal.branches().len() <= room.max(1)
            };
            let Some(position) = body.iter().position(fits) else {
                done.push(rule.derive(rule.head.clone(), body));
                continue;
            };
            let disjunction = body.remove(position);
            let (before, after) = body.split_at(position);
            pending
                .extend(disjunction.branches().iter().rev().map(|b| [before, b, after].concat()));
        }
        if done.iter().all(|rule| is_finite(rule, &self.program)) {
            done
        } else {
            vec![rule.clone()]
        }
    }

    /// Returns the positions of the literals to split off next, unless two hypotheses are left.
    fn next_part(&self, rule: &Rule) -> Option<Vec<usize>> {
        if rule.body.iter().filter(|literal| is_atom(literal)).count() <= 2 {
            return None;
        }
        let scoped = Scoped::of_rule(rule);
        let own: Vec<_> = rule.body.iter().map(|literal| VarSet::of_literals([literal])).collect();
        let mut reach = own.clone();
        for (known, _) in reach.iter_mut().zip(&rule.body).filter(|(_, literal)| is_atom(literal)) {
            determine(&scoped, known, &self.program);
        }
        // The paper's steps alone can pick two hypotheses with nothing in common.
        let leads = |from: usize, to: usize| own[to].iter().any(|var| reach[from].contains(var));
        let (first, second) = choose_pair(rule, &self.domains, |a, b| leads(a, b) || leads(b, a))
            .or_else(|| choose_pair(rule, &self.domains, |_, _| true))?;
        let others = determine(&scoped, &mut own[first].union(&own[second]), &self.program);
        Some([vec![first, second], others].concat())
    }
}

//! Decomposes a recursive rule while it runs, once that is seen to pay.
//!
//! In `p(t, h) :- p(b, o), load(t, b, f), q(o, f, h)`, a new row of `q` gives one column of each
//! of the other atoms, so whichever is joined first gives many rows that the other rejects.
//! Storing their join turns that into one look-up. It costs memory, so a rule is split only when
//! it has wasted more work than the stored join is expected to take.

use quarry_ir::{Formula, RelId, Rule, Sizes, VarSet, choose_pair, split};

use super::merge::Merger;
use super::variant::{Purpose, Variant};
use super::{Fixpoint, Relations};

/// The wasted work below which a rule is left alone.
const MIN_WASTE: u64 = 100_000;
/// The work that one row of a stored join costs.
const ROW_COST: f64 = 4.0;

impl Sizes for Relations<'_, '_> {
    fn is_given(&self, relation: RelId) -> bool {
        !self.get(relation).growing
    }

    fn rows(&self, relation: RelId) -> Option<f64> {
        Some(self.get(relation).len() as f64)
    }

    fn domain(&self, relation: RelId, column: usize) -> Option<f64> {
        Some(self.get(relation).spread(&[column]).keys)
    }
}

/// Tells whether the delta, which is the first literal, is joined to two atoms by different
/// variables while they are joined to each other by a third.
fn closes_triangle(rule: &Rule, first: usize, second: usize) -> bool {
    let [delta, a, b] =
        [0, first, second].map(|position| VarSet::of_literals([&rule.body[position]]));
    let joins = |x: &VarSet, y: &VarSet, other: &VarSet| !x.intersection(y).is_subset(other);
    first != 0 && joins(&delta, &a, &b) && joins(&delta, &b, &a) && joins(&a, &b, &delta)
}

/// Measures the join of two atoms on a sample. The choice is for good, so a guess will not do.
fn join_size(rule: &Rule, (first, second): (usize, usize), relations: &Relations) -> f64 {
    let atom = |position: usize| match &rule.body[position].formula {
        Formula::Atom(id, args) => Some((relations.get(*id), args)),
        _ => None,
    };
    let (Some(one), Some(other)) = (atom(first), atom(second)) else { return f64::INFINITY };
    let ((large, large_args), (small, small_args)) =
        if one.0.len() >= other.0.len() { (one, other) } else { (other, one) };
    let shared = |(column, term)| Some((large_args.iter().position(|arg| arg == term)?, column));
    let (columns, key): (Vec<_>, Vec<_>) = small_args.iter().enumerate().filter_map(shared).unzip();
    large.matches(&columns, small.index(&key))
}

impl Fixpoint<'_, '_> {
    pub(super) fn decompose_where_it_pays(&mut self) {
        for position in 0..self.variants.len() {
            let variant = &mut self.variants[position];
            let waste =
                variant.work.saturating_sub(variant.firings * variant.rule.body.len() as u64);
            if variant.retired || waste < MIN_WASTE.max(2 * variant.judged_waste) {
                continue;
            }
            variant.judged_waste = waste;
            self.try_to_split(position, waste);
        }
    }

    fn try_to_split(&mut self, position: usize, waste: u64) {
        let Variant { rule, target, purpose: purpose @ Purpose::Derive { .. }, .. } =
            &self.variants[position]
        else {
            return;
        };
        let is_stored = |i: usize| matches!(rule.body[i].formula, Formula::Atom(id, _) if !self.relations.is_closure(id));
        let allowed = |a, b| is_stored(a) && is_stored(b) && closes_triangle(rule, a, b);
        let Some((a, b)) = choose_pair(rule, &self.relations, allowed) else { return };
        let id = RelId((self.relations.program.relations.len() + self.members.len()) as u32);
        // Storing any side of the triangle opens it, and the sides can differ greatly in size.
        let sides =
            [(a, b), (0, a), (0, b)].map(|side| (join_size(rule, side, &self.relations), side));
        let smallest = sides.into_iter().min_by(|one, other| one.0.total_cmp(&other.0));
        let Some((_, pair)) = smallest.filter(|&(rows, _)| rows * ROW_COST <= waste as f64) else {
            return;
        };
        let (join, rest) = split(rule, pair, id);
        // Without disjunctions, all the variants of a rule are the same conjunction.
        let is_whole =
            self.variants.iter().filter(|v| v.purpose == *purpose && v.target == *target).all(
                |variant| {
                    variant.rule.body.iter().all(|literal| {
                        literal.branches().is_empty() || matches!(literal.formula, Formula::Not(_))
                    })
                },
            );
        let (target, purpose) = (*target, *purpose);
        if !is_whole {
            return;
        }
        for variant in
            self.variants.iter_mut().filter(|v| v.purpose == purpose && v.target == target)
        {
            variant.retired = true;
        }
        let member = self.add_member(Some(id), join.head.len(), Merger::None);
        self.add_rule(join, member, purpose);
        self.add_rule(rest, target, purpose);
    }
}

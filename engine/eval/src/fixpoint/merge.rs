//! Decides which of a round's new rows a relation keeps, and which old ones they displace.

use std::borrow::Cow;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use quarry_database::Value;
use quarry_ir::{Diagnostic, Merge, Relation, Source};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Fixpoint;
use super::variant::{Purpose, variants};
use crate::run::Stop;
use crate::storage::{Sink, Stored};

type Key = Box<[Value]>;

/// What a merge remembers between rounds.
pub(super) enum Merger {
    /// Every row is kept.
    None,
    /// The current value of each key of a lattice.
    Values(FxHashMap<Key, Value>),
    /// For each choice domain, the keys that are taken.
    Taken(Vec<FxHashSet<Key>>),
    /// The rows seen so far for each key that is not complete.
    Counts(FxHashMap<Key, Value>),
}

impl Merger {
    pub(super) fn new(relation: &Relation) -> Self {
        match &relation.merge {
            Merge::Set | Merge::Subsumption => Merger::None,
            Merge::Min(_) | Merge::Max(_) | Merge::Join => Merger::Values(FxHashMap::default()),
            Merge::Choice(domains) => Merger::Taken(vec![FxHashSet::default(); domains.len()]),
            Merge::Count { .. } => Merger::Counts(FxHashMap::default()),
        }
    }
}

impl Fixpoint<'_, '_> {
    /// Takes a member's new rows from its sink, and returns those to add to the relation.
    pub(super) fn accept(&mut self, position: usize) -> Result<Vec<Vec<Value>>, Stop> {
        let parts = self.members[position].sink.take_fresh();
        let mut merger = match &mut self.members[position].merger {
            Merger::None => return Ok(parts),
            merger => std::mem::replace(merger, Merger::None),
        };
        let relation = &self.relations.program[self.members[position].id];
        let mut rows: Vec<_> =
            parts.iter().flat_map(|part| part.chunks_exact(relation.arity)).collect();
        let accepted = match (&mut merger, &relation.merge) {
            (Merger::Counts(counts), &Merge::Count { keys }) => {
                rows.retain(|row| completes(counts, &row[..keys], row[keys]));
                rows.concat()
            }
            (Merger::Taken(taken), Merge::Choice(domains)) => {
                rows.sort_unstable();
                rows.retain(|row| choose(taken, domains, row));
                rows.concat()
            }
            (Merger::Values(values), _) => self.improve(position, values, rows)?,
            _ => rows.concat(),
        };
        self.members[position].merger = merger;
        Ok(if accepted.is_empty() { Vec::new() } else { vec![accepted] })
    }

    /// Joins new values into a lattice's keys, and returns the rows of the keys that changed.
    fn improve(
        &mut self,
        position: usize,
        values: &mut FxHashMap<Key, Value>,
        mut rows: Vec<&[Value]>,
    ) -> Result<Vec<Value>, Stop> {
        let program = self.relations.program;
        let relation = &program[self.members[position].id];
        let last = relation.arity - 1;
        rows.sort_unstable();
        let groups: Vec<_> = rows.chunk_by(|a, b| a[..last] == b[..last]).collect();
        let candidates = |group: &&[&[Value]]| -> Vec<Value> {
            group
                .iter()
                .map(|row| row[last])
                .chain(values.get(&group[0][..last]).copied())
                .collect()
        };
        let mut candidates: Vec<_> = groups.iter().map(candidates).collect();
        for list in &mut candidates {
            match relation.merge {
                Merge::Min(sort) => {
                    list.sort_unstable_by(|&a, &b| sort.compare(a, b, &program.pool))
                }
                Merge::Max(sort) => {
                    list.sort_unstable_by(|&a, &b| sort.compare(b, a, &program.pool))
                }
                _ => {}
            }
        }
        while relation.merge == Merge::Join && self.join_pairs(relation, &mut candidates)? {}

        let (mut added, mut displaced) = (Vec::new(), Vec::new());
        for (group, list) in groups.iter().zip(candidates) {
            let (key, value) = (&group[0][..last], list[0]);
            let old = values.insert(key.into(), value);
            if old != Some(value) {
                added.extend(key.iter().chain([&value]));
                displaced.extend(old.iter().flat_map(|old| key.iter().chain([old])));
            }
        }
        if let Some(removed) = self.members[position].removed {
            self.members[removed].sink.writer().write(&displaced);
        }
        Ok(added)
    }

    /// Halves each list by joining its values in pairs, and tells whether there were any pairs.
    fn join_pairs(&mut self, relation: &Relation, lists: &mut [Vec<Value>]) -> Result<bool, Stop> {
        let pairs = lists.iter().flat_map(|list| list.chunks_exact(2));
        let cells: Vec<_> =
            (0..).zip(pairs).flat_map(|(number, pair)| [number, pair[0], pair[1]]).collect();
        let (program, count) = (self.relations.program, cells.len() / 3);
        if count == 0 {
            return Ok(false);
        }
        let stored = Arc::new(Stored::finished(3, Cow::Owned(cells)));
        for id in relation.uses().into_iter().filter(|&id| program[id].source == Source::Pairs) {
            self.relations.finished.insert(id, stored.clone());
        }
        let mut sink = Sink::new(2);
        for rule in &relation.merge_rules {
            let mut whole =
                variants(rule.clone(), 0, Purpose::Subsume, &FxHashMap::default(), program)
                    .swap_remove(0);
            whole.run(&self.relations, &sink, self.options)?;
        }
        let joined = sink.take_fresh().concat();
        let mut joined = joined.as_chunks::<2>().0.to_vec();
        joined.sort_unstable();
        if !joined.iter().map(|&[number, _]| number).eq(0..count as Value) {
            let message = format!(
                "the join of `{}` does not give exactly one result for every two values",
                relation.name
            );
            return Err(Stop::Error(Box::new(Diagnostic::error(relation.span, message))));
        }
        let mut joined = joined.into_iter().map(|[_, value]| value);
        for list in lists {
            let odd = list.chunks_exact(2).remainder().first().copied();
            *list = joined.by_ref().take(list.len() / 2).chain(odd).collect();
        }
        Ok(true)
    }
}

/// Counts one more row for a key, and tells whether that was the last of `wanted`.
fn completes(counts: &mut FxHashMap<Key, Value>, key: &[Value], wanted: Value) -> bool {
    if wanted == 1 {
        return true;
    }
    match counts.entry(key.into()) {
        Entry::Occupied(seen) if *seen.get() + 1 == wanted => {
            seen.remove();
            return true;
        }
        entry => *entry.or_insert(0) += 1,
    }
    false
}

/// Takes a row's key in every domain, unless one of them is taken already.
fn choose(taken: &mut [FxHashSet<Key>], domains: &[Vec<usize>], row: &[Value]) -> bool {
    let keys: Vec<Key> =
        domains.iter().map(|domain| domain.iter().map(|&column| row[column]).collect()).collect();
    let is_free = taken.iter().zip(&keys).all(|(taken, key)| !taken.contains(key));
    is_free && taken.iter_mut().zip(keys).all(|(taken, key)| taken.insert(key))
}

//! Shortest paths through a path problem's `edges`.
//!
//! Node values depend on thread timing, and several nodes may look alike. So of all the shortest
//! paths, the one whose steps sort first by location and label is chosen.

use quarry_database::Value;
use rustc_hash::FxHashMap;

use crate::query::{Cell, Table};

#[derive(Default)]
pub(super) struct Graph<'a> {
    successors: FxHashMap<Value, Vec<(Value, &'a Cell)>>,
    predecessors: FxHashMap<Value, Vec<Value>>,
}

/// The number of steps from each node that reaches a sink.
pub(super) type Distances = FxHashMap<Value, u32>;

impl<'a> Graph<'a> {
    pub(super) fn new(edges: Option<&'a Table>) -> Self {
        let mut graph = Self::default();
        for row in edges.iter().flat_map(|edges| edges.rows()) {
            graph.successors.entry(row.value(0)).or_default().push((row.value(1), row.cell(1)));
            graph.predecessors.entry(row.value(1)).or_default().push(row.value(0));
        }
        graph
    }

    pub(super) fn distances_to(&self, sink: Value) -> Distances {
        let mut distances = Distances::from_iter([(sink, 0)]);
        let mut queue = std::collections::VecDeque::from([(sink, 0)]);
        while let Some((node, distance)) = queue.pop_front() {
            for &earlier in self.predecessors.get(&node).into_iter().flatten() {
                distances.entry(earlier).or_insert_with(|| {
                    queue.push_back((earlier, distance + 1));
                    distance + 1
                });
            }
        }
        distances
    }

    /// Returns the steps after `source`, if it reaches the sink.
    pub(super) fn steps(&self, source: Value, distances: &Distances) -> Option<Vec<&'a Cell>> {
        let (mut frontier, mut steps) = (vec![source], Vec::new());
        for remaining in (0..*distances.get(&source)?).rev() {
            let next = frontier.iter().filter_map(|node| self.successors.get(node)).flatten();
            let next = next.filter(|(node, _)| distances.get(node) == Some(&remaining));
            let least = next.clone().map(|&(_, cell)| cell).min()?;
            frontier = next.filter(|(_, cell)| *cell == least).map(|&(node, _)| node).collect();
            frontier.sort_unstable();
            frontier.dedup();
            steps.push(least);
        }
        Some(steps)
    }
}

//! Graph and set algorithms over finished relations.

mod dominators;

use petgraph::unionfind::UnionFind;
use quarry_database::Value;
use quarry_ir::Operator;
use rustc_hash::FxHashMap;

/// Returns the rows of an operator, given the rows of its inputs.
pub(crate) fn apply(operator: Operator, inputs: &[&[Value]]) -> Vec<Value> {
    let pairs = |input: usize| inputs[input].as_chunks::<2>().0;
    match operator {
        Operator::Components => components(pairs(0)),
        Operator::Dominators => dominators(inputs[0], pairs(1)),
        Operator::Sets => sets(pairs(0)),
    }
}

/// Gives values the numbers 0, 1, 2 and so on.
#[derive(Default)]
struct Numbering {
    numbers: FxHashMap<Value, u32>,
    values: Vec<Value>,
}

impl Numbering {
    fn number(&mut self, value: Value) -> u32 {
        *self.numbers.entry(value).or_insert_with(|| {
            self.values.push(value);
            self.values.len() as u32 - 1
        })
    }

    fn edges(&mut self, edges: &[[Value; 2]]) -> Vec<(u32, u32)> {
        edges.iter().map(|&[from, to]| (self.number(from), self.number(to))).collect()
    }
}

fn components(edges: &[[Value; 2]]) -> Vec<Value> {
    let mut nodes = Numbering::default();
    let edges = nodes.edges(edges);
    let mut classes = UnionFind::new(nodes.values.len());
    for (from, to) in edges {
        classes.union(from, to);
    }
    let labelled = nodes.values.iter().zip(classes.into_labeling());
    labelled.flat_map(|(&node, class)| [node, nodes.values[class as usize]]).collect()
}

/// A node that several entries reach has no dominator, as if one root led to them all.
fn dominators(entries: &[Value], edges: &[[Value; 2]]) -> Vec<Value> {
    let mut nodes = Numbering::default();
    let mut edges = nodes.edges(edges);
    let entries: Vec<_> = entries.iter().map(|&entry| nodes.number(entry)).collect();
    let root = nodes.values.len() as u32;
    edges.extend(entries.into_iter().map(|entry| (root, entry)));
    let pairs = dominators::tree(root, &edges).into_iter().filter(|&(parent, _)| parent != root);
    pairs.flat_map(|(parent, child)| [parent, child].map(|n| nodes.values[n as usize])).collect()
}

/// A set is named by the first of the keys that have it.
fn sets(members: &[[Value; 2]]) -> Vec<Value> {
    let mut members = members.to_vec();
    members.sort_unstable();
    members.dedup();
    let mut names = FxHashMap::default();
    let name = |group: &[[Value; 2]]| {
        let values: Vec<_> = group.iter().map(|&[_, value]| value).collect();
        [group[0][0], *names.entry(values).or_insert(group[0][0])]
    };
    members.chunk_by(|a, b| a[0] == b[0]).flat_map(name).collect()
}

//! Immediate dominators, by semidominators and nearest common ancestors (the "Semi-NCA" method).
//!
//! Nodes are renumbered in depth-first order, so that all state is in flat arrays. `petgraph` has
//! the iterative method, which hashes every node and is quadratic on deeply nested loops.

const UNREACHED: u32 = u32::MAX;

/// The targets of each node's edges, side by side.
struct Adjacency {
    starts: Vec<u32>,
    targets: Vec<u32>,
}

impl Adjacency {
    fn new(nodes: usize, edges: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; nodes + 2];
        edges.clone().for_each(|(from, _)| starts[from as usize + 2] += 1);
        (1..starts.len()).for_each(|i| starts[i] += starts[i - 1]);
        let mut targets = vec![0; starts[nodes + 1] as usize];
        for (from, to) in edges {
            targets[starts[from as usize + 1] as usize] = to;
            starts[from as usize + 1] += 1;
        }
        Self { starts, targets }
    }

    fn of(&self, node: u32) -> &[u32] {
        &self.targets[self.starts[node as usize] as usize..self.starts[node as usize + 1] as usize]
    }
}

/// Returns `(immediate dominator, node)` for every other node that `root`, the last one, reaches.
pub(super) fn tree(root: u32, edges: &[(u32, u32)]) -> Vec<(u32, u32)> {
    let count = root as usize + 1;
    let successors = Adjacency::new(count, edges.iter().copied());
    let (mut number, mut nodes, mut parents) = (vec![UNREACHED; count], Vec::new(), Vec::new());
    let mut pending = vec![(root, 0)];
    while let Some((node, parent)) = pending.pop() {
        if number[node as usize] == UNREACHED {
            let own = nodes.len() as u32;
            number[node as usize] = own;
            nodes.push(node);
            parents.push(parent);
            pending.extend(successors.of(node).iter().map(|&next| (next, own)));
        }
    }
    let backwards = edges.iter().map(|&(from, to)| (number[to as usize], number[from as usize]));
    let predecessors = Adjacency::new(count, backwards.filter(|&(_, from)| from != UNREACHED));
    let semidominators = semidominators(&parents, &predecessors);

    let mut dominators = parents;
    for node in 1..nodes.len() {
        while dominators[node] > semidominators[node] {
            dominators[node] = dominators[dominators[node] as usize];
        }
    }
    (1..nodes.len()).map(|node| (nodes[dominators[node] as usize], nodes[node])).collect()
}

fn semidominators(parents: &[u32], predecessors: &Adjacency) -> Vec<u32> {
    let mut found = parents.to_vec();
    // For a finished node, the least semidominator on the tree path from it up to its shortcut.
    let (mut least, mut shortcuts, mut path) = (parents.to_vec(), parents.to_vec(), Vec::new());
    for node in (1..parents.len() as u32).rev() {
        for &from in predecessors.of(node) {
            let mut top = from as usize;
            while top as u32 > node && shortcuts[top] > node {
                path.push(top);
                top = shortcuts[top] as usize;
            }
            while let Some(below) = path.pop() {
                (least[below], shortcuts[below]) = (least[below].min(least[top]), shortcuts[top]);
                top = below;
            }
            let candidate = if from > node { least[from as usize] } else { from };
            found[node as usize] = found[node as usize].min(candidate);
        }
        least[node as usize] = found[node as usize];
    }
    found
}

#[cfg(test)]
mod tests {
    use petgraph::algo::dominators::simple_fast;
    use petgraph::graph::{DiGraph, NodeIndex};

    #[test]
    fn agrees_with_the_iterative_method() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..2000 {
            let root = random.u32(1..24);
            let mut edges = vec![(root, 0)];
            let more = random.u32(..3 * root);
            edges.extend((0..more).map(|_| (random.u32(..=root), random.u32(..root))));
            let graph = DiGraph::<(), ()>::from_edges(&edges);
            let iterative = simple_fast(&graph, NodeIndex::new(root as usize));
            let dominator = |node: u32| iterative.immediate_dominator(node.into());
            let pair = |node: u32| Some((dominator(node)?.index() as u32, node));
            let mut found = super::tree(root, &edges);
            found.sort_unstable_by_key(|&(_, node)| node);
            assert_eq!(found, (0..root).filter_map(pair).collect::<Vec<_>>(), "{edges:?}");
        }
    }
}

//! The dependencies between relations, and the order in which they are evaluated.

use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::{Formula, Literal, Program, RelId, Relation, Source, Span};

/// How a relation's rows respond when one that it uses gains rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polarity {
    /// They can only grow: the use is under an even number of negations.
    Positive,
    /// They can only shrink.
    Negative,
    /// They can change either way, as under an aggregate.
    Mixed,
}

impl Relation {
    /// Visits each use of another relation.
    pub fn visit_uses(&self, visitor: &mut impl FnMut(RelId, Polarity, Span)) {
        match &self.source {
            Source::Closure(edges) => visitor(*edges, Polarity::Positive, self.span),
            Source::Operator(_, inputs) => {
                inputs.iter().for_each(|&input| visitor(input, Polarity::Mixed, self.span));
            }
            Source::Rules | Source::Input | Source::Pairs => {}
        }
        for literal in self.all_rules().flat_map(|rule| &rule.body) {
            visit_literal(literal, Polarity::Positive, visitor);
        }
    }

    /// Returns the relations that this one uses, each once.
    pub fn uses(&self) -> Vec<RelId> {
        let mut uses = Vec::new();
        self.visit_uses(&mut |id, _, _| uses.push(id));
        uses.sort_unstable();
        uses.dedup();
        uses
    }
}

fn visit_literal(
    literal: &Literal,
    outer: Polarity,
    visitor: &mut impl FnMut(RelId, Polarity, Span),
) {
    let inner = match (&literal.formula, outer) {
        (Formula::Atom(id, _), _) => return visitor(*id, outer, literal.span),
        (Formula::Not(_), Polarity::Positive) => Polarity::Negative,
        (Formula::Not(_), Polarity::Negative) => Polarity::Positive,
        (Formula::Aggregate(aggregate), _) if aggregate.range_size.is_none() => Polarity::Mixed,
        _ => outer,
    };
    literal.branches().iter().flatten().for_each(|literal| visit_literal(literal, inner, visitor));
}

/// Relations that depend on each other, and so are evaluated together.
#[derive(Clone, Debug)]
pub struct Stratum {
    /// The relations, in ascending order.
    pub members: Vec<RelId>,
    /// Whether any of them uses itself, directly or not.
    pub recursive: bool,
}

impl Stratum {
    /// Tells whether the relation is a member.
    pub fn contains(&self, id: RelId) -> bool {
        self.members.binary_search(&id).is_ok()
    }
}

/// Returns the strata that the outputs need, each after those that it uses.
pub fn strata(program: &Program) -> Vec<Stratum> {
    components(program.ids().filter(|&id| program[id].output), |id| program[id].uses())
}

/// Returns the strata of all relations, needed or not.
pub fn all_strata(program: &Program) -> Vec<Stratum> {
    components(program.ids(), |id| program[id].uses())
}

/// Returns the strongly connected components reachable from `roots`, each after those it uses.
pub(crate) fn components(
    roots: impl Iterator<Item = RelId>,
    uses: impl Fn(RelId) -> Vec<RelId>,
) -> Vec<Stratum> {
    let mut graph = DiGraph::<RelId, ()>::new();
    let mut nodes: FxHashMap<_, _> = roots.map(|id| (id, graph.add_node(id))).collect();
    let mut next = 0;
    while next < graph.node_count() {
        let user = NodeIndex::new(next);
        for id in uses(graph[user]) {
            let used = *nodes.entry(id).or_insert_with(|| graph.add_node(id));
            graph.add_edge(user, used, ());
        }
        next += 1;
    }
    let stratum = |nodes: Vec<NodeIndex>| {
        let recursive = nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]);
        let mut members: Vec<_> = nodes.into_iter().map(|node| graph[node]).collect();
        members.sort_unstable();
        Stratum { members, recursive }
    };
    petgraph::algo::kosaraju_scc(&graph).into_iter().map(stratum).collect()
}

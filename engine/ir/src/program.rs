//! Programs and their relations.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use fixedbitset::FixedBitSet;
use quarry_database::Pool;

use crate::{Literal, Rule, Sort, Span, Term};

/// A relation of a [`Program`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RelId(pub u32);

impl RelId {
    /// The position in [`Program::relations`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of kinds. A front end may sort values into disjoint kinds, numbered as it likes, to let
/// the optimiser see that a test always or never holds.
pub type Kinds = Arc<FixedBitSet>;

/// Relations, and the pool that their constants refer to.
#[derive(Clone)]
pub struct Program {
    /// The relations, indexed by [`RelId`].
    pub relations: Vec<Relation>,
    /// Shared with the data that the program will run on.
    pub pool: Arc<Pool>,
}

/// A set of rows and how to compute it.
#[derive(Clone, Debug)]
pub struct Relation {
    /// The name to show, and for an input the name to load.
    pub name: String,
    /// The declaration.
    pub span: Span,
    /// The number of columns.
    pub arity: usize,
    /// The rows that do not come from rules.
    pub source: Source,
    /// The rules that add rows.
    pub rules: Vec<Rule>,
    /// Which of the derived rows are kept.
    pub merge: Merge,
    /// The rules that [`Merge::Join`] and [`Merge::Subsumption`] consult.
    pub merge_rules: Vec<Rule>,
    /// If there are any, the relation is finite only once all columns of one set are given.
    pub binding_sets: Vec<Vec<usize>>,
    /// Whether the rules may be copied into their callers.
    pub inlining: Inlining,
    /// Whether the caller wants the rows. Only what outputs need is evaluated.
    pub output: bool,
    /// Promises that a column holds only values of these kinds.
    pub kinds: Vec<(usize, Kinds)>,
    /// Promises that this unary relation holds for every value of its column's kinds.
    pub is_kind_test: bool,
    /// Promises that a value of the last column is in no other row until it is in this one.
    pub is_constructor: bool,
}

/// The rows of a relation that do not come from its rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    /// There are none.
    Rules,
    /// The caller supplies them.
    Input,
    /// The transitive closure of a binary relation.
    Closure(RelId),
    /// An operator computes them from finished relations.
    Operator(Operator, Vec<RelId>),
    /// The evaluator supplies the pairs that a [`Merge::Join`] has to join.
    Pairs,
}

/// A graph or set algorithm that rules cannot express efficiently.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    /// From `edge(a, b)`: `(node, class)`, where nodes joined in either direction share a class.
    Components,
    /// From `entry(n)` and `edge(a, b)`: `(immediate dominator, node)`.
    Dominators,
    /// From `member(key, value)`: `(key, set)`, where keys with equal values share a set.
    Sets,
}

/// Which derived rows a relation keeps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Merge {
    /// All of them.
    Set,
    /// For each key, the least last column. The key is all the other columns.
    Min(Sort),
    /// For each key, the greatest last column.
    Max(Sort),
    /// For each key, the join of the last columns. Made by [`Program::make_lattice`].
    Join,
    /// A row is dropped if an earlier one agrees with it on all columns of one of these sets.
    Choice(Vec<Vec<usize>>),
    /// A row is deleted when a merge rule derives it.
    Subsumption,
    /// The first columns are a key and the next is a number `n`. One row is kept for each key
    /// that has `n` distinct rows. This is how a universal quantifier is counted.
    Count {
        /// The number of key columns.
        keys: usize,
    },
}

/// Whether a relation's rules are copied into its callers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inlining {
    /// When the optimiser sees fit.
    Auto,
    /// Whenever the optimiser runs and the relation does not call itself.
    Always,
    /// Only if it has binding sets.
    Never,
}

impl Relation {
    /// Makes an empty, finite set.
    pub fn new(name: impl Into<String>, arity: usize, span: Span) -> Self {
        Self {
            name: name.into(),
            span,
            arity,
            source: Source::Rules,
            rules: Vec::new(),
            merge: Merge::Set,
            merge_rules: Vec::new(),
            binding_sets: Vec::new(),
            inlining: Inlining::Auto,
            output: false,
            kinds: Vec::new(),
            is_kind_test: false,
            is_constructor: false,
        }
    }

    /// Tells whether the relation is exactly the union of what its rules derive.
    pub fn is_plain(&self) -> bool {
        self.source == Source::Rules && self.merge == Merge::Set
    }

    /// The rules and the merge rules.
    pub fn all_rules(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().chain(&self.merge_rules)
    }
}

impl Program {
    /// Makes a program with no relations.
    pub fn new(pool: Arc<Pool>) -> Self {
        Self { relations: Vec::new(), pool }
    }

    /// Adds a relation.
    pub fn add(&mut self, relation: Relation) -> RelId {
        self.relations.push(relation);
        RelId(self.relations.len() as u32 - 1)
    }

    /// The ids of all relations.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = RelId> + use<> {
        (0..self.relations.len() as u32).map(RelId)
    }

    /// Makes `relation` keep one last column per key, joined by `join(a, b, joined)`, which must
    /// be an associative, commutative and idempotent function.
    pub fn make_lattice(&mut self, relation: RelId, join: RelId) {
        let (name, span) = (format!("{}#pairs", self[relation].name), self[relation].span);
        let pairs = self.add(Relation { source: Source::Pairs, ..Relation::new(name, 3, span) });
        let mut rule = Rule::new(span);
        let [pair, a, b, joined] =
            ["pair", "a", "b", "joined"].map(|name| rule.declare(name, span));
        rule.head = vec![pair, joined];
        rule.body.push(Literal::atom(pairs, vec![pair, a, b], span));
        rule.body.push(Literal::atom(join, vec![a, b, joined], span));
        self[relation].merge = Merge::Join;
        self[relation].merge_rules = vec![rule];
    }

    /// Returns a string constant.
    pub fn string(&self, text: &str) -> Term {
        Term::Const(self.pool.intern(text), Sort::String)
    }
}

impl Index<RelId> for Program {
    type Output = Relation;

    fn index(&self, id: RelId) -> &Relation {
        &self.relations[id.index()]
    }
}

impl IndexMut<RelId> for Program {
    fn index_mut(&mut self, id: RelId) -> &mut Relation {
        &mut self.relations[id.index()]
    }
}

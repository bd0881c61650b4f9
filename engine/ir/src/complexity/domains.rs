//! The sizes that guide decomposition, taken from the inputs alone.
//!
//! Columns that a variable joins have the same domain. Its size is the number of values that the
//! inputs have in any of those columns.

use std::cell::RefCell;

use petgraph::unionfind::UnionFind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Given;
use crate::{Formula, Program, RelId, Rule, Sizes, Source, Term};

pub(super) struct Domains<'a, 'g> {
    program: &'a Program,
    given: Option<Given<'g>>,
    /// For each relation, the domain of each column.
    columns: Vec<Vec<Option<usize>>>,
    sizes: RefCell<FxHashMap<usize, f64>>,
}

fn atoms(rule: &Rule) -> Vec<(RelId, &[Term])> {
    let mut atoms = Vec::new();
    rule.visit(&mut |literal| {
        if let Formula::Atom(id, args) = &literal.formula {
            atoms.push((*id, &args[..]));
        }
    });
    atoms
}

impl<'a, 'g> Domains<'a, 'g> {
    pub(super) fn new(program: &'a Program, given: Option<Given<'g>>) -> Self {
        let mut starts = vec![0];
        for relation in &program.relations {
            starts.push(starts[starts.len() - 1] + relation.arity);
        }
        let mut joined = UnionFind::new(starts[starts.len() - 1]);
        for (id, rule) in
            program.ids().flat_map(|id| program[id].rules.iter().map(move |r| (id, r)))
        {
            let mut first = FxHashMap::default();
            for (id, args) in atoms(rule).into_iter().chain([(id, &rule.head[..])]) {
                for (column, arg) in (starts[id.index()]..).zip(args) {
                    if let Term::Var(var) = arg {
                        joined.union(*first.entry(var).or_insert(column), column);
                    }
                }
            }
        }
        let labels = joined.into_labeling();
        let of_relation =
            |ends: &[usize]| labels[ends[0]..ends[1]].iter().copied().map(Some).collect();
        let columns = starts.windows(2).map(of_relation).collect();
        Self { program, given, columns, sizes: RefCell::default() }
    }

    /// Records the relation just added to the program, which has this one rule.
    pub(super) fn add_intermediate(&mut self, id: RelId, rule: &Rule) {
        let atoms = atoms(rule);
        let domain = |term: &Term| {
            atoms.iter().find_map(|(id, args)| {
                self.columns[id.index()][args.iter().position(|arg| arg == term)?]
            })
        };
        let columns = rule.head.iter().map(domain).collect();
        self.columns.resize(id.index(), Vec::new());
        self.columns.push(columns);
    }

    fn count_values(&self, domain: usize, given: Given) -> f64 {
        let mut values = FxHashSet::default();
        for (relation, columns) in self.program.relations.iter().zip(&self.columns) {
            if relation.source == Source::Input && columns.contains(&Some(domain)) {
                let rows = given(relation);
                let cells = rows.iter().zip(columns.iter().cycle());
                values
                    .extend(cells.filter(|(_, of)| **of == Some(domain)).map(|(&value, _)| value));
            }
        }
        values.len() as f64
    }
}

impl Sizes for Domains<'_, '_> {
    fn is_given(&self, relation: RelId) -> bool {
        let relation = self.program.relations.get(relation.index());
        relation
            .is_some_and(|relation| relation.source == Source::Input && relation.rules.is_empty())
    }

    fn rows(&self, relation: RelId) -> Option<f64> {
        let relation = &self.program[relation];
        Some((self.given?(relation).len() / relation.arity.max(1)) as f64)
    }

    fn domain(&self, relation: RelId, column: usize) -> Option<f64> {
        let (given, domain) = (self.given?, self.columns[relation.index()][column]?);
        Some(
            *self
                .sizes
                .borrow_mut()
                .entry(domain)
                .or_insert_with(|| self.count_values(domain, given)),
        )
    }
}

//! An evaluator that is slow and obviously right.
//!
//! It runs literals in the order written, over every row, and repeats all rules of a stratum
//! until nothing changes. It works on programs as written, with no pass applied, so comparing
//! with it tests the passes too.

use std::collections::{BTreeMap, BTreeSet};

use quarry_database::Value;
use quarry_ir::{
    Aggregate, Builtin, Call, Fold, Formula, Literal, Merge, Program, Source, Term, Var,
};

pub(crate) type Rows = BTreeSet<Vec<Value>>;
type Bindings = BTreeMap<Var, Value>;

struct Naive<'a> {
    program: &'a Program,
    rows: Vec<Rows>,
}

/// Returns the rows of every relation, given those of the inputs.
pub(crate) fn evaluate(program: &Program, inputs: Vec<Rows>) -> Vec<Rows> {
    let mut naive = Naive { program, rows: inputs };
    for stratum in quarry_ir::strata(program) {
        loop {
            let before = naive.rows.clone();
            for &id in &stratum.members {
                let derived = naive.derive(id);
                naive.rows[id.index()].extend(derived);
                if let Merge::Min(_) = program[id].merge {
                    let all = naive.rows[id.index()].clone();
                    let beats =
                        |a: &[Value], b: &[Value]| a[..a.len() - 1] == b[..a.len() - 1] && a < b;
                    naive.rows[id.index()].retain(|row| !all.iter().any(|other| beats(other, row)));
                }
            }
            if naive.rows == before {
                break;
            }
        }
    }
    naive.rows
}

fn value(term: Term, bindings: &Bindings) -> Option<Value> {
    match term {
        Term::Const(value, _) => Some(value),
        Term::Var(var) => bindings.get(&var).copied(),
    }
}

fn values(terms: impl IntoIterator<Item = Term>, bindings: &Bindings) -> Vec<Value> {
    terms.into_iter().map(|term| value(term, bindings).unwrap()).collect()
}

fn unify(terms: &[Term], row: &[Value], bindings: &Bindings) -> Option<Bindings> {
    if terms.iter().zip(row).any(|(&term, &cell)| value(term, bindings).is_some_and(|v| v != cell))
    {
        return None;
    }
    let mut bindings = bindings.clone();
    let fits = |(term, &cell): (&Term, &Value)| {
        term.var().is_none_or(|var| *bindings.entry(var).or_insert(cell) == cell)
    };
    terms.iter().zip(row).all(fits).then_some(bindings)
}

impl Naive<'_> {
    fn derive(&self, id: quarry_ir::RelId) -> Rows {
        let mut derived = Rows::new();
        if let Source::Closure(edges) = self.program[id].source {
            for edge in &self.rows[edges.index()] {
                let paths = self.rows[id.index()].iter().filter(|path| path[1] == edge[0]);
                derived.extend(paths.map(|path| vec![path[0], edge[1]]).chain([edge.clone()]));
            }
        }
        for rule in &self.program[id].rules {
            let solutions = self.solve(&rule.body, &Bindings::new());
            derived.extend(solutions.iter().map(|solution| values(rule.head.clone(), solution)));
        }
        derived
    }

    fn solve(&self, body: &[Literal], start: &Bindings) -> BTreeSet<Bindings> {
        body.iter().fold(BTreeSet::from([start.clone()]), |solutions, literal| {
            solutions.iter().flat_map(|bindings| self.literal(literal, bindings)).collect()
        })
    }

    fn literal(&self, literal: &Literal, bindings: &Bindings) -> Vec<Bindings> {
        let matching = |args: &[Term], rows: &Rows| {
            rows.iter().filter_map(|row| unify(args, row, bindings)).collect()
        };
        match &literal.formula {
            Formula::Atom(id, args) => matching(args, &self.rows[id.index()]),
            Formula::Builtin(builtin, args) => {
                matching(args, &self.builtin(*builtin, args, bindings))
            }
            Formula::Not(body) => self
                .solve(body, bindings)
                .is_empty()
                .then(|| bindings.clone())
                .into_iter()
                .collect(),
            Formula::Or(branches) => {
                branches.iter().flat_map(|branch| self.solve(branch, bindings)).collect()
            }
            Formula::Aggregate(aggregate) => matching(
                &aggregate.outputs().collect::<Vec<_>>(),
                &self.aggregate(aggregate, bindings),
            ),
        }
    }

    /// Returns the rows of a built-in that could fit the bound arguments.
    fn builtin(&self, builtin: Builtin, args: &[Term], bindings: &Bindings) -> Rows {
        let (pool, known): (_, Vec<_>) =
            (&self.program.pool, args.iter().map(|&arg| value(arg, bindings)).collect());
        let mut row: Vec<_> = known.iter().map(|known| known.unwrap_or(0)).collect();
        let last = row.len() - 1;
        let holds = match builtin {
            Builtin::Equal => return Rows::from([vec![known[0].or(known[1]).unwrap(); 2]]),
            Builtin::NotEqual => row[0] != row[1],
            Builtin::Less(sort) => sort.compare(row[0], row[1], pool).is_lt(),
            Builtin::AtMost(sort) => sort.compare(row[0], row[1], pool).is_le(),
            Builtin::Bound => true,
            Builtin::Tuple(tag) if known[last].is_some() => {
                let tuples = pool.tuples().read();
                let fields = tuples.get(row[last]).filter(|&(found, _)| found == tag);
                return fields
                    .map(|(_, fields)| [fields, &[row[last]]].concat())
                    .into_iter()
                    .collect();
            }
            Builtin::Tuple(tag) => {
                row[last] = pool.tuples().write().intern(tag, &row[..last]);
                true
            }
            Builtin::Function(function) => {
                let mut rows = Rows::new();
                let sink = &mut |solution: &[Value]| {
                    rows.insert(solution.to_vec());
                    true
                };
                let mode = function.mode_for(|i| known[i].is_some()).unwrap();
                (mode.run)(&mut Call { pool, args: &mut row, sink, error: None });
                return rows;
            }
        };
        holds.then_some(row).into_iter().collect()
    }

    /// Folds integers in their own order, with every shared variable bound.
    fn aggregate(&self, aggregate: &Aggregate, bindings: &Bindings) -> Rows {
        let solutions = self.solve(&aggregate.body, bindings);
        let tuples: Rows =
            solutions.iter().map(|solution| values(aggregate.tuple(), solution)).collect();
        let folded: Vec<_> = tuples.iter().map(|tuple| tuple[aggregate.distinct.len()]).collect();
        let rank = |&value: &Value| {
            vec![value, 1 + folded.iter().filter(|&&other| other < value).count() as Value]
        };
        let result = match aggregate.fold {
            _ if folded.is_empty() && aggregate.strict => None,
            Fold::Count => Some(folded.len() as Value),
            Fold::Sum => Some(folded.iter().sum()),
            Fold::Min => folded.iter().copied().min(),
            Fold::Max => folded.iter().copied().max(),
            Fold::Unique => {
                Some(folded[0]).filter(|&first| folded.iter().all(|&value| value == first))
            }
            Fold::Rank => return folded.iter().map(rank).collect(),
            Fold::Mean | Fold::Concat => {
                unreachable!("the generator makes only integer aggregates")
            }
        };
        result.map(|result| vec![result]).into_iter().collect()
    }
}

//! Folds the tuples of one group of an aggregate.

use std::cmp::Ordering;

use num_bigint::BigInt;
use quarry_database::{Pool, Value};
use quarry_ir::{Aggregate, Fold, Sort, Term, VarSet};

use super::{Flow, Stop};
use crate::Budget;

/// Tuples are laid out as `Aggregate::tuple` says.
pub(super) struct Folder<'a> {
    aggregate: &'a Aggregate,
    group: &'a VarSet,
    pool: &'a Pool,
    budget: &'a Budget,
    /// The position of the value in a tuple. The order's keys follow it.
    value: usize,
    /// Rows of a group's key followed by the aggregate's outputs.
    pub(super) results: Vec<Value>,
}

impl<'a> Folder<'a> {
    pub(super) fn new(
        aggregate: &'a Aggregate,
        group: &'a VarSet,
        pool: &'a Pool,
        budget: &'a Budget,
    ) -> Self {
        Self {
            aggregate,
            group,
            pool,
            budget,
            value: aggregate.distinct.len(),
            results: Vec::new(),
        }
    }

    pub(super) fn fold(&mut self, key: &[Value], cells: &[Value]) -> Flow {
        let mut tuples: Vec<_> = cells.chunks_exact(self.aggregate.tuple().count()).collect();
        let mut outputs = match self.aggregate.range_size {
            None => self.outputs(&mut tuples),
            Some(Term::Const(size, _)) => self.each_choice(tuples, size)?,
            Some(Term::Var(var)) => {
                self.each_choice(tuples, key[self.group.iter().take_while(|&v| v != var).count()])?
            }
        };
        outputs.sort_unstable();
        outputs.dedup();
        for (result, position) in outputs {
            self.results.extend(
                key.iter()
                    .copied()
                    .chain([result])
                    .chain(self.aggregate.position.map(|_| position)),
            );
        }
        Ok(())
    }

    /// Folds each way of choosing one tuple for every member of the range.
    fn each_choice(
        &self,
        mut tuples: Vec<&[Value]>,
        range_size: Value,
    ) -> Result<Vec<(Value, Value)>, Stop> {
        tuples.sort_unstable();
        let members: Vec<_> = tuples.chunk_by(|a, b| a[..self.value] == b[..self.value]).collect();
        let (mut picks, mut outputs) = (vec![0; members.len()], Vec::new());
        while members.len() == range_size as usize {
            self.budget.exceeded().map_or(Ok(()), |limit| Err(Stop::Limit(limit)))?;
            let mut chosen: Vec<_> =
                members.iter().zip(&picks).map(|(member, &pick)| member[pick]).collect();
            outputs.extend(self.outputs(&mut chosen));
            let Some(next) = (0..picks.len()).find(|&i| picks[i] + 1 < members[i].len()) else {
                break;
            };
            picks[next] += 1;
            picks[..next].fill(0);
        }
        Ok(outputs)
    }

    fn compare(&self, left: &[Value], right: &[Value]) -> Ordering {
        let keys = self.aggregate.order.iter().zip(self.value + 1..);
        let mut orders = keys.map(|(key, cell)| {
            let order = key.sort.compare(left[cell], right[cell], self.pool);
            if key.descending { order.reverse() } else { order }
        });
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }

    /// Returns each result with its position, which only a rank has.
    fn outputs(&self, tuples: &mut [&[Value]]) -> Vec<(Value, Value)> {
        let (value, sort, pool) = (self.value, self.aggregate.sort, self.pool);
        if tuples.is_empty() && self.aggregate.strict {
            return Vec::new();
        }
        let by_value = |a: &&[Value], b: &&[Value]| sort.compare(a[value], b[value], pool);
        let result = match self.aggregate.fold {
            Fold::Count => Some(tuples.len() as Value),
            Fold::Sum | Fold::Mean => {
                // Rounding depends on the order, so the order must not depend on the threads.
                if matches!(sort, Sort::Float | Sort::Single) {
                    tuples.sort_unstable_by(by_value);
                }
                Some(self.add_up(tuples.iter().map(|tuple| tuple[value])))
            }
            Fold::Unique => tuples
                .first()
                .map(|first| first[value])
                .filter(|&v| tuples.iter().all(|t| t[value] == v)),
            Fold::Min | Fold::Max => {
                let (candidates, order) =
                    (tuples.iter(), |a: &&&[Value], b: &&&[Value]| self.compare(a, b));
                let best = if self.aggregate.fold == Fold::Min {
                    candidates.min_by(order)
                } else {
                    candidates.max_by(order)
                };
                let tied = tuples
                    .iter()
                    .filter(|tuple| best.is_some_and(|best| self.compare(tuple, best).is_eq()));
                return tied.map(|tuple| (tuple[value], 0)).collect();
            }
            Fold::Rank => {
                tuples.sort_unstable_by(|a, b| self.compare(a, b));
                let mut ranked = Vec::new();
                for tied in tuples.chunk_by(|a, b| self.compare(a, b).is_eq()) {
                    let position = ranked.len() as Value + 1;
                    ranked.extend(tied.iter().map(|tuple| (tuple[value], position)));
                }
                return ranked;
            }
            Fold::Concat => {
                tuples.sort_unstable_by(|a, b| self.compare(a, b).then_with(|| by_value(a, b)));
                let separator = self
                    .aggregate
                    .separator
                    .and(tuples.first())
                    .map(|tuple| tuple[tuple.len() - 1]);
                let parts: Vec<_> = tuples.iter().map(|tuple| pool.string(tuple[value])).collect();
                Some(pool.intern(&parts.join(separator.map_or("", |id| pool.string(id)))))
            }
        };
        result.map(|result| (result, 0)).into_iter().collect()
    }

    fn add_up(&self, values: impl ExactSizeIterator<Item = Value>) -> Value {
        let (pool, is_mean) = (self.pool, self.aggregate.fold == Fold::Mean);
        let divisor = if is_mean { values.len() as f64 } else { 1.0 };
        let total = |number: &dyn Fn(Value) -> f64, values| {
            Iterator::map(values, number).fold(0.0, |a, b| a + b) / divisor
        };
        match self.aggregate.sort {
            Sort::Float => pool.intern_float(total(&|id| pool.float(id), values)),
            Sort::Single => (total(&|bits| f32::from_bits(bits).into(), values) as f32).to_bits(),
            Sort::BigInt => {
                let sum: BigInt =
                    values.filter_map(|id| pool.string(id).parse::<BigInt>().ok()).sum();
                pool.intern(&sum.to_string())
            }
            Sort::Int if is_mean => {
                pool.intern_float(total(&|value| (value as i32).into(), values))
            }
            _ if is_mean => pool.intern_float(total(&f64::from, values)),
            _ => values.fold(0, Value::wrapping_add),
        }
    }
}

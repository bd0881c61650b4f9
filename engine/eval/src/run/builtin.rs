//! Runs built-ins on a batch.

use quarry_database::{NIL, Tag, Value};
use quarry_ir::{Builtin, Call, Diagnostic, Function, Term};

use super::batch::{BATCH, Batch, Operand, rows_where};
use super::join::Pattern;
use super::{Flow, Output, Stop, Worker};
use crate::plan::Step;

impl Worker<'_, '_> {
    pub(super) fn builtin(
        &self,
        builtin: Builtin,
        args: &[Term],
        mut batch: Batch,
        step: &Step,
        output: Output,
    ) -> Flow {
        let pool = &*self.relations.program.pool;
        let rows = match builtin {
            Builtin::Tuple(tag) => return self.tuple(tag, args, batch, step, output),
            Builtin::Function(function) => {
                return self.function(function, args, &batch, step, output);
            }
            Builtin::Bound => return output(batch),
            _ => match (batch.operand(args[0]), batch.operand(args[1])) {
                (Some(left), Some(right)) => {
                    let order = |sort: quarry_ir::Sort, row| {
                        sort.compare(left.at(row), right.at(row), pool)
                    };
                    match builtin {
                        Builtin::Less(sort) => {
                            rows_where(batch.len, |row| order(sort, row).is_lt())
                        }
                        Builtin::AtMost(sort) => {
                            rows_where(batch.len, |row| order(sort, row).is_le())
                        }
                        Builtin::NotEqual => {
                            rows_where(batch.len, |row| left.at(row) != right.at(row))
                        }
                        _ => rows_where(batch.len, |row| left.at(row) == right.at(row)),
                    }
                }
                (left, _) => {
                    let (from, to) =
                        if left.is_some() { (args[0], args[1]) } else { (args[1], args[0]) };
                    let copy = to.var().map(|var| (var, batch.rows(&[from])));
                    batch.columns.extend(copy);
                    batch.columns.retain(|(var, _)| step.live.contains(*var));
                    return output(batch);
                }
            },
        };
        output(batch.select(&rows, &step.live))
    }

    fn tuple(
        &self,
        tag: Tag,
        args: &[Term],
        mut batch: Batch,
        step: &Step,
        output: Output,
    ) -> Flow {
        let tuples = self.relations.program.pool.tuples();
        let (fields, number) = (&args[..args.len() - 1], args[args.len() - 1]);
        let Some(numbers) = batch.operand(number) else {
            let (cells, width) = (batch.rows(fields), fields.len());
            let row = |i: usize| &cells[i * width..][..width];
            let mut numbers = vec![NIL; batch.len];
            // Reading can be shared, so the lock is taken for writing only from the first new tuple.
            let known = tuples.read();
            let found = (0..batch.len)
                .map_while(|i| known.find(tag, row(i)).map(|number| numbers[i] = number))
                .count();
            drop(known);
            if found < batch.len {
                let mut known = tuples.write();
                (found..batch.len).for_each(|i| numbers[i] = known.intern(tag, row(i)));
            }
            batch.columns.extend(number.var().map(|var| (var, numbers)));
            batch.columns.retain(|(var, _)| step.live.contains(*var));
            return output(batch);
        };
        let (mut rows, mut cells) =
            (Vec::with_capacity(batch.len), Vec::with_capacity(batch.len * fields.len()));
        {
            let known = tuples.read();
            for row in 0..batch.len {
                if let Some((found, values)) = known.get(numbers.at(row))
                    && found == tag
                    && values.len() == fields.len()
                {
                    rows.push(row as u32);
                    values.iter().for_each(|&value| cells.push(value));
                }
            }
        }
        let pattern = Pattern::new(
            &cells,
            fields.len(),
            fields.iter().copied().enumerate(),
            &batch,
            &step.live,
        );
        let mut entries = (0..rows.len() as u32).collect();
        output(pattern.pair(&batch, &mut rows, &mut entries, &step.live))
    }

    fn function(
        &self,
        function: &Function,
        args: &[Term],
        batch: &Batch,
        step: &Step,
        output: Output,
    ) -> Flow {
        let operands: Vec<_> = args.iter().map(|&arg| batch.operand(arg)).collect();
        let mode =
            function.mode_for(|i| operands[i].is_some()).expect("the plan binds a mode's inputs");
        let is_output = |i: usize| mode.inputs >> i & 1 == 0;
        let mut flush = |rows: &mut Vec<u32>, cells: &mut Vec<Value>| {
            let terms = args.iter().copied().enumerate().filter(|&(i, _)| is_output(i));
            let pattern = Pattern::new(cells, args.len(), terms, batch, &step.live);
            let joined =
                pattern.pair(batch, rows, &mut (0..rows.len() as u32).collect(), &step.live);
            self.charge(cells.len() / args.len())?;
            rows.clear();
            cells.clear();
            output(joined)
        };
        let (mut rows, mut cells, mut flow) = (Vec::new(), Vec::new(), Ok(()));
        let mut values = vec![0; args.len()];
        for row in 0..batch.len {
            for (value, operand) in values.iter_mut().zip(&operands) {
                *value = operand.map_or(0, |operand: Operand| operand.at(row));
            }
            let mut sink = |solution: &[Value]| {
                rows.push(row as u32);
                solution.iter().for_each(|&value| cells.push(value));
                if rows.len() >= BATCH && flow.is_ok() {
                    flow = flush(&mut rows, &mut cells);
                }
                flow.is_ok()
            };
            let mut call = Call {
                pool: &self.relations.program.pool,
                args: &mut values,
                sink: &mut sink,
                error: None,
            };
            (mode.run)(&mut call);
            if let Some(cause) = call.error {
                return Err(Stop::Error(Box::new(Diagnostic::error(step.span, cause))));
            }
            std::mem::replace(&mut flow, Ok(()))?;
            // One call can be slow or build a huge string.
            self.charge(0)?;
        }
        flush(&mut rows, &mut cells)
    }
}

//! The passes that turn a checked program into one that an evaluator can run, and run well.

mod closure;
mod context;
mod counting;
mod demand;
mod facts;
mod inline;
mod share;
mod simplify;

use crate::check::check_recursion;
use crate::{Diagnostic, Program, strata};

/// Whether to run the passes that only make a program faster.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Optimise {
    /// Run them.
    Yes,
    /// Do not. The results are the same.
    No,
}

/// Rewrites a program that has passed [`crate::check`], keeping the rows of its outputs.
///
/// Afterwards no relation that an output needs has binding sets, no recursion passes through a
/// negation, and no closure is recursive.
pub fn prepare(program: &mut Program, optimise: Optimise) -> Result<(), Vec<Diagnostic>> {
    let mut order = strata(program);
    if demand::where_needed(program, &order).map_err(|error| vec![error])? {
        let errors = check_recursion(program);
        if !errors.is_empty() {
            return Err(errors);
        }
        order = strata(program);
    }
    closure::expand(program, &order, optimise);
    inline::run(program, &order, optimise).map_err(|error| vec![error])?;
    // Guards add recursion only among themselves, with no negation in it, so one order serves both.
    let order = strata(program);
    if optimise == Optimise::Yes {
        demand::where_it_pays(program, &order);
    }
    counting::run(program, order).map_err(|error| vec![error])
}

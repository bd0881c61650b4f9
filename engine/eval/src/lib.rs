//! The evaluator: computes the outputs of a prepared IR program, bottom-up.
//!
//! - `schedule` runs independent strata in parallel and frees relations after their last use.
//! - `fixpoint` runs one stratum semi-naively.
//! - `plan` orders each rule's literals from the sizes and fan-outs of the real data.
//! - `run` pushes batches of rows through a plan.
//! - `storage` holds rows, with indexes and statistics that are built on first use.
//!
//! The rows of a result are the same on any number of threads, but their order is not.

mod budget;
mod fixpoint;
mod operators;
mod plan;
mod profile;
mod run;
mod schedule;
mod storage;
mod why_empty;

use std::borrow::Cow;
use std::sync::Arc;

use quarry_database::Value;
use quarry_ir::{Diagnostic, Program, RelId, Relation};
use rustc_hash::FxHashMap;

pub use budget::{Budget, Limit};
pub use profile::{PlanProfile, RelationProfile, RuleProfile, StepProfile};
pub use why_empty::why_empty;

/// Gives the rows of an input relation, one after another. A row with no columns is a single 0.
pub type Inputs<'f, 'a> = dyn Fn(&Relation) -> Result<Cow<'a, [Value]>, String> + Sync + 'f;

/// How to evaluate.
#[derive(Clone, Default)]
pub struct Options<'a> {
    /// When to give up.
    pub budget: Budget,
    /// Whether to fill in [`Evaluation::profile`].
    pub profile: bool,
    /// Told how many strata are done, and how many there are.
    pub progress: Option<&'a (dyn Fn(usize, usize) + Sync)>,
}

/// The outputs of a program.
pub struct Evaluation<'a> {
    outputs: FxHashMap<RelId, Arc<storage::Stored<'a>>>,
    /// What each evaluated relation cost, each after those that it uses.
    pub profile: Vec<RelationProfile>,
}

/// The rows of an output, in no particular order.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    cells: &'a [Value],
    arity: usize,
}

impl Evaluation<'_> {
    /// Returns the rows of a relation, which are none unless it is an output.
    pub fn rows(&self, relation: RelId) -> Rows<'_> {
        let stored = self.outputs.get(&relation);
        stored.map_or(Rows { cells: &[], arity: 0 }, |s| Rows { cells: s.cells(), arity: s.arity })
    }
}

impl<'a> Rows<'a> {
    /// The number of rows.
    pub fn len(&self) -> usize {
        self.cells.len() / self.arity.max(1)
    }

    /// Tells whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// The rows.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &'a [Value]> + use<'a> {
        let arity = self.arity;
        self.cells.chunks_exact(arity.max(1)).map(move |row| &row[..arity])
    }
}

/// Evaluates a program that has been through [`quarry_ir::prepare`], on the current rayon pool.
pub fn evaluate<'a>(
    program: &Program,
    inputs: &Inputs<'_, 'a>,
    options: &Options,
) -> Result<Evaluation<'a>, Diagnostic> {
    schedule::run(program, inputs, options)
}

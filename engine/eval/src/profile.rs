//! What evaluation cost, by relation, rule and step.

use std::time::Duration;

use quarry_ir::{RelId, Span};

/// The cost of one relation.
#[derive(Clone, Debug)]
pub struct RelationProfile {
    /// The relation.
    pub relation: RelId,
    /// The number of rows.
    pub rows: usize,
    /// The time spent on it, in which other relations may also have been running.
    pub time: Duration,
    /// The number of rounds that its stratum took.
    pub rounds: usize,
    /// One entry for each of its rules, in order.
    pub rules: Vec<RuleProfile>,
}

/// The cost of one rule.
#[derive(Clone, Debug, Default)]
pub struct RuleProfile {
    /// The source.
    pub span: Span,
    /// The number of rows that it derived, repeats included.
    pub firings: u64,
    /// The time spent on it.
    pub time: Duration,
    /// For the whole rule and for each of its recursive calls, the plan that did the most work.
    pub plans: Vec<PlanProfile>,
}

/// One order of evaluation.
#[derive(Clone, Debug, Default)]
pub struct PlanProfile {
    /// The steps, each followed by those inside it.
    pub steps: Vec<StepProfile>,
}

/// One step of a plan.
#[derive(Clone, Debug)]
pub struct StepProfile {
    /// How many steps it is inside.
    pub depth: usize,
    /// What it does.
    pub text: String,
    /// The source of its literal.
    pub span: Span,
    /// The number of rows that came out of it.
    pub rows: u64,
}

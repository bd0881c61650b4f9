//! The Datalog IR: what every front end lowers to and the only door to evaluation.
//!
//! A [`Program`] is a list of relations defined by rules whose bodies nest disjunction, negation
//! and aggregation. A front end builds one, calls [`check`] and then [`prepare`], and hands the
//! result to an evaluator. Nothing here knows a surface syntax or how rows are stored.

mod builtins;
mod check;
mod complexity;
mod decompose;
mod diagnostic;
mod graph;
mod passes;
mod print;
mod program;
mod rule;
mod scope;
mod sort;

pub use builtins::{Builtin, Call, Function, Mode, check_pattern, check_regex, functions_named};
pub use check::{check, is_finite};
pub use complexity::{Complexity, FiringBound, Growth, RuleCost, RulePart};
pub use decompose::{Sizes, choose_pair, split};
pub use diagnostic::{Diagnostic, FileId, Severity, Sources, Span, closest, excerpt, printable};
pub use graph::{Polarity, Stratum, all_strata, strata};
pub use passes::{Optimise, prepare};
pub use program::{Inlining, Kinds, Merge, Operator, Program, RelId, Relation, Source};
pub use rule::{Aggregate, Fold, Formula, Literal, OrderKey, Rule, Term, Var, Variable};
pub use scope::{Scoped, VarSet};
pub use sort::Sort;

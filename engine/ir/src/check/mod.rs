//! The checks that make a program safe to evaluate.

mod binding;
mod monotonic;

pub use binding::is_finite;
pub(crate) use binding::make_schedulable;
pub(crate) use monotonic::check_recursion;

use crate::{Diagnostic, Program};

/// Reports unbound variables and non-monotonic recursion, in all relations whether needed or not.
///
/// A rule that is finite only when its disjunctions are multiplied out is rewritten that way.
pub fn check(program: &mut Program) -> Vec<Diagnostic> {
    let mut diagnostics = binding::check_bindings(program);
    diagnostics.extend(check_recursion(program));
    diagnostics
}

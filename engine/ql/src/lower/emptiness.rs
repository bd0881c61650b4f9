//! Finds recursion that has no base case, and so can never hold.

use quarry_ir::{Diagnostic, Formula, Literal, Stratum, all_strata};
use rustc_hash::FxHashSet;

use crate::compiler::Compiler;

impl Compiler<'_> {
    pub(crate) fn empty_recursions(&self) -> Vec<Diagnostic> {
        let written: FxHashSet<_> = self.generated.written.iter().collect();
        let mut diagnostics = Vec::new();
        for mut stratum in all_strata(&self.program).into_iter().filter(|stratum| stratum.recursive)
        {
            // Members that are shown to have a way to hold leave the stratum, until none does.
            loop {
                let is_stuck = |id: &quarry_ir::RelId| {
                    let relation = &self.program[*id];
                    let has_edges = matches!(relation.source, quarry_ir::Source::Closure(edges) if !stratum.contains(edges));
                    !has_edges && !relation.rules.iter().any(|rule| can_hold(&rule.body, &stratum))
                };
                let stuck: Vec<_> = stratum.members.iter().copied().filter(is_stuck).collect();
                if std::mem::replace(&mut stratum.members, stuck).len() == stratum.members.len() {
                    break;
                }
            }
            let culprit =
                stratum.members.iter().find(|id| written.contains(id)).map(|&id| &self.program[id]);
            diagnostics.extend(culprit.map(|relation| {
                Diagnostic::error(
                    relation.span,
                    format!(
                        "`{}` never holds, because its recursion has no base case",
                        relation.name
                    ),
                )
                .help("add a case, with `or`, that does not depend on it")
            }));
        }
        diagnostics
    }
}

/// Tells whether a conjunction can hold while the relations of `empty` do not.
fn can_hold(body: &[Literal], empty: &Stratum) -> bool {
    body.iter().all(|literal| match &literal.formula {
        Formula::Atom(id, _) => !empty.contains(*id),
        Formula::Or(branches) => {
            branches.is_empty() || branches.iter().any(|branch| can_hold(branch, empty))
        }
        _ => true,
    })
}

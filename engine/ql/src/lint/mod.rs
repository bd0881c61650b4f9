//! Warnings about code that is legal but probably not what its author meant.

mod products;

use quarry_ir::{Diagnostic, RelId};

use crate::compiler::Compiler;
use crate::resolve::{ModId, Origin, Role};

impl Compiler<'_> {
    /// Asks for a relation's rules to be searched for cross products once the program is complete.
    pub(crate) fn lint_later(&mut self, module: ModId, relation: RelId) {
        // Nothing is known of how many values a placeholder has.
        if self.modules[module].role < Role::Check
            && !self.modules[module].is_deprecated
            && self.is_linted(module)
        {
            self.linted.push(relation);
        }
    }

    /// The program must be complete and have no errors.
    pub(crate) fn lints(&mut self) -> Vec<Diagnostic> {
        let mut warnings = std::mem::take(&mut self.unused_variables);
        warnings.extend(self.unused_predicates());
        if !self.linted.is_empty() {
            let classes = 0..self.types.classes.len();
            let characters = classes.map(|class| self.character(class)).collect();
            warnings.extend(products::find(&self.program, &self.linted, characters));
        }
        warnings
    }

    fn unused_predicates(&self) -> impl Iterator<Item = Diagnostic> {
        let unused = self.predicates.iter().filter(|predicate| {
            predicate.origin == Origin::Written
                && predicate.is("private")
                && !["override", "query", "deprecated"].iter().any(|word| predicate.is(word))
                && !self.modules.used.contains(&predicate.span())
                && predicate.module.is_some_and(|module| self.is_linted(module))
        });
        unused.map(|predicate| {
            let message = format!("private predicate `{}` is never used", predicate.name);
            Diagnostic::warning(predicate.span(), message).help("call it, or remove it")
        })
    }
}

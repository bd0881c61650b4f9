//! Type-checks declarations and turns them into rules.

mod aggregates;
mod body;
mod calls;
mod classes;
mod dispatch;
mod emptiness;
mod expressions;
mod formulas;
mod higher_order;
mod predicates;
mod queries;

use quarry_ir::{RelId, Term};
use rustc_hash::FxHashMap;

use crate::compiler::Compiler;
use crate::resolve::{PredId, TypeId};

/// A term and its static type.
#[derive(Clone, Copy)]
struct Typed {
    term: Term,
    ty: TypeId,
}

/// The relations that no declaration stands for.
#[derive(Default)]
pub(crate) struct Generated {
    booleans: Option<RelId>,
    closures: FxHashMap<RelId, RelId>,
    /// The relation of each virtual call, by its member and the static type of its receiver.
    dispatches: FxHashMap<(PredId, Option<TypeId>), RelId>,
    /// The predicates and characters that stand as the user wrote them, outside any instance.
    written: Vec<RelId>,
}

impl Compiler<'_> {
    /// Checks and lowers every module. Doing so may instantiate more.
    pub(crate) fn lower_all(&mut self) {
        loop {
            while self.check_next_conformance() {}
            let Some(module) = self.pending.pop_front() else { return };
            self.follow_links(module);
            self.check_abstractions(module);
            for ty in self.modules[module].types.clone() {
                self.lower_type(ty);
            }
            for predicate in self.modules[module].predicates.clone() {
                self.lower_predicate(predicate);
            }
        }
    }
}

//! What names mean.

mod classes;
mod conformance;
mod declare;
mod files;
mod instances;
mod lookup;
mod modules;
mod predicates;
mod types;

pub(crate) use classes::{Field, Member};
pub(crate) use files::Files;
pub(crate) use modules::{Entity, Key, ModId, Modules, Role};
pub(crate) use predicates::{Origin, PredId, Predicate, Signature};
pub(crate) use types::{TypeId, TypeKind, Types, Universe};

/// Something that is worked out on first use, and may turn out to depend on itself.
#[derive(Clone, Default)]
pub(crate) enum Lazy<T> {
    #[default]
    Unknown,
    InProgress,
    Known(T),
}

//! What names mean in nested scopes.

use rustc_hash::FxHashMap;

use super::Parser;
use crate::arithmetic::Value;
use crate::token::{Name, Tok};
use crate::tree::{LocalId, SymbolId};
use crate::types::{TagId, TypeId};

#[derive(Clone, Copy)]
pub(super) enum Binding {
    Typedef(TypeId),
    /// An undeclared name that has been used as a type.
    GuessedType,
    /// A function or variable, with the value of a `constexpr`.
    Symbol(SymbolId, Option<Value>),
    Local(LocalId, Option<Value>),
    Enumerator(TagId, u32),
}

pub(super) struct Scoped<T> {
    /// Each name's innermost meaning and the depth of its scope.
    current: FxHashMap<Name, (T, usize)>,
    shadowed: Vec<(Name, Option<(T, usize)>)>,
    /// The length of `shadowed` when each open scope began.
    marks: Vec<usize>,
}

impl<T> Default for Scoped<T> {
    fn default() -> Self {
        Self { current: FxHashMap::default(), shadowed: Vec::new(), marks: Vec::new() }
    }
}

impl<T: Copy> Scoped<T> {
    pub(super) fn get(&self, name: Name) -> Option<T> {
        self.current.get(&name).map(|entry| entry.0)
    }

    pub(super) fn get_innermost(&self, name: Name) -> Option<T> {
        self.current.get(&name).filter(|entry| entry.1 == self.marks.len()).map(|entry| entry.0)
    }

    pub(super) fn bind(&mut self, name: Name, meaning: T) {
        let previous = self.current.insert(name, (meaning, self.marks.len()));
        if !self.marks.is_empty() {
            self.shadowed.push((name, previous));
        }
    }

    fn enter(&mut self) {
        self.marks.push(self.shadowed.len());
    }

    fn leave(&mut self) {
        for (name, previous) in self.shadowed.drain(self.marks.pop().unwrap_or(0)..).rev() {
            match previous {
                Some(entry) => self.current.insert(name, entry),
                None => self.current.remove(&name),
            };
        }
    }
}

impl Parser<'_> {
    pub(super) fn scoped<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        self.names.enter();
        self.tags.enter();
        self.local_labels.enter();
        let result = rule(self);
        self.names.leave();
        self.tags.leave();
        self.local_labels.leave();
        result
    }

    pub(super) fn binding(&self, at: usize) -> Option<Binding> {
        let token = self.token(at);
        if token.kind == Tok::Ident { self.names.get(token.text) } else { None }
    }

    pub(super) fn is_typedef(&self, at: usize) -> bool {
        matches!(self.binding(at), Some(Binding::Typedef(_)))
    }

    pub(super) fn is_undeclared(&self, at: usize) -> bool {
        self.kind(at) == Tok::Ident && matches!(self.binding(at), None | Some(Binding::GuessedType))
    }

    /// Returns the index in the tree's labels of the label with this name.
    pub(super) fn label(&mut self, name: Name) -> u32 {
        self.local_labels.get(name).unwrap_or_else(|| {
            *self.labels.entry(name).or_insert_with(|| {
                self.tree.labels.push((name, None));
                self.tree.labels.len() as u32 - 1
            })
        })
    }
}

//! Functions, variables and the places that declare them.

use quarry_database::Value;
use rustc_hash::FxHashSet;

use super::Emitter;
use crate::token::Name;
use crate::tree::{Item, Local, Role, Symbol, SymbolId};

impl Emitter<'_> {
    pub(super) fn symbol(&mut self, id: SymbolId) -> Value {
        let target = self.linked.target(id);
        let is_function = self.linked.program.symbols[target as usize].is_function;
        self.shared(if is_function { "@function" } else { "@global_variable" }, target)
    }

    pub(super) fn symbols(&mut self) {
        let program = &self.linked.program;
        let with_trees: FxHashSet<_> = program
            .items
            .iter()
            .filter(|item| item.tree.is_some())
            .map(|item| item.symbol)
            .collect();
        let targets: FxHashSet<_> =
            (0..program.symbols.len() as SymbolId).map(|id| self.linked.target(id)).collect();
        for (id, symbol) in (0..).zip(&program.symbols).filter(|(id, _)| targets.contains(id)) {
            let entity = self.symbol(id);
            self.locate(entity, symbol.span);
            self.specifiers(entity, symbol.specifiers);
            self.attributes(entity, &symbol.attributes);
            self.row_if(symbol.definition.is_some(), "definitions", entity);
            let ty = self.linked.ty(symbol.ty);
            let ty = self.linked_type(if symbol.is_function {
                self.linked.types.resolved(ty)
            } else {
                ty
            });
            self.row(
                if symbol.is_function { "functions" } else { "variables" },
                &[entity, symbol.name, ty],
            );
            self.row_if(symbol.is_function && symbol.is_implicit, "implicit_functions", entity);
            if !with_trees.contains(&id) {
                self.prototype_parameters(entity, symbol);
            }
        }
    }

    fn prototype_parameters(&mut self, function: Value, symbol: &Symbol) {
        let Some(signature) = self.linked.types.signature(self.linked.ty(symbol.ty)) else {
            return;
        };
        for (index, &ty) in (0..).zip(&signature.parameters) {
            let (name, span) =
                symbol.parameter_names.get(index as usize).copied().unwrap_or((None, symbol.span));
            let row = [
                self.located("@parameter", span),
                self.parameter_name(name, index),
                self.linked_type(ty),
            ];
            self.row("variables", &row);
            self.row("parameters", &[row[0], function, index]);
        }
    }

    fn parameter_name(&mut self, name: Option<Name>, index: u32) -> Value {
        name.unwrap_or_else(|| self.facts.string(&format!("(unnamed parameter {index})")))
    }

    pub(super) fn item(&mut self, item: &Item) {
        let is_function = self.linked.program.symbols[item.symbol as usize].is_function;
        let entry =
            self.located(if is_function { "@function_entry" } else { "@global_entry" }, item.span);
        let symbol = self.symbol(item.symbol);
        self.row("declaration_entries", &[entry, symbol]);
        self.row_if(item.is_definition, "definitions", entry);
        if let Some(tree) = &item.tree {
            self.tree(tree, symbol, is_function);
        }
    }

    pub(super) fn local(&mut self, local: &Local, function: Value) -> Option<Value> {
        let (entity, name) = match local.role {
            Role::Prototype => return None,
            Role::Variable => {
                let entity = self.located("@local_variable", local.span);
                self.row("local_variables", &[entity, function]);
                if let Some(cleanup) = local.cleanup.map(|cleanup| self.symbol(cleanup)) {
                    self.row("cleanup_functions", &[entity, cleanup]);
                }
                (entity, local.name?)
            }
            Role::Parameter(index, written) => {
                let entity = self.located("@parameter", local.span);
                self.row("parameters", &[entity, function, index]);
                if written != local.ty {
                    let written = self.ty(written);
                    self.row("written_parameter_types", &[entity, written]);
                }
                (entity, self.parameter_name(local.name, index))
            }
        };
        let ty = self.ty(local.ty);
        self.row("variables", &[entity, name, ty]);
        self.specifiers(entity, local.specifiers);
        self.attributes(entity, &local.attributes);
        Some(entity)
    }
}

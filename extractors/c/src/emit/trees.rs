//! Statements and expressions. Trees are walked in loops, so their depth does not matter.

use quarry_database::Value;

use super::{Emitter, int};
use crate::arithmetic;
use crate::tree::{Detail, Kind, Node, NodeId, Slot, Tree};
use crate::types::TypeId;

/// What a node inherits from its ancestors.
#[derive(Clone, Copy, Default)]
struct Surroundings {
    statement: Option<Value>,
    breakable: Option<Value>,
    repeatable: Option<Value>,
    switch: Option<Value>,
    unevaluated: bool,
}

impl Surroundings {
    fn inside(mut self, kind: Kind, entity: Value) -> Self {
        match kind {
            Kind::While | Kind::Do | Kind::For => {
                (self.breakable, self.repeatable) = (Some(entity), Some(entity))
            }
            Kind::Switch => (self.breakable, self.switch) = (Some(entity), Some(entity)),
            Kind::SizeofExpr | Kind::AlignofExpr => self.unevaluated = true,
            _ => {}
        }
        Self { statement: if kind.is_statement() { Some(entity) } else { self.statement }, ..self }
    }
}

/// A tree with the entities of its parts.
struct Numbered<'t> {
    tree: &'t Tree,
    nodes: Vec<Option<Value>>,
    locals: Vec<Option<Value>>,
    function: Option<Value>,
}

impl Numbered<'_> {
    fn entity(&self, node: NodeId) -> Option<Value> {
        *self.nodes.get(node as usize)?
    }
}

impl Emitter<'_> {
    /// Writes the body of a function or the initialiser of a global variable.
    pub(super) fn tree(&mut self, tree: &Tree, owner: Value, is_function: bool) {
        let function = is_function.then_some(owner);
        let locals = tree.locals.iter().map(|local| self.local(local, function?)).collect();
        let number = |node: &Node| {
            (node.kind != Kind::Pruned).then(|| self.located(node.kind.name(), node.span))
        };
        let numbered =
            Numbered { tree, nodes: tree.nodes.iter().map(number).collect(), locals, function };
        match numbered.nodes.last() {
            Some(&Some(root)) if is_function => self.row("function_bodies", &[owner, root]),
            Some(&Some(root)) => self.row("initializers", &[root, owner]),
            _ => {}
        }
        let mut inner = vec![Surroundings::default(); tree.nodes.len()];
        for (id, node) in tree.nodes.iter().enumerate().rev() {
            let Some(entity) = numbered.nodes[id] else { continue };
            let around = inner.get(node.parent as usize).copied().unwrap_or_default();
            inner[id] = around.inside(node.kind, entity);
            if let Some(parent) = numbered.entity(node.parent) {
                self.row("parents", &[entity, parent, node.index.cast_unsigned()]);
            }
            self.placement(entity, node, &numbered, around);
            self.row_if(node.is_implicit, "implicit_nodes", entity);
            self.detail(entity, node, &numbered, around);
            if node.kind.is_expression() {
                self.expression(entity, id as NodeId, &numbered, around);
            }
        }
        tree.slots.iter().for_each(|&(node, slot)| _ = self.slot(node, slot, &numbered));
        for (node, attribute) in &tree.attributes {
            numbered
                .entity(*node)
                .inspect(|&owner| self.attributes(owner, std::slice::from_ref(attribute)));
        }
    }

    fn link(&mut self, table: &str, entity: Value, other: Option<Value>) {
        if let Some(other) = other {
            self.row(table, &[entity, other]);
        }
    }

    fn placement(&mut self, entity: Value, node: &Node, numbered: &Numbered, around: Surroundings) {
        self.link("enclosing_functions", entity, numbered.function);
        self.link("enclosing_statements", entity, around.statement);
        self.row_if(around.unevaluated, "unevaluated", entity);
        let origin = (node.origin != 0).then(|| self.invocation(node.origin));
        self.link("macro_origins", entity, origin);
    }

    fn detail(&mut self, entity: Value, node: &Node, numbered: &Numbered, around: Surroundings) {
        let local = |detail| match detail {
            Detail::Local(local) => numbered.locals[local as usize],
            _ => None,
        };
        let (table, other) = match (node.kind, node.detail) {
            (Kind::Break, _) => ("jump_targets", around.breakable),
            (Kind::Continue, _) => ("jump_targets", around.repeatable),
            (Kind::Case, _) => ("jump_targets", around.switch),
            (Kind::Initializer, _) => {
                let entry = numbered.tree.nodes.get(node.parent as usize);
                ("initializers", entry.and_then(|entry| local(entry.detail)))
            }
            (Kind::Entry, detail) => {
                self.row("definitions", &[entity]);
                ("declaration_entries", local(detail))
            }
            (Kind::Call, Detail::Symbol(symbol)) => ("call_targets", Some(self.symbol(symbol))),
            (Kind::Function, Detail::Symbol(symbol)) => {
                ("function_accesses", Some(self.symbol(symbol)))
            }
            (_, Detail::Symbol(symbol)) => ("variable_accesses", Some(self.symbol(symbol))),
            (_, detail @ Detail::Local(_)) => ("variable_accesses", local(detail)),
            (_, Detail::Member(member)) => ("variable_accesses", Some(self.member(member))),
            (_, Detail::Enumerator(tag, index)) => {
                ("enum_accesses", Some(self.enumerator(tag, index)))
            }
            (_, Detail::Spelling(text)) => ("spellings", Some(text)),
            (_, Detail::Type(ty)) => ("type_operands", Some(self.ty(ty))),
            (kind, Detail::Label(label)) => {
                let (name, target) = numbered.tree.labels[label as usize];
                self.row("label_names", &[entity, name]);
                let target = target.filter(|_| kind != Kind::Label);
                ("jump_targets", target.and_then(|target| numbered.entity(target)))
            }
            (_, Detail::Text(text, length)) => {
                return self.row("string_values", &[entity, text, length]);
            }
            (_, Detail::None) => return,
        };
        self.link(table, entity, other);
    }

    fn expression(&mut self, entity: Value, id: NodeId, numbered: &Numbered, around: Surroundings) {
        let (node, value) = (&numbered.tree.nodes[id as usize], numbered.tree.value(id));
        let (types, [ty, converted]) =
            (&self.linked.types, [node.ty, node.converted].map(|ty| self.linked.ty(ty)));
        self.row_if(node.is_parenthesised, "parenthesized", entity);
        self.typed_value(entity, ty, value);
        if types.canonical(ty) != types.canonical(converted) {
            let cast = self.located("@implicit_cast", node.span);
            self.row("implicit_casts", &[cast, entity]);
            self.placement(cast, node, numbered, around);
            let value = value.and_then(|value| value.convert(types.representation(converted)?));
            self.typed_value(cast, converted, value);
        }
    }

    fn typed_value(&mut self, entity: Value, ty: TypeId, value: Option<arithmetic::Value>) {
        let ty = self.linked_type(ty);
        self.row("expr_types", &[entity, ty]);
        match value {
            Some(arithmetic::Value::Int(value)) => self.integer(entity, value),
            Some(arithmetic::Value::Float(value)) if value.is_finite() => {
                let decimal = self.facts.string(&format!("{value:?}"));
                self.row("float_values", &[entity, decimal]);
            }
            _ => {}
        }
    }

    fn slot(&mut self, node: NodeId, slot: Slot, numbered: &Numbered) -> Option<()> {
        let (value, aggregate) =
            (numbered.entity(node)?, numbered.entity(numbered.tree.nodes[node as usize].parent)?);
        let is_array = numbered.tree.nodes[numbered.tree.nodes[node as usize].parent as usize].kind
            == Kind::ArrayLiteral;
        match slot {
            Slot::Member(member) if !is_array => {
                let field = self.member(member);
                self.row("field_initializers", &[aggregate, field, value]);
            }
            Slot::Elements(first, last) => {
                self.row("element_initializers", &[aggregate, int(first)?, int(last)?, value])
            }
            _ => {}
        }
        Some(())
    }
}

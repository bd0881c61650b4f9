//! Copies what is new in one unit into the program, renumbering as it goes.

use rustc_hash::FxHashMap;

use super::{Program, Seen, TagKey};
use crate::preprocess::Invocation;
use crate::token::{Name, Origin, Span};
use crate::tree::{
    Detail, Item, Kind, Member, Parsed, Role, Slot, Specifiers, Symbol, SymbolId, Tree,
};
use crate::types::{TagId, Type, TypeId};

pub(super) struct Importer<'u, 'a> {
    program: &'u mut Program<'a>,
    unit: &'u Parsed,
    invocations: &'u [Invocation<'a>],
    /// What the unit defines, for calls that came before any declaration.
    definitions: FxHashMap<Name, SymbolId>,
    types: Vec<Option<TypeId>>,
    tags: Vec<Option<TagId>>,
    symbols: Vec<Option<SymbolId>>,
    origins: Vec<Origin>,
}

impl<'u, 'a> Importer<'u, 'a> {
    pub(super) fn new(
        program: &'u mut Program<'a>,
        unit: &'u Parsed,
        invocations: &'u [Invocation<'a>],
    ) -> Self {
        let defined = (0..).zip(&unit.symbols).filter(|(_, symbol)| symbol.definition.is_some());
        Self {
            program,
            unit,
            invocations,
            definitions: defined.map(|(id, symbol)| (symbol.name, id)).collect(),
            types: vec![None; unit.types.ids().len()],
            tags: vec![None; unit.types.tags.len()],
            symbols: vec![None; unit.symbols.len()],
            origins: vec![0; invocations.len() + 1],
        }
    }

    pub(super) fn defined_type(&mut self, span: Span, ty: TypeId) {
        let name = match *self.unit.types.written(ty) {
            Type::Typedef(_, name, _) => Some(name),
            Type::Tag(tag) => self.unit.types.tags[tag as usize].name,
            _ => None,
        };
        if self.program.seen.insert(Seen::Type(span, name)) {
            self.ty(ty);
        }
    }

    pub(super) fn item(&mut self, mut item: Item) {
        if self.program.seen.insert(Seen::Item(item.name, item.span, item.is_definition)) {
            item.symbol = self.symbol(item.symbol);
            item.tree.iter_mut().for_each(|tree| self.tree(tree));
            self.program.items.push(item);
        }
    }

    fn tree(&mut self, tree: &mut Tree) {
        self.program.diagnostics.extend_from_slice(&tree.diagnostics);
        for node in tree.nodes.iter_mut().filter(|node| node.kind != Kind::Pruned) {
            (node.ty, node.converted) = (self.ty(node.ty), self.ty(node.converted));
            node.origin = self.invocation(node.origin);
            match &mut node.detail {
                Detail::Symbol(symbol) => *symbol = self.symbol(*symbol),
                Detail::Member(member) => self.member(member, node.span),
                Detail::Enumerator(tag, _) => *tag = self.tag(*tag),
                Detail::Type(ty) => *ty = self.ty(*ty),
                _ => {}
            }
        }
        for local in tree.locals.iter_mut().filter(|local| local.role != Role::Prototype) {
            local.ty = self.ty(local.ty);
            local.cleanup = local.cleanup.map(|function| self.symbol(function));
            if let Role::Parameter(_, written) = &mut local.role {
                *written = self.ty(*written);
            }
        }
        for (node, slot) in &mut tree.slots {
            if let Slot::Member(member) = slot {
                self.member(member, tree.nodes[*node as usize].span);
            }
        }
    }

    fn member(&mut self, member: &mut Member, span: Span) {
        match member {
            Member::Field(tag, _) => *tag = self.tag(*tag),
            Member::Unknown(name) if self.program.seen.insert(Seen::UnknownField(*name)) => {
                self.program.unknown_fields.push((*name, span));
            }
            Member::Unknown(_) => {}
        }
    }

    pub(super) fn invocation(&mut self, origin: Origin) -> Origin {
        let mut missing = Vec::new();
        let mut next = origin as usize;
        while next != 0 && self.origins[next] == 0 {
            missing.push(next);
            next = self.invocations[next - 1].parent as usize;
        }
        for own in missing.into_iter().rev() {
            let invocation = self.invocations[own - 1];
            let parent = self.origins[invocation.parent as usize];
            self.program.invocations.push(Invocation { parent, ..invocation });
            self.origins[own] = self.program.invocations.len() as Origin;
        }
        self.origins[origin as usize]
    }

    fn symbol(&mut self, id: SymbolId) -> SymbolId {
        if let Some(known) = self.symbols[id as usize] {
            return known;
        }
        let symbol = &self.unit.symbols[id as usize];
        if symbol.definition.is_none()
            && let Some(&defined) = self.definitions.get(&symbol.name)
            && self.unit.symbols[defined as usize].is_function == symbol.is_function
        {
            return self.symbol(defined);
        }
        let next = self.program.symbols.len() as SymbolId;
        let home =
            symbol.definition.or(symbol.specifiers.has(Specifiers::STATIC).then_some(symbol.span));
        let ids = &mut self.program.symbol_ids;
        let mut imported =
            home.map_or(next, |home| *ids.entry((symbol.name, home)).or_insert(next));
        // Other macros can make the same text a function in one unit and a variable in another.
        if self
            .program
            .symbols
            .get(imported as usize)
            .is_none_or(|s| s.is_function != symbol.is_function)
        {
            let ty = self.ty(symbol.ty);
            self.program.symbols.push(Symbol { ty, ..symbol.clone() });
            self.program.symbol_units.push(self.program.units.len() - 1);
            imported = next;
        }
        self.symbols[id as usize] = Some(imported);
        imported
    }

    fn ty(&mut self, id: TypeId) -> TypeId {
        if let Some(known) = self.types[id.0 as usize] {
            return known;
        }
        let ty = match self.unit.types.written(id) {
            &Type::Tag(tag) => Type::Tag(self.tag(tag)),
            ty => ty.map(|part| self.ty(part)),
        };
        let imported = self.program.types.intern(ty);
        self.types[id.0 as usize] = Some(imported);
        imported
    }

    fn tag(&mut self, id: TagId) -> TagId {
        if let Some(known) = self.tags[id as usize] {
            return known;
        }
        let tag = &self.unit.types.tags[id as usize];
        let next = self.program.types.tags.len() as TagId;
        let key = match tag.identity {
            Some(identity) => Some(TagKey::Defined(identity)),
            None if tag.fields.is_empty() && tag.constants.is_empty() => {
                Some(TagKey::Incomplete(tag.kind, tag.name, tag.span.file))
            }
            // Its body broke off at a fault.
            None => None,
        };
        let imported = key.map_or(next, |key| *self.program.tag_ids.entry(key).or_insert(next));
        self.tags[id as usize] = Some(imported);
        if imported == next {
            self.program.types.tags.push(tag.clone());
            for (index, field) in tag.fields.iter().enumerate() {
                let ty = self.ty(field.ty);
                self.program.types.tags[next as usize].fields[index].ty = ty;
            }
        }
        imported
    }
}

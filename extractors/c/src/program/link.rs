//! Joins each external reference, and each incomplete type, to its definition.
//!
//! With no build to say which files form a program, the tree has to: two units that both define
//! `main` are never joined, and of several definitions the nearest wins. Nearness is the number of
//! shared folders, then how many unambiguous references run between the two units.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::Program;
use crate::input::Sources;
use crate::paths::shared_folders;
use crate::tree::{Specifiers, SymbolId};
use crate::types::{TagId, Type, TypeId, Types};

pub(crate) struct Linked<'a> {
    /// Its ids are those from before linking. Its `types` are not to be used.
    pub program: Program<'a>,
    pub types: Types,
    /// For each of the program's types, its id in `types`.
    type_ids: Vec<TypeId>,
    /// For each symbol, the one that it stands for.
    targets: Vec<SymbolId>,
}

impl Linked<'_> {
    pub(crate) fn ty(&self, id: TypeId) -> TypeId {
        self.type_ids[id.0 as usize]
    }

    pub(crate) fn target(&self, id: SymbolId) -> SymbolId {
        self.targets[id as usize]
    }
}

impl<'a> Program<'a> {
    pub(crate) fn link(mut self, sources: &Sources) -> Linked<'a> {
        let targets = self.resolve_symbols(sources);
        for (id, &target) in
            targets.iter().enumerate().filter(|&(id, &target)| id != target as usize)
        {
            for attribute in std::mem::take(&mut self.symbols[id].attributes) {
                let known = &mut self.symbols[target as usize].attributes;
                if !known
                    .iter()
                    .any(|other| (other.name, other.span) == (attribute.name, attribute.span))
                {
                    known.push(attribute);
                }
            }
        }
        let completions = self.complete_tags(sources);
        let (mut types, mut type_ids) = (Types::new(), Vec::<TypeId>::new());
        types.tags = std::mem::take(&mut self.types.tags);
        for id in self.types.ids() {
            type_ids.push(types.intern(match self.types.written(id) {
                &Type::Tag(tag) => Type::Tag(completions[tag as usize]),
                ty => ty.map(|part| type_ids[part.0 as usize]),
            }));
        }
        for tag in completions {
            types.intern(Type::Tag(tag));
        }
        let fields = types.tags.iter_mut().flat_map(|tag| &mut tag.fields);
        fields.for_each(|field| field.ty = type_ids[field.ty.0 as usize]);
        Linked { program: self, types, type_ids, targets }
    }

    fn resolve_symbols(&self, sources: &Sources) -> Vec<SymbolId> {
        let key = |id: usize| (self.symbols[id].name, self.symbols[id].is_function);
        let external = (0..self.symbols.len())
            .filter(|&id| !self.symbols[id].specifiers.has(Specifiers::STATIC));
        let (defined, references): (Vec<_>, Vec<_>) =
            external.partition(|&id| self.symbols[id].definition.is_some());
        let mut definitions = FxHashMap::<_, Vec<usize>>::default();
        defined.into_iter().for_each(|id| definitions.entry(key(id)).or_default().push(id));

        let pair = |a: usize, b: usize| {
            let (a, b) = (self.symbol_units[a], self.symbol_units[b]);
            (a.min(b), a.max(b))
        };
        let mut ties = FxHashMap::<_, u32>::default();
        for &id in &references {
            if let Some(&[only]) = definitions.get(&key(id)).map(Vec::as_slice) {
                *ties.entry(pair(id, only)).or_default() += 1;
            }
        }

        let unit = |id: usize| &self.units[self.symbol_units[id]];
        let mut targets: Vec<SymbolId> = (0..self.symbols.len() as SymbolId).collect();
        let mut undefined = Vec::new();
        for &id in &references {
            let path = |id| sources.path(unit(id).file);
            let shared = |other| shared_folders(path(id), path(other));
            // A library's function is replaced only for the code at or below the replacement.
            let is_library = sources.is_system(self.symbols[id].span.file);
            let is_visible = |&other: &usize| {
                !(unit(id).has_main && unit(other).has_main)
                    && (!is_library || shared(other) == path(other).matches('/').count())
            };
            let candidates =
                definitions.get(&key(id)).into_iter().flatten().copied().filter(is_visible);
            let nearest = candidates.min_by_key(|&other| {
                let prefix = path(id).bytes().zip(path(other).bytes()).take_while(|(a, b)| a == b);
                (
                    Reverse((shared(other), ties.get(&pair(id, other)))),
                    unit(other).has_main,
                    Reverse(prefix.count()),
                )
            });
            match nearest {
                Some(definition) => targets[id] = definition as SymbolId,
                None => undefined.push(id),
            }
        }
        // Those that see no definition stand for the first of them that is declared.
        undefined.sort_by_key(|&id| self.symbols[id].is_implicit);
        let mut declarations = FxHashMap::default();
        for id in undefined {
            targets[id] = *declarations.entry(key(id)).or_insert(id as SymbolId);
        }
        targets
    }

    /// Maps each incomplete tag to the nearest definition, or else to its first namesake.
    fn complete_tags(&self, sources: &Sources) -> Vec<TagId> {
        let tags = &self.types.tags;
        let mut namesakes = FxHashMap::<_, Vec<TagId>>::default();
        (0..)
            .zip(tags)
            .for_each(|(id, tag)| namesakes.entry((tag.kind, tag.name)).or_default().push(id));
        let complete = |id: TagId| {
            let tag = &tags[id as usize];
            if tag.identity.is_some() || !tag.fields.is_empty() || !tag.constants.is_empty() {
                return id;
            }
            let all = &namesakes[&(tag.kind, tag.name)];
            let defined = all.iter().filter(|&&other| tags[other as usize].identity.is_some());
            let path = |id: TagId| sources.path(tags[id as usize].span.file);
            *defined
                .min_by_key(|&&other| Reverse(shared_folders(path(id), path(other))))
                .unwrap_or(&all[0])
        };
        (0..tags.len() as TagId).map(complete).collect()
    }
}

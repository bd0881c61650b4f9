//! The whole program: all translation units, with one copy of whatever they share.
//!
//! A declaration is known by its name and position, and a struct, union or enum by its tag and
//! members, as C's rule for compatible types has it. Units are added in a fixed order, and the
//! first copy wins.

mod import;
mod link;

use quarry_extract::Diagnostic;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::input::Sources;
use crate::preprocess::{Invocation, Preprocessed};
use crate::token::{FileId, Name, Span};
use crate::tree::{Item, Parsed, Symbol, SymbolId};
use crate::types::{TagId, TagKind, Types};
use import::Importer;
pub(crate) use link::Linked;

pub(crate) struct Program<'a> {
    pub types: Types,
    /// A symbol that a unit uses but does not define is here once for that unit, until linking.
    pub symbols: Vec<Symbol>,
    pub items: Vec<Item>,
    pub units: Vec<Unit>,
    pub invocations: Vec<Invocation<'a>>,
    pub includes: Vec<(Span, Option<FileId>)>,
    /// The members of missing types, and where each is first used.
    pub unknown_fields: Vec<(Name, Span)>,
    pub diagnostics: Vec<Diagnostic>,
    pub faulty_declarations: FxHashSet<Diagnostic>,
    /// The unit that each symbol came from.
    symbol_units: Vec<usize>,
    symbol_ids: FxHashMap<(Name, Span), SymbolId>,
    tag_ids: FxHashMap<TagKey, TagId>,
    seen: FxHashSet<Seen>,
}

pub(crate) struct Unit {
    pub file: FileId,
    has_main: bool,
}

#[derive(PartialEq, Eq, Hash)]
enum TagKey {
    Defined(u64),
    /// A tag that a unit never defines, and the file that first names it.
    Incomplete(TagKind, Option<Name>, FileId),
}

#[derive(PartialEq, Eq, Hash)]
enum Seen {
    File(FileId),
    Include(Span, Option<FileId>),
    Item(Name, Span, bool),
    Type(Span, Option<Name>),
    UnknownField(Name),
}

impl<'a> Program<'a> {
    pub(crate) fn new() -> Self {
        Self {
            types: Types::new(),
            symbols: Vec::new(),
            items: Vec::new(),
            units: Vec::new(),
            invocations: Vec::new(),
            includes: Vec::new(),
            unknown_fields: Vec::new(),
            diagnostics: Vec::new(),
            faulty_declarations: FxHashSet::default(),
            symbol_units: Vec::new(),
            symbol_ids: FxHashMap::default(),
            tag_ids: FxHashMap::default(),
            seen: FxHashSet::default(),
        }
    }

    pub(crate) fn add(
        &mut self,
        file: FileId,
        mut text: Preprocessed<'a>,
        mut parsed: Parsed,
        sources: &Sources,
    ) {
        let main = sources.pool.intern("main");
        let has_main =
            parsed.symbols.iter().any(|symbol| symbol.name == main && symbol.definition.is_some());
        self.units.push(Unit { file, has_main });
        self.faulty_declarations.extend(parsed.diagnostics.iter().cloned());
        self.diagnostics.append(&mut text.diagnostics);
        self.diagnostics.append(&mut parsed.diagnostics);

        let files = text.includes.iter().filter_map(|include| include.1).chain([file]);
        let new_files: FxHashSet<_> = files
            .filter(|&file| !sources.is_system(file) && self.seen.insert(Seen::File(file)))
            .collect();
        let includes =
            text.includes.iter().filter(|&&(span, to)| self.seen.insert(Seen::Include(span, to)));
        self.includes.extend(includes);

        let items = std::mem::take(&mut parsed.items);
        let mut importer = Importer::new(self, &parsed, &text.invocations);
        for (origin, invocation) in (1..).zip(&text.invocations) {
            if new_files.contains(&invocation.span.file) {
                importer.invocation(origin);
            }
        }
        parsed.defined_types.iter().for_each(|&(span, ty)| importer.defined_type(span, ty));
        items.into_iter().for_each(|item| importer.item(item));
    }
}

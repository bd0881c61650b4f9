//! Modules and the names that they declare.

use std::rc::Rc;

use quarry_ir::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::instances::Instances;
use super::{Lazy, PredId, TypeId};
use crate::syntax::ast;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ModId(pub(super) usize);

/// A name in one of the three namespaces. Signatures share those of what they describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Key<'a> {
    Module(&'a str),
    Type(&'a str),
    Predicate(&'a str, usize),
}

impl<'a> Key<'a> {
    pub(crate) fn name(self) -> &'a str {
        match self {
            Key::Module(name) | Key::Type(name) | Key::Predicate(name, _) => name,
        }
    }

    pub(super) fn describe(self) -> String {
        match self {
            Key::Module(name) => format!("module `{name}`"),
            Key::Type(name) => format!("type `{name}`"),
            Key::Predicate(name, arity) => format!("predicate `{name}/{arity}`"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Entity {
    Module(ModId),
    Type(TypeId),
    Predicate(PredId),
    /// A module or module signature with parameters, as an index into `Modules::abstractions`.
    Template(usize),
    /// A signature, as an index into `Modules::abstractions`.
    Signature(usize),
}

/// A declaration that is used only by making something else from it.
#[derive(Clone, Copy)]
pub(super) struct Abstraction<'a> {
    pub(super) name: ast::Name<'a>,
    /// Where its names are looked up.
    pub(super) scope: ModId,
    pub(super) shape: Shape<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Shape<'a> {
    Module(&'a ast::Module<'a>),
    Type(&'a ast::Class<'a>),
    Predicate(&'a ast::Predicate<'a>),
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Entity(Entity),
    /// An index into `Modules::links`.
    Link(usize),
}

#[derive(Clone, Copy)]
pub(super) struct Binding {
    pub(super) target: Target,
    pub(super) span: Span,
    pub(super) is_private: bool,
    pub(super) is_deprecated: bool,
    pub(super) is_query: bool,
}

/// A reference to an entity that is followed on first use.
pub(super) struct Link<'a> {
    pub(super) scope: ModId,
    pub(super) source: LinkSource<'a>,
    pub(super) state: Lazy<Option<Entity>>,
    /// How often it was followed too early, while something that it needs was in progress.
    pub(super) failures: usize,
}

#[derive(Clone, Copy)]
pub(super) enum LinkSource<'a> {
    Alias(&'a ast::Alias<'a>),
    /// An import, and the file that it starts with if it does.
    Import(&'a ast::Import<'a>, Option<ModId>),
    /// Leads to the module that holds the defaults of this signature.
    Implements(&'a ast::Path<'a>),
}

#[derive(Clone, Copy)]
pub(super) struct Import {
    pub(super) link: usize,
    pub(super) is_private: bool,
    pub(super) is_deprecated: bool,
}

/// Why a module exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// It was written as it is.
    Written,
    /// It is, or is inside, an instance of a parameterised module.
    Instance,
    /// It is an instance over placeholders, which is made to check the parameterised module.
    Check,
    /// It mentions placeholders, and only its declarations matter.
    Phantom,
}

pub(crate) struct Module<'a> {
    /// What to put before the names of its predicates, such as `Flow<Config>::`.
    pub(crate) prefix: Rc<str>,
    pub(crate) parent: Option<ModId>,
    /// An index into `Files::paths`.
    pub(crate) file: usize,
    pub(crate) role: Role,
    /// Whether it is the body of a module signature, whose members are placeholders.
    pub(crate) is_signature: bool,
    pub(crate) is_deprecated: bool,
    pub(crate) monotonic_aggregates: bool,
    /// How many instantiations it took to get here.
    pub(super) depth: usize,
    pub(super) declared: FxHashMap<Key<'a>, Binding>,
    pub(super) imports: Vec<Import>,
    /// The signatures that it implements or stands in for.
    pub(super) implements: Vec<usize>,
    pub(super) links: Vec<usize>,
    pub(super) abstractions: Vec<usize>,
    pub(crate) types: Vec<TypeId>,
    pub(crate) predicates: Vec<PredId>,
    pub(crate) selects: Vec<&'a ast::Select<'a>>,
}

#[derive(Default)]
pub(crate) struct Modules<'a> {
    all: Vec<Module<'a>>,
    pub(super) abstractions: Vec<Abstraction<'a>>,
    pub(super) links: Vec<Link<'a>>,
    pub(super) instances: Instances<'a>,
    /// The number of links that are being followed. While there are any, look-ups may be partial.
    pub(super) links_in_progress: usize,
    pub(super) cache: FxHashMap<(ModId, Key<'a>), (Entity, bool)>,
    /// The positions of the declarations that something has referred to.
    pub(crate) used: FxHashSet<Span>,
}

impl<'a> Modules<'a> {
    /// Adds an empty module that inherits the settings of its parent.
    pub(super) fn add(&mut self, parent: Option<ModId>, file: usize) -> ModId {
        let outer = parent.map(|parent| &self[parent]);
        let module = Module {
            prefix: outer.map_or_else(|| "".into(), |outer| outer.prefix.clone()),
            parent,
            file,
            role: outer.map_or(Role::Written, |outer| outer.role),
            is_signature: false,
            is_deprecated: outer.is_some_and(|outer| outer.is_deprecated),
            monotonic_aggregates: outer.is_some_and(|outer| outer.monotonic_aggregates),
            depth: outer.map_or(0, |outer| outer.depth),
            declared: FxHashMap::default(),
            imports: Vec::new(),
            implements: Vec::new(),
            links: Vec::new(),
            abstractions: Vec::new(),
            types: Vec::new(),
            predicates: Vec::new(),
            selects: Vec::new(),
        };
        self.all.push(module);
        ModId(self.all.len() - 1)
    }

    pub(super) fn add_inside(&mut self, parent: ModId) -> ModId {
        self.add(Some(parent), self[parent].file)
    }

    pub(super) fn len(&self) -> usize {
        self.all.len()
    }

    /// The module and those around it, innermost first.
    pub(crate) fn enclosing(&self, module: ModId) -> impl Iterator<Item = ModId> {
        std::iter::successors(Some(module), |&module| self[module].parent)
    }
}

impl<'a> std::ops::Index<ModId> for Modules<'a> {
    type Output = Module<'a>;

    fn index(&self, id: ModId) -> &Module<'a> {
        &self.all[id.0]
    }
}

impl<'a> std::ops::IndexMut<ModId> for Modules<'a> {
    fn index_mut(&mut self, id: ModId) -> &mut Module<'a> {
        &mut self.all[id.0]
    }
}

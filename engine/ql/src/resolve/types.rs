//! Types, and how they relate: subtyping, universes and disjointness.

use std::rc::Rc;
use std::sync::Arc;

use fixedbitset::FixedBitSet;
use quarry_database::EntityType;
use quarry_ir::{Function, Kinds, RelId, Relation, Sort, Source, Span, functions_named};

use super::classes::Class;
use super::{Lazy, ModId, PredId};
use crate::compiler::Compiler;
use crate::syntax::ast::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TypeId(usize);

impl TypeId {
    /// The type of what has been reported as wrong. It fits everywhere.
    pub(crate) const ERROR: Self = Self(0);
    pub(crate) const INT: Self = Self(1);
    pub(crate) const FLOAT: Self = Self(2);
    pub(crate) const STRING: Self = Self(3);
    pub(crate) const BOOLEAN: Self = Self(4);
    pub(crate) const BIG_INT: Self = Self(6);

    pub(super) const PRIMITIVE_NAMES: [&str; 5] = ["int", "float", "string", "boolean", "date"];
    const SORTS: [Sort; 6] =
        [Sort::Int, Sort::Float, Sort::String, Sort::Boolean, Sort::Date, Sort::BigInt];

    pub(super) fn primitive(name: &str) -> Option<Self> {
        Self::PRIMITIVE_NAMES
            .iter()
            .position(|&other| other == name)
            .map(|position| Self(position + 1))
    }

    pub(crate) fn of_sort(sort: Sort) -> Self {
        Self::SORTS
            .iter()
            .position(|&other| other == sort)
            .map_or(Self::ERROR, |position| Self(position + 1))
    }
}

#[derive(Clone)]
pub(crate) enum TypeKind {
    Error,
    Primitive(Sort),
    /// A type of the schema.
    Entity,
    Newtype(Vec<TypeId>),
    Branch {
        newtype: TypeId,
        predicate: PredId,
    },
    Union(Vec<(TypeId, Span)>),
    /// An index into `Types::classes`.
    Class(usize),
    /// A `final` alias.
    Final(TypeId),
}

/// A family of types whose values can be compared with each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Universe {
    /// Not known, because of an error.
    Any,
    Primitive(Sort),
    Entity,
    Algebraic(TypeId),
    /// That of a type parameter with no bound.
    Parameter(TypeId),
}

impl Universe {
    pub(crate) fn is_numeric(self) -> bool {
        matches!(self, Universe::Primitive(Sort::Int | Sort::Float))
    }

    pub(crate) fn mixes_with(self, other: Universe) -> bool {
        self == other
            || self == Universe::Any
            || other == Universe::Any
            || (self.is_numeric() && other.is_numeric())
    }
}

pub(crate) struct Type {
    pub(crate) name: Rc<str>,
    pub(crate) span: Span,
    pub(crate) module: Option<ModId>,
    pub(crate) kind: TypeKind,
    /// The unary relation that holds its values. Infinite primitives have none.
    pub(crate) extent: Option<RelId>,
    nature: Lazy<(Universe, Option<Kinds>)>,
    ancestors: Option<Rc<[TypeId]>>,
}

pub(crate) struct Types<'a> {
    all: Vec<Type>,
    pub(crate) classes: Vec<Class<'a>>,
    /// The predicate of each branch, by its tag.
    pub(crate) branches: Vec<PredId>,
    /// The number of kinds given out, to the schema and then to branches.
    kinds: usize,
}

impl Types<'_> {
    pub(crate) fn new() -> Self {
        let mut types =
            Self { all: Vec::new(), classes: Vec::new(), branches: Vec::new(), kinds: 0 };
        types.push("?", Span::default(), TypeKind::Error);
        for (name, sort) in TypeId::PRIMITIVE_NAMES.into_iter().chain(["BigInt"]).zip(TypeId::SORTS)
        {
            types.push(name, Span::default(), TypeKind::Primitive(sort));
        }
        types
    }

    fn push(&mut self, name: &str, span: Span, kind: TypeKind) -> TypeId {
        self.all.push(Type {
            name: name.into(),
            span,
            module: None,
            kind,
            extent: None,
            nature: Lazy::Unknown,
            ancestors: None,
        });
        TypeId(self.all.len() - 1)
    }

    /// Keeps the first kinds for the schema. Universes keep the two sorts of kind apart anyway.
    pub(super) fn reserve_kinds(&mut self, count: usize) {
        self.kinds = self.kinds.max(count);
    }
}

impl std::ops::Index<TypeId> for Types<'_> {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.all[id.0]
    }
}

impl std::ops::IndexMut<TypeId> for Types<'_> {
    fn index_mut(&mut self, id: TypeId) -> &mut Type {
        &mut self.all[id.0]
    }
}

fn kind_set(kinds: impl IntoIterator<Item = usize>) -> Kinds {
    Arc::new(FixedBitSet::from_iter(kinds))
}

impl<'a> Compiler<'a> {
    pub(super) fn add_type(&mut self, module: ModId, name: Name, kind: TypeKind) -> TypeId {
        let is_alias = matches!(kind, TypeKind::Final(_));
        let id = self.types.push(name.text, name.span, kind);
        self.types[id].module = Some(module);
        if !is_alias {
            let relation = Relation::new(
                format!("{}{}", self.modules[module].prefix, name.text),
                1,
                name.span,
            );
            self.types[id].extent = Some(self.program.add(relation));
        }
        self.modules[module].types.push(id);
        id
    }

    pub(super) fn add_entity_type(&mut self, entity: &EntityType) -> TypeId {
        let kinds = kind_set(entity.kinds.iter().map(|&kind| usize::from(kind)));
        let mut relation = Relation::new(&entity.name, 1, Span::default());
        (relation.source, relation.is_kind_test, relation.kinds) =
            (Source::Input, true, vec![(0, kinds.clone())]);
        let id = self.types.push(&entity.name, Span::default(), TypeKind::Entity);
        self.types[id].extent = Some(self.program.add(relation));
        self.types[id].nature = Lazy::Known((Universe::Entity, Some(kinds)));
        id
    }

    /// Returns the type that a final alias stands for, or else the type itself.
    pub(crate) fn unaliased(&self, ty: TypeId) -> TypeId {
        if let TypeKind::Final(target) = self.types[ty].kind { self.unaliased(target) } else { ty }
    }

    fn nature(&mut self, ty: TypeId) -> (Universe, Option<Kinds>) {
        match &self.types[ty].nature {
            Lazy::Known(nature) => return nature.clone(),
            Lazy::InProgress => return (Universe::Any, None),
            Lazy::Unknown => self.types[ty].nature = Lazy::InProgress,
        }
        let nature = match self.types[ty].kind.clone() {
            TypeKind::Error | TypeKind::Entity => (Universe::Any, None),
            TypeKind::Primitive(sort) => (Universe::Primitive(sort), None),
            TypeKind::Final(target) => self.nature(target),
            TypeKind::Branch { newtype, .. } => {
                self.types.kinds += 1;
                (Universe::Algebraic(newtype), Some(kind_set([self.types.kinds - 1])))
            }
            TypeKind::Newtype(branches) => self.union_nature(branches),
            TypeKind::Union(members) => {
                self.union_nature(members.into_iter().map(|(member, _)| member).collect())
            }
            TypeKind::Class(class) => self.class_nature(ty, class),
        };
        self.types[ty].nature = Lazy::Known(nature.clone());
        nature
    }

    fn union_nature(&mut self, members: Vec<TypeId>) -> (Universe, Option<Kinds>) {
        let kinds: Option<Vec<_>> = members.iter().map(|&member| self.kinds(member)).collect();
        let universe = members.first().map_or(Universe::Any, |&first| self.universe(first));
        (universe, kinds.map(|kinds| kind_set(kinds.iter().flat_map(|kinds| kinds.ones()))))
    }

    fn class_nature(&mut self, ty: TypeId, class: usize) -> (Universe, Option<Kinds>) {
        let mut natures = self
            .supertypes(class)
            .all()
            .map(|supertype| self.nature(supertype))
            .collect::<Vec<_>>()
            .into_iter();
        let alone = if self.types.classes[class].is_placeholder {
            Universe::Parameter(ty)
        } else {
            Universe::Any
        };
        let (mut universe, mut kinds) = natures.next().unwrap_or((alone, None));
        for (other, more) in natures {
            if other != universe {
                (universe, kinds) = (Universe::Any, None);
            }
            if let (Some(kinds), Some(more)) = (&mut kinds, more) {
                Arc::make_mut(kinds).intersect_with(&more);
            }
        }
        (universe, kinds)
    }

    pub(crate) fn universe(&mut self, ty: TypeId) -> Universe {
        match &self.types[ty].nature {
            Lazy::Known((universe, _)) => *universe,
            _ => self.nature(ty).0,
        }
    }

    /// Returns the kinds of entity or the branches that a type's values are among.
    pub(crate) fn kinds(&mut self, ty: TypeId) -> Option<Kinds> {
        self.nature(ty).1
    }

    pub(crate) fn sort(&mut self, ty: TypeId) -> Sort {
        if let Universe::Primitive(sort) = self.universe(ty) { sort } else { Sort::Opaque }
    }

    pub(crate) fn have_same_representation(&mut self, a: TypeId, b: TypeId) -> bool {
        let (a, b) = (self.universe(a), self.universe(b));
        a == b || a == Universe::Any || b == Universe::Any
    }

    /// Tells whether two types of one universe are sure to have no value in common.
    pub(crate) fn are_disjoint(&mut self, a: TypeId, b: TypeId) -> bool {
        matches!((self.kinds(a), self.kinds(b)), (Some(a), Some(b)) if a.is_disjoint(&b))
    }

    /// Returns the type and all that it is declared to be a subtype of, nearest first.
    pub(crate) fn ancestors(&mut self, ty: TypeId) -> Rc<[TypeId]> {
        if let Some(ancestors) = &self.types[ty].ancestors {
            return ancestors.clone();
        }
        let (mut ancestors, mut next) = (vec![self.unaliased(ty)], 0);
        while let Some(&ancestor) = ancestors.get(next) {
            next += 1;
            let parents = match self.types[ancestor].kind {
                TypeKind::Class(class) => self.supertypes(class).all().collect(),
                TypeKind::Branch { newtype, .. } => vec![newtype],
                TypeKind::Primitive(Sort::Int) => vec![TypeId::FLOAT],
                _ => Vec::new(),
            };
            for parent in parents.into_iter().map(|parent| self.unaliased(parent)) {
                if !ancestors.contains(&parent) {
                    ancestors.push(parent);
                }
            }
        }
        self.types[ty].ancestors.insert(ancestors.into()).clone()
    }

    pub(crate) fn is_subtype(&mut self, sub: TypeId, sup: TypeId) -> bool {
        let sup = self.unaliased(sup);
        if self.ancestors(sub).contains(&sup)
            || self.universe(sub) == Universe::Any
            || self.universe(sup) == Universe::Any
        {
            return true;
        }
        let is_exact = matches!(
            self.types[sup].kind,
            TypeKind::Entity | TypeKind::Newtype(_) | TypeKind::Branch { .. } | TypeKind::Union(_)
        );
        is_exact
            && self.universe(sub) == self.universe(sup)
            && matches!((self.kinds(sub), self.kinds(sup)), (Some(sub), Some(sup)) if sub.is_subset(&sup))
    }

    /// Returns a type that holds the values of all the given ones, which share a universe.
    pub(crate) fn common_supertype(&mut self, types: &[TypeId]) -> TypeId {
        let ancestors = self.ancestors(types[0]);
        let mut candidates = ancestors.iter().chain(types).copied();
        candidates
            .find(|&candidate| types.iter().all(|&ty| self.is_subtype(ty, candidate)))
            .unwrap_or_else(|| {
                let members = types.iter().map(|&ty| (ty, Span::default())).collect();
                let name =
                    types.iter().map(|&ty| &*self.types[ty].name).collect::<Vec<_>>().join(" or ");
                self.types.push(&name, Span::default(), TypeKind::Union(members))
            })
    }

    /// Returns the built-in member predicate of a primitive type, or of a class that extends one.
    pub(crate) fn find_builtin(
        &mut self,
        ty: TypeId,
        name: &str,
        arity: usize,
    ) -> Option<&'static Function> {
        let fits = |function: &&Function| {
            function.sorts.len() == 1 + arity + usize::from(function.has_result)
        };
        let owners = self.builtin_owners(ty);
        owners
            .iter()
            .find_map(|owner| functions_named(&format!("{owner}.{name}")).iter().find(fits))
    }

    /// Returns the names of the primitive types whose built-ins a type has.
    pub(crate) fn builtin_owners(&mut self, ty: TypeId) -> Vec<Rc<str>> {
        let sort = self.sort(ty);
        let owners =
            [TypeId::of_sort(sort)].into_iter().chain((sort == Sort::Int).then_some(TypeId::FLOAT));
        owners
            .filter(|&owner| owner != TypeId::ERROR)
            .map(|owner| self.types[owner].name.clone())
            .collect()
    }
}

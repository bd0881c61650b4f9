//! C's types, with the sizes and layouts of 64-bit Linux.

mod layout;
mod scalar;

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::token::{Name, Span};
use crate::tree::Attribute;
pub(crate) use layout::Layout;
pub(crate) use scalar::Scalar;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TypeId(pub u32);

/// An index into [`Types::tags`].
pub(crate) type TagId = u32;

/// A set of the bits in [`QUALIFIERS`].
pub(crate) type Qualifiers = u8;

pub(crate) const QUALIFIERS: [&str; 4] = ["const", "volatile", "restrict", "_Atomic"];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Unknown,
    /// A name that is used as a type but never declared.
    Missing(Name),
    Void,
    Scalar(Scalar),
    Pointer(TypeId),
    Array(TypeId, Option<u64>),
    /// A GNU vector of so many elements.
    Vector(TypeId, u64),
    Function(Signature),
    Qualified(TypeId, Qualifiers),
    Typedef(TypeId, Name, Span),
    Tag(TagId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Signature {
    pub result: TypeId,
    pub parameters: Box<[TypeId]>,
    pub variadic: bool,
    pub prototyped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TagKind {
    Struct,
    Union,
    Enum,
}

/// A struct, union or enum.
#[derive(Clone)]
pub(crate) struct Tag {
    pub kind: TagKind,
    pub name: Option<Name>,
    pub span: Span,
    /// Equal for definitions that are the same type in different files. Absent until defined.
    pub identity: Option<u64>,
    /// Absent if any member's is unknown.
    pub layout: Option<Layout>,
    pub fields: Vec<Field>,
    pub constants: Vec<Enumerator>,
    /// The type that represents an enum.
    pub scalar: Scalar,
    pub attributes: Vec<Attribute>,
}

#[derive(Clone)]
pub(crate) struct Field {
    pub name: Option<Name>,
    pub ty: TypeId,
    pub span: Span,
    pub width: Option<u32>,
    /// In bits.
    pub offset: Option<u64>,
    pub attributes: Vec<Attribute>,
}

#[derive(Clone, Copy)]
pub(crate) struct Enumerator {
    pub name: Name,
    pub span: Span,
    pub value: Option<i128>,
}

impl Tag {
    pub(crate) fn new(kind: TagKind, name: Option<Name>, span: Span) -> Self {
        let (fields, constants, attributes) = Default::default();
        let scalar = Scalar::UInt;
        Self {
            kind,
            name,
            span,
            identity: None,
            layout: None,
            fields,
            constants,
            scalar,
            attributes,
        }
    }
}

/// Hash-consed types. A type's parts have lower ids than it has.
pub(crate) struct Types {
    entries: Vec<Entry>,
    ids: FxHashMap<Type, TypeId>,
    pub tags: Vec<Tag>,
}

struct Entry {
    ty: Type,
    /// The type under any typedefs and qualifiers at the top, and those qualifiers.
    resolved: (TypeId, Qualifiers),
    /// The type with no typedefs or qualifiers at any depth.
    canonical: TypeId,
    /// A hash of the canonical type that is alike in all translation units.
    shape: u64,
}

impl TypeId {
    pub(crate) const UNKNOWN: Self = Self(0);
    pub(crate) const VOID: Self = Self(1);
    pub(crate) const INT: Self = Self::of(Scalar::Int);

    pub(crate) const fn of(scalar: Scalar) -> Self {
        Self(2 + scalar as u32)
    }
}

impl Type {
    /// Rebuilds the type with each of its direct parts replaced.
    pub(crate) fn map(&self, mut replace: impl FnMut(TypeId) -> TypeId) -> Type {
        let mut ty = self.clone();
        match &mut ty {
            Type::Pointer(base)
            | Type::Array(base, _)
            | Type::Vector(base, _)
            | Type::Qualified(base, _)
            | Type::Typedef(base, ..) => *base = replace(*base),
            Type::Function(Signature { result, parameters, .. }) => {
                parameters.iter_mut().chain([result]).for_each(|part| *part = replace(*part));
            }
            _ => {}
        }
        ty
    }
}

impl Types {
    pub(crate) fn new() -> Self {
        let mut types = Self { entries: Vec::new(), ids: FxHashMap::default(), tags: Vec::new() };
        let scalars = scalar::SCALARS.iter().map(|entry| Type::Scalar(entry.0));
        for ty in [Type::Unknown, Type::Void].into_iter().chain(scalars) {
            types.intern(ty);
        }
        types
    }

    pub(crate) fn intern(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.ids.get(&ty) {
            return id;
        }
        let canonical = match ty {
            Type::Missing(_) => Some(TypeId::UNKNOWN),
            Type::Qualified(base, _) | Type::Typedef(base, ..) => Some(self.canonical(base)),
            _ => Some(ty.map(|part| self.canonical(part)))
                .filter(|plain| *plain != ty)
                .map(|plain| self.intern(plain)),
        };
        let id = TypeId(self.entries.len() as u32);
        let resolved = match ty {
            Type::Missing(_) => (TypeId::UNKNOWN, 0),
            Type::Typedef(base, ..) => self.entry(base).resolved,
            Type::Qualified(base, added) => (self.resolved(base), self.qualifiers(base) | added),
            _ => (id, 0),
        };
        let shape = canonical.map_or_else(|| self.new_shape(&ty), |plain| self.shape(plain));
        self.ids.insert(ty.clone(), id);
        self.entries.push(Entry { ty, resolved, canonical: canonical.unwrap_or(id), shape });
        id
    }

    fn new_shape(&self, ty: &Type) -> u64 {
        if let &Type::Tag(tag) = ty {
            // A named tag may be incomplete in one unit and complete in another.
            let Tag { kind, name, identity, .. } = self.tags[tag as usize];
            return FxBuildHasher.hash_one((kind, name, identity.filter(|_| name.is_none())));
        }
        let mut parts = 0;
        let outline = ty.map(|part| {
            parts = FxBuildHasher.hash_one((parts, self.shape(part)));
            TypeId::UNKNOWN
        });
        FxBuildHasher.hash_one((outline, parts))
    }

    /// Marks a tag as defined. `context` tells apart nameless tags that have the same members.
    pub(crate) fn define(&mut self, id: TagId, context: [Option<Name>; 2]) {
        let tag = &self.tags[id as usize];
        let context = tag.name.is_none().then_some(context);
        let mut hash = FxBuildHasher.hash_one((tag.kind, tag.name, context, tag.layout));
        for field in &tag.fields {
            hash = FxBuildHasher.hash_one((hash, field.name, field.offset, self.shape(field.ty)));
        }
        for constant in &tag.constants {
            hash = FxBuildHasher.hash_one((hash, constant.name, constant.value));
        }
        self.tags[id as usize].identity = Some(hash);
    }

    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = TypeId> + use<> {
        (0..self.entries.len() as u32).map(TypeId)
    }

    fn entry(&self, id: TypeId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    fn shape(&self, id: TypeId) -> u64 {
        self.entry(id).shape
    }

    /// Returns the type as it was written.
    pub(crate) fn written(&self, id: TypeId) -> &Type {
        &self.entry(id).ty
    }

    /// Returns what the type is under its typedefs and qualifiers.
    pub(crate) fn get(&self, id: TypeId) -> &Type {
        self.written(self.resolved(id))
    }

    pub(crate) fn resolved(&self, id: TypeId) -> TypeId {
        self.entry(id).resolved.0
    }

    pub(crate) fn qualifiers(&self, id: TypeId) -> Qualifiers {
        self.entry(id).resolved.1
    }

    pub(crate) fn canonical(&self, id: TypeId) -> TypeId {
        self.entry(id).canonical
    }

    pub(crate) fn is_unknown(&self, id: TypeId) -> bool {
        self.resolved(id) == TypeId::UNKNOWN
    }

    pub(crate) fn pointer(&mut self, base: TypeId) -> TypeId {
        self.intern(Type::Pointer(base))
    }

    pub(crate) fn qualified(&mut self, id: TypeId, added: Qualifiers) -> TypeId {
        match *self.written(id) {
            _ if added & !self.qualifiers(id) == 0 => id,
            Type::Qualified(base, present) => self.intern(Type::Qualified(base, present | added)),
            Type::Array(element, length) => {
                let element = self.qualified(element, added);
                self.intern(Type::Array(element, length))
            }
            _ => self.intern(Type::Qualified(id, added)),
        }
    }

    pub(crate) fn unqualified(&self, mut id: TypeId) -> TypeId {
        while self.qualifiers(id) != 0
            && let Type::Qualified(base, _) | Type::Typedef(base, ..) = *self.written(id)
        {
            id = base;
        }
        id
    }

    /// Returns the type of the value that an object of this type gives.
    pub(crate) fn decayed(&mut self, id: TypeId) -> TypeId {
        match *self.get(id) {
            Type::Array(element, _) => {
                let element = self.qualified(element, self.qualifiers(id));
                self.pointer(element)
            }
            Type::Function(_) => self.pointer(id),
            _ => self.unqualified(id),
        }
    }

    pub(crate) fn scalar(&self, id: TypeId) -> Option<Scalar> {
        match *self.get(id) {
            Type::Scalar(scalar) => Some(scalar),
            Type::Tag(tag) => {
                let tag = &self.tags[tag as usize];
                (tag.kind == TagKind::Enum).then_some(tag.scalar)
            }
            _ => None,
        }
    }

    /// Returns the type in which constants of this type are computed, pointers included.
    pub(crate) fn representation(&self, id: TypeId) -> Option<Scalar> {
        self.scalar(id).or(self.pointee(id).map(|_| Scalar::ULong))
    }

    pub(crate) fn pointee(&self, id: TypeId) -> Option<TypeId> {
        if let Type::Pointer(base) = *self.get(id) { Some(base) } else { None }
    }

    pub(crate) fn signature(&self, id: TypeId) -> Option<&Signature> {
        if let Type::Function(signature) = self.get(id) { Some(signature) } else { None }
    }

    /// Returns the struct or union that the type is.
    pub(crate) fn record(&self, id: TypeId) -> Option<TagId> {
        match *self.get(id) {
            Type::Tag(tag) if self.tags[tag as usize].kind != TagKind::Enum => Some(tag),
            _ => None,
        }
    }

    pub(crate) fn field(&self, (tag, index): (TagId, u32)) -> &Field {
        &self.tags[tag as usize].fields[index as usize]
    }

    /// Finds a member, and the nameless members that lead to it, outermost first.
    pub(crate) fn find_field(&self, tag: TagId, name: Name) -> Option<Vec<(TagId, u32)>> {
        (0..).zip(&self.tags[tag as usize].fields).find_map(|(index, field)| {
            let mut path = match field.name {
                Some(own) => (own == name).then(Vec::new)?,
                // A nameless member is defined after its parent, which rules out cycles.
                None => {
                    self.find_field(self.record(field.ty).filter(|&inner| inner > tag)?, name)?
                }
            };
            path.insert(0, (tag, index));
            Some(path)
        })
    }

    /// Tells whether two types are compatible, apart from qualifiers at the top.
    pub(crate) fn compatible(&self, a: TypeId, b: TypeId) -> bool {
        let alike = |a, b| self.qualifiers(a) == self.qualifiers(b) && self.compatible(a, b);
        match (self.get(a), self.get(b)) {
            (&Type::Pointer(a), &Type::Pointer(b)) => alike(a, b),
            (&Type::Array(a, m), &Type::Array(b, n)) => alike(a, b) && m.or(n) == n.or(m),
            (&Type::Scalar(plain), Type::Tag(_)) => self.scalar(b) == Some(plain),
            (Type::Tag(_), &Type::Scalar(plain)) => self.scalar(a) == Some(plain),
            _ => self.canonical(a) == self.canonical(b),
        }
    }
}

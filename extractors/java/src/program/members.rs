//! Fields and methods, and the tables that hold them.

use rustc_hash::FxHashMap;

use super::{ClassId, Flags, Origin, Program, Type, VariableId};
use crate::syntax::NodeId;

/// The name under which constructors are kept among a class's methods.
pub(crate) const CONSTRUCTOR: &str = "<init>";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slot {
    /// A position among the members of the class.
    Declared(u32),
    /// A position among all the program's missing members.
    Missing(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct MethodId {
    pub(crate) class: ClassId,
    pub(super) slot: Slot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldId {
    pub(crate) class: ClassId,
    pub(super) slot: Slot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum MemberId {
    Method(MethodId),
    Field(FieldId),
}

impl MemberId {
    fn parts(self) -> (ClassId, Slot) {
        let (Self::Method(MethodId { class, slot }) | Self::Field(FieldId { class, slot })) = self;
        (class, slot)
    }

    pub(crate) fn class(self) -> ClassId {
        self.parts().0
    }

    pub(crate) fn is_missing(self) -> bool {
        matches!(self.parts().1, Slot::Missing(_))
    }

    /// A number that no other method, or no other field, has.
    pub(crate) fn key(self) -> u64 {
        match self.parts() {
            (class, Slot::Declared(index)) => u64::from(class.0) << 32 | u64::from(index),
            (_, Slot::Missing(index)) => u64::from(u32::MAX) << 32 | u64::from(index),
        }
    }
}

impl MethodId {
    pub(crate) fn is_missing(self) -> bool {
        MemberId::Method(self).is_missing()
    }
}

pub(crate) struct Field {
    pub(crate) name: String,
    pub(crate) flags: Flags,
    pub(crate) ty: Type,
    /// The declaration, and the name within it.
    pub(crate) nodes: Option<(NodeId, NodeId)>,
    pub(crate) constant: Option<String>,
}

/// A method or constructor.
pub(crate) struct Method {
    pub(crate) name: String,
    pub(crate) flags: Flags,
    pub(crate) variables: Vec<VariableId>,
    pub(crate) parameters: Vec<Type>,
    pub(crate) result: Type,
    pub(crate) thrown: Vec<Type>,
    pub(crate) body: Body,
}

/// What a method does.
#[derive(Default)]
pub(crate) enum Body {
    #[default]
    Unknown,
    Source(NodeId),
    /// Returns the field.
    Get(FieldId),
    /// Stores the parameters in the fields, and returns `this` unless the result is `void`.
    Set(Vec<FieldId>),
    /// Passes the parameters, and then the fields, to a constructor or static method of the result.
    Create(Vec<FieldId>),
    /// Returns a copy in which this field has the parameter's value.
    With(FieldId),
}

impl Field {
    pub(super) fn new(name: &str, flags: Flags, ty: Type, nodes: Option<(NodeId, NodeId)>) -> Self {
        Self { name: name.to_owned(), flags, ty, nodes, constant: None }
    }
}

impl Method {
    pub(super) fn new(name: &str, flags: Flags, parameters: Vec<Type>, result: Type) -> Self {
        let (variables, thrown, body) = Default::default();
        Self { name: name.to_owned(), flags, variables, parameters, result, thrown, body }
    }

    pub(crate) fn is_constructor(&self) -> bool {
        self.name == CONSTRUCTOR
    }

    pub(crate) fn is_varargs(&self) -> bool {
        self.flags.contains(Flags::VARARGS)
    }

    pub(crate) fn takes(&self, arity: usize) -> bool {
        arity == self.parameters.len() || self.is_varargs() && arity + 1 >= self.parameters.len()
    }
}

/// A class's fields or methods, in the order of declaration.
pub(super) struct Members<T> {
    all: Vec<T>,
    by_name: FxHashMap<String, Vec<u32>>,
}

impl<T> Members<T> {
    fn new(all: Vec<T>, name: impl Fn(&T) -> &String) -> Self {
        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        for (index, member) in (0..).zip(&all) {
            by_name.entry(name(member).clone()).or_default().push(index);
        }
        Self { all, by_name }
    }

    fn slots(&self) -> impl Iterator<Item = Slot> + use<T> {
        (0..self.all.len() as u32).map(Slot::Declared)
    }

    fn named(&self, name: &str) -> impl Iterator<Item = Slot> + use<'_, T> {
        self.by_name.get(name).into_iter().flatten().map(|&index| Slot::Declared(index))
    }
}

impl Program {
    fn field_table(&self, id: ClassId) -> &Members<Field> {
        let class = self.class(id);
        class.fields.get_or_init(|| {
            let fields = match &class.origin {
                Origin::Compiled(compiled) => {
                    let entries = compiled.members.iter().filter(|entry| !entry.is_method());
                    entries.map(|entry| self.compiled_field(id, entry)).collect()
                }
                _ => self.source_fields(id),
            };
            Members::new(fields, |field| &field.name)
        })
    }

    fn method_table(&self, id: ClassId) -> &Members<Method> {
        let class = self.class(id);
        class.methods.get_or_init(|| {
            let methods = match &class.origin {
                Origin::Compiled(compiled) => {
                    let entries = compiled.members.iter().filter(|entry| entry.is_method());
                    entries.filter_map(|entry| self.compiled_method(id, entry)).collect()
                }
                _ => self.source_methods(id),
            };
            Members::new(methods, |method| &method.name)
        })
    }

    pub(crate) fn field(&self, id: FieldId) -> &Field {
        match id.slot {
            Slot::Declared(index) => &self.field_table(id.class).all[index as usize],
            Slot::Missing(index) => &self.missing_fields[index as usize],
        }
    }

    pub(crate) fn method(&self, id: MethodId) -> &Method {
        match id.slot {
            Slot::Declared(index) => &self.method_table(id.class).all[index as usize],
            Slot::Missing(index) => &self.missing_methods[index as usize],
        }
    }

    pub(crate) fn fields(&self, class: ClassId) -> impl Iterator<Item = FieldId> + use<> {
        self.field_table(class).slots().map(move |slot| FieldId { class, slot })
    }

    pub(crate) fn instance_fields(&self, class: ClassId) -> impl Iterator<Item = FieldId> {
        self.fields(class).filter(|&field| !self.field(field).flags.is_static())
    }

    pub(crate) fn methods(&self, class: ClassId) -> impl Iterator<Item = MethodId> + use<> {
        self.method_table(class).slots().map(move |slot| MethodId { class, slot })
    }

    pub(crate) fn methods_named(
        &self,
        class: ClassId,
        name: &str,
    ) -> impl Iterator<Item = MethodId> + use<'_> {
        self.method_table(class).named(name).map(move |slot| MethodId { class, slot })
    }

    pub(crate) fn declared_field(&self, class: ClassId, name: &str) -> Option<FieldId> {
        self.field_table(class).named(name).next().map(|slot| FieldId { class, slot })
    }

    /// Finds a field that a type declares or inherits, and its type as seen from there.
    pub(crate) fn find_field(&self, owner: &Type, name: &str) -> Option<(FieldId, Type)> {
        self.roots(owner).iter().find_map(|root| {
            let class = root.class()?;
            self.ancestors(class).iter().find_map(|ancestor| {
                let id = self.declared_field(ancestor.class()?, name)?;
                let Field { flags, ty, .. } = self.field(id);
                (id.class == class || self.is_inherited(*flags, id.class, class)).then_some(())?;
                if flags.is_static() {
                    return Some((id, ty.clone()));
                }
                let ty = self.as_member_of(&self.as_member_of(root, ancestor), ty);
                Some((id, self.upper_bound(ty)))
            })
        })
    }
}

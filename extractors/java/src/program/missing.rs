//! Stand-ins for the classes and members of dependencies that are not there.

use rustc_hash::FxHashMap;

use super::members::Slot;
use super::{
    CONSTRUCTOR, Class, ClassId, Field, FieldId, Flags, ImportKind, MemberId, Method, MethodId,
    Origin, Program, Type,
};
use crate::syntax::Node;

type QualifiedName = (String, String);

/// Makes equal uses share one stand-in.
#[derive(Default)]
pub(super) struct Index {
    classes: FxHashMap<(Option<ClassId>, Vec<QualifiedName>), ClassId>,
    methods: FxHashMap<(ClassId, String, usize, bool), MethodId>,
    fields: FxHashMap<(ClassId, String, bool), FieldId>,
}

impl Program {
    pub(super) fn missing_class(&self, package: &str, name: &str) -> ClassId {
        self.stand_in(None, vec![(package.to_owned(), name.to_owned())])
    }

    pub(super) fn missing_nested_class(&self, outer: ClassId, name: &str) -> ClassId {
        if self.class(outer).is_nameless() || self.enclosing(outer).nth(32).is_some() {
            return self.core.unknown;
        }
        let nest = |(package, outer)| (package, format!("{outer}${name}"));
        self.stand_in(Some(outer), self.qualified_names(outer).into_iter().map(nest).collect())
    }

    /// One class that stands for any of several missing ones.
    pub(crate) fn any_of(&self, classes: &[ClassId]) -> Option<ClassId> {
        let names = classes.iter().flat_map(|&class| self.qualified_names(class)).collect();
        let outer = self.class(*classes.first()?).outer;
        Some(if let [only] = classes { *only } else { self.stand_in(outer, names) })
    }

    fn stand_in(&self, outer: Option<ClassId>, names: Vec<QualifiedName>) -> ClassId {
        *self.missing.lock().classes.entry((outer, names)).or_insert_with_key(|(_, names)| {
            let Some(((package, name), others)) = names.split_first() else {
                return self.core.unknown;
            };
            let simple = name.rsplit('$').next().filter(|_| outer.is_some()).unwrap_or(name);
            self.add_class(Class {
                package: package.clone(),
                name: simple.to_owned(),
                outer,
                flags: Flags::PUBLIC,
                origin: Origin::Missing(others.to_vec()),
                ..Class::default()
            })
        })
    }

    /// The packages and nested names that a class may have.
    pub(crate) fn qualified_names(&self, id: ClassId) -> Vec<QualifiedName> {
        let class = self.class(id);
        if class.is_nameless() || class.flags.contains(Flags::ANONYMOUS) {
            return Vec::new();
        }
        let others = if let Origin::Missing(others) = &class.origin { &others[..] } else { &[] };
        [&[(class.package.clone(), self.nested_name(id))], others].concat()
    }

    /// The class for a type name that resolves to nothing, placed by the file's imports.
    pub(crate) fn missing_type(&self, node: Node<'_>) -> ClassId {
        let (unit, name) = (self.unit(node), node.simple_name());
        if node.kind().is_qualified_name() {
            return self.imported_class(unit, &node.dotted_name());
        }
        if let Some(owner) = unit.importers(ImportKind::Static, name).next() {
            return self.nested_class(self.imported_class(unit, owner), name);
        }
        let could_supply = |import: &&str| match self.canonical(unit, import) {
            Ok(class) => self.class(class).is_missing(),
            Err(package) => !self.has_package(package),
        };
        let suppliers = unit.imports(ImportKind::OnDemand).filter(could_supply);
        let mut names: Vec<_> = suppliers.map(|import| format!("{import}.{name}")).collect();
        names.sort();
        names.dedup();
        if names.iter().any(|name| self.imported_names.contains(name)) {
            names.retain(|name| self.imported_names.contains(name));
        }
        let classes: Vec<_> = names.iter().map(|name| self.imported_class(unit, name)).collect();
        self.any_of(&classes).unwrap_or_else(|| self.missing_class(&unit.package, name))
    }

    /// The nearest missing class among a class and its supertypes.
    pub(crate) fn missing_ancestor(&self, class: ClassId) -> Option<ClassId> {
        let mut ancestors = self.ancestors(class).iter().filter_map(Type::class);
        ancestors.find(|&ancestor| self.class(ancestor).is_missing())
    }

    pub(crate) fn missing_method(
        &self,
        class: ClassId,
        name: &str,
        arity: usize,
        is_static: bool,
    ) -> MethodId {
        // Whatever the class is, these have the types that they have in `Object`.
        let of_object = self.methods_named(self.core.object, name).map(|id| self.method(id));
        let known = of_object.filter(|_| !is_static).find(|m| m.parameters.len() == arity);
        let key = (class, name.to_owned(), arity, is_static);
        *self.missing.lock().methods.entry(key).or_insert_with(|| {
            let id = |index| MethodId { class, slot: Slot::Missing(index as u32) };
            id(self.missing_methods.push_with(|index| {
                let (parameters, result) = match known {
                    Some(known) if name != "clone" => {
                        (known.parameters.clone(), known.result.clone())
                    }
                    _ if name == CONSTRUCTOR => (vec![self.unknown(); arity], Type::VOID),
                    _ => (vec![self.unknown(); arity], self.result_of(MemberId::Method(id(index)))),
                };
                Method::new(name, Flags::PUBLIC | Flags::STATIC.when(is_static), parameters, result)
            }))
        })
    }

    pub(crate) fn missing_field(&self, class: ClassId, name: &str, is_static: bool) -> FieldId {
        *self.missing.lock().fields.entry((class, name.to_owned(), is_static)).or_insert_with(
            || {
                let id = |index| FieldId { class, slot: Slot::Missing(index as u32) };
                id(self.missing_fields.push_with(|index| {
                    let flags = Flags::PUBLIC | Flags::STATIC.when(is_static);
                    Field::new(name, flags, self.result_of(MemberId::Field(id(index))), None)
                }))
            },
        )
    }

    fn result_of(&self, member: MemberId) -> Type {
        Type::plain(self.add_class(Class { origin: Origin::ResultOf(member), ..Class::default() }))
    }
}

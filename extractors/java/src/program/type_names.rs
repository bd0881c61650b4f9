//! Resolves the names of types.

use super::declare::Names;
use super::{ClassId, Flags, ImportKind, Origin, Primitive, Program, Type, Unit};
use crate::syntax::{Declarator, Kind, Node, Role};

/// Type arguments nested deeper than this are not looked at.
const MAX_NESTING: usize = 32;

impl Program {
    /// Resolves a written type. A name that nothing declares gives a missing class.
    pub(crate) fn written_type(&self, node: Node<'_>) -> Type {
        self.nested_type(node, 0)
    }

    pub(crate) fn declared_type(&self, declarator: Declarator<'_>) -> Type {
        self.written_type(declarator.ty).array(declarator.dimensions)
    }

    /// Tells whether a variable's type is left out, or is `var` or Lombok's `val`.
    pub(crate) fn is_inferred(&self, ty: Node<'_>) -> bool {
        let is_lombok = |class: ClassId| self.class(class).package == "lombok";
        !ty.exists()
            || ty.text() == "var"
            || ty.text() == "val"
                && self.type_in_scope(ty).is_none_or(|t| t.class().is_some_and(is_lombok))
    }

    fn nested_type(&self, node: Node<'_>, nesting: usize) -> Type {
        let part = |node| self.nested_type(node, nesting + 1);
        match node.kind() {
            _ if nesting > MAX_NESTING => self.unknown(),
            Kind::VoidType | Kind::IntegralType | Kind::FloatingPointType | Kind::BooleanType => {
                let primitive = Primitive::ALL.into_iter().find(|p| p.name() == node.text());
                primitive.map_or_else(|| self.unknown(), Type::Primitive)
            }
            Kind::ArrayType => {
                part(node.get(Role::Element)).array(node.get(Role::Dimensions).dimension_count())
            }
            Kind::AnnotatedType => part(node.last()),
            Kind::Wildcard if !node.last().kind().is_type() => Type::Any,
            Kind::Wildcard if node.child(Kind::Super).exists() => Type::super_of(part(node.last())),
            Kind::Wildcard => Type::extends(part(node.last())),
            Kind::GenericType => match part(node.first()) {
                Type::Class(class, _) => Type::generic(class, node.last().children().map(part)),
                other => other,
            },
            kind if kind.is_name() => self
                .type_or_package(node, nesting)
                .unwrap_or_else(|_| Type::plain(self.missing_type(node))),
            _ => self.unknown(),
        }
    }

    /// Resolves a name to a type, or else gives it back as the name of a package.
    fn type_or_package(&self, node: Node<'_>, nesting: usize) -> Result<Type, String> {
        let name = node.simple_name();
        if node.kind() == Kind::GenericType || nesting > MAX_NESTING {
            return Ok(self.nested_type(node, nesting));
        }
        let class = if !node.kind().is_qualified_name() {
            if let Some(found) = self.type_in_scope(node) {
                return Ok(found);
            }
            is_capitalised(name).then(|| self.missing_type(node)).ok_or_else(|| name.to_owned())?
        } else {
            match self.type_or_package(node.first(), nesting + 1) {
                Ok(outer) => self.nested_class(outer.class().unwrap_or(self.core.unknown), name),
                Err(package) => (self.class_in_package(self.unit(node), &package, name))
                    .ok_or_else(|| format!("{package}.{name}"))?,
            }
        };
        Ok(Type::plain(class))
    }

    /// Looks a simple name up in the scopes around it and in the file's imports.
    pub(crate) fn type_in_scope(&self, name: Node<'_>) -> Option<Type> {
        let unit = self.unit(name);
        self.lookup(unit, unit.scopes.at(name.index), name.text())
    }

    fn lookup(&self, unit: &Unit, scope: usize, name: &str) -> Option<Type> {
        let scope = &unit.scopes.all[scope];
        if let Some(known) = scope.resolved.lock().get(name) {
            return known.clone();
        }
        let here = match &scope.names {
            Names::Imports => self.imported_type(unit, name).map(Type::plain),
            Names::Variables(variables) => variables
                .iter()
                .find(|&&v| self.variable(v).name == name)
                .map(|&v| Type::Variable(v)),
            &Names::MembersOf(class) => self.member_type(class, name).map(Type::plain),
            &Names::Local(class) => (self.class(class).name == name).then(|| Type::plain(class)),
        };
        let is_outermost = matches!(scope.names, Names::Imports);
        let found = if is_outermost {
            here
        } else {
            here.or_else(|| self.lookup(unit, scope.parent, name))
        };
        if self.hierarchy_is_complete {
            scope.resolved.lock().insert(name.to_owned(), found.clone());
        }
        found
    }

    fn imported_type(&self, unit: &Unit, name: &str) -> Option<ClassId> {
        if let Some(owner) = unit.importers(ImportKind::Type, name).next() {
            return Some(self.imported_class(unit, &format!("{owner}.{name}")));
        }
        let member_of = |owner| self.member_type(self.canonical(unit, owner).ok()?, name);
        let declared_in =
            |owner| self.declared_member_type(self.canonical(unit, owner).ok()?, name);
        let in_package = |package| self.top_level(Some(unit), package, name);
        // A compact source file imports `java.base`.
        let implied = unit.class_at(unit.syntax.root()).map(|_| "java.base");
        let modules = unit.imports(ImportKind::Module).chain(implied);
        (unit.importers(ImportKind::Static, name).find_map(member_of))
            .or_else(|| in_package(&unit.package))
            .or_else(|| {
                let visible = |&class: &ClassId| self.class(class).flags.contains(Flags::PUBLIC);
                let packages = unit.imports(ImportKind::OnDemand).chain(["java.lang"]);
                packages.filter_map(in_package).find(visible)
            })
            .or_else(|| unit.imports(ImportKind::OnDemand).find_map(declared_in))
            .or_else(|| unit.imports(ImportKind::StaticOnDemand).find_map(member_of))
            .or_else(|| {
                modules.flat_map(|name| self.library.packages_of(name)).find_map(in_package)
            })
    }

    /// Resolves a fully qualified name that must be a class.
    pub(crate) fn imported_class(&self, unit: &Unit, name: &str) -> ClassId {
        self.canonical(unit, name).unwrap_or_else(|_| {
            let (package, name) = name.rsplit_once('.').unwrap_or(("", name));
            self.missing_class(package, name)
        })
    }

    /// Resolves a fully qualified name to a class, or gives it back as a package.
    pub(crate) fn canonical<'a>(&self, unit: &Unit, name: &'a str) -> Result<ClassId, &'a str> {
        let mut start = 0;
        for part in name.split('.').take(MAX_NESTING) {
            let package = name[..start].trim_end_matches('.');
            start += part.len() + 1;
            if let Some(top) =
                self.class_in_package(unit, package, part).filter(|_| start > part.len() + 1)
            {
                let nested = name.get(start..).into_iter().flat_map(|rest| rest.split('.'));
                return Ok(nested.fold(top, |outer, name| self.nested_class(outer, name)));
            }
        }
        Err(name)
    }

    /// By convention, a capitalised name after a package is a class even if nothing declares it.
    pub(crate) fn class_in_package(
        &self,
        from: &Unit,
        package: &str,
        name: &str,
    ) -> Option<ClassId> {
        self.top_level(Some(from), package, name).or_else(|| {
            let is_class = is_capitalised(name) && !self.has_package(&format!("{package}.{name}"));
            (is_class && !package.is_empty()).then(|| self.missing_class(package, name))
        })
    }

    pub(super) fn has_package(&self, package: &str) -> bool {
        self.source_packages.contains_key(package) || self.library.has_package(package)
    }

    /// Of several source classes with one name, the nearest in the tree is taken to be the one in
    /// the same module.
    pub(super) fn top_level(
        &self,
        from: Option<&Unit>,
        package: &str,
        name: &str,
    ) -> Option<ClassId> {
        let Some(classes) = self.source_packages.get(package).and_then(|names| names.get(name))
        else {
            return self.compiled_class(package, name, None);
        };
        let nearness = |class: &ClassId| {
            let theirs = &self.units[self.class(*class).node()?.file as usize].path;
            Some(from?.path.split('/').zip(theirs.split('/')).take_while(|(a, b)| a == b).count())
        };
        classes.iter().copied().rev().max_by_key(nearness)
    }

    /// A member type, which is missing if the class neither declares nor inherits it.
    pub(crate) fn nested_class(&self, outer: ClassId, name: &str) -> ClassId {
        self.member_type(outer, name).unwrap_or_else(|| self.missing_nested_class(outer, name))
    }

    pub(crate) fn member_type(&self, class: ClassId, name: &str) -> Option<ClassId> {
        let (mut reached, mut next) = (vec![class], 0);
        while let Some(&owner) = reached.get(next) {
            next += 1;
            if let Some(found) = self.declared_member_type(owner, name) {
                if owner == class || self.is_inherited(self.class(found).flags, owner, class) {
                    return Some(found);
                }
                // It is not inherited, yet it hides those of its own supertypes.
                continue;
            }
            for supertype in self.supertypes(owner).iter().filter_map(Type::class) {
                if !reached.contains(&supertype) {
                    reached.push(supertype);
                }
            }
        }
        None
    }

    /// Tells whether a member of `owner` with these flags passes to its subclass.
    pub(crate) fn is_inherited(&self, flags: Flags, owner: ClassId, subclass: ClassId) -> bool {
        flags.intersects(Flags::PUBLIC | Flags::PROTECTED)
            || !flags.contains(Flags::PRIVATE)
                && self.class(owner).package == self.class(subclass).package
    }

    pub(crate) fn declared_member_type(&self, owner: ClassId, name: &str) -> Option<ClassId> {
        let class = self.class(owner);
        match class.origin {
            Origin::Compiled(_) => {
                let nested = format!("{}${name}", self.nested_name(owner));
                self.compiled_class(&class.package, &nested, Some(owner))
            }
            _ => class.member_types.get(name).copied(),
        }
    }
}

pub(super) fn is_capitalised(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

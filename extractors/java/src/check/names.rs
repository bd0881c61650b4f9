//! Local scopes, and what a name in an expression means (JLS 6.5).

use rustc_hash::FxHashMap;

use super::{Binding, Checker};
use crate::program::{ClassId, FieldId, ImportKind, Type};
use crate::syntax::{Declarator, Kind, Node, Role};

/// The local variables in scope.
#[derive(Default)]
pub(super) struct Locals<'a> {
    /// The name in each one's declaration, and how many classes are around it.
    by_name: FxHashMap<&'a str, (Node<'a>, usize)>,
    /// What each declaration hid, to be put back at the end of its scope.
    hidden: Vec<(&'a str, Option<(Node<'a>, usize)>)>,
}

pub(super) enum Meaning {
    Value(Type),
    Type(Type),
    Package(String),
}

/// By convention, `Foo` is a class, while `foo` and `FOO` are variables.
fn looks_like_class(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
}

impl<'a> Checker<'a> {
    pub(super) fn scoped<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.locals.hidden.len();
        let result = body(self);
        for (name, hidden) in self.locals.hidden.drain(mark..).rev() {
            match hidden {
                Some(local) => self.locals.by_name.insert(name, local),
                None => self.locals.by_name.remove(name),
            };
        }
        result
    }

    pub(super) fn bring_into_scope(&mut self, names: &[Node<'a>]) {
        for &name in names {
            let hidden = self.locals.by_name.insert(name.text(), (name, self.classes.len()));
            self.locals.hidden.push((name.text(), hidden));
        }
    }

    /// Declares a local variable. `inferred` is its type if it has no written type or initialiser.
    pub(super) fn declare(&mut self, declarator: Declarator<'a>, inferred: &Type) {
        self.bring_into_scope(&[declarator.name]);
        self.type_variable(declarator, inferred);
    }

    pub(super) fn type_variable(&mut self, declarator: Declarator<'a>, inferred: &Type) {
        let Declarator { owner, ty, name, initializer, .. } = declarator;
        self.annotations(owner);
        if !self.program.is_inferred(ty) {
            let ty = self.set_type(name, self.program.declared_type(declarator));
            self.expression(initializer, &ty);
        } else if initializer.exists() {
            let ty = self.expression(initializer, &Type::Open);
            self.set_type(name, ty);
        } else {
            self.set_type(name, inferred.clone());
        }
    }

    /// Checks a name that must be a variable.
    pub(super) fn variable(&mut self, node: Node<'a>) -> Type {
        let name = node.simple_name();
        if !node.kind().is_qualified_name() {
            return self.known_variable(node).unwrap_or_else(|| self.missing_variable(node));
        }
        if node.last().kind() == Kind::This {
            return self.receiver(node, node.first());
        }
        let (owner, is_static) = self.qualifier_of(node, node.first());
        self.known_field(node, &owner, name)
            .unwrap_or_else(|| self.missing_field(node, &owner, is_static))
    }

    /// Checks what stands before the dot of a member, giving its type and whether it is a type.
    pub(super) fn qualifier_of(&mut self, member: Node<'a>, qualifier: Node<'a>) -> (Type, bool) {
        if let Some(keyword) = member.qualified_super().present() {
            return (self.receiver(keyword, qualifier), false);
        }
        self.qualifier(qualifier)
    }

    pub(super) fn qualifier(&mut self, node: Node<'a>) -> (Type, bool) {
        match self.meaning(node) {
            Meaning::Value(ty) => (ty, false),
            Meaning::Type(ty) => (ty, true),
            Meaning::Package(_) => (self.missing_variable(node), false),
        }
    }

    fn meaning(&mut self, node: Node<'a>) -> Meaning {
        let meaning = match node.kind() {
            Kind::Identifier | Kind::TypeIdentifier => self.simple_meaning(node),
            kind if kind.is_qualified_name() && node.last().kind() != Kind::This => {
                self.qualified_meaning(node)
            }
            kind if kind.is_type() => Meaning::Type(self.program.written_type(node)),
            _ => return Meaning::Value(self.expression(node, &Type::Open)),
        };
        if let Meaning::Type(ty) = &meaning {
            self.bind(node, Binding::Type);
            self.set_type(node, ty.clone());
        }
        meaning
    }

    fn simple_meaning(&mut self, node: Node<'a>) -> Meaning {
        let name = node.text();
        if let Some(ty) = self.known_variable(node) {
            Meaning::Value(ty)
        } else if let Some(ty) = self.program.type_in_scope(node) {
            Meaning::Type(ty)
        } else if !name.starts_with(char::is_uppercase) {
            Meaning::Package(name.to_owned())
        } else if looks_like_class(name) || self.missing_owner(name).is_none() {
            Meaning::Type(Type::plain(self.program.missing_type(node)))
        } else {
            Meaning::Value(self.missing_variable(node))
        }
    }

    fn qualified_meaning(&mut self, node: Node<'a>) -> Meaning {
        let (program, name) = (self.program, node.simple_name());
        if node.qualified_super().exists() {
            return Meaning::Value(self.variable(node));
        }
        let (owner, is_static) = match self.meaning(node.first()) {
            Meaning::Value(ty) => (ty, false),
            Meaning::Type(ty) => (ty, true),
            Meaning::Package(package) => {
                let is_plausible = |class: &ClassId| {
                    !program.class(*class).is_missing()
                        || looks_like_class(name)
                        || package.contains('.')
                };
                return match program
                    .class_in_package(self.unit, &package, name)
                    .filter(is_plausible)
                {
                    Some(class) => Meaning::Type(Type::plain(class)),
                    None => Meaning::Package(format!("{package}.{name}")),
                };
            }
        };
        if let Some(ty) = self.known_field(node, &owner, name) {
            return Meaning::Value(ty);
        }
        match owner.class().filter(|_| is_static) {
            Some(outer) if looks_like_class(name) || program.member_type(outer, name).is_some() => {
                Meaning::Type(Type::plain(program.nested_class(outer, name)))
            }
            _ => Meaning::Value(self.missing_field(node, &owner, is_static)),
        }
    }

    pub(super) fn known_variable(&mut self, node: Node<'a>) -> Option<Type> {
        let (program, name) = (self.program, node.text());
        let local = self.locals.by_name.get(name).copied();
        // A field of a local class hides a variable of the method around it.
        for depth in (local.map_or(0, |local| local.1)..self.classes.len()).rev() {
            let class = self.classes[depth];
            if let Some((field, ty)) = program.find_field(&program.ancestors(class)[0], name) {
                return Some(self.bind_field(node, field, Some(class), ty));
            }
        }
        if let Some((declaration, _)) = local {
            self.bind(node, Binding::Local(declaration.index));
            return Some(self.set_type(node, self.checked.ty(declaration).clone()));
        }
        let is_static = |found: &(FieldId, Type)| program.field(found.0).flags.is_static();
        let imported = |class| program.find_field(&Type::plain(class), name).filter(is_static);
        let (field, ty) = self.static_imports(name).into_iter().flatten().find_map(imported)?;
        Some(self.bind_field(node, field, None, ty))
    }

    /// The classes that a static member of this name may be imported from: by name, and on demand.
    pub(super) fn static_imports(&self, name: &str) -> [Vec<ClassId>; 2] {
        let class = |owner| self.program.imported_class(self.unit, owner);
        [
            self.unit.importers(ImportKind::Static, name).map(class).collect(),
            self.unit.imports(ImportKind::StaticOnDemand).map(class).collect(),
        ]
    }

    pub(super) fn known_field(&mut self, node: Node<'a>, owner: &Type, name: &str) -> Option<Type> {
        if name == "length" && owner.component().is_some() {
            self.bind(node, Binding::ArrayLength);
            return Some(self.set_type(node, Type::INT));
        }
        let (field, ty) = self.program.find_field(owner, name)?;
        Some(self.bind_field(node, field, None, ty))
    }

    fn bind_field(&mut self, node: Node<'a>, id: FieldId, this: Option<ClassId>, ty: Type) -> Type {
        let this = this.filter(|_| !self.program.field(id).flags.is_static());
        self.bind(node, Binding::Field(id, this));
        self.set_type(node, ty)
    }

    /// The missing class that an unqualified member most likely comes from, and the class whose
    /// `this` inherits it, unless it is imported.
    pub(super) fn missing_owner(&self, name: &str) -> Option<(ClassId, Option<ClassId>)> {
        let program = self.program;
        let [by_name, on_demand] = self.static_imports(name).map(|classes| {
            let missing = classes.into_iter().filter_map(|class| program.missing_ancestor(class));
            Some((program.any_of(&missing.collect::<Vec<_>>())?, None))
        });
        let inherited = |&class: &ClassId| Some((program.missing_ancestor(class)?, Some(class)));
        by_name.or_else(|| self.classes.iter().rev().find_map(inherited)).or(on_demand)
    }

    /// Binds a name, and the names that qualify it, to missing fields.
    fn missing_variable(&mut self, node: Node<'a>) -> Type {
        if node.kind().is_qualified_name() {
            let owner = self.missing_variable(node.first());
            return self.missing_field(node, &owner, false);
        }
        let name = node.text();
        let (owner, this) = self.missing_owner(name).unwrap_or((self.program.core.unknown, None));
        let is_static = this.is_none() || !name.contains(char::is_lowercase);
        let field = self.program.missing_field(owner, name, is_static);
        self.bind_field(node, field, this, self.program.field(field).ty.clone())
    }

    pub(super) fn missing_field(&mut self, node: Node<'a>, owner: &Type, is_static: bool) -> Type {
        let field = self.program.missing_field(self.home(owner), node.simple_name(), is_static);
        self.bind_field(node, field, None, self.program.field(field).ty.clone())
    }

    /// The class in which to put a member that a type seems to have, and is not known to.
    pub(super) fn home(&self, owner: &Type) -> ClassId {
        let program = self.program;
        let classes: Vec<_> = program.roots(owner).iter().filter_map(Type::class).collect();
        let own = classes.first().copied().filter(|&class| class != program.core.object);
        let missing = classes.iter().find_map(|&class| program.missing_ancestor(class));
        missing.or(own).unwrap_or(program.core.unknown)
    }

    /// Checks `this` or `super`, after the name of a class if `qualifier` exists.
    pub(super) fn receiver(&mut self, node: Node<'a>, qualifier: Node<'a>) -> Type {
        let program = self.program;
        let named = qualifier.present().and_then(|name| program.written_type(name).class());
        let is_around = |class: &ClassId| self.classes.contains(class);
        let class = named.filter(is_around).unwrap_or(self.current_class());
        let ty = match named {
            _ if node.kind() != Kind::Super => Some(program.own_type(class)),
            Some(interface) if interface != class => {
                program.as_super(&program.own_type(class), interface)
            }
            _ => program.superclass(class).cloned(),
        };
        self.bind(node, Binding::Receiver(class));
        self.set_type(node, ty.unwrap_or_else(|| program.unknown()))
    }

    /// Checks a pattern, adding the names that it declares to `names`.
    pub(super) fn pattern(&mut self, node: Node<'a>, subject: &Type, names: &mut Vec<Node<'a>>) {
        let program = self.program;
        match node.kind() {
            Kind::Pattern => self.pattern(node.first(), subject, names),
            Kind::RecordPattern => {
                let written = program.written_type(node.first());
                let ty = self.set_type(node, self.infer_subtype(written, subject));
                let mut fields =
                    program.instance_fields(ty.class().unwrap_or(program.core.unknown));
                for part in node.child(Kind::RecordPatternBody).children() {
                    let declared =
                        fields.next().map(|id| program.as_member_of(&ty, &program.field(id).ty));
                    let component =
                        declared.map_or_else(|| program.unknown(), |t| program.upper_bound(t));
                    self.pattern(part, &component, names);
                }
            }
            _ if node.kind() == Kind::InstanceofExpression && !node.get(Role::Name).exists() => {}
            _ => {
                self.type_variable(node.declarator(), subject);
                names.push(node.declarator().name);
            }
        }
    }
}

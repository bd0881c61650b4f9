//! Supertypes, erasure, subtyping and conversions.

use std::sync::atomic::Ordering::Relaxed;

use super::{ClassId, Flags, Origin, Primitive, Program, Type, VariableId};
use crate::syntax::{Kind, Node, Role};

/// Bounds may form a cycle in code that does not compile.
const MAX_BOUND_CHAIN: usize = 16;

impl Program {
    /// The direct supertypes: first the superclass, which for an interface is `Object`.
    pub(crate) fn supertypes(&self, id: ClassId) -> &[Type] {
        let class = self.class(id);
        if let Some(supertypes) = class.supertypes.get() {
            return supertypes;
        }
        let mut supertypes = match &class.origin {
            // Only one thread gets here, so a second visit is a cycle.
            Origin::Source(_) if class.resolving_supertypes.swap(true, Relaxed) => return &[],
            Origin::Source(node) => self.source_supertypes(id, self.node(*node)),
            Origin::Compiled(compiled) => self.compiled_supertypes(id, &compiled.header),
            _ => vec![self.object()],
        };
        supertypes.retain(|supertype| supertype.class().is_some_and(|other| other != id));
        class.supertypes.get_or_init(|| supertypes)
    }

    fn source_supertypes(&self, id: ClassId, node: Node<'_>) -> Vec<Type> {
        let lang = |name| self.binary_class("java.lang", name);
        let mut supertypes: Vec<_> = match node.kind() {
            Kind::EnumConstant => self.class(id).outer.map(Type::plain).into_iter().collect(),
            Kind::ObjectCreationExpression => vec![self.created_type(node)],
            Kind::AnnotationTypeDeclaration => {
                vec![Type::plain(self.binary_class("java.lang.annotation", "Annotation"))]
            }
            _ => node.written_supertypes().map(|written| self.written_type(written)).collect(),
        };
        let is_interface = |ty: &Type| ty.class().is_some_and(|c| self.class(c).is_interface());
        let implied = match node.kind() {
            Kind::EnumDeclaration => Some(Type::generic(lang("Enum"), [Type::plain(id)])),
            Kind::RecordDeclaration => Some(Type::plain(lang("Record"))),
            Kind::EnumConstant | Kind::ObjectCreationExpression => {
                supertypes.iter().any(is_interface).then(|| self.object())
            }
            _ => (!node.child(Kind::Superclass).exists()).then(|| self.object()),
        };
        supertypes.splice(..0, implied);
        supertypes
    }

    /// The supertype of an anonymous class, which is needed before expressions have types.
    fn created_type(&self, creation: Node<'_>) -> Type {
        let written = creation.get(Role::Type);
        let name = if written.kind() == Kind::GenericType { written.first() } else { written };
        if creation.outer_instance().exists() && self.type_in_scope(name).is_none() {
            let classes = self.classes.iter().map(|(id, class)| (ClassId(id as u32), class));
            let mut inner =
                classes.take_while(|(_, class)| class.node().is_some()).filter(|(_, class)| {
                    class.outer.is_some() && !class.flags.is_static() && class.name == name.text()
                });
            if let Some((class, _)) = inner.next() {
                return Type::plain(class);
            }
        }
        self.written_type(written)
    }

    pub(crate) fn superclass(&self, class: ClassId) -> Option<&Type> {
        self.supertypes(class).first()
    }

    /// The type of `this` in a class.
    pub(crate) fn own_type(&self, class: ClassId) -> Type {
        Type::generic(class, self.class(class).variables.iter().map(|&v| Type::Variable(v)))
    }

    /// A class and all its supertypes, in the order in which members are looked up.
    pub(crate) fn ancestors(&self, class: ClassId) -> &[Type] {
        self.class(class).ancestors.get_or_init(|| {
            let (mut found, mut next) = (vec![self.own_type(class)], 0);
            while let Some(ty) = found.get(next).cloned() {
                next += 1;
                for supertype in self.direct_supertypes(&ty) {
                    if found.iter().all(|known| known.class() != supertype.class()) {
                        found.push(supertype);
                    }
                }
            }
            let is_interface = |ty: &Type| ty.class().is_some_and(|c| self.class(c).is_interface());
            let starts_with_interface = self.class(class).is_interface();
            found[1..].sort_by_key(|ty| is_interface(ty) != starts_with_interface);
            found
        })
    }

    pub(crate) fn direct_supertypes(&self, ty: &Type) -> Vec<Type> {
        let declared = ty.class().map(|class| self.supertypes(class)).unwrap_or_default();
        declared.iter().map(|supertype| self.as_member_of(ty, supertype)).collect()
    }

    /// A type that is written inside a class, as it is seen from one use of that class.
    pub(crate) fn as_member_of(&self, owner: &Type, declared: &Type) -> Type {
        let Type::Class(class, arguments) = owner else { return declared.clone() };
        let variables = &self.class(*class).variables;
        if arguments.is_empty() && !variables.is_empty() {
            return self.erasure(declared);
        }
        declared.substitute(variables, arguments)
    }

    pub(crate) fn is_subclass(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.ancestors(class).iter().any(|ty| ty.class() == Some(ancestor))
    }

    /// A type as an instance of one of its ancestors: `List<String>` as `Iterable<String>`.
    pub(crate) fn as_super(&self, ty: &Type, ancestor: ClassId) -> Option<Type> {
        if ty.class() == Some(ancestor) {
            return Some(ty.clone());
        }
        self.roots(ty).iter().find_map(|root| {
            let found = self.ancestors(root.class()?).iter().find(|a| a.class() == Some(ancestor));
            Some(self.as_member_of(root, found?))
        })
    }

    pub(crate) fn bounds(&self, id: VariableId) -> &[Type] {
        let variable = self.variable(id);
        let Some(node) = variable.node else {
            // Reading a class's signature gives its parameters their bounds.
            self.supertypes(variable.class);
            return variable.bounds.get().map(Vec::as_slice).unwrap_or_default();
        };
        let written = self.node(node).child(Kind::TypeBound).children();
        if let Some(bounds) = variable.bounds.get() {
            return bounds;
        }
        let bounds = written.map(|bound| self.written_type(bound)).collect();
        variable.bounds.get_or_init(|| bounds)
    }

    /// The class types whose members a value of this type has.
    pub(crate) fn roots(&self, ty: &Type) -> Vec<Type> {
        let mut ty = ty;
        for _ in 0..MAX_BOUND_CHAIN {
            match ty {
                Type::Class(..) => return vec![self.capture(ty)],
                Type::Extends(bound) => ty = bound,
                &Type::Variable(variable) => match self.bounds(variable) {
                    [bound] => ty = bound,
                    bounds if bounds.iter().any(|bound| bound.class().is_some()) => {
                        return bounds.iter().filter(|b| b.class().is_some()).cloned().collect();
                    }
                    _ => break,
                },
                _ => break,
            }
        }
        vec![self.object()]
    }

    /// Gives each `?` the bound of its type parameter.
    fn capture(&self, ty: &Type) -> Type {
        let Some(class) = ty.class().filter(|_| ty.arguments().contains(&Type::Any)) else {
            return ty.clone();
        };
        let variables = &self.class(class).variables;
        let bounded = |(position, argument): (usize, &Type)| {
            let variable = variables.get(position).filter(|_| *argument == Type::Any);
            let bound = variable.and_then(|&variable| self.bounds(variable).first());
            match bound.filter(|bound| bound.class() != Some(self.core.object)) {
                Some(bound) => Type::extends(bound.substitute(variables, ty.arguments())),
                None => argument.clone(),
            }
        };
        Type::generic(class, ty.arguments().iter().enumerate().map(bounded))
    }

    /// The type of a value that is declared with a type that may be a wildcard.
    pub(crate) fn upper_bound(&self, ty: Type) -> Type {
        match ty {
            Type::Extends(bound) => (*bound).clone(),
            Type::Any | Type::Super(_) => self.object(),
            _ => ty,
        }
    }

    pub(crate) fn erasure(&self, ty: &Type) -> Type {
        match ty {
            Type::Null | Type::Primitive(_) => ty.clone(),
            Type::Class(class, _) => Type::plain(*class),
            Type::Array(component) => self.erasure(component).array(1),
            Type::Extends(bound) => self.erasure(bound),
            _ => self.roots(ty)[0].class().map_or_else(|| self.object(), Type::plain),
        }
    }

    pub(crate) fn boxed(&self, ty: &Type) -> Type {
        match ty {
            &Type::Primitive(primitive) => Type::plain(self.core.boxes[primitive as usize]),
            _ => ty.clone(),
        }
    }

    /// The primitive type that a type is, or unboxes to.
    pub(crate) fn unboxed(&self, ty: &Type) -> Option<Primitive> {
        let class = match ty {
            Type::Primitive(primitive) => return Some(*primitive),
            _ => self.erasure(ty).class()?,
        };
        Primitive::ALL[1..].iter().copied().find(|&p| self.core.boxes[p as usize] == class)
    }

    pub(crate) fn is_nameless(&self, ty: &Type) -> bool {
        ty.class().is_some_and(|class| self.class(class).is_nameless())
    }

    /// Subtyping with type arguments ignored, which is enough to tell overloads apart.
    pub(crate) fn is_subtype(&self, ty: &Type, supertype: &Type) -> bool {
        match (ty, &self.erasure(supertype)) {
            (Type::Primitive(narrow), Type::Primitive(wide)) => narrow.widens_to(*wide),
            (Type::Primitive(_), _) | (_, Type::Primitive(_)) => false,
            (Type::Null | Type::Open, _) => true,
            (Type::Array(a), Type::Array(b)) if a.is_primitive() => a == b,
            (Type::Array(a), Type::Array(b)) => self.is_subtype(a, b),
            (_, &Type::Class(class, _)) if class == self.core.object => true,
            (Type::Array(_), &Type::Class(class, _)) => {
                matches!(&*self.class(class).name, "Cloneable" | "Serializable")
            }
            (&Type::Class(own, _), &Type::Class(class, _)) => self.is_subclass(own, class),
            (_, &Type::Class(class, _)) => self.as_super(ty, class).is_some(),
            _ => false,
        }
    }

    /// Subtyping, or boxing or unboxing followed by it.
    pub(crate) fn converts(&self, ty: &Type, to: &Type) -> bool {
        match (ty, to) {
            (&Type::VOID, _) => false,
            (Type::Open, _) => true,
            (_, &Type::Primitive(to)) => self.unboxed(ty).is_some_and(|from| from.widens_to(to)),
            _ => self.is_subtype(&self.boxed(ty), to),
        }
    }

    /// Tells whether the conversion could be legal, given what is not known of missing classes.
    pub(crate) fn may_convert(&self, ty: &Type, to: &Type) -> bool {
        if let (Some(a), Some(b)) = (ty.component(), to.component()) {
            return a == b || !a.is_primitive() && !b.is_primitive() && self.may_convert(a, b);
        }
        let is_open = |class| self.missing_ancestor(class).is_some();
        let is_extensible = |class| !self.class(class).flags.contains(Flags::FINAL);
        self.converts(ty, to)
            || self.is_nameless(ty)
            || self.is_nameless(to)
            || self.erasure(ty).class().is_some_and(is_open)
                && self.erasure(to).class().is_some_and(is_extensible)
    }

    /// The most specific common supertype of two reference types. Of several, one is chosen.
    pub(crate) fn common_supertype(&self, a: &Type, b: &Type) -> Type {
        match (a, b) {
            _ if a == b => a.clone(),
            (Type::Null | Type::Open, other) | (other, Type::Null | Type::Open) => other.clone(),
            (unknown, other) | (other, unknown) if self.is_nameless(unknown) => other.clone(),
            (Type::Array(x), Type::Array(y)) if !x.is_primitive() && !y.is_primitive() => {
                self.common_supertype(x, y).array(1)
            }
            (Type::Array(_), _) | (_, Type::Array(_)) => self.object(),
            (Type::Variable(v), other) | (other, Type::Variable(v))
                if self.bounds(*v).contains(other) =>
            {
                other.clone()
            }
            _ => self.common_class(a, b).unwrap_or_else(|| self.object()),
        }
    }

    fn common_class(&self, a: &Type, b: &Type) -> Option<Type> {
        let ancestors = self.ancestors(self.erasure(a).class()?).iter().filter_map(Type::class);
        let shared: Vec<_> = ancestors.filter(|&c| self.as_super(b, c).is_some()).collect();
        let is_least = |&&class: &&ClassId| {
            shared.iter().all(|&other| other == class || !self.is_subclass(other, class))
        };
        // A marker such as `Serializable` has no members to offer.
        let is_marker = |&&class: &&ClassId| {
            self.class(class).is_interface() && self.methods(class).next().is_none()
        };
        let class = *shared.iter().filter(is_least).min_by_key(is_marker)?;
        let (a, b) = (self.as_super(a, class)?, self.as_super(b, class)?);
        let merge = |(x, y): (&Type, &Type)| match (x, y) {
            _ if x == y || y.has_open_part() => x.clone(),
            _ if x.has_open_part() => y.clone(),
            (Type::Any | Type::Super(_), _) | (_, Type::Any | Type::Super(_)) => Type::Any,
            _ if self.is_subtype(x, y) => Type::extends(y.clone()),
            _ if self.is_subtype(y, x) => Type::extends(x.clone()),
            _ => Type::Any,
        };
        Some(Type::generic(class, a.arguments().iter().zip(b.arguments()).map(merge)))
    }
}

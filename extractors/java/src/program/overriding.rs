//! Which methods a type has, which override which, and what a functional interface takes.

use super::{CONSTRUCTOR, ClassId, Flags, MethodId, Program, Type};

/// A method as it is seen from one use of its class.
#[derive(Clone)]
pub(crate) struct Seen {
    pub(crate) id: MethodId,
    /// The declaring class, with its type arguments.
    pub(crate) owner: Type,
    pub(crate) parameters: Vec<Type>,
}

/// The one abstract method of a functional interface, with type arguments substituted.
#[derive(Clone)]
pub(crate) struct Function {
    pub(crate) method: MethodId,
    pub(crate) parameters: Vec<Type>,
    pub(crate) result: Type,
}

impl Program {
    pub(crate) fn see(&self, id: MethodId, owner: Type) -> Seen {
        let mut seen = Seen { id, owner, parameters: Vec::new() };
        let parameters = self.method(id).parameters.iter().map(|ty| self.seen_type(&seen, ty));
        seen.parameters = parameters.collect();
        seen
    }

    /// A type from a method's declaration, with the class's type arguments substituted.
    pub(crate) fn seen_type(&self, seen: &Seen, declared: &Type) -> Type {
        match self.method(seen.id).flags.is_static() {
            true => declared.clone(),
            false => self.as_member_of(&seen.owner, declared),
        }
    }

    fn have_same_parameters(&self, a: &Seen, b: &Seen) -> bool {
        let same = |a: &[Type], b: &[Type]| {
            a.len() == b.len()
                && a.iter()
                    .zip(b)
                    .all(|(a, b)| self.is_same_erasure(a.without_wildcard(), b.without_wildcard()))
        };
        same(&a.parameters, &b.parameters)
            || same(&self.method(a.id).parameters, &self.method(b.id).parameters)
    }

    /// One missing class may have several stand-ins, if wildcard imports leave its package open.
    fn is_same_erasure(&self, a: &Type, b: &Type) -> bool {
        match (a, b) {
            (&Type::Class(a, _), &Type::Class(b, _)) if a != b => {
                let (a, b) = (self.class(a), self.class(b));
                a.is_missing() && b.is_missing() && a.name == b.name
            }
            _ => self.erasure(a) == self.erasure(b),
        }
    }

    /// The methods of this name that a type declares or inherits, and that pass the filter.
    pub(crate) fn find_methods(
        &self,
        receiver: &Type,
        name: &str,
        wanted: impl Fn(MethodId) -> bool,
    ) -> Vec<Seen> {
        let mut found: Vec<Seen> = Vec::new();
        for root in &self.roots(receiver) {
            let Some(class) = root.class() else { continue };
            let reach = if name == CONSTRUCTOR { 1 } else { usize::MAX };
            for ancestor in self.ancestors(class).iter().take(reach) {
                let Some(owner) = ancestor.class() else { continue };
                let earlier = found.len();
                for id in self.methods_named(owner, name).filter(|&id| wanted(id)) {
                    let flags = self.method(id).flags;
                    let stays_put = flags.contains(Flags::PRIVATE)
                        || flags.is_static() && self.class(owner).is_interface();
                    if stays_put && owner != class {
                        continue;
                    }
                    let seen = self.see(id, self.as_member_of(root, ancestor));
                    match found[..earlier].iter_mut().find(|f| self.have_same_parameters(f, &seen))
                    {
                        Some(known) if self.replaces(&seen, known) => *known = seen,
                        Some(_) => {}
                        None => found.push(seen),
                    }
                }
            }
        }
        found
    }

    /// Decides between two methods of the same signature that reach a type by different routes.
    fn replaces(&self, later: &Seen, earlier: &Seen) -> bool {
        let (new, old) = (self.method(later.id), self.method(earlier.id));
        if !self.class(earlier.id.class).is_interface() && !old.flags.contains(Flags::ABSTRACT) {
            // `Object.clone` does not hide a public `clone` of an interface.
            return earlier.id.class == self.core.object && !old.flags.contains(Flags::PUBLIC);
        }
        self.is_subclass(later.id.class, earlier.id.class)
            || self.is_subtype(&new.result, &old.result)
                && !self.is_subtype(&old.result, &new.result)
    }

    /// The methods that a method overrides, less those that these override in turn.
    pub(crate) fn directly_overridden(&self, id: MethodId) -> Vec<MethodId> {
        let method = self.method(id);
        if method.is_constructor() || method.flags.intersects(Flags::STATIC | Flags::PRIVATE) {
            return Vec::new();
        }
        let mut all = Vec::new();
        let own = self.see(id, self.own_type(id.class));
        for ancestor in &self.ancestors(id.class)[1..] {
            all.extend(self.matching_method(ancestor, &own, id.class));
        }
        let is_direct = |a: &&MethodId| {
            all.iter().all(|b| b.class == a.class || !self.is_subclass(b.class, a.class))
        };
        all.iter().filter(is_direct).copied().collect()
    }

    /// The instance method that `ancestor` declares with the signature of `wanted`.
    fn matching_method(&self, ancestor: &Type, wanted: &Seen, from: ClassId) -> Option<MethodId> {
        self.methods_named(ancestor.class()?, &self.method(wanted.id).name).find(|&id| {
            let method = self.method(id);
            method.parameters.len() == wanted.parameters.len()
                && !method.flags.is_static()
                && self.is_inherited(method.flags, id.class, from)
                && self.have_same_parameters(wanted, &self.see(id, ancestor.clone()))
        })
    }

    /// Pairs of a superclass's method and the method that it implements, for interfaces that the
    /// class adds to its superclass.
    pub(crate) fn inherited_implementations(&self, class: ClassId) -> Vec<(MethodId, MethodId)> {
        let is_interface = |ty: &&Type| ty.class().is_some_and(|c| self.class(c).is_interface());
        let superclass = self.superclass(class).and_then(Type::class);
        let Some(superclass) = superclass.filter(|&c| c != self.core.object) else {
            return Vec::new();
        };
        let (ancestors, mut pairs) = (self.ancestors(class), Vec::new());
        for interface in ancestors.iter().filter(is_interface) {
            let added = interface.class().filter(|&id| !self.is_subclass(superclass, id));
            for id in added.into_iter().flat_map(|id| self.methods(id)) {
                let wanted = self.see(id, interface.clone());
                let mut classes = ancestors.iter().take_while(|ty| !is_interface(ty));
                let found = classes.find_map(|ty| self.matching_method(ty, &wanted, class));
                let inherited =
                    found.filter(|m| m.class != class && !self.method(id).flags.is_static());
                pairs.extend(inherited.map(|method| (method, id)));
            }
        }
        pairs
    }

    /// What a lambda must be to have this type.
    pub(crate) fn function(&self, ty: &Type) -> Option<Function> {
        let ty = ty.without_wildcard();
        let class = ty.class().filter(|&class| self.class(class).is_interface())?;
        let id = (*self.class(class).function.get_or_init(|| self.functional_method(class)))?;
        let ground = ty.arguments().iter().map(|argument| match argument {
            Type::Any => self.object(),
            _ => argument.without_wildcard().clone(),
        });
        let seen = self.see(id, self.as_super(&Type::generic(class, ground), id.class)?);
        let result = self.seen_type(&seen, &self.method(id).result);
        Some(Function { method: id, parameters: seen.parameters, result })
    }

    fn functional_method(&self, class: ClassId) -> Option<MethodId> {
        let (own, object) = (self.own_type(class), self.object());
        let is_left_to_implement = |&id: &MethodId| {
            let method = self.method(id);
            let is_public = |id| self.method(id).flags.contains(Flags::PUBLIC);
            let same_arity = |other| self.method(other).parameters.len() == method.parameters.len();
            method.flags.contains(Flags::ABSTRACT)
                && self.find_methods(&own, &method.name, same_arity).iter().any(|m| m.id == id)
                && !self
                    .matching_method(&object, &self.see(id, own.clone()), class)
                    .is_some_and(is_public)
        };
        let interfaces = self.ancestors(class).iter().filter_map(Type::class);
        let mut methods = interfaces.flat_map(|id| self.methods(id)).filter(is_left_to_implement);
        methods.next().filter(|_| methods.next().is_none())
    }
}

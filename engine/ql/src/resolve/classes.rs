//! Classes: their supertypes, fields and members, and what overrides what.

use std::rc::Rc;

use quarry_ir::{Diagnostic, RelId, Relation, Source, Span};
use rustc_hash::FxHashMap;

use super::predicates::inlining;
use super::{Lazy, ModId, Origin, PredId, Role, TypeId, TypeKind, Universe};
use crate::compiler::Compiler;
use crate::syntax::ast::{self, Name};

#[derive(Default)]
pub(crate) struct Supertypes {
    pub(crate) extends: Vec<TypeId>,
    pub(crate) instance_of: Vec<TypeId>,
}

impl Supertypes {
    pub(crate) fn all(&self) -> impl Iterator<Item = TypeId> {
        self.extends.iter().chain(&self.instance_of).copied()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    pub(crate) name: Name<'a>,
    pub(crate) ty: TypeId,
    /// The class and position of its first declaration, which overriding keeps.
    pub(crate) root: (usize, Span),
    /// Whether subclasses cannot see it, or a field of theirs has taken its name.
    pub(crate) is_private: bool,
    pub(crate) is_hidden: bool,
}

/// A member predicate, as some class inherits it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Member {
    pub(crate) predicate: PredId,
    /// Whether it can only be shadowed, not overridden.
    pub(crate) is_final: bool,
}

pub(crate) struct Class<'a> {
    pub(crate) tree: &'a ast::Class<'a>,
    pub(crate) ty: TypeId,
    pub(crate) module: ModId,
    pub(crate) is_placeholder: bool,
    pub(crate) members: FxHashMap<(&'a str, usize), PredId>,
    /// For an abstract class, the classes that directly extend it.
    pub(crate) subclasses: Vec<TypeId>,
    supertypes: Lazy<Rc<Supertypes>>,
    fields: Option<Rc<[Field<'a>]>>,
    /// The relation of `this` and the fields.
    character: Option<RelId>,
}

impl Class<'_> {
    pub(crate) fn is_abstract(&self) -> bool {
        self.tree.annotations.has("abstract")
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn add_class(
        &mut self,
        module: ModId,
        tree: &'a ast::Class<'a>,
        name: Name,
        is_placeholder: bool,
    ) -> TypeId {
        let ty = self.add_type(module, name, TypeKind::Class(self.types.classes.len()));
        let origin = if is_placeholder { Origin::Placeholder } else { Origin::Written };
        let mut members = FxHashMap::default();
        for member in &tree.members {
            let (key, predicate) = (
                (member.name.text, member.parameters.len()),
                self.add_predicate(module, member, origin, Some(ty)),
            );
            if let Some(earlier) = members.insert(key, predicate) {
                let error = Diagnostic::error(
                    member.name.span,
                    format!("predicate `{}/{}` is declared twice", key.0, key.1),
                );
                self.report(error.note(self.predicates[earlier.0].span(), "here is the first"));
            }
        }
        let (subclasses, supertypes) = (Vec::new(), Lazy::Unknown);
        self.types.classes.push(Class {
            tree,
            ty,
            module,
            is_placeholder,
            members,
            subclasses,
            supertypes,
            fields: None,
            character: None,
        });
        ty
    }

    pub(crate) fn class_of(&self, ty: TypeId) -> Option<usize> {
        if let TypeKind::Class(class) = self.types[self.unaliased(ty)].kind {
            Some(class)
        } else {
            None
        }
    }

    /// Tells whether extending this type leaves it unchanged.
    pub(crate) fn is_final(&self, ty: TypeId) -> bool {
        match self.types[ty].kind {
            TypeKind::Class(class) => self.types.classes[class].tree.annotations.has("final"),
            _ => true,
        }
    }

    /// Returns a class's direct supertypes, without any that would close a cycle.
    pub(crate) fn supertypes(&mut self, class: usize) -> Rc<Supertypes> {
        let Class { tree, module, .. } = self.types.classes[class];
        match &self.types.classes[class].supertypes {
            Lazy::Known(supertypes) => return supertypes.clone(),
            Lazy::InProgress => return Rc::default(),
            Lazy::Unknown => self.types.classes[class].supertypes = Lazy::InProgress,
        }
        let mut resolve = |path: &'a ast::Path<'a>| {
            let ty = self.resolve_type(module, path);
            let Some(parent) = self.class_of(ty) else { return ty };
            if matches!(self.types.classes[parent].supertypes, Lazy::InProgress) {
                let (name, other) = (tree.name.text, &self.types[ty].name);
                let through =
                    if parent == class { String::new() } else { format!(", through `{other}`") };
                self.error(
                    path.span,
                    format!("cyclic inheritance: `{name}` is a supertype of itself{through}"),
                );
                return TypeId::ERROR;
            }
            self.supertypes(parent);
            ty
        };
        let extends = tree.extends.iter().map(&mut resolve).collect();
        let supertypes = Rc::new(Supertypes {
            extends,
            instance_of: tree.instance_of.iter().map(resolve).collect(),
        });
        self.types.classes[class].supertypes = Lazy::Known(supertypes.clone());
        supertypes
    }

    /// Returns a class's fields, the inherited ones first.
    pub(crate) fn fields(&mut self, class: usize) -> Rc<[Field<'a>]> {
        if let Some(fields) = &self.types.classes[class].fields {
            return fields.clone();
        }
        let Class { tree, module, .. } = self.types.classes[class];
        let mut fields: Vec<Field> = Vec::new();
        for &base in &self.supertypes(class).extends {
            for &field in self
                .class_of(base)
                .map(|base| self.fields(base))
                .iter()
                .flat_map(|fields| fields.iter())
            {
                match fields.iter_mut().find(|other| other.root == field.root) {
                    Some(same) if self.is_subtype(field.ty, same.ty) => same.ty = field.ty,
                    Some(_) => {}
                    None => fields
                        .push(Field { is_hidden: field.is_hidden || field.is_private, ..field }),
                }
            }
        }
        for (annotations, declared) in &tree.fields {
            let (name, ty) = (declared.name, self.resolve_type(module, &declared.ty));
            let field = Field {
                name,
                ty,
                root: (class, name.span),
                is_private: annotations.has("private"),
                is_hidden: false,
            };
            match (
                fields.iter_mut().find(|other| other.name.text == name.text && !other.is_hidden),
                annotations.has("override"),
            ) {
                (Some(inherited), true) => {
                    if !self.is_subtype(ty, inherited.ty) {
                        self.error(
                            declared.ty.span,
                            format!(
                                "an overriding field needs a subtype of `{}`",
                                self.types[inherited.ty].name
                            ),
                        );
                    }
                    *inherited = Field { root: inherited.root, ..field };
                    continue;
                }
                (Some(other), false) if other.root.0 == class => {
                    self.error(name.span, format!("field `{}` is declared twice", name.text))
                }
                (Some(inherited), false) => inherited.is_hidden = true,
                (None, true) => self.error(
                    name.span,
                    format!("there is no inherited field `{}` to override", name.text),
                ),
                (None, false) => {}
            }
            fields.push(field);
        }
        self.types.classes[class].fields.insert(fields.into()).clone()
    }

    /// Returns the relation of a class's characteristic predicate. It is the class's extent too,
    /// unless the class is abstract or has fields.
    pub(crate) fn character(&mut self, class: usize) -> RelId {
        let Class { tree, ty, is_placeholder, character, .. } = self.types.classes[class];
        let extent = self.types[ty].extent.expect("a class has an extent");
        if let Some(character) = character {
            return character;
        }
        let fields = self.fields(class);
        let mut character = extent;
        if self.types.classes[class].is_abstract() || !fields.is_empty() {
            character = self.program.add(Relation::new(
                format!("{}#char", self.program[extent].name),
                1 + fields.len(),
                tree.name.span,
            ));
        }
        self.types.classes[class].character = Some(character);
        let columns: Vec<_> =
            ["this"].into_iter().chain(fields.iter().map(|field| field.name.text)).collect();
        let mut sets = self.binding_sets(&tree.annotations, &columns);
        if let Some(own) = &tree.character {
            sets.extend(self.binding_sets(&own.annotations, &columns));
            self.program[character].inlining = inlining(&own.annotations);
        } else if sets.is_empty() && !is_placeholder && self.is_unconstrained(class) {
            sets.push(vec![0]);
        }
        if !self.types.classes[class].is_abstract() && !sets.is_empty() {
            self.program[extent].binding_sets = vec![vec![0]];
        }
        self.program[character].binding_sets = sets;
        if is_placeholder {
            self.program[character].source = Source::Input;
        }
        character
    }

    /// Tells whether a class with no characteristic predicate is as infinite as its supertypes.
    /// A concrete class that only extends a primitive is more likely a mistake.
    fn is_unconstrained(&mut self, class: usize) -> bool {
        let is_abstract = self.types.classes[class].is_abstract();
        let supertypes = self.supertypes(class);
        let is_infinite = |ty: TypeId| match self.class_of(ty) {
            Some(parent) => {
                let character = self.character(parent);
                !self.program[character].binding_sets.is_empty()
            }
            None => {
                is_abstract
                    && ty != TypeId::BOOLEAN
                    && matches!(self.universe(ty), Universe::Primitive(_))
            }
        };
        supertypes.all().count() > 0 && supertypes.all().all(is_infinite)
    }

    /// Returns the most specific members with this name and arity. Private ones count only if
    /// they are declared in a module that encloses `viewer`.
    pub(crate) fn find_members(
        &mut self,
        ty: TypeId,
        name: &'a str,
        arity: usize,
        viewer: Option<ModId>,
    ) -> Vec<Member> {
        let Some(class) = self.class_of(ty) else { return Vec::new() };
        let Class { module, members, .. } = &self.types.classes[class];
        let is_visible = |id: &&PredId| {
            !self.predicates[id.0].is("private")
                || viewer.is_some_and(|viewer| self.modules.enclosing(viewer).any(|m| m == *module))
        };
        match members.get(&(name, arity)).filter(is_visible) {
            Some(&predicate) => {
                vec![Member { predicate, is_final: self.predicates[predicate.0].is("final") }]
            }
            None => {
                let supertypes = self.supertypes(class);
                self.inherited_members(&supertypes.extends, name, arity, viewer)
            }
        }
    }

    /// Returns the most specific members that any of `bases` has.
    pub(crate) fn inherited_members(
        &mut self,
        bases: &[TypeId],
        name: &'a str,
        arity: usize,
        viewer: Option<ModId>,
    ) -> Vec<Member> {
        let mut members: Vec<Member> = Vec::new();
        for &base in bases {
            for mut member in self.find_members(base, name, arity, viewer) {
                member.is_final |= self.is_final(base);
                match members.iter_mut().find(|other| other.predicate == member.predicate) {
                    Some(same) => same.is_final &= member.is_final,
                    None => members.push(member),
                }
            }
        }
        if members.len() > 1 {
            let owners: Vec<_> = members
                .iter()
                .filter_map(|member| self.predicates[member.predicate.0].owner)
                .collect();
            members.retain(|member| {
                let own = self.predicates[member.predicate.0].owner.unwrap_or(TypeId::ERROR);
                !owners.iter().any(|&other| other != own && self.ancestors(other).contains(&own))
            });
        }
        members
    }

    /// Returns the members that a member directly overrides. The annotation is optional.
    pub(crate) fn overridden(&mut self, id: PredId) -> Rc<[PredId]> {
        let predicate = &self.predicates[id.0];
        let (Some(tree), Some(class), None) = (
            predicate.tree,
            predicate.owner.and_then(|ty| self.class_of(ty)),
            &predicate.overridden,
        ) else {
            return predicate.overridden.clone().unwrap_or_default();
        };
        let supertypes = self.supertypes(class);
        let inherited = self.inherited_members(
            &supertypes.extends,
            tree.name.text,
            tree.parameters.len(),
            None,
        );
        let overridden = inherited
            .iter()
            .filter(|member| !member.is_final)
            .map(|member| member.predicate)
            .collect();
        self.predicates[id.0].overridden.insert(overridden).clone()
    }

    /// Checks a member against those that it overrides, and tells them about it.
    pub(crate) fn check_override(&mut self, id: PredId, class: usize) {
        let Some(tree) = self.predicates[id.0].tree else { return };
        let (overridden, name, module) =
            (self.overridden(id), tree.name, self.types.classes[class].module);
        if overridden.is_empty()
            && tree.annotations.has("override")
            && self.universe(self.types.classes[class].ty) != Universe::Any
        {
            let supertypes = self.supertypes(class);
            let error = match self
                .inherited_members(&supertypes.extends, name.text, tree.parameters.len(), None)
                .first()
            {
                Some(member) => Diagnostic::error(
                    name.span,
                    format!("`{}` is final here, so it cannot be overridden", name.text),
                )
                .note(self.predicates[member.predicate.0].span(), "it is declared here")
                .help("leave out `override` to shadow it"),
                None if self
                    .find_builtin(self.types.classes[class].ty, name.text, tree.parameters.len())
                    .is_some() =>
                {
                    return;
                }
                None => {
                    let names: Vec<_> = supertypes
                        .extends
                        .iter()
                        .flat_map(|&base| self.member_keys(base))
                        .collect();
                    let error = Diagnostic::error(
                        name.span,
                        format!(
                            "there is no inherited `{}/{}` to override",
                            name.text,
                            tree.parameters.len()
                        ),
                    );
                    error.suggest(name.text, names.iter().map(|&(name, _)| name))
                }
            };
            return self.report(error);
        }
        for &base in overridden.iter() {
            let (wanted, home) =
                (self.signature(base), self.predicates[base.0].module.unwrap_or(module));
            if let Err(message) = self.check_head(id, &wanted) {
                self.report(
                    Diagnostic::error(name.span, message)
                        .note(self.predicates[base.0].span(), "it overrides this"),
                );
            } else if self.can_affect(module, home) {
                self.predicates[base.0].overriders.push(id);
            }
        }
    }

    /// Tells whether a subclass in one module may change a class of another, which classes over
    /// placeholders may not do to real ones. It notes a change to the library.
    pub(crate) fn can_affect(&mut self, module: ModId, home: ModId) -> bool {
        let can = self.modules[module].role < Role::Check || self.modules[home].role >= Role::Check;
        self.extends_library |= can && self.is_library(home) && !self.is_library(module);
        can
    }

    /// Returns the name and arity of every member that a type declares or inherits, in order.
    pub(crate) fn member_keys(&mut self, ty: TypeId) -> Vec<(&'a str, usize)> {
        let ancestors = self.ancestors(ty);
        let classes = ancestors.iter().filter_map(|&ancestor| self.class_of(ancestor));
        let mut keys: Vec<_> =
            classes.flat_map(|class| self.types.classes[class].members.keys().copied()).collect();
        keys.sort_unstable();
        keys.dedup();
        keys
    }
}

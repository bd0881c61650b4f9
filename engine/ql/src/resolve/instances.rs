//! Instances of parameterised modules.
//!
//! An instance is a scope that binds the parameters, with a fresh copy of the body's
//! declarations inside it. Equal arguments give the same instance. Each parameterised module is
//! also instantiated once over placeholders that have only what their signatures promise, so
//! that its mistakes are found whether it is used or not.

use quarry_ir::{Diagnostic, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::modules::{Abstraction, Import, LinkSource, Shape, Target};
use super::{Entity, Key, Lazy, ModId, Origin, Role};
use crate::compiler::Compiler;
use crate::syntax::ast::{self, Annotations, Declaration, Name, Path, Segment};

/// How long a chain of instances that instantiate others may be, and how many there may be.
const MAX_DEPTH: usize = 32;
const MAX_INSTANCES: usize = 20_000;

/// An argument that has yet to be checked against its parameter's signature.
pub(super) struct Obligation<'a> {
    /// The scope that binds the parameters.
    pub(super) scope: ModId,
    pub(super) signature: &'a Path<'a>,
    pub(super) argument: Entity,
    pub(super) span: Span,
}

#[derive(Default)]
pub(super) struct Instances<'a> {
    known: FxHashMap<(usize, Vec<Entity>), Entity>,
    /// The names of each template's parameters, by the position of the template's name.
    parameters: FxHashMap<Span, Option<Vec<Key<'a>>>>,
    /// The positions of the declarations that have been checked over placeholders.
    checked: FxHashSet<Span>,
    pub(super) obligations: Vec<Obligation<'a>>,
    /// Modules that implement a signature, each with the scope that mixes the two.
    pub(super) implementations: Vec<(ModId, ModId, usize, Span)>,
}

impl<'a> Compiler<'a> {
    fn bind_parameter(&mut self, scope: ModId, key: Key<'a>, name: Name, entity: Entity) {
        self.bind(scope, key, name, &Annotations::default(), Target::Entity(entity));
    }

    /// Makes something that has exactly what a signature promises.
    fn placeholder(&mut self, signature: usize, name: Name<'a>, role: Role) -> (Key<'a>, Entity) {
        let Abstraction { scope, shape, .. } = self.modules.abstractions[signature];
        let home = self.modules.add_inside(scope);
        (self.modules[home].role, self.modules[home].prefix) = (role, "".into());
        if role == Role::Check && !matches!(shape, Shape::Module(_)) {
            self.pending.push_back(home);
        }
        match shape {
            Shape::Type(class) => {
                (Key::Type(name.text), Entity::Type(self.add_class(home, class, name, true)))
            }
            Shape::Predicate(tree) => {
                let predicate = self.add_predicate(home, tree, Origin::Placeholder, None);
                (Key::Predicate(name.text, tree.parameters.len()), Entity::Predicate(predicate))
            }
            Shape::Module(tree) => {
                let module = &mut self.modules[home];
                (module.is_signature, module.implements, module.prefix) =
                    (true, vec![signature], format!("{}::", name.text).into());
                self.declare_body(home, tree);
                (Key::Module(name.text), Entity::Module(home))
            }
        }
    }

    /// Returns a scope that binds a template's parameters to placeholders, and their names.
    fn placeholder_scope(
        &mut self,
        outer: ModId,
        tree: &'a ast::Module<'a>,
    ) -> Option<(ModId, Vec<Key<'a>>)> {
        let scope = self.modules.add_inside(outer);
        self.modules[scope].role = Role::Phantom;
        let mut keys = Vec::new();
        for parameter in &tree.parameters {
            let signature = self.resolve_signature(scope, &parameter.ty)?;
            let (key, entity) = self.placeholder(signature, parameter.name, Role::Phantom);
            self.bind_parameter(scope, key, parameter.name, entity);
            keys.push(key);
        }
        Some((scope, keys))
    }

    /// Checks a module's signatures and parameterised modules, once per declaration.
    pub(crate) fn check_abstractions(&mut self, module: ModId) {
        for index in self.modules[module].abstractions.clone() {
            let Abstraction { name, scope, shape } = self.modules.abstractions[index];
            if self.modules[module].role == Role::Instance
                || !self.modules.instances.checked.insert(name.span)
            {
                continue;
            }
            match shape {
                Shape::Module(tree) if !tree.parameters.is_empty() => {
                    let Some((scope, _)) = self.placeholder_scope(scope, tree) else { continue };
                    let body = self.modules.add_inside(scope);
                    let module = &mut self.modules[body];
                    (module.role, module.is_signature) =
                        (Role::Check, tree.annotations.has("signature"));
                    module.prefix = format!("{}{}::", module.prefix, name.text).into();
                    self.declare_body(body, tree);
                }
                _ => drop(self.placeholder(index, name, Role::Check)),
            }
        }
    }

    fn parameter_keys(
        &mut self,
        template: Abstraction<'a>,
        tree: &'a ast::Module<'a>,
    ) -> Option<Vec<Key<'a>>> {
        let at = template.name.span;
        if let Some(keys) = self.modules.instances.parameters.get(&at) {
            return keys.clone();
        }
        self.modules.instances.parameters.insert(at, None);
        let keys = self.placeholder_scope(template.scope, tree).map(|(_, keys)| keys);
        match &keys {
            Some(_) => self.modules.instances.parameters.insert(at, keys.clone()),
            None => self.modules.instances.parameters.remove(&at),
        };
        keys
    }

    fn argument(&mut self, scope: ModId, parameter: Key, path: &'a Path<'a>) -> Option<Entity> {
        let name = path.last.name.text;
        let wanted = match (parameter, path.arity) {
            (Key::Predicate(_, arity), Some(given)) if arity == given => {
                return self.resolve_predicate(scope, path, arity).map(Entity::Predicate);
            }
            (Key::Predicate(_, arity), _) => {
                format!("a predicate, written as `name/{arity}`")
            }
            (Key::Type(_), None) => return self.try_type(scope, path).map(Entity::Type),
            (Key::Module(_), None)
                if let module @ Entity::Module(_) =
                    self.resolve(scope, path, Key::Module(name))? =>
            {
                return Some(module);
            }
            (Key::Type(_), _) => "a type".to_owned(),
            (Key::Module(_), _) => "a module".to_owned(),
        };
        self.error(path.span, format!("the parameter `{}` needs {wanted}", parameter.name()));
        None
    }

    fn home_of(&self, entity: Entity) -> Option<ModId> {
        match entity {
            Entity::Module(module) => Some(module),
            Entity::Type(ty) => self.types[ty].module,
            Entity::Predicate(predicate) => self.predicates[predicate.0].module,
            Entity::Template(_) | Entity::Signature(_) => None,
        }
    }

    pub(super) fn instantiate(
        &mut self,
        user: ModId,
        index: usize,
        segment: &'a Segment<'a>,
    ) -> Option<Entity> {
        let template @ Abstraction { shape: Shape::Module(tree), .. } =
            self.modules.abstractions[index]
        else {
            return None;
        };
        let (keys, name) = (self.parameter_keys(template, tree)?, segment.name);
        if keys.len() != segment.args.len() {
            let error = Diagnostic::error(
                name.span,
                format!(
                    "`{}` takes a different number of arguments: {}, not {}",
                    name.text,
                    keys.len(),
                    segment.args.len()
                ),
            );
            self.report(error.note(template.name.span, "it is declared here"));
            return None;
        }
        let arguments: Vec<_> = keys
            .iter()
            .zip(&segment.args)
            .map(|(&key, path)| self.argument(user, key, path))
            .collect();
        let arguments = arguments.into_iter().collect::<Option<Vec<_>>>()?;
        if let Some(&instance) = self.modules.instances.known.get(&(index, arguments.clone())) {
            return Some(instance);
        }
        let homes: Vec<_> = arguments
            .iter()
            .filter_map(|&argument| self.home_of(argument))
            .chain([template.scope])
            .collect();
        let depth = 1 + homes.iter().map(|&home| self.modules[home].depth).max().unwrap_or(0);
        if depth > MAX_DEPTH || self.modules.instances.known.len() > MAX_INSTANCES {
            self.error(name.span, format!("instantiating `{}` never ends", name.text));
            return None;
        }
        let is_phantom = homes.iter().any(|&home| self.modules[home].role >= Role::Check);
        let names: Vec<_> = segment.args.iter().map(|path| path.last.name.text).collect();
        let scope = self.modules.add_inside(template.scope);
        let module = &mut self.modules[scope];
        (module.role, module.depth) =
            (if is_phantom { Role::Phantom } else { Role::Instance }, depth);
        module.prefix =
            format!("{}{}<{}>::", module.prefix, template.name.text, names.join(", ")).into();
        for (((parameter, key), &argument), path) in
            tree.parameters.iter().zip(keys).zip(&arguments).zip(&segment.args)
        {
            self.bind_parameter(scope, key, parameter.name, argument);
            self.modules.instances.obligations.push(Obligation {
                scope,
                signature: &parameter.ty,
                argument,
                span: path.span,
            });
        }
        let instance = if tree.annotations.has("signature") {
            Entity::Signature(self.add_abstraction(scope, template.name, template.shape))
        } else {
            let body = self.modules.add_inside(scope);
            self.declare_body(body, tree);
            Entity::Module(body)
        };
        self.modules.instances.known.insert((index, arguments), instance);
        Some(instance)
    }

    /// Returns a scope in which a signature's members stand for the module's own. It exports the
    /// defaults of those that the module leaves out.
    pub(super) fn implement(&mut self, module: ModId, path: &'a Path<'a>) -> Option<ModId> {
        // What the module provides is not known while one of its imports is being followed.
        let is_open = |import: &Import| {
            let link = &self.modules.links[import.link];
            matches!((&link.state, link.source), (Lazy::InProgress, LinkSource::Import(..)))
        };
        if self.modules[module].imports.iter().any(is_open) {
            return None;
        }
        let signature = self.resolve_signature(self.modules[module].parent?, path)?;
        let Abstraction { scope, shape: Shape::Module(tree), .. } =
            self.modules.abstractions[signature]
        else {
            self.error(path.span, "a module can implement only a module signature");
            return None;
        };
        let view = self.modules.add_inside(scope);
        self.modules[view].role =
            if self.modules[module].role >= Role::Check { Role::Phantom } else { Role::Instance };
        self.modules[view].prefix = self.modules[module].prefix.clone();
        let private = Annotations {
            words: vec![Name { text: "private", span: path.span }],
            ..Annotations::default()
        };
        for declaration in &tree.body {
            let (key, name, default) = match declaration {
                Declaration::Class(class) => (Key::Type(class.name.text), class.name, None),
                Declaration::Predicate(tree) => (
                    Key::Predicate(tree.name.text, tree.parameters.len()),
                    tree.name,
                    tree.annotations.has("default").then_some(tree),
                ),
                _ => continue,
            };
            match (self.find_export(module, key), default) {
                (Some(own), _) => self.bind(view, key, name, &private, own),
                (None, Some(default)) => self.declare_predicate(view, default),
                (None, None) => {}
            }
        }
        if self.modules[view].role != Role::Phantom {
            self.pending.push_back(view);
        }
        self.modules[module].implements.push(signature);
        self.modules.instances.implementations.push((module, view, signature, path.span));
        Some(view)
    }
}

//! Enters a module's declarations in its namespaces, without yet looking at what they refer to.

use quarry_ir::Diagnostic;

use super::modules::{Abstraction, Binding, Import, Link, LinkSource, Shape, Target};
use super::{Entity, Key, Lazy, ModId, Origin, Role, TypeKind};
use crate::compiler::Compiler;
use crate::syntax::ast::{self, AliasKind, Annotations, Declaration, Name};

impl<'a> Compiler<'a> {
    pub(super) fn declare_body(&mut self, module: ModId, tree: &'a ast::Module<'a>) {
        self.modules[module].is_deprecated |= tree.annotations.has("deprecated");
        self.modules[module].monotonic_aggregates |= tree.annotations.has("monotonicAggregates");
        if self.modules[module].role != Role::Phantom {
            self.pending.push_back(module);
        }
        for declaration in &tree.body {
            match declaration {
                Declaration::Import(import) => self.declare_import(module, import),
                Declaration::Module(name, inner) => self.declare_module(module, *name, inner),
                Declaration::Predicate(predicate) => self.declare_predicate(module, predicate),
                Declaration::Class(class) => self.declare_class(module, class),
                Declaration::Newtype(newtype) => self.declare_newtype(module, newtype),
                Declaration::Alias(alias) => self.declare_alias(module, alias),
                Declaration::Select(select) => self.modules[module].selects.push(select),
            }
        }
        for signature in &tree.implements {
            let link = self.add_link(module, LinkSource::Implements(signature));
            self.modules[module].imports.push(Import {
                link,
                is_private: false,
                is_deprecated: false,
            });
        }
    }

    pub(super) fn bind(
        &mut self,
        module: ModId,
        key: Key<'a>,
        name: Name,
        annotations: &Annotations,
        target: Target,
    ) {
        let [is_private, is_deprecated, is_query] =
            ["private", "deprecated", "query"].map(|word| annotations.has(word));
        let binding = Binding { target, span: name.span, is_private, is_deprecated, is_query };
        if let Some(earlier) = self.modules[module].declared.get(&key) {
            let error =
                Diagnostic::error(name.span, format!("{} is declared twice", key.describe()));
            return self.report(error.note(earlier.span, "here is the first"));
        }
        self.modules[module].declared.insert(key, binding);
    }

    fn add_link(&mut self, scope: ModId, source: LinkSource<'a>) -> usize {
        self.modules.links.push(Link { scope, source, state: Lazy::Unknown, failures: 0 });
        let link = self.modules.links.len() - 1;
        self.modules[scope].links.push(link);
        link
    }

    pub(super) fn add_abstraction(
        &mut self,
        scope: ModId,
        name: Name<'a>,
        shape: Shape<'a>,
    ) -> usize {
        self.modules.abstractions.push(Abstraction { name, scope, shape });
        let index = self.modules.abstractions.len() - 1;
        self.modules[scope].abstractions.push(index);
        index
    }

    fn declare_import(&mut self, module: ModId, import: &'a ast::Import<'a>) {
        let first = import.path.qualifiers.first().unwrap_or(&import.path.last);
        let file = first
            .args
            .is_empty()
            .then(|| self.import_file(module, &import.folders, first.name))
            .flatten();
        if file.is_none() && !import.folders.is_empty() {
            return self.missing_file(import);
        }
        let (link, annotations) =
            (self.add_link(module, LinkSource::Import(import, file)), &import.annotations);
        match import.alias {
            Some(name) => {
                self.bind(module, Key::Module(name.text), name, annotations, Target::Link(link))
            }
            None => {
                let (is_private, is_deprecated) =
                    (annotations.has("private"), annotations.has("deprecated"));
                self.modules[module].imports.push(Import { link, is_private, is_deprecated });
            }
        }
    }

    fn declare_module(&mut self, module: ModId, name: Name<'a>, tree: &'a ast::Module<'a>) {
        let entity = if !tree.parameters.is_empty() {
            Entity::Template(self.add_abstraction(module, name, Shape::Module(tree)))
        } else if tree.annotations.has("signature") {
            Entity::Signature(self.add_abstraction(module, name, Shape::Module(tree)))
        } else {
            let inner = self.modules.add_inside(module);
            self.modules[inner].prefix =
                format!("{}{}::", self.modules[module].prefix, name.text).into();
            self.declare_body(inner, tree);
            Entity::Module(inner)
        };
        self.bind(module, Key::Module(name.text), name, &tree.annotations, Target::Entity(entity));
    }

    pub(super) fn declare_predicate(&mut self, module: ModId, tree: &'a ast::Predicate<'a>) {
        let entity = if tree.annotations.has("signature") {
            Entity::Signature(self.add_abstraction(module, tree.name, Shape::Predicate(tree)))
        } else {
            let is_placeholder =
                self.modules[module].is_signature && matches!(tree.body, ast::Body::None);
            Entity::Predicate(self.add_predicate(
                module,
                tree,
                if is_placeholder { Origin::Placeholder } else { Origin::Written },
                None,
            ))
        };
        let key = Key::Predicate(tree.name.text, tree.parameters.len());
        self.bind(module, key, tree.name, &tree.annotations, Target::Entity(entity));
    }

    fn declare_class(&mut self, module: ModId, tree: &'a ast::Class<'a>) {
        let entity = if tree.annotations.has("signature") {
            Entity::Signature(self.add_abstraction(module, tree.name, Shape::Type(tree)))
        } else {
            Entity::Type(self.add_class(module, tree, tree.name, self.modules[module].is_signature))
        };
        self.bind(
            module,
            Key::Type(tree.name.text),
            tree.name,
            &tree.annotations,
            Target::Entity(entity),
        );
    }

    fn declare_newtype(&mut self, module: ModId, tree: &'a ast::Newtype<'a>) {
        let newtype = self.add_type(module, tree.name, TypeKind::Newtype(Vec::new()));
        self.bind(
            module,
            Key::Type(tree.name.text),
            tree.name,
            &tree.annotations,
            Target::Entity(Entity::Type(newtype)),
        );
        let mut branches = Vec::new();
        for branch in &tree.branches {
            let (ty, predicate) = self.add_branch(module, newtype, branch);
            let keys = [
                Key::Type(branch.name.text),
                Key::Predicate(branch.name.text, branch.parameters.len()),
            ];
            for (key, entity) in
                keys.into_iter().zip([Entity::Type(ty), Entity::Predicate(predicate)])
            {
                self.bind(module, key, branch.name, &branch.annotations, Target::Entity(entity));
                // A private type's branches are private too.
                if let Some(binding) = self.modules[module].declared.get_mut(&key) {
                    binding.is_private |= tree.annotations.has("private");
                }
            }
            branches.push(ty);
        }
        self.types[newtype].kind = TypeKind::Newtype(branches);
    }

    fn declare_alias(&mut self, module: ModId, tree: &'a ast::Alias<'a>) {
        let key = match tree.kind {
            AliasKind::Module => Key::Module(tree.name.text),
            AliasKind::Type => Key::Type(tree.name.text),
            AliasKind::Predicate => {
                Key::Predicate(tree.name.text, tree.targets[0].arity.unwrap_or_default())
            }
        };
        let link = self.add_link(module, LinkSource::Alias(tree));
        self.bind(module, key, tree.name, &tree.annotations, Target::Link(link));
    }
}

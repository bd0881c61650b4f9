//! Checks arguments and implementations against their signatures.

use quarry_ir::{Diagnostic, Span};

use super::instances::Obligation;
use super::modules::{Abstraction, Shape};
use super::{Entity, Key, ModId, PredId, Role, Signature, TypeId};
use crate::compiler::Compiler;
use crate::syntax::ast::{self, Declaration};

/// Why something does not fit, and the part of the signature that it does not fit.
type Mismatch = (String, Span);

impl<'a> Compiler<'a> {
    /// Does one of the checks that instances have left to do, and tells whether there was one.
    pub(crate) fn check_next_conformance(&mut self) -> bool {
        let (span, mismatches) = if let Some(obligation) = self.modules.instances.obligations.pop()
        {
            let mismatch = self.check_argument(&obligation).err();
            if mismatch.is_some() {
                // What the instance makes of a wrong argument would only be noise.
                self.pending.retain(|&module| {
                    self.modules.enclosing(module).all(|m| m != obligation.scope)
                });
            }
            (obligation.span, Vec::from_iter(mismatch))
        } else if let Some((module, view, signature, span)) =
            self.modules.instances.implementations.pop()
        {
            let is_checked = self.modules[module].role != Role::Phantom;
            (span, if is_checked { self.check_implementation(view, signature) } else { Vec::new() })
        } else {
            return false;
        };
        if let Some(((message, at), others)) = mismatches.split_first() {
            let error =
                Diagnostic::error(span, message).note(*at, "the signature asks for it here");
            self.report(
                others.iter().fold(error, |error, (message, at)| {
                    error.note(*at, format!("also, {message}"))
                }),
            );
        }
        true
    }

    fn check_argument(&mut self, obligation: &Obligation<'a>) -> Result<(), Mismatch> {
        let Some(signature) = self.resolve_signature(obligation.scope, obligation.signature) else {
            return Ok(());
        };
        let Abstraction { name, scope, shape } = self.modules.abstractions[signature];
        match (shape, obligation.argument) {
            (Shape::Type(class), Entity::Type(ty)) => self.check_type(ty, class, scope),
            (Shape::Predicate(tree), Entity::Predicate(predicate)) => {
                self.check_predicate(predicate, tree, scope)
            }
            (Shape::Module(_), Entity::Module(module)) => {
                self.follow_links(module);
                if self.modules[module].implements.contains(&signature) {
                    return Ok(());
                }
                let is_other_instance =
                    |&other: &usize| self.modules.abstractions[other].name.span == name.span;
                let message = match self.modules[module].implements.iter().any(is_other_instance) {
                    true => {
                        format!("this module implements `{}`, but with other arguments", name.text)
                    }
                    false => format!("this module does not say that it `implements {}`", name.text),
                };
                Err((message, obligation.signature.span))
            }
            _ => Ok(()),
        }
    }

    fn check_implementation(&mut self, view: ModId, signature: usize) -> Vec<Mismatch> {
        let Shape::Module(tree) = self.modules.abstractions[signature].shape else {
            return Vec::new();
        };
        let (mut missing, mut present) = (Vec::new(), Vec::new());
        for declaration in &tree.body {
            let (key, span) = match declaration {
                Declaration::Class(class) => (Key::Type(class.name.text), class.name.span),
                Declaration::Predicate(tree) => {
                    (Key::Predicate(tree.name.text, tree.parameters.len()), tree.name.span)
                }
                _ => continue,
            };
            match self.modules[view].declared.get(&key).copied() {
                Some(binding) => {
                    present.extend(self.entity_of(binding).map(|entity| (declaration, entity)))
                }
                None => {
                    missing.push((format!("the module lacks a public {}", key.describe()), span))
                }
            }
        }
        if !missing.is_empty() {
            return missing;
        }
        let check = |member: (&'a Declaration, Entity)| match member {
            (Declaration::Class(class), Entity::Type(ty)) => self.check_type(ty, class, view).err(),
            (Declaration::Predicate(tree), Entity::Predicate(predicate)) => {
                self.check_predicate(predicate, tree, view).err()
            }
            _ => None,
        };
        present.into_iter().filter_map(check).collect()
    }

    fn check_type(
        &mut self,
        ty: TypeId,
        class: &'a ast::Class<'a>,
        scope: ModId,
    ) -> Result<(), Mismatch> {
        for bound in class.extends.iter().chain(&class.instance_of) {
            let wanted = self.resolve_type(scope, bound);
            if !self.is_subtype(ty, wanted) {
                return Err((
                    format!(
                        "`{}` is not a subtype of `{}`",
                        self.types[ty].name, self.types[wanted].name
                    ),
                    bound.span,
                ));
            }
        }
        for member in &class.members {
            let (name, arity) = (member.name.text, member.parameters.len());
            match self.find_members(ty, name, arity, None).first() {
                Some(found) => self.check_predicate(found.predicate, member, scope)?,
                None if ty == TypeId::ERROR || self.find_builtin(ty, name, arity).is_some() => {}
                None => {
                    return Err((
                        format!(
                            "`{}` lacks a member predicate `{name}/{arity}`",
                            self.types[ty].name
                        ),
                        member.name.span,
                    ));
                }
            }
        }
        Ok(())
    }

    fn check_predicate(
        &mut self,
        predicate: PredId,
        tree: &'a ast::Predicate<'a>,
        scope: ModId,
    ) -> Result<(), Mismatch> {
        let wanted = self.resolve_head(scope, tree);
        self.check_head(predicate, &wanted).map_err(|message| (message, tree.name.span))
    }

    /// Checks that a predicate can stand in for one with the head `wanted`.
    pub(super) fn check_head(
        &mut self,
        predicate: PredId,
        wanted: &Signature,
    ) -> Result<(), String> {
        let (actual, name) = (self.signature(predicate), self.predicates[predicate.0].name.clone());
        for (position, (&actual, &wanted)) in
            actual.parameters.iter().zip(&wanted.parameters).enumerate()
        {
            if !self.have_same_representation(actual, wanted) {
                let (actual, wanted) = (&self.types[actual].name, &self.types[wanted].name);
                return Err(format!(
                    "parameter {} of `{name}` has type `{actual}`, but needs `{wanted}`",
                    position + 1
                ));
            }
        }
        match (actual.result, wanted.result) {
            (Some(actual), Some(wanted))
                if !self.is_subtype(actual, wanted)
                    || !self.have_same_representation(actual, wanted) =>
            {
                Err(format!(
                    "the result of `{name}` has type `{}`, but needs `{}`",
                    self.types[actual].name, self.types[wanted].name
                ))
            }
            (Some(_), None) => Err(format!("`{name}` has a result, but should have none")),
            (None, Some(_)) => Err(format!("`{name}` has no result, but should have one")),
            _ => Ok(()),
        }
    }
}

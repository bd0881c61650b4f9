//! Instantiates components. Nothing is copied: each item is paired with a [`Scope`] for every
//! instance that it is part of, and its names are looked up through that.

use std::rc::Rc;

use quarry_ir::Diagnostic;
use rustc_hash::FxHashMap;

use crate::syntax::ast::{Atom, Clause, Component, ComponentUse, Directive, Item, Name};
use crate::syntax::ast::{RelationDeclaration, TypeDeclaration};
use crate::{undeclared, wrong_count};

const MAX_NESTING: usize = 64;
const MAX_EXPANSIONS: usize = 100_000;

/// Where an item stands once components are instantiated.
#[derive(Default)]
pub(crate) struct Scope {
    /// The path of the instance, as in `outer.inner.`.
    prefix: String,
    /// What the component's parameters stand for.
    arguments: FxHashMap<String, String>,
}

impl Scope {
    /// Returns the full name of something declared here.
    pub(crate) fn qualify(&self, name: &Name) -> String {
        format!("{}{}", self.prefix, name.text)
    }

    /// Returns the type or component that a name stands for, if it is a parameter.
    pub(crate) fn substitute(&self, name: &Name) -> Name {
        Name { text: self.arguments.get(&name.text).unwrap_or(&name.text).clone(), span: name.span }
    }

    /// The paths of this instance and of each one around it.
    fn prefixes(&self) -> impl Iterator<Item = &str> {
        let ends = self.prefix.rmatch_indices('.').map(|(dot, _)| dot + 1).chain([0]);
        ends.map(|end| &self.prefix[..end])
    }

    /// Looks a name up in this instance, and then in each one around it.
    pub(crate) fn get<T: Copy>(&self, name: &Name, table: &FxHashMap<String, T>) -> Option<T> {
        let found = self.prefixes().find_map(|prefix| match prefix {
            "" => table.get(&name.text),
            _ => table.get(&format!("{prefix}{}", name.text)),
        });
        found.copied()
    }

    /// Like [`Self::get`], with an error for a name that is not declared.
    pub(crate) fn find<T: Copy>(
        &self,
        what: &str,
        name: &Name,
        table: &FxHashMap<String, T>,
    ) -> Result<T, Diagnostic> {
        let visible = |prefix| table.keys().filter_map(move |key| key.strip_prefix(prefix));
        let error = || undeclared(what, name, self.prefixes().flat_map(visible));
        self.get(name, table).ok_or_else(error)
    }
}

/// A program without components. A clause appears once for each of its heads.
#[derive(Default)]
pub(crate) struct Flat<'a> {
    pub(crate) types: Vec<(Rc<Scope>, &'a TypeDeclaration)>,
    pub(crate) relations: Vec<(Rc<Scope>, &'a RelationDeclaration)>,
    pub(crate) directives: Vec<(Rc<Scope>, &'a Directive)>,
    pub(crate) clauses: Vec<(Rc<Scope>, &'a Atom, &'a Clause)>,
    /// The full name of each import, and its file.
    pub(crate) imports: Vec<(String, &'a str)>,
    pub(crate) pragmas: Vec<(&'a str, &'a str)>,
}

pub(crate) fn flatten<'a>(items: &'a [Item], diagnostics: &mut Vec<Diagnostic>) -> Flat<'a> {
    let (flat, visible) = Default::default();
    let mut expander = Expander { flat, visible, depth: 0, expansions: 0, diagnostics };
    expander.items(items, &[], &Rc::default(), &[]);
    expander.flat
}

struct Expander<'a, 'd> {
    flat: Flat<'a>,
    /// The components that can be named here, innermost last.
    visible: Vec<&'a Component>,
    depth: usize,
    expansions: usize,
    diagnostics: &'d mut Vec<Diagnostic>,
}

impl<'a> Expander<'a, '_> {
    /// Adds a component's bases and items, but for the clauses of `overridden` relations.
    fn items(
        &mut self,
        items: &'a [Item],
        bases: &[ComponentUse],
        scope: &Rc<Scope>,
        overridden: &[&Name],
    ) {
        let (mut overrides, mut names) = (Vec::new(), FxHashMap::default());
        for item in items {
            let (what, name) = match item {
                Item::Component(component) => {
                    self.visible.push(component);
                    ("component", &component.name)
                }
                Item::Instance(name, _) => ("instance", name),
                Item::Override(name) => {
                    overrides.push(name);
                    continue;
                }
                _ => continue,
            };
            if let Some(first) = names.insert((what, &name.text), name.span) {
                self.diagnostics.push(crate::redeclared(what, name, first));
            }
        }
        let inherited = self.flat.relations.len();
        for base in bases {
            self.component(base, scope, &scope.prefix, &[overridden, &overrides].concat());
        }
        overrides.iter().for_each(|name| self.check_override(name, scope, inherited));
        items.iter().for_each(|item| self.item(item, scope, overridden));
    }

    fn item(&mut self, item: &'a Item, scope: &Rc<Scope>, overridden: &[&Name]) {
        match item {
            Item::Type(declaration) => self.flat.types.push((scope.clone(), declaration)),
            Item::Relation(declaration) => self.flat.relations.push((scope.clone(), declaration)),
            Item::Directive(directive) => self.flat.directives.push((scope.clone(), directive)),
            Item::Clause(clause) => {
                let is_kept =
                    |head: &&Atom| overridden.iter().all(|o| o.text != head.relation.text);
                let heads = clause.heads.iter().filter(is_kept);
                self.flat.clauses.extend(heads.map(|head| (scope.clone(), head, clause)));
            }
            Item::Instance(name, component) => {
                let visible = self.visible.len();
                self.component(component, scope, &(scope.qualify(name) + "."), &[]);
                self.visible.truncate(visible);
            }
            Item::Import(name, file) => self.flat.imports.push((scope.qualify(name), file)),
            Item::Pragma(key, Some(value)) => self.flat.pragmas.push((&key.text, &value.text)),
            Item::Component(_) | Item::Override(_) | Item::Pragma(_, None) => {}
        }
    }

    fn component(&mut self, used: &ComponentUse, user: &Scope, prefix: &str, overridden: &[&Name]) {
        if self.expansions > MAX_EXPANSIONS {
            return;
        }
        let component = match self.find(used, user) {
            Ok(component) => component,
            Err(error) => return self.diagnostics.push(error),
        };
        self.expansions += 1;
        if self.depth == MAX_NESTING || self.expansions > MAX_EXPANSIONS {
            self.expansions = usize::MAX;
            let message = format!("`{}` is instantiated without end", component.name.text);
            let help = "a component cannot contain or inherit from itself";
            return self.diagnostics.push(Diagnostic::error(used.name.span, message).help(help));
        }
        let mut arguments = user.arguments.clone();
        for (parameter, argument) in component.parameters.iter().zip(&used.arguments) {
            arguments.insert(parameter.text.clone(), user.substitute(argument).text);
        }
        let scope = Rc::new(Scope { prefix: prefix.to_owned(), arguments });
        self.depth += 1;
        self.items(&component.items, &component.bases, &scope, overridden);
        self.depth -= 1;
    }

    fn find(&self, used: &ComponentUse, user: &Scope) -> Result<&'a Component, Diagnostic> {
        let name = user.substitute(&used.name);
        let names = self.visible.iter().map(|component| component.name.text.as_str());
        let found = self.visible.iter().rfind(|component| component.name.text == name.text);
        let component = *found.ok_or_else(|| undeclared("component", &name, names))?;
        let (wanted, given) = (component.parameters.len(), used.arguments.len());
        if wanted != given {
            return Err(wrong_count(name.span, &format!("`{}`", name.text), wanted, given));
        }
        Ok(component)
    }

    /// Checks that one of the relations from position `inherited` on can be overridden as `name`.
    fn check_override(&mut self, name: &Name, scope: &Scope, inherited: usize) {
        let found = self.flat.relations[inherited..].iter().find(|(owner, declaration)| {
            owner.prefix == scope.prefix && declaration.names.iter().any(|n| n.text == name.text)
        });
        let problem = match found {
            Some((_, declaration)) if declaration.has("overridable") => return,
            Some(_) => "is not declared `overridable`",
            None => "is not a relation of a base component",
        };
        self.diagnostics.push(Diagnostic::error(name.span, format!("`{}` {problem}", name.text)));
    }
}

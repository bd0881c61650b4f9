//! Looks names up through scopes, imports and aliases.
//!
//! A module's own declarations hide what it imports, and what it imports hides what encloses it.
//! Imports and aliases are links that are followed on first use, because following one needs
//! look-ups of its own.

use quarry_ir::{Diagnostic, Span};

use super::modules::{Binding, LinkSource, Target};
use super::{Entity, Key, Lazy, ModId, PredId, TypeId, TypeKind};
use crate::compiler::Compiler;
use crate::syntax::ast::{self, AliasKind, Name, Path, Segment};

/// How often a link may be followed too early before that is no longer tried.
const MAX_EARLY_FAILURES: usize = 8;

/// What a search of a module and its imports met.
#[derive(Default)]
struct Found {
    bindings: Vec<Binding>,
    hidden: Option<Binding>,
    visited: Vec<bool>,
}

impl<'a> Compiler<'a> {
    /// Follows a link. If it is `early`, other links may not be usable yet, so a failure is
    /// neither reported nor final.
    pub(super) fn follow(&mut self, link: usize, early: bool) -> Option<Entity> {
        let (scope, source) = (self.modules.links[link].scope, self.modules.links[link].source);
        match self.modules.links[link].state {
            Lazy::Known(entity) => return entity,
            Lazy::InProgress => return None,
            Lazy::Unknown if early && self.modules.links[link].failures >= MAX_EARLY_FAILURES => {
                return None;
            }
            Lazy::Unknown => self.modules.links[link].state = Lazy::InProgress,
        }
        let reported = self.diagnostics.len();
        self.modules.links_in_progress += 1;
        let entity = match source {
            LinkSource::Alias(alias) => self.alias_target(scope, alias),
            LinkSource::Import(import, file) => self.import_target(scope, import, file),
            LinkSource::Implements(path) => self.implement(scope, path).map(Entity::Module),
        };
        self.modules.links_in_progress -= 1;
        let link = &mut self.modules.links[link];
        link.state = Lazy::Known(entity);
        if early && entity.is_none() {
            (link.state, link.failures) =
                (Lazy::Unknown, link.failures + usize::from(self.diagnostics.len() > reported));
            self.diagnostics.truncate(reported);
        }
        entity
    }

    /// Follows all of a module's links, reporting those that lead nowhere.
    pub(crate) fn follow_links(&mut self, module: ModId) {
        for link in self.modules[module].links.clone() {
            let is_lost = self.follow(link, false).is_none();
            self.files.are_incomplete |=
                is_lost && matches!(self.modules.links[link].source, LinkSource::Import(..));
        }
    }

    fn alias_target(&mut self, scope: ModId, alias: &'a ast::Alias<'a>) -> Option<Entity> {
        let path = &alias.targets[0];
        let entity = match alias.kind {
            AliasKind::Module => self.resolve(scope, path, Key::Module(path.last.name.text))?,
            AliasKind::Predicate => {
                self.resolve(scope, path, Key::Predicate(path.last.name.text, path.arity?))?
            }
            AliasKind::Type if alias.targets.len() == 1 => {
                self.resolve(scope, path, Key::Type(path.last.name.text))?
            }
            AliasKind::Type => {
                let members =
                    alias.targets.iter().map(|path| Some((self.try_type(scope, path)?, path.span)));
                let members = members.collect::<Option<_>>()?;
                Entity::Type(self.add_type(scope, alias.name, TypeKind::Union(members)))
            }
        };
        Some(match entity {
            Entity::Type(ty) if alias.annotations.has("final") => {
                Entity::Type(self.add_type(scope, alias.name, TypeKind::Final(ty)))
            }
            _ => entity,
        })
    }

    fn import_target(
        &mut self,
        scope: ModId,
        import: &'a ast::Import<'a>,
        file: Option<ModId>,
    ) -> Option<Entity> {
        let mut segments = import.path.qualifiers.iter().chain([&import.path.last]);
        let first = segments.next()?;
        let start = match file {
            Some(file) => file,
            None if self.find(scope, Key::Module(first.name.text)).is_none()
                && first.args.is_empty() =>
            {
                // Failing early is not final, so it must leave no mark.
                let were_incomplete = self.files.are_incomplete;
                self.missing_file(import);
                self.files.are_incomplete = were_incomplete;
                return None;
            }
            None => self.module_segment(scope, None, first)?,
        };
        segments
            .try_fold(start, |module, segment| self.module_segment(scope, Some(module), segment))
            .map(Entity::Module)
    }

    fn search(
        &mut self,
        module: ModId,
        key: Key<'a>,
        inside: bool,
        deprecated: bool,
        found: &mut Found,
    ) {
        found.visited.resize(self.modules.len(), false);
        if std::mem::replace(&mut found.visited[module.0], true) {
            return;
        }
        // An alias does not see itself, so `class T = T;` names the `T` further out.
        let is_usable = |binding: &&Binding| !matches!(binding.target, Target::Link(link) if matches!(self.modules.links[link].state, Lazy::InProgress));
        match self.modules[module].declared.get(&key).filter(is_usable) {
            Some(&binding) if inside || !binding.is_private => {
                return found.bindings.push(Binding {
                    is_deprecated: binding.is_deprecated || deprecated,
                    ..binding
                });
            }
            private => found.hidden = found.hidden.or(private.copied()),
        }
        for position in 0..self.modules[module].imports.len() {
            let import = self.modules[module].imports[position];
            if (inside || !import.is_private)
                && let Some(Entity::Module(imported)) =
                    self.follow(import.link, self.modules.links_in_progress > 0)
            {
                self.search(imported, key, false, deprecated || import.is_deprecated, found);
            }
        }
    }

    /// Searches a scope and those around it, or else only what `within` exports.
    fn search_scopes(&mut self, scope: ModId, within: Option<ModId>, key: Key<'a>) -> Found {
        let mut found = Found::default();
        let mut next = within.or(Some(scope));
        while let Some(module) = next.filter(|_| found.bindings.is_empty()) {
            found.visited.clear();
            // Code inside a module may name its private members in full.
            let inside =
                within.is_none() || self.modules.enclosing(scope).any(|outer| outer == module);
            self.search(module, key, inside, false, &mut found);
            next = self.modules[module].parent.filter(|_| within.is_none());
        }
        found
    }

    pub(super) fn entity_of(&mut self, binding: Binding) -> Option<Entity> {
        self.modules.used.insert(binding.span);
        match binding.target {
            Target::Entity(entity) => Some(entity),
            Target::Link(link) => self.follow(link, self.modules.links_in_progress > 0),
        }
    }

    /// Looks a name up without reporting anything.
    pub(crate) fn find(&mut self, scope: ModId, key: Key<'a>) -> Option<Entity> {
        match self.search_scopes(scope, None, key).bindings.first() {
            Some(&binding) => self.entity_of(binding),
            None => self.global(scope, key),
        }
    }

    /// Looks for an export of a module, without following it if it is an alias.
    pub(super) fn find_export(&mut self, module: ModId, key: Key<'a>) -> Option<Target> {
        let mut found = Found::default();
        found
            .bindings
            .extend(self.modules[module].declared.get(&key).filter(|own| !own.is_private));
        self.search(module, key, false, false, &mut found);
        found.bindings.first().map(|binding| binding.target)
    }

    fn global(&mut self, scope: ModId, key: Key<'a>) -> Option<Entity> {
        match key {
            Key::Type("BuiltInBigInt") if self.is_prelude(scope) => Some(Entity::Type(TypeId::BIG_INT)),
            Key::Type(name) => TypeId::primitive(name).map(Entity::Type).or_else(|| self.database_entity(name)),
            Key::Predicate(name, arity) => self.database_entity(name).filter(|&entity| {
                matches!(entity, Entity::Predicate(table) if self.signature(table).parameters.len() == arity)
            }),
            Key::Module(_) => None,
        }
    }

    fn lookup(
        &mut self,
        scope: ModId,
        within: Option<ModId>,
        key: Key<'a>,
        span: Span,
    ) -> Option<Entity> {
        let cached = self.modules.cache.get(&(scope, key)).copied().filter(|_| within.is_none());
        let (entity, is_deprecated) = match cached {
            Some(cached) => cached,
            None => self.lookup_uncached(scope, within, key, span)?,
        };
        if is_deprecated {
            self.warn_deprecated(scope, key.name(), span);
        }
        Some(entity)
    }

    fn lookup_uncached(
        &mut self,
        scope: ModId,
        within: Option<ModId>,
        key: Key<'a>,
        span: Span,
    ) -> Option<(Entity, bool)> {
        let found = self.search_scopes(scope, within, key);
        let entities: Vec<_> =
            found.bindings.iter().map(|&binding| self.entity_of(binding)).collect();
        if let Some(other) = entities.iter().position(|&entity| entity != entities[0]) {
            let error = Diagnostic::error(span, format!("{} is ambiguous", key.describe()));
            let error = error
                .note(found.bindings[0].span, "it could be this")
                .note(found.bindings[other].span, "or this");
            self.report(error.help("import one of the modules with `as`, and qualify the name"));
            return None;
        }
        let entity = match entities.first() {
            Some(&entity) => entity?,
            None if let Some(entity) =
                within.is_none().then(|| self.global(scope, key)).flatten() =>
            {
                entity
            }
            None => {
                self.report_unknown(scope, within, key, span, found.hidden);
                return None;
            }
        };
        let meaning = (
            entity,
            !found.bindings.is_empty()
                && found.bindings.iter().all(|binding| binding.is_deprecated),
        );
        if within.is_none() && self.modules.links_in_progress == 0 {
            self.modules.cache.insert((scope, key), meaning);
        }
        Some(meaning)
    }

    fn report_unknown(
        &mut self,
        scope: ModId,
        within: Option<ModId>,
        key: Key<'a>,
        span: Span,
        hidden: Option<Binding>,
    ) {
        if let Some(hidden) = hidden {
            let error = Diagnostic::error(span, format!("{} is private", key.describe()));
            return self.report(error.note(hidden.span, "it is declared here"));
        }
        if self.files.are_incomplete {
            return;
        }
        let mut visible = Vec::new();
        let scopes: Vec<_> =
            within.map_or_else(|| self.modules.enclosing(scope).collect(), |module| vec![module]);
        for module in scopes {
            self.visit_bindings(module, within.is_none(), &mut Vec::new(), &mut |key, binding| {
                visible.push((key, binding))
            });
        }
        visible.retain(|(other, _)| std::mem::discriminant(other) == std::mem::discriminant(&key));
        visible.sort_by_key(|&(key, _)| key);
        let error = Diagnostic::error(span, format!("unknown {}", key.describe()));
        let error = match visible.iter().find(|(other, _)| other.name() == key.name()) {
            Some(&(Key::Predicate(name, arity), binding)) => {
                error.note(binding.span, format!("`{name}` takes {arity} here"))
            }
            Some(_) => {
                Diagnostic::error(span, format!("{} is defined in terms of itself", key.describe()))
            }
            None => {
                let globals = self.global_names(key);
                let names = visible
                    .iter()
                    .map(|(key, _)| key.name())
                    .chain(globals.iter().map(String::as_str));
                error.suggest(key.name(), names)
            }
        };
        self.report(error);
    }

    /// Visits what a module declares and imports, as far as its links are known.
    fn visit_bindings(
        &self,
        module: ModId,
        inside: bool,
        visited: &mut Vec<ModId>,
        visitor: &mut impl FnMut(Key<'a>, Binding),
    ) {
        if visited.contains(&module) {
            return;
        }
        visited.push(module);
        let declared = self.modules[module]
            .declared
            .iter()
            .filter(|(_, binding)| inside || !binding.is_private);
        declared.for_each(|(&key, &binding)| visitor(key, binding));
        for import in
            self.modules[module].imports.iter().filter(|import| inside || !import.is_private)
        {
            if let Lazy::Known(Some(Entity::Module(imported))) =
                self.modules.links[import.link].state
            {
                self.visit_bindings(imported, false, visited, visitor);
            }
        }
    }

    /// Returns the query predicates that a module declares or imports, in order of name.
    pub(crate) fn query_predicates(&mut self, module: ModId) -> Vec<(Name<'a>, PredId)> {
        let mut queries = Vec::new();
        self.visit_bindings(module, true, &mut Vec::new(), &mut |key, binding| {
            queries.extend(binding.is_query.then_some((key, binding)))
        });
        queries.sort_by_key(|&(key, _)| key);
        queries.dedup_by_key(|&mut (key, _)| key);
        let predicate = |(key, binding): (Key<'a>, Binding)| match self.entity_of(binding)? {
            Entity::Predicate(predicate) => {
                Some((Name { text: key.name(), span: binding.span }, predicate))
            }
            _ => None,
        };
        queries.into_iter().filter_map(predicate).collect()
    }

    pub(crate) fn warn_deprecated(&mut self, scope: ModId, name: &str, span: Span) {
        if !self.modules[scope].is_deprecated {
            self.report(Diagnostic::warning(span, format!("`{name}` is deprecated")));
        }
    }

    fn module_segment(
        &mut self,
        scope: ModId,
        within: Option<ModId>,
        segment: &'a Segment<'a>,
    ) -> Option<ModId> {
        let name = segment.name;
        let problem = match self.segment(scope, within, segment, Key::Module(name.text))? {
            Entity::Module(module) => return Some(module),
            Entity::Template(_) => "needs arguments",
            _ => "is a signature, not a module",
        };
        self.error(name.span, format!("`{}` {problem}", name.text));
        None
    }

    fn segment(
        &mut self,
        scope: ModId,
        within: Option<ModId>,
        segment: &'a Segment<'a>,
        key: Key<'a>,
    ) -> Option<Entity> {
        match self.lookup(scope, within, key, segment.name.span)? {
            entity if segment.args.is_empty() => Some(entity),
            Entity::Template(template) => self.instantiate(scope, template, segment),
            _ => {
                self.error(
                    segment.name.span,
                    format!("`{}` takes no arguments", segment.name.text),
                );
                None
            }
        }
    }

    /// Resolves a path whose last name is `key`, reporting why if that fails.
    pub(crate) fn resolve(
        &mut self,
        scope: ModId,
        path: &'a Path<'a>,
        key: Key<'a>,
    ) -> Option<Entity> {
        let within = path.qualifiers.iter().try_fold(None, |within, segment| {
            self.module_segment(scope, within, segment).map(Some)
        })?;
        self.segment(scope, within, &path.last, key)
    }

    /// Resolves the signature of a module's parameter, which may be of any of the three sorts.
    pub(super) fn resolve_signature(&mut self, scope: ModId, path: &'a Path<'a>) -> Option<usize> {
        let name = path.last.name;
        let within = path.qualifiers.iter().try_fold(None, |within, segment| {
            self.module_segment(scope, within, segment).map(Some)
        })?;
        let as_module =
            self.search_scopes(scope, within, Key::Module(name.text)).bindings.first().copied();
        let key = match (path.arity, as_module.and_then(|binding| self.entity_of(binding))) {
            (Some(arity), _) => Key::Predicate(name.text, arity),
            (None, Some(Entity::Signature(_) | Entity::Template(_))) => Key::Module(name.text),
            (None, _) => Key::Type(name.text),
        };
        let Entity::Signature(signature) = self.segment(scope, within, &path.last, key)? else {
            self.error(
                name.span,
                format!("`{}` is not a signature, or lacks its arguments", name.text),
            );
            return None;
        };
        Some(signature)
    }

    pub(super) fn try_type(&mut self, scope: ModId, path: &'a Path<'a>) -> Option<TypeId> {
        let name = path.last.name;
        let Entity::Type(ty) = self.resolve(scope, path, Key::Type(name.text))? else {
            self.error(name.span, format!("`{}` is a signature, not a type", name.text));
            return None;
        };
        Some(ty)
    }

    pub(crate) fn resolve_type(&mut self, scope: ModId, path: &'a Path<'a>) -> TypeId {
        self.try_type(scope, path).unwrap_or(TypeId::ERROR)
    }

    pub(crate) fn resolve_predicate(
        &mut self,
        scope: ModId,
        path: &'a Path<'a>,
        arity: usize,
    ) -> Option<PredId> {
        let name = path.last.name;
        let Entity::Predicate(predicate) =
            self.resolve(scope, path, Key::Predicate(name.text, arity))?
        else {
            self.error(name.span, format!("`{}` is a signature, not a predicate", name.text));
            return None;
        };
        Some(predicate)
    }
}

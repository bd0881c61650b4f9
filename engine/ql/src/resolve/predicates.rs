//! Predicates, their heads, and the relations that they become.

use std::rc::Rc;

use quarry_database::{ColumnType, Tag};
use quarry_ir::{Diagnostic, Inlining, RelId, Relation, Source, Span};

use super::{Entity, Key, ModId, TypeId, TypeKind};
use crate::compiler::Compiler;
use crate::syntax::ast;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PredId(pub(crate) usize);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Written,
    /// It stands for an argument that is not known.
    Placeholder,
    /// It makes the values of this branch type, with this tag.
    Branch(TypeId, Tag),
    Table,
}

#[derive(Default)]
pub(crate) struct Signature {
    pub(crate) parameters: Vec<TypeId>,
    pub(crate) result: Option<TypeId>,
}

/// The columns of its relation are `this` if it has an owner, its parameters, and its result.
pub(crate) struct Predicate<'a> {
    pub(crate) name: Rc<str>,
    /// A table has neither of these.
    pub(crate) tree: Option<&'a ast::Predicate<'a>>,
    pub(crate) module: Option<ModId>,
    pub(crate) origin: Origin,
    /// The class of a member predicate.
    pub(crate) owner: Option<TypeId>,
    pub(crate) relation: RelId,
    signature: Option<Rc<Signature>>,
    /// The members that it directly overrides, once those are known.
    pub(super) overridden: Option<Rc<[PredId]>>,
    /// The members that directly override it, as far as they have been seen.
    pub(crate) overriders: Vec<PredId>,
}

impl Predicate<'_> {
    pub(crate) fn is(&self, annotation: &str) -> bool {
        self.tree.is_some_and(|tree| tree.annotations.has(annotation))
    }

    pub(crate) fn span(&self) -> Span {
        self.tree.map(|tree| tree.name.span).unwrap_or_default()
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn add_predicate(
        &mut self,
        module: ModId,
        tree: &'a ast::Predicate<'a>,
        origin: Origin,
        owner: Option<TypeId>,
    ) -> PredId {
        let has_result = tree.result.is_some() || matches!(origin, Origin::Branch(..));
        let names = tree.parameters.iter().map(|parameter| parameter.name.text);
        let columns: Vec<_> = owner
            .map(|_| "this")
            .into_iter()
            .chain(names)
            .chain(has_result.then_some("result"))
            .collect();
        let class = owner.map(|owner| format!("{}.", self.types[owner].name)).unwrap_or_default();
        let name = format!("{}{class}{}", self.modules[module].prefix, tree.name.text);
        let mut relation = Relation::new(name, columns.len(), tree.name.span);
        relation.binding_sets = self.binding_sets(&tree.annotations, &columns);
        relation.inlining = inlining(&tree.annotations);
        if origin == Origin::Placeholder {
            relation.source = Source::Input;
        }
        let id = self.push_predicate(tree.name.text, relation, origin);
        let predicate = &mut self.predicates[id.0];
        (predicate.tree, predicate.module, predicate.owner) = (Some(tree), Some(module), owner);
        self.modules[module].predicates.push(id);
        id
    }

    fn push_predicate(&mut self, name: &str, relation: Relation, origin: Origin) -> PredId {
        self.predicates.push(Predicate {
            name: name.into(),
            tree: None,
            module: None,
            origin,
            owner: None,
            relation: self.program.add(relation),
            signature: None,
            overridden: None,
            overriders: Vec::new(),
        });
        PredId(self.predicates.len() - 1)
    }

    pub(crate) fn binding_sets(
        &mut self,
        annotations: &ast::Annotations,
        columns: &[&str],
    ) -> Vec<Vec<usize>> {
        let mut column = |name: &ast::Name| {
            let position = columns.iter().position(|&column| column == name.text);
            if position.is_none() {
                let error = Diagnostic::error(
                    name.span,
                    format!("`{}` is not a parameter of this predicate", name.text),
                );
                self.report(error.suggest(name.text, columns.iter().copied()));
            }
            position
        };
        let sets: Vec<Vec<_>> = annotations
            .binding_sets
            .iter()
            .map(|set| set.iter().filter_map(&mut column).collect())
            .collect();
        if sets.iter().any(Vec::is_empty) { Vec::new() } else { sets }
    }

    pub(super) fn resolve_head(&mut self, scope: ModId, tree: &'a ast::Predicate<'a>) -> Signature {
        let parameters = tree
            .parameters
            .iter()
            .map(|parameter| self.resolve_type(scope, &parameter.ty))
            .collect();
        Signature {
            parameters,
            result: tree.result.as_ref().map(|result| self.resolve_type(scope, result)),
        }
    }

    pub(crate) fn signature(&mut self, id: PredId) -> Rc<Signature> {
        let predicate = &self.predicates[id.0];
        let (Some(tree), Some(module), None) =
            (predicate.tree, predicate.module, &predicate.signature)
        else {
            return predicate.signature.clone().unwrap_or_default();
        };
        let mut signature = self.resolve_head(module, tree);
        if let Origin::Branch(ty, _) = self.predicates[id.0].origin {
            signature.result = Some(ty);
        }
        self.predicates[id.0].signature.insert(Rc::new(signature)).clone()
    }

    /// Returns the table or entity type of the schema that has this name.
    pub(super) fn database_entity(&mut self, name: &str) -> Option<Entity> {
        let language = self.files.language.as_ref()?;
        if let Some(&entity) = language.entities.get(name) {
            return Some(entity);
        }
        let schema = language.schema.clone();
        let entity = match schema.entity_type(name) {
            Some(index) => Entity::Type(self.add_entity_type(&schema.entity_types()[index])),
            None => {
                let table = &schema.tables()[schema.table(name)?];
                let mut relation = Relation {
                    source: Source::Input,
                    ..Relation::new(name, table.columns.len(), Span::default())
                };
                let mut parameters = Vec::new();
                for (position, column) in table.columns.iter().enumerate() {
                    parameters.push(match column.ty {
                        ColumnType::Int => TypeId::INT,
                        ColumnType::String => TypeId::STRING,
                        ColumnType::Boolean => TypeId::BOOLEAN,
                        ColumnType::Entity(index) => {
                            match self.database_entity(&schema.entity_types()[index].name)? {
                                Entity::Type(ty) => ty,
                                _ => return None,
                            }
                        }
                    });
                    relation
                        .kinds
                        .extend(self.kinds(parameters[position]).map(|kinds| (position, kinds)));
                }
                let id = self.push_predicate(name, relation, Origin::Table);
                self.predicates[id.0].signature =
                    Some(Rc::new(Signature { parameters, result: None }));
                Entity::Predicate(id)
            }
        };
        self.files.language.as_mut()?.entities.insert(name.to_owned(), entity);
        Some(entity)
    }

    /// Returns the names in a key's namespace that no module declares.
    pub(super) fn global_names(&self, key: Key) -> Vec<String> {
        let schema = self.files.language.as_ref().map(|language| &*language.schema);
        match key {
            Key::Module(_) => Vec::new(),
            Key::Predicate(..) => schema
                .iter()
                .flat_map(|schema| schema.tables())
                .map(|table| table.name.clone())
                .collect(),
            Key::Type(_) => {
                let entities = schema
                    .iter()
                    .flat_map(|schema| schema.entity_types())
                    .map(|ty| ty.name.clone());
                entities.chain(TypeId::PRIMITIVE_NAMES.map(String::from)).collect()
            }
        }
    }

    pub(super) fn add_branch(
        &mut self,
        module: ModId,
        newtype: TypeId,
        tree: &'a ast::Predicate<'a>,
    ) -> (TypeId, PredId) {
        let (tag, predicate) = (self.types.branches.len() as Tag, PredId(self.predicates.len()));
        let ty = self.add_type(module, tree.name, TypeKind::Branch { newtype, predicate });
        self.types.branches.push(predicate);
        (ty, self.add_predicate(module, tree, Origin::Branch(ty, tag), None))
    }
}

pub(super) fn inlining(annotations: &ast::Annotations) -> Inlining {
    match () {
        () if annotations.has("inline") || annotations.has("inline_late") => Inlining::Always,
        () if ["noinline", "nomagic", "noopt"].iter().any(|word| annotations.has(word)) => {
            Inlining::Never
        }
        () => Inlining::Auto,
    }
}

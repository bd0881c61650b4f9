//! The declared relations.

use std::rc::Rc;

use quarry_ir::{Diagnostic, RelId};
use rustc_hash::FxHashMap;

use crate::components::Scope;
use crate::redeclared;
use crate::syntax::ast::{Name, RelationDeclaration};
use crate::types::{TypeId, Types};

pub(crate) struct Declared<'a> {
    /// The qualified name.
    pub(crate) name: Name,
    pub(crate) columns: Vec<TypeId>,
    pub(crate) syntax: &'a RelationDeclaration,
    pub(crate) scope: &'a Scope,
}

/// The position of a relation here is also its id in the IR.
#[derive(Default)]
pub(crate) struct Relations<'a> {
    all: Vec<Declared<'a>>,
    names: FxHashMap<String, RelId>,
}

impl<'a> Relations<'a> {
    pub(crate) fn new(
        declarations: &'a [(Rc<Scope>, &RelationDeclaration)],
        types: &Types,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut relations = Self::default();
        for (scope, syntax) in declarations {
            let columns = types.of_attributes(&syntax.attributes, scope, diagnostics);
            for name in &syntax.names {
                let name = Name { text: scope.qualify(name), span: name.span };
                if let Some(&first) = relations.names.get(&name.text) {
                    diagnostics.push(redeclared("relation", &name, relations.get(first).name.span));
                    continue;
                }
                relations.names.insert(name.text.clone(), RelId(relations.all.len() as u32));
                relations.all.push(Declared { name, columns: columns.clone(), syntax, scope });
            }
        }
        relations
    }

    pub(crate) fn get(&self, id: RelId) -> &Declared<'a> {
        &self.all[id.index()]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (RelId, &Declared<'a>)> {
        (0..).map(RelId).zip(&self.all)
    }

    pub(crate) fn find(&self, name: &Name, scope: &Scope) -> Result<RelId, Diagnostic> {
        scope.find("relation", name, &self.names)
    }
}

//! The nodes of types, relations and directives.

use quarry_ir::Span;

use super::{Builder, Kind, NodeId};
use crate::components::{Flat, Scope};
use crate::syntax::ast::{Attribute, DirectiveKind, Lattice, Name};
use crate::syntax::ast::{RelationDeclaration, TypeDefinition};
use crate::types::{BUILT_IN, Base};

impl Builder {
    /// All names are declared before any is looked up.
    pub(super) fn declarations(&mut self, flat: &Flat) {
        for (name, _) in BUILT_IN.into_iter().filter(|&(_, base)| base != Base::Unknown) {
            let node = self.node(Kind::PrimitiveType, name, Span::default());
            self.types.insert(name.to_owned(), node);
        }
        let (mut types, mut relations) = (Vec::new(), Vec::new());
        for (scope, declaration) in &flat.types {
            let kind = match declaration.definition {
                TypeDefinition::Subtype(_) => Kind::Subtype,
                TypeDefinition::Union(_) => Kind::UnionType,
                TypeDefinition::Record(_) => Kind::RecordType,
                TypeDefinition::Branches(_) => Kind::AlgebraicType,
            };
            let node = self.declare(kind, &declaration.name, scope);
            types.push((node, &declaration.definition, scope));
        }
        for (scope, declaration) in &flat.relations {
            for name in &declaration.names {
                relations.push((self.declare(Kind::Relation, name, scope), declaration, scope));
            }
        }
        types.into_iter().for_each(|(node, syntax, scope)| self.define_type(node, syntax, scope));
        relations.into_iter().for_each(|(node, syntax, scope)| self.relation(node, syntax, scope));
        for (scope, directive) in &flat.directives {
            let word = match directive.kind {
                DirectiveKind::Input => "input",
                DirectiveKind::Output => "output",
                DirectiveKind::PrintSize => "printsize",
            };
            let node = self.node(Kind::Directive, word, directive.relations[0].span);
            directive.relations.iter().for_each(|name| self.relation_name(node, name, scope));
        }
    }

    /// A second declaration of a name has the first as its target.
    fn declare(&mut self, kind: Kind, name: &Name, scope: &Scope) -> NodeId {
        let node = self.node(kind, scope.qualify(name), name.span);
        let table = match kind {
            Kind::Relation => &mut self.relations,
            Kind::Branch => &mut self.branches,
            _ => &mut self.types,
        };
        let first = *table.entry(scope.qualify(name)).or_insert(node);
        self.tree.nodes[node].target = (first != node).then_some(first);
        node
    }

    fn define_type(&mut self, node: NodeId, definition: &TypeDefinition, scope: &Scope) {
        match definition {
            TypeDefinition::Subtype(parent) => self.type_name(node, parent, scope),
            TypeDefinition::Union(members) => {
                members.iter().for_each(|member| self.type_name(node, member, scope));
            }
            TypeDefinition::Record(fields) => self.attributes(node, fields, scope),
            TypeDefinition::Branches(branches) => {
                for (name, fields) in branches {
                    let branch = self.declare(Kind::Branch, name, scope);
                    self.tree.nodes[node].children.push(branch);
                    self.attributes(branch, fields, scope);
                }
            }
        }
    }

    fn attributes(&mut self, owner: NodeId, attributes: &[Attribute], scope: &Scope) {
        for Attribute { name, ty } in attributes {
            let node = self.child(owner, Kind::Attribute, &name.text, name.span);
            self.type_name(node, ty, scope);
        }
    }

    fn relation(&mut self, node: NodeId, syntax: &RelationDeclaration, scope: &Scope) {
        self.attributes(node, &syntax.attributes, scope);
        let span = self.tree.nodes[node].span;
        for word in &syntax.qualifiers {
            self.qualifier(node, &word.text, word.span);
        }
        if !syntax.choice_domains.is_empty() {
            self.qualifier(node, "choice-domain", span);
        }
        if let Some(lattice) = &syntax.lattice {
            let qualifier = self.qualifier(node, "lattice", span);
            if let Lattice::Join(join) = lattice {
                self.relation_name(qualifier, join, scope);
            }
        }
    }

    fn qualifier(&mut self, relation: NodeId, word: &str, span: Span) -> NodeId {
        let node = self.node(Kind::Qualifier, word, span);
        self.tree.nodes[node].target = Some(relation);
        node
    }

    fn relation_name(&mut self, parent: NodeId, name: &Name, scope: &Scope) {
        let node = self.child(parent, Kind::RelationName, &name.text, name.span);
        self.name_relation(node, name, scope);
    }
}

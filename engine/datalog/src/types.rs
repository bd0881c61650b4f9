//! The declared types.
//!
//! Subtypes form a tree under each primitive type. An alias or a union stands for a set of that
//! tree's nodes, and a value of the type is a value of one of them.

use std::rc::Rc;

use quarry_database::Tag;
use quarry_ir::{Diagnostic, Sort};
use rustc_hash::FxHashMap;

use crate::components::Scope;
use crate::redeclared;
use crate::syntax::MAX_DEPTH;
use crate::syntax::ast::{Attribute, Name, TypeDeclaration, TypeDefinition};

pub(crate) type TypeId = usize;

/// How the values of a type are represented.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Base {
    Number,
    Unsigned,
    Float,
    Symbol,
    Record(Tag),
    Algebraic(TypeId),
    /// Stands in for a type with an error, and fits everything.
    Unknown,
}

impl Base {
    pub(crate) fn sort(self) -> Sort {
        match self {
            Base::Number => Sort::Int,
            Base::Unsigned => Sort::Unsigned,
            Base::Float => Sort::Single,
            Base::Symbol => Sort::String,
            _ => Sort::Opaque,
        }
    }
}

pub(crate) const BUILT_IN: [(&str, Base); 5] = [
    ("unknown type", Base::Unknown),
    ("number", Base::Number),
    ("unsigned", Base::Unsigned),
    ("float", Base::Float),
    ("symbol", Base::Symbol),
];
const UNKNOWN: TypeId = 0;

pub(crate) struct Type {
    pub(crate) name: String,
    pub(crate) base: Base,
    /// The nodes of the tree that it stands for.
    pub(crate) members: Vec<TypeId>,
    parent: Option<TypeId>,
}

/// A record type, or one branch of an algebraic type.
pub(crate) struct Constructor {
    pub(crate) name: String,
    pub(crate) owner: TypeId,
    pub(crate) fields: Vec<TypeId>,
}

#[derive(Default)]
pub(crate) struct Types {
    types: Vec<Type>,
    /// Indexed by tag.
    constructors: Vec<Constructor>,
    names: FxHashMap<String, TypeId>,
    pub(crate) branches: FxHashMap<String, Tag>,
}

type Declarations<'a> = [(Rc<Scope>, &'a TypeDeclaration)];

impl Types {
    pub(crate) fn new(declarations: &Declarations, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut types = Types::default();
        for (id, (name, base)) in BUILT_IN.into_iter().enumerate() {
            types.names.insert(name.to_owned(), id);
            types.types.push(Type { name: name.to_owned(), base, members: vec![id], parent: None });
        }
        for (scope, declaration) in declarations {
            let (id, name) = (types.types.len(), scope.qualify(&declaration.name));
            let first = *types.names.entry(name.clone()).or_insert(id);
            if first != id {
                let first = first.checked_sub(BUILT_IN.len()).map(|i| declarations[i].1.name.span);
                diagnostics.push(redeclared("type", &declaration.name, first.unwrap_or_default()));
            }
            types.types.push(Type { name, base: Base::Unknown, members: Vec::new(), parent: None });
        }
        let mut definer = Definer { types, declarations, path: Vec::new(), diagnostics };
        (BUILT_IN.len()..definer.types.types.len()).for_each(|id| definer.define(id));
        definer.types
    }

    pub(crate) fn get(&self, id: TypeId) -> &Type {
        &self.types[id]
    }

    pub(crate) fn constructor(&self, tag: Tag) -> &Constructor {
        &self.constructors[tag as usize]
    }

    /// The tag of records that no declared type describes. Greater tags are free.
    pub(crate) fn anonymous_tag(&self) -> Tag {
        self.constructors.len() as Tag
    }

    /// Looks a type up. If there is none, reports that and returns a stand-in.
    pub(crate) fn find(&self, name: &Name, scope: &Scope, errors: &mut Vec<Diagnostic>) -> TypeId {
        let found = scope.find("type", &scope.substitute(name), &self.names);
        found.map_err(|error| errors.push(error)).unwrap_or(UNKNOWN)
    }

    /// Returns the types of a relation's columns or of a constructor's fields.
    pub(crate) fn of_attributes(
        &self,
        attributes: &[Attribute],
        scope: &Scope,
        errors: &mut Vec<Diagnostic>,
    ) -> Vec<TypeId> {
        let mut seen = FxHashMap::default();
        let resolve = |attribute: &Attribute| {
            if let Some(first) = seen.insert(attribute.name.text.clone(), attribute.name.span) {
                errors.push(redeclared("attribute", &attribute.name, first));
            }
            self.find(&attribute.ty, scope, errors)
        };
        attributes.iter().map(resolve).collect()
    }

    /// Tells whether a node of the tree is one of `members`, or under one.
    pub(crate) fn is_within(&self, node: TypeId, members: &[TypeId]) -> bool {
        let mut ancestors = std::iter::successors(Some(node), |&node| self.types[node].parent);
        ancestors.any(|ancestor| members.contains(&ancestor))
    }

    /// Returns the nodes that hold the values common to two sets of nodes.
    pub(crate) fn meet(&self, left: &[TypeId], right: &[TypeId]) -> Vec<TypeId> {
        let is_common = |&node: &TypeId| self.is_within(node, left) && self.is_within(node, right);
        let mut common: Vec<_> = left.iter().chain(right).copied().filter(is_common).collect();
        common.sort_unstable();
        common.dedup();
        common
    }
}

/// Defines each type after those that it is made from. A type is defined once it has members.
struct Definer<'a> {
    types: Types,
    declarations: &'a Declarations<'a>,
    /// The types being defined.
    path: Vec<TypeId>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Definer<'_> {
    fn define(&mut self, id: TypeId) {
        if !self.types.get(id).members.is_empty() {
            return;
        }
        let (scope, declaration) = &self.declarations[id - BUILT_IN.len()];
        self.path.push(id);
        let (base, members) = match &declaration.definition {
            TypeDefinition::Subtype(parent) => (self.subtype(id, parent, scope), vec![id]),
            TypeDefinition::Union(names) => self.union(names, scope),
            TypeDefinition::Record(fields) => {
                (Base::Record(self.constructor(&declaration.name, id, fields, scope)), vec![id])
            }
            TypeDefinition::Branches(branches) => {
                for (name, fields) in branches {
                    let tag = self.constructor(name, id, fields, scope);
                    if self.types.branches.insert(scope.qualify(name), tag).is_some() {
                        self.diagnostics.push(redeclared("branch", name, Default::default()));
                    }
                }
                (Base::Algebraic(id), vec![id])
            }
        };
        self.path.pop();
        (self.types.types[id].base, self.types.types[id].members) = (base, members);
    }

    fn defined(&mut self, name: &Name, scope: &Scope) -> &Type {
        let mut id = self.types.find(name, scope, self.diagnostics);
        if self.path.contains(&id) {
            self.error(name, "is defined in terms of itself");
            id = UNKNOWN;
        } else if self.path.len() > MAX_DEPTH {
            self.error(name, "is at the end of too long a chain of types");
            id = UNKNOWN;
        }
        self.define(id);
        self.types.get(id)
    }

    fn error(&mut self, name: &Name, problem: &str) {
        self.diagnostics.push(Diagnostic::error(name.span, format!("`{}` {problem}", name.text)));
    }

    fn subtype(&mut self, id: TypeId, name: &Name, scope: &Scope) -> Base {
        let parent = self.defined(name, scope);
        match (parent.base, &parent.members[..]) {
            (Base::Record(_) | Base::Algebraic(_), _) => {
                self.error(name, "cannot have subtypes, since it is not primitive");
            }
            (base, &[node]) => {
                self.types.types[id].parent = Some(node);
                return base;
            }
            _ => self.error(name, "cannot have subtypes, since it is a union"),
        }
        Base::Unknown
    }

    fn union(&mut self, names: &[Name], scope: &Scope) -> (Base, Vec<TypeId>) {
        let (mut base, mut members) = (None, Vec::new());
        for name in names {
            let member = self.defined(name, scope);
            members.extend(&member.members);
            let (own, first) = (member.base, *base.get_or_insert(member.base));
            if own == Base::Unknown || own != first {
                if own != Base::Unknown {
                    let first = &names[0].text;
                    self.error(
                        name,
                        &format!("does not have the same primitive type as `{first}`"),
                    );
                }
                return (Base::Unknown, vec![UNKNOWN]);
            }
        }
        members.sort_unstable();
        members.dedup();
        (base.unwrap_or(Base::Unknown), members)
    }

    fn constructor(&mut self, name: &Name, owner: TypeId, of: &[Attribute], scope: &Scope) -> Tag {
        let fields = self.types.of_attributes(of, scope, self.diagnostics);
        self.types.constructors.push(Constructor { name: scope.qualify(name), owner, fields });
        self.types.constructors.len() as Tag - 1
    }
}

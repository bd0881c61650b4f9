//! Finds the classes, type parameters and imports of a file, and the scopes of their names.

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::{Class, ClassId, Flags, Origin, Program, Type, VariableId, lombok};
use crate::syntax::{Kind, Node, Role, Syntax};

/// A source file.
pub(crate) struct Unit {
    pub(crate) path: String,
    pub(crate) syntax: Syntax,
    pub(crate) package: String,
    pub(crate) imports: Vec<Import>,
    pub(super) scopes: Scopes,
}

pub(crate) struct Import {
    pub(crate) kind: ImportKind,
    pub(crate) name: String,
    pub(crate) node: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ImportKind {
    Type,
    OnDemand,
    Static,
    StaticOnDemand,
    Module,
}

/// The scopes of type names in a file. Scope 0 is the file's own.
#[derive(Default)]
pub(super) struct Scopes {
    pub(super) all: Vec<Scope>,
    /// The nodes at which the scope changes, in order.
    changes: Vec<(u32, usize)>,
    classes: FxHashMap<u32, ClassId>,
    /// The type parameters of generic methods and constructors.
    pub(super) variables: FxHashMap<u32, Vec<VariableId>>,
}

pub(super) struct Scope {
    pub(super) parent: usize,
    pub(super) names: Names,
    pub(super) resolved: Mutex<FxHashMap<String, Option<Type>>>,
}

/// What a scope adds to its parent.
pub(super) enum Names {
    Imports,
    Variables(Vec<VariableId>),
    MembersOf(ClassId),
    Local(ClassId),
}

impl Unit {
    /// The class that a declaration, `new` expression, enum constant or compact file declares.
    pub(crate) fn class_at(&self, node: Node<'_>) -> Option<ClassId> {
        self.scopes.classes.get(&node.index).copied()
    }

    pub(crate) fn imports(&self, kind: ImportKind) -> impl Iterator<Item = &str> {
        self.imports.iter().filter(move |import| import.kind == kind).map(|import| &*import.name)
    }

    /// The owners named by the imports of one simple name.
    pub(crate) fn importers(&self, kind: ImportKind, name: &str) -> impl Iterator<Item = &str> {
        self.imports(kind).filter_map(move |import| import.strip_suffix(name)?.strip_suffix('.'))
    }
}

impl Scopes {
    pub(super) fn at(&self, node: u32) -> usize {
        let passed = self.changes.partition_point(|&(start, _)| start <= node);
        self.changes[..passed].last().map_or(0, |change| change.1)
    }

    fn add(&mut self, parent: usize, names: Names) -> usize {
        self.all.push(Scope { parent, names, resolved: Mutex::default() });
        self.all.len() - 1
    }
}

impl Program {
    pub(super) fn declare_unit(&mut self, path: String, mut syntax: Syntax) {
        syntax.file = self.units.len() as u32;
        let root = syntax.root();
        let package = root.child(Kind::PackageDeclaration).last().dotted_name();
        let imports: Vec<_> = root.children_of(Kind::ImportDeclaration).map(import).collect();
        let single = imports.iter().filter(|import| import.kind == ImportKind::Type);
        self.imported_names.extend(single.map(|import| import.name.clone()));
        let mut declarer = Declarer { program: self, package: &package, scopes: Scopes::default() };
        declarer.scopes.add(0, Names::Imports);
        let is_member = |node: Node<'_>| node.kind().is_callable() || node.kind().declares_fields();
        if root.children().any(is_member) {
            let name = file_stem(&path);
            let class = declarer.add(root, name, Flags::FINAL | Flags::GENERATED, None);
            declarer.class(root, class, 0);
        } else {
            declarer.children(root, 0, None);
        }
        let scopes = declarer.scopes;
        self.units.push(Unit { path, syntax, package, imports, scopes });
    }
}

pub(crate) fn file_stem(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or_default().trim_end_matches(".java")
}

fn import(node: Node<'_>) -> Import {
    let has = |word| node.children_of(Kind::Token).any(|token| token.text() == word);
    let kind = match (has("static"), node.child(Kind::Asterisk).exists()) {
        _ if has("module") => ImportKind::Module,
        (false, false) => ImportKind::Type,
        (false, true) => ImportKind::OnDemand,
        (true, false) => ImportKind::Static,
        (true, true) => ImportKind::StaticOnDemand,
    };
    Import { kind, name: node.find(|child| child.kind().is_name()).dotted_name(), node: node.index }
}

struct Declarer<'a> {
    program: &'a mut Program,
    package: &'a str,
    scopes: Scopes,
}

impl Declarer<'_> {
    fn children(&mut self, parent: Node<'_>, mut scope: usize, outer: Option<ClassId>) {
        for node in parent.children() {
            if node.kind().is_type_declaration() {
                let class = self.named_class(node, parent.kind(), outer);
                if !is_class_body(parent.kind()) {
                    scope = self.scopes.add(scope, Names::Local(class));
                }
                self.class(node, class, scope);
            } else if node.kind() == Kind::ClassBody && node.role() != Role::Body
                || node.kind() == Kind::ClassBody && parent.kind() == Kind::EnumConstant
            {
                let class = self.add(parent, "", Flags::ANONYMOUS, outer);
                let inside = self.scopes.add(scope, Names::MembersOf(class));
                self.visit(node, inside, Some(class));
            } else if let Some(class) = outer.filter(|_| node.kind().is_callable()) {
                let variables = self.type_parameters(node, class);
                let mut inside = scope;
                if !variables.is_empty() {
                    inside = self.scopes.add(scope, Names::Variables(variables.clone()));
                    self.scopes.variables.insert(node.index, variables);
                }
                self.builder(node, class);
                self.visit(node, inside, outer);
            } else {
                self.visit(node, scope, outer);
            }
        }
    }

    fn visit(&mut self, node: Node<'_>, scope: usize, outer: Option<ClassId>) {
        self.enter(node, scope);
        self.children(node, scope, outer);
    }

    fn enter(&mut self, node: Node<'_>, scope: usize) {
        if self.scopes.changes.last().is_none_or(|last| last.1 != scope) {
            self.scopes.changes.push((node.index, scope));
        }
    }

    fn class(&mut self, node: Node<'_>, class: ClassId, scope: usize) {
        let variables = self.program.class(class).variables.clone();
        let header = self.scopes.add(scope, Names::Variables(variables));
        let inside = self.scopes.add(header, Names::MembersOf(class));
        self.builder(node, class);
        if node.kind() == Kind::Program {
            return self.visit(node, inside, Some(class));
        }
        self.enter(node, header);
        for part in node.children() {
            let names_supertypes = matches!(
                part.kind(),
                Kind::Superclass | Kind::SuperInterfaces | Kind::ExtendsInterfaces
            );
            self.visit(part, if names_supertypes { header } else { inside }, Some(class));
        }
    }

    fn named_class(&mut self, node: Node<'_>, parent: Kind, outer: Option<ClassId>) -> ClassId {
        let interface = Flags::INTERFACE | Flags::ABSTRACT;
        let has_body = |constant: Node<'_>| constant.child(Kind::ClassBody).exists();
        let sort = match node.kind() {
            Kind::InterfaceDeclaration => interface,
            Kind::AnnotationTypeDeclaration => interface | Flags::ANNOTATION,
            Kind::RecordDeclaration => Flags::RECORD | Flags::FINAL,
            Kind::EnumDeclaration => {
                let mut constants = node.get(Role::Body).children_of(Kind::EnumConstant);
                Flags::ENUM | Flags::FINAL.when(!constants.any(has_body))
            }
            _ => Flags::empty(),
        };
        let in_interface = matches!(parent, Kind::InterfaceBody | Kind::AnnotationTypeBody);
        let flags = Flags::written(node)
            | sort
            | Flags::STATIC.when(outer.is_some() && !sort.is_empty())
            | (Flags::PUBLIC | Flags::STATIC).when(in_interface);
        let class = self.add(node, node.get(Role::Name).text(), flags, outer);
        if let Some(outer) = outer.filter(|_| is_class_body(parent)) {
            self.add_member_type(outer, class);
        }
        class
    }

    fn add(&mut self, node: Node<'_>, name: &str, flags: Flags, outer: Option<ClassId>) -> ClassId {
        let class = self.program.add_class_with(|id| Class {
            package: self.package.to_owned(),
            name: name.to_owned(),
            outer,
            flags,
            origin: Origin::Source(node.id()),
            variables: self.type_parameters(node, id),
            ..Class::default()
        });
        self.scopes.classes.insert(node.index, class);
        if outer.is_none() {
            let package = self.program.source_packages.entry(self.package.to_owned()).or_default();
            package.entry(name.to_owned()).or_default().push(class);
        }
        class
    }

    fn add_member_type(&mut self, outer: ClassId, class: ClassId) {
        let name = self.program.class(class).name.clone();
        if let Some(outer) = self.program.classes.get_mut(outer.0 as usize) {
            outer.member_types.insert(name, class);
        }
    }

    fn type_parameters(&self, node: Node<'_>, class: ClassId) -> Vec<VariableId> {
        let add = |parameter: Node<'_>| {
            let name = parameter.child(Kind::TypeIdentifier).text();
            self.program.add_variable(class, name, Some(parameter.id()))
        };
        node.child(Kind::TypeParameters).children().map(add).collect()
    }

    /// Declares the class that Lombok's `@Builder` asks for. One written by hand replaces it.
    fn builder(&mut self, node: Node<'_>, owner: ClassId) {
        let Some(name) = lombok::builder_name(node, &self.program.class(owner).name) else {
            return;
        };
        if !self.program.class(owner).member_types.contains_key(&name) {
            let builder = self.program.add_class(Class {
                package: self.package.to_owned(),
                name,
                outer: Some(owner),
                flags: Flags::PUBLIC | Flags::STATIC | Flags::GENERATED,
                origin: Origin::Builder(node.id()),
                ..Class::default()
            });
            self.add_member_type(owner, builder);
        }
    }
}

fn is_class_body(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Program
            | Kind::ClassBody
            | Kind::InterfaceBody
            | Kind::AnnotationTypeBody
            | Kind::EnumBodyDeclarations
    )
}

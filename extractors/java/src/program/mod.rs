//! The declarations of the whole program: source, compiled and missing.
//!
//! Source classes are found and their supertypes resolved on one thread, because a supertype's
//! name may depend on other classes' supertypes. All else is worked out on first use, by any
//! thread. Ids therefore depend on timing, and nothing may be ordered by them.

mod compiled;
mod declare;
mod flags;
mod hierarchy;
mod lombok;
mod members;
mod missing;
mod overriding;
mod source_members;
mod type_names;
mod types;

use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;

use parking_lot::{Mutex, RwLock};
use rustc_hash::FxHashMap;

use crate::library::{CompiledClass, Library};
use crate::syntax::{Node, NodeId, Syntax};
pub(crate) use declare::{ImportKind, Unit, file_stem};
pub(crate) use flags::Flags;
pub(crate) use members::{Body, CONSTRUCTOR, Field, FieldId, MemberId, Method, MethodId};
pub(crate) use overriding::{Function, Seen};
pub(crate) use types::{Primitive, Type};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ClassId(pub(crate) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct VariableId(pub(crate) u32);

/// A class, interface, enum, record or annotation type.
#[derive(Default)]
pub(crate) struct Class {
    pub(crate) package: String,
    /// Empty if the class is anonymous, or its name is not known.
    pub(crate) name: String,
    pub(crate) outer: Option<ClassId>,
    pub(crate) flags: Flags,
    pub(crate) origin: Origin,
    pub(crate) variables: Vec<VariableId>,
    /// Those declared in source. Compiled ones are found by name.
    member_types: FxHashMap<String, ClassId>,
    supertypes: OnceLock<Vec<Type>>,
    resolving_supertypes: AtomicBool,
    ancestors: OnceLock<Vec<Type>>,
    fields: OnceLock<members::Members<Field>>,
    methods: OnceLock<members::Members<Method>>,
    function: OnceLock<Option<MethodId>>,
}

/// Where a class comes from.
#[derive(Default)]
pub(crate) enum Origin {
    Source(NodeId),
    /// Lombok makes it for `@Builder` on this class, constructor or method.
    Builder(NodeId),
    Compiled(CompiledClass),
    /// Only its name is known. It may instead have any of these other packages and names.
    Missing(Vec<(String, String)>),
    /// The type of a missing member.
    ResultOf(MemberId),
    /// The type of everything else whose type is not known.
    #[default]
    Unknown,
}

/// A type parameter.
pub(crate) struct Variable {
    pub(crate) name: String,
    pub(crate) node: Option<NodeId>,
    class: ClassId,
    bounds: OnceLock<Vec<Type>>,
}

/// The classes that the language itself refers to.
#[derive(Default)]
pub(crate) struct Core {
    pub(crate) unknown: ClassId,
    pub(crate) object: ClassId,
    pub(crate) string: ClassId,
    pub(crate) class: ClassId,
    pub(crate) iterable: ClassId,
    /// In the order of [`Primitive::ALL`].
    boxes: [ClassId; 9],
}

/// All declarations.
pub(crate) struct Program {
    pub(crate) units: Vec<Unit>,
    pub(crate) library: Library,
    pub(crate) core: Core,
    classes: boxcar::Vec<Class>,
    variables: boxcar::Vec<Variable>,
    /// Top-level source classes by package and name. Several modules may declare the same name.
    source_packages: FxHashMap<String, FxHashMap<String, Vec<ClassId>>>,
    compiled: RwLock<FxHashMap<String, Option<ClassId>>>,
    missing: Mutex<missing::Index>,
    missing_methods: boxcar::Vec<Method>,
    missing_fields: boxcar::Vec<Field>,
    /// Every name that some file imports singly, which settles what a wildcard import supplies.
    imported_names: rustc_hash::FxHashSet<String>,
    /// Until this is set, lookups may miss inherited types, and are not remembered.
    hierarchy_is_complete: bool,
}

impl Class {
    /// The syntax that declares the class, or that Lombok makes it from.
    pub(crate) fn node(&self) -> Option<NodeId> {
        match self.origin {
            Origin::Source(node) | Origin::Builder(node) => Some(node),
            _ => None,
        }
    }

    pub(crate) fn is_missing(&self) -> bool {
        matches!(self.origin, Origin::Missing(_)) || self.is_nameless()
    }

    pub(crate) fn is_nameless(&self) -> bool {
        matches!(self.origin, Origin::ResultOf(_) | Origin::Unknown)
    }

    pub(crate) fn is_interface(&self) -> bool {
        self.flags.contains(Flags::INTERFACE)
    }
}

impl Program {
    pub(crate) fn new(files: Vec<(String, Syntax)>, library: Library) -> Self {
        let mut program = Self {
            units: Vec::new(),
            library,
            core: Core::default(),
            classes: boxcar::Vec::new(),
            variables: boxcar::Vec::new(),
            source_packages: FxHashMap::default(),
            compiled: RwLock::default(),
            missing: Mutex::default(),
            missing_methods: boxcar::Vec::new(),
            missing_fields: boxcar::Vec::new(),
            imported_names: rustc_hash::FxHashSet::default(),
            hierarchy_is_complete: false,
        };
        for (path, syntax) in files {
            program.declare_unit(path, syntax);
        }
        let source_classes = program.classes.count() as u32;
        let lang = |name| program.binary_class("java.lang", name);
        program.core = Core {
            unknown: program.add_class(Class::default()),
            object: lang("Object"),
            string: lang("String"),
            class: lang("Class"),
            iterable: lang("Iterable"),
            boxes: Primitive::ALL.map(|primitive| lang(primitive.box_name())),
        };
        for class in 0..source_classes {
            program.supertypes(ClassId(class));
        }
        program.hierarchy_is_complete = true;
        program
    }

    pub(crate) fn class(&self, id: ClassId) -> &Class {
        &self.classes[id.0 as usize]
    }

    pub(crate) fn variable(&self, id: VariableId) -> &Variable {
        &self.variables[id.0 as usize]
    }

    pub(crate) fn node(&self, id: NodeId) -> Node<'_> {
        self.units[id.file as usize].syntax.node(id.index)
    }

    pub(crate) fn unit(&self, node: Node<'_>) -> &Unit {
        &self.units[node.id().file as usize]
    }

    fn add_class(&self, class: Class) -> ClassId {
        ClassId(self.classes.push(class) as u32)
    }

    /// Adds a class that refers to its own id.
    fn add_class_with(&self, make: impl FnOnce(ClassId) -> Class) -> ClassId {
        ClassId(self.classes.push_with(|index| make(ClassId(index as u32))) as u32)
    }

    fn add_variable(&self, class: ClassId, name: &str, node: Option<NodeId>) -> VariableId {
        let variable = Variable { name: name.to_owned(), node, class, bounds: OnceLock::new() };
        VariableId(self.variables.push(variable) as u32)
    }

    /// A class and those around it, innermost first.
    pub(crate) fn enclosing(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self.class(class).outer)
    }

    /// The name within the package, such as `Map$Entry`.
    pub(crate) fn nested_name(&self, class: ClassId) -> String {
        let mut names: Vec<_> = self.enclosing(class).map(|id| &*self.class(id).name).collect();
        names.reverse();
        names.join("$")
    }

    pub(crate) fn unknown(&self) -> Type {
        Type::plain(self.core.unknown)
    }

    pub(crate) fn object(&self) -> Type {
        Type::plain(self.core.object)
    }

    pub(crate) fn string(&self) -> Type {
        Type::plain(self.core.string)
    }
}

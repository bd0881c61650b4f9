//! Gives each expression of a file its type, and each name and call its declaration.
//!
//! Each expression is checked once, so the time is linear. An argument that depends on its
//! parameter's type (a lambda, or a generic call) waits as an [`calls::Operand`] until the overload
//! is chosen. Nothing here reports errors: what does not resolve gets a missing declaration.

mod calls;
mod expressions;
mod inference;
mod lambdas;
mod names;
mod overloads;
mod statements;

use rustc_hash::FxHashMap;

use crate::program::{ClassId, FieldId, MethodId, Program, Type, Unit};
use crate::syntax::{Kind, Node, Role};
pub(crate) use calls::implied_super;

/// The findings for one file, by node.
pub(crate) struct Checked {
    types: Vec<Type>,
    bindings: FxHashMap<u32, Binding>,
}

/// What a name, call or lambda refers to.
#[derive(Clone)]
pub(crate) enum Binding {
    /// A local variable or parameter, by the index of the name in its declaration.
    Local(u32),
    /// With the class whose `this` is implied.
    Field(FieldId, Option<ClassId>),
    ArrayLength,
    Type,
    /// `this` or `super` of this class.
    Receiver(ClassId),
    Call(Call),
    Function(Box<Functional>),
}

#[derive(Clone, Copy)]
pub(crate) struct Call {
    pub(crate) callee: MethodId,
    /// The class whose `this` is implied.
    pub(crate) receiver: Option<ClassId>,
    /// The last arguments are packed into an array.
    pub(crate) is_packed: bool,
}

/// A lambda or method reference.
#[derive(Clone)]
pub(crate) struct Functional {
    pub(crate) implements: Option<MethodId>,
    pub(crate) parameters: Vec<Type>,
    pub(crate) result: Type,
    /// For a reference to anything but an array's constructor: the call, and the type that it gives.
    pub(crate) call: Option<(Call, Type)>,
}

impl Checked {
    /// The type of an expression, or of the variable whose declaration has this name.
    pub(crate) fn ty(&self, node: Node<'_>) -> &Type {
        &self.types[node.index as usize]
    }

    pub(crate) fn binding(&self, node: Node<'_>) -> Option<&Binding> {
        self.bindings.get(&node.index)
    }

    /// For each call, whether its callee is declared in the source or a library.
    pub(crate) fn resolutions(&self) -> impl Iterator<Item = bool> {
        self.bindings.values().filter_map(|binding| match binding {
            Binding::Call(call) => Some(!call.callee.is_missing()),
            _ => None,
        })
    }
}

pub(crate) fn check(program: &Program, unit: &Unit) -> Checked {
    let types = vec![Type::Open; unit.syntax.node_count()];
    let mut checker = Checker {
        program,
        unit,
        checked: Checked { types, bindings: FxHashMap::default() },
        classes: Vec::new(),
        locals: names::Locals::default(),
        returns: Exit::default(),
        yields: Exit::default(),
        is_trial: false,
    };
    let root = unit.syntax.root();
    checker.annotations(root.child(Kind::PackageDeclaration));
    checker.annotations(root.child(Kind::ModuleDeclaration));
    if unit.class_at(root).is_some() {
        checker.class(root);
    } else {
        root.children().for_each(|node| checker.class(node));
    }
    checker.checked
}

struct Checker<'a> {
    program: &'a Program,
    unit: &'a Unit,
    checked: Checked,
    /// The classes around the current node, outermost first.
    classes: Vec<ClassId>,
    locals: names::Locals<'a>,
    returns: Exit,
    yields: Exit,
    /// A lambda is being tried, to choose an overload. It will be checked again.
    is_trial: bool,
}

/// The values that leave a callable or a switch expression.
#[derive(Default)]
struct Exit {
    target: Type,
    types: Vec<Type>,
}

impl<'a> Checker<'a> {
    fn set_type(&mut self, node: Node<'_>, ty: Type) -> Type {
        self.checked.types[node.index as usize] = ty.clone();
        ty
    }

    fn bind(&mut self, node: Node<'_>, binding: Binding) {
        self.checked.bindings.insert(node.index, binding);
    }

    fn current_class(&self) -> ClassId {
        self.classes.last().copied().unwrap_or(self.program.core.unknown)
    }

    /// Checks the class that a node declares, if it declares one.
    fn class(&mut self, node: Node<'a>) {
        let Some(class) = self.unit.class_at(node).filter(|_| !self.is_trial) else { return };
        self.classes.push(class);
        if node.kind().is_type_declaration() {
            self.annotations(node);
            node.parameters().iter().for_each(|component| self.annotations(component.owner));
            node.child(Kind::TypeParameters).children().for_each(|p| self.annotations(p));
        }
        let outer = (std::mem::take(&mut self.returns), std::mem::take(&mut self.yields));
        node.members().for_each(|member| self.member(node, member));
        (self.returns, self.yields) = outer;
        self.classes.pop();
    }

    fn member(&mut self, class: Node<'a>, node: Node<'a>) {
        match node.kind() {
            kind if kind.is_type_declaration() => self.class(node),
            kind if kind.is_callable() => self.callable(class, node),
            kind if kind.declares_fields() => {
                self.annotations(node);
                for declarator in node.declarators() {
                    let ty = self.program.declared_type(declarator);
                    self.expression(declarator.initializer, &ty);
                }
            }
            Kind::EnumConstant => {
                self.annotations(node);
                self.expression(node, &Type::Open);
            }
            Kind::StaticInitializer => self.statement(node.first()),
            Kind::Block => self.statement(node),
            _ => {}
        }
    }

    fn callable(&mut self, class: Node<'a>, node: Node<'a>) {
        self.annotations(node);
        node.child(Kind::TypeParameters).children().for_each(|p| self.annotations(p));
        let target = self.program.declared_type(node.declarator());
        self.expression(node.get(Role::Value), &target);
        self.returns = Exit { target, types: Vec::new() };
        self.scoped(|this| {
            let is_compact = node.kind() == Kind::CompactConstructorDeclaration;
            for parameter in if is_compact { class } else { node }.parameters() {
                this.declare(parameter, &Type::Open);
            }
            this.statement(node.get(Role::Body));
        });
    }

    fn annotations(&mut self, node: Node<'a>) {
        for annotation in node.annotations() {
            self.expression(annotation, &Type::Open);
        }
    }
}

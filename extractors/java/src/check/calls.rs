//! Calls of methods and constructors.

use super::inference::{Inference, Relation};
use super::overloads::{Choice, parameter};
use super::{Binding, Call, Checker};
use crate::program::{CONSTRUCTOR, ClassId, Flags, MethodId, Program, Seen, Type};
use crate::syntax::{Kind, Node, Role};

/// An argument, checked as far as it can be before its parameter is known.
pub(super) enum Operand<'a> {
    Typed(Type),
    /// A generic call, whose type arguments may depend on where its result goes.
    Call(Box<Invocation<'a>>),
    /// A lambda, a method reference, or a conditional of them.
    Functional(Node<'a>),
}

/// A call whose callee is chosen, and whose lambdas are still to be checked.
pub(super) struct Invocation<'a> {
    node: Node<'a>,
    pub(super) call: Call,
    arguments: Vec<(Operand<'a>, Type)>,
    result: Type,
    inference: Inference<'a>,
    /// The result, as far as the arguments alone decide it.
    pub(super) provisional: Type,
}

pub(super) fn is_call(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::MethodInvocation
            | Kind::ObjectCreationExpression
            | Kind::ExplicitConstructorInvocation
            | Kind::EnumConstant
    )
}

pub(super) fn is_functional(node: Node<'_>) -> bool {
    matches!(node.kind(), Kind::LambdaExpression | Kind::MethodReference)
}

impl<'a> Checker<'a> {
    pub(super) fn call(&mut self, node: Node<'a>, target: &Type) -> Type {
        let invocation = self.start(node);
        // A variable that nothing constrains stands for its bound.
        let bound = match invocation.result {
            Type::Variable(_) => self.program.erasure(&invocation.result),
            _ => Type::Open,
        };
        let ty = self.finish(invocation, target);
        if ty == Type::Open && bound != self.program.object() { bound } else { ty }
    }

    fn start(&mut self, node: Node<'a>) -> Box<Invocation<'a>> {
        let invocation = match node.kind() {
            Kind::MethodInvocation => self.method_call(node),
            _ => self.constructor_call(node),
        };
        self.bind(node, Binding::Call(invocation.call));
        self.class(node);
        invocation
    }

    fn operands(&mut self, call: Node<'a>) -> Vec<Operand<'a>> {
        let operand = |node: Node<'a>| {
            let is_conditional = node.kind() == Kind::TernaryExpression;
            if is_functional(node) || is_conditional && node.children().any(is_functional) {
                return Operand::Functional(node);
            }
            if !is_call(node.kind()) {
                return Operand::Typed(self.expression(node, &Type::Open));
            }
            let invocation = self.start(node);
            // When the result is a bare variable, its lambdas are all that can say which overload fits.
            let waits = invocation.result.mentions(&invocation.inference.variables)
                && (invocation.provisional != Type::Open
                    || invocation
                        .arguments
                        .iter()
                        .all(|(operand, _)| matches!(operand, Operand::Typed(_))));
            if waits {
                Operand::Call(invocation)
            } else {
                Operand::Typed(self.finish(invocation, &Type::Open))
            }
        };
        call.get(Role::Arguments).children().map(operand).collect()
    }

    fn method_call(&mut self, node: Node<'a>) -> Box<Invocation<'a>> {
        let (program, name) = (self.program, node.get(Role::Name).text());
        let qualifier =
            node.get(Role::Object).present().map(|object| self.qualifier_of(node, object));
        let operands = self.operands(node);
        let (choice, this) = match &qualifier {
            Some((receiver, is_static)) => {
                (self.member_call(receiver, name, &operands, *is_static), None)
            }
            None => self.unqualified_call(name, &operands),
        };
        let own = || program.own_type(this.unwrap_or(self.current_class()));
        let receiver = qualifier.map_or_else(own, |(ty, _)| ty);
        let result = self.result_type(&choice.method, &receiver);
        let mut invocation = self.invocation(node, choice, operands, result, None);
        invocation.call.receiver =
            this.filter(|_| !program.method(invocation.call.callee).flags.is_static());
        invocation
    }

    pub(super) fn result_type(&self, method: &Seen, receiver: &Type) -> Type {
        let (program, declared) = (self.program, self.program.method(method.id));
        match &*declared.name {
            "getClass" if declared.parameters.is_empty() => {
                Type::generic(program.core.class, [Type::extends(program.erasure(receiver))])
            }
            "clone" if receiver.component().is_some() => receiver.clone(),
            _ => program.seen_type(method, &declared.result),
        }
    }

    /// Chooses a method or constructor of a type, or else makes a missing one.
    pub(super) fn member_call(
        &mut self,
        receiver: &Type,
        name: &str,
        operands: &[Operand<'a>],
        is_static: bool,
    ) -> Choice {
        let program = self.program;
        let candidates = self.candidates(receiver, name, operands.len());
        // A missing class may override what it inherits from `Object`, and models may say so.
        let is_missing = receiver.class().is_some_and(|class| program.class(class).is_missing());
        let defers = is_missing && matches!(name, "toString" | "equals" | "hashCode" | "clone");
        self.choose(&candidates, operands).filter(|_| !defers).unwrap_or_else(|| {
            let home =
                receiver.class().filter(|_| name == CONSTRUCTOR).unwrap_or(self.home(receiver));
            self.missing_choice(home, name, operands.len(), is_static)
        })
    }

    fn missing_choice(&self, class: ClassId, name: &str, arity: usize, is_static: bool) -> Choice {
        let id = self.program.missing_method(class, name, arity, is_static);
        Choice { method: self.program.see(id, Type::Open), is_packed: false }
    }

    fn unqualified_call(
        &mut self,
        name: &str,
        operands: &[Operand<'a>],
    ) -> (Choice, Option<ClassId>) {
        let (program, arity) = (self.program, operands.len());
        for depth in (0..self.classes.len()).rev() {
            let class = self.classes[depth];
            let candidates = self.candidates(&program.ancestors(class)[0], name, arity);
            if let Some(choice) = self.choose(&candidates, operands) {
                return (choice, Some(class));
            }
        }
        for classes in self.static_imports(name) {
            let methods =
                classes.iter().flat_map(|&class| self.candidates(&Type::plain(class), name, arity));
            let is_static = |method: &Seen| program.method(method.id).flags.is_static();
            let candidates: Vec<_> = methods.filter(is_static).collect();
            if let Some(choice) = self.choose(&candidates, operands) {
                return (choice, None);
            }
        }
        let (home, this) = self.missing_owner(name).unwrap_or((program.core.unknown, None));
        (self.missing_choice(home, name, arity, this.is_none()), this)
    }

    fn constructor_call(&mut self, node: Node<'a>) -> Box<Invocation<'a>> {
        let (program, current) = (self.program, self.current_class());
        let outer = node.get(Role::Object).or(node.outer_instance());
        let outer = self.expression(outer, &Type::Open);
        let written = node.get(Role::Type);
        let mut ty = match node.kind() {
            Kind::ObjectCreationExpression => self.created_type(written, &outer),
            _ if node.get(Role::Constructor).kind() == Kind::Super => {
                program.superclass(current).cloned().unwrap_or_else(|| program.unknown())
            }
            _ => program.own_type(current),
        };
        let is_diamond = written.kind() == Kind::GenericType && !written.last().first().exists();
        let inferred = ty.class().filter(|_| is_diamond);
        if let Some(class) = inferred {
            ty = program.own_type(class);
        }
        self.set_type(written, ty.clone());
        let operands = self.operands(node);
        let anonymous = self.unit.class_at(node);
        let is_interface = ty.class().is_some_and(|class| program.class(class).is_interface());
        let owner = if is_interface { program.object() } else { ty.clone() };
        let choice = self.member_call(&owner, CONSTRUCTOR, &operands, false);
        let result = match anonymous {
            _ if node.kind() == Kind::ExplicitConstructorInvocation => Type::VOID,
            Some(class) if !is_diamond => Type::plain(class),
            _ => ty,
        };
        self.invocation(node, choice, operands, result, inferred)
    }

    /// In `outer.new Inner()`, the name is a member of the outer object's class.
    fn created_type(&mut self, written: Node<'a>, outer: &Type) -> Type {
        let program = self.program;
        let Some(outer) = program.erasure(outer).class().filter(|_| *outer != Type::Open) else {
            return program.written_type(written);
        };
        let name = if written.kind() == Kind::GenericType { written.first() } else { written };
        let arguments =
            written.child(Kind::TypeArguments).children().map(|ty| program.written_type(ty));
        Type::generic(program.nested_class(outer, name.text()), arguments)
    }

    /// Starts inference for a chosen callee. `diamond` is a class whose type arguments are inferred.
    pub(super) fn invocation(
        &self,
        node: Node<'a>,
        Choice { method, is_packed }: Choice,
        operands: Vec<Operand<'a>>,
        result: Type,
        diamond: Option<ClassId>,
    ) -> Box<Invocation<'a>> {
        let program = self.program;
        let mut variables = program.method(method.id).variables.clone();
        variables.extend(diamond.iter().flat_map(|&class| &program.class(class).variables));
        let mut inference = Inference::new(program, variables.clone());
        for (written, &variable) in node.child(Kind::TypeArguments).children().zip(&variables) {
            inference.relate(
                &program.written_type(written),
                Relation::Equal,
                &Type::Variable(variable),
            );
        }
        let formals =
            (0..).map(|n| parameter(&method.parameters, n, is_packed).without_wildcard().clone());
        let arguments: Vec<_> = operands.into_iter().zip(formals).collect();
        for (operand, formal) in &arguments {
            match operand {
                Operand::Typed(ty) => inference.relate(ty, Relation::Subtype, formal),
                Operand::Call(inner) => {
                    inference.relate(&inner.provisional, Relation::Subtype, formal)
                }
                Operand::Functional(_) => {}
            }
        }
        let provisional = program.upper_bound(inference.apply(&result));
        let call = Call { callee: method.id, receiver: None, is_packed };
        Box::new(Invocation { node, call, arguments, result, inference, provisional })
    }

    /// Checks the arguments that were waiting, now that the target is known, and gives the result.
    #[expect(clippy::boxed_local, reason = "keeps the stack frames of nested calls small")]
    pub(super) fn finish(&mut self, invocation: Box<Invocation<'a>>, target: &Type) -> Type {
        let Invocation { node, arguments, result, mut inference, .. } = *invocation;
        inference.relate(target, Relation::Supertype, &result);
        inference.use_declared_bounds();
        let mut functionals = Vec::new();
        for (operand, formal) in arguments {
            match operand {
                Operand::Typed(_) => {}
                Operand::Call(inner) => {
                    let ty = self.finish(inner, &inference.apply(&formal));
                    inference.relate(&ty, Relation::Subtype, &formal);
                }
                Operand::Functional(argument) => {
                    self.functional_argument(argument, &formal, &mut inference);
                    functionals.push((argument, formal));
                }
            }
            inference.use_declared_bounds();
        }
        for (argument, formal) in functionals {
            self.set_type(argument, inference.apply(&formal));
        }
        self.set_type(node, self.program.upper_bound(inference.apply(&result)))
    }

    fn functional_argument(
        &mut self,
        node: Node<'a>,
        formal: &Type,
        inference: &mut Inference<'a>,
    ) {
        let target = inference.apply(formal);
        if !is_functional(node) {
            self.expression(node, &target);
            return;
        }
        let outcome = self.functional(node, &target);
        if let Some(function) = self.program.function(formal) {
            for (written, formal) in outcome.parameters.iter().zip(&function.parameters) {
                inference.relate(written, Relation::Supertype, formal);
            }
            for result in &outcome.results {
                inference.relate(result, Relation::Subtype, &function.result);
            }
        }
    }
}

/// The constructor that `super()` means when it is not written.
pub(crate) fn implied_super(program: &Program, class: ClassId) -> Option<Call> {
    if program.class(class).flags.contains(Flags::ENUM) {
        return None;
    }
    let superclass = program.superclass(class)?.class()?;
    let arity = |id: &MethodId| program.method(*id).parameters.len();
    let constructors = program.methods_named(superclass, CONSTRUCTOR);
    let found = constructors.filter(|&id| program.method(id).takes(0)).min_by_key(arity);
    let callee = found.unwrap_or_else(|| program.missing_method(superclass, CONSTRUCTOR, 0, false));
    Some(Call { callee, receiver: None, is_packed: arity(&callee) > 0 })
}

//! Lambdas and method references.

use super::calls::Operand;
use super::overloads::Choice;
use super::{Binding, Checker, Exit, Functional};
use crate::program::{CONSTRUCTOR, Function, Type};
use crate::syntax::{Kind, Node, Role};

/// What a lambda or method reference tells the call that it is passed to.
#[derive(Default)]
pub(super) struct Outcome {
    pub(super) parameters: Vec<Type>,
    pub(super) results: Vec<Type>,
    /// False for a reference to a method that is not found.
    pub(super) is_resolved: bool,
}

/// Tells whether a lambda's body gives a value, or nothing if it suits a `void` function as well.
pub(super) fn returns_value(body: Node<'_>) -> Option<bool> {
    fn first_return(node: Node<'_>) -> Option<bool> {
        match node.kind() {
            Kind::ReturnStatement => Some(node.first().exists()),
            Kind::ExpressionStatement | Kind::LocalVariableDeclaration => None,
            Kind::LambdaExpression | Kind::ClassBody => None,
            _ => node.children().find_map(first_return),
        }
    }
    match body.kind() {
        Kind::Block => {
            let is_endless = body.last().get(Role::Condition).kind() == Kind::True;
            first_return(body).or((body.can_complete() && !is_endless).then_some(false))
        }
        _ => (!body.is_statement_expression()).then_some(true),
    }
}

impl<'a> Checker<'a> {
    pub(super) fn functional(&mut self, node: Node<'a>, target: &Type) -> Outcome {
        let function = self.program.function(target);
        match node.kind() {
            Kind::LambdaExpression => self.lambda(node, function),
            Kind::MethodReference => self.reference(node, function),
            _ => Outcome::default(),
        }
    }

    fn lambda(&mut self, node: Node<'a>, function: Option<Function>) -> Outcome {
        let (unknown, body) = (self.program.unknown(), node.get(Role::Body));
        let target = function.as_ref().map(|function| function.result.clone()).unwrap_or_default();
        let inner = Exit { target: target.clone(), types: Vec::new() };
        let outer = std::mem::replace(&mut self.returns, inner);
        let parameters: Vec<_> = self.scoped(|this| {
            let declare = |(position, declarator)| {
                let given = function.as_ref().and_then(|f| f.parameters.get(position));
                this.declare(declarator, given.unwrap_or(&unknown));
                this.checked.ty(declarator.name).clone()
            };
            let parameters = node.parameters().into_iter().enumerate().map(declare).collect();
            if body.kind() == Kind::Block {
                this.statement(body);
            } else {
                let ty = this.expression(body, &target);
                this.returns.types.push(ty);
            }
            parameters
        });
        let results = std::mem::replace(&mut self.returns, outer).types;
        let result = match target {
            Type::Open => {
                results.iter().cloned().reduce(|a, b| self.either(&a, &b)).unwrap_or(Type::VOID)
            }
            _ => target,
        };
        let implements = function.map(|function| function.method);
        let functional =
            Functional { implements, parameters: parameters.clone(), result, call: None };
        self.bind(node, Binding::Function(Box::new(functional)));
        Outcome { parameters, results, is_resolved: true }
    }

    fn reference(&mut self, node: Node<'a>, function: Option<Function>) -> Outcome {
        let program = self.program;
        let is_new = node.last().kind() == Kind::Token;
        let name = if is_new { CONSTRUCTOR } else { node.last().text() };
        let (mut owner, is_type) = self.qualifier(node.first());
        let mut parameters = match &function {
            Some(function) => function.parameters.clone(),
            None => self.guess_parameters(&owner, name, is_type),
        };
        let target = function.as_ref().map(|function| function.result.clone()).unwrap_or_default();
        let (call, given) = if is_new && owner.component().is_some() {
            parameters = vec![Type::INT];
            (None, owner)
        } else {
            let diamond = owner.class().filter(|_| is_new && owner.arguments().is_empty());
            if let Some(class) = diamond {
                owner = program.own_type(class);
            }
            let (choice, skipped) =
                self.referenced(&mut owner, name, &parameters, is_type && !is_new);
            let operands = typed(&parameters[skipped..]);
            let result =
                if is_new { owner.clone() } else { self.result_type(&choice.method, &owner) };
            // What the function leaves open, the method's own types decide.
            let variables = &program.method(choice.method.id).variables;
            let receiver = (skipped == 1).then_some(&owner);
            for (parameter, own) in
                parameters.iter_mut().zip(receiver.into_iter().chain(&choice.method.parameters))
            {
                if *parameter == Type::Open && !own.mentions(variables) && diamond.is_none() {
                    *parameter = own.clone();
                }
            }
            let invocation = self.invocation(node, choice, operands, result, diamond);
            let call = invocation.call;
            let ty = self.finish(invocation, &target);
            (Some((call, ty.clone())), ty)
        };
        let is_resolved = call.as_ref().is_none_or(|(call, _)| !call.callee.is_missing());
        let result = if target == Type::Open { given.clone() } else { target };
        let implements = function.map(|function| function.method);
        let functional = Functional { implements, parameters: parameters.clone(), result, call };
        self.bind(node, Binding::Function(Box::new(functional)));
        Outcome { parameters, results: vec![given], is_resolved }
    }

    /// Chooses the method, and tells how many parameters go to its receiver: 0 or 1.
    fn referenced(
        &mut self,
        owner: &mut Type,
        name: &str,
        parameters: &[Type],
        is_type: bool,
    ) -> (Choice, usize) {
        let program = self.program;
        let first = parameters.first().map(|first| program.boxed(first));
        let Some(first) = first.filter(|first| is_type && program.may_convert(first, owner)) else {
            return (self.member_call(owner, name, &typed(parameters), is_type), 0);
        };
        let mut statics = self.candidates(owner, name, parameters.len());
        statics.retain(|method| program.method(method.id).flags.is_static());
        if let Some(choice) = self.choose(&statics, &typed(parameters)) {
            return (choice, 0);
        }
        if let Some(class) = owner.class().filter(|_| owner.arguments().is_empty()) {
            *owner = program.as_super(&first, class).unwrap_or(owner.clone());
        }
        (self.member_call(owner, name, &typed(&parameters[1..]), false), 1)
    }

    /// With no functional interface to go by, the first method of the name decides.
    fn guess_parameters(&self, owner: &Type, name: &str, is_type: bool) -> Vec<Type> {
        let program = self.program;
        let method = program.find_methods(owner, name, |_| true).into_iter().next();
        let is_static = method.as_ref().is_some_and(|m| program.method(m.id).flags.is_static());
        let receiver = (is_type && !is_static && name != CONSTRUCTOR).then(|| owner.clone());
        let guessed = (!is_type).then(|| vec![program.unknown()]);
        let own = method.map(|m| m.parameters.iter().map(|ty| program.erasure(ty)).collect());
        receiver.into_iter().chain(own.or(guessed).unwrap_or_default()).collect()
    }
}

fn typed<'a>(types: &[Type]) -> Vec<Operand<'a>> {
    types.iter().cloned().map(Operand::Typed).collect()
}

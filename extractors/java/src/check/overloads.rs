//! Chooses among overloads (JLS 15.12.2).

use super::Checker;
use super::calls::Operand;
use crate::program::{Flags, MethodId, Seen, Type};
use crate::syntax::{Node, Role};

/// The overload that a call means.
pub(super) struct Choice {
    pub(super) method: Seen,
    pub(super) is_packed: bool,
}

/// How far an argument may be from its parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tolerance {
    Subtype,
    Boxing,
    /// It could fit, depending on classes that are missing.
    Possible,
}

/// The rounds of the search, each with whether it packs variable arguments.
const ROUNDS: [(Tolerance, bool); 5] = [
    (Tolerance::Subtype, false),
    (Tolerance::Boxing, false),
    (Tolerance::Boxing, true),
    (Tolerance::Possible, false),
    (Tolerance::Possible, true),
];

/// The type of the parameter that takes the argument at a position.
pub(super) fn parameter(parameters: &[Type], position: usize, is_packed: bool) -> &Type {
    match parameters.split_last() {
        Some((last, rest)) if is_packed && position >= rest.len() => {
            last.component().unwrap_or(last)
        }
        _ => parameters.get(position).unwrap_or(&Type::Open),
    }
}

impl<'a> Checker<'a> {
    /// The accessible methods of a type that have this name and can take this many arguments.
    pub(super) fn candidates(&self, receiver: &Type, name: &str, arity: usize) -> Vec<Seen> {
        let wanted = |id| self.program.method(id).takes(arity) && self.can_access(id);
        self.program.find_methods(receiver, name, wanted)
    }

    fn can_access(&self, id: MethodId) -> bool {
        let (program, method) = (self.program, self.program.method(id));
        if method.flags.contains(Flags::PRIVATE) {
            return program.enclosing(id.class).last() == self.classes.first().copied();
        }
        // A constructor is protected for the sake of anonymous subclasses too.
        let is_heir = || {
            method.is_constructor()
                || self.classes.iter().any(|&c| program.is_subclass(c, id.class))
        };
        method.flags.contains(Flags::PUBLIC)
            || program.class(id.class).package == self.unit.package
            || method.flags.contains(Flags::PROTECTED) && is_heir()
    }

    pub(super) fn choose(
        &mut self,
        candidates: &[Seen],
        operands: &[Operand<'a>],
    ) -> Option<Choice> {
        ROUNDS.into_iter().find_map(|(tolerance, is_packed)| {
            let fits = |candidate: &&Seen| {
                let has_shape = match is_packed {
                    true => self.program.method(candidate.id).is_varargs(),
                    false => candidate.parameters.len() == operands.len(),
                };
                let parameter = |position| parameter(&candidate.parameters, position, is_packed);
                has_shape
                    && (0..)
                        .zip(operands)
                        .all(|(n, operand)| self.fits(operand, parameter(n), tolerance))
            };
            let mut applicable: Vec<_> = candidates.iter().filter(fits).collect();
            for (position, operand) in operands.iter().enumerate() {
                if let (Operand::Functional(node), 2..) = (operand, applicable.len()) {
                    self.keep_best_functions(*node, &mut applicable, position, is_packed);
                }
            }
            let method = self.most_specific(&applicable, operands.len(), is_packed)?.clone();
            Some(Choice { method, is_packed })
        })
    }

    fn fits(&self, operand: &Operand<'a>, parameter: &Type, tolerance: Tolerance) -> bool {
        let (program, parameter) = (self.program, parameter.without_wildcard());
        let ty = match operand {
            Operand::Typed(ty) => ty,
            Operand::Call(call) => &call.provisional,
            Operand::Functional(node) => return self.could_implement(*node, parameter),
        };
        match tolerance {
            Tolerance::Subtype => program.is_subtype(ty, parameter),
            Tolerance::Boxing => program.converts(ty, parameter),
            Tolerance::Possible => program.may_convert(ty, parameter),
        }
    }

    /// Keeps the overloads whose functional parameter best suits what a lambda or reference gives.
    fn keep_best_functions(
        &mut self,
        node: Node<'a>,
        methods: &mut Vec<&Seen>,
        position: usize,
        is_packed: bool,
    ) {
        let program = self.program;
        let target = |method: &Seen| parameter(&method.parameters, position, is_packed).clone();
        let erased = |method: &Seen| program.erasure(&target(method));
        // Trials do not nest, or the time would be exponential in the depth of lambdas.
        if self.is_trial || methods.iter().all(|method| erased(method) == erased(methods[0])) {
            return;
        }
        self.is_trial = true;
        let rank = |method: &&Seen| {
            let variables = &program.method(method.id).variables;
            let target = target(method).substitute(variables, &vec![Type::Open; variables.len()]);
            let Some(function) = program.function(&target) else { return 1 };
            let outcome = self.functional(node, &target);
            let suits = |ty: &Type| {
                function.result == Type::Open && *ty != Type::VOID
                    || program.may_convert(ty, &function.result)
            };
            let is_alike = |ty: &Type| ty.is_primitive() == function.result.is_primitive();
            match outcome.results.iter() {
                _ if !outcome.is_resolved => 0,
                _ if function.result == Type::VOID => 2,
                results if !results.clone().all(suits) => 0,
                mut results => 3 + u8::from(results.all(is_alike)),
            }
        };
        let ranks: Vec<_> = methods.iter().map(rank).collect();
        self.is_trial = false;
        let (best, mut ranks) = (ranks.iter().copied().max(), ranks.iter());
        methods.retain(|_| ranks.next().copied() == best);
    }

    fn most_specific<'s>(
        &self,
        methods: &[&'s Seen],
        arity: usize,
        is_packed: bool,
    ) -> Option<&'s Seen> {
        let program = self.program;
        let is_as_specific = |a: &Seen, b: &Seen| {
            (0..arity.max(a.parameters.len()).max(b.parameters.len())).all(|position| {
                let [a, b] = [a, b].map(|m| parameter(&m.parameters, position, is_packed));
                program.is_subtype(&program.erasure(a.without_wildcard()), b.without_wildcard())
            })
        };
        let is_beaten =
            |a: &Seen| methods.iter().any(|b| is_as_specific(b, a) && !is_as_specific(a, b));
        // Ties come from arguments of unknown type, and strings are the likeliest of those.
        let strings = |a: &&Seen| a.parameters.iter().filter(|ty| **ty == program.string()).count();
        methods
            .iter()
            .copied()
            .filter(|a| methods.len() == 1 || !is_beaten(a))
            .rev()
            .max_by_key(strings)
    }

    /// Tells whether a lambda or method reference has the shape of a parameter's type.
    fn could_implement(&self, node: Node<'a>, parameter: &Type) -> bool {
        let Some(function) = self.program.function(parameter) else {
            return parameter
                .class()
                .map_or(parameter.component().is_none() && !parameter.is_primitive(), |class| {
                    self.program.missing_ancestor(class).is_some()
                });
        };
        let Some(body) = node.get(Role::Body).present() else { return true };
        let is_void = function.result == Type::VOID;
        node.parameters().len() == function.parameters.len()
            && match super::lambdas::returns_value(body) {
                Some(returns_value) => returns_value != is_void,
                None => true,
            }
    }
}

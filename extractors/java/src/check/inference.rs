//! Infers type arguments: a small version of JLS 18, which keeps one bound of each sort.

use super::Checker;
use crate::program::{Program, Type, VariableId};

/// What a known type is to a type that has inference variables in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    Equal,
    Subtype,
    Supertype,
}

pub(super) struct Inference<'a> {
    program: &'a Program,
    pub(super) variables: Vec<VariableId>,
    /// For each variable, a type for each [`Relation`], which is also their order of preference.
    bounds: Vec<[Type; 3]>,
}

impl<'a> Inference<'a> {
    pub(super) fn new(program: &'a Program, variables: Vec<VariableId>) -> Self {
        Self { program, bounds: vec![Default::default(); variables.len()], variables }
    }

    /// Learns from `known` being equal to, a subtype of or a supertype of `formal`.
    pub(super) fn relate(&mut self, known: &Type, relation: Relation, formal: &Type) {
        let program = self.program;
        if matches!(*known, Type::Open | Type::Null | Type::VOID)
            || !formal.mentions(&self.variables)
        {
            return;
        }
        match formal {
            Type::Variable(variable) => self.bound(*variable, relation, program.boxed(known)),
            Type::Extends(bound) | Type::Super(bound) if *known != Type::Any => {
                self.relate(known.without_wildcard(), relation, bound);
            }
            _ if program.is_nameless(known) && relation == Relation::Subtype => {
                // What comes out of an unknown value is unknown too, and not `Object`.
                for variable in
                    self.variables.clone().into_iter().filter(|&v| formal.mentions(&[v]))
                {
                    self.bound(variable, relation, program.unknown());
                }
            }
            Type::Array(component) => {
                if let Some(known) = known.without_wildcard().component() {
                    self.relate(known, relation, component);
                }
            }
            Type::Class(..) if relation == Relation::Supertype => {
                let known = known.without_wildcard();
                let seen = known.class().and_then(|class| program.as_super(formal, class));
                for (known, formal) in
                    known.arguments().iter().zip(seen.unwrap_or_default().arguments())
                {
                    match known {
                        Type::Any => {}
                        Type::Extends(bound) => self.relate(bound, Relation::Supertype, formal),
                        Type::Super(bound) => self.relate(bound, Relation::Subtype, formal),
                        _ => self.relate(known, Relation::Equal, formal),
                    }
                }
            }
            Type::Class(class, formals) => {
                let seen = program.as_super(&program.boxed(known), *class).unwrap_or_default();
                for (known, formal) in seen.arguments().iter().zip(formals.iter()) {
                    match (known, formal) {
                        (Type::Any | Type::Super(_), Type::Extends(_)) => {}
                        (_, Type::Extends(_)) => self.relate(known, Relation::Subtype, formal),
                        (_, Type::Super(_)) => self.relate(known, Relation::Supertype, formal),
                        _ => self.relate(known, Relation::Equal, formal),
                    }
                }
            }
            _ => {}
        }
    }

    fn bound(&mut self, variable: VariableId, relation: Relation, ty: Type) {
        let program = self.program;
        let Some(position) = self.variables.iter().position(|&v| v == variable) else { return };
        let old = &mut self.bounds[position][relation as usize];
        *old = match relation {
            Relation::Subtype => program.common_supertype(old, &ty),
            _ if *old == Type::Open => ty,
            _ if old.has_open_part() && old.class() == ty.class() => {
                program.common_supertype(old, &ty)
            }
            Relation::Supertype if program.is_subtype(&ty, old) => ty,
            _ => return,
        };
    }

    fn solutions(&self) -> Vec<Type> {
        let best = |bounds: &[Type; 3]| bounds.iter().find(|ty| **ty != Type::Open).cloned();
        self.bounds.iter().map(|bounds| best(bounds).unwrap_or_default()).collect()
    }

    /// Learns from declared bounds: in `C extends Collection<T>`, each tells of the other.
    pub(super) fn use_declared_bounds(&mut self) {
        if self.variables.len() > 1 {
            for (variable, solution) in self.variables.clone().into_iter().zip(self.solutions()) {
                for bound in self.program.bounds(variable) {
                    self.relate(&solution, Relation::Subtype, bound);
                    let limit = self.apply(bound);
                    if solution == Type::Open && limit != *bound && !limit.has_open_part() {
                        self.bound(variable, Relation::Supertype, limit);
                    }
                }
            }
        }
    }

    /// Substitutes what is known so far, leaving the rest open.
    pub(super) fn apply(&self, ty: &Type) -> Type {
        if !ty.mentions(&self.variables) {
            return ty.clone();
        }
        ty.substitute(&self.variables, &self.solutions())
    }
}

impl Checker<'_> {
    /// Gives a raw type the arguments that make it a subtype of `supertype`.
    pub(super) fn infer_subtype(&self, ty: Type, supertype: &Type) -> Type {
        let Some(class) = ty.class().filter(|_| ty.arguments().is_empty()) else { return ty };
        let mut inference =
            Inference::new(self.program, self.program.class(class).variables.clone());
        let own = self.program.own_type(class);
        inference.relate(supertype, Relation::Supertype, &own);
        inference.apply(&own)
    }
}

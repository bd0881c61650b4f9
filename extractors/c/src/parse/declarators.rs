//! Declarators and parameter lists.

use super::specifiers::{Base, Context, qualifier_bit};
use super::{Binding, Parse, Parser};
use crate::token::{Name, Span, Tok};
use crate::tree::{Attribute, Local, LocalId, NodeId, Role, Specifiers};
use crate::types::{Qualifiers, Signature, Type, TypeId};

/// How many pointers, arrays and functions one declarator may stack up.
const MAX_DERIVATIONS: usize = 256;

pub(super) struct Declarator {
    pub name: Option<Name>,
    /// The index of the name, or of where it would be.
    pub position: usize,
    pub span: Span,
    pub ty: TypeId,
    /// Its own attributes and those among the specifiers.
    pub attributes: Vec<Attribute>,
    /// If it declares a function, the parameters and their types as written.
    pub parameters: Option<Vec<(LocalId, TypeId)>>,
    /// If it declares an array, the lengths that are written, outermost first.
    pub dimensions: Vec<NodeId>,
}

enum Derivation {
    Pointer(Qualifiers),
    Array(Option<NodeId>),
    Function(Parameters),
}

#[derive(Default)]
struct Parameters {
    list: Vec<(LocalId, TypeId)>,
    variadic: bool,
    prototyped: bool,
}

impl Parser<'_> {
    pub(super) fn declarator(&mut self, base: &Base, context: Context) -> Parse<Declarator> {
        let mut declarator = Declarator {
            name: None,
            position: self.at,
            span: self.token(self.at.saturating_sub(1)).span,
            ty: base.ty,
            attributes: base.attributes.clone(),
            parameters: None,
            dimensions: Vec::new(),
        };
        let mut derivations = Vec::new();
        self.derivations(&mut declarator, &mut derivations, context, !base.has_type)?;
        if derivations.len() > MAX_DERIVATIONS {
            return self.fail("a simpler declarator");
        }
        self.declarator_trailer(&mut declarator.attributes, context)?;
        declarator.ty = self.attributed_type(base.ty, &declarator.attributes);
        for derivation in derivations {
            self.derive(&mut declarator, derivation);
        }
        Ok(declarator)
    }

    fn derive(&mut self, declarator: &mut Declarator, derivation: Derivation) {
        let inner = declarator.ty;
        declarator.parameters = None;
        if !matches!(derivation, Derivation::Array(_)) {
            declarator.dimensions.clear();
        }
        declarator.ty = match derivation {
            Derivation::Pointer(qualifiers) => {
                let pointer = self.unit.types.pointer(inner);
                self.unit.types.qualified(pointer, qualifiers)
            }
            Derivation::Array(length) => {
                declarator.dimensions.splice(0..0, length);
                let length = length.and_then(|length| self.integer(length)?.try_into().ok());
                self.unit.types.intern(Type::Array(inner, length))
            }
            Derivation::Function(Parameters { list, variadic, prototyped }) => {
                let types = list.iter().map(|&(local, _)| self.tree.locals[local as usize].ty);
                let parameters = types.filter(|_| prototyped).collect();
                declarator.parameters = Some(list);
                let signature = Signature { result: inner, parameters, variadic, prototyped };
                self.unit.types.intern(Type::Function(signature))
            }
        };
    }

    /// Appends the steps that lead from the base type to the declared one.
    /// If the declaration is `untyped`, it may be an unknown macro with any arguments at all.
    fn derivations(
        &mut self,
        declarator: &mut Declarator,
        steps: &mut Vec<Derivation>,
        context: Context,
        untyped: bool,
    ) -> Parse<()> {
        self.pointers(&mut declarator.attributes, steps, context)?;
        let outer = steps.len();
        if self.peek() == Tok::Ident && context != Context::TypeName {
            declarator.position = self.at;
            let name = self.bump();
            (declarator.name, declarator.span) = (Some(name.text), name.span);
        } else if self.at_inner_declarator(context) {
            self.nested(|p| p.parenthesised(|p| p.derivations(declarator, steps, context, false)))?;
        } else if matches!(context, Context::File | Context::Block) {
            return self.fail("a name");
        }
        while steps.len() <= MAX_DERIVATIONS {
            // As in `int f OF((int))`, where an unknown macro hides the parameters from old compilers.
            let is_wrapped = self.kind(self.at + 1) == Tok::LParen
                && self.kind(self.at + 2) == Tok::LParen
                && self.looks_like_macro(self.at)
                && steps.get(outer).is_none_or(|step| matches!(step, Derivation::Pointer(_)))
                && context != Context::Parameter;
            let step = match self.peek() {
                Tok::LBracket if !self.at_attribute() => Derivation::Array(self.array_length()?),
                Tok::LParen => Derivation::Function(self.parameters(untyped)?),
                _ if is_wrapped => {
                    self.at += 1;
                    Derivation::Function(self.parenthesised(|parser| parser.parameters(true))?)
                }
                _ => break,
            };
            steps.insert(outer, step);
        }
        Ok(())
    }

    fn pointers(
        &mut self,
        attributes: &mut Vec<Attribute>,
        steps: &mut Vec<Derivation>,
        context: Context,
    ) -> Parse<()> {
        loop {
            self.attributes(attributes)?;
            match (self.peek(), steps.last_mut()) {
                (Tok::Star, _) => steps.push(Derivation::Pointer(0)),
                (kind, Some(Derivation::Pointer(bits))) if kind.is_qualifier() => {
                    *bits |= qualifier_bit(kind)
                }
                (kind, _) if kind.is_qualifier() || kind == Tok::Inline => {}
                (Tok::Ident, _) if self.at_annotation(context) => {
                    self.at = self.after_invocation(self.at) - 1
                }
                _ => return Ok(()),
            }
            self.at += 1;
        }
    }

    fn at_inner_declarator(&self, context: Context) -> bool {
        let inside = self.at + 1;
        self.peek() == Tok::LParen
            && match self.kind(inside) {
                _ if !matches!(context, Context::Parameter | Context::TypeName) => true,
                Tok::Star | Tok::LParen | Tok::LBracket | Tok::Attribute => true,
                Tok::Ident if self.is_typedef(inside) => false,
                Tok::Ident => {
                    context == Context::Parameter
                        || matches!(self.kind(self.after(self.at)), Tok::LParen | Tok::LBracket)
                }
                _ => false,
            }
    }

    /// Reads what may follow a declarator: attributes, an assembler name and unknown macros.
    fn declarator_trailer(
        &mut self,
        attributes: &mut Vec<Attribute>,
        context: Context,
    ) -> Parse<()> {
        loop {
            self.attributes(attributes)?;
            let is_macro = || {
                let stays = context == Context::File || !self.token(self.at).starts_line;
                stays
                    && self.is_undeclared(self.at)
                    && !(context == Context::File && self.at_parameter_declarations(self.at))
            };
            if self.peek() != Tok::Asm && !is_macro() {
                return Ok(());
            }
            self.at = self.after_invocation(self.at);
        }
    }

    fn array_length(&mut self) -> Parse<Option<NodeId>> {
        self.at += 1;
        while self.peek().is_qualifier() || self.peek() == Tok::Static {
            self.at += 1;
        }
        if self.peek() == Tok::Star && self.kind(self.at + 1) == Tok::RBracket {
            self.at += 1;
        }
        let length = if self.peek() == Tok::RBracket { None } else { Some(self.assignment()?) };
        self.expect(Tok::RBracket)?;
        Ok(length)
    }

    fn parameters(&mut self, tolerant: bool) -> Parse<Parameters> {
        let (open, end) = (self.at, self.after(self.at));
        if self.is_name_list(open) {
            self.at = end;
            let list = (open + 1..end - 1).step_by(2).map(|at| {
                let token = self.token(at);
                let name = Some(token.text);
                (self.add_parameter(name, token.span, TypeId::INT, Vec::new()), TypeId::INT)
            });
            return Ok(Parameters { list: list.collect(), ..Parameters::default() });
        }
        let parameters = self.scoped(|parser| parser.parenthesised(Self::parameter_list));
        if tolerant && parameters.is_err() && end > open + 1 {
            self.at = end;
            return Ok(Parameters::default());
        }
        parameters
    }

    fn parameter_list(&mut self) -> Parse<Parameters> {
        let mut parameters =
            Parameters { prototyped: self.peek() != Tok::RParen, ..Default::default() };
        while parameters.prototyped {
            if self.eat(Tok::Ellipsis) {
                parameters.variadic = true;
                break;
            }
            let start = self.at;
            let base = self.specifiers(Context::Parameter)?;
            let Declarator { name, span, ty, attributes, .. } =
                self.nested(|parser| parser.declarator(&base, Context::Parameter))?;
            if self.at == start {
                return self.fail("a parameter");
            } else if self.unit.types.resolved(ty) != TypeId::VOID {
                let local = self.add_parameter(name, span, ty, attributes);
                parameters.list.push((local, ty));
                name.inspect(|&name| self.names.bind(name, Binding::Local(local, None)));
            }
            if !self.eat(Tok::Comma) {
                break;
            }
        }
        Ok(parameters)
    }

    fn add_parameter(
        &mut self,
        name: Option<Name>,
        span: Span,
        ty: TypeId,
        attributes: Vec<Attribute>,
    ) -> LocalId {
        let (ty, role, specifiers) =
            (self.parameter_type(ty), Role::Prototype, Specifiers::default());
        self.tree.locals.push(Local {
            name,
            ty,
            span,
            role,
            specifiers,
            attributes,
            cleanup: None,
        });
        self.tree.locals.len() as LocalId - 1
    }

    pub(super) fn parameter_type(&mut self, written: TypeId) -> TypeId {
        match self.unit.types.get(written) {
            Type::Array(..) | Type::Function(_) => self.unit.types.decayed(written),
            _ => written,
        }
    }
}

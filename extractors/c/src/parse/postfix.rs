//! Calls, subscripts and member accesses.

use super::{Binding, Parse, Parser};
use crate::arithmetic::Value;
use crate::token::{Name, Span, Tok};
use crate::tree::{Constant, Detail, Kind, Member, NodeId, SymbolId};
use crate::types::{Scalar, Type, TypeId};

impl Parser<'_> {
    pub(super) fn postfix(&mut self, first: usize, mut operand: NodeId) -> Parse<NodeId> {
        loop {
            let tokens = [first, self.at];
            operand = match self.peek() {
                Tok::LBracket => self.subscript(tokens, operand)?,
                Tok::LParen => self.call(tokens, operand)?,
                Tok::Dot | Tok::Arrow => self.member_access(first, operand)?,
                kind @ (Tok::Increment | Tok::Decrement) => {
                    self.at += 1;
                    let kind = if kind == Tok::Increment {
                        Kind::PostIncrement
                    } else {
                        Kind::PostDecrement
                    };
                    self.unary_node(kind, tokens, operand)
                }
                _ => return Ok(operand),
            };
        }
    }

    fn subscript(&mut self, tokens: [usize; 2], mut base: NodeId) -> Parse<NodeId> {
        self.at += 1;
        let mut index = self.expression()?;
        self.expect(Tok::RBracket)?;
        let (mut base_type, index_type) = (self.rvalue(base), self.rvalue(index));
        if self.unit.types.pointee(index_type).is_some() {
            (base, index, base_type) = (index, base, index_type);
        }
        let ty = match *self.unit.types.get(base_type) {
            Type::Pointer(element) | Type::Vector(element, _) => element,
            _ => TypeId::UNKNOWN,
        };
        let offset =
            self.integer(index).and_then(|n| n.checked_mul(self.unit.types.size(ty)?.into()));
        let start = self.converted_value(base);
        let node = self.node(Kind::Index, ty, tokens, &[base, index]);
        Ok(self.with_address(node, start, offset))
    }

    pub(super) fn with_address(
        &mut self,
        node: NodeId,
        start: Option<Value>,
        offset: Option<i128>,
    ) -> NodeId {
        let address =
            start.and_then(|start| Some(Scalar::ULong.wrap(start.int()?.wrapping_add(offset?))));
        self.with_constant(node, address.map(Value::Int), Constant::Address)
    }

    pub(super) fn address(&self, node: NodeId) -> Option<Value> {
        match self.get(node).constant {
            Constant::Address(index) => Some(self.tree.values[index as usize]),
            _ => None,
        }
    }

    /// Lists the members that lead from an object of type `ty` to the one named, with their types.
    pub(super) fn member_path(&self, ty: TypeId, name: Name) -> Vec<(Member, TypeId)> {
        let types = &self.unit.types;
        let step = |field: (_, _)| (Member::Field(field.0, field.1), types.field(field).ty);
        match types.record(ty).and_then(|tag| types.find_field(tag, name)) {
            Some(path) => path.into_iter().map(step).collect(),
            None => vec![(Member::Unknown(name), TypeId::UNKNOWN)],
        }
    }

    pub(super) fn byte_offset(&self, member: Member) -> Option<i128> {
        let Member::Field(tag, index) = member else { return None };
        Some((self.unit.types.field((tag, index)).offset? / 8).into())
    }

    fn member_access(&mut self, first: usize, mut node: NodeId) -> Parse<NodeId> {
        let tokens = [first, self.at];
        let mut is_arrow = self.bump().kind == Tok::Arrow;
        let name = self.expect(Tok::Ident)?.text;
        let mut object = self.get(node).ty;
        if is_arrow {
            let pointer = self.rvalue(node);
            object = self.unit.types.pointee(pointer).unwrap_or(TypeId::UNKNOWN);
        }
        for (member, ty) in self.member_path(object, name) {
            let ty = self.unit.types.qualified(ty, self.unit.types.qualifiers(object));
            let start = if is_arrow { self.converted_value(node) } else { self.address(node) };
            node = self.node(if is_arrow { Kind::Arrow } else { Kind::Dot }, ty, tokens, &[node]);
            self.with_address(node, start, self.byte_offset(member));
            self.with_detail(node, Detail::Member(member));
            (self.get_mut(node).is_implicit, is_arrow) = (true, false);
        }
        self.get_mut(node).is_implicit = false;
        Ok(node)
    }

    /// Returns the function that a called name stands for, declaring it if need be.
    pub(super) fn callee(&mut self, name: Name, span: Span) -> Option<SymbolId> {
        let function = |parser: &Self, name| match parser.names.get(name)? {
            Binding::Symbol(id, _) => parser.unit.symbols[id as usize].is_function.then_some(id),
            _ => None,
        };
        if !matches!(self.names.get(name), None | Some(Binding::GuessedType)) {
            return function(self, name);
        }
        let plain =
            self.pool.string(name).strip_prefix("__builtin_").map(|plain| self.pool.intern(plain));
        let plain = plain
            .and_then(|plain| function(self, plain))
            .filter(|&id| self.sources.is_system(self.unit.symbols[id as usize].span.file));
        Some(plain.unwrap_or_else(|| self.declare_implicitly(name, span)))
    }

    /// Tells whether an expression is an undeclared name, or a call of one.
    pub(super) fn is_unknown_macro(&self, node: NodeId) -> bool {
        match (self.get(node).kind, self.get(node).detail) {
            (Kind::Call, Detail::Symbol(id)) => self.unit.symbols[id as usize].is_implicit,
            (kind, _) => kind == Kind::Unresolved,
        }
    }

    fn call(&mut self, tokens: [usize; 2], callee: NodeId) -> Parse<NodeId> {
        // As in `(f)(x)`, which keeps a macro `f` from expanding.
        if let (Kind::Function, Detail::Symbol(function)) =
            (self.get(callee).kind, self.get(callee).detail)
        {
            return self.direct_call(tokens, function);
        }
        let pointer = self.rvalue(callee);
        let function = self.unit.types.pointee(pointer).unwrap_or(TypeId::UNKNOWN);
        let (arguments, result) = self.arguments(function, false)?;
        let node = self.node(Kind::IndirectCall, result, tokens, &arguments);
        self.adopt(node, -1, Some(callee));
        Ok(node)
    }

    pub(super) fn direct_call(&mut self, tokens: [usize; 2], function: SymbolId) -> Parse<NodeId> {
        let symbol = &self.unit.symbols[function as usize];
        let name = self.pool.string(symbol.name);
        let (arguments, declared) = self.arguments(symbol.ty, symbol.is_implicit)?;
        let (result, value) = self.builtin_result(name, &arguments).unwrap_or((declared, None));
        let node = self.node(Kind::Call, result, tokens, &arguments);
        self.with_detail(node, Detail::Symbol(function));
        Ok(self.with_value(node, value))
    }

    /// Reads and converts the arguments of a call, and returns them with the type of its result.
    fn arguments(&mut self, function: TypeId, may_be_macro: bool) -> Parse<(Vec<NodeId>, TypeId)> {
        let mut arguments = Vec::new();
        self.at += 1;
        while !self.eat(Tok::RParen) {
            if !arguments.is_empty() {
                self.expect(Tok::Comma)?;
            }
            let argument = if may_be_macro { self.macro_argument()? } else { self.assignment()? };
            let signature = self.unit.types.signature(function);
            match signature.and_then(|signature| signature.parameters.get(arguments.len()).copied())
            {
                Some(parameter) => self.convert(argument, parameter),
                None if signature.is_none() || may_be_macro => _ = self.rvalue(argument),
                None if self.unit.types.scalar(self.get(argument).ty) == Some(Scalar::Float) => {
                    self.convert(argument, TypeId::of(Scalar::Double));
                }
                None => _ = self.promote(argument),
            }
            arguments.push(argument);
        }
        let result = self.unit.types.signature(function).map_or(TypeId::UNKNOWN, |s| s.result);
        Ok((arguments, self.unit.types.unqualified(result)))
    }

    /// Reads an argument of what may be an unknown macro, which can take a type or any tokens.
    fn macro_argument(&mut self) -> Parse<NodeId> {
        let (first, end) = (self.at, self.argument_end(self.at));
        let is_operator = end == first + 1 && self.peek().precedence() > 0;
        if end == first || is_operator {
            self.at = end;
            return Ok(self.node(Kind::Unresolved, TypeId::UNKNOWN, [first, first], &[]));
        }
        let argument = if self.is_type_name(first) {
            self.type_name().map(|ty| {
                let node = self.node(Kind::TypeOperand, TypeId::UNKNOWN, [first, first], &[]);
                self.with_detail(node, Detail::Type(ty))
            })
        } else {
            self.assignment()
        };
        match argument
            .and_then(|node| if self.at == end { Ok(node) } else { self.fail("`,` or `)`") })
        {
            Err(fault) if matches!(self.kind(end), Tok::Comma | Tok::RParen) => {
                self.report(fault);
                self.at = end;
                Ok(self.node(Kind::ErrorExpr, TypeId::UNKNOWN, [first, first], &[]))
            }
            result => result,
        }
    }
}

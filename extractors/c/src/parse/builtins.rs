//! Operators that take types, and the compiler's built-in functions.

use super::{Parse, Parser};
use crate::arithmetic::Value;
use crate::token::Tok;
use crate::tree::{Detail, Kind, NodeId};
use crate::types::{Scalar, Type, TypeId};

const SIZE: TypeId = TypeId::of(Scalar::ULong);

impl Parser<'_> {
    pub(super) fn size_or_alignment(&mut self) -> Parse<NodeId> {
        let (first, is_size) = (self.at, self.bump().kind == Tok::Sizeof);
        let takes_type = self.peek() == Tok::LParen
            && self.is_type_name(self.at + 1)
            && self.kind(self.after(self.at)) != Tok::LBrace;
        let (node, ty) = if takes_type {
            let ty = self.parenthesised(Self::type_name)?;
            let kind = if is_size { Kind::SizeofType } else { Kind::AlignofType };
            (self.typed_operator(kind, SIZE, first, ty, &[]), ty)
        } else {
            let operand = self.unary()?;
            let kind = if is_size { Kind::SizeofExpr } else { Kind::AlignofExpr };
            (self.node(kind, SIZE, [first, first], &[operand]), self.get(operand).ty)
        };
        let bytes = self
            .unit
            .types
            .layout(ty)
            .map(|layout| if is_size { layout.size } else { layout.align });
        Ok(self.with_value(node, bytes.map(|bytes| Value::Int(bytes.into()))))
    }

    fn typed_operator(
        &mut self,
        kind: Kind,
        ty: TypeId,
        first: usize,
        operand: TypeId,
        children: &[NodeId],
    ) -> NodeId {
        let node = self.node(kind, ty, [first, first], children);
        self.with_detail(node, Detail::Type(operand))
    }

    /// Reads a primary expression that starts with a keyword.
    pub(super) fn builtin(&mut self) -> Parse<NodeId> {
        let (first, keyword) = (self.at, self.peek());
        if !matches!(
            keyword,
            Tok::Generic | Tok::ChooseExpr | Tok::VaArg | Tok::Offsetof | Tok::TypesCompatible
        ) {
            return self.fail("an expression");
        }
        self.at += 1;
        self.expect(Tok::LParen)?;
        match keyword {
            Tok::Generic => self.generic_selection(),
            Tok::ChooseExpr => {
                let test = self.constant()?;
                let then = self.expect(Tok::Comma).and_then(|_| self.assignment())?;
                let otherwise = self.expect(Tok::Comma).and_then(|_| self.assignment())?;
                self.expect(Tok::RParen).map(|_| if test == Some(0) { otherwise } else { then })
            }
            Tok::VaArg => {
                let list = self.assignment()?;
                let ty = self.expect(Tok::Comma).and_then(|_| self.type_name())?;
                self.expect(Tok::RParen)?;
                Ok(self.typed_operator(Kind::VaArg, ty, first, ty, &[list]))
            }
            Tok::Offsetof => self.offset_of(first),
            _ => {
                let left = self.type_name()?;
                let right = self.expect(Tok::Comma).and_then(|_| self.type_name())?;
                self.expect(Tok::RParen)?;
                let types = &self.unit.types;
                let is_known = !types.is_unknown(left) && !types.is_unknown(right);
                let value = is_known.then(|| Value::from_bool(types.compatible(left, right)));
                let node = self.node(Kind::Query, TypeId::INT, [first, first], &[]);
                Ok(self.with_value(node, value))
            }
        }
    }

    /// Only the chosen expression is kept, since nothing else in the selection is evaluated.
    fn generic_selection(&mut self) -> Parse<NodeId> {
        let subject = match self.is_type_name(self.at) {
            true => self.type_name()?,
            false => self.assignment().map(|subject| self.rvalue(subject))?,
        };
        let (mut matching, mut fallback) = (None, None);
        while self.eat(Tok::Comma) {
            let ty = if self.eat(Tok::Default) { None } else { Some(self.type_name()?) };
            let value = self.expect(Tok::Colon).and_then(|_| self.assignment())?;
            if ty.is_some_and(|ty| self.unit.types.compatible(ty, subject)) {
                matching.get_or_insert(value);
            } else if ty.is_none() || fallback.is_none() {
                fallback = Some(value);
            }
        }
        let Some(chosen) = matching.or(fallback) else { return self.fail("`,`") };
        self.expect(Tok::RParen).map(|_| chosen)
    }

    fn offset_of(&mut self, first: usize) -> Parse<NodeId> {
        let record = self.type_name()?;
        let (mut ty, mut offset) = (record, Some(0i128));
        let mut add = |bytes: Option<i128>| offset = offset.and_then(|sum| sum.checked_add(bytes?));
        while !self.eat(Tok::RParen) {
            if self.eat(Tok::LBracket) {
                let index = self.constant()?;
                self.expect(Tok::RBracket)?;
                ty = if let Type::Array(element, _) = *self.unit.types.get(ty) {
                    element
                } else {
                    TypeId::UNKNOWN
                };
                add(index.and_then(|index| index.checked_mul(self.unit.types.size(ty)?.into())));
            } else if self.eat(Tok::Comma) || self.eat(Tok::Dot) {
                let name = self.expect(Tok::Ident)?.text;
                for (member, member_type) in self.member_path(ty, name) {
                    add(self.byte_offset(member));
                    ty = member_type;
                }
            } else {
                return self.fail("`)`");
            }
        }
        let node = self.typed_operator(Kind::Offsetof, SIZE, first, record, &[]);
        Ok(self
            .with_value(node, offset.and_then(|offset| Value::Int(offset).convert(Scalar::ULong))))
    }

    /// Returns the type and value of a call to a built-in function that no prototype can describe.
    pub(super) fn builtin_result(
        &self,
        name: &str,
        arguments: &[NodeId],
    ) -> Option<(TypeId, Option<Value>)> {
        let (name, &first) = name.strip_prefix("__").zip(arguments.first())?;
        let types = &self.unit.types;
        let operation = ["atomic_", "sync_"].iter().find_map(|prefix| name.strip_prefix(prefix));
        Some(match name {
            "builtin_expect" => (TypeId::of(Scalar::Long), self.converted_value(first)),
            // An optimiser may find more to be constant, so the answer is never a definite no.
            "builtin_constant_p" => (TypeId::INT, self.tree.value(first).map(|_| Value::Int(1))),
            _ if name.starts_with("builtin_") && name.ends_with("_overflow") => {
                (TypeId::of(Scalar::Bool), None)
            }
            _ => match operation? {
                "compare_exchange"
                | "compare_exchange_n"
                | "bool_compare_and_swap"
                | "test_and_set" => (TypeId::of(Scalar::Bool), None),
                "load" | "store" | "store_n" | "exchange" | "clear" | "lock_release" => {
                    (TypeId::VOID, None)
                }
                _ => (types.unqualified(types.pointee(self.get(first).converted)?), None),
            },
        })
    }
}

//! The types, implicit conversions and constant values of operators.

use super::Parser;
use crate::arithmetic::{self, Value};
use crate::token::Tok;
use crate::tree::{Detail, Kind, Member, NodeId};
use crate::types::{Scalar, Type, TypeId};

impl Parser<'_> {
    /// Lets an array or function decay to a pointer, and returns the type of the node's value.
    pub(super) fn rvalue(&mut self, node: NodeId) -> TypeId {
        let ty = self.unit.types.decayed(self.get(node).ty);
        self.get_mut(node).converted = ty;
        ty
    }

    pub(super) fn convert(&mut self, node: NodeId, target: TypeId) {
        let source = self.rvalue(node);
        let types = &self.unit.types;
        if !types.is_unknown(source) && types.representation(target).is_some() {
            self.get_mut(node).converted = types.unqualified(target);
        }
    }

    pub(super) fn converted_value(&self, node: NodeId) -> Option<Value> {
        let (types, expression) = (&self.unit.types, self.get(node));
        let is_array = || matches!(types.get(expression.ty), Type::Array(..));
        let value = self.tree.value(node).or_else(|| self.address(node).filter(|_| is_array()))?;
        value.convert(types.representation(expression.converted)?)
    }

    /// Returns the arithmetic type of an operand after the integer promotions.
    fn promoted(&self, node: NodeId) -> Option<Scalar> {
        let (types, node) = (&self.unit.types, self.get(node));
        let is_narrow_field = match node.detail {
            Detail::Member(Member::Field(tag, index)) => {
                types.field((tag, index)).width.is_some_and(|w| w < 32)
            }
            _ => false,
        };
        types
            .scalar(node.ty)
            .map(|scalar| if is_narrow_field { Scalar::Int } else { scalar.promoted() })
    }

    pub(super) fn promote(&mut self, node: NodeId) -> TypeId {
        self.balance(node, node)
    }

    /// Returns the type that the usual arithmetic conversions give two operands, under the name
    /// that one of them has for it, so that `size_t` stays `size_t`.
    fn common_type(&self, left: NodeId, right: NodeId) -> Option<TypeId> {
        let common = TypeId::of(self.promoted(left)?.common(self.promoted(right)?));
        let types = &self.unit.types;
        let own = [left, right].map(|node| types.unqualified(self.get(node).ty));
        Some(own.into_iter().find(|&ty| types.resolved(ty) == common).unwrap_or(common))
    }

    /// Converts two operands to their common type, and returns it.
    fn balance(&mut self, left: NodeId, right: NodeId) -> TypeId {
        if let Some(common) = self.common_type(left, right) {
            (self.get_mut(left).converted, self.get_mut(right).converted) = (common, common);
            return common;
        }
        let (left, right) = (self.rvalue(left), self.rvalue(right));
        match self.unit.types.get(right) {
            Type::Unknown | Type::Vector(..) => right,
            _ => left,
        }
    }

    pub(super) fn unary_node(&mut self, kind: Kind, tokens: [usize; 2], operand: NodeId) -> NodeId {
        let own = self.get(operand).ty;
        let (ty, value) = match kind {
            Kind::AddressOf => (self.unit.types.pointer(own), self.address(operand)),
            Kind::Dereference => {
                let (pointer, address) = (self.rvalue(operand), self.converted_value(operand));
                let ty = self.unit.types.pointee(pointer).unwrap_or(TypeId::UNKNOWN);
                let node = self.node(kind, ty, tokens, &[operand]);
                return self.with_address(node, address, Some(0));
            }
            Kind::Not => {
                self.rvalue(operand);
                (
                    TypeId::INT,
                    self.tree.value(operand).map(|value| Value::from_bool(!value.is_true())),
                )
            }
            Kind::Negate | Kind::Plus | Kind::Complement => {
                let ty = self.promote(operand);
                let operands = self.tree.value(operand).zip(self.unit.types.scalar(ty));
                (
                    ty,
                    operands
                        .and_then(|(value, ty)| arithmetic::unary(self.kind(tokens[1]), value, ty)),
                )
            }
            Kind::Real | Kind::Imaginary => {
                (self.unit.types.scalar(own).map_or(own, |scalar| TypeId::of(scalar.real())), None)
            }
            _ => (self.unit.types.unqualified(own), None),
        };
        let node = self.node(kind, ty, tokens, &[operand]);
        self.with_value(node, value)
    }

    pub(super) fn binary_node(
        &mut self,
        tokens: [usize; 2],
        left: NodeId,
        right: NodeId,
    ) -> NodeId {
        let operator = self.kind(tokens[1]);
        let (left_type, right_type) = (self.rvalue(left), self.rvalue(right));
        let pointees = [left_type, right_type].map(|ty| self.unit.types.pointee(ty));
        let fold = |parser: &Self, ty| {
            let (left, right) = (parser.converted_value(left)?, parser.converted_value(right)?);
            arithmetic::binary(operator, left, right, parser.unit.types.representation(ty)?)
        };
        let (kind, ty, value) = match (binary_kind(operator), pointees) {
            (Kind::Sub, [Some(element), Some(_)]) => {
                let ty = TypeId::of(Scalar::Long);
                let size = self.unit.types.size(element).map(|size| Value::Int(size.into()));
                let operands = fold(self, ty).zip(size);
                let value =
                    operands.and_then(|(a, b)| arithmetic::binary(Tok::Slash, a, b, Scalar::Long));
                (Kind::PointerDiff, ty, value)
            }
            (Kind::Sub, [Some(_), None]) => (Kind::PointerSub, left_type, None),
            (Kind::Add, [Some(_), _]) => (Kind::PointerAdd, left_type, None),
            (Kind::Add, [_, Some(_)]) => (Kind::PointerAdd, right_type, None),
            (kind @ (Kind::And | Kind::Or), _) => {
                let truth = |node| self.tree.value(node).map(Value::is_true);
                let decides = truth(left).map(|left| left == (kind == Kind::Or));
                let value = decides.and_then(|decides| truth(if decides { left } else { right }));
                (kind, TypeId::INT, value.map(Value::from_bool))
            }
            (kind @ (Kind::Shl | Kind::Shr), _) => {
                let (ty, _) = (self.promote(left), self.promote(right));
                (kind, ty, fold(self, ty))
            }
            (kind, _) if (Kind::Eq..=Kind::Ge).contains(&kind) => {
                let ty = if pointees == [None; 2] {
                    self.balance(left, right)
                } else {
                    self.unify(left, right)
                };
                (kind, TypeId::INT, fold(self, ty))
            }
            (kind, _) => {
                let ty = self.balance(left, right);
                (kind, ty, fold(self, ty))
            }
        };
        let node = self.node(kind, ty, tokens, &[left, right]);
        self.with_value(node, value)
    }

    /// Converts two operands that are compared or chosen between to one type, and returns it.
    fn unify(&mut self, left: NodeId, right: NodeId) -> TypeId {
        let (left_type, right_type) = (self.rvalue(left), self.rvalue(right));
        let types = &self.unit.types;
        let is_null = |node| self.integer(node) == Some(0);
        let ty = match [left_type, right_type].map(|ty| types.pointee(ty)) {
            [None, None] if types.resolved(right_type) == TypeId::VOID => return TypeId::VOID,
            [None, None] => return self.balance(left, right),
            [Some(_), Some(_)] if is_null(left) => right_type,
            [Some(_), Some(base)] if types.resolved(base) == TypeId::VOID && !is_null(right) => {
                right_type
            }
            [Some(_), _] => left_type,
            [None, Some(_)] => right_type,
        };
        self.convert(left, ty);
        self.convert(right, ty);
        ty
    }

    /// In GNU's `test ?: otherwise`, `then` is absent and the test gives the value.
    pub(super) fn conditional_node(
        &mut self,
        tokens: [usize; 2],
        test: NodeId,
        then: Option<NodeId>,
        otherwise: NodeId,
    ) -> NodeId {
        self.rvalue(test);
        let ty = self.unify(then.unwrap_or(test), otherwise);
        let chosen = |value: Value| if value.is_true() { then.unwrap_or(test) } else { otherwise };
        let value = self.tree.value(test).and_then(|value| self.converted_value(chosen(value)));
        let node = self.node(Kind::Conditional, ty, tokens, &[test]);
        self.adopt(node, 1, then);
        self.adopt(node, 2, Some(otherwise));
        self.with_value(node, value)
    }

    pub(super) fn assignment_node(
        &mut self,
        tokens: [usize; 2],
        target: NodeId,
        value: NodeId,
    ) -> NodeId {
        let ty = self.unit.types.unqualified(self.get(target).ty);
        let is_pointer = self.unit.types.pointee(ty).is_some();
        let kind = match self.kind(tokens[1]) {
            Tok::PlusAssign if is_pointer => Kind::AssignPointerAdd,
            Tok::MinusAssign if is_pointer => Kind::AssignPointerSub,
            Tok::PlusAssign => Kind::AssignAdd,
            Tok::MinusAssign => Kind::AssignSub,
            Tok::StarAssign => Kind::AssignMul,
            Tok::SlashAssign => Kind::AssignDiv,
            Tok::PercentAssign => Kind::AssignRem,
            Tok::ShlAssign => Kind::AssignShl,
            Tok::ShrAssign => Kind::AssignShr,
            Tok::AmpAssign => Kind::AssignAnd,
            Tok::PipeAssign => Kind::AssignOr,
            Tok::CaretAssign => Kind::AssignXor,
            _ => Kind::Assign,
        };
        match (kind, self.common_type(target, value)) {
            (Kind::Assign, _) => self.convert(value, ty),
            (Kind::AssignShl | Kind::AssignShr, _) => _ = self.promote(value),
            (_, Some(common)) => self.convert(value, common),
            (_, None) => {}
        }
        self.node(kind, ty, tokens, &[target, value])
    }
}

fn binary_kind(operator: Tok) -> Kind {
    match operator {
        Tok::Plus => Kind::Add,
        Tok::Minus => Kind::Sub,
        Tok::Star => Kind::Mul,
        Tok::Slash => Kind::Div,
        Tok::Percent => Kind::Rem,
        Tok::Shl => Kind::Shl,
        Tok::Shr => Kind::Shr,
        Tok::Amp => Kind::BitAnd,
        Tok::Pipe => Kind::BitOr,
        Tok::Caret => Kind::BitXor,
        Tok::AndAnd => Kind::And,
        Tok::OrOr => Kind::Or,
        Tok::Eq => Kind::Eq,
        Tok::Ne => Kind::Ne,
        Tok::Lt => Kind::Lt,
        Tok::Gt => Kind::Gt,
        Tok::Le => Kind::Le,
        _ => Kind::Ge,
    }
}

//! The types of expressions other than names, calls and lambdas.

use super::Checker;
use crate::program::{Primitive, Type};
use crate::syntax::literals::Literal;
use crate::syntax::{Kind, Node, Role};

/// The pattern variables that a condition declares (JLS 6.3.1).
#[derive(Default)]
pub(super) struct Matched<'a> {
    pub(super) when_true: Vec<Node<'a>>,
    pub(super) when_false: Vec<Node<'a>>,
}

impl<'a> Checker<'a> {
    /// Checks an expression. The target is the type that its place expects, or `Open`.
    pub(super) fn expression(&mut self, node: Node<'a>, target: &Type) -> Type {
        let ty = match node.kind() {
            Kind::Absent => return Type::Open,
            kind if kind.is_name() => self.variable(node),
            kind if kind.is_literal() => self.literal_type(node),
            kind if super::calls::is_call(kind) => self.call(node, target),
            Kind::This | Kind::Super => self.receiver(node, node.first()),
            Kind::BinaryExpression | Kind::UnaryExpression | Kind::InstanceofExpression => {
                self.operation(node).0
            }
            Kind::LambdaExpression | Kind::MethodReference => {
                self.functional(node, target);
                target.without_wildcard().clone()
            }
            Kind::TernaryExpression => self.conditional(node, target),
            Kind::SwitchExpression => self.switch_expression(node, target),
            _ => self.other_expression(node, target),
        };
        self.set_type(node, ty)
    }

    // Kept out of the stack frames of deeply nested operators.
    #[inline(never)]
    fn other_expression(&mut self, node: Node<'a>, target: &Type) -> Type {
        let program = self.program;
        match node.kind() {
            Kind::AssignmentExpression => {
                let ty = self.expression(node.get(Role::Left), &Type::Open);
                let is_plain = node.get(Role::Operator).text() == "=";
                self.expression(node.get(Role::Right), if is_plain { &ty } else { &Type::Open });
                ty
            }
            Kind::UpdateExpression => self.expression(node.updated(), &Type::Open),
            Kind::CastExpression => {
                let types: Vec<_> =
                    node.all(Role::Type).map(|ty| program.written_type(ty)).collect();
                let functional = types.iter().find(|ty| program.function(ty).is_some());
                let ty = functional.or(types.first()).cloned().unwrap_or_default();
                // A cast gives a lambda its type, but takes no part in the inference of a call.
                let value = node.get(Role::Value);
                self.expression(
                    value,
                    if super::calls::is_call(value.kind()) { &Type::Open } else { &ty },
                );
                ty
            }
            Kind::ArrayAccess => {
                let array = self.expression(node.get(Role::Array), &Type::Open);
                self.expression(node.get(Role::Index), &Type::INT);
                array.component().cloned().unwrap_or_else(|| program.unknown())
            }
            Kind::ArrayCreationExpression => {
                let mut dimensions = node.child(Kind::Dimensions).dimension_count();
                for length in node.children_of(Kind::DimensionsExpr) {
                    self.expression(length.last(), &Type::INT);
                    dimensions += 1;
                }
                let ty = program.written_type(node.get(Role::Type)).array(dimensions);
                self.expression(node.get(Role::Value), &ty);
                ty
            }
            Kind::ArrayInitializer | Kind::ElementValueArrayInitializer => {
                let component = target.component().cloned().unwrap_or_else(|| program.unknown());
                for element in node.children() {
                    self.expression(element, &component);
                }
                component.array(1)
            }
            Kind::ClassLiteral => Type::generic(
                program.core.class,
                [program.boxed(&program.written_type(node.first()))],
            ),
            Kind::Annotation | Kind::MarkerAnnotation => {
                let ty = program.written_type(node.get(Role::Name));
                for (name, value) in node.annotation_values() {
                    let element = ty.class().and_then(|c| program.methods_named(c, name).next());
                    self.expression(
                        value,
                        element.map_or(&Type::Open, |id| &program.method(id).result),
                    );
                }
                ty
            }
            _ => program.unknown(),
        }
    }

    fn literal_type(&self, node: Node<'_>) -> Type {
        if node.kind() == Kind::StringLiteral {
            return self.program.string();
        }
        Type::Primitive(match Literal::of(node) {
            Literal::Null | Literal::String(_) => return Type::Null,
            Literal::Boolean(_) => Primitive::Boolean,
            Literal::Char(_) => Primitive::Char,
            Literal::Int(_) => Primitive::Int,
            Literal::Long(_) => Primitive::Long,
            Literal::Float(_) => Primitive::Float,
            Literal::Double(_) => Primitive::Double,
        })
    }

    pub(super) fn condition(&mut self, node: Node<'a>) -> Matched<'a> {
        match node.kind() {
            Kind::BinaryExpression | Kind::UnaryExpression | Kind::InstanceofExpression => {
                let (ty, matched) = self.operation(node);
                self.set_type(node, ty);
                matched
            }
            _ => {
                self.expression(node, &Type::BOOLEAN);
                Matched::default()
            }
        }
    }

    fn operation(&mut self, node: Node<'a>) -> (Type, Matched<'a>) {
        let (left, right) = (node.get(Role::Left), node.get(Role::Right));
        let mut matched = Matched::default();
        let ty = match node.get(Role::Operator).text() {
            _ if node.kind() == Kind::InstanceofExpression => {
                let subject = self.expression(left, &Type::Open);
                self.pattern(node.get(Role::Pattern).or(node), &subject, &mut matched.when_true);
                Type::BOOLEAN
            }
            "!" => {
                let Matched { when_true, when_false } = self.condition(node.get(Role::Operand));
                matched = Matched { when_true: when_false, when_false: when_true };
                Type::BOOLEAN
            }
            operator @ ("&&" | "||") => {
                let side =
                    |m: Matched<'a>| if operator == "&&" { m.when_true } else { m.when_false };
                let mut names = side(self.condition(left));
                names.extend(side(self.scoped(|this| {
                    this.bring_into_scope(&names);
                    this.condition(right)
                })));
                *(if operator == "&&" {
                    &mut matched.when_true
                } else {
                    &mut matched.when_false
                }) = names;
                Type::BOOLEAN
            }
            _ if node.kind() == Kind::UnaryExpression => {
                let operand = self.expression(node.get(Role::Operand), &Type::Open);
                self.promote(&operand, &Type::INT)
            }
            operator => {
                let left = self.expression(left, &Type::Open);
                let right = self.expression(right, &Type::Open);
                self.binary_type(operator, &left, &right)
            }
        };
        (ty, matched)
    }

    fn binary_type(&self, operator: &str, left: &Type, right: &Type) -> Type {
        let string = self.program.string();
        let is_boolean = |ty| self.program.unboxed(ty) == Some(Primitive::Boolean);
        match operator {
            "<" | ">" | "<=" | ">=" | "==" | "!=" => Type::BOOLEAN,
            "+" if *left == string || *right == string => string,
            "&" | "|" | "^" if is_boolean(left) || is_boolean(right) => Type::BOOLEAN,
            "<<" | ">>" | ">>>" => self.promote(left, &Type::INT),
            _ => self.promote(left, right),
        }
    }

    /// Numeric promotion (JLS 5.6).
    fn promote(&self, a: &Type, b: &Type) -> Type {
        match self.program.unboxed(a).zip(self.program.unboxed(b)) {
            Some((a, b)) => Type::Primitive(a.max(b).max(Primitive::Int)),
            None => self.program.unknown(),
        }
    }

    fn conditional(&mut self, node: Node<'a>, target: &Type) -> Type {
        let matched = self.condition(node.get(Role::Condition));
        let (first, second) = (node.get(Role::Consequence), node.get(Role::Alternative));
        let [a, b] =
            [(first, matched.when_true), (second, matched.when_false)].map(|(branch, names)| {
                self.scoped(|this| {
                    this.bring_into_scope(&names);
                    this.expression(branch, target)
                })
            });
        // An `int` constant takes the narrower type of the other branch.
        let narrows = |constant: Node<'_>, other: &Type| {
            let digits = constant.get(Role::Operand).or(constant);
            let narrow =
                self.program.unboxed(other).filter(|&p| p.is_numeric() && p < Primitive::Int)?;
            let value =
                if digits.kind().is_literal() { Literal::of(digits) } else { Literal::Null };
            let is_signed = narrow != Primitive::Char || digits.index == constant.index;
            let limit = if narrow == Primitive::Byte { 0x7F } else { 0xFFFF };
            matches!(value, Literal::Int(n) if is_signed && (0..=limit).contains(&n))
                .then_some(narrow)
        };
        narrows(first, &b)
            .or(narrows(second, &a))
            .map_or_else(|| self.either(&a, &b), Type::Primitive)
    }

    /// The type of a value that has one of two types.
    pub(super) fn either(&self, a: &Type, b: &Type) -> Type {
        let program = self.program;
        match program.unboxed(a).zip(program.unboxed(b)) {
            _ if a == b => a.clone(),
            Some((x, y)) if x == y || x.max(y) == Primitive::Short => Type::Primitive(x.max(y)),
            Some((x, y)) if x.is_numeric() && y.is_numeric() => self.promote(a, b),
            _ if program.is_nameless(a) && b.is_primitive() => b.clone(),
            _ if program.is_nameless(b) && a.is_primitive() => a.clone(),
            _ => program.common_supertype(&program.boxed(a), &program.boxed(b)),
        }
    }
}

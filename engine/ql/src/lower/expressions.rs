//! Expressions. Each gives a term, and adds the literals that relate it to its values.

use quarry_ir::{Builtin, Diagnostic, Literal, Relation, Rule, Sort, Span, Term, functions_named};

use super::Typed;
use super::body::{Body, Out};
use crate::resolve::{TypeId, Universe};
use crate::syntax::ast::{Expr, ExprKind, Path};

/// The size from which a set of constants is a relation, which is tested in one step.
const LARGE_SET: usize = 5;

/// An expression in a place where `_`, which has no type, is allowed.
#[derive(Clone, Copy)]
pub(super) struct Argument {
    pub(super) term: Term,
    pub(super) ty: Option<TypeId>,
    pub(super) span: Span,
}

impl<'a> Body<'_, 'a> {
    pub(super) fn argument(&mut self, expr: &'a Expr<'a>, out: Out) -> Argument {
        if matches!(expr.kind, ExprKind::DontCare) {
            return Argument { term: self.rule.fresh(expr.span), ty: None, span: expr.span };
        }
        let Typed { term, ty } = self.expression(expr, out);
        Argument { term, ty: Some(ty), span: expr.span }
    }

    pub(super) fn pass_argument(&mut self, argument: Argument, wanted: TypeId, out: Out) -> Term {
        argument.ty.map_or(argument.term, |ty| {
            self.pass(Typed { term: argument.term, ty }, wanted, argument.span, out)
        })
    }

    pub(super) fn expression(&mut self, expr: &'a Expr<'a>, out: Out) -> Typed {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Error => self.broken(),
            ExprKind::Int(number) => Typed { term: Term::int(*number), ty: TypeId::INT },
            ExprKind::Float(number) => self.float(*number),
            ExprKind::String(text) => {
                Typed { term: self.compiler.program.string(text), ty: TypeId::STRING }
            }
            ExprKind::Boolean(truth) => {
                Typed { term: Term::Const((*truth).into(), Sort::Boolean), ty: TypeId::BOOLEAN }
            }
            ExprKind::Variable(name) => self.variable(name, span),
            ExprKind::Super(_) => self.variable("this", span),
            ExprKind::DontCare => {
                self.fail(Diagnostic::error(span, "`_` can only be an argument of a call"))
            }
            ExprKind::Unary(operator, operand) => self.unary(operator, operand, span, out),
            ExprKind::Arithmetic(operator, operands) => {
                let (left, right) =
                    (self.expression(&operands[0], out), self.expression(&operands[1], out));
                self.arithmetic(operator, left, right, span, out)
            }
            ExprKind::Range(bounds) => self.range(bounds, span, out),
            ExprKind::Set(elements) => self.set(elements, span, out),
            ExprKind::Cast(parts) => self.cast(&parts.0, &parts.1, span, out),
            ExprKind::Call(call) => self.call(call, span, out).unwrap_or_else(|| {
                let message = format!(
                    "`{}` has no result, so this is a formula, not a value",
                    call.path.last.name.text
                );
                self.fail(Diagnostic::error(span, message))
            }),
            ExprKind::Binder(binder) if binder.keyword == "any" => {
                self.binder(binder, |body| body.any(binder, span, out))
            }
            ExprKind::Binder(binder)
                if !matches!(binder.keyword, "exists" | "forall" | "forex") =>
            {
                self.aggregate(binder, span, out)
            }
            _ => self.fail(Diagnostic::error(span, "expected a value, found a formula")),
        }
    }

    pub(super) fn cast(
        &mut self,
        operand: &'a Expr<'a>,
        path: &'a Path<'a>,
        span: Span,
        out: Out,
    ) -> Typed {
        let (value, ty) =
            (self.expression(operand, out), self.compiler.resolve_type(self.module, path));
        let term = self.pass(value, ty, span, out);
        self.test(term, ty, span, out);
        Typed { term, ty }
    }

    fn unary(&mut self, operator: &str, operand: &'a Expr<'a>, span: Span, out: Out) -> Typed {
        let value = self.expression(operand, out);
        let zero = match self.compiler.sort(value.ty) {
            Sort::BigInt => Typed {
                term: Term::Const(self.compiler.program.pool.intern("0"), Sort::BigInt),
                ty: TypeId::BIG_INT,
            },
            Sort::String => {
                return self.fail(Diagnostic::error(span, format!("`{operator}` needs a number")));
            }
            _ => Typed { term: Term::int(0), ty: TypeId::INT },
        };
        self.arithmetic(operator, zero, value, span, out)
    }

    fn arithmetic(
        &mut self,
        operator: &str,
        left: Typed,
        right: Typed,
        span: Span,
        out: Out,
    ) -> Typed {
        let [a, b] = [left, right].map(|operand| self.compiler.universe(operand.ty));
        let (ty, operands) = match (a, b) {
            (Universe::Any, _) | (_, Universe::Any) => return self.broken(),
            _ if operator == "+" && [a, b].contains(&Universe::Primitive(Sort::String)) => {
                (TypeId::STRING, [left, right].map(|operand| self.as_string(operand, span, out)))
            }
            (Universe::Primitive(x), Universe::Primitive(y))
                if (a.is_numeric() && b.is_numeric()) || [x, y] == [Sort::BigInt; 2] =>
            {
                let ty = TypeId::of_sort(if x == y { x } else { Sort::Float });
                (ty, [left, right].map(|operand| self.convert(operand, ty, span, out)))
            }
            _ => {
                let message = format!(
                    "`{operator}` cannot combine `{}` and `{}`",
                    self.type_name(left.ty),
                    self.type_name(right.ty)
                );
                return self.fail(Diagnostic::error(span, message));
            }
        };
        let (result, function) = (
            self.fresh(ty, span),
            &functions_named(&format!("{}.{operator}", self.type_name(ty)))[0],
        );
        out.push(Literal::builtin(
            Builtin::Function(function),
            vec![operands[0], operands[1], result.term],
            span,
        ));
        result
    }

    fn as_string(&mut self, value: Typed, span: Span, out: Out) -> Term {
        if self.compiler.sort(value.ty) == Sort::String {
            return value.term;
        }
        if let Some(text) = self.try_member(value, "toString", &[], span, out).flatten() {
            return self.pass(text, TypeId::STRING, span, out);
        }
        let message = format!(
            "`{}` has no `toString()`, so it cannot be added to a string",
            self.type_name(value.ty)
        );
        self.fail(Diagnostic::error(span, message)).term
    }

    fn range(&mut self, bounds: &'a [Expr<'a>; 2], span: Span, out: Out) -> Typed {
        let (low, high) = (self.expression(&bounds[0], out), self.expression(&bounds[1], out));
        if !self.check_universes(low.ty, high.ty, span) {
            return self.broken();
        }
        self.check_ordered(low.ty, span);
        let sort = if self.compiler.sort(low.ty) == Sort::Float {
            Sort::Float
        } else {
            self.compiler.sort(high.ty)
        };
        let value = self.fresh(TypeId::of_sort(sort), span);
        let [low, high] = [low, high].map(|bound| self.convert(bound, value.ty, span, out));
        if sort == Sort::Int {
            out.push(Literal::builtin(Builtin::named("int..."), vec![low, high, value.term], span));
        } else {
            out.extend(
                [[low, value.term], [value.term, high]]
                    .map(|args| Literal::builtin(Builtin::AtMost(sort), args.into(), span)),
            );
        }
        value
    }

    fn set(&mut self, elements: &'a [Expr<'a>], span: Span, out: Out) -> Typed {
        let mut branches = vec![Vec::new(); elements.len()];
        let values: Vec<_> = elements
            .iter()
            .zip(&mut branches)
            .map(|(element, branch)| self.expression(element, branch))
            .collect();
        if !elements
            .iter()
            .zip(&values)
            .all(|(element, value)| self.check_universes(value.ty, values[0].ty, element.span))
        {
            return self.broken();
        }
        let mut types: Vec<_> = values.iter().map(|value| value.ty).collect();
        types.dedup();
        let ty = self.compiler.common_supertype(&types);
        let result = self.fresh(ty, span);
        let terms: Vec<_> = values
            .iter()
            .zip(&mut branches)
            .map(|(&value, branch)| self.convert(value, ty, span, branch))
            .collect();
        if terms.len() >= LARGE_SET
            && terms.iter().all(|term| term.var().is_none())
            && branches.iter().all(Vec::is_empty)
        {
            let rules = terms
                .into_iter()
                .map(|term| Rule { head: vec![term], ..Rule::new(span) })
                .collect();
            let constants =
                self.compiler.program.add(Relation { rules, ..Relation::new("[…]", 1, span) });
            out.push(Literal::atom(constants, vec![result.term], span));
        } else {
            branches
                .iter_mut()
                .zip(terms)
                .for_each(|(branch, term)| branch.push(Literal::equal(result.term, term, span)));
            out.push(Literal::or(branches, span));
        }
        result
    }
}

//! Formulas.

use quarry_ir::{Builtin, Diagnostic, Literal, Sort, Span};

use super::body::{Body, Out};
use crate::resolve::{TypeId, Universe};
use crate::syntax::ast::{Binder, Expr, ExprKind};

/// The number of variables beyond which a rule is too large to copy parts of.
const MAX_VARIABLES: usize = 1 << 20;

impl<'a> Body<'_, 'a> {
    pub(super) fn conjunction(&mut self, formula: &'a Expr<'a>) -> Vec<Literal> {
        let mut literals = Vec::new();
        self.formula(formula, &mut literals);
        literals
    }

    pub(super) fn formula(&mut self, formula: &'a Expr<'a>, out: Out) {
        let span = formula.span;
        if self.rule.variables.len() > MAX_VARIABLES {
            return self.is_broken = true;
        }
        match &formula.kind {
            ExprKind::Error => self.is_broken = true,
            ExprKind::Truth(true) => {}
            ExprKind::Truth(false) => out.push(Literal::or(Vec::new(), span)),
            ExprKind::And(operands) => {
                operands.iter().for_each(|operand| self.formula(operand, out))
            }
            ExprKind::Or(operands) => out.push(Literal::or(
                operands.iter().map(|operand| self.conjunction(operand)).collect(),
                span,
            )),
            ExprKind::Not(operand) => out.push(Literal::not(self.conjunction(operand), span)),
            ExprKind::Implies(operands) => {
                let unmet = Literal::not(self.conjunction(&operands[0]), operands[0].span);
                out.push(Literal::or(vec![vec![unmet], self.conjunction(&operands[1])], span));
            }
            ExprKind::If(operands) => {
                let ([condition, then, otherwise], mark) = (&**operands, self.rule.variables.len());
                let mut met = self.conjunction(condition);
                let mut unmet = vec![Literal::not(self.copy(mark, &met, span), condition.span)];
                self.formula(then, &mut met);
                self.formula(otherwise, &mut unmet);
                out.push(Literal::or(vec![met, unmet], span));
            }
            ExprKind::Compare(operator, operands) => self.comparison(operator, operands, span, out),
            ExprKind::InstanceOf(parts) => drop(self.cast(&parts.0, &parts.1, span, out)),
            ExprKind::Binder(binder) if matches!(binder.keyword, "exists" | "forall" | "forex") => {
                self.binder(binder, |body| body.quantifier(binder, span, out));
            }
            ExprKind::Call(call) => {
                if self.call(call, span, out).is_some_and(|result| result.ty != TypeId::ERROR) {
                    let error = Diagnostic::error(
                        span,
                        format!(
                            "`{}` has a result, so this is a value, not a formula",
                            call.path.last.name.text
                        ),
                    );
                    self.fail(error.help("compare it with something, or wrap it in `exists(…)`"));
                }
            }
            _ => {
                let ty = self.expression(formula, out).ty;
                if ty != TypeId::ERROR {
                    let error = Diagnostic::error(
                        span,
                        format!(
                            "expected a formula, found a value of type `{}`",
                            self.type_name(ty)
                        ),
                    );
                    self.fail(if ty == TypeId::BOOLEAN {
                        error.help("compare it with `true`, or write `any()` or `none()`")
                    } else {
                        error
                    });
                }
            }
        }
    }

    fn copy(&mut self, mark: usize, literals: &[Literal], span: Span) -> Vec<Literal> {
        let (copy, _) = self.copy_since(mark, literals);
        if self.rule.variables.len() > MAX_VARIABLES {
            self.fail(
                Diagnostic::error(span, "too many conditions are nested here")
                    .help("move part of it into a predicate"),
            );
        }
        copy
    }

    fn comparison(
        &mut self,
        operator: &str,
        [left, right]: &'a [Expr<'a>; 2],
        span: Span,
        out: Out,
    ) {
        if operator == "in" && !matches!(right.kind, ExprKind::Range(_) | ExprKind::Set(_)) {
            self.fail(
                Diagnostic::error(right.span, "`in` needs a range or a set in brackets")
                    .help("to match any value of an expression, write `=`"),
            );
        }
        let (left, right) = (self.argument(left, out), self.argument(right, out));
        let (Some(a), Some(b)) = (left.ty, right.ty) else {
            return out.push(Literal::equal(left.term, right.term, span));
        };
        let fits = if matches!(operator, "=" | "in") {
            self.check_overlap(a, b, span)
        } else {
            self.check_universes(a, b, span)
        };
        let common = if self.compiler.sort(a) == Sort::Float { a } else { b };
        let [x, y] = [(left.term, a), (right.term, b)]
            .map(|(term, ty)| self.convert(super::Typed { term, ty }, common, span, out));
        let sort = self.compiler.sort(common);
        let (builtin, args) = match operator {
            "=" | "in" => (Builtin::Equal, [x, y]),
            "!=" => (Builtin::NotEqual, [x, y]),
            "<" => (Builtin::Less(sort), [x, y]),
            "<=" => (Builtin::AtMost(sort), [x, y]),
            ">" => (Builtin::Less(sort), [y, x]),
            _ => (Builtin::AtMost(sort), [y, x]),
        };
        if fits && !matches!(builtin, Builtin::Equal | Builtin::NotEqual) {
            self.check_ordered(common, span);
        }
        out.push(Literal::builtin(builtin, args.into(), span));
    }

    pub(super) fn check_ordered(&mut self, ty: TypeId, span: Span) {
        if !matches!(self.compiler.universe(ty), Universe::Any | Universe::Primitive(_)) {
            let error = Diagnostic::error(
                span,
                format!("values of type `{}` have no order", self.type_name(ty)),
            );
            self.fail(error.help("order by a number or a string that belongs to them"));
        }
    }

    fn quantifier(&mut self, binder: &'a Binder<'a>, span: Span, out: Out) {
        let last = match &binder.values[..] {
            [] if binder.order.is_empty() => None,
            [(last, None)] if binder.order.is_empty() => Some(last),
            _ => {
                return self.reject(Diagnostic::error(
                    span,
                    format!("`{}` takes variables and at most two formulas", binder.keyword),
                ));
            }
        };
        if binder.keyword == "exists" {
            self.declare(&binder.variables, out);
            return match last {
                Some(value) if binder.is_short => drop(self.expression(value, out)),
                _ => binder.range.iter().chain(last).for_each(|formula| self.formula(formula, out)),
            };
        }
        let (range, Some(claim), false) = (
            binder.range.as_ref().filter(|_| last.is_some()),
            last.or(binder.range.as_ref()),
            binder.is_short,
        ) else {
            return self.reject(Diagnostic::error(
                span,
                format!("expected `{}(variables | range | formula)`", binder.keyword),
            ));
        };
        let (mark, mut counterexample) = (self.rule.variables.len(), Vec::new());
        self.declare(&binder.variables, &mut counterexample);
        range.into_iter().for_each(|range| self.formula(range, &mut counterexample));
        let in_range = counterexample.len();
        counterexample.push(Literal::not(self.conjunction(claim), claim.span));
        if binder.keyword == "forex" {
            // The claim is redundant in the witness, but it may bind the outer variables.
            let witness =
                [&counterexample[..in_range], &counterexample[in_range].branches()[0]].concat();
            out.extend(self.copy(mark, &witness, span));
        }
        out.push(Literal::not(counterexample, span));
    }
}

//! Aggregates and `any`.

use quarry_ir::{Aggregate, Diagnostic, Fold, Literal, OrderKey, Sort, Span, Term};

use super::Typed;
use super::body::{Body, Local, Out};
use crate::resolve::TypeId;
use crate::syntax::ast::Binder;

fn fold_of(keyword: &str) -> Fold {
    match keyword.trim_start_matches("strict") {
        "count" => Fold::Count,
        "sum" => Fold::Sum,
        "avg" => Fold::Mean,
        "min" => Fold::Min,
        "max" => Fold::Max,
        "rank" => Fold::Rank,
        "concat" => Fold::Concat,
        _ => Fold::Unique,
    }
}

impl<'a> Body<'_, 'a> {
    pub(super) fn any(&mut self, binder: &'a Binder<'a>, span: Span, out: Out) -> Typed {
        let variables = self.declare(&binder.variables, out);
        binder.range.iter().for_each(|range| self.formula(range, out));
        match (&binder.values[..], &variables[..]) {
            ([(value, None)], _) if binder.order.is_empty() && !binder.is_short => {
                self.expression(value, out)
            }
            ([], [_]) if binder.order.is_empty() => {
                self.variable(binder.variables[0].name.text, span)
            }
            _ => self.fail(Diagnostic::error(
                span,
                "expected `any(variable | formula)` or `any(variables | formula | value)`",
            )),
        }
    }

    pub(super) fn aggregate(&mut self, binder: &'a Binder<'a>, span: Span, out: Out) -> Typed {
        let position = binder.position.as_ref().map(|position| {
            let position = self.argument(position, out);
            self.pass_argument(position, TypeId::INT, out)
        });
        let Some((mut aggregate, ty)) = self.binder(binder, |body| body.fold(binder, span, out))
        else {
            return self.broken();
        };
        let result = self.fresh(ty, span);
        (aggregate.position, aggregate.result) = (position, result.term);
        out.push(Literal::aggregate(aggregate, span));
        result
    }

    /// Returns the aggregate without its outputs, and the type of its result.
    fn fold(
        &mut self,
        binder: &'a Binder<'a>,
        span: Span,
        out: Out,
    ) -> Option<(Aggregate, TypeId)> {
        let (keyword, fold, mark) =
            (binder.keyword, fold_of(binder.keyword), self.rule.variables.len());
        let strict = !matches!(keyword, "count" | "sum" | "concat");
        let mut body = Vec::new();
        let variables = self.declare(&binder.variables, &mut body);
        binder.range.iter().for_each(|range| self.formula(range, &mut body));
        let distinct: Vec<_> = variables.iter().map(|variable| variable.term).collect();

        let is_monotonic =
            self.monotonic_aggregates && !variables.is_empty() && !binder.values.is_empty();
        let range_size =
            is_monotonic.then(|| self.count_range(mark, &body, &distinct, strict, span, out));
        let mut values = Vec::new();
        for (expr, label) in &binder.values {
            let value = self.expression(expr, &mut body);
            self.locals.extend(label.map(|name| Local { name, value, is_used: true }));
            values.push((value, expr.span));
        }
        let (value, value_span) = match (&values[..], &variables[..]) {
            (&[only], _) => only,
            (&[first, _], _) if fold == Fold::Concat => first,
            ([], _) if fold == Fold::Count => (Typed { term: Term::int(1), ty: TypeId::INT }, span),
            ([], &[only]) => (only, span),
            _ => {
                self.compiler.error(
                    span,
                    format!("`{keyword}` needs exactly one value, after the second `|`"),
                );
                return None;
            }
        };
        let sort = self.compiler.sort(value.ty);
        let mut aggregate = Aggregate::new(fold, Vec::new(), value.term, sort, value.term);
        aggregate.separator = values
            .get(1)
            .map(|&(separator, span)| self.pass(separator, TypeId::STRING, span, &mut body));
        if !binder.order.is_empty() {
            if aggregate.order.is_empty() {
                self.compiler.error(
                    binder.order[0].0.span,
                    format!("the order makes no difference to `{keyword}`"),
                );
            }
            aggregate.order.clear();
        } else if !aggregate.order.is_empty() && fold != Fold::Concat {
            self.check_ordered(value.ty, value_span);
        }
        for (expr, descending) in &binder.order {
            let key = self.expression(expr, &mut body);
            self.check_ordered(key.ty, expr.span);
            aggregate.order.push(OrderKey {
                term: key.term,
                sort: self.compiler.sort(key.ty),
                descending: *descending,
            });
        }
        let ty = match fold {
            Fold::Count => TypeId::INT,
            Fold::Sum if sort == Sort::BigInt => TypeId::BIG_INT,
            Fold::Sum => self
                .check_universes(value.ty, TypeId::FLOAT, value_span)
                .then(|| TypeId::of_sort(sort))?,
            Fold::Mean => self
                .check_universes(value.ty, TypeId::FLOAT, value_span)
                .then_some(TypeId::FLOAT)?,
            Fold::Concat => self
                .check_universes(value.ty, TypeId::STRING, value_span)
                .then_some(TypeId::STRING)?,
            Fold::Min | Fold::Max | Fold::Rank | Fold::Unique => value.ty,
        };
        Some((Aggregate { body, distinct, strict, range_size, ..aggregate }, ty))
    }

    /// Counts the range of a monotonic aggregate, which is how it knows when it has all values.
    fn count_range(
        &mut self,
        mark: usize,
        range: &[Literal],
        variables: &[Term],
        strict: bool,
        span: Span,
        out: Out,
    ) -> Term {
        let (body, offset) = self.copy_since(mark, range);
        let distinct = variables
            .iter()
            .filter_map(|term| term.var())
            .map(|var| Term::Var(var + offset))
            .collect();
        let size = self.rule.fresh(span);
        let count = Aggregate::new(Fold::Count, body, Term::int(1), Sort::Int, size);
        out.push(Literal::aggregate(Aggregate { distinct, strict, ..count }, span));
        size
    }
}

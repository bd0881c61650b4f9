//! `select` and query predicates as output relations, with what is needed to show their values.

use std::path::Path;

use quarry_ir::{Diagnostic, Literal, RelId, Relation, Rule, Sort, Span, Term};

use super::Typed;
use super::body::{Body, Local, Out};
use crate::compiler::Compiler;
use crate::resolve::{ModId, PredId, TypeId, Universe};
use crate::results::{Query, ResultColumn, ResultSet};
use crate::syntax::ast::{ExprKind, Name, Select};

impl<'a> Compiler<'a> {
    pub(crate) fn query(&mut self, path: &Path, module: Option<ModId>) -> Query {
        let mut results = Vec::new();
        if let Some(module) = module {
            for (name, predicate) in self.query_predicates(module) {
                results.push(self.query_predicate(module, name, predicate));
            }
            let selects = self.modules[module].selects.clone();
            results.extend(selects.first().map(|select| self.select(module, select)));
            selects
                .iter()
                .skip(1)
                .for_each(|select| self.error(select.span, "a query has only one `select`"));
            // A `select` may instantiate modules too.
            self.lower_all();
            if results.is_empty()
                && !self.has_errors()
                && path.extension().is_none_or(|extension| extension != "qll")
            {
                let error = Diagnostic::error(
                    Span::default(),
                    format!("{} has nothing to show", path.display()),
                );
                self.report(error.help("add a `select`, or mark a predicate with `query`"));
            }
        }
        Query { path: path.to_owned(), results }
    }

    fn add_output(&mut self, name: String, arity: usize, span: Span, rule: Option<Rule>) -> RelId {
        self.program.add(Relation {
            rules: Vec::from_iter(rule),
            output: true,
            ..Relation::new(name, arity, span)
        })
    }

    fn query_predicate(&mut self, module: ModId, name: Name<'a>, id: PredId) -> ResultSet {
        let (signature, span) = (self.signature(id), name.span);
        let types: Vec<_> = signature.parameters.iter().copied().chain(signature.result).collect();
        let declared = self.predicates[id.0]
            .tree
            .iter()
            .flat_map(|tree| &tree.parameters)
            .map(|parameter| parameter.name.text.to_owned());
        let mut names: Vec<_> =
            declared.chain(signature.result.map(|_| "result".to_owned())).collect();
        names.extend((names.len()..types.len()).map(|position| format!("col{position}")));
        let mut rule = Rule::new(span);
        rule.head = names.iter().map(|name| rule.declare(name, span)).collect();
        rule.body = vec![Literal::atom(self.predicates[id.0].relation, rule.head.clone(), span)];
        let relation = self.add_output(format!("#{}", name.text), types.len(), span, Some(rule));
        let columns = self.result_columns(module, relation, names.into_iter().zip(types));
        ResultSet { name: name.text.to_owned(), span, relation, columns, order: Vec::new() }
    }

    fn select(&mut self, module: ModId, select: &'a Select<'a>) -> ResultSet {
        let (mut body, mut out) = (Body::new(self, module, select.span, &[]), Vec::new());
        body.declare(&select.from, &mut out);
        select.condition.iter().for_each(|condition| body.formula(condition, &mut out));
        let (mut head, mut columns) = (Vec::new(), Vec::new());
        for (position, (expr, label)) in select.columns.iter().enumerate() {
            let value = body.expression(expr, &mut out);
            body.locals.extend(label.map(|name| Local { name, value, is_used: true }));
            let name = match (label, &expr.kind) {
                (Some(Name { text, .. }), _) | (None, ExprKind::Variable(text)) => {
                    (*text).to_owned()
                }
                _ => format!("col{position}"),
            };
            head.push(value.term);
            columns.push((name, value.ty));
        }
        let mut order = Vec::new();
        for (key, descending) in &select.order {
            match columns
                .iter()
                .position(|(name, _)| matches!(key.kind, ExprKind::Variable(text) if text == name))
            {
                Some(column) => order.push((column, *descending)),
                None => drop(
                    body.fail(
                        Diagnostic::error(key.span, "this is not the name of a column")
                            .help("select it, and name it with `as`"),
                    ),
                ),
            }
        }
        body.check_used(&select.from);
        let rule = body.finish(head, out);
        let relation = self.add_output("#select".to_owned(), columns.len(), select.span, rule);
        self.lint_later(module, relation);
        let columns = self.result_columns(module, relation, columns);
        ResultSet { name: "#select".to_owned(), span: select.span, relation, columns, order }
    }

    fn result_columns(
        &mut self,
        module: ModId,
        result: RelId,
        columns: impl IntoIterator<Item = (String, TypeId)>,
    ) -> Vec<ResultColumn> {
        let column = |(position, (name, ty)): (usize, (String, TypeId))| {
            let has_own_text = !self.find_members(ty, "toString", 0, Some(module)).is_empty();
            let label = has_own_text
                .then(|| self.attribute(module, result, position, ty, "label", label))
                .flatten();
            let location = self.attribute(module, result, position, ty, "location", location);
            ResultColumn {
                name,
                sort: self.sort(ty),
                label,
                location,
                is_algebraic: matches!(self.universe(ty), Universe::Algebraic(_)),
            }
        };
        columns.into_iter().enumerate().map(column).collect()
    }

    /// Adds an output that gives an attribute of each value in one column of a result.
    fn attribute(
        &mut self,
        module: ModId,
        result: RelId,
        column: usize,
        ty: TypeId,
        what: &str,
        lower: fn(&mut Body, Typed, Out) -> Option<Vec<Term>>,
    ) -> Option<RelId> {
        let (span, arity, name) = (
            self.program[result].span,
            self.program[result].arity,
            self.program[result].name.clone(),
        );
        let mut body = Body::new(self, module, span, &[]);
        let row: Vec<_> = (0..arity).map(|_| body.rule.fresh(span)).collect();
        let (term, mut out) = (row[column], vec![Literal::atom(result, row, span)]);
        let head = [vec![term], lower(&mut body, Typed { term, ty }, &mut out)?].concat();
        let (arity, rule) = (head.len(), body.finish(head, out));
        Some(self.add_output(format!("{name}#{what}{column}"), arity, span, rule))
    }
}

fn label(body: &mut Body, value: Typed, out: Out) -> Option<Vec<Term>> {
    let text = body.try_member(value, "toString", &[], body.rule.span, out)??;
    (body.compiler.sort(text.ty) == Sort::String).then(|| vec![text.term])
}

fn location(body: &mut Body, value: Typed, out: Out) -> Option<Vec<Term>> {
    let (span, viewer) = (body.rule.span, Some(body.module));
    let mut located = value;
    if body.compiler.find_members(value.ty, "hasLocationInfo", 5, viewer).is_empty() {
        located = body.try_member(value, "getLocation", &[], span, out)??;
    }
    let member = *body.compiler.find_members(located.ty, "hasLocationInfo", 5, viewer).first()?;
    let sorts: Vec<_> = body
        .compiler
        .signature(member.predicate)
        .parameters
        .iter()
        .map(|&ty| body.compiler.sort(ty))
        .collect();
    let parts: Vec<_> = (0..5).map(|_| body.rule.fresh(span)).collect();
    body.try_member(located, "hasLocationInfo", &parts, span, out)?;
    (sorts == [Sort::String, Sort::Int, Sort::Int, Sort::Int, Sort::Int]).then_some(parts)
}

//! Higher-order predicates, which take other predicates as arguments: `fastTC(edge/2)(a, b)`.

use quarry_ir::{
    Builtin, Diagnostic, Literal, Merge, Operator, RelId, Relation, Rule, Sort, Source, Span, Term,
};

use super::body::{Body, Out};
use crate::resolve::TypeId;
use crate::syntax::ast::{Expr, Name, Path};

/// Each name, with the number of columns of each of its predicate arguments.
const PUBLIC: [(&str, &[usize]); 5] = [
    ("fastTC", &[2]),
    ("boundedFastTC", &[2, 1]),
    ("doublyBoundedFastTC", &[2, 1, 1]),
    ("shortestDistances", &[1, 2]),
    ("idominance", &[1, 2]),
];

/// These choose a representative that depends on the threads, so only the prelude sees them.
const INTERNAL: [(&str, &[usize]); 2] = [("components", &[2]), ("sets", &[2])];

impl<'a> Body<'_, 'a> {
    pub(super) fn higher_order(
        &mut self,
        name: Name<'a>,
        predicates: &'a [Path<'a>],
        args: &'a [Expr<'a>],
        out: Out,
    ) {
        let span = name.span;
        let mut inputs = Vec::new();
        for path in predicates {
            let Some(arity) = path.arity else {
                return self.reject(Diagnostic::error(
                    path.span,
                    "expected a predicate and its number of parameters, as in `edge/2`",
                ));
            };
            let Some(predicate) = self.compiler.resolve_predicate(self.module, path, arity) else {
                return self.is_broken = true;
            };
            let (signature, relation) = (
                self.compiler.signature(predicate),
                self.compiler.predicates[predicate.0].relation,
            );
            if !self.compiler.program[relation].binding_sets.is_empty() {
                self.compiler.error(path.span, "this must be finite, but it has a `bindingset`");
            }
            inputs.push((
                relation,
                signature.parameters.iter().copied().chain(signature.result).collect::<Vec<_>>(),
            ));
        }
        let widths: Vec<_> = inputs.iter().map(|(_, columns)| columns.len()).collect();
        let internal = if self.compiler.is_prelude(self.module) { &INTERNAL[..] } else { &[] };
        let own_width = [("forceLocal", &widths[..widths.len().min(1)])];
        let Some(&(_, wanted)) =
            PUBLIC.iter().chain(internal).chain(&own_width).find(|(known, _)| *known == name.text)
        else {
            let error =
                Diagnostic::error(span, format!("unknown higher-order predicate `{}`", name.text));
            return self.reject(error.suggest(name.text, PUBLIC.map(|(known, _)| known)));
        };
        if widths != wanted || widths.is_empty() {
            return self.reject(Diagnostic::error(
                span,
                format!("`{}` needs predicates with {wanted:?} columns", name.text),
            ));
        }
        let (relations, first): (Vec<_>, _) =
            (inputs.iter().map(|&(relation, _)| relation).collect(), inputs[0].1.first().copied());
        let node = first.unwrap_or(TypeId::ERROR);
        let columns = match name.text {
            "forceLocal" => inputs[0].1.clone(),
            "sets" => vec![node, node],
            _ => {
                inputs
                    .iter()
                    .flat_map(|(_, columns)| columns)
                    .for_each(|&ty| _ = self.check_universes(ty, node, span));
                [node, node]
                    .into_iter()
                    .chain((name.text == "shortestDistances").then_some(TypeId::INT))
                    .collect()
            }
        };
        if args.len() != columns.len() {
            return self.reject(Diagnostic::error(
                span,
                format!("`{}` relates {} values, not {}", name.text, columns.len(), args.len()),
            ));
        }
        let mut terms = Vec::new();
        for (arg, ty) in args.iter().zip(columns) {
            let argument = self.argument(arg, out);
            argument.ty.into_iter().for_each(|given| _ = self.check_universes(given, ty, arg.span));
            terms.push(argument.term);
        }
        let mut operator = |operator| {
            let relation = Relation::new(
                format!("{}({})", name.text, self.compiler.program[relations[0]].name),
                2,
                span,
            );
            self.compiler
                .program
                .add(Relation { source: Source::Operator(operator, relations.clone()), ..relation })
        };
        let relation = match name.text {
            "idominance" => operator(Operator::Dominators),
            "components" => operator(Operator::Components),
            "sets" => operator(Operator::Sets),
            "forceLocal" => relations[0],
            "shortestDistances" => self.shortest_distances(relations[0], relations[1], span),
            _ => {
                out.extend(
                    relations[1..]
                        .iter()
                        .zip(&terms)
                        .map(|(&bound, &end)| Literal::atom(bound, vec![end], span)),
                );
                self.compiler.closure(relations[0])
            }
        };
        out.push(Literal::atom(relation, terms, span));
    }

    /// Returns `(start, node, distance)`.
    fn shortest_distances(&mut self, starts: RelId, edges: RelId, span: Span) -> RelId {
        let program = &mut self.compiler.program;
        let relation =
            Relation::new(format!("shortestDistances({})", program[edges].name), 3, span);
        let id = program.add(Relation { merge: Merge::Min(Sort::Int), ..relation });
        let mut rule = Rule::new(span);
        let [start, via, node, before, distance] =
            ["start", "via", "node", "before", "distance"].map(|name| rule.declare(name, span));
        let step = vec![
            Literal::atom(id, vec![start, via, before], span),
            Literal::atom(edges, vec![via, node], span),
            Literal::builtin(Builtin::named("int.+"), vec![before, Term::int(1), distance], span),
        ];
        let first = rule.derive(
            vec![start, start, Term::int(0)],
            vec![Literal::atom(starts, vec![start], span)],
        );
        program[id].rules = vec![first, rule.derive(vec![start, node, distance], step)];
        id
    }
}

//! Finds the conjunct at which an empty relation became empty.
//!
//! The conjuncts are added one at a time in source order, each prefix as a relation of its own.
//! If the first that leaves no solution calls an empty relation, the search goes on in that one.

use quarry_ir::{
    Formula, Literal, Optimise, Program, RelId, Relation, Rule, Scoped, Source, Span, VarSet,
};

use crate::{Inputs, Options, evaluate};

const MAX_DEPTH: usize = 8;
const MAX_RULES: usize = 8;

/// Explains why a relation has no rows, outermost cause first. The program must have been
/// checked but not prepared.
pub fn why_empty(
    program: &Program,
    relation: RelId,
    inputs: &Inputs,
    options: &Options,
) -> Vec<(Span, String)> {
    let (mut causes, mut visited) = (Vec::new(), vec![relation]);
    let mut next = 0;
    while let Some(&id) = visited.get(next).filter(|_| next < MAX_DEPTH) {
        next += 1;
        let relation = &program[id];
        if relation.source == Source::Input && relation.rules.is_empty() {
            causes.push((relation.span, format!("the input `{}` has no rows", relation.name)));
        }
        for rule in relation.rules.iter().take(MAX_RULES) {
            let Some(cause) = diagnose(program, rule, inputs, options) else { continue };
            causes.push((cause.span, cause.message));
            visited.extend(cause.empty_callee.filter(|callee| !visited.contains(callee)));
        }
    }
    causes
}

struct Cause {
    span: Span,
    message: String,
    empty_callee: Option<RelId>,
}

/// Returns the literals in source order, except that each waits until it can run.
fn source_order<'a>(rule: &'a Rule, program: &Program) -> Vec<(&'a Literal, VarSet)> {
    let mut waiting = Scoped::of_rule(rule);
    waiting.sort_by_key(|scoped| {
        (scoped.literal.span.end, std::cmp::Reverse(scoped.literal.span.start))
    });
    let (mut order, mut bound) = (Vec::new(), VarSet::default());
    while let Some(next) = waiting.iter().position(|scoped| scoped.can_run(&bound, program)) {
        let scoped = waiting.remove(next);
        bound.extend(scoped.shared.iter());
        order.push((scoped.literal, scoped.shared));
    }
    order
}

fn diagnose(program: &Program, rule: &Rule, inputs: &Inputs, options: &Options) -> Option<Cause> {
    let mut probes = program.clone();
    probes.relations.iter_mut().for_each(|relation| relation.output = false);
    let mut probe = |body: Vec<Literal>| {
        let rules = vec![rule.derive(Vec::new(), body)];
        probes.add(Relation { rules, output: true, ..Relation::new("probe", 0, rule.span) })
    };
    let (mut prefix, mut tests) = (Vec::new(), Vec::new());
    for (literal, shared) in source_order(rule, program) {
        prefix.push(literal.clone());
        if !literal.branches().is_empty() {
            prefix.extend(Literal::pins(&shared, literal.span));
        }
        let callee = match literal.formula {
            Formula::Atom(id, _) if program[id].binding_sets.is_empty() => Some(id),
            _ => None,
        };
        tests.push((literal, probe(prefix.clone()), callee));
    }
    let mut any_row = |id: RelId| {
        let mut rule = Rule::new(rule.span);
        let args = (0..program[id].arity).map(|_| rule.fresh(rule.span)).collect();
        rule.body.push(Literal::atom(id, args, rule.span));
        probes.add(Relation {
            rules: vec![rule],
            output: true,
            ..Relation::new("probe", 0, Span::default())
        })
    };
    let tests: Vec<_> = tests
        .into_iter()
        .map(|(l, prefix, callee)| (l, prefix, callee.map(|id| (id, any_row(id)))))
        .collect();
    quarry_ir::prepare(&mut probes, Optimise::Yes).ok()?;
    let evaluation = evaluate(&probes, inputs, options).ok()?;
    let &(literal, _, callee) =
        tests.iter().find(|(_, prefix, _)| evaluation.rows(*prefix).is_empty())?;
    let empty_callee =
        callee.filter(|&(_, any_row)| evaluation.rows(any_row).is_empty()).map(|(id, _)| id);
    let message = match empty_callee {
        Some(id) => format!("`{}` is empty", program[id].name),
        None if std::ptr::eq(literal, tests[0].0) => "this has no solution".to_owned(),
        None => "what comes before has solutions, but none of them satisfies this".to_owned(),
    };
    Some(Cause { span: literal.span, message, empty_callee })
}

//! The main optimisation loop. Relations are visited after those that they use, and each has its
//! callees inlined, is simplified, and is replaced by an equal relation if there already is one.

use super::Optimise;
use super::facts::{Columns, tested_kinds};
use super::share::Sharing;
use super::simplify::{Simplifier, is_unary_test};
use crate::check::make_schedulable;
use crate::graph::components;
use crate::{Builtin, Diagnostic, Formula, Inlining, Literal, Program, RelId, Rule, Source};
use crate::{Stratum, Term, VarSet, Variable};

/// The most literals that inlining may give one rule.
const MAX_RULE_SIZE: usize = 200_000;

pub(super) fn run(
    program: &mut Program,
    strata: &[Stratum],
    optimise: Optimise,
) -> Result<(), Diagnostic> {
    let mut calls = vec![0; program.relations.len()];
    for &id in strata.iter().flat_map(|stratum| &stratum.members) {
        program[id].visit_uses(&mut |used, _, _| calls[used.index()] += 1);
    }
    let mut pass = Pass {
        columns: Columns::new(program),
        policies: vec![Policy::Keep; program.relations.len()],
        sharing: Sharing::default(),
        optimise: optimise == Optimise::Yes,
        calls,
        program,
    };
    for stratum in strata {
        let order = visiting_order(pass.program, stratum);
        if stratum.recursive && pass.optimise {
            order.iter().for_each(|&id| pass.columns.infer(id, pass.program));
        }
        order.into_iter().try_for_each(|id| pass.relation(id, stratum))?;
    }
    Ok(())
}

/// Relations with binding sets come first, since they have to be inlined; then the small ones.
fn visiting_order(program: &Program, stratum: &Stratum) -> Vec<RelId> {
    if !stratum.recursive {
        return stratum.members.clone();
    }
    let infinite = |id: &RelId| stratum.contains(*id) && !program[*id].binding_sets.is_empty();
    let (first, mut rest): (Vec<_>, Vec<_>) = stratum.members.iter().partition(|id| infinite(id));
    let first = components(first.into_iter(), |id| {
        program[id].uses().into_iter().filter(infinite).collect()
    });
    let size = |id: RelId| program[id].rules.iter().map(Rule::size).sum::<usize>();
    rest.sort_by_cached_key(|&id| (program[id].inlining != Inlining::Always, size(id)));
    first.into_iter().flat_map(|group| group.members).chain(rest).collect()
}

/// What to do with a call of a relation.
#[derive(Clone, Copy, PartialEq)]
enum Policy {
    Keep,
    Inline,
    /// Inline it where it is all that a rule does, which saves storing the same rows twice.
    InlineIntoWrapper,
    Redirect(RelId),
}

struct Pass<'a> {
    program: &'a mut Program,
    columns: Columns,
    policies: Vec<Policy>,
    sharing: Sharing,
    /// How many times each relation is called.
    calls: Vec<usize>,
    optimise: bool,
}

impl Pass<'_> {
    fn relation(&mut self, id: RelId, stratum: &Stratum) -> Result<(), Diagnostic> {
        let rules = std::mem::take(&mut self.program[id].rules);
        let merge_rules = std::mem::take(&mut self.program[id].merge_rules);
        let (rules, merge_rules) = (self.rules(id, rules)?, self.rules(id, merge_rules)?);
        (self.program[id].rules, self.program[id].merge_rules) = (rules, merge_rules);
        if let Source::Closure(edges) = self.program[id].source
            && let Policy::Redirect(equal) = self.policies[edges.index()]
        {
            self.program[id].source = Source::Closure(equal);
        }
        if self.optimise {
            if let Some(kinds) = tested_kinds(id, self.program) {
                (self.program[id].is_kind_test, self.program[id].kinds) = (true, vec![(0, kinds)]);
            }
            self.columns.infer(id, self.program);
        }
        self.policies[id.index()] = self.policy(id, stratum);
        Ok(())
    }

    fn rules(&self, owner: RelId, mut rules: Vec<Rule>) -> Result<Vec<Rule>, Diagnostic> {
        let simplifier = Simplifier { program: self.program, columns: &self.columns, owner };
        let simplify = |rule| if self.optimise { simplifier.rule(rule) } else { vec![rule] };
        // Simplifying first lets an implied test go before it is spelt out.
        rules = rules.into_iter().flat_map(simplify).collect();
        let mut finished = Vec::new();
        for mut rule in rules {
            if !self.expand_calls(&mut rule) {
                finished.push(rule);
            } else if rule.size() <= MAX_RULE_SIZE {
                finished.extend(simplify(rule));
            } else {
                let message = format!(
                    "`{}` is too large once its callees are inlined",
                    self.program[owner].name
                );
                return Err(Diagnostic::error(rule.span, message)
                    .help("make some of the predicates that have binding sets finite"));
            }
        }
        if self.program[owner].binding_sets.is_empty() {
            for rule in &mut finished {
                if self.optimise {
                    simplifier.drop_tests_that_branches_imply(rule);
                }
                make_schedulable(rule, &VarSet::default(), self.program).map_err(|_| {
                    Diagnostic::error(
                        rule.span,
                        "no order of evaluation binds this rule's variables",
                    )
                })?;
            }
        }
        Ok(finished)
    }

    /// Inlines and redirects a rule's calls, and tells whether there were any such.
    fn expand_calls(&self, rule: &mut Rule) -> bool {
        let is_wrapper = rule.body.iter().filter(|literal| !is_unary_test(literal)).count() <= 1;
        let mut changed = false;
        for outer in &mut rule.body {
            let is_wrapper = is_wrapper && outer.branches().is_empty() && !is_unary_test(outer);
            outer.visit_mut(&mut |literal| {
                let Formula::Atom(id, args) = &mut literal.formula else { return };
                match self.policies[id.index()] {
                    Policy::Redirect(equal) => *id = equal,
                    Policy::Keep => return,
                    Policy::InlineIntoWrapper if !is_wrapper => return,
                    Policy::Inline | Policy::InlineIntoWrapper => {
                        let copy = |callee| instantiate(callee, args, &mut rule.variables);
                        literal.formula =
                            Formula::Or(self.program[*id].rules.iter().map(copy).collect());
                    }
                }
                changed = true;
            });
        }
        changed
    }

    fn policy(&mut self, id: RelId, stratum: &Stratum) -> Policy {
        let relation = &self.program[id];
        if !relation.binding_sets.is_empty() {
            return Policy::Inline;
        }
        if !self.optimise {
            return Policy::Keep;
        }
        let copyable = relation.is_plain() && !relation.output && !relation.uses().contains(&id);
        let automatic = copyable && relation.inlining == Inlining::Auto;
        if (copyable && relation.inlining == Inlining::Always) || (automatic && self.is_trivial(id))
        {
            return Policy::Inline;
        }
        if !stratum.recursive
            && let Some(equal) = self.sharing.find_or_add(id, self.program)
        {
            return Policy::Redirect(equal);
        }
        if automatic && self.calls[id.index()] == 1 {
            Policy::InlineIntoWrapper
        } else {
            Policy::Keep
        }
    }

    /// Tells whether a call costs no more than a look-up in the relation's own rows would. A set
    /// of single values is kept unless it is another set's alias, since it is so cheap to test.
    fn is_trivial(&self, id: RelId) -> bool {
        let relation = &self.program[id];
        let [rule] = &relation.rules[..] else { return false };
        if relation.arity <= 1 {
            return matches!(&rule.body[..], [Literal { formula: Formula::Atom(_, args), .. }] if *args == rule.head);
        }
        let (mut joins, mut derived) = (0, false);
        for literal in &rule.body {
            match &literal.formula {
                Formula::Atom(callee, args) if args.len() > 1 => {
                    joins += 1;
                    derived |= self.program[*callee].source != Source::Input;
                }
                Formula::Atom(..) | Formula::Builtin(Builtin::Equal, _) => {}
                _ => return false,
            }
        }
        rule.body.len() <= 5 && joins <= if derived { 1 } else { 2 }
    }
}

/// Returns a copy of a rule's body that says that `args` is a row that the rule derives.
fn instantiate(callee: &Rule, args: &[Term], variables: &mut Vec<Variable>) -> Vec<Literal> {
    let offset = variables.len() as u32;
    variables.extend(callee.variables.iter().cloned());
    let equations = callee.head.iter().zip(args).map(|(parameter, &arg)| {
        let parameter = parameter.var().map_or(*parameter, |var| Term::Var(var + offset));
        Literal::equal(parameter, arg, callee.span)
    });
    let mut body = callee.body.clone();
    body.iter_mut().for_each(|literal| literal.substitute(&mut |var| Term::Var(var + offset)));
    body.extend(equations);
    body
}

//! Finds rules that pair every value of one column with every value of another.
//!
//! Variables that share a literal are on one side. A rule is a product if two sides each give its
//! head many values. Each branch of a disjunction is tried in the disjunction's place, but counts
//! only if it forgets a variable: one that tests both sides lists a case on purpose. Where in
//! doubt, a side has few values.

use std::rc::Rc;

use quarry_ir::{
    Builtin, Diagnostic, Formula, Literal, Program, RelId, Rule, Sort, Source, Span, Term, Var,
};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn find(
    program: &Program,
    relations: &[RelId],
    characters: FxHashSet<RelId>,
) -> Vec<Diagnostic> {
    let mut search =
        Search { program, characters, columns: FxHashMap::default(), warnings: Vec::new() };
    for relation in relations.iter().map(|&id| &program[id]) {
        // The callers of such a predicate supply its values, and may well relate them.
        if !relation.binding_sets.is_empty() || relation.inlining == quarry_ir::Inlining::Always {
            continue;
        }
        for rule in &relation.rules {
            let mut mentions = vec![0; rule.variables.len()];
            rule.body.iter().flat_map(variables).for_each(|var| mentions[var as usize] += 1);
            // A parameter that only has its type tested is meant to take any value.
            let head = rule.head.iter().filter_map(|term| term.var());
            let head: Vec<_> =
                head.filter(|&var| relation.output || mentions[var as usize] > 1).collect();
            if head.len() > 1 {
                search.conjunction(rule, &head, &[], &rule.body, None);
            }
        }
    }
    search.warnings
}

struct Search<'p> {
    program: &'p Program,
    /// The characteristic predicates.
    characters: FxHashSet<RelId>,
    /// Whether each column of a relation has few values.
    columns: FxHashMap<RelId, Rc<[bool]>>,
    warnings: Vec<Diagnostic>,
}

impl<'p> Search<'p> {
    /// Searches `own`, which holds together with `context`. `branch` is its place, if it is one.
    fn conjunction(
        &mut self,
        rule: &Rule,
        head: &[Var],
        context: &[&'p Literal],
        own: &'p [Literal],
        branch: Option<Span>,
    ) {
        if own.iter().any(is_false) {
            return;
        }
        let all: Vec<_> = context.iter().copied().chain(own).collect();
        if let Some(warning) = self.product(rule, head, &all, branch) {
            return self.warnings.push(warning);
        }
        for (position, literal) in own.iter().enumerate() {
            let Formula::Or(branches) = &literal.formula else { continue };
            let mut rest = all.clone();
            rest.remove(context.len() + position);
            for branch in branches {
                let span = branch.last().map_or(literal.span, |last| last.span);
                self.conjunction(rule, head, &rest, branch, Some(span));
            }
        }
    }

    fn product(
        &mut self,
        rule: &Rule,
        head: &[Var],
        literals: &[&Literal],
        branch: Option<Span>,
    ) -> Option<Diagnostic> {
        let (mut sides, mut mentioned) = (Sides::default(), Vec::new());
        for variables in literals.iter().map(|literal| variables(literal)) {
            variables.windows(2).for_each(|pair| sides.join(pair[0], pair[1]));
            mentioned.extend(variables);
        }
        // The one mention of a forgotten variable is the test of its type.
        let is_forgotten = |var: &Var| mentioned.iter().filter(|&other| other == var).count() < 2;
        let is_suspect = |var: &&Var| branch.is_none() || is_forgotten(var);
        let is_joined = head.iter().all(|&var| sides.of(var) == sides.of(head[0]));
        if is_joined || !head.iter().any(|var| is_suspect(&var)) {
            return None;
        }
        let few = self.few(literals, false, FxHashSet::default());
        let many = head.iter().filter(|var| !few.contains(var));
        let first = sides.of(*many.clone().find(is_suspect)?);
        let second = many.map(|&var| sides.of(var)).find(|&side| side != first)?;
        let [a, b] = [first, second].map(|side| {
            let mut members = (0..rule.variables.len()).filter(|&var| sides.of(var as Var) == side);
            let name = members.find_map(|var| rule.variables[var].name.as_ref());
            name.map_or("an expression".to_owned(), |name| format!("`{name}`"))
        });
        let place = if branch.is_some() { " in this case" } else { "" };
        let message = format!("cross product: nothing relates {a} to {b}{place}");
        let help = "add a condition on both; a predicate that is meant to hold for every pair can \
                    be `pragma[inline]`";
        Some(Diagnostic::warning(branch.unwrap_or(rule.span), message).help(help))
    }

    /// Adds the variables to which a conjunction leaves few values, however large the database.
    fn few(
        &mut self,
        literals: &[&Literal],
        is_character: bool,
        mut few: FxHashSet<Var>,
    ) -> FxHashSet<Var> {
        loop {
            let known = few.len();
            literals.iter().for_each(|literal| self.narrow(literal, is_character, &mut few));
            if few.len() == known {
                return few;
            }
        }
    }

    fn narrow(&mut self, literal: &Literal, is_character: bool, few: &mut FxHashSet<Var>) {
        match &literal.formula {
            Formula::Atom(id, args) => {
                // A qualified name picks out one thing, and so does a class that is one name.
                let names = args.iter().filter(|arg| matches!(arg, Term::Const(_, Sort::String)));
                let is_named = names.count() >= if is_character { 1 } else { 2 };
                let is_lookup = args[..args.len().min(1)]
                    .iter()
                    .any(|arg| arg.var().is_some_and(|var| few.contains(&var)));
                let columns = self.columns(*id);
                let narrowed = args.iter().zip(&*columns);
                let narrowed = narrowed.filter(|&(_, &is_few)| is_few || is_named || is_lookup);
                few.extend(narrowed.filter_map(|(arg, _)| arg.var()));
            }
            Formula::Builtin(builtin, args) => {
                let computes =
                    matches!(builtin, Builtin::Equal | Builtin::Function(_) | Builtin::Tuple(_));
                let vars = args.iter().filter_map(|arg| arg.var());
                let open: Vec<_> = vars.filter(|var| !few.contains(var)).collect();
                let is_result = args.last().and_then(|last| last.var()) == open.first().copied();
                if computes && open.len() == 1 && (is_result || matches!(builtin, Builtin::Equal)) {
                    few.extend(open);
                }
            }
            Formula::Aggregate(aggregate) => few.extend(aggregate.outputs().filter_map(Term::var)),
            Formula::Or(branches) => {
                let each = branches
                    .iter()
                    .map(|branch| self.few(&Vec::from_iter(branch), is_character, few.clone()));
                let common = each.reduce(|a, b| &a & &b);
                few.extend(common.unwrap_or_default());
            }
            Formula::Not(_) => {}
        }
    }

    fn columns(&mut self, id: RelId) -> Rc<[bool]> {
        if let Some(known) = self.columns.get(&id) {
            return known.clone();
        }
        let relation = &self.program[id];
        self.columns.insert(id, vec![false; relation.arity].into());
        let mut columns = vec![relation.source == Source::Rules; relation.arity];
        for rule in relation.rules.iter().filter(|rule| !rule.body.iter().any(is_false)) {
            if !columns.contains(&true) {
                break;
            }
            let is_character = self.characters.contains(&id);
            let few = self.few(&Vec::from_iter(&rule.body), is_character, FxHashSet::default());
            for (is_few, term) in columns.iter_mut().zip(&rule.head) {
                *is_few &= term.var().is_none_or(|var| few.contains(&var));
            }
        }
        self.columns.entry(id).insert_entry(columns.into()).get().clone()
    }
}

/// Disjoint sets of variables, as each one's link towards the least of its set.
#[derive(Default)]
struct Sides(FxHashMap<Var, Var>);

impl Sides {
    fn of(&self, var: Var) -> Var {
        std::iter::successors(Some(var), |var| self.0.get(var).copied()).last().unwrap_or(var)
    }

    fn join(&mut self, a: Var, b: Var) {
        let (a, b) = (self.of(a), self.of(b));
        if a != b {
            self.0.insert(a.max(b), a.min(b));
        }
    }
}

fn is_false(literal: &Literal) -> bool {
    matches!(&literal.formula, Formula::Or(branches) if branches.is_empty())
}

fn variables(literal: &Literal) -> Vec<Var> {
    let mut found = Vec::new();
    literal.visit_terms(&mut |term| found.extend(term.var()));
    found
}

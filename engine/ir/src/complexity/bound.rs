//! Bounds on the firings of a rule with at most two hypotheses, in the paper's notation.
//!
//! `#p` is the number of rows of `p`, and `#p.2,3/1` the most combinations that columns 2 and 3
//! have for one value of column 1.

use rustc_hash::FxHashMap;

use crate::{Aggregate, Builtin, Fold, Formula, Literal, Merge, Program, RelId, Relation, Rule};
use crate::{Scoped, Sort, Source, Term, VarSet};

/// The least of some products of sizes.
pub struct FiringBound {
    products: Vec<Vec<Size>>,
    /// The literals that give further rows, by a factor that no size describes.
    generators: Vec<String>,
}

struct Size {
    text: String,
    /// The output whose one row, if it has any, is the size.
    probe: Option<RelId>,
}

/// The outputs that measure sizes, by relation and by which of its columns are fixed.
#[derive(Default)]
pub(super) struct Probes(FxHashMap<(RelId, Vec<bool>), RelId>);

/// Adds to `known` the variables that follow from it, one value each. Returns the positions of the
/// literals, atoms aside, that can run on the way.
pub(super) fn determine(body: &[Scoped], known: &mut VarSet, program: &Program) -> Vec<usize> {
    let mut done = Vec::new();
    loop {
        let before = done.len();
        for (position, scoped) in body.iter().enumerate() {
            if !done.contains(&position)
                && adds_no_rows(scoped, known)
                && scoped.can_run(known, program)
            {
                known.extend(scoped.shared.iter());
                done.push(position);
            }
        }
        if done.len() == before {
            return done;
        }
    }
}

fn adds_no_rows(scoped: &Scoped, known: &VarSet) -> bool {
    match &scoped.literal.formula {
        Formula::Atom(..) => false,
        Formula::Builtin(Builtin::Function(function), args) => {
            let is_single =
                function.mode_for(|i| known.covers(args[i])).is_some_and(|m| m.fanout <= 1.0);
            is_single || args.iter().all(|&arg| known.covers(arg))
        }
        Formula::Builtin(..) | Formula::Not(_) => true,
        Formula::Or(_) => scoped.shared.is_subset(known),
        Formula::Aggregate(aggregate) => {
            let can_tie = matches!(aggregate.fold, Fold::Min | Fold::Max)
                && aggregate.order.iter().all(|key| key.term != aggregate.value);
            let is_single =
                !can_tie && aggregate.fold != Fold::Rank && aggregate.range_size.is_none();
            is_single && scoped.group(aggregate).is_subset(known)
        }
    }
}

impl FiringBound {
    pub(super) fn of(rule: &Rule, program: &mut Program, probes: &mut Probes) -> Self {
        let scoped = Scoped::of_rule(rule);
        let atoms = rule.body.iter().filter_map(|literal| match &literal.formula {
            Formula::Atom(id, args) => Some((*id, args)),
            _ => None,
        });
        let mut atoms: Vec<_> = atoms.collect();
        let (mut products, mut known) = (Vec::new(), VarSet::default());
        for _ in 0..atoms.len().max(1) {
            let mut product = Vec::new();
            known = VarSet::default();
            for (order, &(id, args)) in atoms.iter().enumerate() {
                let fixed: Vec<_> =
                    args.iter().map(|&arg| order > 0 && known.covers(arg)).collect();
                if order == 0 || fixed.contains(&false) {
                    product.push(probes.size(id, fixed, program));
                }
                known.extend(args.iter().filter_map(|arg| arg.var()));
                determine(&scoped, &mut known, program);
            }
            products.push(product);
            atoms.reverse();
        }
        let tests = determine(&scoped, &mut known, program);
        let mut generators = Vec::new();
        for (position, literal) in rule.body.iter().enumerate() {
            let is_atom = matches!(literal.formula, Formula::Atom(..));
            let never_adds = match literal.formula {
                Formula::Builtin(builtin, _) => !matches!(builtin, Builtin::Function(_)),
                _ => matches!(literal.formula, Formula::Not(_)),
            };
            if !is_atom && !never_adds && !tests.contains(&position) {
                generators.push(program.show_literal(literal, rule));
            }
        }
        Self { products, generators }
    }

    /// Returns the bound's value, unless it has a factor that is not measured. `measured` gives
    /// the only value in an output of [`super::Complexity::program`], or 0 if that is empty.
    pub fn value(&self, measured: &dyn Fn(RelId) -> u64) -> Option<u64> {
        let multiply =
            |product: u64, size: &Size| Some(product.saturating_mul(measured(size.probe?)));
        let values = self.products.iter().filter_map(|sizes| sizes.iter().try_fold(1, multiply));
        values.min().filter(|_| self.generators.is_empty())
    }
}

impl std::fmt::Display for FiringBound {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let show = |sizes: &Vec<Size>| Vec::from_iter(sizes.iter().map(|s| &*s.text)).join(" × ");
        let mut products: Vec<_> = self.products.iter().map(show).collect();
        products.dedup();
        let joins = match &products[..] {
            [only] => only.clone(),
            _ => format!("min({})", products.join(", ")),
        };
        let others = self.generators.iter().map(|literal| format!("#{{{literal}}}"));
        let factors: Vec<_> =
            [joins].into_iter().filter(|text| !text.is_empty()).chain(others).collect();
        write!(out, "O({})", if factors.is_empty() { "1".to_owned() } else { factors.join(" × ") })
    }
}

impl Probes {
    fn size(&mut self, id: RelId, fixed: Vec<bool>, program: &mut Program) -> Size {
        let columns = |wanted: bool| {
            let numbers = (1..).zip(&fixed).filter(|&(_, &is_fixed)| is_fixed == wanted);
            numbers.map(|(number, _): (usize, _)| number.to_string()).collect::<Vec<_>>().join(",")
        };
        let mut text = format!("#{}", program[id].name);
        if fixed.contains(&true) {
            text += &format!(".{}/{}", columns(false), columns(true));
        }
        // A closure is walked, not stored, since all its rows may be too many to list.
        let probe = (!matches!(program[id].source, Source::Closure(_))).then(|| {
            let entry = self.0.entry((id, fixed));
            *entry.or_insert_with_key(|(_, fixed)| program.add(probe(&text, id, fixed, program)))
        });
        Size { text, probe }
    }
}

/// Makes a relation that keeps the greatest number of rows of `id` that agree on `fixed` columns.
fn probe(name: &str, id: RelId, fixed: &[bool], program: &Program) -> Relation {
    let span = program[id].span;
    let mut rule = Rule::new(span);
    let args: Vec<_> = fixed.iter().map(|_| rule.fresh(span)).collect();
    let (body, count) = (vec![Literal::atom(id, args.clone(), span)], rule.fresh(span));
    let mut aggregate = Aggregate::new(Fold::Count, body, Term::int(1), Sort::Int, count);
    for (arg, &is_fixed) in args.into_iter().zip(fixed) {
        if is_fixed {
            rule.body.push(Literal::builtin(Builtin::Bound, vec![arg], span));
        } else {
            aggregate.distinct.push(arg);
        }
    }
    rule.body.push(Literal::aggregate(aggregate, span));
    rule.head = vec![count];
    let merge = Merge::Max(Sort::Unsigned);
    Relation { rules: vec![rule], merge, output: true, ..Relation::new(name, 1, span) }
}

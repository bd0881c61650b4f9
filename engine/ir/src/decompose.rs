//! Rule decomposition: splitting a rule until each part joins at most two hypotheses.
//!
//! The choice of pair follows section 3.1 of Tekle and Liu, "Precise complexity guarantees for
//! pointer analysis via Datalog with extensions".

use crate::scope::shared_variables;
use crate::{Formula, Literal, RelId, Rule, Term, VarSet};

/// What is known of the relations that a rule uses.
pub trait Sizes {
    /// Tells whether the relation is given, rather than being derived along with the rule.
    fn is_given(&self, relation: RelId) -> bool;

    /// Returns the number of rows of a given relation, if known.
    fn rows(&self, relation: RelId) -> Option<f64>;

    /// Returns the number of values that a column can take, if known.
    fn domain(&self, relation: RelId, column: usize) -> Option<f64>;
}

fn atom(rule: &Rule, position: usize) -> Option<(RelId, &[Term])> {
    match &rule.body[position].formula {
        Formula::Atom(id, args) => Some((*id, args)),
        _ => None,
    }
}

/// Returns the variables of some literals that occur in the head or another literal.
fn kept_variables(rule: &Rule, positions: &[usize]) -> VarSet {
    let others = rule.body.iter().enumerate().filter(|(i, _)| !positions.contains(i));
    let mut outside = VarSet::of_literals(others.map(|(_, literal)| literal));
    outside.extend(rule.head.iter().filter_map(|term| term.var()));
    VarSet::of_literals(positions.iter().map(|&i| &rule.body[i])).intersection(&outside)
}

/// Picks the two atoms to join first, by their positions in the body, among the pairs that
/// `allowed` accepts.
pub fn choose_pair(
    rule: &Rule,
    sizes: &impl Sizes,
    allowed: impl Fn(usize, usize) -> bool,
) -> Option<(usize, usize)> {
    let shared = shared_variables(&rule.body, &VarSet::of_terms(rule.head.iter().copied()));
    let score = |pair: (usize, usize)| {
        let atoms = [atom(rule, pair.0)?, atom(rule, pair.1)?];
        let [left, right] = atoms.map(|(_, args)| VarSet::of_terms(args.iter().copied()));
        let nested = left.is_subset(&right) || right.is_subset(&left);
        let removable = shared[pair.0]
            .union(&shared[pair.1])
            .difference(&kept_variables(rule, &[pair.0, pair.1]));
        let domain = |var| {
            let columns = atoms.iter().flat_map(|&(id, args)| {
                (0..args.len()).filter(move |&i| args[i] == Term::Var(var)).map(move |i| (id, i))
            });
            columns.filter_map(|(id, column)| sizes.domain(id, column)).fold(1.0, f64::max)
        };
        let given = atoms.iter().filter(|&&(id, _)| sizes.is_given(id));
        let given_rows: f64 = given.clone().filter_map(|&(id, _)| sizes.rows(id)).product();
        Some([
            f64::from(u8::from(nested)),
            removable.len() as f64,
            removable.iter().map(domain).product(),
            left.intersection(&right).len() as f64,
            given.count() as f64,
            -given_rows,
        ])
    };
    let pairs = (0..rule.body.len()).flat_map(|i| (i + 1..rule.body.len()).map(move |j| (i, j)));
    let scored =
        pairs.filter(|&(i, j)| allowed(i, j)).filter_map(|pair| Some((score(pair)?, pair)));
    // Of equal pairs, the leftmost wins.
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, pair)| pair)
}

/// Moves two atoms into a rule of their own, for the relation `intermediate`. Returns that rule
/// and what is left of the original.
pub fn split(rule: &Rule, pair: (usize, usize), intermediate: RelId) -> (Rule, Rule) {
    split_off(rule, &[pair.0, pair.1], intermediate)
}

/// Like [`split`], for any number of literals. The new atom takes the place of the first.
pub(crate) fn split_off(rule: &Rule, positions: &[usize], intermediate: RelId) -> (Rule, Rule) {
    let kept = kept_variables(rule, positions);
    let joined: Vec<_> = positions.iter().map(|&i| rule.body[i].clone()).collect();
    let mut columns = Vec::new();
    for literal in &joined {
        literal.visit_terms(&mut |term| {
            if term.var().is_some_and(|var| kept.contains(var)) && !columns.contains(&term) {
                columns.push(term);
            }
        });
    }
    let mut rest = rule.clone();
    rest.body[positions[0]] = Literal::atom(intermediate, columns.clone(), joined[0].span);
    let mut moved = (0..).map(|i| positions[1..].contains(&i));
    rest.body.retain(|_| moved.next() == Some(false));
    (rule.derive(columns, joined), rest)
}

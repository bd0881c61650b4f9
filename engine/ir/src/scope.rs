//! Which variables each literal shares with the rest of its rule, and when it can run.

use crate::{Aggregate, Formula, Literal, Program, Rule, Term, Var};

/// A small set of variables.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct VarSet(Vec<Var>);

impl VarSet {
    /// Returns the variables among some terms.
    pub fn of_terms(terms: impl IntoIterator<Item = Term>) -> Self {
        terms.into_iter().filter_map(Term::var).collect()
    }

    /// Returns the variables of some literals, at any depth.
    pub fn of_literals<'a>(literals: impl IntoIterator<Item = &'a Literal>) -> Self {
        let mut vars = Vec::new();
        for literal in literals {
            literal.visit_terms(&mut |term| vars.extend(term.var()));
        }
        vars.into_iter().collect()
    }

    /// Tells whether the variable is in the set.
    pub fn contains(&self, var: Var) -> bool {
        self.0.binary_search(&var).is_ok()
    }

    /// Tells whether the term is a constant or a variable of the set.
    pub fn covers(&self, term: Term) -> bool {
        term.var().is_none_or(|var| self.contains(var))
    }

    /// Adds a variable.
    pub fn insert(&mut self, var: Var) {
        if let Err(position) = self.0.binary_search(&var) {
            self.0.insert(position, var);
        }
    }

    /// The variables, in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = Var> + Clone {
        self.0.iter().copied()
    }

    /// The variables as terms, in ascending order.
    pub fn terms(&self) -> Vec<Term> {
        self.iter().map(Term::Var).collect()
    }

    /// The number of variables.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Tells whether there are no variables.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Tells whether every variable is also in `other`.
    pub fn is_subset(&self, other: &VarSet) -> bool {
        self.iter().all(|var| other.contains(var))
    }

    /// Returns the variables in either set.
    pub fn union(&self, other: &VarSet) -> VarSet {
        self.iter().chain(other.iter()).collect()
    }

    /// Returns the variables in both sets.
    pub fn intersection(&self, other: &VarSet) -> VarSet {
        VarSet(self.iter().filter(|&var| other.contains(var)).collect())
    }

    /// Returns the variables that are not in `other`.
    pub fn difference(&self, other: &VarSet) -> VarSet {
        VarSet(self.iter().filter(|&var| !other.contains(var)).collect())
    }
}

impl FromIterator<Var> for VarSet {
    fn from_iter<I: IntoIterator<Item = Var>>(vars: I) -> Self {
        let mut vars = Vec::from_iter(vars);
        vars.sort_unstable();
        vars.dedup();
        VarSet(vars)
    }
}

impl Extend<Var> for VarSet {
    fn extend<I: IntoIterator<Item = Var>>(&mut self, vars: I) {
        vars.into_iter().for_each(|var| self.insert(var));
    }
}

/// Returns, for each literal of a conjunction, its variables that occur in another literal or
/// in `outside`.
pub(crate) fn shared_variables(body: &[Literal], outside: &VarSet) -> Vec<VarSet> {
    let mut sets: Vec<_> = body.iter().map(|literal| VarSet::of_literals([literal])).collect();
    let mut all: Vec<Var> = sets.iter().flat_map(VarSet::iter).collect();
    all.sort_unstable();
    let repeated: VarSet = all.windows(2).filter(|w| w[0] == w[1]).map(|w| w[0]).collect();
    for set in &mut sets {
        set.0.retain(|&var| repeated.contains(var) || outside.contains(var));
    }
    sets
}

/// Returns the variables that are visible outside the branches of a literal.
pub(crate) fn outside_branches(literal: &Literal, shared: &VarSet) -> VarSet {
    let mut outside = shared.clone();
    if let Formula::Aggregate(aggregate) = &literal.formula {
        outside.extend(aggregate.tuple().chain(aggregate.outputs()).filter_map(Term::var));
    }
    outside
}

/// A literal in the context of its rule.
#[derive(Clone, Debug)]
pub struct Scoped<'a> {
    /// The literal.
    pub literal: &'a Literal,
    /// Its variables that also occur outside it. Running the literal binds them all.
    pub shared: VarSet,
    /// The conjunctions inside it.
    pub branches: Vec<Vec<Scoped<'a>>>,
}

impl<'a> Scoped<'a> {
    /// Analyses the body of a rule.
    pub fn of_rule(rule: &'a Rule) -> Vec<Self> {
        Self::of_body(&rule.body, &VarSet::of_terms(rule.head.iter().copied()))
    }

    /// Analyses a conjunction, given the variables that occur outside it.
    pub fn of_body(body: &'a [Literal], outside: &VarSet) -> Vec<Self> {
        let scope = |(literal, shared): (&'a Literal, VarSet)| {
            let mut branches = Vec::new();
            if !literal.branches().is_empty() {
                let outside = outside_branches(literal, &shared);
                branches.extend(literal.branches().iter().map(|b| Self::of_body(b, &outside)));
            }
            Scoped { literal, shared, branches }
        };
        body.iter().zip(shared_variables(body, outside)).map(scope).collect()
    }

    /// Returns the variables by which this literal's aggregate groups.
    pub fn group(&self, aggregate: &Aggregate) -> VarSet {
        let inner =
            VarSet::of_literals(&aggregate.body).union(&VarSet::of_terms(aggregate.tuple()));
        inner.intersection(&self.shared.union(&VarSet::of_terms(aggregate.outputs())))
    }

    /// Returns the variables that must be bound before the literal, whatever is inside it.
    pub fn required(&self) -> VarSet {
        match &self.literal.formula {
            Formula::Not(_) => self.shared.clone(),
            Formula::Aggregate(aggregate) if aggregate.strict => {
                VarSet::of_terms(aggregate.range_size)
            }
            Formula::Aggregate(aggregate) => {
                self.group(aggregate).union(&VarSet::of_terms(aggregate.range_size))
            }
            _ => VarSet::default(),
        }
    }

    /// Returns the variables that must be bound at the end of each branch.
    pub fn produced(&self) -> VarSet {
        match &self.literal.formula {
            Formula::Aggregate(aggregate) => {
                self.group(aggregate).union(&VarSet::of_terms(aggregate.tuple()))
            }
            _ => self.shared.clone(),
        }
    }

    /// Tells whether the literal has finitely many solutions once `bound` have values.
    pub fn can_run(&self, bound: &VarSet, program: &Program) -> bool {
        match &self.literal.formula {
            Formula::Atom(id, args) => {
                let sets = &program[*id].binding_sets;
                sets.is_empty() || sets.iter().any(|set| set.iter().all(|&i| bound.covers(args[i])))
            }
            Formula::Builtin(builtin, args) => {
                builtin.can_run(|i| bound.covers(args[i]), args.len())
            }
            _ => {
                let produced = self.produced();
                let completes = |branch: &Vec<Scoped>| {
                    let mut bound = self.shared.intersection(bound);
                    saturate(branch, &mut bound, program).is_empty() && produced.is_subset(&bound)
                };
                self.required().is_subset(bound) && self.branches.iter().all(completes)
            }
        }
    }
}

/// Runs every literal that can run, adding to `bound`, and returns the positions of the rest.
pub(crate) fn saturate<'s, 'a: 's>(
    body: impl IntoIterator<Item = &'s Scoped<'a>>,
    bound: &mut VarSet,
    program: &Program,
) -> Vec<usize> {
    // Each waiting literal remembers how many of its variables were bound when it last failed.
    // Flat literals go first, so that deep ones are seldom tried twice.
    let mut waiting: Vec<_> = body.into_iter().enumerate().map(|(i, s)| (i, s, None)).collect();
    let mut nested = false;
    loop {
        let before = waiting.len();
        waiting.retain_mut(|(_, scoped, tried)| {
            let known = Some(scoped.shared.iter().filter(|&var| bound.contains(var)).count());
            if (!nested && !scoped.branches.is_empty()) || std::mem::replace(tried, known) == known
            {
                return true;
            }
            let runs = scoped.can_run(bound, program);
            if runs {
                bound.extend(scoped.shared.iter());
            }
            !runs
        });
        let stalled = waiting.len() == before;
        if waiting.is_empty() || (stalled && nested) {
            return waiting.into_iter().map(|(position, ..)| position).collect();
        }
        nested = stalled;
    }
}

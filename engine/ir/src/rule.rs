//! Rules and the formulas in their bodies.
//!
//! There is no quantifier. A variable is existentially quantified at the innermost conjunction
//! that holds all its occurrences, so `not (p(x, y))` with `y` nowhere else reads "there is no
//! `y`". To pin a variable further out, mention it there in a [`Builtin::Bound`].

use std::sync::Arc;

use quarry_database::Value;

use crate::{Builtin, RelId, Sort, Span};

/// A variable, as an index into [`Rule::variables`].
pub type Var = u32;

/// What is known of a variable's origin.
#[derive(Clone, Debug)]
pub struct Variable {
    /// The name that the user gave it, if any.
    pub name: Option<Arc<str>>,
    /// Its declaration, or the expression that it stands for.
    pub span: Span,
}

/// An argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// A variable.
    Var(Var),
    /// A constant. The sort serves only to print it.
    Const(Value, Sort),
}

/// Derives `head` for every way of satisfying `body`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The row to derive.
    pub head: Vec<Term>,
    /// A conjunction, in no particular order.
    pub body: Vec<Literal>,
    /// The variables.
    pub variables: Vec<Variable>,
    /// The source.
    pub span: Span,
}

/// A formula and its source.
#[derive(Clone, Debug)]
pub struct Literal {
    /// What must hold.
    pub formula: Formula,
    /// The source.
    pub span: Span,
}

/// One conjunct.
#[derive(Clone, Debug)]
pub enum Formula {
    /// The relation has this row.
    Atom(RelId, Vec<Term>),
    /// The built-in holds.
    Builtin(Builtin, Vec<Term>),
    /// The conjunction does not hold.
    Not(Vec<Literal>),
    /// One of the conjunctions holds.
    Or(Vec<Vec<Literal>>),
    /// The result is the fold of a set of tuples.
    Aggregate(Box<Aggregate>),
}

/// Folds the distinct tuples of `distinct`, `value` and `order` that satisfy `body`, separately
/// for each value of the variables that it shares with the rest of the rule.
#[derive(Clone, Debug)]
pub struct Aggregate {
    /// How to fold.
    pub fold: Fold,
    /// A conjunction.
    pub body: Vec<Literal>,
    /// Terms that make equal values count more than once.
    pub distinct: Vec<Term>,
    /// What is folded.
    pub value: Term,
    /// The sort of `value`.
    pub sort: Sort,
    /// The order for `Min`, `Max`, `Rank` and `Concat`.
    pub order: Vec<OrderKey>,
    /// For `Concat`, what goes between values.
    pub separator: Option<Term>,
    /// For `Rank`, one more than the number of tuples that come strictly before the result.
    pub position: Option<Term>,
    /// The result.
    pub result: Term,
    /// Whether no tuples give no result, rather than 0 or the empty string. A strict aggregate
    /// can bind the variables that it shares. Only `Count`, `Sum` and `Concat` may be otherwise.
    pub strict: bool,
    /// Makes the aggregate monotonic: once `distinct` takes this many values, it folds every way
    /// of choosing one `value` for each. Only then may `body` be recursive.
    pub range_size: Option<Term>,
}

/// What an aggregate computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fold {
    /// The number of tuples.
    Count,
    /// The sum of the values.
    Sum,
    /// The mean of the values: a `Single` for `Single` values and otherwise a `Float`.
    Mean,
    /// The values of the first tuples in the order.
    Min,
    /// The values of the last tuples in the order.
    Max,
    /// Every value, with its position in the order.
    Rank,
    /// The strings joined in order.
    Concat,
    /// The value, if there is only one.
    Unique,
}

/// One step of an aggregate's order.
#[derive(Clone, Copy, Debug)]
pub struct OrderKey {
    /// What to compare.
    pub term: Term,
    /// How to compare it.
    pub sort: Sort,
    /// Whether greater comes first.
    pub descending: bool,
}

impl Term {
    /// Returns an integer constant.
    pub fn int(number: i32) -> Self {
        Term::Const(number as Value, Sort::Int)
    }

    /// Returns the variable, if this is one.
    pub fn var(self) -> Option<Var> {
        match self {
            Term::Var(var) => Some(var),
            Term::Const(..) => None,
        }
    }
}

impl Aggregate {
    /// Makes a strict aggregate that is ordered by its values.
    pub fn new(fold: Fold, body: Vec<Literal>, value: Term, sort: Sort, result: Term) -> Self {
        let ordered = matches!(fold, Fold::Min | Fold::Max | Fold::Rank | Fold::Concat);
        let order =
            Vec::from_iter(ordered.then_some(OrderKey { term: value, sort, descending: false }));
        Self {
            fold,
            body,
            distinct: Vec::new(),
            value,
            sort,
            order,
            separator: None,
            position: None,
            result,
            strict: true,
            range_size: None,
        }
    }

    /// The terms read from each solution of the body: `distinct`, `value`, the order's keys and
    /// the separator, in this order.
    pub fn tuple(&self) -> impl Iterator<Item = Term> {
        let keys = self.order.iter().map(|key| key.term);
        self.distinct.iter().copied().chain([self.value]).chain(keys).chain(self.separator)
    }

    /// The terms that the fold produces: `result`, then `position`.
    pub fn outputs(&self) -> impl Iterator<Item = Term> {
        [self.result].into_iter().chain(self.position)
    }
}

impl Literal {
    /// Makes a call of a relation.
    pub fn atom(relation: RelId, args: Vec<Term>, span: Span) -> Self {
        Self { formula: Formula::Atom(relation, args), span }
    }

    /// Makes a call of a built-in.
    pub fn builtin(builtin: Builtin, args: Vec<Term>, span: Span) -> Self {
        Self { formula: Formula::Builtin(builtin, args), span }
    }

    /// Mentions each variable without constraining it, which keeps it in the enclosing scope.
    pub fn pins(vars: &crate::VarSet, span: Span) -> impl Iterator<Item = Self> {
        vars.iter().map(move |var| Self::builtin(Builtin::Bound, vec![Term::Var(var)], span))
    }

    /// Makes an equation.
    pub fn equal(left: Term, right: Term, span: Span) -> Self {
        Self::builtin(Builtin::Equal, vec![left, right], span)
    }

    /// Makes the negation of a conjunction.
    pub fn not(body: Vec<Literal>, span: Span) -> Self {
        Self { formula: Formula::Not(body), span }
    }

    /// Makes a disjunction of conjunctions. With no branches it is false.
    pub fn or(branches: Vec<Vec<Literal>>, span: Span) -> Self {
        Self { formula: Formula::Or(branches), span }
    }

    /// Makes an aggregate.
    pub fn aggregate(aggregate: Aggregate, span: Span) -> Self {
        Self { formula: Formula::Aggregate(Box::new(aggregate)), span }
    }

    /// The conjunctions directly inside this literal.
    pub fn branches(&self) -> &[Vec<Literal>] {
        match &self.formula {
            Formula::Atom(..) | Formula::Builtin(..) => &[],
            Formula::Not(body) => std::slice::from_ref(body),
            Formula::Or(branches) => branches,
            Formula::Aggregate(aggregate) => std::slice::from_ref(&aggregate.body),
        }
    }

    /// The conjunctions directly inside this literal.
    pub fn branches_mut(&mut self) -> &mut [Vec<Literal>] {
        match &mut self.formula {
            Formula::Atom(..) | Formula::Builtin(..) => &mut [],
            Formula::Not(body) => std::slice::from_mut(body),
            Formula::Or(branches) => branches,
            Formula::Aggregate(aggregate) => std::slice::from_mut(&mut aggregate.body),
        }
    }

    /// Visits this literal and all those inside it, outermost first.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Literal)) {
        visitor(self);
        self.branches().iter().flatten().for_each(|inner| inner.visit(visitor));
    }

    /// Visits the literals inside this one and then itself, so that what the visitor puts in is
    /// not visited.
    pub fn visit_mut(&mut self, visitor: &mut impl FnMut(&mut Literal)) {
        self.branches_mut().iter_mut().flatten().for_each(|inner| inner.visit_mut(visitor));
        visitor(self);
    }

    /// Tells whether `test` holds for this literal or one inside it.
    pub fn any(&self, test: &impl Fn(&Literal) -> bool) -> bool {
        test(self) || self.branches().iter().flatten().any(|inner| inner.any(test))
    }

    /// Tells whether this literal, at any depth, calls a relation for which `test` holds.
    pub fn calls(&self, test: &impl Fn(RelId) -> bool) -> bool {
        self.any(&|literal| matches!(literal.formula, Formula::Atom(id, _) if test(id)))
    }

    /// Visits every term, at any depth.
    pub fn visit_terms(&self, visitor: &mut impl FnMut(Term)) {
        self.visit(&mut |literal| match &literal.formula {
            Formula::Atom(_, args) | Formula::Builtin(_, args) => {
                args.iter().for_each(|&term| visitor(term));
            }
            Formula::Aggregate(aggregate) => {
                let terms = aggregate.tuple().chain(aggregate.outputs());
                terms.chain(aggregate.range_size).for_each(&mut *visitor);
            }
            Formula::Not(_) | Formula::Or(_) => {}
        });
    }

    /// Replaces every variable, at any depth.
    pub fn substitute(&mut self, replacement: &mut impl FnMut(Var) -> Term) {
        let mut replace = |term: &mut Term| *term = term.var().map_or(*term, &mut *replacement);
        self.visit_mut(&mut |literal| match &mut literal.formula {
            Formula::Atom(_, args) | Formula::Builtin(_, args) => {
                args.iter_mut().for_each(&mut replace);
            }
            Formula::Aggregate(aggregate) => {
                let Aggregate {
                    distinct,
                    value,
                    order,
                    separator,
                    position,
                    result,
                    range_size,
                    ..
                } = &mut **aggregate;
                let keys = order.iter_mut().map(|key| &mut key.term);
                let optional = [separator, position, range_size].into_iter().flatten();
                let terms = distinct.iter_mut().chain([value, result]).chain(keys).chain(optional);
                terms.for_each(&mut replace);
            }
            Formula::Not(_) | Formula::Or(_) => {}
        });
    }
}

impl Rule {
    /// Makes a rule with no head, body or variables.
    pub fn new(span: Span) -> Self {
        Self { head: Vec::new(), body: Vec::new(), variables: Vec::new(), span }
    }

    /// Adds a variable that the user named.
    pub fn declare(&mut self, name: &str, span: Span) -> Term {
        self.variables.push(Variable { name: Some(name.into()), span });
        Term::Var(self.variables.len() as Var - 1)
    }

    /// Adds a temporary variable.
    pub fn fresh(&mut self, span: Span) -> Term {
        self.variables.push(Variable { name: None, span });
        Term::Var(self.variables.len() as Var - 1)
    }

    /// Makes another rule over this one's variables, keeping only those that it uses.
    pub fn derive(&self, mut head: Vec<Term>, mut body: Vec<Literal>) -> Rule {
        let mut renamed = rustc_hash::FxHashMap::default();
        let mut variables = Vec::new();
        let mut rename = |var: Var| {
            Term::Var(*renamed.entry(var).or_insert_with(|| {
                variables.push(self.variables[var as usize].clone());
                variables.len() as Var - 1
            }))
        };
        head.iter_mut().for_each(|term| *term = term.var().map_or(*term, &mut rename));
        body.iter_mut().for_each(|literal| literal.substitute(&mut rename));
        Rule { head, body, variables, span: self.span }
    }

    /// Visits every literal of the body, at any depth.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Literal)) {
        self.body.iter().for_each(|literal| literal.visit(visitor));
    }

    /// The number of literals, at any depth.
    pub fn size(&self) -> usize {
        let mut size = 0;
        self.visit(&mut |_| size += 1);
        size
    }
}

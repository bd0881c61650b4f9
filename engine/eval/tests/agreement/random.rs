//! Random programs that are safe, monotonic and finite by construction.

use fastrand::Rng;
use quarry_ir::{
    Aggregate, Builtin, Fold, Inlining, Literal, Merge, Program, RelId, Relation, Rule,
};
use quarry_ir::{Sort, Source, Span, Term};

use crate::naive::Rows;

const INPUTS: u32 = 5;
const LAYERS: usize = 4;

struct Generator {
    rng: Rng,
    program: Program,
    /// Every value is below this, so recursion through arithmetic ends.
    domain: u32,
    /// Relations below this id are finished.
    layer_start: u32,
    rule: Rule,
}

/// Returns a program whose literals can run in the order written, and the rows of its inputs.
pub(crate) fn program(seed: u64) -> (Program, Vec<Rows>) {
    let mut rng = Rng::with_seed(seed);
    let (domain, program) = (*rng.choice(&[3, 5, 40]).unwrap(), Program::new(Default::default()));
    let mut generator =
        Generator { rng, program, domain, layer_start: 0, rule: Rule::new(Span::default()) };
    let mut inputs: Vec<_> = (0..INPUTS).map(|_| generator.input()).collect();
    (0..LAYERS).for_each(|_| generator.layer());
    inputs.resize(generator.program.relations.len(), Rows::new());
    (generator.program, inputs)
}

/// Reorders every conjunction.
pub(crate) fn shuffle(program: &mut Program, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    for rule in program.relations.iter_mut().flat_map(|relation| &mut relation.rules) {
        rng.shuffle(&mut rule.body);
        let mut inside =
            |literal: &mut Literal| literal.branches_mut().iter_mut().for_each(|b| rng.shuffle(b));
        rule.body.iter_mut().for_each(|literal| literal.visit_mut(&mut inside));
    }
}

fn builtin(builtin: Builtin, args: &[Term]) -> Literal {
    Literal::builtin(builtin, args.to_vec(), Span::default())
}

impl Generator {
    fn declare(&mut self, arity: usize) -> RelId {
        let relation =
            Relation::new(format!("r{}", self.program.relations.len()), arity, Span::default());
        self.program.add(relation)
    }

    fn input(&mut self) -> Rows {
        let arity = *self.rng.choice(&[1, 2, 2, 2, 3, 6]).unwrap();
        let id = self.declare(arity);
        self.program[id].source = Source::Input;
        (0..self.rng.usize(0..14))
            .map(|_| (0..arity).map(|_| self.rng.u32(..self.domain)).collect())
            .collect()
    }

    /// Adds relations that may use each other positively, and earlier ones in any way.
    fn layer(&mut self) {
        self.layer_start = self.program.relations.len() as u32;
        let widest = if self.domain == 3 { 5 } else { 2 };
        let arities: Vec<_> =
            (0..self.rng.usize(1..4)).map(|_| self.rng.usize(0..=widest)).collect();
        let members: Vec<_> = arities.into_iter().map(|arity| self.declare(arity)).collect();
        let edges =
            self.program.ids().filter(|&id| self.program[id].arity == 2).collect::<Vec<_>>();
        if let Some(&edges) = self.rng.choice(&edges).filter(|_| self.rng.u8(..3) == 0) {
            let closure = self.declare(2);
            self.program[closure].source = Source::Closure(edges);
        }
        for id in members {
            self.program[id].rules =
                (0..self.rng.usize(1..4)).map(|_| self.rule(self.program[id].arity)).collect();
            self.program[id].output = self.rng.u8(..3) > 0;
            self.program[id].inlining =
                if self.rng.u8(..5) == 0 { Inlining::Always } else { Inlining::Auto };
        }
        if self.rng.u8(..4) == 0 {
            self.shortest_paths();
        }
    }

    /// Adds `distance(node, d)`, kept least, over some finished binary relation.
    fn shortest_paths(&mut self) {
        let binary: Vec<_> = self.program.ids().filter(|&id| self.program[id].arity == 2).collect();
        let Some(&edges) = self.rng.choice(&binary) else { return };
        let (id, span) = (self.declare(2), Span::default());
        let mut rule = Rule::new(span);
        let [a, b, d, next] = [0; 4].map(|_| rule.fresh(span));
        let edge = Literal::atom(edges, vec![a, b], span);
        let step = [
            Literal::atom(id, vec![a, d], span),
            edge.clone(),
            builtin(Builtin::named("int.+"), &[d, Term::int(1), next]),
        ];
        self.program[id].rules =
            vec![rule.derive(vec![a, b], vec![edge]), rule.derive(vec![b, next], step.into())];
        self.program[id].merge = Merge::Min(Sort::Int);
        self.program[id].output = true;
    }

    fn rule(&mut self, arity: usize) -> Rule {
        self.rule = Rule::new(Span::default());
        let mut bound = Vec::new();
        let body = self.conjunction(&mut bound, true, 2);
        let head = (0..arity).map(|_| self.known(&bound)).collect();
        self.rule.derive(head, body)
    }

    fn known(&mut self, bound: &[Term]) -> Term {
        let constant = Term::int(self.rng.i32(0..3));
        self.rng.choice(bound).copied().filter(|_| self.rng.u8(..8) > 0).unwrap_or(constant)
    }

    fn fresh(&mut self, bound: &mut Vec<Term>) -> Term {
        *bound.push_mut(self.rule.fresh(Span::default()))
    }

    /// Returns a known term or binds a new one.
    fn target(&mut self, bound: &mut Vec<Term>) -> Term {
        if bound.len() >= 5 || (!bound.is_empty() && self.rng.u8(..5) < 2) {
            self.known(bound)
        } else {
            self.fresh(bound)
        }
    }

    fn atom(&mut self, bound: &mut Vec<Term>, recursive: bool) -> Literal {
        let all = self.program.relations.len() as u32;
        let id = RelId(if recursive && self.rng.u8(..3) == 0 {
            self.rng.u32(self.layer_start..all)
        } else {
            self.rng.u32(..self.layer_start)
        });
        Literal::atom(
            id,
            (0..self.program[id].arity).map(|_| self.target(bound)).collect(),
            Span::default(),
        )
    }

    fn conjunction(&mut self, bound: &mut Vec<Term>, recursive: bool, depth: u32) -> Vec<Literal> {
        let mut body = vec![self.atom(bound, recursive)];
        for _ in 0..self.rng.usize(0..3) {
            body.extend(self.literals(bound, recursive, depth));
        }
        body
    }

    fn literals(&mut self, bound: &mut Vec<Term>, recursive: bool, depth: u32) -> Vec<Literal> {
        let (span, a, b) = (Span::default(), self.known(bound), self.known(bound));
        let modulus = Term::int(self.domain as i32);
        match self.rng.u8(..if depth == 0 { 7 } else { 13 }) {
            0 => vec![builtin(
                *self
                    .rng
                    .choice(&[
                        Builtin::NotEqual,
                        Builtin::Less(Sort::Int),
                        Builtin::AtMost(Sort::Int),
                    ])
                    .unwrap(),
                &[a, b],
            )],
            1 => vec![Literal::equal(self.target(bound), a, span)],
            2 => {
                let sum = self.rule.fresh(span);
                let reduce = builtin(Builtin::named("int.%"), &[sum, modulus, self.target(bound)]);
                vec![builtin(Builtin::named("int.+"), &[a, b, sum]), reduce]
            }
            3 => {
                let (pair, tag) = (self.rule.fresh(span), self.rng.u32(..2));
                let unpack = builtin(
                    Builtin::Tuple(self.rng.u32(..=tag)),
                    &[self.target(bound), self.target(bound), pair],
                );
                vec![builtin(Builtin::Tuple(tag), &[a, b, pair]), unpack]
            }
            4..7 => vec![self.atom(bound, recursive)],
            7 => vec![Literal::not(self.conjunction(&mut bound.clone(), false, depth - 1), span)],
            8 | 9 => {
                let shared = self.rng.bool().then(|| self.rule.fresh(span));
                let mut branch = |_| {
                    let mut inner = bound.clone();
                    let mut body = self.conjunction(&mut inner, recursive, depth - 1);
                    body.extend(
                        shared.map(|shared| Literal::equal(shared, self.known(&inner), span)),
                    );
                    body
                };
                let branches = (0..2).map(&mut branch).collect();
                bound.extend(shared);
                vec![Literal::or(branches, span)]
            }
            10 | 11 => {
                let mut inner = bound.clone();
                let mut range = self.conjunction(&mut inner, false, 0);
                range.push(Literal::not(self.conjunction(&mut inner, recursive, depth - 1), span));
                vec![Literal::not(range, span)]
            }
            _ => self.aggregate(bound, depth),
        }
    }

    fn aggregate(&mut self, bound: &mut Vec<Term>, depth: u32) -> Vec<Literal> {
        let (span, mut inner) = (Span::default(), bound.clone());
        let body = self.conjunction(&mut inner, false, depth - 1);
        let fold = *self
            .rng
            .choice(&[Fold::Count, Fold::Sum, Fold::Min, Fold::Max, Fold::Rank, Fold::Unique])
            .unwrap();
        let (value, result) = (self.known(&inner), self.rule.fresh(span));
        let mut aggregate = Aggregate::new(fold, body, value, Sort::Int, result);
        aggregate.distinct =
            inner[bound.len()..].iter().copied().filter(|_| self.rng.bool()).collect();
        aggregate.strict = !matches!(fold, Fold::Count | Fold::Sum) || self.rng.bool();
        aggregate.position = (fold == Fold::Rank).then(|| self.target(bound));
        let reduce = builtin(
            Builtin::named("int.%"),
            &[result, Term::int(self.domain as i32), self.target(bound)],
        );
        vec![Literal::aggregate(aggregate, span), reduce]
    }
}

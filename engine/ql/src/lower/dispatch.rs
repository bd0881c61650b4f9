//! Virtual calls. Each becomes a relation with one rule per definition that can answer it:
//! the definition holds, and `this` is in none of the classes that override it.

use quarry_ir::{Formula, Inlining, Literal, RelId, Relation, Rule, Source};
use rustc_hash::FxHashMap;

use crate::compiler::Compiler;
use crate::resolve::{PredId, TypeId};

impl Compiler<'_> {
    /// Returns the relation of a virtual call, whose rules come once all overrides are known.
    pub(super) fn dispatch(&mut self, member: PredId, receiver: Option<TypeId>) -> RelId {
        let key = (member, receiver.map(|ty| self.unaliased(ty)));
        *self.generated.dispatches.entry(key).or_insert_with(|| {
            let own = &self.program[self.predicates[member.0].relation];
            let relation = Relation::new(format!("{}#dispatch", own.name), own.arity, own.span);
            self.program.add(Relation { binding_sets: own.binding_sets.clone(), ..relation })
        })
    }

    /// Returns the definitions that a member overrides and that override nothing themselves.
    pub(super) fn roots(&mut self, member: PredId) -> Vec<PredId> {
        let overridden = self.overridden(member);
        let mut roots: Vec<_> = overridden.iter().flat_map(|&base| self.roots(base)).collect();
        roots.sort_unstable();
        roots.dedup();
        if roots.is_empty() { vec![member] } else { roots }
    }

    fn owner(&self, member: PredId) -> TypeId {
        self.predicates[member.0].owner.unwrap_or(TypeId::ERROR)
    }

    /// Returns each definition that can answer, with the classes that take precedence over it.
    fn candidates(
        &mut self,
        member: PredId,
        receiver: Option<TypeId>,
    ) -> Vec<(PredId, Vec<TypeId>)> {
        let mut definitions = self.roots(member);
        if !definitions.contains(&member) {
            definitions.push(member);
        }
        let (mut candidates, mut next) = (Vec::new(), 0);
        while let Some(&definition) = definitions.get(next) {
            next += 1;
            let mut overriders = self.predicates[definition.0].overriders.clone();
            overriders.retain(|&other| {
                receiver.is_none_or(|receiver| !self.are_disjoint(self.owner(other), receiver))
            });
            let classes: Vec<_> = overriders.iter().map(|&other| self.owner(other)).collect();
            let is_always_overridden = receiver.is_some_and(|receiver| {
                self.ancestors(receiver).iter().any(|ty| classes.contains(ty))
            });
            if !is_always_overridden && !self.predicates[definition.0].is("abstract") {
                candidates.push((definition, classes));
            }
            overriders.retain(|other| !definitions.contains(other));
            definitions.extend(overriders);
        }
        candidates
    }

    pub(super) fn complete_dispatches(&mut self) {
        let mut calls: Vec<_> = self.generated.dispatches.drain().collect();
        calls.sort_unstable_by_key(|&(_, relation)| relation);
        // A call that only one definition can answer goes straight to it.
        let mut shortcuts = FxHashMap::default();
        let mut defined = FxHashMap::default();
        for ((member, receiver), id) in calls {
            let candidates = self.candidates(member, receiver);
            match &candidates[..] {
                [(only, classes)] if classes.is_empty() => {
                    shortcuts.extend([(id, self.predicates[only.0].relation)])
                }
                _ => match *defined
                    .entry((
                        candidates.clone(),
                        self.program[id].binding_sets.clone(),
                        self.program[id].arity,
                    ))
                    .or_insert(id)
                {
                    same if same != id => shortcuts.extend([(id, same)]),
                    _ => candidates.into_iter().for_each(|(definition, classes)| {
                        self.add_candidate(id, definition, &classes)
                    }),
                },
            }
        }
        let redirect = |id: &mut RelId| *id = shortcuts.get(id).copied().unwrap_or(*id);
        for relation in &mut self.program.relations {
            if let Source::Closure(edges) = &mut relation.source {
                redirect(edges);
            }
            for literal in relation.rules.iter_mut().flat_map(|rule| &mut rule.body) {
                literal.visit_mut(&mut |inner| {
                    if let Formula::Atom(id, _) = &mut inner.formula {
                        redirect(id);
                    }
                });
            }
        }
    }

    fn add_candidate(&mut self, call: RelId, definition: PredId, overriding: &[TypeId]) {
        let (relation, span) =
            (self.predicates[definition.0].relation, self.predicates[definition.0].span());
        let mut rule = Rule::new(span);
        rule.head = (0..self.program[call].arity).map(|_| rule.fresh(span)).collect();
        rule.body.push(Literal::atom(relation, rule.head.clone(), span));
        for &class in overriding {
            let span = self.types[class].span;
            rule.body.push(Literal::not(vec![self.type_test(rule.head[0], class, span)], span));
        }
        self.program[call].rules.push(rule);
        if self.program[relation].inlining == Inlining::Always {
            self.program[call].inlining = Inlining::Always;
        }
    }
}

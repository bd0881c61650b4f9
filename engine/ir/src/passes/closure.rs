//! Turns closures into rules where an evaluator cannot simply walk their edges.

use super::Optimise;
use crate::{Literal, Program, Rule, Source, Stratum};

/// Expands the closures whose edges depend on them or that are outputs, or else all of them.
pub(super) fn expand(program: &mut Program, strata: &[Stratum], optimise: Optimise) {
    for stratum in strata {
        for &id in &stratum.members {
            let relation = &mut program[id];
            let Source::Closure(edges) = relation.source else { continue };
            if optimise == Optimise::Yes && !stratum.recursive && !relation.output {
                continue;
            }
            let span = relation.span;
            let mut rule = Rule::new(span);
            let [from, via, to] = ["from", "via", "to"].map(|name| rule.declare(name, span));
            let edge = |from| Literal::atom(edges, vec![from, to], span);
            let path = Literal::atom(id, vec![from, via], span);
            let bodies = [vec![edge(from)], vec![path, edge(via)]];
            relation.rules = bodies.map(|body| rule.derive(vec![from, to], body)).into();
            relation.source = Source::Rules;
        }
    }
}

//! The context of a literal: the other literals that hold wherever it matters.

use crate::scope::saturate;
use crate::{Literal, Program, Scoped, VarSet};

/// Where a literal is in a rule: its position in each enclosing conjunction, and the branch taken.
pub(super) type Path = Vec<(usize, usize)>;

/// Visits every literal with its path and its siblings at all levels, outermost first. The
/// visitor answers whether to look inside the literal.
pub(super) fn visit_in_context<'s, 'a>(
    body: &'s [Scoped<'a>],
    visitor: &mut impl FnMut(&'s Scoped<'a>, &Site<'s, 'a>) -> bool,
) {
    fn walk<'s, 'a>(
        body: &'s [Scoped<'a>],
        site: &mut Site<'s, 'a>,
        visitor: &mut impl FnMut(&'s Scoped<'a>, &Site<'s, 'a>) -> bool,
    ) {
        let level = site.path.len();
        site.bodies.push(body);
        site.path.push((0, 0));
        for (position, scoped) in body.iter().enumerate() {
            site.path[level] = (position, 0);
            if visitor(scoped, site) {
                for (taken, branch) in scoped.branches.iter().enumerate() {
                    site.path[level].1 = taken;
                    walk(branch, site, visitor);
                }
            }
        }
        site.bodies.pop();
        site.path.pop();
    }
    walk(body, &mut Site { path: Vec::new(), bodies: Vec::new() }, visitor);
}

/// Returns the conjunction that holds the literal at `path`, and its position there.
pub(super) fn follow<'b>(
    body: &'b mut Vec<Literal>,
    path: &[(usize, usize)],
) -> (&'b mut Vec<Literal>, usize) {
    match *path {
        [(position, _)] => (body, position),
        _ => follow(&mut body[path[0].0].branches_mut()[path[0].1], &path[1..]),
    }
}

pub(super) struct Site<'s, 'a> {
    pub(super) path: Path,
    bodies: Vec<&'s [Scoped<'a>]>,
}

impl<'s, 'a> Site<'s, 'a> {
    pub(super) fn siblings(&self) -> impl Iterator<Item = &'s Scoped<'a>> {
        self.bodies
            .iter()
            .zip(&self.path)
            .flat_map(|(body, &(position, _))| body[..position].iter().chain(&body[position + 1..]))
    }
}

/// Returns a conjunction of some of the candidates that can run alone and binds `wanted`.
pub(super) fn binders(
    candidates: &[&Scoped],
    wanted: &VarSet,
    program: &Program,
) -> Option<Vec<Literal>> {
    let mut bound = VarSet::default();
    let stuck = saturate(candidates.iter().copied(), &mut bound, program);
    if !wanted.is_subset(&bound) {
        return None;
    }
    // What shares no variable with the wanted ones, even indirectly, would only multiply the work.
    let mut unused: Vec<_> = (0..candidates.len()).filter(|i| !stuck.contains(i)).collect();
    let (mut connected, mut used) = (wanted.clone(), Vec::new());
    while let Some(next) =
        unused.iter().position(|&i| candidates[i].shared.iter().any(|v| connected.contains(v)))
    {
        let scoped = candidates[unused.remove(next)];
        connected.extend(scoped.shared.iter());
        used.push(scoped);
    }
    let mut body: Vec<_> = used.iter().map(|scoped| scoped.literal.clone()).collect();
    // A variable that only a nested literal still mentions must not become local to it.
    for scoped in used.iter().filter(|scoped| !scoped.branches.is_empty()) {
        body.extend(Literal::pins(&scoped.shared, scoped.literal.span));
    }
    Some(body)
}

//! Figures that tell users how much of their code was understood.

use crate::input::{Source, Sources};
use crate::program::Program;
use crate::tree::{Kind, Node};

pub(crate) fn collect(program: &Program, sources: &Sources) -> Vec<(&'static str, String)> {
    let files = sources.opened().into_iter().filter(|source| !source.is_system);
    let (used, unused): (Vec<&Source>, Vec<_>) = files.partition(|source| source.reached.get());
    let trees = || program.items.iter().filter_map(|item| item.tree.as_ref());
    let is_body = |root: &Node| root.kind == Kind::Block;
    let bodies = || trees().filter(|tree| tree.nodes.last().is_some_and(is_body));
    let expressions =
        || trees().flat_map(|tree| &tree.nodes).filter(|node| node.kind.is_expression());
    let figures = [
        ("files", used.len()),
        ("translation units", program.units.len()),
        ("lines", used.iter().map(|source| source.text.lines().count()).sum()),
        ("lines left out by #if", used.iter().map(|source| source.inactive_lines()).sum()),
        ("headers left out as inactive or C++", unused.len()),
        (
            "includes not found",
            program.includes.iter().filter(|include| include.1.is_none()).count(),
        ),
        ("function bodies", bodies().count()),
        (
            "function bodies with errors",
            bodies().filter(|tree| !tree.diagnostics.is_empty()).count(),
        ),
        ("declarations with errors", program.faulty_declarations.len()),
        ("expressions", expressions().count()),
        (
            "expressions of unknown type",
            expressions().filter(|node| program.types.is_unknown(node.ty)).count(),
        ),
    ];
    figures.map(|(name, count)| (name, count.to_string())).into()
}

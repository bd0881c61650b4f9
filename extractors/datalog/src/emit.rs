//! Writes the facts of one program.

use quarry_database::{Pool, Schema, Value};
use quarry_datalog::tree::{Alternative, Kind, Node, Tree};
use quarry_extract::Facts;

use crate::comments;
use crate::program::Program;

pub(crate) fn facts<'a>(program: &Program, schema: &'a Schema, pool: &'a Pool) -> Facts<'a> {
    let (tree, mut facts) = (&program.tree, Facts::new(schema, pool));
    let row = [facts.entity("@program"), facts.file(&program.path)];
    facts.row("programs", &row);
    if !tree.errors.is_empty() {
        facts.row("incomplete_programs", &row[..1]);
    }
    let entity = |node: &Node| facts.entity(&format!("@{}", node.kind.name()));
    let ids: Vec<_> = tree.nodes.iter().map(entity).collect();
    for ((order, node), &id) in (0..).zip(&tree.nodes).zip(&ids) {
        let text = facts.string(&node.text);
        facts.row("nodes", &[id, row[0], order, text]);
        for (index, &child) in (0..).zip(&node.children) {
            facts.row("parents", &[ids[child], id, index]);
        }
        if let Some(target) = node.target {
            facts.row("targets", &[id, ids[target]]);
        }
        for (primitive, bits) in node.values() {
            let primitive = facts.string(primitive);
            facts.row("number_values", &[id, primitive, bits]);
        }
        place(node, id, program, &mut facts);
    }
    tree.alternatives.iter().for_each(|one| alternative(one, tree, &ids, &mut facts));
    facts
}

fn place(node: &Node, id: Value, program: &Program, facts: &mut Facts) {
    let Some(file) = program.file_of(node.span) else { return };
    let bytes = node.span.start as usize..node.span.end as usize;
    if node.kind == Kind::Relation
        && let Some(text) = comments::above(program.sources.contents(node.span.file), bytes.start)
    {
        let text = facts.string(text);
        facts.row("documentation", &[id, text]);
    }
    let file_id = facts.file(&file.path);
    facts.locate(id, file_id, file.lines.span(bytes));
}

/// The engine checks an alternative once for each head.
fn alternative(alternative: &Alternative, tree: &Tree, ids: &[Value], facts: &mut Facts) {
    let clause = &tree.nodes[alternative.clause];
    let heads = if clause.text == "subsumption" { 1 } else { clause.children.len() - 1 };
    for &head in &clause.children[..heads] {
        let id = facts.entity("@alternative");
        facts.row("alternatives", &[id, ids[head]]);
        for &(literal, _) in &alternative.literals {
            facts.row("alternative_literals", &[id, ids[literal]]);
        }
        if alternative.is_false {
            facts.row("false_alternatives", &[id]);
        }
    }
}

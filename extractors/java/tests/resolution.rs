//! Checks the sources under `resolution/`, which say what each expression should resolve to.
//!
//! `/*:Type*/` gives the type of the innermost expression that ends just before it. `/*=Name*/` gives
//! what that expression is bound to: `Class.method(Types)`, `Class.field` or `local`. A missing
//! member ends in `?`, and its class is spelt with each package that it may be in.

use quarry_database::{ColumnType, Value};
use quarry_extract::Options;

use crate::{Extracted, fixture};

fn describe(facts: &Extracted, target: Value) -> String {
    let name = |entity| facts.text(facts.map("names")[&entity][0]);
    let Some(owner) = facts.map("declaring_types").get(&target).map(|row| row[0]) else {
        return "local".to_owned();
    };
    if !facts.map("missing_members").contains_key(&target) {
        let signature = facts.map("signatures").get(&target).map_or("", |row| facts.text(row[1]));
        return format!("{}.{}{signature}", name(owner), name(target));
    }
    let names = facts.rows("qualified_names").filter(|row| row[0] == owner);
    let mut owners: Vec<_> =
        names.map(|row| format!("{}.{}", facts.text(row[1]), facts.text(row[2]))).collect();
    owners.extend(facts.map("missing_results").get(&owner).map(|row| describe(facts, row[0])));
    format!("{}.{}?", owners.join("|"), name(target))
}

fn check(folder: &str, options: &Options) {
    let facts = Extracted::folder(&fixture(folder), options, 2);
    assert_eq!(facts.warnings(), [""; 0]);
    assert_eq!(facts.entities("@error_expr"), []);
    let [locations, generated, types, names] =
        ["locations", "generated", "expr_types", "names"].map(|t| facts.map(t));
    let bindings =
        ["referenced_callables", "callable_bindings", "variable_bindings"].map(|t| facts.map(t));
    let expressions = facts.entities("@expr");
    let (mut checked, mut wrong) = (0, Vec::new());
    for comment in facts.rows("comments") {
        let (at, text) = (locations[&comment[0]], facts.text(comment[1]));
        let Some(expected) = text.strip_prefix([':', '=']) else { continue };
        let ends_here = |e: &&Value| {
            let own = locations[e];
            !generated.contains_key(e) && [own[0], own[3], own[4] + 1] == at[..3]
        };
        let found = expressions.iter().filter(ends_here).max_by_key(|e| &locations[e][1..3]);
        let found = found.and_then(|e| match text.starts_with(':') {
            true => Some(facts.text(names[&types[e][0]][0]).to_owned()),
            false => Some(describe(&facts, bindings.iter().find_map(|table| table.get(e))?[0])),
        });
        checked += 1;
        if found.as_deref() != Some(expected) {
            let file = facts.text(facts.map("files")[&at[0]][0]);
            wrong.push(format!("{file}:{}: expected {expected}, found {found:?}", at[1]));
        }
    }
    assert!(checked > 0 && wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn language() {
    check("resolution/language", &Options::default());
}

#[test]
fn missing_dependencies() {
    check("resolution/missing", &Options::default());
}

#[test]
fn lombok() {
    check("resolution/lombok", &Options::default());
}

#[test]
fn modules_keep_their_own_classes() {
    check("resolution/modules", &Options::default());
}

#[test]
fn class_path() {
    let options = Options { classpath: vec![fixture("data/sample.jar")], ..Options::default() };
    check("data/UsesSample.java", &options);
    let facts = Extracted::folder(&fixture("data/UsesSample.java"), &options, 1);
    let mut constants = facts.texts("field_constants", 1);
    constants.sort_unstable();
    assert_eq!(constants, ["2147483647", "5000000000", "café", "true", "x"]);
}

#[test]
fn the_database_does_not_depend_on_the_thread_count() {
    let [one, four] = [1, 4].map(|threads| {
        let facts = Extracted::folder(&fixture("resolution"), &Options::default(), threads);
        let mut cells = Vec::new();
        for table in facts.0.database.schema.tables() {
            for (&cell, column) in
                facts.rows(&table.name).flat_map(|row| row.iter().zip(&table.columns))
            {
                let is_text = column.ty == ColumnType::String;
                cells.push(if is_text { facts.text(cell).to_owned() } else { cell.to_string() });
            }
        }
        (facts.0.database.kinds, cells)
    });
    assert!(one == four);
}

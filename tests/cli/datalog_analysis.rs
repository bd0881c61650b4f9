//! Datalog programs as the subject of a scan, and of MetaDL.

use std::collections::BTreeSet;
use std::path::Path;

use crate::sandbox::{ROOT, Sandbox};

/// Returns `line:column` for each finding of a rule in `program.dl`.
fn found_by_rule(sandbox: &Sandbox, rule: &str) -> BTreeSet<String> {
    let out = sandbox.quarry(&format!("scan program.dl --rule datalog/{rule}")).succeeded().out;
    let places = out.lines().filter_map(|line| line.strip_prefix("program.dl:")?.split_once(": "));
    let findings = places.filter(|(_, rest)| rest.starts_with("error"));
    findings.map(|(place, _)| place.to_owned()).collect()
}

fn found_by_example(sandbox: &Sandbox, example: &str) -> BTreeSet<String> {
    let text = std::fs::read(Path::new(ROOT).join("examples/metadl").join(example)).unwrap();
    let out =
        sandbox.write(example, text).quarry(&format!("datalog {example} -D -")).succeeded().out;
    let places = out.lines().filter_map(|line| line.split_once("program.dl:")?.1.split_once('\t'));
    places.map(|(place, _)| place.to_owned()).collect()
}

#[test]
fn the_pattern_programs_agree_with_the_rules() {
    for (rule, example) in
        [("inconsistent-arity", "arity.dl"), ("unstratified-negation", "stratification.dl")]
    {
        for file in ["flawed.dl", "safe.dl"] {
            let path = Path::new(ROOT).join("testsuites/datalog/rules").join(rule).join(file);
            let sandbox = Sandbox::empty();
            sandbox.write("program.dl", std::fs::read(path).unwrap());
            let found = found_by_rule(&sandbox, rule);
            assert_eq!(found.is_empty(), file == "safe.dl");
            assert_eq!(found, found_by_example(&sandbox, example), "{rule}/{file}");
        }
    }
}

#[test]
fn the_pattern_programs_get_no_findings() {
    let sandbox = Sandbox::empty();
    let mut command = sandbox.command();
    command.current_dir(ROOT).args(["scan", "examples/metadl", "--fail-on", "note"]);
    crate::sandbox::Run::of(&mut command).succeeded().says("2 files");
}

#[test]
fn an_import_that_does_not_parse_is_an_error() {
    let sandbox = Sandbox::empty();
    sandbox.write("main.dl", ".import p .decl r() .output r .analyze p { r() :- [ a(). ]. }");
    sandbox.quarry("datalog main.dl -D -").fails_with("p.dl");
    sandbox
        .write("p.dl", "a().\nb(.")
        .quarry("datalog main.dl -D -")
        .fails_with("p.dl:2:3: expected");
}

#[test]
fn a_gap_comes_with_the_types_that_its_uses_imply() {
    let sandbox = Sandbox::empty();
    sandbox
        .write("a.dl", ".decl f(x: float) a(x, y, \"s\") :- b(x, y). b(x, y) :- f(x), a(_, y, _).");
    let out = sandbox.quarry("scan --rule datalog/type-gap").succeeded().out;
    assert!(out.contains("the types (float, ?, symbol), and leave column 2 open"), "{out}");
}

#[test]
fn what_a_syntax_error_hid_is_not_reported_as_missing() {
    let sandbox = Sandbox::empty();
    sandbox.write("a.dl", ".decl a(x number)\n.decl b(x: number)\n.output b\nb(\"s\") :- a(_).");
    sandbox.write("b.dl", "#include \"absent.dl\"").write("c.dl", [0; 8]);
    let run = sandbox.quarry("scan --format json").succeeded().says("a.dl:1: expected `:`");
    let run = run.says("b.dl:1: cannot find absent.dl").says("c.dl: skipped");
    assert_eq!(run.places(), ["a.dl:4"]);
}

#[test]
fn a_shared_file_is_checked_within_each_program_and_reported_once() {
    let sandbox = Sandbox::empty();
    sandbox
        .write("lib/shared.dl", ".once\n#include \"../one.dl\"\n.decl a, b(x: T)\na(x) :- b(y).");
    for (name, output) in [("one.dl", "a"), ("two.dl", "b")] {
        let text = format!(".once\n#include \"lib/shared.dl\"\n.output {output}");
        sandbox.write(name, text + if name == "one.dl" { "\n.type T <: number" } else { "" });
    }
    sandbox.write("three.dl", "#include \"one.dl\"");
    sandbox.quarry("extract . -o facts.quarrydb").succeeded();
    for path in [".", "facts.quarrydb"] {
        let places = sandbox.quarry(&format!("scan {path} --format json")).places();
        assert_eq!(places, ["lib/shared.dl:4", "lib/shared.dl:4"]);
    }
}

#[test]
fn a_comment_suppresses_the_findings_of_the_next_clause() {
    let sandbox = Sandbox::empty();
    sandbox.write(
        "a.dl",
        ".decl a(x: float, y: symbol)
// quarry: ignore singleton-variable
a(1.5, \". \") :-
  a(x, _).
a(1, \"\") :- a(x, _).
a(1, 'a) :- a(x, _). // quarry: ignore singleton-variable
",
    );
    assert_eq!(sandbox.quarry("scan --format json").places(), ["a.dl:5"]);
}

#[test]
fn datalog_has_no_part_in_points_to() {
    let sandbox = Sandbox::empty();
    sandbox
        .write("a.dl", "a().")
        .quarry("points-to .")
        .fails_with("no source files (.java, .c, .h)");
}

//! `quarry test` itself, which must fail when it should.

use crate::sandbox::{ROOT, Sandbox};

fn failures(sandbox: &Sandbox) -> String {
    let run = sandbox.quarry("test .");
    assert_eq!(run.status, 1, "{run:?}");
    run.out
}

#[test]
fn a_snapshot_is_learnt_and_then_compared() {
    let sandbox = Sandbox::empty();
    sandbox.quarry("test .").fails_with("no tests in .");
    sandbox.write("t/q.ql", "query predicate p(int n) { n = 1 }\nselect 2 as m");
    assert!(failures(&sandbox).contains("there is no .expected file"));
    sandbox.quarry("test . --learn").succeeded();
    assert_eq!(sandbox.read("t/q.expected"), sandbox.quarry("query t/q.ql --format csv").out);
    sandbox.quarry("test t/q.ql").succeeded().says("1 passed");
    sandbox.write("t/q.ql", "query predicate p(int n) { n = 1 }\nselect 3 as m");
    assert!(failures(&sandbox).contains("    -2\n    +3\n"));
}

#[test]
fn a_snapshot_holds_diagnostics_with_names_from_its_folder() {
    let sandbox = Sandbox::empty();
    sandbox.write("t/q.ql", "select nothing()").quarry("test . --learn").succeeded();
    assert!(sandbox.read("t/q.expected").starts_with("q.ql:1:8: error: "));
}

#[test]
fn comments_say_which_findings_are_due() {
    let with = |statements| {
        let sandbox = Sandbox::with(statements);
        sandbox.write(
            "Danger.ql",
            std::fs::read(format!("{ROOT}/tests/data/checks/Danger.ql")).unwrap(),
        );
        sandbox
    };
    let right = "danger(); // $ test/danger\nrun(); // $ MISSING: test/danger\ndanger(); // $ SPURIOUS: test/danger";
    with(right).quarry("test .").succeeded().says("1 test: 1 passed");
    let wrong = "run(); // $ test/danger\ndanger(); // $ MISSING: test/danger\nrun(); // $ SPURIOUS: test/danger\ndanger();";
    let expected = "\
FAILED .
    A.java:3: test/danger is not found
    A.java:4: test/danger is now found; remove MISSING:
    A.java:5: test/danger is no longer found; remove the SPURIOUS: mark
    A.java:6: unexpected test/danger: Calls danger.
";
    assert_eq!(failures(&with(wrong)), expected);
    assert!(failures(&with("run(); // $ test/none")).contains("there is no rule `test/none`"));
}

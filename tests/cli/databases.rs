//! `quarry extract`, and databases as PATH.

use std::fs;

use crate::sandbox::{ROOT, Sandbox};

#[test]
fn a_database_gives_the_report_of_its_tree_even_once_the_tree_is_gone() {
    let sandbox = Sandbox::with("danger();\ndanger(); // quarry: ignore danger");
    sandbox.write("Binary.java", [0; 64]);
    let expected = sandbox.scan("--format sarif").succeeded();
    sandbox.quarry("extract . -o one.db -j 1").succeeded();
    sandbox.quarry("extract . -o two.db -j 2").succeeded();
    assert!(fs::read(sandbox.path("one.db")).unwrap() == fs::read(sandbox.path("two.db")).unwrap());
    fs::remove_file(sandbox.path("A.java")).unwrap();
    let actual = sandbox.scan("one.db --format sarif").succeeded();
    assert_eq!((actual.out, actual.err), (expected.out, expected.err));
}

#[test]
fn relations_are_dumped_as_csv() {
    let sandbox = Sandbox::with("");
    sandbox.quarry("extract . --csv facts").succeeded();
    let files = sandbox.read("facts/java.files.csv");
    assert!(files.starts_with("id,path\n") && files.contains(",A.java\n"), "{files}");
}

#[test]
fn a_damaged_or_newer_database_is_refused() {
    let sandbox = Sandbox::with("");
    sandbox.quarry("extract . -o db").succeeded();
    let mut bytes = fs::read(sandbox.path("db")).unwrap();
    sandbox
        .write("cut", &bytes[..bytes.len() / 2])
        .scan("cut")
        .fails_with("cannot read cut: the database is damaged");
    bytes[8] += 1;
    sandbox.write("newer", bytes).scan("newer").fails_with("upgrade Quarry");
}

/// The file is never to be written again: it stands for the databases that users keep.
#[test]
fn a_database_of_format_1_still_opens() {
    let sandbox = Sandbox::empty();
    sandbox.write("db", fs::read(format!("{ROOT}/tests/data/format-1.quarrydb")).unwrap());
    sandbox.write("q.ql", "import java\nfrom File file select file.getRelativePath() as path");
    assert_eq!(sandbox.quarry("query q.ql db --format csv").succeeded().out, "path\nKept.java\n");
}

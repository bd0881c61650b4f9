//! `quarry datalog`, and the programs in `tests/data/datalog`.
//!
//! A comment `// $ A $ B` in such a program lists expectations. `error: TEXT` and `warning: TEXT`
//! are diagnostics on that line. The others are the results, in order: `name: row; row` for an
//! `.output`, with spaces between columns, and `name size` for a `.printsize`.

use std::fs;
use std::path::Path;
use std::process::Command;

const MODES: [&[&str]; 4] =
    [&["-j1"], &["-j2"], &["-j1", "--no-optimise"], &["-j2", "--no-optimise"]];

struct Run {
    status: Option<i32>,
    out: String,
    err: String,
}

fn datalog(directory: &Path, arguments: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_quarry"));
    let run = command.current_dir(directory).arg("datalog").args(arguments).output().unwrap();
    let [out, err] = [run.stdout, run.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: run.status.code(), out, err }
}

/// Rewrites what `-D -` prints in the form of expectations.
fn results(printed: &str) -> Vec<String> {
    let (mut results, mut lines) = (Vec::new(), printed.lines());
    while let Some(line) = lines.next() {
        if !line.starts_with("-----") {
            results.push(line.replace('\t', " "));
            continue;
        }
        let mut section = || Vec::from_iter(lines.by_ref().take_while(|l| !l.starts_with("=====")));
        let (name, rows) = (section()[0], section().join("; ").replace('\t', " "));
        results.push(format!("{name}: {rows}").trim_end().to_owned());
    }
    results
}

fn check_program(suite: &Path, name: &str) {
    let text = fs::read_to_string(suite.join(name)).unwrap();
    let comments =
        (1..).zip(text.lines()).filter_map(|(n, line)| Some((n, line.split_once("// $ ")?.1)));
    let expectations = comments.flat_map(|(n, comment)| comment.split(" $ ").map(move |e| (n, e)));
    let (diagnostics, wanted): (Vec<_>, Vec<_>) =
        expectations.partition(|(_, e)| e.starts_with("error: ") || e.starts_with("warning: "));
    let wanted: Vec<_> = wanted.into_iter().map(|(_, result)| result).collect();
    assert!(!wanted.is_empty() || !diagnostics.is_empty(), "{name} expects nothing");
    for mode in MODES {
        let run = datalog(suite, &[&[name, "-Ffacts", "-D-", "--max-memory=500M"], mode].concat());
        let context = format!("{name} with {mode:?}\n{}", run.err);
        assert_eq!(results(&run.out), wanted, "{context}");
        assert_eq!(run.status, Some(if wanted.is_empty() { 2 } else { 0 }), "{context}");
        let is_heading = |line: &&str| line.starts_with(name) && !line.contains(": note: ");
        let found: Vec<_> = run.err.lines().filter(is_heading).collect();
        assert_eq!(found.len(), diagnostics.len(), "{context}");
        for (heading, (line, expectation)) in found.into_iter().zip(&diagnostics) {
            let (severity, message) = expectation.split_once(' ').unwrap();
            let is_there = heading.starts_with(&format!("{name}:{line}:"));
            assert!(
                is_there && heading.contains(severity) && heading.contains(message),
                "{expectation}: {context}"
            );
        }
    }
}

#[test]
fn programs_meet_their_expectations() {
    let suite = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/datalog");
    let names =
        suite.read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let programs: Vec<_> = names.filter(|name| name.ends_with(".dl")).collect();
    assert!(!programs.is_empty());
    programs.iter().for_each(|name| check_program(&suite, name));
}

fn project(files: &[(&str, &str)]) -> tempfile::TempDir {
    let directory = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(directory.path().join(name), text).unwrap());
    directory
}

#[test]
fn a_malformed_fact_is_located_and_nothing_is_written() {
    let program = ".type P = [x: number] .decl r(s: symbol, n: number, p: P) .input r .output r";
    for (facts, expected) in [
        (
            "a\t1\tnil\né\tone\tnil\n",
            "r.facts:2:3: expected a number from -2147483648 to 2147483647 in `n`, found `one`",
        ),
        ("a\t2147483648\tnil", "r.facts:1:3: expected a number"),
        ("a,1,nil\n", "r.facts:1:8: expected 3 fields separated by \"\\t\", found 1"),
        ("a\t1\tnil\tmore\n", "r.facts:1:9: expected 3 fields separated by \"\\t\", found 4"),
        ("a\t1\t[1, 2]\n", "r.facts:1:7: expected `]` in `p`, found `, 2]`"),
    ] {
        let directory = project(&[("main.dl", program), ("r.facts", facts)]);
        let run = datalog(directory.path(), &["main.dl"]);
        assert!(run.status == Some(2) && run.err.contains(expected), "{}", run.err);
        assert!(!directory.path().join("r.csv").exists());
    }
    let run = datalog(project(&[("main.dl", program)]).path(), &["main.dl"]);
    assert!(run.status == Some(2) && run.err.contains("cannot read ./r.facts"), "{}", run.err);
}

#[test]
fn quoted_results_read_back_as_they_were() {
    let declarations = ".type P = [s: symbol, f: float] .decl r(s: symbol, p: P)";
    let options = "filename=\"r.txt\", rfc4180=true, headers=true";
    let writer = format!(r#"{declarations} r("a,\"b\"\nc", ["]\\\"", 0.1]). .output r({options})"#);
    let copier = format!("{declarations} .input r({options}) .output r({options})");
    let directory = project(&[("writer.dl", &writer), ("copier.dl", &copier)]);
    assert_eq!(datalog(directory.path(), &["writer.dl", "-D", "first"]).err, "");
    assert_eq!(datalog(directory.path(), &["copier.dl", "-F", "first", "-D", "second"]).err, "");
    for file in ["first/r.txt", "second/r.txt"] {
        let expected = "s,p\n\"a,\"\"b\"\"\nc\",\"[\"\"]\\\\\\\"\"\"\", 0.100000001]\"\n";
        assert_eq!(fs::read_to_string(directory.path().join(file)).unwrap(), expected);
    }
}

#[test]
fn large_results_are_the_same_on_any_number_of_threads() {
    let plain = r#"
        .type P = [n: number, s: symbol]
        .decl r(s: symbol, p: P, a: number, b: number, c: float)
        r(to_string(a * b), [b, to_string(a)], a, b, to_float(a) / 3) :- n(a), n(b).
        .decl n(n: number) n(range(-100, 100)).
        .output r"#;
    let sensitive = r#"
        .decl pick(a: number, id: number, ordinal: number) choice-domain a
        pick(a, autoinc(), ord(s)) :- r(s, _, a, _, _).
        .output pick"#;
    for program in [plain, &[plain, sensitive].concat()] {
        let directory = project(&[("main.dl", program)]);
        let [one, two] =
            ["-j1", "-j2"].map(|jobs| datalog(directory.path(), &["main.dl", "-D-", jobs]));
        assert!(one.out.lines().count() > 40_000, "{}", one.err);
        assert!(one.out == two.out);
    }
}

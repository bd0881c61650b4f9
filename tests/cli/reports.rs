//! The formats of a scan's report, and its exit status.

use std::process::Stdio;

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, class};

const FLOW: &str =
    "String a = source();\nString b = a;\nString c = b;\nc = a;\nc = source();\nsink(c);";

fn run_of(sandbox: &Sandbox, arguments: &str) -> Value {
    sandbox.scan(&format!("--format sarif {arguments}")).json()["runs"][0].take()
}

#[test]
fn text_reads_like_a_compilers_diagnostic() {
    let run = Sandbox::with("\tdanger();").scan("").succeeded();
    let expected = "\
A.java:3:2: error: Calls danger. [test/danger]
    3 |     danger();
      |     ^^^^^^^^
      = danger: Api.java:2:15
      = callee: danger
      = fix: Call `safe` instead.

";
    assert_eq!(run.out, expected);
    assert_eq!(run.err, "1 finding (1 error) from 3 rules in 2 files.\n");
}

#[test]
fn sarif_describes_rules_and_results() {
    let sandbox = Sandbox::with("");
    sandbox.write("my src/Größe#.java", class("B", "/* 😀 */ danger();"));
    let run = run_of(&sandbox, "");
    let rule = &run["tool"]["driver"]["rules"][0];
    assert_eq!(rule["shortDescription"]["text"], "Call to danger");
    assert_eq!(rule["properties"]["security-severity"], "8.1");
    assert_eq!(rule["properties"]["tags"], json!(["security", "external/cwe/cwe-078"]));
    assert!(rule["help"]["markdown"].as_str().unwrap().contains("*dangerous*"));
    assert!(rule["help"]["text"].as_str().unwrap().contains("It is dangerous."));
    assert_eq!(run["columnKind"], "utf16CodeUnits");
    let result = &run["results"][0];
    let place = &result["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "my%20src/Gr%C3%B6%C3%9Fe%23.java");
    assert_eq!(
        place["region"],
        json!({ "startLine": 3, "startColumn": 10, "endLine": 3, "endColumn": 18 })
    );
    assert_eq!(result["message"]["text"], "Calls [danger](1).");
    assert_eq!(result["relatedLocations"][0]["id"], 1);
    assert_eq!(result["properties"], json!({ "callee": "danger" }));
}

#[test]
fn sarif_paths_start_at_the_repository_and_others_at_the_scanned_folder() {
    let sandbox = Sandbox::empty();
    sandbox.write("app/A.java", "class A { void danger() { danger(); } }").git("init -q");
    let place = &run_of(&sandbox, "app")["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "app/A.java");
    assert_eq!(sandbox.places("app"), ["A.java:1"]);
}

#[test]
fn a_fingerprint_is_fixed_and_survives_edits_elsewhere() {
    let hashes = |statements| {
        let results = run_of(&Sandbox::with(statements), "")["results"].take();
        let hash =
            |result: &Value| result["partialFingerprints"]["primaryLocationLineHash"].clone();
        results.as_array().unwrap().iter().map(hash).collect::<Vec<_>>()
    };
    let before = hashes("danger();\ndanger();");
    assert_eq!(before, ["31a4f21029d224ce:1", "31a4f21029d224ce:2"]);
    assert_eq!(hashes("int x;\n\n    danger( );\nx = 1;\n\tdanger();"), before);
}

#[test]
fn paths_to_one_sink_are_one_finding_with_the_shortest_first() {
    let findings = Sandbox::with(FLOW).scan("--format json").json()["findings"].take();
    assert_eq!(findings.as_array().unwrap().len(), 1);
    let lines = |flow: &Value| {
        Value::from_iter(
            flow.as_array().unwrap().iter().map(|step| step["location"]["start_line"].clone()),
        )
    };
    let flows = Value::from_iter(findings[0]["flows"].as_array().unwrap().iter().map(lines));
    assert_eq!(flows, json!([[7, 8], [3, 6, 8]]));
    let flows = &run_of(&Sandbox::with(FLOW), "")["results"][0]["codeFlows"];
    assert_eq!(flows[1]["threadFlows"][0]["locations"].as_array().unwrap().len(), 3);
}

#[test]
fn source_text_stays_text_in_every_format() {
    let sandbox = Sandbox::with(
        "danger();\necho(\"=cmd|<img src=x> [a](1) {0} $@ \\033[2J \u{9B} \u{1B}\");",
    );
    for format in ["text", "sarif", "json", "csv", "html"] {
        let out = sandbox.scan(&format!("--format {format}")).succeeded().out;
        assert!(!out.contains(|c: char| c.is_control() && c != '\n'), "{format}: {out}");
    }
    let message = &run_of(&sandbox, "")["results"][1]["message"]["text"];
    assert!(
        message.as_str().unwrap().starts_with(r"=cmd|<img src=x> \[a\](1) {{0}} $@"),
        "{message}"
    );
    assert!(sandbox.scan("--format csv").out.contains("\ntest/echo,note,'=cmd|"));
    let html = sandbox.scan("--format html").out;
    assert!(html.contains("=cmd|&lt;img src=x&gt;") && html.contains("&lt;script&gt;alert(1)"));
    assert!(!html.contains("<img") && !html.contains("javascript:"));
}

#[test]
fn every_format_is_the_same_on_any_number_of_threads() {
    let sandbox = Sandbox::with(FLOW);
    for number in 0..20 {
        sandbox.write(
            &format!("B{number}.java"),
            class(&format!("B{number}"), &format!("danger();\n{FLOW}")),
        );
    }
    for format in ["text", "sarif", "html"] {
        let [one, four] = [1, 4].map(|threads| {
            sandbox.scan(&format!("--format {format} -j {threads}")).succeeded().out
        });
        assert_eq!(one, four);
    }
}

#[test]
fn the_exit_status_follows_fail_on() {
    let sandbox = Sandbox::with(FLOW);
    let status = |level| sandbox.scan(&format!("--fail-on {level}")).status;
    assert_eq!(["never", "error", "warning", "note"].map(status), [0, 0, 1, 1]);
}

#[test]
fn a_failed_scan_leaves_the_earlier_report() {
    let sandbox = Sandbox::with("danger();");
    sandbox.scan("-o out/report.sarif").succeeded();
    let report = sandbox.read("out/report.sarif");
    assert!(report.contains(r#""version": "2.1.0""#));
    sandbox.write("Bad.ql", "import java\nselect nothing");
    sandbox.scan("--rule Bad.ql -o out/report.sarif").fails_with("Bad.ql:2:8: error");
    assert_eq!(sandbox.read("out/report.sarif"), report);
    assert_eq!(sandbox.path("out").read_dir().unwrap().count(), 1);
}

#[test]
fn more_results_than_github_takes_get_a_warning() {
    Sandbox::with(&"echo(\"x\");\n".repeat(25_001))
        .scan("-o big.sarif")
        .succeeded()
        .says("more than 25,000 results");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::empty();
    sandbox.write("q.ql", "select [1 .. 100000]");
    for format in ["table", "csv", "json"] {
        let mut command = sandbox.command();
        command
            .args(["query", "q.ql", "--format", format])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn shells_get_completions() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(
            Sandbox::empty()
                .quarry(&format!("completions {shell}"))
                .succeeded()
                .out
                .contains("fail-on")
        );
    }
}

//! Comments and annotations that suppress findings.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn a_comment_covers_its_line_or_the_next_statement() {
    let sandbox = Sandbox::with(
        r#"danger(); // quarry: ignore test/danger -- checked above
danger();
// quarry: ignore echo, danger
/* More words. */
echo(
  "x");
danger(); // quarry: ignore test/echo
danger(); String s = "// quarry: ignore test/danger";
/* quarry: ignore danger */ danger();"#,
    );
    assert_eq!(sandbox.places(""), ["A.java:4", "A.java:9", "A.java:10"]);
    let results = &sandbox.scan("--format sarif").json()["runs"][0]["results"];
    assert_eq!(
        results[0]["suppressions"],
        json!([{ "kind": "inSource", "justification": "checked above" }])
    );
    assert_eq!(results[1].get("suppressions"), None);
}

#[test]
fn an_annotation_covers_its_declaration() {
    let sandbox = Sandbox::with("");
    sandbox.write(
        "A.java",
        r#"class A extends Api {
  @SuppressWarnings({"unchecked", "quarry:test/danger"}) @Other({1})
  void a() throws Error, Exception { if (true) { } echo("}"); danger(); }
  void b() { danger(); }
  @java.lang.SuppressWarnings(value = "quarry:danger")
  Runnable[] c = { () -> { }, () -> danger() }, d = { () -> danger() };
  // @SuppressWarnings("quarry:danger")
  void e() { danger(); }
  void f(@SuppressWarnings("quarry:danger") int x) { danger(); }
}"#,
    );
    assert_eq!(sandbox.places(""), ["A.java:3", "A.java:4", "A.java:8", "A.java:9"]);
}

#[test]
fn a_suppressed_finding_fails_no_scan_and_a_slip_is_pointed_out() {
    let run = Sandbox::with("danger(); // quarry: ignore danger").scan("--fail-on note");
    run.succeeded().says("1 finding suppressed in the source");
    Sandbox::with("danger(); // quarry: ignore test/dagner")
        .scan("")
        .says("did you mean `test/danger`?");
}

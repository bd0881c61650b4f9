//! `quarry graph`.

use crate::sandbox::Sandbox;

const SOURCE: &str = r#"class Shop {
  int price(int n) {
    if (n > 9) n = log("a\"b &lt; \N");
    return n;
  }
  int log(String text) { return price(1); }
}"#;

fn draw(kind: &str) -> String {
    let sandbox = Sandbox::empty();
    sandbox.write("Shop.java", SOURCE.replace(r"\N", r"\\N"));
    sandbox.quarry(&format!("graph {kind} . --function Shop.price")).succeeded().out
}

#[test]
fn control_flow_has_labelled_branches_and_escaped_text() {
    let dot = draw("cfg");
    assert!(dot.starts_with("digraph cfg {\n") && dot.ends_with("}\n"), "{dot}");
    assert!(dot.contains("[label=\"true\"]") && dot.contains("[label=\"false\"]"), "{dot}");
    assert!(dot.contains(r#"3: \"a\\\"b &amp;lt; \\\\N\"\l"#), "{dot}");
}

#[test]
fn ssa_merges_the_values_of_both_branches() {
    let dot = draw("ssa");
    let merge = dot.lines().find(|line| line.contains("phi(n)")).unwrap();
    let name = merge.split_whitespace().next().unwrap();
    assert_eq!(dot.matches(&format!("-> {name} ")).count(), 2, "{dot}");
}

#[test]
fn calls_go_both_ways_and_name_their_lines() {
    let dot = draw("calls");
    assert!(dot.contains("java0 -> java1 [label=\"3\"]"), "{dot}");
    assert!(dot.contains("java1 -> java0 [label=\"6\"]"), "{dot}");
}

#[test]
fn an_unknown_function_is_an_error() {
    Sandbox::with("").quarry("graph cfg . --function absent").fails_with("named `absent`");
}

#[test]
fn c_has_the_same_three_graphs() {
    let sandbox = Sandbox::empty();
    sandbox.write(
        "shop.c",
        "static int tax(int n) { return n / 5; }
         static int (*rule)(int) = tax;
         int price(int n) { if (n > 9) n = rule(n); return n; }",
    );
    let draw = |kind| sandbox.quarry(&format!("graph {kind} . --function price")).succeeded().out;
    let (cfg, ssa, calls) = (draw("cfg"), draw("ssa"), draw("calls"));
    assert!(cfg.contains("price in shop.c") && cfg.contains("[label=\"false\"]"), "{cfg}");
    assert!(ssa.contains("phi(n)") && ssa.contains("n on entry"), "{ssa}");
    for line in [r#"c0 [label="tax\l"]"#, r#"c1 [label="price\l"]"#, r#"c1 -> c0 [label="3"]"#] {
        assert!(calls.contains(line), "{calls}");
    }
}

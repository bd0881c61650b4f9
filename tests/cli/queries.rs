//! `quarry query`, models and `quarry explain`.

use serde_json::json;

use crate::sandbox::Sandbox;

const MODELLED: &str = "extensible predicate limit(string name, int size, boolean strict);
from string name, int size, boolean strict where limit(name, size, strict) select name, size, strict";

#[test]
fn results_are_sorted_by_value_in_every_format() {
    let sandbox = Sandbox::empty();
    sandbox.write("q.ql", "from int n where n = [10, -1, 2] select n, \"é,\" + n as text");
    let out = |format| sandbox.quarry(&format!("query q.ql --format {format}"));
    assert_eq!(out("csv").out, "n,text\n-1,\"é,-1\"\n2,\"é,2\"\n10,\"é,10\"\n");
    assert_eq!(
        out("table").out,
        "| n  | text |\n| -- | ---- |\n| -1 | é,-1 |\n| 2  | é,2  |\n| 10 | é,10 |\n"
    );
    assert_eq!(out("json").json()[0]["rows"], json!([[-1, "é,-1"], [2, "é,2"], [10, "é,10"]]));
    sandbox.write("q.ql", "from int n where n = [10, -1, 2] select n order by n desc");
    assert_eq!(out("csv").out, "n\n10\n2\n-1\n");
}

#[test]
fn elements_have_labels_and_locations() {
    let sandbox = Sandbox::with("");
    sandbox.write(
        "q.ql",
        "import java\nfrom Method m where m.hasName(\"run\") and m.fromSource() select m",
    );
    assert!(sandbox.quarry("query q.ql .").succeeded().out.contains("| run (A.java:2:8) |"));
    assert_eq!(sandbox.quarry("query q.ql --format csv").says("the database is empty").out, "m\n");
}

#[test]
fn models_load_from_the_flag_and_from_beside_the_query_and_its_pack() {
    let sandbox = Sandbox::empty();
    sandbox.write("pack/qlpack.yml", "").write("pack/rules/q.ql", MODELLED);
    sandbox
        .write("pack/models/a.csv", "limit,a,1,true")
        .write("pack/rules/models/b.csv", "limit, b, 2, false");
    sandbox.write("sheet.csv", "\u{FEFF}# kind;name;size;;\r\nlimit;\"c;d\";3;TRUE;\r\n;;;;\r\n");
    let out =
        sandbox.quarry("query pack/rules/q.ql --models sheet.csv --format csv").succeeded().out;
    assert_eq!(out, "name,size,strict\na,1,true\nb,2,false\nc;d,3,true\n");
}

#[test]
fn a_bad_model_row_is_located() {
    let sandbox = Sandbox::empty();
    sandbox
        .write("q.ql", MODELLED)
        .write("m.csv", "limit,a,big,true\nlimt,a,1,true\n\nlimit,a,1\n");
    let run = sandbox.quarry("query q.ql --models m.csv");
    run.fails_with("m.csv:1:9: error: `size` must be a 32-bit integer, not `big`")
        .says("did you mean `limit`?")
        .says("m.csv:4:1: error: `limit` takes 3 values, but this row has 2");
}

#[test]
fn a_cell_of_the_wrong_form_is_located() {
    let sandbox = Sandbox::with("");
    sandbox.write("m.csv", "sinkModel,a,B,run,,Argumnet[0],xss\nsinkModel,a,B,run,(int),Argument[0|Argument[1],xss\nsinkModel,a,B,run,(int),Argument[0]|Argument[1..2],xss\n");
    let run = sandbox.quarry("scan --rule java/xss --models m.csv");
    assert!(!run.err.contains("m.csv:3"));
    run.fails_with("m.csv:1:20: error: `input` must be a form such as").says("m.csv:2:25");
}

#[test]
fn settings_reach_queries() {
    let sandbox = Sandbox::empty();
    sandbox.write("quarry.toml", "java.release = 17");
    sandbox.write("q.ql", "extensible predicate setting(string name, string value);\nfrom string v where setting(\"java.release\", v) select v");
    assert_eq!(sandbox.quarry("query q.ql . --format csv").succeeded().out, "v\n17\n");
}

#[test]
fn a_query_without_end_stops_at_its_limits() {
    let sandbox = Sandbox::empty();
    sandbox.write(
        "q.ql",
        "int grow() { result = 0 or result = grow() * 4 + [1 .. 4] }\nselect max(grow())",
    );
    sandbox.quarry("query q.ql --max-memory 100M").fails_with("memory limit").says("grow");
    sandbox.quarry("query q.ql --timeout 0.3").fails_with("time limit");
}

#[test]
fn explain_shows_rules_plans_and_the_conjunct_that_left_nothing() {
    let sandbox = Sandbox::empty();
    sandbox.write("q.ql", "predicate small(int n) { n = [1 .. 5] }\nfrom int n\nwhere small(n) and\n  n > 9\nselect n");
    let out = sandbox.quarry("explain q.ql").succeeded().out;
    let (rest, cause) = out.split_once("== #select is empty ==\n").expect(&out);
    assert!(
        rest.contains("== Rules ==") && rest.contains("small") && rest.contains("== Plans"),
        "{out}"
    );
    assert!(cause.starts_with("q.ql:4:3: note"), "{out}");
}

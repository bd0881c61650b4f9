//! The manual's examples work as they are printed.

use crate::sandbox::{ROOT, Sandbox};

#[test]
fn each_query_of_the_tutorial_finds_something_in_the_example() {
    let page = std::fs::read_to_string(format!("{ROOT}/docs/ql.md")).unwrap();
    let (tutorial, _) = page.split_once("## When a query").unwrap();
    let queries: Vec<_> =
        tutorial.split("```").filter_map(|block| block.strip_prefix("ql\n")).collect();
    assert_eq!(queries.len(), 3);
    let sandbox = Sandbox::empty();
    let servlet = format!("{ROOT}/examples/shop/src/main/java/shop/ExportServlet.java");
    sandbox.write("ExportServlet.java", std::fs::read(servlet).unwrap());
    for query in queries {
        let out = sandbox.write("q.ql", query).quarry("query q.ql .").succeeded().out;
        assert!(out.contains("ExportServlet.java:") && out.contains("This "), "{query}{out}");
    }
}

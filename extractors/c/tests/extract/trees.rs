//! Syntax, conversions and positions.

use crate::facts::{extract, extract_one};

fn statement(declarations: &str, code: &str) -> String {
    let facts = extract_one(&format!("{declarations} void f(void) {{ {code} }}"));
    assert_eq!(facts.diagnostics(), [""; 0]);
    let body = facts.body();
    let inner = body.strip_prefix("block(").unwrap().strip_suffix(')').unwrap();
    inner.strip_prefix("expr_stmt(").map_or(inner, |rest| &rest[..rest.len() - 1]).to_owned()
}

#[test]
fn all_of_the_language_parses_and_has_types() {
    let facts = extract_one(include_str!("../samples/syntax.c"));
    assert_eq!(facts.diagnostics(), [""; 0]);
    assert_eq!((facts.stat("function bodies"), facts.stat("expressions of unknown type")), (4, 0));
    assert_eq!(facts.table("cleanup_functions"), ["text@a.c:29 release@a.c:19"]);
}

#[test]
fn declarations_settle_what_the_grammar_leaves_open() {
    let names = "typedef int T; int x, g(int); struct s { int m; } *p;";
    assert_eq!(statement(names, "(T)(x);"), "explicit_cast(x)");
    assert_eq!(statement(names, "(g)(x);"), "g(x)");
    assert_eq!(statement(names, "(p) && (p)->m;"), "and(p, m(p))");
    assert_eq!(statement(names, "(x) * x;"), "mul(x, x)");
    assert_eq!(statement(names, "T * y;"), "decl_stmt(y)");
    assert_eq!(statement(names, "int T; T * x;"), "decl_stmt(T), expr_stmt(mul(T, x))");
}

#[test]
fn implicit_conversions_stand_beside_the_tree() {
    let names = "char c, a[2]; unsigned u; long l; float r; void g(const char *, ...), *v;";
    assert_eq!(statement(names, "c = c + u;"), "assign(c, add(c=>unsigned int, u)=>char)");
    assert_eq!(
        statement(names, "g(a, c, r, a);"),
        "g(a=>const char *, c=>int, r=>double, a=>char *)"
    );
    assert_eq!(statement(names, "c << l;"), "lshift(c=>int, l)");
    assert_eq!(statement(names, "v == 0;"), "eq(v, 0=>void *)");
    assert_eq!(statement(names, "1[a];"), "array(a=>char *, 1)");
    assert_eq!(statement(names, "sizeof a;"), "sizeof(a)");
}

#[test]
fn elided_braces_and_designators_become_aggregates() {
    let names = "struct p { int x, y; }; struct s { struct p a; int b[2]; } v;";
    let expected =
        "decl_stmt(w(initializer(record_literal(record_literal(1, 2), array_literal(3)))))";
    assert_eq!(statement(names, "struct s w = { 1, 2, 3 };"), expected);
    assert_eq!(statement(names, "struct s w = { .a.x = 1, .a.y = 2, 3 };"), expected);
    assert_eq!(
        statement(names, "struct s w = { v.a, 3 };"),
        "decl_stmt(w(initializer(record_literal(a(v), array_literal(3)))))"
    );
}

#[test]
fn jumps_know_their_targets() {
    let facts = extract_one(
        "void f(int n) {\nwhile (n)\nswitch (n) {\ncase 1: continue;\ndefault: break; }\ngoto out;\nout: ; }",
    );
    let expected = [
        "break_stmt@a.c:5 switch_stmt@a.c:3",
        "continue_stmt@a.c:4 while_stmt@a.c:2",
        "out@a.c:6 out@a.c:7",
        "switch_case@a.c:4 switch_stmt@a.c:3",
        "switch_case@a.c:5 switch_stmt@a.c:3",
    ];
    assert_eq!(facts.table("jump_targets"), expected);
}

#[test]
fn positions_point_at_what_the_user_wrote() {
    let header = "#define TWICE(e) ((e) * TWO)\n#define TWO 2\n";
    let code = "#include \"a.h\"\nint f(int x) { /*😀*/ return (x) - TWICE(x \\\n+ 1); }";
    let facts = extract(&[("a.c", code), ("a.h", header)]);
    let place = |kind: &str| {
        let rows = facts.rows("locations");
        let row = rows.iter().find(|row| facts.kind(row[0]) == kind).unwrap();
        (facts.name(row[1]).unwrap(), [row[2], row[3], row[4], row[5]])
    };
    assert_eq!(place("sub_expr"), ("a.c", [2, 30, 3, 4]));
    assert_eq!(place("mul_expr"), ("a.c", [2, 36, 3, 4]));
    assert_eq!(place("add_expr"), ("a.c", [2, 42, 3, 3]));
    assert_eq!(
        facts.table("macro_origins"),
        ["2@a.c:2 macro_invocation@a.c:2", "mul_expr@a.c:2 macro_invocation@a.c:2"]
    );
    assert_eq!(facts.rows("invocation_parents").len(), 1);
    assert_eq!(facts.table("comments"), ["comment@a.c:2 /*😀*/"]);
}

#[test]
fn unknown_macros_and_types_are_survived() {
    let facts = extract_one(include_str!("../samples/missing.c"));
    assert_eq!(
        facts.diagnostics(),
        ["a.c:2: the header `absent.h` is missing; add its folder with -I"]
    );
    let names =
        |table| facts.rows(table).iter().map(|row| facts.name(row[0]).unwrap()).collect::<Vec<_>>();
    assert_eq!(
        names("function_bodies"),
        ["annotated", "allocate", "exported", "TEST", "TEST", "locals"]
    );
    assert_eq!(names("fields"), ["link", "size", "bits"]);
    assert_eq!(names("local_variables"), ["size", "sizes", "compare", "context", "items"]);
    assert_eq!(names("functions")[..2], ["open_handle", "legacy"]);
    let body = facts.body();
    assert!(
        body.contains("assign(size, sub(mul(explicit_cast(add(size, 1)), LIMIT), 1))"),
        "{body}"
    );
    assert!(
        body.contains(
            "while_stmt(FOR_EACH(context, items), block(if_stmt(done(context), break_stmt)))"
        ),
        "{body}"
    );
    assert!(
        body.ends_with(
            "expr_stmt(TRACE(size)), expr_stmt(END_SECTION), return_stmt(explicit_cast(minus(1))))"
        ),
        "{body}"
    );
}

#[test]
fn a_fault_costs_one_statement() {
    let facts =
        extract_one("int 1;\nvoid f(int x) {\nx = (1 + ;\nif (x) { x = ]; x++; }\nreturn; }");
    assert_eq!(
        facts.body(),
        "block(error_stmt, if_stmt(x, block(error_stmt, expr_stmt(post_increment(x)))), return_stmt)"
    );
    assert_eq!(
        facts.diagnostics()[1],
        "a.c:3: expected an expression but found `;`, so this part is skipped"
    );
    assert_eq!(
        (facts.stat("function bodies with errors"), facts.stat("declarations with errors")),
        (1, 1)
    );
}

//! What is shared between files, and what stays apart.

use quarry_extract::Options;

use crate::facts::{extract, extract_with, write_tree};

#[test]
fn externals_join_and_statics_stay_apart() {
    let facts = extract(&[
        ("a.c", "static void own(void) {}\nextern int n; void a(void) { own(); b(); n++; }"),
        ("b.c", "static void own(void) {}\nint n; void b(void) { own(); }"),
    ]);
    let expected = [
        "function_call@a.c:2 b@b.c:2",
        "function_call@a.c:2 own@a.c:1",
        "function_call@b.c:2 own@b.c:1",
    ];
    assert_eq!(facts.table("call_targets"), expected);
    assert_eq!(facts.table("variable_accesses"), ["plain_variable_access@a.c:2 n@b.c:2"]);
    assert_eq!(facts.table("implicit_functions"), [""; 0]);
}

#[test]
fn programs_stay_apart() {
    let caller = "void run(void), lone(void); int main(void) { run(); lone(); }";
    let facts = extract(&[
        ("one/main.c", caller),
        ("one/run.c", "void run(void) {}"),
        ("three/main.c", "void lone(void) {} int main(void) {}"),
        ("two/main.c", caller),
        ("two/run.c", "void run(void) {}"),
    ]);
    let expected = [
        "function_call@one/main.c:1 lone@one/main.c:1",
        "function_call@one/main.c:1 run@one/run.c:1",
        "function_call@two/main.c:1 lone@one/main.c:1",
        "function_call@two/main.c:1 run@two/run.c:1",
    ];
    assert_eq!(facts.table("call_targets"), expected);
}

#[test]
fn other_references_break_a_tie_within_a_folder() {
    let facts = extract(&[
        ("a.c", "void log_it(void) {}"),
        ("b.c", "void log_it(void) {}\nvoid only_b(void) {}"),
        ("c.c", "void f(void) { log_it(); only_b(); }"),
    ]);
    assert_eq!(facts.table("call_targets")[0], "function_call@c.c:1 log_it@b.c:1");
}

#[test]
fn a_distant_namesake_does_not_replace_the_library() {
    let facts = extract(&[
        ("src/a.c", "#include <stdlib.h>\nvoid f(void) { abort(); }"),
        ("tests/mock.c", "void abort(void) {}"),
    ]);
    assert!(facts.table("call_targets")[0].contains("abort@<stdlib.h>"));
}

#[test]
fn a_replacement_that_only_some_files_see_is_one_function() {
    let facts = extract(&[
        ("a.c", "int abs(int);\nint f(void) { return abs(1); }"),
        ("compat/abs.c", "int abs(int n) { return n; }"),
        ("tool/b.c", "#include <stdlib.h>\nint g(void) { return abs(2); }"),
    ]);
    let targets = facts.table("call_targets");
    assert!(targets[0].contains("abs@compat/abs.c") && targets[1].contains("abs@<stdlib.h>"));
}

#[test]
fn headers_are_extracted_once() {
    let user = |n: u8| {
        format!("#define MODE {n}\n#include \"a.h\"\nint f{n}(pair *p) {{ return get(p); }}")
    };
    let header =
        "typedef struct { int x; } pair;\nstatic inline int get(pair *p) { return p->x + MODE; }";
    let facts = extract(&[("a.c", user(1)), ("b.c", user(2)), ("a.h", header.to_owned())]);
    assert_eq!(facts.stat("function bodies"), 3);
    assert_eq!(
        facts.table("call_targets"),
        ["function_call@a.c:3 get@a.h:2", "function_call@b.c:3 get@a.h:2"]
    );
    assert_eq!(facts.rows("fields").len(), 1);
}

#[test]
fn records_join_by_their_members() {
    let facts = extract(&[
        ("a.c", "struct s { int x; }; int a(struct s *p) { return p->x; }"),
        ("b.c", "struct s { int x; }; int b(struct s *p) { return p->x; }"),
        ("other/c.c", "struct s { char *x; };"),
        ("other/d.c", "struct s *opaque;"),
    ]);
    assert_eq!(facts.table("fields"), ["x@a.c:1 s@a.c:1 0", "x@other/c.c:1 s@other/c.c:1 0"]);
    let opaque =
        facts.rows("variables").into_iter().find(|row| facts.text(row[1]) == "opaque").unwrap();
    assert_eq!(facts.show(facts.find("base_types", opaque[2]).unwrap()[1]), "s@other/c.c:1");
}

#[test]
fn included_sources_and_lone_headers_are_extracted_once() {
    let facts = extract(&[
        ("all.c", "#define API static\n#include \"part.c\""),
        ("cpp.h", "namespace n { int f() {} }"),
        ("fragment.c", "int fragment(local *p) { return p->x; }"),
        (
            "host.c",
            "typedef struct { int x; } local;\n#include \"fragment.c\"\n#ifdef _WIN32\n#include \"win.h\"\n#endif",
        ),
        ("lone.h", "static inline void lone(void) {}"),
        ("part.c", "#include \"part.h\"\nAPI void part(void) {}"),
        ("part.h", "#ifndef API\n#define API\n#endif"),
        ("win.h", "void windows(void) {}"),
    ]);
    let defined: Vec<_> =
        facts.rows("function_bodies").iter().map(|row| facts.name(row[0]).unwrap()).collect();
    assert_eq!(defined, ["part", "fragment", "lone"]);
    assert_eq!(facts.table("specifiers"), ["lone@lone.h:1 inline", "lone@lone.h:1 static"]);
    assert_eq!(facts.stat("expressions of unknown type"), 0);
    assert_eq!(
        (facts.stat("headers left out as inactive or C++"), facts.stat("lines left out by #if")),
        (2, 1)
    );
}

#[test]
fn the_thread_count_changes_nothing() {
    let samples = [include_str!("../samples/syntax.c"), include_str!("../samples/missing.c")];
    let names: Vec<_> = (0..80).map(|n| format!("{n}.c")).collect();
    let unit = |n: usize| {
        format!("#include \"{}.h\"\nint f{n}(void) {{ return f{}() + locals(0); }}", n % 2, n / 2)
    };
    let mut files: Vec<_> =
        names.iter().enumerate().map(|(n, name)| (name.as_str(), unit(n))).collect();
    files.extend([("0.h", samples[0].to_owned()), ("1.h", samples[1].to_owned())]);
    let root = write_tree(&files);
    let [one, many] = [1, 8].map(|threads| extract_with(root.path(), &Options::default(), threads));
    assert!(one.dump() == many.dump());
    assert_eq!((one.0.diagnostics, one.0.stats), (many.0.diagnostics, many.0.stats));
}

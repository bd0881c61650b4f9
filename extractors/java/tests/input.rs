//! Literals, odd input and damaged input.

use std::io::Read;

use quarry_extract::Options;

use crate::{Extracted, fixture};

#[test]
fn literals_have_their_values() {
    let facts = Extracted::source(
        "class A { Object[] a = { 0xF, 0xFFFFFFFF, 017, 0b11, 1_0L, 1.5f, 1e3, 0x1.8p1, '\\n', \
         '\\101', \"a\\tb\\u00e9\\\\u\", \"\\ud83d\\ude00\", \"\"\"\n    x \\\n    y\n     z\"\"\" }; }",
    );
    let expected = [
        "15",
        "-1",
        "15",
        "3",
        "10",
        "1.5",
        "1000.0",
        "3.0",
        "\n",
        "A",
        "a\tbé\\u",
        "😀",
        "x y\n z",
    ];
    assert_eq!(facts.texts("literals", 2), expected);
}

#[test]
fn an_escape_ends_a_comment_and_positions_stay_as_written() {
    let facts = Extracted::source("class A { void f() { // \\u000a \\u0066();\n} }");
    let call = facts.entities("@method_call")[0];
    assert_eq!(facts.map("locations")[&call][1..], [1, 32, 1, 39]);
    assert!(facts.map("missing_members").is_empty());
}

#[test]
fn code_around_a_syntax_error_is_extracted() {
    for broken in ["void g() { int = ; }", "void g( { }", "int ) x;", "void g() { if (x { } }"] {
        let facts = Extracted::source(&format!(
            "class A {{\nvoid f() {{ h(1); }}\n{broken}\nvoid h(int i) {{ f(); }} }}"
        ));
        assert_eq!(
            facts.warnings(),
            ["A.java:3: syntax error; the rest of the file was extracted"]
        );
        assert!(facts.entities("@method_call").len() >= 2, "{broken}");
    }
    let unclosed = Extracted::source("class A { void f() { f(); } void g() { f(); ");
    assert!(!unclosed.entities("@method_call").is_empty());
}

#[test]
fn deep_code_is_extracted_and_deeper_code_is_named() {
    let body =
        |text: String| Extracted::source(&format!("class A {{ A f(Object x) {{ {text} }} }}"));
    let terms = |count| body(format!("x = \"\"{};", " + x".repeat(count)));
    assert_eq!(terms(49_000).entities("@add_expr").len(), 49_000);
    assert_eq!(terms(60_000).warnings(), ["A.java: skipped: it is nested more than 50000 deep"]);
    assert_eq!(
        body(format!("{} {{}}", "if (x == x) f(x); else ".repeat(5000))).entities("@if_stmt").len(),
        5000
    );
    assert_eq!(
        body(format!("this{};", ".f(x)".repeat(49_000))).entities("@method_call").len(),
        49_000
    );
    let nested = body(format!("{}x{};", "java.util.List.of(".repeat(20_000), ")".repeat(20_000)));
    assert_eq!(nested.entities("@method_call").len(), 20_000);
}

#[test]
fn cyclic_declarations_end() {
    let facts = Extracted::source(
        "class A<T extends U, U extends T> extends B.C { T t; void f() { t.f(); g(); } }
         class B extends A.D {} class E extends F { int x = y; } class F extends E {}
         class G<T> extends H<G<G<T>>> { G<String> g; } class H<T> extends G<H<T>> {}",
    );
    let (generated, calls) = (facts.map("generated"), facts.entities("@method_call"));
    assert_eq!(calls.iter().filter(|call| !generated.contains_key(call)).count(), 2);
}

#[test]
fn properties_follow_the_rules_of_the_jdk() {
    let text = b"# comment \\\na=1\n  b : two \\\n    lines\nc\\ d caf\xe9\\u0021\ne";
    let facts = Extracted::files(&[("A.java", b""), ("x.properties", text)], &Options::default());
    assert_eq!(facts.texts("properties", 1), ["a", "b", "c d", "e"]);
    assert_eq!(facts.texts("properties", 2), ["1", "two lines", "café!", ""]);
    assert_eq!(facts.warnings(), [""; 0]);
}

/// A seeded generator of numbers below a bound.
fn random() -> impl FnMut(usize) -> usize {
    let mut state = 0x2545_F491_4F6C_DD1Du64;
    move |bound| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    }
}

/// `QUARRY_MUTATIONS` asks for a longer run.
fn rounds(usual: usize) -> usize {
    std::env::var("QUARRY_MUTATIONS").map_or(usual, |count| count.parse().unwrap())
}

#[test]
fn damaged_source_gives_a_valid_database() {
    let entries = walkdir::WalkDir::new(fixture("resolution")).sort_by_file_name().into_iter();
    let samples: Vec<_> =
        entries.filter_map(|entry| std::fs::read(entry.unwrap().path()).ok()).collect();
    let mut below = random();
    for _ in 0..rounds(150) {
        let mut bytes = samples[below(samples.len())].clone();
        for _ in 0..=below(4) {
            let (from, to) = (below(bytes.len()), below(bytes.len()));
            let piece = bytes[from..bytes.len().min(from + below(30))].to_vec();
            bytes.splice(to..(bytes.len() - 1).min(to + below(12)), piece);
        }
        let facts = Extracted::files(&[("A.java", &bytes)], &Options::default());
        assert_eq!(facts.texts("files", 1), ["A.java"]);
    }
}

#[test]
fn damaged_class_files_are_named_or_read() {
    let mut jar =
        zip::ZipArchive::new(std::fs::File::open(fixture("data/sample.jar")).unwrap()).unwrap();
    let mut intact = Vec::new();
    jar.by_name("sample/Box.class").unwrap().read_to_end(&mut intact).unwrap();
    let classes = tempfile::tempdir().unwrap();
    std::fs::create_dir(classes.path().join("sample")).unwrap();
    let options = Options { classpath: vec![classes.path().to_owned()], ..Options::default() };
    let (mut below, mut named) = (random(), 0);
    for _ in 0..rounds(150) {
        let mut bytes = intact.clone();
        for _ in 0..=below(3) {
            let at = below(bytes.len());
            bytes[at] = [below(256) as u8, b"<>;:LT[.$("[below(10)]][below(2)];
        }
        std::fs::write(classes.path().join("sample/Box.class"), bytes).unwrap();
        let warnings = Extracted::folder(&fixture("data/UsesSample.java"), &options, 1).warnings();
        assert!(
            warnings.iter().all(|text| text.ends_with("sample/Box.class: not a valid class file"))
        );
        named += warnings.len();
    }
    assert!(named > 0);
}

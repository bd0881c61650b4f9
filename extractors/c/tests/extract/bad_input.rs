//! Limits, deep code, odd encodings and damaged files.

use crate::facts::{extract, extract_one};

#[test]
fn deep_real_code_is_extracted_whole() {
    let sum = vec!["x"; 10_000].join(" + ");
    let branches: String = (0..5000).map(|n| format!("if (x == {n}) return {n}; else ")).collect();
    let cases: String = (0..5000).map(|n| format!("case {n}: ")).collect();
    let nested = format!("{}x{}", "(1 + ".repeat(10_000), ")".repeat(10_000));
    let facts = extract_one(&format!(
        "int f(int x) {{ {branches} switch (x) {{ {cases} return {nested}; }} return {sum}; }}"
    ));
    assert_eq!(facts.diagnostics(), [""; 0]);
    assert_eq!(facts.rows("variable_accesses").len(), 15_002);
}

#[test]
fn nesting_past_the_limit_is_a_diagnostic() {
    let nest = |open: &str, close: &str| open.repeat(50_000) + &close.repeat(50_000);
    let bodies = [
        nest("(", ")"),
        nest("{", "}"),
        nest("!", ""),
        nest("x = ", ""),
        nest("({", ";})"),
        nest("f(", ")"),
        nest("struct {", "} s;"),
        nest("typeof(", ")"),
        format!("int {}", nest("(", ")")),
        format!("int a[] = {}", nest("{", "}")),
    ];
    for body in bodies {
        let facts = extract_one(&format!("void f(int x) {{ {body}; }}\nvoid g(void) {{}}"));
        assert!(
            facts.diagnostics().iter().any(|text| text.contains("levels deep")),
            "{}",
            &body[..20]
        );
        assert_eq!(facts.stat("function bodies"), 2);
    }
}

#[test]
fn recursive_includes_end() {
    let facts = extract_one("#include \"a.c\"\n#include \"a.c\"\nint n;");
    assert_eq!(facts.diagnostics(), ["a.c:1: includes nest over 200 deep, so this is skipped"]);
    assert_eq!(facts.table("variables"), ["n@a.c:3 n int"]);
}

#[test]
fn exploding_includes_end() {
    let names: Vec<_> = (0..40).map(|n| format!("{n}.h")).collect();
    let text = |n: usize| format!("#include \"{}.h\"\n", n + 1).repeat(2);
    let mut files: Vec<_> =
        names.iter().enumerate().map(|(n, name)| (name.as_str(), text(n))).collect();
    files.extend([("40.h", String::new()), ("a.c", "#include \"0.h\"".to_owned())]);
    let diagnostics = extract(&files).diagnostics();
    assert!(
        diagnostics[0].starts_with("a.c: includes and macros pass the limit"),
        "{diagnostics:?}"
    );
}

#[test]
fn exploding_macros_are_left_unexpanded() {
    let doubling: String = (0..60).map(|n| format!("#define M{n} M{0} + M{0}\n", n + 1)).collect();
    let pasting = format!(
        "#define J(a) a##a\n#define D(a) J(a)\nint n = {}x{};",
        "D(".repeat(60),
        ")".repeat(60)
    );
    let nesting =
        format!("#define I(a) a\nint n = {}1{};", "I(".repeat(20_000), ")".repeat(20_000));
    for text in [doubling + "int n = M0;", pasting, nesting] {
        let facts = extract_one(&format!("{text}\nvoid f(void) {{}}"));
        assert!(
            facts.diagnostics()[0].contains("expands too far or too deep"),
            "{:?}",
            facts.diagnostics()
        );
        assert_eq!(facts.stat("function bodies"), 1);
    }
}

#[test]
fn encodings_and_line_endings_change_nothing() {
    let text = "#define N \\\n  2\nchar *s = \"é\"; // é\nint a[N];\n";
    let forms: [Vec<u8>; 4] = [
        format!("\u{FEFF}{text}\u{1A}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    let plain = extract_one(text).dump();
    assert!(forms.into_iter().all(|bytes| extract(&[("a.c", bytes)]).dump() == plain));
}

/// `QUARRY_MUTATIONS` sets the number of rounds, for a longer pass.
#[test]
fn mutated_samples_neither_panic_nor_hang() {
    let samples = [
        include_str!("../preprocessor/conditions.c"),
        include_str!("../preprocessor/includes.c"),
        include_str!("../preprocessor/lexing.c"),
        include_str!("../preprocessor/operators.c"),
        include_str!("../preprocessor/rescanning.c"),
        include_str!("../samples/constants.c"),
        include_str!("../samples/missing.c"),
        include_str!("../samples/syntax.c"),
    ];
    let pieces = samples
        .map(|text| text.split_inclusive(|c: char| !c.is_alphanumeric()).collect::<Vec<_>>());
    let rounds = std::env::var("QUARRY_MUTATIONS").map_or(20, |rounds| rounds.parse().unwrap());
    let names: Vec<_> = (0..40).map(|n| format!("{n}.c")).collect();
    for seed in 0..rounds {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut mutant = || {
            let mut text = random.choice(&pieces).unwrap().clone();
            for _ in 0..random.usize(1..12) {
                let (at, donor) = (random.usize(..=text.len()), random.choice(&pieces).unwrap());
                let end = (at + random.usize(..4).pow(2)).min(text.len());
                let graft = donor.iter().skip(random.usize(..donor.len())).take(random.usize(..4));
                text.splice(at..end, graft.copied());
            }
            text.truncate(random.usize(..text.len() * 8));
            text.concat()
        };
        println!("seed {seed}");
        let facts =
            extract(&names.iter().map(|name| (name.as_str(), mutant())).collect::<Vec<_>>());
        assert!(facts.stat("translation units") == names.len() && facts.stat("expressions") > 0);
    }
}

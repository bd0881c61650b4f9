//! Whatever the text, reading gives a tree and compiling a program or diagnostics,
//! on a small stack.

use std::path::Path;

use quarry_datalog::{Files, compile, tree};
use quarry_ir::{Optimise, Sources, prepare};

/// Compiles and prepares a program, loads `facts` for each input, and returns the errors.
fn errors(text: &str, facts: &str) -> String {
    let read = |path: &Path| match path.to_str() {
        Some("main.dl") => Ok(text.to_owned()),
        _ => Err("no such file".to_owned()),
    };
    let mut sources = Sources::default();
    let files = Files { read: &read, include_directories: &[] };
    let tree = tree::read(Path::new("main.dl"), &files, &mut sources);
    let outcome = compile(Path::new("main.dl"), &files, &mut sources).and_then(|mut compiled| {
        prepare(&mut compiled.program, Optimise::Yes)?;
        Ok(compiled.inputs.load(&compiled.program, Path::new(""), &|_| Ok(facts.to_owned())).err())
    });
    assert!(outcome.is_err() || tree.errors.is_empty(), "only the tree refuses:\n{text}");
    match outcome {
        Ok(fault) => fault.unwrap_or_default(),
        Err(diagnostics) => {
            assert!(!diagnostics.is_empty(), "no reason was given for refusing:\n{text}");
            diagnostics.iter().map(|diagnostic| sources.render(diagnostic)).collect()
        }
    }
}

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    /// Deletes, repeats or replaces a few words or marks.
    fn mutate(&mut self, text: &str) -> String {
        let mut pieces = Vec::new();
        for piece in text.split_inclusive(|c: char| !c.is_alphanumeric()) {
            let (word, mark) = piece.split_at(piece.floor_char_boundary(piece.len() - 1));
            pieces.extend([word, mark].into_iter().filter(|part| !part.is_empty()));
        }
        for _ in 0..=self.below(3) {
            let (at, other) = (self.below(pieces.len()), pieces[self.below(pieces.len())]);
            // A word for a word tends to parse, and so reaches the later stages.
            let is_word = |piece: &str| piece.starts_with(char::is_alphanumeric);
            match self.below(6) {
                0 => pieces[at] = "",
                1 => pieces.insert(at, other),
                2 => {
                    pieces.insert(at, ["é", "\"", "/*", "\n#", "\\", "$", "_", "!"][self.below(8)])
                }
                _ if is_word(pieces[at]) == is_word(other) => pieces[at] = other,
                _ => {}
            }
        }
        pieces.concat()
    }
}

#[test]
fn mutated_programs_never_panic() {
    let suite = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/data/datalog");
    let mut paths: Vec<_> = suite.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "dl"));
    paths.sort();
    let (mut random, mut accepted, mut refused) = (Random(1), 0, 0);
    for path in paths {
        let text = std::fs::read_to_string(path).unwrap();
        for _ in 0..200 {
            let is_clean = errors(&random.mutate(&text), "").is_empty();
            *if is_clean { &mut accepted } else { &mut refused } += 1;
        }
    }
    assert!(accepted > 100 && refused > 100, "{accepted} accepted and {refused} refused");
}

#[test]
fn mutated_facts_are_read_or_located() {
    let types = ".type L = [head: symbol, tail: L] .type T = Leaf {} | Node {l: T, n: float}";
    let row = "-1,é,[\"a,b\", [c, nil]],$Node($Leaf, 1.5)\n";
    let quoted = "-1,\"é\"\"\",\"[\"\"a\"\", nil]\",\"$Node($Leaf, 1.5)\"\n";
    let mut random = Random(2);
    for (options, row) in [("delimiter=\",\"", row), ("rfc4180=true", quoted)] {
        let columns = "n: number, s: symbol, l: L, t: T";
        let program = format!("{types} .decl r({columns}) .input r({options}) .output r");
        assert_eq!(errors(&program, row), "");
        for _ in 0..2000 {
            let error = errors(&program, &random.mutate(&row.repeat(2)));
            assert!(error.is_empty() || error.starts_with("r.facts:"), "{error}");
        }
    }
}

#[test]
fn deep_nesting_is_an_error() {
    const DEPTH: usize = 20_000;
    let nest =
        |open: &str, core: &str, close: &str| open.repeat(DEPTH) + core + &close.repeat(DEPTH);
    let chain = |link: fn(usize) -> String| (0..DEPTH).map(link).collect::<String>();
    let cases = [
        (format!("a({}).", nest("(", "1", ")")), "levels deep"),
        (format!("a({}).", nest("[", "1", "]")), "levels deep"),
        (format!("a({}).", nest("-", "1", "")), "levels deep"),
        (format!("a({}).", nest("", "1", "+1")), "levels deep"),
        (format!("a({}).", nest("2^", "1", "")), "levels deep"),
        (format!("a({}).", nest("count : a(", "1", ")")), "levels deep"),
        (format!("a(1) :- {}.", nest("!", "a(1)", "")), "levels deep"),
        (format!("a(1) :- {}.", nest("(", "a(1)", ")")), "levels deep"),
        (format!("a(1) :- {}.", nest("(a(1); a(2)), ", "a(3)", "")), "alternatives"),
        (nest(".comp C { ", "", "}"), "levels deep"),
        (".comp C { .init a = C .init b = C } .init c = C".to_owned(), "without end"),
        ("#include \"main.dl\"".to_owned(), "without end"),
        (chain(|n| format!("#define M{n} M{}\n", n + 1)) + "M0", "too deeply"),
        (chain(|n| format!(".type T{n} = T{}\n", n + 1)), "too long a chain"),
    ];
    for (text, expected) in cases {
        let found = errors(&format!(".decl a(x: number)\n{text}"), "");
        assert!(found.contains(expected), "{}: {found:.300}", &text[..12]);
    }
}

#[test]
fn a_long_list_is_read_and_written() {
    let list = "[7, ".repeat(100_000) + "nil" + &"]".repeat(100_000) + "\n";
    let text = ".type L = [head: number, tail: L] .decl r(l: L) .input r .output r";
    let files = Files { read: &|_| Ok(text.to_owned()), include_directories: &[] };
    let compiled = compile(Path::new("main.dl"), &files, &mut Sources::default()).unwrap();
    let facts =
        compiled.inputs.load(&compiled.program, Path::new(""), &|_| Ok(list.clone())).unwrap();
    let (output, mut written) = (&compiled.outputs[0], Vec::new());
    let rows = facts.rows(&compiled.program[output.relation]).chunks(1);
    output.write(rows, false, &mut written).unwrap();
    assert!(written == list.as_bytes());
}

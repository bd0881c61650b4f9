//! Decomposition and firing bounds, against Figure 1, Table 1 and section 4 of Tekle and Liu,
//! "Precise complexity guarantees for pointer analysis via Datalog with extensions".

use std::borrow::Cow;
use std::path::Path;

use quarry_datalog::{Compiled, Files};
use quarry_eval::{Options, evaluate};
use quarry_ir::{Complexity, Growth, Optimise, Relation, RulePart, Sources};

const POINTS_TO: &str = "
    .decl alloc, load, store(a: symbol, b: symbol, c: symbol)
    .decl move(a: symbol, b: symbol)
    .input alloc, load, store, move
    .decl v_pt(v: symbol, h: symbol)
    .decl f_pt(h: symbol, f: symbol, h2: symbol)
    .output v_pt, f_pt
    v_pt(v, h) :- alloc(v, h, m).
    v_pt(v, h) :- move(v, v2), v_pt(v2, h).
    v_pt(v, h) :- load(v, v2, f), v_pt(v2, h2), f_pt(h2, f, h).
    f_pt(h, f, h2) :- store(v, f, v2), v_pt(v, h), v_pt(v2, h2).";

const FIGURE_1: [&str; 6] = [
    "v_pt(v, h) :- alloc(v, h, m).",
    "v_pt(v, h) :- move(v, v2), v_pt(v2, h).",
    "int1(v, f, h2) :- load(v, v2, f), v_pt(v2, h2).",
    "v_pt(v, h) :- int1(v, f, h2), f_pt(h2, f, h).",
    "int2(f, v2, h) :- store(v, f, v2), v_pt(v, h).",
    "f_pt(h, f, h2) :- int2(f, v2, h), v_pt(v2, h2).",
];

const TABLE_1: [&str; 6] = [
    "O(#alloc)",
    "O(min(#move × #v_pt.2/1, #v_pt × #move.1/2))",
    "O(min(#load × #v_pt.2/1, #v_pt × #load.1,3/2))",
    "O(min(#int1 × #f_pt.3/1,2, #f_pt × #int1.1/2,3))",
    "O(min(#store × #v_pt.2/1, #v_pt × #store.2,3/1))",
    "O(min(#int2 × #v_pt.2/1, #v_pt × #int2.1,3/2))",
];

fn prepared(text: &str, optimise: Optimise) -> Compiled {
    let files = Files { read: &|_| Ok(text.to_owned()), include_directories: &[] };
    let compiled = quarry_datalog::compile(Path::new("main.dl"), &files, &mut Sources::default());
    let mut compiled = compiled.unwrap();
    quarry_ir::prepare(&mut compiled.program, optimise).unwrap();
    compiled
}

fn parts(complexity: &Complexity) -> impl Iterator<Item = &RulePart> {
    complexity.rules.iter().flat_map(|rule| &rule.parts)
}

fn rules_and_bounds(complexity: &Complexity) -> (Vec<String>, Vec<String>) {
    let show = |part: &RulePart| {
        let relation = &complexity.program[part.relation];
        let rule = complexity.program.show_rule(&relation.name, &relation.rules[part.rule]);
        (rule, part.bound.to_string())
    };
    parts(complexity).map(show).unzip()
}

/// Returns the analysis with data, and each part's bound and firings. Also checks that the
/// decomposed program has the results of the original.
fn measured(compiled: &Compiled, files: fn(&str) -> &str) -> (Complexity, Vec<(Option<u64>, u64)>) {
    let read =
        |path: &Path| Ok(files(path.file_stem().unwrap().to_str().unwrap()).replace(' ', "\t"));
    let facts = compiled.inputs.load(&compiled.program, Path::new(""), &read).unwrap();
    let given = |relation: &Relation| Cow::Borrowed(facts.rows(relation));
    let complexity = Complexity::of(&compiled.program, &|_| true, Some(&given));
    let options = Options { profile: true, ..Options::default() };
    let [whole, split] = [&compiled.program, &complexity.program]
        .map(|program| evaluate(program, &|relation| Ok(given(relation)), &options).unwrap());
    for output in &compiled.outputs {
        let [mut before, mut after] =
            [&whole, &split].map(|e| Vec::from_iter(e.rows(output.relation).iter()));
        before.sort();
        after.sort();
        assert_eq!(before, after);
    }
    let size = |probe| split.rows(probe).iter().next().map_or(0, |row| row[0].into());
    let figures = |part: &RulePart| {
        let profile = split.profile.iter().find(|one| one.relation == part.replay).unwrap();
        (part.bound.value(&size), profile.rules[0].firings)
    };
    let figures = parts(&complexity).map(figures).collect();
    (complexity, figures)
}

#[test]
fn the_papers_figure_and_table_are_reproduced() {
    for optimise in [Optimise::Yes, Optimise::No] {
        let compiled = prepared(POINTS_TO, optimise);
        let (with_data, figures) = measured(&compiled, |relation| match relation {
            "alloc" => "a h1 m\nb h2 m",
            "move" => "c a\nc b",
            "store" => "c f a",
            _ => "d b f",
        });
        assert_eq!(
            figures,
            [(2, 2), (4, 2), (2, 1), (1, 1), (2, 2), (4, 2)].map(|(b, f)| (Some(b), f))
        );
        for complexity in [Complexity::of(&compiled.program, &|_| true, None), with_data] {
            let (rules, bounds) = rules_and_bounds(&complexity);
            assert_eq!(rules, FIGURE_1);
            assert_eq!(bounds, TABLE_1);
        }
    }
}

#[test]
fn the_largest_domain_is_removed_first() {
    let (complexity, _) =
        measured(&prepared(POINTS_TO, Optimise::Yes), |relation| match relation {
            "alloc" => "a h m",
            "load" => "a a f1\na a f2\na a f3",
            _ => "",
        });
    assert!(rules_and_bounds(&complexity).0[2].ends_with("load(v, v2, f), f_pt(h2, f, h)."));
}

#[test]
fn a_rule_that_joins_its_own_results_keeps_to_its_bound() {
    let text = ".decl p(x: number, y: number) .input p .output p p(x, z) :- p(x, y), p(y, z).";
    let (_, figures) = measured(&prepared(text, Optimise::Yes), |_| "1 2\n2 3\n3 1");
    assert_eq!(figures, [(Some(27), 27)]);
}

#[test]
fn other_literals_go_where_they_can_run() {
    let text = "
        .decl e(x: number, y: number) .input e
        .decl p, q(x: number, y: number) .output p, q
        p(a, d) :- e(a, b), e(b + 1, c), e(c, d), a != c, !e(d, a), n = count : e(b, _), n < 9.
        q(a, range(0, b)) :- e(a, b).";
    let (complexity, figures) =
        measured(&prepared(text, Optimise::Yes), |_| "1 2\n3 4\n4 5\n3 1\n1 6");
    let (rules, bounds) = rules_and_bounds(&complexity);
    assert!(rules[0].contains("n < 9") && rules[1].contains("!e(d, a)"), "{rules:?}");
    assert_eq!(bounds[0], "O(min(#e × #e.2/1, #e × #e.1/2))");
    assert_eq!(figures[0], (Some(5), 3));
    assert!(bounds[2].starts_with("O(#e × #{") && figures[2].0.is_none(), "{bounds:?}");
}

#[test]
fn growing_terms_are_told_from_bounded_ones() {
    let declarations = "
        .type Context = [last: number, before: number]
        .type Tree = Leaf {} | Wrap {inner: Tree} | Fork {left: Tree, right: Tree}
        .decl call(site: number) .decl r(c: Context) .decl t(t: Tree) .decl n(n: number)
        .input call, r, t, n .output r, t, n";
    for (rule, growth) in [
        ("r([p, a]) :- r([a, b]), call(p).", Growth::SizeBounding),
        ("t($Fork(a, $Fork(b, c))) :- t($Fork($Fork(a, b), c)).", Growth::SizeBounding),
        ("t($Fork(a, $Leaf)) :- t(a).", Growth::NotSizeBounding),
        ("t($Fork($Wrap(b), a)) :- t($Fork($Wrap(a), b)).", Growth::SizeBounding),
        ("t($Fork($Wrap(a), a)) :- t($Fork($Wrap(_), a)).", Growth::NotSizeBounding),
        ("t($Fork(a, $Wrap(a))) :- t($Fork(_, a)).", Growth::NotSizeBounding),
        ("t($Wrap($Wrap(a))) :- t($Wrap(a)).", Growth::NotSizeBounding),
        ("t(a) :- t($Fork(a, _)).", Growth::Finite),
        ("n(x + 1) :- n(x), call(x).", Growth::Finite),
        ("n(x * 2) :- n(x).", Growth::Computes),
    ] {
        for optimise in [Optimise::Yes, Optimise::No] {
            let compiled = prepared(&format!("{declarations}\n{rule}"), optimise);
            let complexity = Complexity::of(&compiled.program, &|_| true, None);
            assert_eq!(complexity.rules[0].growth, growth, "{rule}");
        }
    }
}

#[test]
fn explain_prints_bounds_for_both_languages() {
    let directory = tempfile::tempdir().unwrap();
    let query = "
        predicate edge(int a, int b) { a in [1 .. 3] and b = a + 1 }
        predicate odd(int a, int b) {
            edge(a, b) or exists(int c, int d | odd(a, c) and edge(c, d) and edge(d, b))
        }
        from int a, int b where odd(a, b) select a, b";
    let inputs = ["load", "store", "move"].map(|name| (format!("{name}.facts"), ""));
    let others = [("main.dl", POINTS_TO), ("main.ql", query), ("alloc.facts", "a\th\tm")];
    for (name, text) in inputs.into_iter().chain(others.map(|(name, text)| (name.into(), text))) {
        std::fs::write(directory.path().join(name), text).unwrap();
    }
    let explain = |arguments: &[&str]| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_quarry"));
        let run = command.current_dir(&directory).arg("explain").args(arguments).output().unwrap();
        assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
        String::from_utf8(run.stdout).unwrap()
    };
    let text = explain(&["main.dl"]);
    assert!(
        text.contains(&format!("(R3/1)   {}\n           {}\n", FIGURE_1[2], TABLE_1[2])),
        "{text}"
    );
    assert!(text.contains("sure to terminate"), "{text}");
    let text = explain(&["main.dl", "."]);
    assert!(text.contains("O(#alloc): bound 1, firings 1\n"), "{text}");
    let text = explain(&["main.ql"]);
    assert!(
        text.contains("O(min(#int1 × #edge.2/1, #edge × #int1.1/2)): bound 2, firings 1"),
        "{text}"
    );
}

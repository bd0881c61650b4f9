//! Programs with enough data to reach what small ones do not: work shared among threads, plans
//! that overrun, and rules that are split as they run. Each is checked against plain Rust.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use quarry_ir::{Literal, Optimise, Program, RelId, Relation, Rule, Source, Span};

use crate::naive::Rows;
use crate::{evaluate, threads};

/// Builds a program from rules like `"path x z :- path x y, edge y z"`. Relations are numbered
/// as in `names`, and those with no rules are inputs.
fn program(names: &[(&str, usize)], rules: &[&str]) -> Program {
    let (mut program, span) = (Program::new(Default::default()), Span::default());
    for &(name, arity) in names {
        program.add(Relation { source: Source::Input, ..Relation::new(name, arity, span) });
    }
    for text in rules {
        let (mut rule, mut variables) = (Rule::new(span), BTreeMap::new());
        let mut atoms = text.split([':', '-', ',']).filter(|atom| !atom.is_empty()).map(|atom| {
            let mut words = atom.split_whitespace();
            let name = words.next();
            let id =
                RelId(names.iter().position(|&(other, _)| Some(other) == name).unwrap() as u32);
            (
                id,
                words
                    .map(|word| *variables.entry(word).or_insert_with(|| rule.declare(word, span)))
                    .collect(),
            )
        });
        let (id, head) = atoms.next().unwrap();
        let body = atoms.map(|(id, args)| Literal::atom(id, args, span)).collect();
        program[id].rules.push(rule.derive(head, body));
        (program[id].source, program[id].output) = (Source::Rules, true);
    }
    program
}

fn random_rows(rng: &mut Rng, count: usize, domains: &[u32]) -> Rows {
    (0..count).map(|_| domains.iter().map(|&domain| rng.u32(..domain)).collect()).collect()
}

fn assert_gives(program: &Program, inputs: &[Rows], relation: usize, expected: &Rows) {
    for count in [1, 3] {
        let actual = &evaluate(program, inputs, Optimise::Yes, &threads(count))[relation];
        assert!(
            actual == expected,
            "{} rows on {count} threads, not {}",
            actual.len(),
            expected.len()
        );
    }
}

#[test]
fn points_to_matches_a_set_based_solver() {
    let names = [("alloc", 2), ("copy", 2), ("load", 3), ("store", 3), ("var", 2), ("field", 3)];
    let rules = [
        "var v h :- alloc v h",
        "var t h :- var s h, copy t s",
        "var t h :- var b o, load t b f, field o f h",
        "field o f h :- var b o, store b f s, var s h",
    ];
    let rng = &mut Rng::with_seed(1);
    let shapes: [(usize, &[u32]); 4] =
        [(250, &[900, 90]), (800, &[900, 900]), (500, &[900, 900, 9]), (200, &[900, 9, 900])];
    let inputs = shapes.map(|(count, domains)| random_rows(rng, count, domains));

    let (mut var, mut field) = (vec![0_u128; 900], vec![[0_u128; 9]; 90]);
    inputs[0].iter().for_each(|row| var[row[0] as usize] |= 1 << row[1]);
    let members = |set: u128| (0..90).filter(move |object| set >> object & 1 == 1);
    loop {
        let before = (var.clone(), field.clone());
        let cells = |row: &Vec<u32>| row.iter().map(|&cell| cell as usize).collect::<Vec<_>>();
        inputs[1].iter().map(cells).for_each(|row| var[row[0]] |= var[row[1]]);
        for row in inputs[2].iter().map(cells) {
            members(var[row[1]]).for_each(|object| var[row[0]] |= field[object][row[2]]);
        }
        for row in inputs[3].iter().map(cells) {
            members(var[row[0]]).for_each(|object| field[object][row[1]] |= var[row[2]]);
        }
        if before == (var.clone(), field.clone()) {
            break;
        }
    }
    let expected: Rows =
        (0..900).flat_map(|v| members(var[v]).map(move |h| vec![v as u32, h as u32])).collect();
    assert!(expected.len() > 20_000);
    assert_gives(&program(&names, &rules), &inputs, 4, &expected);
}

#[test]
fn a_join_that_is_far_larger_than_estimated_is_still_right() {
    // One key in `wide` has most of the rows that `start` asks for, which a sample cannot see.
    let start: Rows = (0..3000).map(|x| vec![x, 7]).collect();
    let wide: Rows = (0..200_000).map(|i| vec![if i < 400 { 7 } else { i }, i]).collect();
    let close = random_rows(&mut Rng::with_seed(2), 300_000, &[3000, 1000]);
    let expected: BTreeSet<_> = close.iter().filter(|row| row[1] < 400).cloned().collect();
    let names = [("start", 2), ("wide", 2), ("close", 2), ("result", 2)];
    let program = program(&names, &["result x z :- start x y, wide y z, close x z"]);
    assert_gives(&program, &[start, wide, close], 3, &expected);
}

/// Replaces a rule's last `count` literals by what `nest` makes of them.
fn nest_last(program: &mut Program, id: u32, count: usize, nest: fn(Vec<Literal>) -> Literal) {
    let body = &mut program[RelId(id)].rules[0].body;
    let last = body.split_off(body.len() - count);
    body.push(nest(last));
}

#[test]
fn a_negation_that_is_cheaper_without_its_context_is_still_right() {
    let groups: Rows = (0..6000).map(|x| vec![x, x % 3]).collect();
    let marked: Rows = (0..40).map(|y| vec![y * 3]).collect();
    let expected = (0..6000).filter(|x| x % 3 != 0).map(|x| vec![x]).collect();
    let names = [("group", 2), ("marked", 1), ("result", 1)];
    let mut program = program(&names, &["result x :- group x g, group y g, marked y"]);
    nest_last(&mut program, 2, 2, |inner| Literal::not(inner, Span::default()));
    assert_gives(&program, &[groups, marked], 2, &expected);
}

#[test]
fn a_disjunction_whose_branches_bind_different_variables_is_still_right() {
    let rng = &mut Rng::with_seed(3);
    let [start, pair, left, right] =
        [3000, 3000, 50, 50].map(|count| random_rows(rng, count, &[3000, 3000]));
    let rows = |steps: &Rows, column: usize| -> Rows {
        let steps = steps.iter().filter(|step| start.iter().any(|row| row[0] == step[0]));
        let ends = |end| pair.iter().filter(move |row| row[column] == end).cloned();
        steps.flat_map(|step| ends(step[1])).collect()
    };
    let expected = &rows(&left, 0) | &rows(&right, 1);
    assert!(expected.len() > 20);
    let names = [("start", 2), ("pair", 2), ("left", 2), ("right", 2), ("result", 2)];
    let mut program = program(&names, &["result a b :- start x y, pair a b, left x a, right x b"]);
    nest_last(&mut program, 4, 2, |inner| {
        Literal::or(inner.into_iter().map(|literal| vec![literal]).collect(), Span::default())
    });
    assert_gives(&program, &[start, pair, left, right], 4, &expected);
}

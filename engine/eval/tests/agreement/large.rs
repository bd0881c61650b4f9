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

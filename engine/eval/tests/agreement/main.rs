//! The evaluator agrees with a naive one on random programs, with the optimiser on and off and
//! on one thread and several. Set `QUARRY_TEST_PROGRAMS` to try more of them.

mod large;
mod naive;
mod random;

use std::borrow::Cow;

use naive::Rows;
use quarry_eval::Options;
use quarry_ir::{Optimise, Program, Relation};

/// Returns the rows of each relation of the program. Only outputs have any.
fn evaluate(
    program: &Program,
    inputs: &[Rows],
    optimise: Optimise,
    threads: &rayon::ThreadPool,
) -> Vec<Rows> {
    let mut prepared = program.clone();
    assert_eq!(quarry_ir::check(&mut prepared), [], "{}", show(program));
    quarry_ir::prepare(&mut prepared, optimise)
        .unwrap_or_else(|error| panic!("{error:?}\n{}", show(program)));
    let input = |relation: &Relation| {
        let position =
            program.relations.iter().position(|other| other.name == relation.name).unwrap();
        Ok(Cow::Owned(inputs[position].iter().flatten().copied().collect()))
    };
    let evaluation =
        threads.install(|| quarry_eval::evaluate(&prepared, &input, &Options::default())).unwrap();
    let rows = |id| {
        let rows: Rows = evaluation.rows(id).iter().map(<[_]>::to_vec).collect();
        assert_eq!(rows.len(), evaluation.rows(id).len(), "a row is repeated");
        rows
    };
    program.ids().map(rows).collect()
}

fn threads(count: usize) -> rayon::ThreadPool {
    rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap()
}

fn show(program: &Program) -> String {
    program.ids().flat_map(|id| program.show_relation(id)).collect::<Vec<_>>().join("\n")
}

#[test]
fn random_programs_agree_with_the_naive_evaluator() {
    let count = std::env::var("QUARRY_TEST_PROGRAMS").map_or(1500, |count| count.parse().unwrap());
    let (one, three) = (threads(1), threads(3));
    let mut rows_compared = 0;
    for seed in 0..count {
        let (mut program, inputs) = random::program(seed);
        let expected = naive::evaluate(&program, inputs.clone());
        random::shuffle(&mut program, seed);
        for (optimise, threads) in
            [(Optimise::No, &one), (Optimise::Yes, &one), (Optimise::Yes, &three)]
        {
            let actual = evaluate(&program, &inputs, optimise, threads);
            for id in program.ids().filter(|&id| program[id].output) {
                let (name, i) = (&program[id].name, id.index());
                assert_eq!(
                    actual[i],
                    expected[i],
                    "{name}, seed {seed}, {optimise:?}:\n{}",
                    show(&program)
                );
                rows_compared += expected[i].len() as u64;
            }
        }
    }
    assert!(rows_compared > 10 * count, "the programs should not be trivially empty");
}

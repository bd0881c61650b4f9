//! Runs the tests that are data, in `testsuites/`.

use crate::sandbox::{ROOT, Run, Sandbox};

fn test(arguments: &str) {
    Run::of(Sandbox::empty().command().current_dir(ROOT).arg("test").args(arguments.split(' ')))
        .succeeded();
}

#[test]
fn all_suites_pass() {
    test("testsuites");
}

#[test]
fn the_language_means_the_same_with_no_optimiser() {
    test("testsuites/ql --no-optimise");
}

#[test]
fn the_language_means_the_same_on_any_number_of_threads() {
    test("testsuites/ql -j 1");
    test("testsuites/ql -j 2");
}

//! Constant values, sizes and layouts.

use std::process::Command;

use crate::facts::{extract_one, write_tree};

#[test]
#[cfg_attr(
    not(all(target_os = "linux", target_arch = "x86_64", target_env = "gnu")),
    ignore = "GCC must target x86-64 Linux"
)]
fn gcc_confirms_every_constant() {
    let sample = include_str!("../samples/constants.c");
    let facts = extract_one(sample);
    assert_eq!(facts.diagnostics(), [""; 0]);
    let lines = sample.lines().skip_while(|line| !line.contains("values[]")).skip(1);
    let expressions: Vec<_> = lines.filter_map(|line| line.strip_suffix(',')).collect();
    let elements = facts.rows("element_initializers");
    let last = elements.last().unwrap()[0];
    let elements: Vec<_> = elements.iter().filter(|row| row[0] == last).collect();
    assert_eq!(elements.len(), expressions.len());
    let mut checks = sample.to_owned();
    for (expression, element) in expressions.iter().zip(elements) {
        let narrow =
            facts.find("int_values", element[3]).map(|row| i128::from(row[1].cast_signed()));
        let wide =
            || facts.find("wide_values", element[3]).map(|row| facts.text(row[1]).parse().unwrap());
        let value = narrow.or_else(wide).unwrap_or_else(|| panic!("{expression} has no value"));
        let (sign, size) = (value.signum(), value.unsigned_abs());
        checks +=
            &format!("_Static_assert(({expression}) == (__int128){sign} * {size}UL, \"\");\n");
    }
    let folder = write_tree(&[("checks.c", checks)]);
    let mut gcc = Command::new("gcc");
    let output =
        gcc.args(["-fsyntax-only", "-w"]).arg(folder.path().join("checks.c")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn wide_values_keep_both_halves() {
    let facts = extract_one("unsigned long a = 0x1fffffffe;\nlong b = -2147483647L * 4;");
    let expected = [
        "0x1fffffffe@a.c:1 8589934590 0 1 -2",
        "implicit_cast@a.c:1 8589934590 0 1 -2",
        "mul_expr@a.c:2 -8589934588 1 -2 4",
    ];
    assert_eq!(facts.table("wide_values"), expected);
}

#[test]
fn undefined_operations_have_no_value() {
    let facts = extract_one("void f(void) { 1 / 0; 1 << 32; 1 >> -1; (int)1e30; }");
    let kinds: Vec<_> = facts.rows("int_values").iter().map(|row| facts.kind(row[0])).collect();
    assert!(kinds.iter().all(|kind| ["number_literal", "minus_expr"].contains(kind)), "{kinds:?}");
}

#[test]
fn a_record_with_an_unknown_member_has_no_size() {
    let facts = extract_one("struct a { int x; Missing y; int z; };\nstruct b { char c[SIZE]; };");
    assert_eq!(
        facts
            .table("field_offsets")
            .iter()
            .filter(|row| !row.starts_with("c@"))
            .collect::<Vec<_>>(),
        ["x@a.c:1 0 0"]
    );
    assert!(!facts.table("type_sizes").iter().any(|row| row.contains("@a.c")));
}

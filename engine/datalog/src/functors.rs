//! The built-in functors and operators, and the types that they work on.

use std::ops::RangeInclusive;

use quarry_ir::Diagnostic;

use crate::syntax::ast::Name;
use crate::{undeclared, wrong_count};

/// A set of the kinds of value, one bit each.
pub(crate) type Kinds = u8;
pub(crate) const NUMBER: Kinds = 1;
pub(crate) const UNSIGNED: Kinds = 2;
pub(crate) const FLOAT: Kinds = 4;
pub(crate) const SYMBOL: Kinds = 8;
pub(crate) const RECORD: Kinds = 16;
pub(crate) const ALGEBRAIC: Kinds = 32;
const INTEGER: Kinds = NUMBER | UNSIGNED;
pub(crate) const NUMERIC: Kinds = INTEGER | FLOAT;
pub(crate) const ORDERED: Kinds = NUMERIC | SYMBOL;
pub(crate) const ANY: Kinds = ORDERED | RECORD | ALGEBRAIC;

#[derive(Clone, Copy)]
pub(crate) enum Signature {
    /// The arguments and the result are all of one of these kinds.
    Uniform(Kinds),
    /// The kinds of each argument, and of the result.
    Fixed(&'static [Kinds], Kinds),
}

pub(crate) struct Functor {
    pub(crate) name: &'static str,
    arity: RangeInclusive<usize>,
    pub(crate) signature: Signature,
}

const fn uniform(name: &'static str, arity: RangeInclusive<usize>, kinds: Kinds) -> Functor {
    Functor { name, arity, signature: Signature::Uniform(kinds) }
}

const fn fixed(name: &'static str, arguments: &'static [Kinds], result: Kinds) -> Functor {
    let arity = arguments.len()..=arguments.len();
    Functor { name, arity, signature: Signature::Fixed(arguments, result) }
}

static FUNCTORS: [Functor; 29] = [
    uniform("+", 2..=2, ORDERED),
    uniform("-", 1..=2, NUMERIC),
    uniform("*", 2..=2, NUMERIC),
    uniform("/", 2..=2, NUMERIC),
    uniform("^", 2..=2, NUMERIC),
    uniform("%", 2..=2, INTEGER),
    uniform("band", 2..=2, INTEGER),
    uniform("bor", 2..=2, INTEGER),
    uniform("bxor", 2..=2, INTEGER),
    uniform("bnot", 1..=1, INTEGER),
    uniform("bshl", 2..=2, INTEGER),
    uniform("bshr", 2..=2, INTEGER),
    uniform("bshru", 2..=2, INTEGER),
    uniform("land", 2..=2, INTEGER),
    uniform("lor", 2..=2, INTEGER),
    uniform("lxor", 2..=2, INTEGER),
    uniform("lnot", 1..=1, INTEGER),
    uniform("min", 2..=usize::MAX, ORDERED),
    uniform("max", 2..=usize::MAX, ORDERED),
    uniform("cat", 1..=usize::MAX, SYMBOL),
    uniform("range", 2..=3, NUMERIC),
    fixed("strlen", &[SYMBOL], NUMBER),
    fixed("substr", &[SYMBOL, NUMBER, NUMBER], SYMBOL),
    fixed("ord", &[ANY], NUMBER),
    fixed("autoinc", &[], NUMBER),
    fixed("to_number", &[ORDERED], NUMBER),
    fixed("to_unsigned", &[ORDERED], UNSIGNED),
    fixed("to_float", &[ORDERED], FLOAT),
    fixed("to_string", &[ORDERED], SYMBOL),
];

/// Returns the functor for a call with this many arguments.
pub(crate) fn find(name: &Name, given: usize) -> Result<&'static Functor, Diagnostic> {
    let found = FUNCTORS.iter().find(|functor| functor.name == name.text);
    let names = FUNCTORS.iter().map(|functor| functor.name);
    let functor = found.ok_or_else(|| undeclared("functor", name, names))?;
    let nearest = given.clamp(*functor.arity.start(), *functor.arity.end());
    if nearest != given {
        return Err(wrong_count(name.span, &format!("`{}`", name.text), nearest, given));
    }
    Ok(functor)
}

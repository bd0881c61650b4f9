//! Built-ins of booleans, integers, floats and big integers.

use num_bigint::BigInt;
use num_integer::Integer;

use super::Table;
use crate::Sort;

/// Spells a float so that it cannot be taken for an integer.
pub(crate) fn format_float(number: f64) -> String {
    match number {
        f64::INFINITY => "Infinity".to_owned(),
        f64::NEG_INFINITY => "-Infinity".to_owned(),
        _ => format!("{number:?}"),
    }
}

pub(super) fn register(t: &mut Table) {
    total!(t, "boolean.booleanAnd", |a: bool, b: bool| -> bool { a & b });
    total!(t, "boolean.booleanOr", |a: bool, b: bool| -> bool { a | b });
    total!(t, "boolean.booleanXor", |a: bool, b: bool| -> bool { a ^ b });
    total!(t, "boolean.booleanNot", |a: bool| -> bool { !a })
        .mode(0b10, 1.0, |call| call.each(0, [!call.get::<bool>(1)]));
    total!(t, "boolean.toString", |a: bool| -> String { a.to_string() });
    register_int(t);
    register_float(t);
    register_big(t);
}

fn register_int(t: &mut Table) {
    total!(t, "int.+", |a: i32, b: i32| -> i32 { a.wrapping_add(b) })
        .mode(0b101, 1.0, |call| call.each(1, [call.get::<i32>(2).wrapping_sub(call.get(0))]))
        .mode(0b110, 1.0, |call| call.each(0, [call.get::<i32>(2).wrapping_sub(call.get(1))]));
    total!(t, "int.-", |a: i32, b: i32| -> i32 { a.wrapping_sub(b) })
        .mode(0b101, 1.0, |call| call.each(1, [call.get::<i32>(0).wrapping_sub(call.get(2))]))
        .mode(0b110, 1.0, |call| call.each(0, [call.get::<i32>(2).wrapping_add(call.get(1))]));
    total!(t, "int.*", |a: i32, b: i32| -> i32 { a.wrapping_mul(b) });
    partial!(t, "int./", |a: i32, b: i32| -> i32 { (b != 0).then(|| a.wrapping_div(b)) });
    partial!(t, "int.%", |a: i32, b: i32| -> i32 { (b != 0).then(|| a.wrapping_rem(b)) });
    t.add("int...", &[Sort::Int; 3])
        .mode(0b111, 0.5, |call| {
            if (call.get::<i32>(0)..=call.get(1)).contains(&call.get(2)) {
                call.emit();
            }
        })
        .mode(0b011, 16.0, |call| call.each(2, call.get::<i32>(0)..=call.get(1)));
    total!(t, "int.as float", |a: i32| -> f64 { f64::from(a) }).mode(0b10, 1.0, |call| {
        let number: f64 = call.get(1);
        call.each(0, Some(number as i32).filter(|&whole| f64::from(whole) == number));
    });
    total!(t, "int.abs", |a: i32| -> i32 { a.wrapping_abs() });
    total!(t, "int.gcd", |a: i32, b: i32| -> i32 {
        a.unsigned_abs().gcd(&b.unsigned_abs()) as i32
    });
    total!(t, "int.maximum", |a: i32, b: i32| -> i32 { a.max(b) });
    total!(t, "int.minimum", |a: i32, b: i32| -> i32 { a.min(b) });
    total!(t, "int.bitAnd", |a: i32, b: i32| -> i32 { a & b });
    total!(t, "int.bitOr", |a: i32, b: i32| -> i32 { a | b });
    total!(t, "int.bitXor", |a: i32, b: i32| -> i32 { a ^ b });
    total!(t, "int.bitNot", |a: i32| -> i32 { !a });
    total!(t, "int.bitShiftLeft", |a: i32, b: i32| -> i32 { a.wrapping_shl(b as u32) });
    total!(t, "int.bitShiftRight", |a: i32, b: i32| -> i32 {
        (a as u32).wrapping_shr(b as u32) as i32
    });
    total!(t, "int.bitShiftRightSigned", |a: i32, b: i32| -> i32 { a.wrapping_shr(b as u32) });
    total!(t, "int.toString", |a: i32| -> String { a.to_string() });
    total!(t, "int.toBigInt", |a: i32| -> BigInt { a.into() });
    partial!(t, "int.toUnicode", |a: i32| -> String { char::from_u32(a as u32).map(String::from) });
}

/// Converts a whole float, if an `i32` can hold it.
fn to_int(whole: f64) -> Option<i32> {
    (f64::from(i32::MIN)..=f64::from(i32::MAX)).contains(&whole).then_some(whole as i32)
}

fn register_float(t: &mut Table) {
    macro_rules! unary {
        ($($name:literal => $method:ident),*) => {
            $(total!(t, concat!("float.", $name), |a: f64| -> f64 { a.$method() });)*
        };
    }
    unary!("abs" => abs, "acos" => acos, "asin" => asin, "atan" => atan, "cos" => cos);
    unary!("cosh" => cosh, "exp" => exp, "log" => ln, "log10" => log10, "log2" => log2);
    unary!("nextDown" => next_down, "nextUp" => next_up, "sin" => sin, "sinh" => sinh);
    unary!("sqrt" => sqrt, "tan" => tan, "tanh" => tanh);
    total!(t, "float.+", |a: f64, b: f64| -> f64 { a + b });
    total!(t, "float.-", |a: f64, b: f64| -> f64 { a - b });
    total!(t, "float.*", |a: f64, b: f64| -> f64 { a * b });
    total!(t, "float./", |a: f64, b: f64| -> f64 { a / b });
    total!(t, "float.%", |a: f64, b: f64| -> f64 { a % b });
    partial!(t, "float.ceil", |a: f64| -> i32 { to_int(a.ceil()) });
    partial!(t, "float.floor", |a: f64| -> i32 { to_int(a.floor()) });
    total!(t, "float.copySign", |a: f64, b: f64| -> f64 { a.copysign(b) });
    total!(t, "float.log", |a: f64, base: f64| -> f64 { a.log(base) });
    total!(t, "float.maximum", |a: f64, b: f64| -> f64 { a.max(b) });
    total!(t, "float.minimum", |a: f64, b: f64| -> f64 { a.min(b) });
    total!(t, "float.pow", |a: f64, b: f64| -> f64 { a.powf(b) });
    total!(t, "float.signum", |a: f64| -> f64 { if a == 0.0 { a } else { a.signum() } });
    total!(t, "float.ulp", |a: f64| -> f64 { a.abs().next_up() - a.abs() });
    total!(t, "float.toString", |a: f64| -> String { format_float(a) });
    total!(t, "float.nextAfter", |a: f64, toward: f64| -> f64 {
        if toward > a {
            a.next_up()
        } else if toward < a {
            a.next_down()
        } else {
            toward
        }
    });
}

/// The size in bits beyond which a power or shift has no result, so that one call cannot hang.
const MAX_BITS: u64 = 1 << 20;

fn register_big(t: &mut Table) {
    total!(t, "BigInt.+", |a: BigInt, b: BigInt| -> BigInt { a + b });
    total!(t, "BigInt.-", |a: BigInt, b: BigInt| -> BigInt { a - b });
    total!(t, "BigInt.*", |a: BigInt, b: BigInt| -> BigInt { a * b });
    partial!(t, "BigInt./", |a: BigInt, b: BigInt| -> BigInt { a.checked_div(&b) });
    partial!(t, "BigInt.%", |a: BigInt, b: BigInt| -> BigInt {
        (b != BigInt::ZERO).then(|| a % b)
    });
    total!(t, "BigInt.abs", |a: BigInt| -> BigInt { a.into_parts().1.into() });
    total!(t, "BigInt.gcd", |a: BigInt, b: BigInt| -> BigInt { a.gcd(&b) });
    total!(t, "BigInt.maximum", |a: BigInt, b: BigInt| -> BigInt { a.max(b) });
    total!(t, "BigInt.minimum", |a: BigInt, b: BigInt| -> BigInt { a.min(b) });
    total!(t, "BigInt.bitAnd", |a: BigInt, b: BigInt| -> BigInt { a & b });
    total!(t, "BigInt.bitOr", |a: BigInt, b: BigInt| -> BigInt { a | b });
    total!(t, "BigInt.bitXor", |a: BigInt, b: BigInt| -> BigInt { a ^ b });
    total!(t, "BigInt.bitNot", |a: BigInt| -> BigInt { !a });
    total!(t, "BigInt.bitLength", |a: BigInt| -> i32 { (!&a).max(a).bits() as i32 });
    partial!(t, "BigInt.bitShiftLeft", |a: BigInt, b: i32| -> BigInt {
        u64::try_from(b).ok().filter(|&b| b <= MAX_BITS).map(|b| a << b)
    });
    partial!(t, "BigInt.bitShiftRightSigned", |a: BigInt, b: i32| -> BigInt {
        u32::try_from(b).ok().map(|b| a >> b)
    });
    partial!(t, "BigInt.pow", |a: BigInt, b: i32| -> BigInt {
        let fits = |&b: &u32| a.bits().saturating_sub(1) * u64::from(b) <= MAX_BITS;
        u32::try_from(b).ok().filter(fits).map(|b| a.pow(b))
    });
    partial!(t, "BigInt.toInt", |a: BigInt| -> i32 { i32::try_from(a).ok() });
    total!(t, "BigInt.toString", |a: BigInt| -> String { a.to_string() });
}

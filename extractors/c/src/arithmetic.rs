//! C's operators on constants, for `#if` and for constant expressions alike.

use crate::token::Tok;
use crate::types::Scalar;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Value {
    Int(i128),
    Float(f64),
}

impl Value {
    pub(crate) fn from_bool(truth: bool) -> Self {
        Self::Int(truth.into())
    }

    pub(crate) fn is_true(self) -> bool {
        self != Self::Int(0) && self != Self::Float(0.0)
    }

    pub(crate) fn int(self) -> Option<i128> {
        match self {
            Self::Int(value) => Some(value),
            Self::Float(_) => None,
        }
    }

    /// Converts the value as a cast would. A float that is out of range has no result.
    pub(crate) fn convert(self, to: Scalar) -> Option<Self> {
        Some(match (self, to) {
            (_, Scalar::Bool) => Self::from_bool(self.is_true()),
            _ if to.is_complex() => return None,
            (Self::Int(value), _) if to.is_integer() => {
                // The upper half of `unsigned __int128` does not fit.
                Some(to.wrap(value)).filter(|&v| v >= 0 || to.is_signed()).map(Self::Int)?
            }
            (Self::Int(value), _) => return Self::Float(value as f64).convert(to),
            (Self::Float(value), Scalar::Float) => Self::Float(f64::from(value as f32)),
            (Self::Float(value), _) if to.is_integer() => {
                Some(value as i128).filter(|&whole| to.wrap(whole) == whole).map(Self::Int)?
            }
            (Self::Float(_), _) => self,
        })
    }
}

pub(crate) fn unary(operator: Tok, operand: Value, ty: Scalar) -> Option<Value> {
    match (operator, operand) {
        (Tok::Bang, _) => Some(Value::from_bool(!operand.is_true())),
        (Tok::Plus, _) => operand.convert(ty),
        (Tok::Minus, Value::Int(value)) => Value::Int(value.wrapping_neg()).convert(ty),
        (Tok::Minus, Value::Float(value)) => Value::Float(-value).convert(ty),
        (Tok::Tilde, Value::Int(value)) => Value::Int(!value).convert(ty),
        _ => None,
    }
}

/// Applies an operator other than `&&` and `||` in the type `ty`. Undefined results are absent.
pub(crate) fn binary(operator: Tok, left: Value, right: Value, ty: Scalar) -> Option<Value> {
    let is_shift = matches!(operator, Tok::Shl | Tok::Shr);
    let (left, right) = (left.convert(ty)?, if is_shift { right } else { right.convert(ty)? });
    let order = match (left, right) {
        (Value::Int(a), Value::Int(b)) => a.cmp(&b),
        (Value::Float(a), Value::Float(b)) => a.partial_cmp(&b)?,
        _ => return None,
    };
    let result = match (operator, left, right) {
        (Tok::Eq, ..) => return Some(Value::from_bool(order.is_eq())),
        (Tok::Ne, ..) => return Some(Value::from_bool(order.is_ne())),
        (Tok::Lt, ..) => return Some(Value::from_bool(order.is_lt())),
        (Tok::Gt, ..) => return Some(Value::from_bool(order.is_gt())),
        (Tok::Le, ..) => return Some(Value::from_bool(order.is_le())),
        (Tok::Ge, ..) => return Some(Value::from_bool(order.is_ge())),
        (_, Value::Int(a), Value::Int(b)) => Value::Int(match operator {
            Tok::Plus => a.wrapping_add(b),
            Tok::Minus => a.wrapping_sub(b),
            Tok::Star => a.wrapping_mul(b),
            Tok::Slash => a.checked_div(b)?,
            Tok::Percent => a.checked_rem(b)?,
            Tok::Amp => a & b,
            Tok::Pipe => a | b,
            Tok::Caret => a ^ b,
            _ if !(0..i128::from(ty.size() * 8)).contains(&b) => return None,
            Tok::Shl => a << b,
            Tok::Shr => a >> b,
            _ => return None,
        }),
        (_, Value::Float(a), Value::Float(b)) => Value::Float(match operator {
            Tok::Plus => a + b,
            Tok::Minus => a - b,
            Tok::Star => a * b,
            Tok::Slash => a / b,
            _ => return None,
        }),
        _ => return None,
    };
    result.convert(ty)
}

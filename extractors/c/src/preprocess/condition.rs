//! Evaluates the condition of an `#if` after its macros are expanded.

use quarry_database::Pool;

use crate::arithmetic::{self, Value};
use crate::literal;
use crate::token::{Tok, Token};
use crate::types::Scalar;

const MAX_DEPTH: usize = 1000;

/// A value, absent if it is undefined (which is harmless in an operand that is not evaluated).
type Operand = (Option<Value>, Scalar);

pub(super) fn evaluate(tokens: &[Token], pool: &Pool) -> Option<bool> {
    let mut condition = Condition { tokens, pool, depth: 0 };
    let value = condition.conditional()?.0?;
    condition.tokens.is_empty().then(|| value.is_true())
}

struct Condition<'a> {
    tokens: &'a [Token],
    pool: &'a Pool,
    depth: usize,
}

fn truth(value: Option<bool>) -> Operand {
    (value.map(Value::from_bool), Scalar::Long)
}

impl Condition<'_> {
    fn eat(&mut self, kind: Tok) -> bool {
        let found = self.tokens.first().is_some_and(|token| token.kind == kind);
        self.tokens = &self.tokens[usize::from(found)..];
        found
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Option<Operand>) -> Option<Operand> {
        self.depth += 1;
        let result = if self.depth < MAX_DEPTH { rule(self) } else { None };
        self.depth -= 1;
        result
    }

    fn conditional(&mut self) -> Option<Operand> {
        let test = self.binary(1)?;
        if self.eat(Tok::Comma) {
            return self.nested(Self::conditional);
        } else if !self.eat(Tok::Question) {
            return Some(test);
        }
        let then = self.nested(Self::conditional)?;
        let otherwise = self.eat(Tok::Colon).then(|| self.nested(Self::conditional))??;
        let ty = then.1.common(otherwise.1);
        let chosen = test.0.and_then(|test| if test.is_true() { then.0 } else { otherwise.0 });
        Some((chosen.and_then(|value| value.convert(ty)), ty))
    }

    fn binary(&mut self, loosest: u8) -> Option<Operand> {
        let mut left = self.unary()?;
        while let Some(operator) = self.tokens.first().map(|token| token.kind)
            && operator.precedence() >= loosest
        {
            self.eat(operator);
            let right = self.binary(operator.precedence() + 1)?;
            let is_shift = matches!(operator, Tok::Shl | Tok::Shr);
            let ty = if is_shift { left.1 } else { left.1.common(right.1) };
            let value =
                left.0.zip(right.0).and_then(|(a, b)| arithmetic::binary(operator, a, b, ty));
            left = match (operator, left.0.map(Value::is_true)) {
                (Tok::AndAnd, Some(true)) | (Tok::OrOr, Some(false)) => {
                    truth(right.0.map(Value::is_true))
                }
                (Tok::AndAnd | Tok::OrOr, decided) => truth(decided),
                (Tok::Eq | Tok::Ne | Tok::Lt | Tok::Gt | Tok::Le | Tok::Ge, _) => {
                    (value, Scalar::Long)
                }
                _ => (value, ty),
            };
        }
        Some(left)
    }

    fn unary(&mut self) -> Option<Operand> {
        let token = self.tokens.split_off_first()?;
        let text = self.pool.string(token.text);
        match token.kind {
            Tok::LParen => self.nested(Self::conditional).filter(|_| self.eat(Tok::RParen)),
            Tok::Plus | Tok::Minus | Tok::Tilde | Tok::Bang => {
                let (value, ty) = self.nested(Self::unary)?;
                let value = value.and_then(|value| arithmetic::unary(token.kind, value, ty));
                Some((value, if token.kind == Tok::Bang { Scalar::Long } else { ty }))
            }
            Tok::Number => {
                let value = literal::number(text)?.0.int()?;
                let unsigned = text.contains(['u', 'U']) || value > i64::MAX.into();
                Some((Some(Value::Int(value)), if unsigned { Scalar::ULong } else { Scalar::Long }))
            }
            Tok::Character => Some((Some(Value::Int(literal::character(text).0)), Scalar::Long)),
            _ if token.is_word() => {
                // A missing header leaves function-like macros behind, which count as 0 too.
                let mut open = usize::from(self.eat(Tok::LParen));
                while open > 0 {
                    let kind = self.tokens.split_off_first()?.kind;
                    open =
                        open + usize::from(kind == Tok::LParen) - usize::from(kind == Tok::RParen);
                }
                Some(truth(Some(text == "true")))
            }
            _ => None,
        }
    }
}

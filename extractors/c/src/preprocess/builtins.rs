//! The macros and operators that no `#define` can express.

use quarry_database::Pool;

use super::Preprocessor;
use crate::input::HeaderName;
use crate::token::{Name, Tok, Token};

#[derive(Clone, Copy)]
pub(super) enum Builtin {
    File,
    Line,
    Counter,
    Pragma,
    HasInclude { next: bool },
}

impl Builtin {
    pub(super) fn all(pool: &Pool) -> impl Iterator<Item = (Name, Builtin)> {
        let builtins = [
            ("__FILE__", Self::File),
            ("__LINE__", Self::Line),
            ("__COUNTER__", Self::Counter),
            ("_Pragma", Self::Pragma),
            ("__has_include", Self::HasInclude { next: false }),
            ("__has_include_next", Self::HasInclude { next: true }),
        ];
        builtins.map(|(name, builtin)| (pool.intern(name), builtin)).into_iter()
    }
}

impl Preprocessor<'_> {
    pub(super) fn expand_builtin(&mut self, builtin: Builtin, token: Token) -> Option<Token> {
        let source = self.includes.sources.get(token.span.file);
        let number = match builtin {
            Builtin::File => {
                let text = self.pool.intern(&format!("\"{}\"", source.path.replace('"', "\\\"")));
                return Some(Token { kind: Tok::Text, text, ..token });
            }
            Builtin::Line => {
                let shift = self.files.last().map_or(0, |file| file.line_shift);
                i64::from(source.line(token.span.start)) + shift
            }
            Builtin::Counter => {
                self.counter += 1;
                i64::from(self.counter - 1)
            }
            _ if !self.at_open_paren() => return Some(token),
            Builtin::Pragma => {
                let operand = self.read_arguments(token, 1)?.0.concat();
                let text = self.expand_all(&operand, false).first().map(|text| text.text)?;
                self.pragma(self.pool.string(text).trim_start_matches('L').trim_matches('"'));
                return None;
            }
            Builtin::HasInclude { next } => {
                let operand = self.read_arguments(token, 1)?.0.concat();
                let header = HeaderName::parse(&operand, self.pool)
                    .or_else(|| HeaderName::parse(&self.expand_all(&operand, false), self.pool));
                let files = [source.id, self.unit];
                let found = header.and_then(|h| self.includes.find(&h, next, files, self.config));
                found.is_some().into()
            }
        };
        Some(self.number_token(number, token))
    }

    /// Reads the operand of `defined` from `pending`.
    pub(super) fn defined_operator(&mut self, token: Token) -> Token {
        let parenthesised = self.pending.pop_if(|next| next.kind == Tok::LParen).is_some();
        let name = self.pending.pop_if(|next| next.is_word());
        self.pending.pop_if(|next| parenthesised && next.kind == Tok::RParen);
        self.number_token(
            name.is_some_and(|name| self.macros.contains_key(&name.text)).into(),
            token,
        )
    }

    fn number_token(&self, number: i64, at: Token) -> Token {
        Token { kind: Tok::Number, text: self.pool.intern(&number.to_string()), ..at }
    }
}

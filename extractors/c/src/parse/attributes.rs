//! Attributes in their GNU, C23 and Microsoft forms, with `_Alignas` and `_Noreturn`.

use super::{Parse, Parser};
use crate::token::{Name, Tok};
use crate::tree::{Attribute, Detail, Effect};
use crate::types::{Scalar, Type, TypeId};

impl Parser<'_> {
    pub(super) fn at_attribute(&self) -> bool {
        match self.peek() {
            Tok::Attribute | Tok::Declspec | Tok::Alignas | Tok::Noreturn => true,
            kind => kind == Tok::LBracket && self.kind(self.at + 1) == Tok::LBracket,
        }
    }

    /// Reads all the attributes at the cursor.
    pub(super) fn attributes(&mut self, found: &mut Vec<Attribute>) -> Parse<()> {
        while self.at_attribute() {
            let (kind, start) = (self.peek(), self.at);
            let (brackets, end) = match kind {
                Tok::Noreturn | Tok::Alignas => {
                    found.push(self.attribute(if kind == Tok::Alignas {
                        "aligned"
                    } else {
                        "noreturn"
                    }));
                    continue;
                }
                Tok::LBracket => (2, self.after(start)),
                _ if self.kind(start + 1) != Tok::LParen => return self.fail("an attribute list"),
                Tok::Declspec => (2, self.after(start + 1)),
                _ => (3, self.after(start + 1)),
            };
            self.at += brackets;
            while self.at < end {
                // A word before a colon is a vendor's prefix.
                if self.token(self.at).is_word() && self.kind(self.at + 1) != Tok::Colon {
                    let name = self.text(self.at).trim_matches('_');
                    found.push(self.attribute(if name == "Noreturn" { "noreturn" } else { name }));
                } else {
                    self.at += 1;
                }
            }
            self.at = end;
        }
        Ok(())
    }

    fn attribute(&mut self, name: &str) -> Attribute {
        let (start, end) = (self.at, self.after_invocation(self.at));
        let mut arguments = Vec::new();
        self.at += 2;
        while self.at < end - 1 {
            let first = self.at;
            let argument = self.nested(Self::attribute_argument);
            arguments.push(argument.unwrap_or((self.token(first).text, None)));
            self.at = self.argument_end(first) + 1;
        }
        self.at = end;
        let first = arguments.first();
        let bytes = first.and_then(|argument| u32::try_from(argument.1?).ok());
        let bytes = bytes.filter(|bytes| bytes.is_power_of_two());
        let effect = match (name, first) {
            ("packed", _) => Effect::Packed,
            ("aligned", None) => Effect::Aligned(16),
            ("aligned" | "align", _) => bytes.map_or(Effect::None, Effect::Aligned),
            ("vector_size", _) => bytes.map_or(Effect::None, Effect::VectorSize),
            ("cleanup", Some(function)) => Effect::Cleanup(function.0),
            ("mode", Some(mode)) => match self.pool.string(mode.0).trim_matches('_') {
                "QI" | "byte" => Effect::Mode(8),
                "HI" => Effect::Mode(16),
                "SI" => Effect::Mode(32),
                "DI" | "word" | "pointer" => Effect::Mode(64),
                "TI" => Effect::Mode(128),
                _ => Effect::None,
            },
            _ => Effect::None,
        };
        let span = self.token(start).span.to(self.token(end - 1).span);
        Attribute { name: self.pool.intern(name), span, arguments, effect }
    }

    fn attribute_argument(&mut self) -> Parse<(Name, Option<i32>)> {
        let first = self.token(self.at).text;
        if self.is_type_name(self.at) {
            let ty = self.type_name()?;
            return Ok((first, self.unit.types.layout(ty).map(|layout| layout.align as i32)));
        }
        let argument = self.conditional()?;
        Ok(match (self.get(argument).detail, self.integer(argument)) {
            (Detail::Text(text, _), _) => (text, None),
            (_, Some(value)) => (self.pool.intern(&value.to_string()), value.try_into().ok()),
            _ => (first, None),
        })
    }

    /// Finds the comma or bracket that ends the argument at `start`.
    pub(super) fn argument_end(&self, mut at: usize) -> usize {
        while !matches!(self.kind(at), Tok::Comma | Tok::RParen | Tok::RBrace | Tok::End) {
            at = self.after(at);
        }
        at
    }

    /// Applies the attributes that change an arithmetic type.
    pub(super) fn attributed_type(&mut self, ty: TypeId, attributes: &[Attribute]) -> TypeId {
        attributes.iter().fold(ty, |ty, attribute| {
            match (attribute.effect, self.unit.types.scalar(ty)) {
                (Effect::VectorSize(bytes), Some(scalar)) => {
                    self.unit.types.intern(Type::Vector(ty, (bytes / scalar.size()).into()))
                }
                (Effect::Mode(bits), Some(scalar)) => {
                    TypeId::of(Scalar::with_bits(bits, scalar.is_signed()))
                }
                _ => ty,
            }
        })
    }
}

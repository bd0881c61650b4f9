//! Declaration specifiers and type names.

use super::guess::Guess;
use super::{Binding, Parse, Parser};
use crate::token::Tok;
use crate::tree::{Attribute, Specifiers};
use crate::types::{Qualifiers, Scalar, Type, TypeId};

/// Where a declaration stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Context {
    File,
    Block,
    Member,
    Parameter,
    TypeName,
}

/// What the specifiers say of every declarator that follows them.
pub(super) struct Base {
    pub ty: TypeId,
    /// False if the type is an implicit `int`, or is to be inferred from the initialiser.
    pub has_type: bool,
    pub specifiers: Specifiers,
    pub attributes: Vec<Attribute>,
}

/// The keywords of an arithmetic type, which may come in any order.
#[derive(Default, PartialEq)]
struct Keywords {
    main: Option<Scalar>,
    longs: u8,
    signed: Option<bool>,
    complex: bool,
}

impl Keywords {
    fn scalar(&self) -> Scalar {
        let scalar = match (self.main, self.longs) {
            (Some(Scalar::Char), _) if self.signed.is_some() => Scalar::SChar,
            (Some(Scalar::Double), 1..) => Scalar::LongDouble,
            (Some(main), _) if main != Scalar::Int => main,
            (_, 0) => Scalar::Int,
            (_, 1) => Scalar::Long,
            _ => Scalar::LongLong,
        };
        match self.signed {
            _ if self.complex => scalar.complex(),
            Some(false) => scalar.unsigned(),
            _ => scalar,
        }
    }
}

pub(super) fn qualifier_bit(kind: Tok) -> Qualifiers {
    1 << (kind as u8 - Tok::Const as u8)
}

fn storage(kind: Tok) -> Option<Specifiers> {
    Some(match kind {
        Tok::Typedef => Specifiers::TYPEDEF,
        Tok::Extern => Specifiers::EXTERN,
        Tok::Static => Specifiers::STATIC,
        Tok::Register => Specifiers::REGISTER,
        Tok::ThreadLocal => Specifiers::THREAD_LOCAL,
        Tok::Constexpr => Specifiers::CONSTEXPR,
        Tok::Inline => Specifiers::INLINE,
        Tok::Auto => Specifiers::AUTO,
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn specifiers(&mut self, context: Context) -> Parse<Base> {
        self.nested(|parser| parser.specifier_list(context))
    }

    fn specifier_list(&mut self, context: Context) -> Parse<Base> {
        let (mut specifiers, mut attributes) = (Specifiers::default(), Vec::new());
        let (mut named, mut keywords, mut qualifiers) = (None, Keywords::default(), 0);
        loop {
            self.attributes(&mut attributes)?;
            let (kind, has_type) =
                (self.peek(), named.is_some() || keywords != Keywords::default());
            let end = self.at + 1;
            match kind {
                _ if let Some(bit) = storage(kind) => specifiers.0 |= bit.0,
                Tok::Extension => {}
                Tok::Atomic if self.kind(end) == Tok::LParen && !has_type => {
                    self.at = end;
                    named = Some(self.parenthesised(Self::type_name)?);
                    qualifiers |= qualifier_bit(kind);
                }
                _ if kind.is_qualifier() => qualifiers |= qualifier_bit(kind),
                Tok::Void => named = Some(TypeId::VOID),
                Tok::Bool => keywords.main = Some(Scalar::Bool),
                Tok::Char => keywords.main = Some(Scalar::Char),
                Tok::Short => keywords.main = Some(Scalar::Short),
                Tok::Int => keywords.main = keywords.main.or(Some(Scalar::Int)),
                Tok::Int128 => keywords.main = Some(Scalar::Int128),
                Tok::Float => keywords.main = Some(Scalar::Float),
                Tok::Double => keywords.main = Some(Scalar::Double),
                Tok::Long => keywords.longs = keywords.longs.saturating_add(1),
                Tok::Signed | Tok::Unsigned => keywords.signed = Some(kind == Tok::Signed),
                Tok::Complex => keywords.complex = true,
                Tok::BitInt => {
                    self.at = end;
                    let bits = self.parenthesised(Self::constant)?.and_then(|n| n.try_into().ok());
                    keywords.main = Some(Scalar::with_bits(bits.unwrap_or(u32::MAX), true));
                }
                Tok::Struct | Tok::Union | Tok::Enum => named = Some(self.tag_specifier()?),
                Tok::Typeof | Tok::TypeofUnqual => {
                    self.at = end;
                    let ty = self.parenthesised(Self::type_of_operand)?;
                    named = Some(if kind == Tok::Typeof {
                        ty
                    } else {
                        self.unit.types.unqualified(ty)
                    });
                }
                Tok::Ident if has_type => {
                    // As in `unsigned FAR char`.
                    let end = self.after_invocation(self.at);
                    let continues = named.is_none() && self.kind(end).is_type_specifier();
                    if !(continues
                        && self.looks_like_macro(self.at)
                        && !self.token(end).starts_line)
                    {
                        break;
                    }
                    self.at = end;
                }
                Tok::Ident => match self.binding(self.at) {
                    Some(Binding::Typedef(ty)) => named = Some(ty),
                    _ if specifiers.has(Specifiers::AUTO) && self.kind(end) == Tok::Assign => break,
                    None | Some(Binding::GuessedType) => match self.guess_specifier(context) {
                        Guess::Annotation(end) => self.at = end,
                        Guess::Type(end) => named = Some(self.missing_type(end)),
                        Guess::Declarator => break,
                    },
                    Some(_) => break,
                },
                _ => break,
            }
            self.at = self.at.max(end);
        }
        let has_type = named.is_some() || keywords != Keywords::default();
        let ty = named.unwrap_or(TypeId::of(keywords.scalar()));
        Ok(Base { ty: self.unit.types.qualified(ty, qualifiers), has_type, specifiers, attributes })
    }

    fn missing_type(&mut self, end: usize) -> TypeId {
        let name = self.token(self.at).text;
        if end == self.at + 1 {
            self.names.bind(name, Binding::GuessedType);
        }
        self.at = end;
        self.unit.types.intern(Type::Missing(name))
    }

    /// Reads a type name, or an expression that only lends its type.
    pub(super) fn type_of_operand(&mut self) -> Parse<TypeId> {
        if self.is_type_name(self.at) {
            return self.type_name();
        }
        self.expression().map(|operand| self.get(operand).ty)
    }

    pub(super) fn type_name(&mut self) -> Parse<TypeId> {
        let start = self.at;
        let base = self.specifiers(Context::TypeName)?;
        if self.at == start {
            return self.fail("a type");
        }
        Ok(self.declarator(&base, Context::TypeName)?.ty)
    }
}

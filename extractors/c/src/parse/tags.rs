//! Structs, unions and enums.

use super::specifiers::Context;
use super::{Binding, Parse, Parser};
use crate::token::{Name, Span, Tok};
use crate::tree::Effect;
use crate::types::{Enumerator, Field, Scalar, Tag, TagId, TagKind, Type, TypeId};

impl Parser<'_> {
    pub(super) fn tag_specifier(&mut self) -> Parse<TypeId> {
        let keyword = self.bump();
        let kind = match keyword.kind {
            Tok::Struct => TagKind::Struct,
            Tok::Union => TagKind::Union,
            _ => TagKind::Enum,
        };
        let mut attributes = Vec::new();
        self.attributes(&mut attributes)?;
        // As in `struct PACKED name {`.
        let end = self.after_invocation(self.at);
        let body = end + usize::from(self.kind(end) == Tok::Ident);
        if body > self.at + 1 && self.kind(body) == Tok::LBrace && self.is_undeclared(self.at) {
            self.at = end;
        }
        let token = (self.peek() == Tok::Ident).then(|| self.bump());
        let (name, span) = (token.map(|token| token.text), token.unwrap_or(keyword).span);
        let mut fixed = None;
        if kind == TagKind::Enum && self.peek() == Tok::Colon && self.is_type_name(self.at + 1) {
            self.at += 1;
            fixed =
                self.specifiers(Context::TypeName).map(|base| self.unit.types.scalar(base.ty))?;
        }
        let has_body = self.peek() == Tok::LBrace;
        if name.is_none() && !has_body {
            return self.fail("a name or `{`");
        }
        let id = self.find_tag(kind, name, span, has_body);
        if has_body {
            let is_whole =
                if kind == TagKind::Enum { self.enumerators(id)? } else { self.members(id)? };
            let limit =
                self.packing[..self.packing.partition_point(|change| change.0 < self.at)].last();
            if self.peek() == Tok::Attribute {
                self.attributes(&mut attributes)?;
            }
            let tag = &mut self.unit.types.tags[id as usize];
            (tag.span, tag.attributes) = (span, attributes);
            if kind == TagKind::Enum {
                tag.scalar = fixed.unwrap_or_else(|| enum_scalar(tag));
            } else if is_whole {
                let layout = self.unit.types.place_fields(id, limit.and_then(|change| change.1));
                self.unit.types.tags[id as usize].layout = layout;
            }
            let declared = self.token(self.at + usize::from(self.peek() == Tok::Star));
            self.unit
                .types
                .define(id, [self.record, (declared.kind == Tok::Ident).then_some(declared.text)]);
        }
        let ty = self.unit.types.intern(Type::Tag(id));
        if has_body {
            self.note_type(span, ty);
        }
        Ok(ty)
    }

    /// Records a type of file scope, so that it is extracted even if nothing uses it.
    pub(super) fn note_type(&mut self, span: Span, ty: TypeId) {
        if self.function.is_none() && !self.sources.is_system(span.file) {
            self.unit.defined_types.push((span, ty));
        }
    }

    fn find_tag(&mut self, kind: TagKind, name: Option<Name>, span: Span, has_body: bool) -> TagId {
        let declares = has_body || self.peek() == Tok::Semicolon;
        let known = name.and_then(|name| {
            if declares { self.tags.get_innermost(name) } else { self.tags.get(name) }
        });
        let tags = &mut self.unit.types.tags;
        let fits = |&id: &TagId| {
            let tag = &tags[id as usize];
            let is_empty =
                tag.identity.is_none() && tag.fields.is_empty() && tag.constants.is_empty();
            tag.kind == kind && (is_empty || !has_body)
        };
        known.filter(fits).unwrap_or_else(|| {
            tags.push(Tag::new(kind, name, span));
            let id = tags.len() as TagId - 1;
            name.inspect(|&name| self.tags.bind(name, id));
            id
        })
    }

    /// Reads a record's body, and tells whether all of its members are known.
    fn members(&mut self, id: TagId) -> Parse<bool> {
        let outer = self.record;
        self.record = self.unit.types.tags[id as usize].name.or(outer);
        let mut is_whole = true;
        self.at += 1;
        while !matches!(self.peek(), Tok::RBrace | Tok::End) {
            let start = self.at;
            if let Some(end) = self.guess_declaration_macro() {
                (self.at, is_whole) = (end, false);
                continue;
            }
            match self.member_declaration(id) {
                Ok(is_known) => is_whole &= is_known,
                Err(fault) => {
                    self.recover(fault, start);
                    is_whole = false;
                }
            }
        }
        self.record = outer;
        self.expect(Tok::RBrace).map(|_| is_whole)
    }

    /// Reads one declaration of members, and tells whether their widths are known.
    fn member_declaration(&mut self, id: TagId) -> Parse<bool> {
        if self.skip_inert_declaration() {
            return Ok(true);
        }
        let start = self.token(self.at).span;
        let base = self.specifiers(Context::Member)?;
        let mut is_known = true;
        loop {
            let mut declarator = self.declarator(&base, Context::Member)?;
            let (is_bit_field, mut width) = (self.eat(Tok::Colon), None);
            if is_bit_field {
                width = self.constant()?.and_then(|width| u32::try_from(width).ok());
                self.attributes(&mut declarator.attributes)?;
            }
            let has_unknown_length =
                declarator.dimensions.iter().any(|&n| self.integer(n).is_none());
            is_known &= is_bit_field == width.is_some() && !has_unknown_length;
            let (name, ty, attributes) = (declarator.name, declarator.ty, declarator.attributes);
            let types = &mut self.unit.types;
            let is_anonymous = matches!(*types.written(types.unqualified(ty)), Type::Tag(_))
                && types.record(ty).is_some_and(|inner| types.tags[inner as usize].name.is_none());
            if name.is_some() || is_bit_field || is_anonymous {
                let span = if name.is_some() { declarator.span } else { start };
                types.tags[id as usize].fields.push(Field {
                    name,
                    ty,
                    span,
                    width,
                    offset: None,
                    attributes,
                });
            }
            if !self.eat(Tok::Comma) {
                break;
            }
        }
        if self.peek() != Tok::RBrace {
            self.expect(Tok::Semicolon)?;
        }
        Ok(is_known)
    }

    fn enumerators(&mut self, id: TagId) -> Parse<bool> {
        let mut next = Some(0);
        self.at += 1;
        while !self.eat(Tok::RBrace) {
            let name = self.expect(Tok::Ident)?;
            // An unknown macro may stand for any number of constants.
            if matches!(self.peek(), Tok::LParen)
                || self.peek() == Tok::Ident && self.token(self.at).starts_line
            {
                (self.at, next) = (self.after_invocation(self.at - 1), None);
                self.eat(Tok::Comma);
                continue;
            }
            self.attributes(&mut Vec::new())?;
            while self.is_undeclared(self.at) {
                self.at = self.after_invocation(self.at);
            }
            let value = if self.eat(Tok::Assign) { self.constant()? } else { next };
            next = value.and_then(|value: i128| value.checked_add(1));
            let constants = &mut self.unit.types.tags[id as usize].constants;
            self.names.bind(name.text, Binding::Enumerator(id, constants.len() as u32));
            constants.push(Enumerator { name: name.text, span: name.span, value });
            if self.peek() != Tok::RBrace {
                self.expect(Tok::Comma)?;
            }
        }
        Ok(true)
    }
}

/// Chooses the type that GCC would: unsigned unless a constant is negative.
fn enum_scalar(tag: &Tag) -> Scalar {
    let values = || tag.constants.iter().filter_map(|constant| constant.value);
    let signed = values().any(|value| value < 0);
    let packed = tag.attributes.iter().any(|attribute| attribute.effect == Effect::Packed);
    let widths = [8, 16, 32].into_iter().skip(if packed { 0 } else { 2 });
    let mut types = widths.map(|bits| Scalar::with_bits(bits, signed));
    let fitting = types.find(|ty| values().all(|value| ty.wrap(value) == value));
    fitting.unwrap_or(Scalar::with_bits(64, signed))
}

//! Types, fields and enum constants.

use quarry_database::Value;

use super::{Emitter, int};
use crate::tree::Member;
use crate::types::{QUALIFIERS, Scalar, Signature, TagId, TagKind, Type, TypeId};

/// Longer names are cut short, since nested function types can double in length at each level.
const MAX_NAME: usize = 200;

impl Emitter<'_> {
    /// Returns the entity for one of the program's types.
    pub(super) fn ty(&mut self, id: TypeId) -> Value {
        self.linked_type(self.linked.ty(id))
    }

    pub(super) fn linked_type(&mut self, id: TypeId) -> Value {
        let types = &self.linked.types;
        let kind = match *types.written(id) {
            Type::Unknown | Type::Missing(_) => "@unknown_type",
            Type::Void => "@void_type",
            Type::Scalar(scalar) if scalar.is_integer() => "@integer_type",
            Type::Scalar(_) => "@float_type",
            Type::Pointer(_) => "@pointer_type",
            Type::Array(..) => "@array_type",
            Type::Vector(..) => "@vector_type",
            Type::Function(_) => "@function_type",
            Type::Qualified(..) => "@qualified_type",
            Type::Typedef(..) => "@typedef",
            Type::Tag(tag) => match types.tags[tag as usize].kind {
                TagKind::Struct => "@struct",
                TagKind::Union => "@union",
                TagKind::Enum => "@enum",
            },
        };
        self.shared(kind, id.0)
    }

    pub(super) fn member(&mut self, member: Member) -> Value {
        self.shared(
            "@field",
            match member {
                Member::Field(tag, index) => u64::from(tag) << 32 | u64::from(index),
                Member::Unknown(name) => u64::from(TagId::MAX) << 32 | u64::from(name),
            },
        )
    }

    pub(super) fn enumerator(&mut self, tag: TagId, index: u32) -> Value {
        self.shared("@enum_constant", u64::from(tag) << 32 | u64::from(index))
    }

    pub(super) fn types(&mut self) {
        let mut names = Vec::new();
        for id in self.linked.types.ids() {
            names.push(self.type_name(id, &names));
            let row = [self.linked_type(id), self.facts.string(&names[id.0 as usize])];
            self.row("type_names", &row);
            self.type_properties(row[0], id);
            self.type_parts(row[0], id);
        }
        for &(name, span) in &self.linked.program.unknown_fields {
            let row = [self.member(Member::Unknown(name)), name, self.linked_type(TypeId::UNKNOWN)];
            self.row("variables", &row);
            self.locate(row[0], span);
        }
    }

    fn type_name(&self, id: TypeId, names: &[String]) -> String {
        let (types, pool) = (&self.linked.types, self.sources.pool);
        let of = |part: TypeId| names[part.0 as usize].as_str();
        let mut name = match *types.written(id) {
            Type::Unknown => "unknown".to_owned(),
            Type::Void => "void".to_owned(),
            Type::Scalar(scalar) => scalar.name().to_owned(),
            Type::Missing(name) | Type::Typedef(_, name, _) => pool.string(name).to_owned(),
            Type::Tag(tag) => types.tags[tag as usize]
                .name
                .map_or("(unnamed)", |name| pool.string(name))
                .to_owned(),
            Type::Pointer(base) if of(base).ends_with('*') => format!("{}*", of(base)),
            Type::Pointer(base) => format!("{} *", of(base)),
            Type::Array(base, length) => {
                let (mut element, length) =
                    (base, length.map(|n| n.to_string()).unwrap_or_default());
                while let Type::Array(inner, _) = *types.written(element) {
                    element = inner;
                }
                format!(
                    "{}[{length}]{}",
                    of(element),
                    of(base).get(of(element).len()..).unwrap_or("")
                )
            }
            Type::Vector(base, length) => format!("vector of {length} {}", of(base)),
            Type::Qualified(base, bits) => {
                let words: Vec<_> = qualifier_names(bits).collect();
                match types.written(base) {
                    Type::Pointer(_) => format!("{}{}", of(base), words.join(" ")),
                    _ => format!("{} {}", words.join(" "), of(base)),
                }
            }
            Type::Function(Signature { result, ref parameters, variadic, .. }) => {
                let list: Vec<_> =
                    parameters.iter().map(|&ty| of(ty)).chain(variadic.then_some("...")).collect();
                format!("{}({})", of(result), list.join(", "))
            }
        };
        if name.len() > MAX_NAME {
            name.replace_range(name.floor_char_boundary(MAX_NAME).., "…");
        }
        name
    }

    fn type_properties(&mut self, entity: Value, id: TypeId) {
        let types = &self.linked.types;
        for (table, other) in
            [("underlying_types", types.resolved(id)), ("unspecified_types", types.canonical(id))]
        {
            let other = self.linked_type(other);
            self.row(table, &[entity, other]);
        }
        if let Some((size, align)) =
            types.layout(id).and_then(|layout| int(layout.size).zip(int(layout.align)))
        {
            self.row("type_sizes", &[entity, size, align]);
        }
        for name in qualifier_names(types.qualifiers(id)) {
            let name = self.facts.string(name);
            self.row("type_qualifiers", &[entity, name]);
        }
        if let Some(scalar) = types.scalar(id).filter(|scalar| scalar.is_integer()) {
            let bits = if scalar == Scalar::Bool { 1 } else { scalar.size() * 8 };
            self.row("integer_types", &[entity, bits, scalar.is_signed().into()]);
        }
    }

    fn type_parts(&mut self, entity: Value, id: TypeId) {
        let (base, length) = match *self.linked.types.written(id) {
            Type::Pointer(base) | Type::Qualified(base, _) => (base, None),
            Type::Array(base, length) => (base, length),
            Type::Vector(base, length) => (base, Some(length)),
            Type::Typedef(base, _, span) => {
                self.locate(entity, span);
                (base, None)
            }
            Type::Function(Signature { result, ref parameters, variadic, prototyped }) => {
                for (index, &parameter) in (0..).zip(parameters) {
                    let parameter = self.linked_type(parameter);
                    self.row("parameter_types", &[entity, index, parameter]);
                }
                self.row_if(variadic, "variadic_types", entity);
                self.row_if(!prototyped, "unprototyped_types", entity);
                (result, None)
            }
            Type::Tag(tag) => {
                self.tag(entity, tag);
                let Some(scalar) = self.linked.types.scalar(id) else { return };
                (TypeId::of(scalar), None)
            }
            Type::Unknown | Type::Missing(_) | Type::Void | Type::Scalar(_) => return,
        };
        let base = self.linked_type(base);
        self.row("base_types", &[entity, base]);
        if let Some(length) = length.and_then(int) {
            self.row("array_lengths", &[entity, length]);
        }
    }

    fn tag(&mut self, entity: Value, id: TagId) {
        let tag = &self.linked.types.tags[id as usize];
        self.locate(entity, tag.span);
        self.attributes(entity, &tag.attributes);
        self.row_if(tag.identity.is_some(), "definitions", entity);
        for (index, field) in (0..).zip(&tag.fields) {
            let member = self.member(Member::Field(id, index));
            let row = [member, self.name_or(field.name, "(unnamed)"), self.linked_type(field.ty)];
            self.row("variables", &row);
            self.row("fields", &[member, entity, index]);
            self.locate(member, field.span);
            self.attributes(member, &field.attributes);
            if let Some((byte, bit)) =
                field.offset.and_then(|offset| int(offset / 8).zip(int(offset % 8)))
            {
                self.row("field_offsets", &[member, byte, bit]);
            }
            if let Some(width) = field.width.and_then(int) {
                self.row("bit_fields", &[member, width]);
            }
        }
        for (index, constant) in (0..).zip(&tag.constants) {
            let member = self.enumerator(id, index);
            self.row("enum_constants", &[member, entity, index, constant.name]);
            self.locate(member, constant.span);
            constant.value.inspect(|&value| self.integer(member, value));
        }
    }
}

fn qualifier_names(bits: u8) -> impl Iterator<Item = &'static str> {
    (0..).zip(QUALIFIERS).filter(move |(bit, _)| bits >> bit & 1 == 1).map(|(_, name)| name)
}

//! Sizes, alignments and the offsets of fields, by the System V ABI for x86-64.

use super::{TagId, TagKind, Type, TypeId, Types};
use crate::tree::{Attribute, Effect};

/// In bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Layout {
    pub size: u64,
    pub align: u64,
}

fn is_packed(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.effect == Effect::Packed)
}

fn requested_alignment(attributes: &[Attribute]) -> u64 {
    let requested = attributes.iter().filter_map(|attribute| match attribute.effect {
        Effect::Aligned(bytes) => Some(u64::from(bytes)),
        _ => None,
    });
    requested.max().unwrap_or(1)
}

impl Types {
    pub(crate) fn layout(&self, id: TypeId) -> Option<Layout> {
        let (size, align) = match *self.get(id) {
            Type::Void | Type::Function(_) => (1, 1),
            Type::Pointer(_) => (8, 8),
            Type::Array(element, length) => {
                let element = self.layout(element)?;
                (element.size.checked_mul(length?)?, element.align)
            }
            Type::Vector(element, length) => {
                let size = self.size(element)?.checked_mul(length)?;
                (size, size.clamp(1, 16))
            }
            _ if let Some(tag) = self.record(id) => return self.tags[tag as usize].layout,
            _ => {
                self.scalar(id).map(|scalar| (scalar.size().into(), scalar.real().size().into()))?
            }
        };
        Some(Layout { size, align })
    }

    pub(crate) fn size(&self, id: TypeId) -> Option<u64> {
        Some(self.layout(id)?.size)
    }

    /// Places a record's fields, as far as their sizes are known, and returns its layout.
    /// `limit` is the alignment that `#pragma pack` allows.
    pub(crate) fn place_fields(&mut self, id: TagId, limit: Option<u32>) -> Option<Layout> {
        let tag = &self.tags[id as usize];
        let (is_union, count) = (tag.kind == TagKind::Union, tag.fields.len());
        let (all_packed, mut align) =
            (is_packed(&tag.attributes), requested_alignment(&tag.attributes));
        let mut end = 0u64;
        for index in 0..count {
            let field = &self.tags[id as usize].fields[index];
            let natural = match *self.get(field.ty) {
                Type::Array(element, None) if index + 1 == count => {
                    Layout { size: 0, ..self.layout(element)? }
                }
                _ => self.layout(field.ty)?,
            };
            let packed = all_packed || is_packed(&field.attributes);
            let own_align = requested_alignment(&field.attributes)
                .max(if packed { 1 } else { natural.align })
                .min(limit.map_or(u64::MAX, u64::from));
            let (start, unit) = (if is_union { 0 } else { end }, natural.size.checked_mul(8)?);
            let offset = match field.width.map(u64::from) {
                None => start.checked_next_multiple_of(own_align * 8)?,
                Some(width) => {
                    let straddles = start % (natural.align * 8) + width > unit;
                    let moves = width == 0 || straddles && !packed && limit.is_none();
                    start.checked_next_multiple_of(if moves { natural.align * 8 } else { 1 })?
                }
            };
            end = end.max(offset.checked_add(field.width.map_or(unit, u64::from))?);
            if field.name.is_some() || field.width.is_none() {
                align = align.max(own_align);
            }
            self.tags[id as usize].fields[index].offset = Some(offset);
        }
        Some(Layout { size: end.div_ceil(8).next_multiple_of(align), align })
    }
}

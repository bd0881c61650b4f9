//! Initialisers. Elided braces and nested designators become implicit aggregates, so that every
//! value has a parent of its own object's type.

use super::{Parse, Parser};
use crate::token::Tok;
use crate::tree::{Kind, Member, NodeId, Slot};
use crate::types::{TagKind, Type, TypeId};

/// How many aggregates may be open inside one pair of braces.
const MAX_LEVELS: usize = 256;

/// An aggregate that is being filled.
struct Level {
    ty: TypeId,
    first_token: usize,
    /// The subobject that comes next, and its type. Absent when the aggregate is full.
    next: Option<(Slot, TypeId)>,
    children: Vec<NodeId>,
    /// One more than the highest index that has been given.
    length: u64,
}

const UNKNOWN_SLOT: (Slot, TypeId) = (Slot::Unknown, TypeId::UNKNOWN);

impl Parser<'_> {
    /// Reads the initialiser of an object, and completes the object's type if it lacks a length.
    pub(super) fn initializer(&mut self, ty: TypeId) -> Parse<(NodeId, TypeId)> {
        let value = if self.peek() == Tok::LBrace { self.braced(ty)? } else { self.assignment()? };
        self.initialize(value, ty);
        let ty = match (self.unit.types.get(ty), self.unit.types.get(self.get(value).ty)) {
            (&Type::Array(element, None), &Type::Array(_, length)) => {
                self.unit.types.intern(Type::Array(element, length))
            }
            _ => ty,
        };
        Ok((value, ty))
    }

    fn initialize(&mut self, value: NodeId, ty: TypeId) {
        if !matches!(self.unit.types.get(ty), Type::Array(..)) {
            self.convert(value, ty);
        }
    }

    fn is_aggregate(&self, ty: TypeId) -> bool {
        let types = &self.unit.types;
        matches!(types.get(ty), Type::Array(..) | Type::Vector(..)) || types.record(ty).is_some()
    }

    /// Tells whether a value initialises a whole object of this type, not just its first member.
    fn fills(&self, value: NodeId, ty: TypeId) -> bool {
        let (types, value) = (&self.unit.types, self.get(value));
        match *types.get(ty) {
            Type::Array(element, _) => value.kind == Kind::Text && types.scalar(element).is_some(),
            _ => {
                !self.is_aggregate(ty)
                    || types.canonical(ty) == types.canonical(value.ty)
                    || types.is_unknown(value.ty)
            }
        }
    }

    fn braced(&mut self, ty: TypeId) -> Parse<NodeId> {
        let mut levels = vec![self.level(ty, self.at)];
        self.at += 1;
        while self.peek() != Tok::RBrace {
            let first = self.at;
            if !self.designators(&mut levels)? {
                while levels.len() > 1 && levels[levels.len() - 1].next.is_none() {
                    self.close_level(&mut levels);
                }
            }
            let next_type =
                |levels: &[Level]| levels[levels.len() - 1].next.unwrap_or(UNKNOWN_SLOT).1;
            let value = if self.peek() == Tok::LBrace {
                self.nested(|parser| parser.braced(next_type(&levels)))?
            } else {
                let value = self.assignment()?;
                // `int x = {1}` and `char s[] = {"text"}` mean the same without their braces.
                let is_alone = self.kind(self.at + usize::from(self.peek() == Tok::Comma))
                    == Tok::RBrace
                    && first == levels[0].first_token + 1
                    && self.kind(first) != Tok::Dot;
                let is_text =
                    self.get(value).kind == Kind::Text && self.kind(first) != Tok::LBracket;
                let types = &self.unit.types;
                if is_alone && types.representation(ty).is_some()
                    || is_alone && is_text && !types.is_unknown(ty) && self.fills(value, ty)
                {
                    self.at = self.after(levels[0].first_token).max(self.at);
                    return Ok(value);
                }
                while !self.fills(value, next_type(&levels)) && levels.len() < MAX_LEVELS {
                    levels.push(self.level(next_type(&levels), first));
                }
                value
            };
            self.initialize(value, next_type(&levels));
            self.fill(&mut levels, value);
            if !self.eat(Tok::Comma) && self.peek() != Tok::RBrace {
                if !self.is_unknown_macro(value) {
                    return self.fail("`,` or `}`");
                }
                // The macro brings its own commas, so what comes next has no known place.
                levels.iter_mut().for_each(|level| level.next = Some(UNKNOWN_SLOT));
            }
        }
        while levels.len() > 1 {
            self.close_level(&mut levels);
        }
        self.at += 1;
        Ok(self.aggregate(levels.remove(0)))
    }

    fn level(&self, ty: TypeId, first_token: usize) -> Level {
        Level { ty, first_token, next: self.subobject(ty, 0), children: Vec::new(), length: 0 }
    }

    /// Returns the first subobject from `index` on that can be initialised.
    fn subobject(&self, ty: TypeId, index: u64) -> Option<(Slot, TypeId)> {
        let types = &self.unit.types;
        let element =
            |element, length| (index < length).then_some((Slot::Elements(index, index), element));
        match *types.get(ty) {
            Type::Array(base, length) => element(base, length.unwrap_or(u64::MAX)),
            Type::Vector(base, length) => element(base, length),
            _ => {
                let id = types.record(ty)?;
                let fields = types.tags[id as usize].fields.iter().enumerate().skip(index as usize);
                let mut named =
                    fields.filter(|(_, field)| field.name.is_some() || field.width.is_none());
                named
                    .next()
                    .map(|(index, field)| (Slot::Member(Member::Field(id, index as u32)), field.ty))
            }
        }
    }

    /// Puts a value in the innermost aggregate's next subobject.
    fn fill(&mut self, levels: &mut [Level], value: NodeId) {
        let Some(level) = levels.last_mut() else { return };
        let slot = level.next.unwrap_or(UNKNOWN_SLOT).0;
        level.children.push(value);
        self.tree.slots.push((value, slot));
        level.next = match slot {
            Slot::Elements(_, last) => {
                level.length = level.length.max(last.saturating_add(1));
                self.subobject(level.ty, last.saturating_add(1))
            }
            Slot::Member(Member::Field(tag, index)) => {
                let is_struct = self.unit.types.tags[tag as usize].kind == TagKind::Struct;
                self.subobject(level.ty, u64::from(index) + 1).filter(|_| is_struct)
            }
            _ => {
                level.length = u64::MAX;
                level.next.map(|_| UNKNOWN_SLOT)
            }
        };
    }

    fn close_level(&mut self, levels: &mut Vec<Level>) {
        let Some(level) = levels.pop() else { return };
        let first = self.token(level.first_token).span;
        let span = level.children.iter().fold(first, |span, &child| span.to(self.get(child).span));
        let node = self.aggregate(level);
        (self.get_mut(node).is_implicit, self.get_mut(node).span) = (true, span);
        self.fill(levels, node);
    }

    fn aggregate(&mut self, level: Level) -> NodeId {
        let (kind, ty) = match *self.unit.types.get(level.ty) {
            Type::Array(element, None) => {
                let length = Some(level.length).filter(|&length| length != u64::MAX);
                (Kind::ArrayLiteral, self.unit.types.intern(Type::Array(element, length)))
            }
            Type::Array(..) | Type::Vector(..) => (Kind::ArrayLiteral, level.ty),
            _ => (Kind::RecordLiteral, level.ty),
        };
        self.node(kind, ty, [level.first_token; 2], &level.children)
    }

    /// Reads any designators, and leaves the subobject that they name next in the innermost level.
    fn designators(&mut self, levels: &mut Vec<Level>) -> Parse<bool> {
        let (first, mut steps) = (self.at, Vec::new());
        let mut ty = levels[0].ty;
        loop {
            let is_old_style = steps.is_empty()
                && self.peek() == Tok::Ident
                && self.kind(self.at + 1) == Tok::Colon;
            if is_old_style || self.eat(Tok::Dot) {
                let name = self.expect(Tok::Ident)?.text;
                steps.extend(
                    self.member_path(ty, name).into_iter().map(|(m, ty)| (Slot::Member(m), ty)),
                );
            } else if self.eat(Tok::LBracket) {
                let low = self.constant()?;
                let high = if self.eat(Tok::Ellipsis) { self.constant()? } else { low };
                self.expect(Tok::RBracket)?;
                let index = |value: Option<i128>| u64::try_from(value?).ok();
                let slot = index(low)
                    .zip(index(high))
                    .map_or(Slot::Unknown, |(a, b)| Slot::Elements(a, b));
                let element =
                    self.subobject(ty, 0).filter(|first| matches!(first.0, Slot::Elements(..)));
                steps.push(element.map_or(UNKNOWN_SLOT, |element| (slot, element.1)));
            } else {
                break;
            }
            ty = steps.last().map_or(ty, |step| step.1);
            if is_old_style {
                self.at += 1;
                break;
            }
        }
        let Some((&last, path)) = steps.split_last() else { return Ok(false) };
        self.eat(Tok::Assign);
        // `.a.x = 1, .a.y = 2` fills one aggregate for `a`.
        let open = &levels[..levels.len() - 1];
        let kept =
            path.iter().zip(open).take_while(|(step, level)| level.next == Some(**step)).count();
        while levels.len() > kept + 1 {
            self.close_level(levels);
        }
        for (depth, &step) in path.iter().enumerate().skip(kept) {
            levels[depth].next = Some(step);
            levels.push(self.level(step.1, first));
        }
        levels[path.len()].next = Some(last);
        Ok(true)
    }
}

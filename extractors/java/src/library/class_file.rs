//! Reads the declarations of a class file (JVMS chapter 4). Damage gives `None`, never a panic.

use std::cell::Cell;

use super::{CompiledClass, Entry};

const PRIVATE: u16 = 0x2;
const STATIC: u16 = 0x8;
const SYNTHETIC: u16 = 0x1000;

enum Constant<'a> {
    Text(&'a [u8]),
    /// A class or string, by the index of its text.
    Named(u16),
    Number(String),
    Other,
}

struct Bytes<'a>(&'a [u8]);

impl<'a> Bytes<'a> {
    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.take(N)?.try_into().ok()
    }

    fn u16(&mut self) -> Option<u16> {
        self.array().map(u16::from_be_bytes)
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.u16()?).map(|_| item(self)).collect()
    }
}

struct Constants<'a> {
    items: Vec<Constant<'a>>,
    /// The bytes of text that may still be copied: a small file can name a long string very often.
    budget: Cell<usize>,
}

pub(super) fn read(bytes: &[u8]) -> Option<CompiledClass> {
    let mut bytes = Bytes(bytes.strip_prefix(b"\xCA\xFE\xBA\xBE")?.get(4..)?);
    let constants = Constants::read(&mut bytes)?;
    let (flags, this, superclass) = (bytes.u16()?, bytes.u16()?, bytes.u16()?);
    let interfaces = bytes.list(Bytes::u16)?;
    let supertypes = [superclass].into_iter().filter(|&index| index != 0).chain(interfaces);
    let signature = constants.descriptors("", supertypes)?;
    let mut members = bytes.list(|bytes| constants.member(bytes))?;
    members.extend(bytes.list(|bytes| constants.member(bytes))?);
    let mut header = Entry { name: constants.text(this)?, flags, signature, constant: None };
    let mut takes_outer = false;
    for (name, mut body) in constants.attributes(&mut bytes)? {
        if name == "Signature" {
            header.signature = constants.text(body.u16()?)?;
        } else if name == "InnerClasses" {
            let rows = body.list(|row| Some([row.u16()?, row.u16()?, row.u16()?, row.u16()?]))?;
            if let Some(&[.., flags]) = rows.iter().find(|row| row[0] == this) {
                (header.flags, takes_outer) = (flags, flags & STATIC == 0);
            }
        }
    }
    members
        .retain(|(entry, _)| entry.flags & (PRIVATE | SYNTHETIC) == 0 && entry.name != "<clinit>");
    let as_written = |(mut entry, is_generic): (Entry, bool)| {
        // A descriptor lists the enclosing instance as a parameter; a generic signature does not.
        if takes_outer && !is_generic && entry.name == "<init>" {
            let rest = entry.signature.split_once(';').map_or(")V", |(_, rest)| rest);
            entry.signature = format!("({rest}");
        }
        entry
    };
    Some(CompiledClass { header, members: members.into_iter().map(as_written).collect() })
}

impl<'a> Constants<'a> {
    fn read(bytes: &mut Bytes<'a>) -> Option<Self> {
        let (count, mut constants) = (usize::from(bytes.u16()?), vec![Constant::Other]);
        while constants.len() < count {
            let [tag] = bytes.array()?;
            constants.push(match tag {
                1 => {
                    let length = bytes.u16()?;
                    Constant::Text(bytes.take(length.into())?)
                }
                3 => Constant::Number(i32::from_be_bytes(bytes.array()?).to_string()),
                4 => Constant::Number(format!("{:?}", f32::from_be_bytes(bytes.array()?))),
                5 => Constant::Number(i64::from_be_bytes(bytes.array()?).to_string()),
                6 => Constant::Number(format!("{:?}", f64::from_be_bytes(bytes.array()?))),
                7 | 8 => Constant::Named(bytes.u16()?),
                16 | 19 | 20 => bytes.take(2).map(|_| Constant::Other)?,
                15 => bytes.take(3).map(|_| Constant::Other)?,
                9..=12 | 17 | 18 => bytes.take(4).map(|_| Constant::Other)?,
                _ => return None,
            });
            // Longs and doubles fill two slots.
            if matches!(tag, 5 | 6) {
                constants.push(Constant::Other);
            }
        }
        Some(Self { items: constants, budget: Cell::new(64 << 20) })
    }

    fn text(&self, index: u16) -> Option<String> {
        let constant = match self.items.get(usize::from(index))? {
            &Constant::Named(index) => self.items.get(usize::from(index))?,
            constant => constant,
        };
        match constant {
            Constant::Text(bytes) => {
                self.budget.set(self.budget.get().checked_sub(bytes.len())?);
                modified_utf8(bytes)
            }
            Constant::Number(number) => Some(number.clone()),
            _ => None,
        }
    }

    fn descriptors(&self, prefix: &str, classes: impl Iterator<Item = u16>) -> Option<String> {
        classes.map(|class| Some(format!("{prefix}L{};", self.text(class)?))).collect()
    }

    fn attributes(&self, bytes: &mut Bytes<'a>) -> Option<Vec<(String, Bytes<'a>)>> {
        bytes.list(|bytes| {
            let (name, length) = (self.text(bytes.u16()?)?, u32::from_be_bytes(bytes.array()?));
            Some((name, Bytes(bytes.take(length as usize)?)))
        })
    }

    /// Reads a field or method, and whether it has a generic signature.
    fn member(&self, bytes: &mut Bytes<'a>) -> Option<(Entry, bool)> {
        let (flags, name) = (bytes.u16()?, self.text(bytes.u16()?)?);
        let mut entry = Entry { name, flags, signature: self.text(bytes.u16()?)?, constant: None };
        let (mut is_generic, mut thrown) = (false, String::new());
        for (name, mut body) in self.attributes(bytes)? {
            match name.as_str() {
                "Signature" => (entry.signature, is_generic) = (self.text(body.u16()?)?, true),
                "ConstantValue" => entry.constant = self.text(body.u16()?),
                "Exceptions" => {
                    thrown = self.descriptors("^", body.list(Bytes::u16)?.into_iter())?
                }
                _ => {}
            }
        }
        if !entry.signature.contains('^') {
            entry.signature.push_str(&thrown);
        }
        Some((entry, is_generic))
    }
}

/// Class files encode each UTF-16 unit alone, in one to three bytes.
fn modified_utf8(bytes: &[u8]) -> Option<String> {
    let (mut units, mut bytes) = (Vec::new(), bytes.iter().map(|&byte| u16::from(byte)));
    while let Some(first) = bytes.next() {
        units.push(match first {
            ..0x80 => first,
            0x80..0xE0 => (first & 0x1F) << 6 | bytes.next()? & 0x3F,
            _ => (first & 0xF) << 12 | (bytes.next()? & 0x3F) << 6 | bytes.next()? & 0x3F,
        });
    }
    Some(String::from_utf16_lossy(&units))
}

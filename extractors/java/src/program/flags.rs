//! Modifiers, and what sort of class a class is.

use crate::syntax::{Kind, Node};

bitflags::bitflags! {
    /// The low bits are the JVM's.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) struct Flags: u32 {
        const PUBLIC = 0x1;
        const PRIVATE = 0x2;
        const PROTECTED = 0x4;
        const STATIC = 0x8;
        const FINAL = 0x10;
        const SYNCHRONIZED = 0x20;
        const VOLATILE = 0x40;
        const TRANSIENT = 0x80;
        const NATIVE = 0x100;
        const INTERFACE = 0x200;
        const ABSTRACT = 0x400;
        const STRICTFP = 0x800;
        const ANNOTATION = 0x2000;
        const ENUM = 0x4000;
        const VARARGS = 1 << 16;
        const DEFAULT = 1 << 17;
        const SEALED = 1 << 18;
        const NON_SEALED = 1 << 19;
        const RECORD = 1 << 20;
        const ANONYMOUS = 1 << 21;
        const GENERATED = 1 << 22;
    }
}

const KEYWORDS: [(&str, Flags); 14] = [
    ("public", Flags::PUBLIC),
    ("private", Flags::PRIVATE),
    ("protected", Flags::PROTECTED),
    ("static", Flags::STATIC),
    ("final", Flags::FINAL),
    ("synchronized", Flags::SYNCHRONIZED),
    ("volatile", Flags::VOLATILE),
    ("transient", Flags::TRANSIENT),
    ("native", Flags::NATIVE),
    ("abstract", Flags::ABSTRACT),
    ("strictfp", Flags::STRICTFP),
    ("default", Flags::DEFAULT),
    ("sealed", Flags::SEALED),
    ("non-sealed", Flags::NON_SEALED),
];

impl Flags {
    /// The modifiers written on a declaration.
    pub(crate) fn written(declaration: Node<'_>) -> Self {
        let words = declaration.child(Kind::Modifiers).children();
        words.map(|word| Self::of_keyword(word.text())).collect()
    }

    pub(super) fn of_keyword(word: &str) -> Self {
        KEYWORDS.iter().find(|known| known.0 == word).map(|known| known.1).unwrap_or_default()
    }

    pub(crate) fn keywords(self) -> impl Iterator<Item = &'static str> {
        KEYWORDS.into_iter().filter(move |known| self.contains(known.1)).map(|known| known.0)
    }

    pub(crate) fn is_static(self) -> bool {
        self.contains(Self::STATIC)
    }

    /// Returns these flags if the condition holds, and none otherwise.
    pub(crate) fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::empty() }
    }
}

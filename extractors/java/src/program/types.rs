//! Types as values, and substitution.

use std::ops::Deref;
use std::sync::Arc;

use super::{ClassId, VariableId};

/// In the order of widening, but for `char`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Primitive {
    Void,
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

const NAMES: [(&str, &str, char); 9] = [
    ("void", "Void", 'V'),
    ("boolean", "Boolean", 'Z'),
    ("byte", "Byte", 'B'),
    ("short", "Short", 'S'),
    ("char", "Character", 'C'),
    ("int", "Integer", 'I'),
    ("long", "Long", 'J'),
    ("float", "Float", 'F'),
    ("double", "Double", 'D'),
];

impl Primitive {
    #[rustfmt::skip]
    pub(super) const ALL: [Self; 9] = [
        Self::Void, Self::Boolean, Self::Byte, Self::Short, Self::Char, Self::Int, Self::Long,
        Self::Float, Self::Double,
    ];

    pub(crate) fn name(self) -> &'static str {
        NAMES[self as usize].0
    }

    pub(super) fn box_name(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub(super) fn descriptor(self) -> char {
        NAMES[self as usize].2
    }

    pub(crate) fn is_numeric(self) -> bool {
        self >= Self::Byte
    }

    pub(super) fn widens_to(self, wider: Self) -> bool {
        self == wider || self.is_numeric() && self < wider && wider != Self::Char
    }
}

/// A type. An intersection is stood for by its first part.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// Not inferred yet, or not constrained at all. It fits anywhere, and has `Object`'s members.
    #[default]
    Open,
    Null,
    Primitive(Primitive),
    /// A raw type has no arguments.
    Class(ClassId, Arguments),
    Array(Arc<Type>),
    Variable(VariableId),
    /// `?`
    Any,
    /// `? extends`
    Extends(Arc<Type>),
    /// `? super`
    Super(Arc<Type>),
}

/// Type arguments. An empty list allocates nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Arguments(Option<Arc<[Type]>>);

impl Deref for Arguments {
    type Target = [Type];

    fn deref(&self) -> &[Type] {
        self.0.as_deref().unwrap_or_default()
    }
}

/// Generic code can double a type at each call, so bigger types than this become raw.
const MAX_SIZE: usize = 64;

impl Type {
    pub(crate) const VOID: Self = Self::Primitive(Primitive::Void);
    pub(crate) const BOOLEAN: Self = Self::Primitive(Primitive::Boolean);
    pub(crate) const INT: Self = Self::Primitive(Primitive::Int);

    pub(crate) fn plain(class: ClassId) -> Self {
        Self::Class(class, Arguments::default())
    }

    pub(crate) fn generic(class: ClassId, arguments: impl IntoIterator<Item = Self>) -> Self {
        let arguments: Vec<_> = arguments.into_iter().collect();
        let fits = (1..MAX_SIZE).contains(&arguments.iter().map(Self::size).sum());
        Self::Class(class, Arguments(fits.then(|| arguments.into())))
    }

    /// Adds dimensions, up to the JVM's limit.
    pub(crate) fn array(self, dimensions: usize) -> Self {
        let room = if dimensions == 0 { 0 } else { 255usize.saturating_sub(self.size()) };
        (0..dimensions.min(room)).fold(self, |component, _| Self::Array(component.into()))
    }

    pub(crate) fn extends(bound: Self) -> Self {
        match bound {
            Self::Any | Self::Super(_) => Self::Any,
            Self::Extends(_) => bound,
            _ => Self::Extends(bound.into()),
        }
    }

    pub(crate) fn super_of(bound: Self) -> Self {
        match bound {
            Self::Any => Self::Any,
            Self::Extends(inner) | Self::Super(inner) => Self::Super(inner),
            _ => Self::Super(bound.into()),
        }
    }

    pub(crate) fn class(&self) -> Option<ClassId> {
        if let Self::Class(class, _) = self { Some(*class) } else { None }
    }

    pub(crate) fn arguments(&self) -> &[Self] {
        if let Self::Class(_, arguments) = self { arguments } else { &[] }
    }

    pub(crate) fn component(&self) -> Option<&Self> {
        if let Self::Array(component) = self { Some(component) } else { None }
    }

    pub(crate) fn is_primitive(&self) -> bool {
        matches!(self, Self::Primitive(_))
    }

    /// The bound of a wildcard, whether upper or lower, or else the type itself.
    pub(crate) fn without_wildcard(&self) -> &Self {
        if let Self::Extends(bound) | Self::Super(bound) = self { bound } else { self }
    }

    fn parts(&self) -> &[Self] {
        match self {
            Self::Array(part) | Self::Extends(part) | Self::Super(part) => {
                std::slice::from_ref(part)
            }
            _ => self.arguments(),
        }
    }

    pub(crate) fn size(&self) -> usize {
        1 + self.parts().iter().map(Self::size).sum::<usize>()
    }

    pub(crate) fn contains(&self, wanted: &impl Fn(&Self) -> bool) -> bool {
        wanted(self) || self.parts().iter().any(|part| part.contains(wanted))
    }

    pub(crate) fn mentions(&self, variables: &[VariableId]) -> bool {
        !variables.is_empty()
            && self.contains(&|part| matches!(part, Self::Variable(v) if variables.contains(v)))
    }

    pub(crate) fn has_open_part(&self) -> bool {
        self.contains(&|part| *part == Self::Open)
    }

    /// Replaces each variable by the value at the same position.
    pub(crate) fn substitute(&self, variables: &[VariableId], values: &[Self]) -> Self {
        if !self.mentions(variables) {
            return self.clone();
        }
        self.replace(&|part| {
            let position = variables.iter().position(|&known| *part == Self::Variable(known));
            values.get(position?).cloned()
        })
    }

    /// Replaces the parts for which there is a replacement.
    pub(crate) fn replace(&self, replacement: &impl Fn(&Self) -> Option<Self>) -> Self {
        replacement(self).unwrap_or_else(|| match self {
            Self::Class(class, arguments) => {
                Self::generic(*class, arguments.iter().map(|part| part.replace(replacement)))
            }
            Self::Array(component) => match component.replace(replacement) {
                Self::Any => Self::Open.array(1),
                component => component.without_wildcard().clone().array(1),
            },
            Self::Extends(bound) => Self::extends(bound.replace(replacement)),
            Self::Super(bound) => Self::super_of(bound.replace(replacement)),
            _ => self.clone(),
        })
    }
}

//! The arithmetic types.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Scalar {
    Bool,
    Char,
    SChar,
    UChar,
    Short,
    UShort,
    Int,
    UInt,
    Long,
    ULong,
    LongLong,
    ULongLong,
    Int128,
    UInt128,
    Float,
    Double,
    LongDouble,
    ComplexFloat,
    ComplexDouble,
    ComplexLongDouble,
}

use Scalar::*;

/// Each type with its name and size, in the order of declaration, which is that of rank.
pub(super) const SCALARS: [(Scalar, &str, u32); 20] = [
    (Bool, "bool", 1),
    (Char, "char", 1),
    (SChar, "signed char", 1),
    (UChar, "unsigned char", 1),
    (Short, "short", 2),
    (UShort, "unsigned short", 2),
    (Int, "int", 4),
    (UInt, "unsigned int", 4),
    (Long, "long", 8),
    (ULong, "unsigned long", 8),
    (LongLong, "long long", 8),
    (ULongLong, "unsigned long long", 8),
    (Int128, "__int128", 16),
    (UInt128, "unsigned __int128", 16),
    (Float, "float", 4),
    (Double, "double", 8),
    (LongDouble, "long double", 16),
    (ComplexFloat, "_Complex float", 8),
    (ComplexDouble, "_Complex double", 16),
    (ComplexLongDouble, "_Complex long double", 32),
];

impl Scalar {
    pub(crate) fn name(self) -> &'static str {
        SCALARS[self as usize].1
    }

    pub(crate) fn size(self) -> u32 {
        SCALARS[self as usize].2
    }

    pub(crate) fn is_integer(self) -> bool {
        self < Float
    }

    pub(crate) fn is_complex(self) -> bool {
        self >= ComplexFloat
    }

    pub(crate) fn is_signed(self) -> bool {
        !matches!(self, Bool | UChar | UShort | UInt | ULong | ULongLong | UInt128)
    }

    /// Returns the narrowest integer type of at least so many bits.
    pub(crate) fn with_bits(bits: u32, signed: bool) -> Self {
        let ty = [SChar, Short, Int, Long].into_iter().find(|ty| ty.size() * 8 >= bits);
        if signed { ty.unwrap_or(Int128) } else { ty.unwrap_or(Int128).unsigned() }
    }

    pub(crate) fn unsigned(self) -> Self {
        match self {
            Char => UChar,
            SChar | Short | Int | Long | LongLong | Int128 => SCALARS[self as usize + 1].0,
            _ => self,
        }
    }

    pub(crate) fn complex(self) -> Self {
        match self {
            Float | ComplexFloat => ComplexFloat,
            LongDouble | ComplexLongDouble => ComplexLongDouble,
            _ => ComplexDouble,
        }
    }

    pub(crate) fn real(self) -> Self {
        if self.is_complex() { SCALARS[self as usize - 3].0 } else { self }
    }

    pub(crate) fn promoted(self) -> Self {
        self.max(Int)
    }

    /// The usual arithmetic conversions.
    pub(crate) fn common(self, other: Self) -> Self {
        let (low, high) = (self.min(other).promoted(), self.max(other).promoted());
        if high.is_complex() {
            low.real().max(high.real()).complex()
        } else if !low.is_signed() && low.size() == high.size() {
            high.unsigned()
        } else {
            high
        }
    }

    /// Reduces a value to the range of this integer type.
    pub(crate) fn wrap(self, value: i128) -> i128 {
        let unused = 128 - self.size().min(16) * 8;
        if self.is_signed() {
            value << unused >> unused
        } else {
            ((value << unused).cast_unsigned() >> unused).cast_signed()
        }
    }
}

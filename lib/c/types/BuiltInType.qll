/** `void` and the arithmetic types. */

import c

/** `void` or an arithmetic type. */
class BuiltInType extends Type {
  BuiltInType() { this instanceof @void_type or this instanceof @arithmetic_type }
}

/** `void`. */
class VoidType extends BuiltInType, @void_type { }

/** An integer or floating-point type. */
class ArithmeticType extends BuiltInType, @arithmetic_type { }

/** An integer type or an enum. */
class IntegralOrEnumType extends Type {
  IntegralOrEnumType() { this instanceof @integer_type or this instanceof @enum }

  /** Gets the number of bits that hold the value, which is 1 for `bool`. */
  int getNumBits() { integer_types(this, result, _) }

  /** Holds if the type has negative values, as plain `char` does. */
  predicate isSigned() { integer_types(this, _, true) }

  /** Holds if the type has no negative values. */
  predicate isUnsigned() { integer_types(this, _, false) }
}

/** An integer type, `bool` and the character types included. */
class IntegralType extends ArithmeticType, IntegralOrEnumType, @integer_type { }

/** `bool`. */
class BoolType extends IntegralType {
  BoolType() { this.hasName("bool") }
}

/** Any of the three character types. */
class CharType extends IntegralType {
  CharType() { this.hasName(["char", "signed char", "unsigned char"]) }
}

/** `char`. */
class PlainCharType extends CharType {
  PlainCharType() { this.hasName("char") }
}

/** `signed char`. */
class SignedCharType extends CharType {
  SignedCharType() { this.hasName("signed char") }
}

/** `unsigned char`. */
class UnsignedCharType extends CharType {
  UnsignedCharType() { this.hasName("unsigned char") }
}

/** `short`, signed or not. */
class ShortType extends IntegralType {
  ShortType() { this.hasName(["short", "unsigned short"]) }
}

/** `int`, signed or not. */
class IntType extends IntegralType {
  IntType() { this.hasName(["int", "unsigned int"]) }
}

/** `long`, signed or not. */
class LongType extends IntegralType {
  LongType() { this.hasName(["long", "unsigned long"]) }
}

/** `long long`, signed or not. */
class LongLongType extends IntegralType {
  LongLongType() { this.hasName(["long long", "unsigned long long"]) }
}

/** `__int128`, signed or not. */
class Int128Type extends IntegralType {
  Int128Type() { this.hasName(["__int128", "unsigned __int128"]) }
}

/** A real or complex floating-point type. */
class FloatingPointType extends ArithmeticType, @float_type { }

/** `float`. */
class FloatType extends FloatingPointType {
  FloatType() { this.hasName("float") }
}

/** `double`. */
class DoubleType extends FloatingPointType {
  DoubleType() { this.hasName("double") }
}

/** `long double`. */
class LongDoubleType extends FloatingPointType {
  LongDoubleType() { this.hasName("long double") }
}

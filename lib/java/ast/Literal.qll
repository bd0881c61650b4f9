/** Literals. */

import java

/** A literal. A minus sign is an operator, and not part of it. */
class Literal extends Expr, @literal {
  /** Gets the text as written. */
  string getLiteral() { literals(this, result, _) }

  /** Gets the value: a number in decimal, or text with its escapes undone. */
  string getValue() { literals(this, _, result) }

  override string toString() { result = this.getLiteral() }
}

/** `true` or `false`. */
class BooleanLiteral extends Literal, @boolean_literal {
  /** Gets the value. */
  boolean getBooleanValue() { if this.getValue() = "true" then result = true else result = false }
}

/** An `int` literal. */
class IntegerLiteral extends Literal, @int_literal {
  /** Gets the value. */
  int getIntValue() { int_values(this, result) }
}

/** A `long` literal. */
class LongLiteral extends Literal, @long_literal {
  /** Gets the value, if it fits in 32 bits. */
  int getIntValue() { int_values(this, result) }
}

/** A `float` literal. */
class FloatLiteral extends Literal, @float_literal {
  /** Gets the value. */
  float getFloatValue() { result = this.getValue().toFloat() }
}

/** A `double` literal. */
class DoubleLiteral extends Literal, @double_literal {
  /** Gets the value. */
  float getDoubleValue() { result = this.getValue().toFloat() }
}

/** A `char` literal. */
class CharacterLiteral extends Literal, @char_literal {
  /** Gets the UTF-16 unit. */
  int getCodePointValue() { int_values(this, result) }
}

/** A string literal or text block. */
class StringLiteral extends Literal, @string_literal {
  /** Holds if this is a text block. */
  predicate isTextBlock() { this.getLiteral().matches("\"\"\"%") }
}

/** `null`. */
class NullLiteral extends Literal, @null_literal { }

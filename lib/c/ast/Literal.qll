/** Literals. */

import c

/** A number, a character, a string, `true`, `false` or `nullptr`. */
class Literal extends Expr, @literal {
  /** Gets the text of anything but a string, as it is written: `0x10`, not `16`. */
  string getValueText() { spellings(this, result) }

  override string toString() { result = this.getValueText() }
}

/** A character, such as `'a'`. Its value is a number. */
class CharLiteral extends Literal, @char_literal { }

/** A number that is written in hexadecimal. */
class HexLiteral extends Literal, @number_literal {
  HexLiteral() { this.getValueText().regexpMatch("0[xX].*") }
}

/** A number that is written in octal. */
class OctalLiteral extends Literal, @number_literal {
  OctalLiteral() { this.getValueText().regexpMatch("0[0-7']+[uUlL]*") }
}

/** A string, with any that adjoin it. It has no value if an unknown macro is among them. */
class StringLiteral extends Literal, @string_literal {
  /** Gets the number of elements before the first zero, as `strlen` or `wcslen` would. */
  int getLength() { string_values(this, _, result) }

  override string toString() {
    if exists(this.getValue()) then result = this.getValue() else result = "<string>"
  }
}

/** A constant that is a null pointer, or would be where a pointer is expected: `NULL` or `0`. */
class NullValue extends Expr {
  NullValue() { this.getIntValue() = 0 }
}

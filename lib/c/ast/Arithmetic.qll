/** Arithmetic and bitwise operators. */

import c

/** A sign, an increment or a decrement. */
class UnaryArithmeticOperation extends UnaryOperation {
  UnaryArithmeticOperation() {
    this instanceof @minus_expr or this instanceof @plus_expr or this instanceof @crement
  }
}

/** `-x`. */
class UnaryMinusExpr extends UnaryArithmeticOperation, @minus_expr {
  override string getOperator() { result = "-" }
}

/** `+x`. */
class UnaryPlusExpr extends UnaryArithmeticOperation, @plus_expr {
  override string getOperator() { result = "+" }
}

/** `~x`. */
class ComplementExpr extends UnaryOperation, @complement_expr {
  override string getOperator() { result = "~" }
}

/** `__real__ z`. */
class RealPartExpr extends UnaryOperation, @real_part_expr {
  override string getOperator() { result = "__real__" }
}

/** `__imag__ z`. */
class ImaginaryPartExpr extends UnaryOperation, @imaginary_part_expr {
  override string getOperator() { result = "__imag__" }
}

/** `+`, `-`, `*`, `/` or `%`, on numbers or pointers. */
class BinaryArithmeticOperation extends BinaryOperation, @binary_arithmetic { }

/** `a + b` on numbers. */
class AddExpr extends BinaryArithmeticOperation, @add_expr {
  override string getOperator() { result = "+" }
}

/** `a - b` on numbers. */
class SubExpr extends BinaryArithmeticOperation, @sub_expr {
  override string getOperator() { result = "-" }
}

/** `a * b`. */
class MulExpr extends BinaryArithmeticOperation, @mul_expr {
  override string getOperator() { result = "*" }
}

/** `a / b`. */
class DivExpr extends BinaryArithmeticOperation, @div_expr {
  override string getOperator() { result = "/" }
}

/** `a % b`. */
class RemExpr extends BinaryArithmeticOperation, @rem_expr {
  override string getOperator() { result = "%" }
}

/** `+` or `-` with a pointer as an operand. */
class PointerArithmeticOperation extends BinaryArithmeticOperation, @pointer_arithmetic { }

/** `p + n` or `n + p`. */
class PointerAddExpr extends PointerArithmeticOperation, @pointer_add_expr {
  override string getOperator() { result = "+" }
}

/** `p - n`. */
class PointerSubExpr extends PointerArithmeticOperation, @pointer_sub_expr {
  override string getOperator() { result = "-" }
}

/** `p - q`. */
class PointerDiffExpr extends PointerArithmeticOperation, @pointer_diff_expr {
  override string getOperator() { result = "-" }
}

/** A shift, `&`, `|` or `^`. */
class BinaryBitwiseOperation extends BinaryOperation, @binary_bitwise { }

/** `a << b`. */
class LShiftExpr extends BinaryBitwiseOperation, @lshift_expr {
  override string getOperator() { result = "<<" }
}

/** `a >> b`. */
class RShiftExpr extends BinaryBitwiseOperation, @rshift_expr {
  override string getOperator() { result = ">>" }
}

/** `a & b`. */
class BitwiseAndExpr extends BinaryBitwiseOperation, @bit_and_expr {
  override string getOperator() { result = "&" }
}

/** `a | b`. */
class BitwiseOrExpr extends BinaryBitwiseOperation, @bit_or_expr {
  override string getOperator() { result = "|" }
}

/** `a ^ b`. */
class BitwiseXorExpr extends BinaryBitwiseOperation, @bit_xor_expr {
  override string getOperator() { result = "^" }
}

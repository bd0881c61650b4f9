/** Assignments, increments and decrements. */

import c

/** A plain or compound assignment. An initialiser is not one. */
class Assignment extends Operation, @assignment {
  /** Gets what is assigned to. */
  Expr getLValue() { result = this.getChild(0) }

  /** Gets the right operand. */
  Expr getRValue() { result = this.getChild(1) }

  override string toString() { result = "... " + this.getOperator() + " ..." }
}

/** `a = b`. */
class AssignExpr extends Assignment, @assign_expr {
  override string getOperator() { result = "=" }
}

/** A compound assignment. Except in a shift, it computes in the converted right operand's type. */
class AssignOperation extends Assignment, @assign_operation { }

/** `+=`, `-=`, `*=`, `/=` or `%=` on numbers. */
class AssignArithmeticOperation extends AssignOperation, @assign_arithmetic { }

/** `a += b`. */
class AssignAddExpr extends AssignArithmeticOperation, @assign_add_expr {
  override string getOperator() { result = "+=" }
}

/** `a -= b`. */
class AssignSubExpr extends AssignArithmeticOperation, @assign_sub_expr {
  override string getOperator() { result = "-=" }
}

/** `a *= b`. */
class AssignMulExpr extends AssignArithmeticOperation, @assign_mul_expr {
  override string getOperator() { result = "*=" }
}

/** `a /= b`. */
class AssignDivExpr extends AssignArithmeticOperation, @assign_div_expr {
  override string getOperator() { result = "/=" }
}

/** `a %= b`. */
class AssignRemExpr extends AssignArithmeticOperation, @assign_rem_expr {
  override string getOperator() { result = "%=" }
}

/** `p += n`. */
class AssignPointerAddExpr extends AssignOperation, @assign_pointer_add_expr {
  override string getOperator() { result = "+=" }
}

/** `p -= n`. */
class AssignPointerSubExpr extends AssignOperation, @assign_pointer_sub_expr {
  override string getOperator() { result = "-=" }
}

/** `<<=`, `>>=`, `&=`, `|=` or `^=`. */
class AssignBitwiseOperation extends AssignOperation, @assign_bitwise { }

/** `a <<= b`. */
class AssignLShiftExpr extends AssignBitwiseOperation, @assign_lshift_expr {
  override string getOperator() { result = "<<=" }
}

/** `a >>= b`. */
class AssignRShiftExpr extends AssignBitwiseOperation, @assign_rshift_expr {
  override string getOperator() { result = ">>=" }
}

/** `a &= b`. */
class AssignAndExpr extends AssignBitwiseOperation, @assign_and_expr {
  override string getOperator() { result = "&=" }
}

/** `a |= b`. */
class AssignOrExpr extends AssignBitwiseOperation, @assign_or_expr {
  override string getOperator() { result = "|=" }
}

/** `a ^= b`. */
class AssignXorExpr extends AssignBitwiseOperation, @assign_xor_expr {
  override string getOperator() { result = "^=" }
}

/** `++` or `--`, before or after the operand. */
class CrementOperation extends UnaryArithmeticOperation, @crement { }

/** `++x` or `x++`. */
class IncrementOperation extends CrementOperation {
  IncrementOperation() {
    this instanceof @pre_increment_expr or this instanceof @post_increment_expr
  }

  override string getOperator() { result = "++" }
}

/** `--x` or `x--`. */
class DecrementOperation extends CrementOperation {
  DecrementOperation() {
    this instanceof @pre_decrement_expr or this instanceof @post_decrement_expr
  }

  override string getOperator() { result = "--" }
}

/** `++x` or `--x`, whose value is the new one. */
class PrefixCrementOperation extends CrementOperation {
  PrefixCrementOperation() {
    this instanceof @pre_increment_expr or this instanceof @pre_decrement_expr
  }
}

/** `x++` or `x--`, whose value is the old one. */
class PostfixCrementOperation extends CrementOperation {
  PostfixCrementOperation() { not this instanceof PrefixCrementOperation }

  override string toString() { result = "... " + this.getOperator() }
}

/** `++x`. */
class PrefixIncrExpr extends IncrementOperation, PrefixCrementOperation { }

/** `--x`. */
class PrefixDecrExpr extends DecrementOperation, PrefixCrementOperation { }

/** `x++`. */
class PostfixIncrExpr extends IncrementOperation, PostfixCrementOperation { }

/** `x--`. */
class PostfixDecrExpr extends DecrementOperation, PostfixCrementOperation { }

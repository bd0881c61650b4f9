/** Unary and binary operators, and assignments. */

import java

/** An operator with one operand. */
class UnaryExpr extends Expr, @unary_expr {
  /** Gets the operand. */
  Expr getExpr() { children(result, this, 0) }

  /** Gets the operand. */
  Expr getOperand() { result = this.getExpr() }

  /** Gets the operator, such as `!`. */
  string getOp() { operators(this, result) }

  override string toString() {
    if this instanceof @post_inc_expr or this instanceof @post_dec_expr
    then result = "..." + this.getOp()
    else result = this.getOp() + "..."
  }
}

/** `+x`. */
class PlusExpr extends UnaryExpr, @plus_expr { }

/** `-x`. */
class MinusExpr extends UnaryExpr, @minus_expr { }

/** `~x`. */
class BitNotExpr extends UnaryExpr, @bit_not_expr { }

/** `!x`. */
class LogNotExpr extends UnaryExpr, @log_not_expr { }

/** An increment or decrement. */
class UnaryAssignExpr extends UnaryExpr, @unary_assignment { }

/** `++x`. */
class PreIncExpr extends UnaryAssignExpr, @pre_inc_expr { }

/** `--x`. */
class PreDecExpr extends UnaryAssignExpr, @pre_dec_expr { }

/** `x++`. */
class PostIncExpr extends UnaryAssignExpr, @post_inc_expr { }

/** `x--`. */
class PostDecExpr extends UnaryAssignExpr, @post_dec_expr { }

/** An operator with two operands, other than an assignment. */
class BinaryExpr extends Expr, @binary_expr {
  /** Gets the left operand. */
  Expr getLeftOperand() { children(result, this, 0) }

  /** Gets the right operand. */
  Expr getRightOperand() { children(result, this, 1) }

  /** Gets either operand. */
  Expr getAnOperand() { children(result, this, _) }

  /** Holds if the operands are `a` and `b`, in either order. */
  predicate hasOperands(Expr a, Expr b) {
    a = this.getLeftOperand() and b = this.getRightOperand()
    or
    b = this.getLeftOperand() and a = this.getRightOperand()
  }

  /** Gets the operator, such as `+`. */
  string getOp() { operators(this, result) }

  override string toString() { result = "... " + this.getOp() + " ..." }
}

/** `x + y`. */
class AddExpr extends BinaryExpr, @add_expr { }

/** `x - y`. */
class SubExpr extends BinaryExpr, @sub_expr { }

/** `x * y`. */
class MulExpr extends BinaryExpr, @mul_expr { }

/** `x / y`. */
class DivExpr extends BinaryExpr, @div_expr { }

/** `x % y`. */
class RemExpr extends BinaryExpr, @rem_expr { }

/** `x << y`. */
class LeftShiftExpr extends BinaryExpr, @left_shift_expr { }

/** `x >> y`. */
class RightShiftExpr extends BinaryExpr, @right_shift_expr { }

/** `x >>> y`. */
class UnsignedRightShiftExpr extends BinaryExpr, @unsigned_right_shift_expr { }

/** `x & y`. */
class AndBitwiseExpr extends BinaryExpr, @and_bitwise_expr { }

/** `x | y`. */
class OrBitwiseExpr extends BinaryExpr, @or_bitwise_expr { }

/** `x ^ y`. */
class XorBitwiseExpr extends BinaryExpr, @xor_bitwise_expr { }

/** `x && y`. */
class AndLogicalExpr extends BinaryExpr, @and_logical_expr { }

/** `x || y`. */
class OrLogicalExpr extends BinaryExpr, @or_logical_expr { }

/** `&`, `|`, `^` or `~`. */
class BitwiseExpr extends Expr {
  BitwiseExpr() { operators(this, ["&", "|", "^", "~"]) }
}

/** `&&`, `||` or `!`. */
class LogicExpr extends Expr {
  LogicExpr() { operators(this, ["&&", "||", "!"]) }

  /** Gets an operand. */
  Expr getAnOperand() { result = this.getAChildExpr() }
}

/** `<`, `<=`, `>` or `>=`. */
class ComparisonExpr extends BinaryExpr {
  ComparisonExpr() { this.getOp() = ["<", "<=", ">", ">="] }

  /** Gets the operand that is the lesser when the comparison is true. */
  Expr getLesserOperand() {
    if this.getOp() = ["<", "<="]
    then result = this.getLeftOperand()
    else result = this.getRightOperand()
  }

  /** Gets the operand that is the greater when the comparison is true. */
  Expr getGreaterOperand() { this.hasOperands(this.getLesserOperand(), result) }

  /** Holds if the comparison is false for equal operands. */
  predicate isStrict() { this.getOp() = ["<", ">"] }
}

/** `x < y`. */
class LTExpr extends ComparisonExpr, @lt_expr { }

/** `x <= y`. */
class LEExpr extends ComparisonExpr, @le_expr { }

/** `x > y`. */
class GTExpr extends ComparisonExpr, @gt_expr { }

/** `x >= y`. */
class GEExpr extends ComparisonExpr, @ge_expr { }

/** `==` or `!=`. */
class EqualityTest extends BinaryExpr {
  EqualityTest() { this instanceof @eq_expr or this instanceof @ne_expr }

  /** Gets the test's value when the operands are equal. */
  boolean polarity() { if this instanceof @eq_expr then result = true else result = false }
}

/** `x == y`. */
class EQExpr extends EqualityTest, @eq_expr { }

/** `x != y`. */
class NEExpr extends EqualityTest, @ne_expr { }

/** An equality test of two references, which compares their identities. */
class ReferenceEqualityTest extends EqualityTest {
  ReferenceEqualityTest() { not this.getAnOperand().getType() instanceof PrimitiveType }
}

/** A plain or compound assignment. A field's initialiser is in a generated one. */
class Assignment extends Expr, @assignment {
  /** Gets the left side. */
  Expr getDest() { children(result, this, 0) }

  /** Gets the right side. */
  Expr getRhs() { children(result, this, 1) }

  /** Gets an expression that the new value comes from: for `x += y`, both sides. */
  Expr getSource() {
    result = this.getRhs() or this instanceof AssignOp and result = this.getDest()
  }

  /** Gets the operator, such as `+=`. */
  string getOp() { operators(this, result) }

  override string toString() { result = "... " + this.getOp() + " ..." }
}

/** `x = y`. */
class AssignExpr extends Assignment, @assign_expr { }

/** A compound assignment, such as `x += y`. */
class AssignOp extends Assignment, @compound_assignment { }

/** `x += y`. */
class AssignAddExpr extends AssignOp, @assign_add_expr { }

/** `x -= y`. */
class AssignSubExpr extends AssignOp, @assign_sub_expr { }

/** `x *= y`. */
class AssignMulExpr extends AssignOp, @assign_mul_expr { }

/** `x /= y`. */
class AssignDivExpr extends AssignOp, @assign_div_expr { }

/** `x %= y`. */
class AssignRemExpr extends AssignOp, @assign_rem_expr { }

/** `x <<= y`. */
class AssignLeftShiftExpr extends AssignOp, @assign_left_shift_expr { }

/** `x >>= y`. */
class AssignRightShiftExpr extends AssignOp, @assign_right_shift_expr { }

/** `x >>>= y`. */
class AssignUnsignedRightShiftExpr extends AssignOp, @assign_unsigned_right_shift_expr { }

/** `x &= y`. */
class AssignAndExpr extends AssignOp, @assign_and_expr { }

/** `x |= y`. */
class AssignOrExpr extends AssignOp, @assign_or_expr { }

/** `x ^= y`. */
class AssignXorExpr extends AssignOp, @assign_xor_expr { }

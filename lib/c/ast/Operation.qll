/** Operators in general, and the logical and pointer operators. */

import c

/** An operator applied to operands. */
class Operation extends Expr, @operation {
  /** Gets the operator, such as `+`. */
  string getOperator() { this instanceof ConditionalExpr and result = "?" }

  /** Gets an operand. */
  Expr getAnOperand() { result = this.getAChild() }
}

/** An operator with one operand. */
class UnaryOperation extends Operation, @unary_operation {
  /** Gets the operand. */
  Expr getOperand() { result = this.getChild(0) }

  override string toString() { result = this.getOperator() + " ..." }
}

/** An operator with two operands, other than an assignment or a comma. */
class BinaryOperation extends Operation, @binary_operation {
  /** Gets the left operand. */
  Expr getLeftOperand() { result = this.getChild(0) }

  /** Gets the right operand. */
  Expr getRightOperand() { result = this.getChild(1) }

  /** Holds if the operands are `one` and `other`, in either order. */
  predicate hasOperands(Expr one, Expr other) {
    one = this.getLeftOperand() and other = this.getRightOperand()
    or
    one = this.getRightOperand() and other = this.getLeftOperand()
  }

  override string toString() { result = "... " + this.getOperator() + " ..." }
}

/** `&x`. */
class AddressOfExpr extends UnaryOperation, @address_of_expr {
  override string getOperator() { result = "&" }
}

/** `*p`. */
class PointerDereferenceExpr extends UnaryOperation, @dereference_expr {
  override string getOperator() { result = "*" }
}

/** `!x`. */
class NotExpr extends UnaryOperation, @not_expr {
  override string getOperator() { result = "!" }
}

/** `&&` or `||`. */
class BinaryLogicalOperation extends BinaryOperation, @binary_logical { }

/** `a && b`. */
class LogicalAndExpr extends BinaryLogicalOperation, @and_expr {
  override string getOperator() { result = "&&" }
}

/** `a || b`. */
class LogicalOrExpr extends BinaryLogicalOperation, @or_expr {
  override string getOperator() { result = "||" }
}

/** `a ? b : c`, or GNU's `a ?: c`. */
class ConditionalExpr extends Operation, @conditional_expr {
  /** Gets the condition. */
  Expr getCondition() { result = this.getChild(0) }

  /** Gets the value if the condition holds, which in `a ?: c` is the condition itself. */
  Expr getThen() {
    if this.isTwoOperand() then result = this.getChild(0) else result = this.getChild(1)
  }

  /** Gets the value if the condition does not hold. */
  Expr getElse() { result = this.getChild(2) }

  /** Holds if the middle operand is left out. */
  predicate isTwoOperand() { not parents(_, this, 1) }

  override string toString() { result = "... ? ... : ..." }
}

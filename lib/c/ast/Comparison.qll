/** Comparisons. */

import c

/** A test of equality or order. */
class ComparisonOperation extends BinaryOperation, @comparison { }

/** `==` or `!=`. */
class EqualityOperation extends ComparisonOperation, @equality { }

/** `a == b`. */
class EQExpr extends EqualityOperation, @eq_expr {
  override string getOperator() { result = "==" }
}

/** `a != b`. */
class NEExpr extends EqualityOperation, @ne_expr {
  override string getOperator() { result = "!=" }
}

/** `<`, `>`, `<=` or `>=`. */
class RelationalOperation extends ComparisonOperation, @relational {
  /** Gets the operand that is the lesser if the test holds. */
  Expr getLesserOperand() {
    if this instanceof LTExpr or this instanceof LEExpr
    then result = this.getLeftOperand()
    else result = this.getRightOperand()
  }

  /** Gets the operand that is the greater if the test holds. */
  Expr getGreaterOperand() { this.hasOperands(this.getLesserOperand(), result) }

  /** Holds if equal operands fail the test. */
  predicate isStrict() { this instanceof LTExpr or this instanceof GTExpr }
}

/** `a < b`. */
class LTExpr extends RelationalOperation, @lt_expr {
  override string getOperator() { result = "<" }
}

/** `a > b`. */
class GTExpr extends RelationalOperation, @gt_expr {
  override string getOperator() { result = ">" }
}

/** `a <= b`. */
class LEExpr extends RelationalOperation, @le_expr {
  override string getOperator() { result = "<=" }
}

/** `a >= b`. */
class GEExpr extends RelationalOperation, @ge_expr {
  override string getOperator() { result = ">=" }
}

/** Expressions as operations on values, with their implicit conversions in place. */

private import c
private import c.controlflow.Rules
private import c.dataflow.SSA

/** Holds if `e` computes `left op right`, as `x + y` and `x += y` both do. */
predicate isOperation(Expr e, string op, Expr left, Expr right) {
  (
    op = e.(BinaryOperation).getOperator() or
    op = e.(AssignOperation).getOperator().replaceAll("=", "")
  ) and
  left = e.getChild(0).getImplicitlyConverted() and
  right = e.getChild(1).getImplicitlyConverted()
}

/** Gets the operand whose value `e` has, apart from any change of type. */
Expr getCopied(Expr e) {
  result = e.(Cast).getExpr()
  or
  result =
    [
      e.(AssignExpr).getRValue(), e.(CommaExpr).getRightOperand(), e.(StmtExpr).getResultExpr(),
      e.(UnaryPlusExpr).getOperand(), getExpected(e)
    ].getImplicitlyConverted()
}

/** Gets the value of `e` when its condition is `truth`. */
Expr getBranch(ConditionalExpr e, boolean truth) {
  truth = true and result = e.getThen().getImplicitlyConverted()
  or
  truth = false and result = e.getElse().getImplicitlyConverted()
}

/** Gets 1 if `e` increments, and -1 if it decrements. */
int getStep(CrementOperation e) {
  if e instanceof IncrementOperation then result = 1 else result = -1
}

/** Gets the expression whose value `update` stores. `x++` stores that of none. */
Expr getStoredValue(SsaExplicitUpdate update) {
  result = update.getValue().getImplicitlyConverted()
  or
  result = update.getDefiningExpr() and
  not result instanceof AssignExpr and
  not result instanceof PostfixCrementOperation
}

/** Gets the type of `e`, if it is an integer or an enum. */
IntegralOrEnumType getIntegerType(Expr e) { result = e.getUnspecifiedType() }

/** An expression whose type is an integer or an enum. */
class IntegerExpr extends Expr {
  IntegerExpr() { exists(getIntegerType(this)) }
}

/** Holds if `e` is a constant whose value only a larger constant or a table uses. */
predicate isPartOfConstant(Expr e) {
  e.isConstant() and
  exists(Expr whole | whole = [e, e.(ImplicitCast).getExpr()].getParent() |
    whole.isConstant() or whole instanceof ArrayAggregateLiteral
  )
}

/** Gets the least value of `type`. */
float leastOf(IntegralOrEnumType type) {
  if type.isSigned() then result = -2.0.pow(type.getNumBits() - 1) else result = 0.0
}

/** Gets the greatest value of `type`, which for 64 bits is rounded up to a power of two. */
float greatestOf(IntegralOrEnumType type) {
  result = leastOf(type) + 2.0.pow(type.getNumBits()) - 1
}

/** Holds if `wide` has every value of `narrow`. */
predicate includes(IntegralOrEnumType wide, IntegralType narrow) {
  leastOf(wide) <= leastOf(narrow) and greatestOf(wide) >= greatestOf(narrow)
}

/** Holds if `cast` is from one integer type to another that has all its values. */
predicate isLossless(Cast cast) {
  exists(Type source, Type target | converts(cast, source, target) |
    includes(target, [source, source.(Enum).getIntegralType()])
  )
}

private predicate converts(Cast cast, IntegralOrEnumType source, IntegralOrEnumType target) {
  source = cast.getExpr().getUnspecifiedType() and target = cast.getUnspecifiedType()
}

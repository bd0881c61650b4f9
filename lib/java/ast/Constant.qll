/** Constant expressions (JLS 15.29) and their values. */

import java
private import shared.values.Arithmetic

/** An expression whose value the compiler knows. */
class CompileTimeConstantExpr extends Expr {
  CompileTimeConstantExpr() { isConstant(this) }

  /** Gets the value, if the type is `int`, `short`, `char` or `byte`. */
  int getIntValue() { result = intValue(this) }

  /** Gets the value, if the type is `String` and it has no more than 10,000 characters. */
  string getStringValue() { result = stringValue(this) }

  /**
   * Gets the value, if the type is `boolean` and it does not depend on `long` or floating values.
   */
  boolean getBooleanValue() { result = booleanValue(this) }
}

private predicate isConstant(Expr e) {
  e instanceof Literal and not e instanceof NullLiteral
  or
  exists(libraryValue(e))
  or
  isConstant(source(e))
  or
  isConstant(e.(UnaryExpr).getExpr()) and not e instanceof UnaryAssignExpr
  or
  isConstant(e.(BinaryExpr).getLeftOperand()) and isConstant(e.(BinaryExpr).getRightOperand())
  or
  exists(ConditionalExpr choice | choice = e |
    isConstant(choice.getCondition()) and
    isConstant(choice.getTrueExpr()) and
    isConstant(choice.getFalseExpr())
  )
}

/** Gets the expression whose value `e` takes, after conversion to its own type. */
private Expr source(Expr e) {
  (e.getType() instanceof PrimitiveType or e.getType() instanceof TypeString) and
  (
    result = e.(CastExpr).getExpr()
    or
    exists(Variable variable | variable = namedVariable(e) |
      variable.isFinal() and result = variable.getInitializer()
    )
  )
}

private Variable namedVariable(VarAccess access) {
  result = access.getVariable() and
  access.isVarRead() and
  (not access.hasQualifier() or access.getQualifier() instanceof TypeAccess)
}

private string libraryValue(Expr e) { field_constants(namedVariable(e), result) }

private Expr chosenBranch(ConditionalExpr choice) {
  isConstant(choice) and result = choice.getBranchExpr(booleanValue(choice.getCondition()))
}

private int intValue(Expr e) {
  exists(string type, int wide |
    wide = wideValue(e) and type = e.getType().(PrimitiveType).getName()
  |
    type = "int" and result = wide
    or
    type = "char" and result = wide.bitAnd(65535)
    or
    type = "short" and result = wide.bitShiftLeft(16).bitShiftRightSigned(16)
    or
    type = "byte" and result = wide.bitShiftLeft(24).bitShiftRightSigned(24)
  )
}

/** Gets the value of `e` before it is narrowed to its type. */
private int wideValue(Expr e) {
  int_values(e, result)
  or
  result = intValue(source(e))
  or
  result = intValue(chosenBranch(e))
  or
  exists(string text | text = libraryValue(e) |
    if e.getType().hasName("char") then result = text.codePointAt(0) else result = text.toInt()
  )
  or
  exists(int operand | operand = intValue(e.(UnaryExpr).getExpr()) |
    e instanceof PlusExpr and result = operand
    or
    e instanceof MinusExpr and result = -operand
    or
    e instanceof BitNotExpr and result = operand.bitNot()
  )
  or
  exists(string op, int a, int b | hasIntOperands(e, op, a, b) | result = calculate(op, a, b))
}

private predicate hasIntOperands(BinaryExpr e, string op, int a, int b) {
  op = e.getOp() and a = intValue(e.getLeftOperand()) and b = intValue(e.getRightOperand())
}

private boolean booleanValue(Expr e) {
  result = e.(BooleanLiteral).getBooleanValue()
  or
  result = booleanValue(source(e))
  or
  result = booleanValue(chosenBranch(e))
  or
  e.getType().hasName("boolean") and result = [true, false] and libraryValue(e) = result.toString()
  or
  result = booleanValue(e.(LogNotExpr).getExpr()).booleanNot()
  or
  exists(string op, boolean a, boolean b |
    op = e.(BinaryExpr).getOp() and
    a = booleanValue(e.(BinaryExpr).getLeftOperand()) and
    b = booleanValue(e.(BinaryExpr).getRightOperand())
  |
    op = ["&&", "&"] and result = a.booleanAnd(b)
    or
    op = ["||", "|"] and result = a.booleanOr(b)
    or
    op = ["!=", "^"] and result = a.booleanXor(b)
    or
    op = "==" and result = a.booleanXor(b).booleanNot()
  )
  or
  exists(string op, int a, int b | hasIntOperands(e, op, a, b) | result = compare(op, a, b))
}

private string stringValue(Expr e) {
  e.getType() instanceof TypeString and
  (
    result = e.(StringLiteral).getValue()
    or
    result = libraryValue(e)
    or
    result = stringValue(source(e))
    or
    result = stringValue(chosenBranch(e))
    or
    result = asText(e.(AddExpr).getLeftOperand()) + asText(e.(AddExpr).getRightOperand())
  ) and
  // The prefixes of a long concatenation would take quadratic space.
  result.length() <= 10000
}

/** Gets what an operand of a string concatenation adds to it. */
private string asText(Expr e) {
  e.getParent().(AddExpr).getType() instanceof TypeString and
  (
    result = stringValue(e)
    or
    result = booleanValue(e).toString()
    or
    result = e.(LongLiteral).getValue()
    or
    exists(int value | value = intValue(e) |
      if e.getType().hasName("char") then result = value.toUnicode() else result = value.toString()
    )
  )
}

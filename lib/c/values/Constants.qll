/**
 * The expressions that always have one value, which are more than the compiler's constants: values
 * are followed through local variables, through globals and statics that nothing changes, and
 * through functions that always return one. A null pointer is 0.
 */

private import c
private import c.dataflow.SSA
private import shared.values.Arithmetic
private import shared.values.Constants
private import Operations

/** Holds if `variable` lives as long as the program, and keeps the value that it starts with. */
predicate isNeverChanged(StaticStorageDurationVariable variable) {
  variable.hasDefinition() and
  not variable.isVolatile() and
  not variable.getAnAttribute().hasName(["weak", "section", "used", "alias"]) and
  (variable.isConst() or not variable.getAnAccess().isUsedAsLValue()) and
  (
    variable.getUnspecifiedType() instanceof ArithmeticType or
    variable.getUnspecifiedType() instanceof Enum or
    variable.getUnspecifiedType() instanceof PointerType
  )
}

private predicate isInt(Expr e) {
  getIntegerType(e).isSigned() and getIntegerType(e).getNumBits() = 32
}

private module Input implements ConstantsInputSig {
  class Node = Element;

  class Definition = SsaVariable;

  Definition getDefinition(Node read) { read = result.getAUse() }

  Node getStored(Definition definition) { result = getStoredValue(definition) }

  Definition getAnInput(Definition phi) { result = phi.(SsaPhiNode).getAPhiInput() }

  Node getASource(Node node) {
    not node.(Expr).isConstant() and
    (
      result = [getCopied(node), getBranch(node, _)]
      or
      result = node.(VariableAccess).getTarget() and isNeverChanged(result)
      or
      isNeverChanged(node) and
      result = node.(Variable).getInitializer().getExpr().getImplicitlyConverted()
      or
      result = node.(FunctionCall).getTarget() and
      not result.(Function).getAnAttribute().hasName("weak")
      or
      exists(ReturnStmt exit | exit.getEnclosingFunction() = node |
        result = exit.getExpr().getImplicitlyConverted()
      )
    )
  }

  predicate chooses(Node node, Node condition, boolean value, Node branch) {
    condition = node.(ConditionalExpr).getCondition() and branch = getBranch(node, value)
  }

  predicate isBinary(Node node, string op, Node left, Node right) {
    isOperation(node, op, left, right) and
    node instanceof IntegerExpr and
    not node.(Expr).isConstant() and
    not node instanceof PointerDiffExpr and
    // These would wrap at 32 bits whatever the type.
    not op = ["+", "-", "*", "<<"] and
    (op = ">>" implies isInt(node))
  }

  predicate isUnary(Node node, string op, Node operand) {
    op = node.(UnaryOperation).getOperator() and
    operand = node.(UnaryOperation).getOperand().getImplicitlyConverted() and
    op = ["-", "~", "!"]
  }

  int getGivenValue(Node node) {
    result = node.(Expr).getIntValue() and not isPartOfConstant(node)
    or
    isNeverChanged(node) and not node.(Variable).hasInitializer() and result = 0
    or
    exists(string op, int left, Expr right | startsWith(node, op, left, right) |
      op = "+" and result = exactSum(left, Known::intOf(right))
      or
      op = "-" and result = exactSum(left, -exactSum(Known::intOf(right), 0))
      or
      op = "*" and result = exactProduct(left, Known::intOf(right))
    )
  }

  bindingset[node, value]
  int convert(Node node, int value) {
    if hasLimits(node, _, _)
    then exists(float low, float high | hasLimits(node, low, high) |
      low <= value and value <= high and result = value
    )
    else result = value
  }
}

private predicate startsWith(Expr e, string op, int left, Expr right) {
  exists(Expr operand | isOperation(e, op, operand, right) and left = Known::intOf(operand)) and
  op = ["+", "-", "*"] and
  e instanceof IntegerExpr and
  not e instanceof PointerDiffExpr and
  not e.isConstant()
}

/** Holds if only the values `low..high` stay as they are when `e` takes them. */
private predicate hasLimits(Expr e, float low, float high) {
  exists(IntegralOrEnumType type | type = getIntegerType(e) and not isInt(e) |
    low = leastOf(type) and high = greatestOf(type)
  )
  or
  // Arithmetic on these may not be that of integers.
  (
    e.getUnspecifiedType() instanceof FloatingPointType or
    e.getUnspecifiedType() instanceof UnknownType
  ) and
  low = 1.0 and
  high = 0.0
}

private module Known = MakeConstants<Input>;

/** Gets the value that `e` always has, if it is an integer or a pointer and fits in an `int`. */
int knownInt(Expr e) { result = [e.getIntValue(), Known::intOf(e)] }

/** Gets the truth that `e` always has as a condition. */
boolean knownBoolean(Expr e) { result = Known::truthOf(e) }

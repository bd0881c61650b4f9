/** Numbers that an integer expression is never below or above, as far as they fit in an `int`. */

private import c
private import c.controlflow.Guards
private import c.dataflow.SSA
private import shared.values.Arithmetic
private import shared.values.Ranges
private import ConstantBranches
private import Constants
private import Operations

private predicate isCounted(SsaVariable definition) {
  definition.getSourceVariable().getUnspecifiedType() instanceof IntegralOrEnumType
}

/** Holds if arithmetic in the type of `e` may not wrap, since overflow is undefined there. */
private predicate isUnbounded(Expr e) {
  getIntegerType(e).isSigned() and getIntegerType(e).getNumBits() >= 32
}

private module Input implements RangesInputSig {
  class Block = BasicBlock;

  class Expr = IntegerExpr;

  class Definition = SsaVariable;

  class Symbol = SsaVariable;

  int getConstant(Expr e) { result = knownInt(e) and not isPartOfConstant(e) }

  Symbol getSymbol(Expr e) { none() }

  predicate reads(Expr e, Definition definition, Block block) {
    isCounted(definition) and
    exists(ControlFlowNode node | node = definition.getAUseNode() |
      e = node.asExpr() and block = node.getBasicBlock()
    )
  }

  predicate stores(Definition definition, Expr e, int delta) {
    isCounted(definition) and
    (
      e = getStoredValue(definition) and delta = 0
      or
      e = definition.(SsaExplicitUpdate).getDefiningExpr().(PostfixCrementOperation) and
      isUnbounded(e) and
      delta = getStep(e)
    )
  }

  predicate hasInput(Definition phi, Definition input, Block before) {
    isCounted(phi) and
    phi.(SsaPhiNode).hasInputFromBlock(input, before) and
    GivenConstants::isFeasibleEdge(before, phi.getBasicBlock())
  }

  predicate copies(Expr e, Expr source, int delta) {
    source = getCopied(e) and delta = 0 and not e.isConstant()
    or
    source = e.(CrementOperation).getOperand() and
    if e instanceof PostfixCrementOperation then delta = 0 else delta = getStep(e)
  }

  predicate isBinary(Expr e, string op, Expr left, Expr right) {
    not e.isConstant() and
    (
      isOperation(e, op, left, right) and op = ["+", "-", "*", "/", "%", "&", ">>"]
      or
      op = "either" and left = getBranch(e, true) and right = getBranch(e, false)
    )
  }

  predicate wrapsOutside(Expr e, int low, int high) {
    (
      e instanceof Cast and not isLossless(e)
      or
      not isUnbounded(e) and
      (isOperation(e, ["+", "-", "*"], _, _) or e instanceof PrefixCrementOperation)
      or
      e instanceof AssignOperation and
      not includes(getIntegerType(e), getIntegerType(e.getChild(1)))
    ) and
    not e.isConstant() and
    hasNarrowedLimits(getIntegerType(e), low, high)
  }

  predicate hasGivenLimit(Expr e, int sign, int limit) {
    not e.isConstant() and
    exists(IntegralType type, int low, int high |
      type = getIntegerType(e) and hasNarrowedLimits(type, low, high)
    |
      sign = 1 and type.getNumBits() < 32 and limit = high
      or
      sign = -1 and (type.getNumBits() < 32 or low = 0) and limit = -low
    ) and
    // Whether plain `char` has a sign depends on the platform.
    not getIntegerType(e) instanceof PlainCharType
  }

  predicate compares(Block before, Block after, Expr left, string op, Expr right) {
    exists(Guard guard, boolean value, string written |
      guard.hasBranchEdge(before, after, value) and isOperation(guard, written, left, right)
    |
      op = established(written, value)
    )
  }

  predicate isOnlyWayIn(Block before, Block after) { isDominatingEdge(before, after) }
}

/** Holds if `low..high` are the values of `type` that fit in an `int` and can be negated. */
private predicate hasNarrowedLimits(IntegralOrEnumType type, int low, int high) {
  low = leastOf(type).maximum(-2147483647.0).floor() and
  high = greatestOf(type).minimum(2147483647.0).floor()
}

private module Bounds = MakeRanges<Input>;

predicate lowerBound = Bounds::lowerBound/1;

predicate upperBound = Bounds::upperBound/1;

/** Holds if `e` is the greatest number of its 64-bit type. */
private predicate isGreatestWide(IntegerExpr e) {
  getIntegerType(e).getNumBits() = 64 and
  if getIntegerType(e).isSigned()
  then e.hasWideValue(false, 2147483647, -1)
  else e.hasWideValue(false, -1, -1)
}

/** Holds if the edge from `before` to `after` needs an integer to be outside its bounds. */
predicate contradictsRange(BasicBlock before, BasicBlock after) {
  exists(Expr left, string op, Expr right | Input::compares(before, after, left, op, right) |
    Bounds::isRefuted(left, op, right) or
    op = ">" and isGreatestWide(right) or
    op = "<" and isGreatestWide(left)
  )
  or
  exists(Guard number | number.hasBranchEdge(before, after, false) | lowerBound(number) > 0)
}

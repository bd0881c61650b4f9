/**
 * Bounds of integer expressions: numbers, or offsets from the length of an array, string or list.
 * An array counts as its length here, so `lowerBound(array)` is the least that it can have.
 */

private import java
private import java.controlflow.Guards
private import java.dataflow.SSA
private import shared.values.Arithmetic
private import shared.values.Ranges
private import ConstantBranches
private import Constants

private newtype TLength =
  TLocalLength(SsaVariable variable) { isMeasured(variable.getAUse(), _) } or
  TFieldLength(Field field) { isMeasured(ownAccess(field), _) }

private FieldRead ownAccess(Field field) {
  result.getField() = field and (result.isOwnFieldAccess() or field.isStatic())
}

private predicate isMeasured(Expr sequence, Expr length) {
  length.(FieldRead).getField() instanceof ArrayLengthField and
  sequence = length.(FieldRead).getQualifier()
  or
  exists(MethodCall call | call = length and sequence = call.getQualifier() |
    call.getMethod().getSignature() = "length()" and
    call.getReceiverType().isSubtypeOf("java.lang", "CharSequence")
    or
    call.getMethod().getSignature() = "size()" and
    call.getReceiverType().isSubtypeOf("java.util", "Collection")
  )
}

/** The length of what a variable holds. That of a field or a list is taken not to change. */
class Length extends TLength {
  /** Gets an expression that has this length. */
  Expr getASequence() {
    exists(SsaVariable variable | this = TLocalLength(variable) | result = variable.getAUse())
    or
    exists(Field field | this = TFieldLength(field) | result = ownAccess(field))
  }

  string toString() { result = "length" }
}

private predicate isCounted(Type type) { type instanceof IntegralType or type instanceof Array }

private predicate hasRange(Type type, int low, int high) {
  exists(string name |
    name = [type.(PrimitiveType).getName(), type.(BoxedType).getPrimitiveName()]
  |
    name = "byte" and low = -128 and high = 127
    or
    name = "short" and low = -32768 and high = 32767
    or
    name = "char" and low = 0 and high = 65535
  )
}

private int step(UnaryAssignExpr e) { if e.getOp() = "++" then result = 1 else result = -1 }

private predicate isPostfix(Expr e) { e instanceof PostIncExpr or e instanceof PostDecExpr }

private int constantLength(Expr e) {
  result = e.(ArrayInit).getSize() or result = e.(ArrayCreationExpr).getFirstDimensionSize()
}

private module Input implements RangesInputSig {
  class Block = BasicBlock;

  class Expr = JavaExpr;

  class Definition = SsaVariable;

  class Symbol = Length;

  int getConstant(Expr e) {
    result = knownInt(e) and e.getType() instanceof IntegralType
    or
    result = constantLength(e)
    or
    exists(Field field | field = e.(FieldRead).getField() and field.isFinal() |
      result = constantLength(field.getInitializer())
    )
  }

  Symbol getSymbol(Expr e) { isMeasured(result.getASequence(), e) }

  predicate reads(Expr e, Definition definition, Block block) {
    isCounted(definition.getSourceVariable().getType()) and
    exists(ControlFlowNode node | node = definition.getAUseNode() |
      e = node.asExpr().(VarRead) and block = node.getBasicBlock()
    ) and
    not isDuplicated(e)
  }

  predicate stores(Definition definition, Expr e, int delta) {
    e = definition.(SsaExplicitUpdate).getDefiningExpr() and
    isCounted(e.getType()) and
    if isPostfix(e) then delta = step(e) and not hasRange(e.getType(), _, _) else delta = 0
  }

  predicate hasInput(Definition phi, Definition input, Block before) {
    isCounted(phi.getSourceVariable().getType()) and
    phi.(SsaPhiNode).hasInputFromBlock(input, before) and
    GivenConstants::isFeasibleEdge(before, phi.getBasicBlock())
  }

  predicate copies(Expr e, Expr source, int delta) {
    isCounted(e.getType()) and
    isCounted(source.getType()) and
    (
      delta = 0 and
      source =
        [
          e.(VariableAssign).getSource(), e.(CastExpr).getExpr(),
          e.(ArrayCreationExpr).getDimension(0)
        ]
      or
      delta = 0 and isMeasured(source, e)
      or
      source = e.(UnaryAssignExpr).getExpr() and if isPostfix(e) then delta = 0 else delta = step(e)
    )
  }

  predicate isBinary(Expr e, string op, Expr left, Expr right) {
    isOperation(e, op, left, right) and
    e.getType() instanceof IntegralType and
    left.getType() instanceof IntegralType and
    right.getType() instanceof IntegralType
    or
    op = "either" and
    isCounted(e.getType()) and
    left = e.(ConditionalExpr).getTrueExpr() and
    right = e.(ConditionalExpr).getFalseExpr()
    or
    op = ["min", "max"] and
    e.getType() instanceof IntegralType and
    e.(Call).getCallee().hasQualifiedName("java.lang", ["Math", "Integer", "Long"], op) and
    left = e.(Call).getArgument(0) and
    right = e.(Call).getArgument(1)
  }

  predicate wrapsOutside(Expr e, int low, int high) {
    hasRange(e.getType(), low, high) and
    (e instanceof CastExpr or e instanceof AssignOp or e instanceof UnaryAssignExpr)
    or
    e.getType().hasName("int") and
    [e.(CastExpr).getExpr(), e.(AssignOp).getRhs()].getType().hasName(["long", "Long"]) and
    low = -2147483647 and
    high = 2147483647
  }

  predicate hasGivenLimit(Expr e, int sign, int limit) {
    exists(int low, int high | hasRange(e.getType(), low, high) and not e instanceof Literal |
      sign = 1 and limit = high or sign = -1 and limit = -low
    )
    or
    sign = -1 and limit = 0 and (isMeasured(_, e) or isMeasured(e, _) and isCounted(e.getType()))
  }

  predicate compares(Block before, Block after, Expr left, string op, Expr right) {
    exists(Guard guard, boolean value | guard.hasBranchEdge(before, after, value) |
      exists(string written | isOperation(guard, written, left, right) |
        op = established(written, value)
      )
      or
      exists(ConstCase case | case = guard and not exists(case.getValue(1)) |
        left = case.getSelectorExpr() and right = case.getValue() and op = established("==", value)
      )
    ) and
    left.getType() instanceof IntegralType and
    right.getType() instanceof IntegralType and
    not any(ReferenceEqualityTest test).getLeftOperand() = left
  }

  predicate isOnlyWayIn(Block before, Block after) { isDominatingEdge(before, after) }
}

private class JavaExpr = Expr;

/** Holds if `e` is in a `finally` block, whose copies see different values. */
private predicate isDuplicated(VarRead e) { strictcount(ControlFlowNode n | n.asExpr() = e) > 1 }

import MakeRanges<Input>

/** Holds if the edge from `before` to `after` needs an integer to be outside its bounds. */
predicate contradictsRange(BasicBlock before, BasicBlock after) {
  exists(Expr left, string op, Expr right | isRefuted(left, op, right) |
    Input::compares(before, after, left, op, right)
  )
}

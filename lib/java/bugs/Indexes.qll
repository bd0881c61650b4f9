/** Uses of arrays, strings and lists at a position that they do not have. */

private import java
private import java.controlflow.Feasibility
private import java.controlflow.Guards
private import java.dataflow.SSA
private import java.values.Constants
private import java.values.Ranges
private import Intent

private predicate isIndexed(Expr access, Expr sequence, Expr index) {
  sequence = access.(ArrayAccess).getArray() and index = access.(ArrayAccess).getIndexExpr()
  or
  exists(MethodCall call | call = access |
    sequence = call.getQualifier() and
    index = call.getArgument(0) and
    (
      call.getMethod().getSignature() = "charAt(int)" and
      call.getReceiverType().isSubtypeOf("java.lang", "CharSequence")
      or
      call.getMethod().getSignature() = "get(int)" and
      call.getReceiverType().isSubtypeOf("java.util", "List")
    )
  )
}

private int greatestLength(Expr sequence) {
  isIndexed(_, sequence, _) and
  (result = upperBound(sequence) or result = knownString(sequence).length())
}

/** Gets the length of `sequence`, unless it is a list or a field that may change meanwhile. */
private Length steadyLength(Expr sequence) {
  isIndexed(_, sequence, _) and
  sequence = result.getASequence() and
  not isResizedIn(sequence.(VarAccess).getVariable(), sequence.getEnclosingCallable())
}

private predicate isResizedIn(Variable variable, Callable callable) {
  exists(VarAccess access | mayResize(access) |
    variable = access.getVariable() and callable = access.getEnclosingCallable()
  )
}

private predicate mayResize(VarAccess access) {
  access instanceof FieldWrite
  or
  not access.getType() instanceof Array and
  not access.getType() instanceof TypeString and
  (
    access instanceof Argument or
    exists(MethodCall call | access = call.getQualifier() |
      call.getMethod().getName().regexpMatch("(add|append|insert|push|setLength).*")
    )
  )
}

private predicate isAlwaysOutside(Expr sequence, Expr index, string side) {
  isIndexed(_, sequence, index) and
  (
    side = "before the start" and upperBound(index) < 0
    or
    side = "past the end" and
    (
      lowerBound(index) >= greatestLength(sequence) or
      lowerOffset(index, steadyLength(sequence)) >= 0 and
      not (mayGrowInCallee(sequence) and exists(variableOf(index)))
    )
  )
}

/** Holds if `sequence` is a field that can grow, and its method calls one of the same object. */
bindingset[sequence]
private predicate mayGrowInCallee(FieldRead sequence) {
  (sequence.getType() instanceof Array implies not sequence.getField().isFinal()) and
  any(MethodCall call | call.isOwnMethodCall()).getCaller() = sequence.getEnclosingCallable()
}

/** Gets the variable that `index` is, give or take a constant. */
private SsaVariable variableOf(Expr index) {
  index = result.getAUse()
  or
  exists(Expr amount | isOperation(index, ["+", "-"], result.getAUse(), amount) |
    exists(knownInt(amount))
  )
}

/** Holds if the body of `loop` runs for each value of `counter` up to what the condition allows. */
private predicate countsEveryValue(LoopStmt loop, SsaPhiNode counter) {
  loop.getCondition().(ComparisonExpr).getAnOperand() = counter.getAUse() and
  forall(SsaVariable input, BasicBlock before |
    counter.hasInputFromBlock(input, before) and isBackEdge(before, counter.getBasicBlock())
  |
    exists(Expr step | step = input.(SsaExplicitUpdate).getDefiningExpr() |
      step.(UnaryAssignExpr).getExpr() = counter.getAUse()
      or
      step.(AssignOp).getDest() = counter.getAUse() and knownInt(step.(AssignOp).getRhs()) = 1
    )
  ) and
  loop.getCondition().(Guard).hasBranchEdge(counter.getBasicBlock(), _, true)
}

private BasicBlock getABlockOfEachRound(LoopStmt loop, SsaPhiNode counter) {
  countsEveryValue(loop, counter) and result.getFirstNode().asStmt() = loop.getBody()
  or
  result = getABlockOfEachRound(loop, counter).getImmediatePostDominator() and
  result != counter.getBasicBlock() and
  result.getALoopHead() = counter.getBasicBlock()
}

/**
 * Gets the first value or the limit of the counter that `index` follows in each round of a loop,
 * and so takes both of its bounds.
 */
private Expr getAnExtreme(Expr index) {
  exists(LoopStmt loop, SsaPhiNode counter |
    isIndexed(_, _, index) and
    counter = variableOf(index) and
    getABlockOfEachRound(loop, counter).getANode().asExpr() = index
  |
    result = loop.getCondition().(ComparisonExpr).getAnOperand() or
    result = counter.getAPhiInput().(SsaExplicitUpdate).getAssignedValue()
  )
}

private predicate strays(Expr sequence, Expr index, string side) {
  isIndexed(_, sequence, index) and
  exists(Expr extreme | extreme = getAnExtreme(index) |
    side = "before the start" and
    lowerBound(index) = -1 and
    knownInt(extreme) in [-2 .. 1] and
    not exists(lowerOffset(index, _))
    or
    side = "past the end" and
    exists(Length length | length = steadyLength(sequence) |
      upperOffset(index, length) >= 0 and
      lowerOffset(extreme, length) = upperOffset(extreme, length)
    )
    or
    side = "past the end" and
    not upperOffset(index, steadyLength(sequence)) < 0 and
    upperBound(index) >= greatestLength(sequence) and
    lowerBound(extreme) = upperBound(extreme) and
    lowerBound(extreme) >= greatestLength(sequence) - 1
  )
}

/** Holds if `index` is, always or in some round of a loop, on this `side` of its sequence. */
predicate isOutOfBounds(Expr index, string side) {
  (isAlwaysOutside(_, index, side) or strays(_, index, side)) and
  isFeasible(any(ControlFlowNode node | node.asExpr() = index).getBasicBlock()) and
  not expectsFailure(index)
}

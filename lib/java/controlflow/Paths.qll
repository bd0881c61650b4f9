/**
 * Searches along paths whose conditions agree with each other.
 *
 * A call or a field in a condition is taken to give the same answer each time, until the method
 * assigns to a variable in the condition or goes round a loop. That can hide a bug, but cannot
 * raise a false alarm.
 */

private import java
private import java.dataflow.SSA
private import java.values.Constants
private import shared.typestate.Typestate
private import shared.values.Arithmetic
private import Feasibility
private import Guards
private import Terms

/** Gets the number that stands for the constant `e` in tests of a subject. */
private int codeOf(Expr e) {
  result = knownInt(e) and e.getType() instanceof PrimitiveType
  or
  e instanceof NullLiteral and result = 0
  or
  exists(EnumConstant constant | constant = knownEnumConstant(e) |
    result = constant.getLocation().getStartLine() * 1000 + constant.getLocation().getStartColumn()
  )
}

/** Holds if `condition` is `value` on the edge from `before` to `after`. */
private predicate decides(BasicBlock before, BasicBlock after, AstNode condition, boolean value) {
  condition.(Guard).hasBranchEdge(before, after, value) or settles(before, after, condition, value)
}

/** Holds if the edge finishes the evaluation of `condition`, and so of the operators around it. */
private predicate settles(BasicBlock before, BasicBlock after, Expr condition, boolean value) {
  condition = before.getLastNode().asExpr() and
  after = before.getABranchSuccessor(value) and
  not after = before.getABranchSuccessor(value.booleanNot())
  or
  settles(before, after, condition.(LogNotExpr).getExpr(), value.booleanNot())
  or
  exists(Expr operand | settles(before, after, operand, value) |
    operand = condition.(LogicExpr).(BinaryExpr).getRightOperand()
    or
    operand = condition.(AndLogicalExpr).getLeftOperand() and value = false
    or
    operand = condition.(OrLogicalExpr).getLeftOperand() and value = true
  )
}

/** Holds if `e op constant` is true on the edge from `before` to `after`. Null and false are 0. */
predicate isCompared(BasicBlock before, BasicBlock after, Expr e, string op, int constant) {
  exists(AstNode condition, boolean value | decides(before, after, condition, value) |
    exists(string written | isComparison(condition, e, written, constant) |
      op = established(written, value)
    )
    or
    value = true and
    e = [condition.(InstanceOfExpr).getExpr(), condition.(PatternCase).getSelectorExpr()] and
    op = "!=" and
    constant = 0
    or
    value = false and
    e = condition.(ConstCase).getSelectorExpr() and
    op = "!=" and
    constant = codeOf(condition.(ConstCase).getValue(_))
    or
    value = true and
    e = condition.(ConstCase).getSelectorExpr() and
    not exists(condition.(ConstCase).getValue(1)) and
    op = "==" and
    constant = codeOf(condition.(ConstCase).getValue())
  )
  or
  exists(Expr outer | isCompared(before, after, outer, op, constant) |
    e = outer.(AssignExpr).getRhs()
    or
    e = outer.(CastExpr).getExpr() and e.getType() instanceof RefType
    or
    exists(SsaExplicitUpdate copy | outer = copy.getAUse() |
      e = copy.getAssignedValue() and
      any(SsaVariable original | e = original.getAUse()).isLiveAtEndOfBlock(before)
    )
  )
}

private predicate isComparison(BinaryExpr test, Expr e, string op, int constant) {
  op = negated(_) and
  exists(Expr other | constant = codeOf(other) |
    isOperation(test, op, e, other) or isOperation(test, mirrored(op), other, e)
  ) and
  // The number 0 must not be taken for null.
  not (e.getType() instanceof BoxedType and not test.getAnOperand() instanceof NullLiteral) and
  not e.getType() instanceof FloatingPointType
}

private predicate isTested(
  BasicBlock before, BasicBlock after, Term term, string op, int constant
) {
  exists(Expr e | isCompared(before, after, e, op, constant) | term = termOf(e))
  or
  exists(Expr condition, boolean value | decides(before, after, condition, value) |
    constant = 0 and
    not isComparison(condition, _, _, _) and
    not condition instanceof LogNotExpr and
    condition.getType() instanceof PrimitiveType and
    (
      term = termOf(condition) and op = established("!=", value)
      or
      term = oppositeOf(condition) and op = established("==", value)
    )
  )
}

private Term oppositeOf(BinaryExpr test) {
  exists(string op, Term left, Term right |
    op = negated(test.getOp()) and
    left = termOf(test.getLeftOperand()) and
    right = termOf(test.getRightOperand())
  |
    result = applicationOf(op, left, right) or result = applicationOf(mirrored(op), right, left)
  )
}

/**
 * Gets where `update` is taken to happen. For `x = c ? a : b` that is in each branch, so that what
 * `x` holds goes together with the truth of `c`.
 */
Expr getAWritePoint(VariableUpdate update) {
  if update.(VariableAssign).getSource() instanceof ConditionalExpr
  then result = getALeaf(update.(VariableAssign).getSource())
  else result = update
}

private Expr getALeaf(ConditionalExpr choice) {
  result = choice.getABranchExpr() and not result instanceof ConditionalExpr
  or
  result = getALeaf(choice.getABranchExpr())
}

private predicate isUpdated(BasicBlock block, int index, Variable variable, VariableUpdate update) {
  getAWritePoint(update) = block.getNode(index).asExpr() and variable = update.getDestVar()
}

private predicate isTestedIn(Callable callable, Term term, BasicBlock block) {
  isTested(block, _, term, _, _) and callable = block.getEnclosingCallable()
}

private predicate isUpdatedIn(Callable callable, Variable variable, BasicBlock block) {
  isUpdated(block, _, variable, _) and callable = block.getEnclosingCallable()
}

private newtype TSubject =
  MkSubject(Callable callable, Term term) {
    strictcount(BasicBlock block | isTestedIn(callable, term, block)) > 1
    or
    isTestedIn(callable, term, _) and isUpdatedIn(callable, term.asVariable(), _)
  }

private predicate dependsOn(TSubject subject, Callable callable, Variable variable) {
  exists(Term term | subject = MkSubject(callable, term) |
    variable = term.getAPart*().asVariable()
  )
}

private module Input implements PathsInputSig {
  class Block = BasicBlock;

  class Subject = TSubject;

  predicate isEntry(Block block) { block instanceof ControlFlow::EntryNode }

  predicate edge(Block before, Block after) {
    isFeasibleEdge(before, after) and not skipsEveryCase(before, after)
  }

  predicate tests(Block before, Block after, Subject subject, string op, int constant) {
    exists(Term term | isTested(before, after, term, op, constant) |
      subject = MkSubject(before.getEnclosingCallable(), term)
    )
  }

  predicate changes(Block block, Subject subject) {
    exists(Callable callable, Variable variable | dependsOn(subject, callable, variable) |
      isUpdatedIn(callable, variable, block)
    )
    or
    exists(Block test, Term term | tests(test, _, subject, _, _) and subject = MkSubject(_, term) |
      block = test.getALoopHead() and term.getAPart*() = changeableTerm()
    )
  }

  predicate sets(Block block, Subject subject, string op, int constant) {
    exists(Term term, Variable variable, Expr value |
      value = lastValue(block, variable) and
      variable = term.asVariable() and
      subject = MkSubject(block.getEnclosingCallable(), term)
    |
      op = "==" and constant = codeOf(value) and not variable.getType() instanceof BoxedType
      or
      op = "==" and constant = 0 and value instanceof NullLiteral
      or
      op = "!=" and constant = 0 and knownNullness(value) = false
    )
  }
}

private Expr lastValue(BasicBlock block, Variable variable) {
  exists(VariableAssign update, int last |
    last = max(int index | isUpdated(block, index, variable, _)) and
    isUpdated(block, last, variable, update)
  |
    if update.getSource() instanceof ConditionalExpr
    then result = block.getNode(last).asExpr()
    else result = update.getSource()
  )
}

/** Gets a term that can change without an assignment in the method. */
private Term changeableTerm() {
  exists(Expr e | result = termOf(e) |
    e instanceof Call or
    e instanceof ArrayAccess or
    getPlainVariable(e) = any(Field field | not field.isFinal()) or
    e.(FieldRead).getField() = any(Field field | not field.isFinal())
  )
}

/** Holds if the edge passes all cases of a switch with no default, which its author rules out. */
private predicate skipsEveryCase(BasicBlock before, BasicBlock after) {
  exists(SwitchStmt switch | before.getLastNode().asStmt() = switch.getACase() |
    after = before.getABranchSuccessor(false) and
    not after = before.getABranchSuccessor(true) and
    not after.getFirstNode().asStmt() = switch.getACase() and
    exists(switch.getCase(1))
  )
}

import MakePaths<Input>

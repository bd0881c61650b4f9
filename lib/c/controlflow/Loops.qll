/** Which blocks are in which loops. */

private import c
private import ControlFlow

private Loop loopAround(Stmt stmt) {
  exists(Stmt parent | parent = stmt.getParentStmt() |
    result = parent or result = loopAround(parent)
  )
}

/** Holds if `block` starts in `loop`. The `do … while (0)` of a macro is not one. */
predicate isInLoop(BasicBlock block, Loop loop) {
  exists(AstNode first | first = block.getAstNode() and first != loop |
    loop = first.getEnclosingStmt() or loop = loopAround(first.getEnclosingStmt())
  ) and
  not loop.getCondition().getIntValue() = 0
}

/** Holds if the condition of `loop` ends it on the edge from `before` to `after`. */
predicate endsLoop(BasicBlock before, BasicBlock after, Loop loop) {
  before.getLastNode().asExpr().getEnclosingStmt() = loop and
  isInLoop(before, loop) and
  after = before.getABranchSuccessor(_) and
  not isInLoop(after, loop)
}

/** Holds if `loop` starts `counter` at `first`, and nothing but its `counter++` changes it. */
predicate countsUp(ForStmt loop, StackVariable counter, int first) {
  loop.getUpdate().(IncrementOperation).getOperand() = counter.getAnAccess() and
  (
    exists(AssignExpr start | start = loop.getInitialization().(ExprStmt).getExpr() |
      start.getLValue() = counter.getAnAccess() and first = start.getRValue().getIntValue()
    )
    or
    counter = loop.getInitialization().(DeclStmt).getADeclaration() and
    first = counter.getInitializer().getExpr().getIntValue()
  ) and
  not exists(VariableAccess change | change = counter.getAnAccess() and change.isUsedAsLValue() |
    loop = loopAround(change.getEnclosingStmt()) and
    change.getEnclosingStmt() != loop.getInitialization()
  )
}

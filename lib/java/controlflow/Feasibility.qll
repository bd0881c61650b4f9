/** The branches that cannot be taken, and the code that therefore never runs. */

private import java
private import ControlFlow

/** Holds if the condition that ends `block` is never `value`. */
private predicate isNever(BasicBlock block, boolean value) {
  block.getLastNode().asExpr().(CompileTimeConstantExpr).getBooleanValue() = value.booleanNot()
}

/** Holds if control can pass from `before` to `after` in a run of the method. */
predicate isFeasibleEdge(BasicBlock before, BasicBlock after) {
  isFeasible(before) and
  after = before.getASuccessor() and
  not exists(boolean value | isNever(before, value) |
    after = before.getABranchSuccessor(value) and not after = before.getABranchSuccessor(value.booleanNot())
  )
}

/** Holds if `block` can run, as far as the values of conditions tell. */
predicate isFeasible(BasicBlock block) { block instanceof ControlFlow::EntryNode or isFeasibleEdge(_, block) }

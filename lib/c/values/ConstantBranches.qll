/** The branches that constants alone rule out. Ranges build on them, and rule out more. */

private import c
private import c.controlflow.ControlFlow
private import shared.controlflow.Feasibility
private import Constants

/** Holds if the `switch` of `case` has a constant that selects it. */
private predicate isSelected(SwitchCase case) {
  exists(int value | value = knownInt(case.getSwitchStmt().getExpr()) |
    value = case.getExpr().getImplicitlyConverted().getIntValue() or
    value >= case.getExpr().getIntValue() and value <= case.getEndExpr().getIntValue()
  )
}

/** Holds if `block` ends where `switch` jumps on a constant, and all its labels are known. */
private predicate switchesOnConstant(BasicBlock block, SwitchStmt switch) {
  block.getLastNode().getAstNode() = [switch, switch.getExpr()] and
  block.getASuccessor().getFirstNode().getAstNode() = switch.getASwitchCase() and
  exists(knownInt(switch.getExpr())) and
  forall(Expr label | label = switch.getASwitchCase().getExpr() | label.isConstant())
}

/** Holds if the edge from `before` to `after` needs a constant to have another value. */
predicate contradictsConstant(BasicBlock before, BasicBlock after) {
  exists(boolean value | value = knownBoolean(before.getLastNode().getAstNode()) |
    after = before.getABranchSuccessor(value.booleanNot()) and
    not after = before.getABranchSuccessor(value)
  )
  or
  exists(SwitchStmt switch | switchesOnConstant(before, switch) and after = before.getASuccessor() |
    if isSelected(switch.getASwitchCase())
    then not isSelected(after.getFirstNode().getAstNode())
    else exists(after.getFirstNode().getAstNode().(SwitchCase).getExpr())
  )
}

private module Input implements FeasibilityInputSig {
  class Block = BasicBlock;

  predicate isEntry(Block block) { block instanceof ControlFlow::EntryNode }

  predicate isNeverTaken(Block before, Block after) { contradictsConstant(before, after) }
}

/** The blocks and edges that are left. */
module GivenConstants = MakeFeasibility<Input>;

/** The branches that constants alone rule out. Ranges build on them, and rule out more. */

private import java
private import java.controlflow.ControlFlow
private import shared.controlflow.Feasibility
private import Constants

private boolean isEqualLabel(ConstCase case, Expr label) {
  label = case.getValue(_) and
  exists(Expr selector | selector = case.getSelectorExpr() |
    result = true and
    (
      knownInt(selector) = knownInt(label) or
      knownString(selector) = knownString(label) or
      knownEnumConstant(selector) = knownEnumConstant(label)
    )
    or
    result = false and
    (
      knownInt(selector) != knownInt(label) or
      knownString(selector) != knownString(label) or
      knownEnumConstant(selector) != knownEnumConstant(label)
    )
  )
}

private boolean outcomeOf(AstNode test) {
  result = knownBoolean(test)
  or
  result = true and isEqualLabel(test, _) = true
  or
  result = false and
  forex(Expr label | label = test.(ConstCase).getValue(_) | isEqualLabel(test, label) = false)
}

/** Holds if the edge from `before` to `after` needs a constant to have another value. */
predicate contradictsConstant(BasicBlock before, BasicBlock after) {
  exists(boolean value | value = outcomeOf(before.getLastNode().getAstNode()) |
    after = before.getABranchSuccessor(value.booleanNot()) and
    not after = before.getABranchSuccessor(value)
  )
}

private module Input implements FeasibilityInputSig {
  class Block = BasicBlock;

  predicate isEntry(Block block) { block instanceof ControlFlow::EntryNode }

  predicate isNeverTaken(Block before, Block after) { contradictsConstant(before, after) }
}

/** The blocks and edges that are left. */
module GivenConstants = MakeFeasibility<Input>;

/** The conditions that are known to be true or false in each part of a method. */

private import java
import ControlFlow
private import java.dataflow.SSA
private import shared.controlflow.Guards

private module Input implements GuardsInputSig {
  class Block = BasicBlock;

  class Condition = AstNode;

  predicate decides(Condition condition, boolean value, Block before, Block after) {
    condition = before.getLastNode().getAstNode() and
    after = before.getABranchSuccessor(value) and
    not after = before.getABranchSuccessor(value.booleanNot())
  }

  predicate isOnlyWayIn(Block before, Block after) { isDominatingEdge(before, after) }

  predicate impliesStep(
    Condition known, boolean knownValue, Condition implied, boolean impliedValue
  ) {
    implied = known.(LogNotExpr).getExpr() and impliedValue = knownValue.booleanNot()
    or
    impliedValue = knownValue and
    (
      knownValue = true and
      implied = [known.(AndLogicalExpr).getAnOperand(), known.(AndBitwiseExpr).getAnOperand()]
      or
      knownValue = false and
      implied = [known.(OrLogicalExpr).getAnOperand(), known.(OrBitwiseExpr).getAnOperand()]
      or
      implied = known.(AssignExpr).getRhs()
      or
      exists(SsaExplicitUpdate update | known = update.getAUse() |
        implied = update.getAssignedValue()
      )
    ) and
    known.(Expr).getType() instanceof BooleanType
    or
    exists(EqualityTest test, BooleanLiteral literal |
      test = known and test.hasOperands(implied, literal)
    |
      impliedValue = knownValue.booleanXor(test.polarity()).booleanXor(literal.getBooleanValue())
    )
  }
}

import MakeGuards<Input>

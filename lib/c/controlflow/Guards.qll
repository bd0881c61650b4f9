/**
 * The conditions that are known to be true or false in each part of a function.
 *
 * Any scalar is a condition, true when it is not zero. So `p` is a guard that is true after
 * `if (p)`, after `if (p != NULL)`, and in the `else` of `if (!(p = next()))`.
 */

private import c
import ControlFlow
private import Rules
private import c.dataflow.SSA
private import shared.controlflow.Guards

/** Holds if `cast` is zero exactly when its operand is. */
private predicate keepsTruth(CStyleCast cast) {
  cast.getUnspecifiedType() instanceof BoolType
  or
  cast.getType().getSize() >= cast.getExpr().getType().getSize() and
  not cast.getExpr().getUnspecifiedType() instanceof FloatingPointType
}

private module Input implements GuardsInputSig {
  class Block = BasicBlock;

  class Condition = Expr;

  predicate decides(Condition condition, boolean value, Block before, Block after) {
    condition = before.getLastNode().getAstNode() and
    after = before.getABranchSuccessor(value) and
    not after = before.getABranchSuccessor(value.booleanNot())
  }

  predicate isOnlyWayIn(Block before, Block after) { isDominatingEdge(before, after) }

  predicate impliesStep(
    Condition known, boolean knownValue, Condition implied, boolean impliedValue
  ) {
    implied = known.(NotExpr).getOperand() and impliedValue = knownValue.booleanNot()
    or
    known.(EQExpr).hasOperands(implied, any(NullValue zero)) and
    impliedValue = knownValue.booleanNot()
    or
    impliedValue = knownValue and
    (
      knownValue = true and implied = known.(LogicalAndExpr).getAnOperand()
      or
      knownValue = false and
      implied = [known.(LogicalOrExpr).getAnOperand(), known.(BitwiseOrExpr).getAnOperand()]
      or
      knownValue = [true, false] and implied = sameTruth(known)
    )
  }
}

private Expr sameTruth(Expr e) {
  e.(NEExpr).hasOperands(result, any(NullValue zero))
  or
  result = [e.(AssignExpr).getAnOperand(), e.(CommaExpr).getRightOperand(), getExpected(e)]
  or
  keepsTruth(e) and result = e.(CStyleCast).getOperand()
  or
  result = e.(StmtExpr).getResultExpr()
  or
  exists(SsaExplicitUpdate update | e = update.getAUse() | result = update.getValue())
}

import MakeGuards<Input>

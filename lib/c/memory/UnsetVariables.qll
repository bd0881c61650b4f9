/** Variables that are read before anything has been stored in them. */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Loops
private import c.dataflow.SSA
import Tracking

/** Holds if `function` has code that may store in any of its variables unseen. */
predicate isPartlyUnknown(Function function) {
  function = any(ErrorStmt unknown).getEnclosingFunction()
}

/** Holds if `e` is an argument of what may be a macro of a missing header, and so be assigned. */
predicate isGivenToUnknown(Expr e) {
  e = any(FunctionCall call | call.getTarget().isImplicit()).getAnArgument()
}

/** Holds if `e` initialises a variable to no purpose, as in the idiom `int x = x`. */
private predicate isCopiedInVain(Expr e) {
  exists(SsaSourceVariable copy | e = copy.getInitializer().getExpr() |
    e = copy.getAnAccess() or not e = any(SsaExplicitUpdate update).getValue()
  )
}

/** Holds if `value` is the lack of one that the declarator `cause` leaves. */
predicate isUnset = Unset::entersAt/2;

private module Unset implements BadStateSig {
  predicate entersAt(AstNode cause, Value value) {
    cause = value.getUpdate() and
    value.getPlace().isLocal() and
    exists(Variable variable | variable = cause.(LocalDeclarationEntry).getVariable() |
      variable = value.getPlace().getRoot().asVariable() and not variable.hasInitializer()
    ) and
    not exists(Place outer | outer = value.getPlace().getParent*() |
      outer.isElement() or outer.isUnionMember()
    ) and
    not isPartlyUnknown(cause.getEnclosingFunction())
  }

  predicate leavesAt = isGivenToUnknown/1;

  predicate isMisuse(Expr e) {
    exists(getValue(e)) and
    not e.getParent().(CStyleCast).getUnspecifiedType() instanceof VoidType and
    not isGivenToUnknown(e) and
    not isCopiedInVain(e)
  }

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) { isRunForAnyArguments(block) }

  predicate isReturned() { none() }
}

/** The reads of variables and their fields that may have no value. */
module Uninitialized = Track<Unset>;

private Value getAMerged(Use use) {
  Uninitialized::sees(use, _) and result = use.getValue() or result = getAMerged(use).getAnInput()
}

/**
 * Holds if `site` is in a loop that also sets the variable. Whether an earlier round has done so
 * tends to hang on a state that conditions do not show.
 */
predicate mayBeSetEarlier(Expr site) {
  exists(Use use, Value other, Loop loop |
    site = use.getSyntax() and
    other = getAMerged(use) and
    exists(other.getUpdate()) and
    not isUnset(_, other) and
    isInLoop(use.getBlock(), loop) and
    isInLoop(other.getBasicBlock(), loop) and
    // A plain accumulator, such as `sum += x`, is never set without being read.
    not other.getUpdate() = site.getParent().(AssignOperation)
  )
}

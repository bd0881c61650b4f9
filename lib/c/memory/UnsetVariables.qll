/** Variables that are read before anything has been stored in them. */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import c.controlflow.Guards
private import c.controlflow.Loops
private import c.dataflow.SSA
private import c.preprocessor.Unseen
private import Certainty
import Tracking

/** Holds if `e` is an argument of what may be a macro of a missing header, and so be assigned. */
predicate isGivenToUnknown(Expr e) {
  e = any(FunctionCall call | call.getTarget().isImplicit()).getAnArgument()
}

/** Holds if `e` may be assigned by a macro. There would be no point in that at its last mention. */
private predicate mayBeAssigned(Expr e) {
  // `(T) &x` reads as `T & x` if nothing declares `T`.
  exists(BitwiseAndExpr cast | e = cast.getRightOperand() |
    cast.getLeftOperand() instanceof UnresolvedName and cast = any(Call call).getAnArgument()
  )
  or
  // A number cannot be called, so `name(x)` is a macro that shares the name of the variable.
  e = any(ExprCall call).getExpr() and e.getUnspecifiedType() instanceof IntegralType
  or
  // `p->HIDDEN(name)` reads as a call through a member, with a variable as its argument.
  exists(ExprCall call, Field macro | e = call.getAnArgument() |
    call.getExpr() = macro.getAnAccess() and
    not exists(macro.getDeclaringType()) and
    macro.getName().regexpMatch("[^a-z]*")
  )
  or
  isGivenToUnknown(e) and
  not exists(StackVariable variable | e = lastMentionOf(variable) |
    exists(variable.getAnAssignment()) and
    e.getParent().(Call).getTarget().getName().regexpMatch(".*[a-z].*") and
    not e.getEnclosingStmt().getParentStmt*() instanceof Loop
  )
}

private VariableAccess lastMentionOf(StackVariable variable) {
  isGivenToUnknown(variable.getAnAccess()) and
  result =
    max(VariableAccess access, Location place |
      access = variable.getAnAccess() and place = access.getLocation()
    |
      access order by place.getStartLine(), place.getStartColumn()
    )
}

/** Holds if `jump` passes the declaration of `variable`, and lands in its scope. */
private predicate skipsDeclaration(GotoStmt jump, StackVariable variable) {
  exists(BlockStmt scope, DeclStmt declaration, int index, int target |
    declaration = scope.getStmt(index) and
    variable = declaration.getADeclaration() and
    jump.getTarget() = scope.getStmt(target) and
    index < target and
    jump.getLocation().getStartLine() < declaration.getLocation().getStartLine()
  )
}

/** Holds if `e` initialises a variable to no purpose, as in the idiom `int x = x`. */
private predicate isCopiedInVain(Expr e) {
  exists(SsaSourceVariable copy | e = copy.getInitializer().getExpr() |
    e = copy.getAnAccess() or not e = any(SsaExplicitUpdate update).getValue()
  )
}

/** Holds if `value` is the lack of one that `cause`, a declarator or a jump, leaves. */
predicate isUnset = Unset::entersAt/2;

private module Unset implements BadStateSig {
  predicate entersAt(AstNode cause, Value value) {
    value.getPlace().isLocal() and
    exists(Variable variable | variable = value.getPlace().getRoot().asVariable() |
      cause = value.getUpdate() and
      variable = cause.(LocalDeclarationEntry).getVariable() and
      not variable.hasInitializer()
      or
      skipsDeclaration(cause, variable) and value.isInitial()
    ) and
    not exists(Place outer | outer = value.getPlace().getParent*() |
      outer.isElement() or outer.isUnionMember()
    ) and
    not isPartlyUnknown(cause.getEnclosingFunction())
  }

  predicate leavesAt = mayBeAssigned/1;

  predicate isMisuse(Expr e) {
    exists(getValue(e)) and
    not e.getParent().(CStyleCast).getUnspecifiedType() instanceof VoidType and
    not mayBeAssigned(e) and
    not isCopiedInVain(e)
  }

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) { isRunForAnyArguments(block) }

  predicate isReturned() { none() }
}

/** The reads of variables and their fields that may have no value. */
module Uninitialized = Track<Unset>;

private predicate isLeftUnset(Value value, Value merge) {
  exists(AstNode cause | Uninitialized::sees(_, cause) | isUnset(cause, value)) and
  value = merge.getAnInput()
}

/** Holds if a `goto` takes `value`, which is `unset`, to the label that `use` comes after. */
private predicate isJumpedTo(Use use, Value unset) {
  exists(Value merge, BasicBlock jump | isLeftUnset(unset, merge) and unset = merge.getInput(jump) |
    jump.getLastNode().asStmt() instanceof GotoStmt and
    (use.getValue() = merge or use.getValue().getAnInput() = merge) and
    // Memory may record that there has been a failure, in a way that paths do not follow.
    not exists(Guard guard, BasicBlock test |
      guard.controls(use.getBlock(), _) and
      isAt(guard, test, _) and
      merge.getBasicBlock().dominates(test)
    |
      guard.getAChild*() instanceof PointerFieldAccess or guard.getAChild*() instanceof Call
    )
  )
}

private Value getAMerged(Use use) {
  Uninitialized::sees(use, _) and result = use.getValue() or result = getAMerged(use).getAnInput()
}

/**
 * Holds if `use` is in a loop that also sets the variable. Whether an earlier round has done so
 * tends to hang on a state that conditions do not show.
 */
private predicate mayBeSetEarlier(Use use) {
  exists(Value other, Loop loop |
    other = getAMerged(use) and
    exists(other.getUpdate()) and
    not isUnset(_, other) and
    isInLoop(use.getBlock(), loop) and
    isInLoop(other.getBasicBlock(), loop) and
    // A plain accumulator, such as `sum += x`, is never set without being read.
    not other.getUpdate() = use.getSyntax().getParent().(AssignOperation)
  )
}

/** Holds if `site` reads a variable with no value, and no hidden state is likely to prevent it. */
predicate isSurelyUnset(Expr site) {
  exists(Use use, AstNode cause | site = use.getSyntax() and Uninitialized::sees(use, cause) |
    // What a jump passes over is skipped in every configuration.
    (not spansInactiveCode(cause, site) or cause instanceof GotoStmt or isJumpedTo(use, _)) and
    (
      Unconditional<isLeftUnset/2>::sees(use, _) or
      isJumpedTo(use, _) or
      forall(Value other | other = getAMerged(use) and exists(other.getUpdate()) |
        isUnset(_, other) or
        not isFeasible(other.getBasicBlock()) or
        other.getUpdate() = site.getParent().(AssignOperation)
      )
    ) and
    not mayBeSetEarlier(use)
  )
}

/** Gets the words for `cause`, from which on a variable has no value. */
bindingset[cause]
string describeOrigin(AstNode cause) {
  if cause instanceof GotoStmt
  then result = "this jump past its declaration"
  else result = "its declaration"
}

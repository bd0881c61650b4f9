/** Pointers that are dereferenced while they may be null. */

private import c
private import c.api.Library
private import c.api.Resources
private import c.controlflow.Dispatch
private import c.controlflow.Guards
private import c.controlflow.Paths
private import c.preprocessor.Unseen
private import Certainty
private import Dereferences
import Tracking

/** Holds if the called function may test `e` for null, and stop or report that. */
private predicate isCheckedByCallee(Expr e) {
  exists(Call call, Expr argument | argument = call.getAnArgument() and e = getCore(argument) |
    not getSoleTarget(call).hasDefinition() and not isStandard(call.getTarget())
    or
    exists(Value first | first.isInitial() and first.getPlace() = getParameterPlace(argument) |
      isValueCompared(_, _, first, "==", 0)
    )
  )
}

private predicate isSet(Value value, BasicBlock before, BasicBlock after) {
  isValueCompared(before, after, value, ["!=", ">"], 0)
  or
  value = getMentioned(any(Expr e | isIdentified(before, after, e))).getOriginal()
}

/** Holds if a test outside macros finds `pointer` null on the edge from `before` to `after`. */
predicate isFoundNull(Expr pointer, BasicBlock before, BasicBlock after) {
  isCompared(before, after, pointer, "==", 0) and
  pointer.getUnspecifiedType() instanceof PointerType and
  exists(Expr test | test = before.getLastNode().asExpr() |
    pointer.getParent*() = test and
    not [test.(AstNode), test.getParent()].isInMacroExpansion() and
    not test.getEnclosingStmt().isInMacroExpansion()
  )
}

private module Null implements BadStateSig {
  predicate isSource(Expr e) { e instanceof NullValue and isNullPointer(e) }

  predicate entersOn(AstNode cause, Value value, BasicBlock before, BasicBlock after) {
    isFoundNull(cause, before, after) and value = getMentioned(cause)
  }

  predicate leavesOn = isSet/3;

  predicate leavesAt = isCheckedByCallee/1;

  predicate isMisuse = isDereferenced/1;

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) {
    isRunForAnyArguments(block) and not isValueCompared(_, _, value, "==", 0)
  }

  // Callers often know that a function which can return null will not do so for them.
  predicate isReturned() { none() }
}

private predicate isNullPointer(Expr e) {
  exists(Expr outer | e = getCore(outer) |
    outer.getImplicitlyConverted().getUnspecifiedType() instanceof PointerType
  ) and
  // Whoever writes `*(int *)0` or `(char *)0 + address` means it.
  not e = getCore([getFollowed(_), getOffsetOrigin(_)])
}

/** The dereferences of pointers that were set to null, or found to be. */
module NullPointers = Track<Null>;

/** Holds if `call` returns null when it cannot get a resource. */
private predicate mayFail(Call call) {
  allocates(call, _) and call.getUnspecifiedType() instanceof PointerType
  or
  exists(ReturnStmt exit, Expr tested, Call inner, BasicBlock block |
    mayFail(inner) and
    (tested = inner or getValue(tested) = getMentioned(inner)) and
    tested.(Guard).controls(block, false) and
    isAt(exit, block, _) and
    exit.getExpr() instanceof NullValue and
    exit.getEnclosingFunction() = getSoleTarget(call) and
    call.getUnspecifiedType() instanceof PointerType
  )
}

private module Unchecked implements BadStateSig {
  predicate isSource(Expr e) { mayFail(e) }

  // What follows a test that found null is a plain null dereference.
  predicate leavesOn(Value value, BasicBlock before, BasicBlock after) {
    isValueCompared(before, after, value, _, _) or isSet(value, before, after)
  }

  predicate leavesAt = isCheckedByCallee/1;

  predicate isMisuse = isDereferenced/1;

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) { isRunForAnyArguments(block) }
}

/** The dereferences of new resources that nothing has tested. */
module UncheckedAllocations = Track<Unchecked>;

/** Holds if `test` asks whether a pointer is null, when `earlier` has already dereferenced it. */
predicate isTestedLate(Expr test, Expr earlier) {
  exists(Use first, Use second |
    first.getValue() = second.getValue() and
    earlier = first.asExpr() and
    test = second.asExpr() and
    isFoundNull(test, second.getBlock(), _) and
    isDereferenced(earlier) and
    first.getBlock().dominates(second.getBlock()) and
    not exists(int i, int j | first.isAt(second.getBlock(), i) and second.isAt(_, j) | i > j) and
    test.getEnclosingStmt() instanceof IfStmt
  ) and
  not isUsedBeforeCheck(_, test)
}

/** Holds if a null `pointer` leads into an `if` with no `else`, as a failure does. */
private predicate isHandled(Expr pointer) {
  exists(BasicBlock after, IfStmt check | isFoundNull(pointer, _, after) |
    startsThen(after, check) and
    check = pointer.getEnclosingStmt() and
    not exists(check.getElse())
  )
}

/** Holds if `use` is the first to dereference a call's result, before `test` handles null. */
predicate isUsedBeforeCheck(Expr use, Expr test) {
  use =
    min(Expr early, Location place |
      precedesOnlyCheck(early, test) and place = early.getLocation()
    |
      early order by place.getStartLine(), place.getStartColumn()
    )
}

private predicate precedesOnlyCheck(Expr use, Expr test) {
  exists(Value value, Use first, BasicBlock check |
    getCore(value.getStored()) instanceof Call and
    check = unique(BasicBlock block | isValueCompared(block, _, value, _, _)) and
    isHandled(test) and
    isFoundNull(test, check, _) and
    value = getValue(test) and
    first = value.getAUse() and
    use = first.asExpr() and
    isDereferenced(use) and
    use.getLocation().getStartLine() < test.getLocation().getStartLine() and
    first.getBlock().getASuccessor*() = check
  )
}

/** Holds if `parameter` is passed null, or is open to callers that are not in the tree. */
private predicate mayBePassedNull(Parameter parameter) {
  exists(Function function | function = parameter.getFunction() |
    function.getACallToThisFunction().getArgument(parameter.getIndex()) instanceof NullValue
    or
    not exists(function.getACallToThisFunction()) and not exists(function.getAnAccess())
  )
}

/** Holds if more than the caution of its test suggests that `pointer` can be null. */
private predicate mayWellBeNull(Expr pointer) {
  NullPointers::misuses(_, _, pointer) and
  exists(Value value | value = getMentioned(pointer).getOriginal() |
    isHandled(pointer)
    or
    value.isInitial() and mayBePassedNull(value.getPlace().asVariable())
    or
    exists(Call call | call = getCore(value.getStored()) |
      allocates(call, _) or not pointer.getParent+() instanceof BinaryLogicalOperation
    )
  )
}

/** Gets a block that runs, unless the program stops, once `pointer` has been found null. */
private BasicBlock getAfterFoundNull(Expr pointer) {
  mayWellBeNull(pointer) and
  isFoundNull(pointer, _, result) and
  not pointer.getEnclosingStmt() instanceof Loop
  or
  result = getAnInevitableNext(getAfterFoundNull(pointer))
}

/**
 * Holds if a null `value` gets to `merge` by a jump, or for want of something optional. One that
 * passes other tests, as of a kind or a capacity, is mostly there to quieten compilers.
 */
private predicate isLeftNull(Value value, Value merge) {
  NullPointers::misuses(_, _, getCore(value.getStored()).(NullValue)) and
  (
    value = merge.getInput(any(BasicBlock jump | jump.getLastNode().asStmt() instanceof GotoStmt))
    or
    exists(Expr optional, IfStmt check | check = optional.getEnclosingStmt() |
      value = merge.getAnInput() and
      isCompared(merge.getBasicBlock().getImmediateDominator(), _, optional, "==", 0) and
      optional instanceof VariableAccess and
      not check.getElse() instanceof IfStmt and
      not check.isInMacroExpansion()
    )
  )
}

/**
 * Holds if the null from `cause` needs no further condition to be misused at `site`: nothing leads
 * elsewhere from the path that stored it, or from the test that found it.
 */
predicate isCertain(Expr site, AstNode cause) {
  NullPointers::misuses(site, _, cause) and
  not isPartlyUnknown(site.getEnclosingFunction()) and
  not spansInactiveCode(cause, site) and
  (
    site = cause
    or
    exists(Use use, Value value | site = use.getSyntax() |
      (value = use.getValue().getOriginal() or Unconditional<isLeftNull/2>::sees(use, value)) and
      cause = getCore(value.getStored())
      or
      value = use.getValue().getOriginal() and
      value = getMentioned(cause).getOriginal() and
      isFoundNull(cause, _, _) and
      (cause.(Guard).controls(use.getBlock(), false) or use.getBlock() = getAfterFoundNull(cause))
    )
  )
}

/**
 * Where a resource can go, and who may release it or keep it.
 *
 * A resource stays with its function while only the function's own variables hold it. Anything
 * else that may happen to it, such as a store in the heap or a call of unknown code, hands it over.
 */

private import c
private import c.api.Formatting
private import c.api.Library
private import c.api.Resources
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.controlflow.Feasibility
private import c.controlflow.Rules
private import c.dataflow.internal.Summaries
private import c.dataflow.internal.Variables
import Values

/** Gets an operand whose resource `e` also refers to. */
Expr getCarried(Expr e) {
  result = [
    e.(CStyleCast).getOperand(), e.(AssignExpr).getRValue(), e.(CommaExpr).getRightOperand(),
    e.(ConditionalExpr).getThen(), e.(ConditionalExpr).getElse(), e.(StmtExpr).getResultExpr(),
    e.(AssignOperation).getLValue(), getOffsetOrigin(e), getExpected(e),
    e.(CompoundLiteral).getExpr()
  ]
  or
  // An address may be aligned or tagged as a number.
  (e instanceof AddExpr or e instanceof SubExpr or e instanceof BinaryBitwiseOperation) and
  result = e.getAChild() and
  (e.getType().getSize() = 8 or isAddressAsNumber(result))
  or
  moves(e, result, -1, _) and
  not allocates(e, _) and
  e.getUnspecifiedType() instanceof PointerType
}

private predicate isAddressAsNumber(CStyleCast e) {
  e.getOperand().getUnspecifiedType() instanceof PointerType
}

/** Holds if the struct `place` is copied as a whole, other than for a call. */
private predicate isCopiedWhole(Place place) {
  exists(Expr e | place = getPlace(e) and e.getUnspecifiedType() instanceof Class |
    not e.getParent() instanceof DotFieldAccess and
    not e.getParent() instanceof AddressOfExpr and
    not e = any(AssignExpr store).getLValue() and
    not e = any(Call call).getAnArgument()
  )
}

/** Holds if all that happens to what is in `place` can be seen in its function. */
predicate isOwn(TrackedPlace place) {
  place.isLocal() and
  not exists(Place outer | outer = place.getParent*() |
    isCopiedWhole(outer) or exists(outer.getIndex()) or exists(getARival(outer))
  ) and
  not exists(place.getRoot().asVariable().(LocalVariable).getCleanupFunction())
}

/** Gets a value of a variable that is given the resource of `e`. */
Value getAHolder(Expr e) {
  isOwn(result.getPlace()) and
  (
    e = result.getStored()
    or
    e = getDestination(result.getUpdate()) and result.getPlace() = getPlace(e)
  )
}

/** Gets a value that may be the same as `value`, after a merge or a call. */
Value getASuccessor(Value value) {
  value = result.getAnInput()
  or
  value.getAUse().asCall() = result.getUpdate() and result.getPlace() = value.getPlace()
}

/** Holds if the function of `parameter` does more with it than to name single parts of it. */
private predicate isOpaque(Place parameter) {
  parameter.asVariable() instanceof Parameter and
  exists(Expr e |
    (parameter = getBase(e) or parameter = getPlace(e).getRoot() and isAggregate(e)) and
    not (e.getParent() instanceof FieldAccess or e.getParent() instanceof CStyleCast) and
    not exists(Expr part | e = getPointer(part) and exists(getPlace(part)) |
      not exists(getPlace(part).getIndex())
    ) and
    not exists(Value copy | e = copy.getStored() | isFixedPointer(copy.getPlace().asVariable()))
    or
    parameter = getPlace(e.(AddressOfExpr).getOperand()).getRoot()
  )
}

private predicate isTakenBy(Call call, Expr argument) {
  argument = call.getAnArgument() and
  (
    isDeallocated(argument, _)
    or
    isReallocated(argument)
    or
    isRetained(argument)
    or
    takes(getParameterPlace(argument))
    or
    not isStandard(call.getTarget()) and
    not argument = call.(FormattingFunctionCall).getFormatArgument(_) and
    not exists(Function callee | callee = getSoleTarget(call) and callee.hasDefinition() |
      exists(callee.getParameter(argument.getIndex()))
    )
  )
}

/** Holds if the function of `place` may release, keep or return what it finds there. */
private predicate takes(Place place) {
  exists(Value first | first.isInitial() and place = first.getPlace() |
    mayBeTaken(first, true) or mayBeReturned(first)
  )
  or
  not place instanceof TrackedPlace and place.getRoot().asVariable() instanceof Parameter
}

/** Holds if the code around `e` releases its resource, or puts it beyond the function's sight. */
predicate isTakenAt(Expr e) {
  isTakenBy(_, e)
  or
  exists(AstNode update |
    e = update.(AssignExpr).getRValue() or
    e = update.(LocalDeclarationEntry).getVariable().getInitializer().getExpr()
  |
    not isOwn(getUpdated(update))
  )
  or
  e.getParent() instanceof AggregateLiteral
  or
  e.getParent() instanceof AsmStmt
  or
  // `(void) fd` says that it is dropped on purpose.
  e.(VariableAccess).getParent().(CStyleCast).getUnspecifiedType() instanceof VoidType and
  e.getUnspecifiedType() instanceof IntegralType
}

/** Holds if the call at `use` may take the value that it can reach in memory. */
predicate isTakenThrough(Use use) {
  takes(use.getCalleePlace())
  or
  exists(Call call, int index |
    call = use.asCall() and isLent(use.getValue().getPlace(), call, index)
  |
    isOpaque(getParameterPlace(call.getArgument(index))) or
    not exists(Function callee | callee = getSoleTarget(call) and callee.hasDefinition() |
      exists(callee.getParameter(index))
    )
  )
}

/** Holds if `block` can only end in a `return` of null or of a negative number. */
private predicate isFailing(BasicBlock block) {
  exists(Expr status | status = block.getANode().asStmt().(ReturnStmt).getExpr() |
    status.getIntValue() < 0 or
    status.getIntValue() = 0 and status.getActualType() instanceof PointerType
  )
  or
  isFailing(block.getImmediatePostDominator())
}

/** Holds if the resource of `e` may be taken. Clean-up after a failure counts if `failing`. */
predicate isTaken(Expr e, boolean failing) {
  isTakenAt(e) and failing = [true, false]
  or
  e = getCarried(any(Expr outer | isTaken(outer, failing)))
  or
  mayBeTaken(getAHolder(e), failing)
}

/** Holds if the resource in `value` may be taken, there or later. */
predicate mayBeTaken(Value value, boolean failing) {
  exists(Use use | use = value.getAUse() and isFeasible(use.getBlock()) |
    (isTaken(use.asExpr(), failing) or isTakenThrough(use) and failing = [true, false]) and
    (isFailing(use.getBlock()) implies failing = true)
  )
  or
  mayBeTaken(getASuccessor(value), failing)
}

/** Holds if the resource of `e` may be returned, there or later. */
predicate isReturned(Expr e) {
  e = any(ReturnStmt exit).getExpr() or
  e = getCarried(any(Expr outer | isReturned(outer))) or
  mayBeReturned(getAHolder(e))
}

/** Holds if the resource in `value` may be returned, there or later. */
predicate mayBeReturned(Value value) {
  isReturned(value.getAUse().asExpr()) or mayBeReturned(getASuccessor(value))
}

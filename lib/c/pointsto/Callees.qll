/**
 * The functions that a pointer may be, found on demand. A first search finds the tables that a
 * function is read from, so that the second can tell two tables of one type apart.
 */

private import c
private import c.dataflow.SSA
private import shared.pointsto.Demand

/** Holds if `variable` has so many values that pairing them with its reads would be slow. */
private predicate isBusy(StackVariable variable) { strictcount(variable.getAnAssignment()) > 32 }

private SsaVariable getAMerged(SsaVariable phi) { result = phi.(SsaPhiNode).getAPhiInput() }

bindingset[value]
private Element getASource(Element value) {
  result = value.(CStyleCast).getOperand()
  or
  result = [value.(ConditionalExpr).getThen(), value.(ConditionalExpr).getElse()]
  or
  exists(SsaVariable seen, SsaVariable first |
    value = seen.getAUse() and
    not isBusy(seen.getSourceVariable()) and
    first = getAMerged*(seen) and
    not first instanceof SsaPhiNode
  |
    if exists(first.(SsaExplicitUpdate).getValue())
    then result = first.(SsaExplicitUpdate).getValue()
    else result = first.getSourceVariable()
  )
  or
  exists(Variable variable | variable = value and not variable.getAnAccess().isAddressOfAccess() |
    not variable instanceof StackVariable and result = variable.getAnAssignedValue()
    or
    exists(Function function, int index | variable = function.getParameter(index) |
      not exists(function.getAnAccess()) and
      result = function.getACallToThisFunction().getArgument(index)
    )
  )
  or
  result = value.(FunctionCall).getTarget()
  or
  result = any(ReturnStmt exit | value = exit.getEnclosingFunction()).getExpr()
}

/** Gets the variable that the object `e` is, or is a member or an element of. */
bindingset[e]
private Variable getTable(Expr e) {
  exists(Expr whole | whole = getWhole*(e) and not whole instanceof FieldAccess |
    whole = result.getAnAccess() and not result.getUnspecifiedType() instanceof PointerType
  )
}

private Expr getWhole(Expr e) {
  result = e.(DotFieldAccess).getQualifier()
  or
  result = e.(ArrayExpr).getArrayBase() and result.getUnspecifiedType() instanceof ArrayType
}

private predicate isCallback(FieldAccess access) {
  access.getUnspecifiedType() instanceof FunctionPointerType
}

private module Tables implements DemandSig {
  class Value = Element;

  predicate isAsked(Value value) {
    value = any(PointerFieldAccess access | isCallback(access)).getQualifier()
  }

  bindingset[value]
  Value getAnInput(Value value) {
    result = getASource(value)
    or
    result = value.(VariableAccess).getTarget() and not result instanceof StackVariable
  }

  bindingset[origin]
  predicate isSite(Value origin) {
    exists(getTable(origin.(AddressOfExpr).getOperand())) or origin instanceof NullValue
  }
}

/** Gets a variable that `access` may be in, if all are known. */
private Variable getATable(FieldAccess access) {
  isCallback(access) and
  (
    result = getTable(access)
    or
    exists(AddressOfExpr site | site = OnDemand<Tables>::getASite(access.getQualifier()) |
      result = getTable(site.getOperand())
    )
  )
}

/** Holds if all that is stored in `field` of `table` is seen to be. */
bindingset[table, field]
private predicate isSealed(Variable table, Field field) {
  table.hasDefinition() and
  not table instanceof Parameter and
  not exists(FieldAccess access | access = field.getAnAccess() |
    access.isAddressOfAccess() or access.isModified() and not exists(getATable(access))
  ) and
  not isCopied(field.getDeclaringType())
}

/** Holds if a `record` may get all its members at once from another. */
private predicate isCopied(Class record) {
  exists(Expr source | record = source.getUnspecifiedType() |
    source = any(AssignExpr store).getRValue()
    or
    not source instanceof AggregateLiteral and
    (source.getParent() instanceof Initializer or source.getParent() instanceof AggregateLiteral)
  )
  or
  record = any(Class outer | isCopied(outer)).getAField().getUnspecifiedType()
}

private predicate isPinned(FieldAccess access) {
  forex(Variable table | table = getATable(access) | isSealed(table, access.getTarget()))
}

private Expr getAnEntry(Variable table, Field field) {
  exists(FieldAccess access | table = getATable(access) and field = access.getTarget() |
    result = any(AssignExpr store | store.getLValue() = access).getRValue()
    or
    exists(ClassAggregateLiteral list | result = list.getAFieldExpr(field) |
      list.getParent+() = table.getInitializer()
    )
  )
}

private module Functions implements DemandSig {
  class Value = Element;

  predicate isAsked(Value value) { value = any(ExprCall call).getExpr() }

  bindingset[value]
  Value getAnInput(Value value) {
    result = getASource(value)
    or
    result = value.(AddressOfExpr).getOperand().(FunctionAccess)
    or
    result = value.(PointerDereferenceExpr).getOperand() and
    value.(Expr).getUnspecifiedType() instanceof RoutineType
    or
    result = value.(VariableAccess).getTarget() and
    not result instanceof StackVariable and
    not isPinned(value)
    or
    isPinned(value) and result = getAnEntry(getATable(value), value.(FieldAccess).getTarget())
  }

  bindingset[origin]
  predicate isSite(Value origin) { origin instanceof FunctionAccess or origin instanceof NullValue }
}

/** Gets a function that `call` may run, if all are known. */
Function getACallee(ExprCall call) {
  result.getAnAccess() = OnDemand<Functions>::getASite(call.getExpr())
}

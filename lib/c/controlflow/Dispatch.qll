/**
 * Which functions a call may run.
 *
 * Points-to analysis on demand decides a call if it can account for the pointer. For the other
 * calls, function addresses are followed through variables, fields, arrays, arguments and results,
 * without regard to order. A field is then one place, whichever object it is in.
 */

private import c
private import c.pointsto.Callees

/** Gets the variable or field that the object `e` is, or is an element of. */
private Variable holderOf(Expr e) {
  e = result.getAnAccess()
  or
  result = holderOf([e.(ArrayExpr).getArrayBase(), e.(PointerDereferenceExpr).getOperand()])
}

private predicate holds(Variable variable, Function function) {
  exists(Expr value | mayBe(value, function) |
    value = variable.getAnAssignedValue()
    or
    exists(AssignExpr store | value = store.getRValue() | variable = holderOf(store.getLValue()))
    or
    exists(FunctionCall call, int index | value = call.getArgument(index) |
      variable = call.getTarget().getParameter(index)
    )
  )
}

private predicate mayBe(Expr e, Function function) {
  e = function.getAnAccess()
  or
  exists(Variable variable | holds(variable, function) and e = variable.getAnAccess() |
    // Whatever is stored in a `void *` would seem to reach every user of the container.
    not variable.getUnspecifiedType() instanceof VoidPointerType or
    variable instanceof LocalVariable
  )
  or
  exists(Expr inner | mayBe(inner, function) |
    inner = e.(CStyleCast).getOperand() or
    inner = e.(AddressOfExpr).getOperand() or
    inner = e.(PointerDereferenceExpr).getOperand() or
    inner = e.(ArrayExpr).getArrayBase() or
    inner = e.(ArrayAggregateLiteral).getAChild() or
    inner = [e.(ConditionalExpr).getThen(), e.(ConditionalExpr).getElse()]
    or
    exists(ReturnStmt exit | inner = exit.getExpr() |
      e = exit.getEnclosingFunction().getACallToThisFunction()
    )
  )
}

/** Gets a function that `call` may run, by name or through a pointer. */
Function getACallTarget(Call call) {
  result = call.getTarget()
  or
  (
    result = getACallee(call)
    or
    mayBe(call.(ExprCall).getExpr(), result) and not exists(getACallee(call))
  ) and
  (result.getNumberOfParameters() = call.getNumberOfArguments() or result.isVarargs())
}

/** Gets the function that `call` runs, if the program shows only one. */
Function getSoleTarget(Call call) { result = unique(| | getACallTarget(call)) }

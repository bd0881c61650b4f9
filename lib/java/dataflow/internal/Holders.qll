/**
 * The links between an object and its holder: the expressions that take it from a field, an array
 * or a container, and those that put it there.
 */

private import java
private import ModelMatching
private import Nodes
private import Variables

/** Gets the field that `link` reads or writes, by name or by a getter. */
private Field getNamedField(Expr link) {
  result = link.(FieldAccess).getField() or
  result = link.(Call).getCallee().(GetterMethod).getField()
}

/** Holds if the value of `link` is in a holder. */
predicate takes(Expr link) {
  exists(getNamedField(link))
  or
  link instanceof ArrayAccess
  or
  link = any(EnhancedForStmt loop).getVariable()
  or
  exists(Port input, Port output | summarises(link, input, output, "element") |
    input.isArgument() and input.getArgument() = -1 and output.isResult()
  ) and
  not link.getType() instanceof Array
}

private Field getKeepingField(Call call, Expr argument) {
  exists(FieldWrite write, Parameter parameter | write.getASource() = parameter.getAnAccess() |
    write.isOwnFieldAccess() and
    result = write.getField() and
    parameter.getCallable() = call.getCallee() and
    argument = call.getArgument(parameter.getPosition())
  )
}

/** Holds if `link` puts `part` in a holder. */
predicate puts(Expr link, Expr part) {
  exists(AssignExpr store | link = store.getDest() and part = store.getRhs() | takes(link))
  or
  exists(getKeepingField(link, part))
  or
  exists(Port input, Port output | summarises(link, input, output, "element") |
    output.isArgument() and
    output.getArgument() = -1 and
    part = link.(Call).getArgument(input.getArgument()) and
    // A container that is passed, as to `addAll`, is copied and not held.
    link.(Call).getCallee().getParameterType(input.getArgument()).getErasure() instanceof TypeObject
  )
}

/** Gets the field in which the holder of `link` has `part`, which is `link` if that takes it. */
Field getField(Expr link, Expr part) {
  result = getKeepingField(link, part)
  or
  result = getNamedField(link) and (part = link or puts(link, part))
}

/** Gets the index or key under which the holder of `link` has the object. */
Expr getKey(Expr link) {
  result = link.(ArrayAccess).getIndexExpr()
  or
  exists(Port port | summarises(link, port, _, _) or summarises(link, _, port, _) |
    result = link.(Call).getArgument(port.getKey())
  )
}

/** Gets the holder that `link` uses, unless that is an implicit `this`. */
bindingset[link]
Expr getHolder(Expr link) {
  exists(Expr written |
    written = link.(MethodCall).getQualifier() or
    written = link.(FieldAccess).getQualifier() or
    written = link.(ArrayAccess).getArray() or
    written = link.(ClassInstanceExpr) or
    written = any(EnhancedForStmt loop | link = loop.getVariable()).getExpr()
  |
    if written instanceof CastExpr then result = written.(CastExpr).getExpr() else result = written
  )
}

/** Gets the local variable or the `this` that is the holder of `link`. */
bindingset[link]
FlowVariable getHolderVariable(Expr link) {
  readsVariable(link, result) and hasImplicitThis(link)
  or
  readsVariable(getHolder(link), result) and not hasImplicitThis(getHolder(link))
}

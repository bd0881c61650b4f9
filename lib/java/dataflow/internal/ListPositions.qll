/**
 * What is at each position of a list that a method creates, for as long as the method only adds
 * to it and removes known positions, with no other use and no merge of paths in between.
 */

private import java
private import LocalSteps
private import Nodes

private predicate startsEmpty(VariableAssign update) {
  exists(ClassInstanceExpr creation | creation = update.getSource() |
    creation.getConstructedType().isSubtypeOf("java.util", "List") and
    not creation.getConstructedType().fromSource() and
    not creation.getAnArgument().getType() instanceof RefType
  ) and
  (update instanceof LocalVariableDeclExpr or update.getParent() instanceof ExprStmt)
}

/** Holds if `call` is the next thing that is done with a list after `before`. */
private predicate isNext(Expr before, MethodCall call) {
  (startsEmpty(before) or exists(sizeAfter(before))) and
  variableStep(exprNode([before.(VariableAssign).(Expr), before.(MethodCall).getQualifier()]),
    exprNode(call.getQualifier()))
}

private predicate appends(MethodCall call) {
  call.getMethod().hasName("add") and call.getNumArgument() = 1
}

private int indexOf(MethodCall call, string name) {
  call.getMethod().hasName(name) and
  call.getMethod().getParameterType(0).hasName("int") and
  result = call.getArgument(0).(CompileTimeConstantExpr).getIntValue()
}

private int sizeAfter(Expr operation) {
  startsEmpty(operation) and result = 0
  or
  exists(Expr before, int size | isNext(before, operation) and size = sizeAfter(before) |
    appends(operation) and result = size + 1 and result <= 32
    or
    indexOf(operation, "remove") < size and result = size - 1
    or
    operation.(MethodCall).getMethod().hasName(["size", "isEmpty", "contains"]) and result = size
    or
    exists(indexOf(operation, "get")) and isImmutable(operation.getType()) and result = size
  )
}

private Expr elementAfter(MethodCall operation, int index) {
  exists(Expr before | isNext(before, operation) and exists(sizeAfter(operation)) |
    appends(operation) and index = sizeAfter(before) and result = operation.getArgument(0)
    or
    exists(int old | result = elementAfter(before, old) |
      if exists(indexOf(operation, "remove"))
      then
        (
          old < indexOf(operation, "remove") and index = old
          or
          old > indexOf(operation, "remove") and index = old - 1
        )
      else index = old
    )
  )
}

/** Gets the value that `get` finds, if that is known. */
Expr knownElement(MethodCall get) {
  exists(Expr before | isNext(before, get) | result = elementAfter(before, indexOf(get, "get"))) and
  isImmutable(result.getType())
}

/** Local variables that lambdas and local classes use from the method around them. */

private import java

/** Gets the syntax that creates `callable`, a lambda or a member of a local or anonymous class. */
AstNode getCreation(Callable callable) {
  result.(FunctionalExpr).asMethod() = callable
  or
  not callable instanceof LambdaMethod and
  exists(RefType type | type = callable.getDeclaringType() |
    result = type.(AnonymousClass).getClassInstanceExpr() or
    result.(LocalTypeDeclStmt).getLocalType() = type
  )
}

/** Holds if `callable`, or something that it creates, uses `variable` from outside it. */
predicate captures(Callable callable, LocalScopeVariable variable) {
  callable != variable.getCallable() and
  (
    callable = variable.getAnAccess().getEnclosingCallable()
    or
    exists(Callable inner | captures(inner, variable) |
      callable = getCreation(inner).getEnclosingCallable()
    )
  )
}

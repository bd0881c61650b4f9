/** The ways in which Java code can be left before its end. */

private import java
private import java.api.Contracts

/** Holds if `call` does not come back, because it ends the process or always throws. */
predicate neverReturns(MethodCall call) {
  hasNoReturnModel(call)
  or
  exists(Method method | method = call.getMethod() and alwaysThrows(method) |
    // A generated body, such as that of an enum's `values`, may leave out what it does.
    not call instanceof VirtualMethodCall and not method.isCompilerGenerated()
  )
}

/** Holds if the body of `method` never ends normally, though that of an override may. */
predicate alwaysThrows(Method method) {
  not any(ReturnStmt exit).getEnclosingCallable() = method and
  exists(BlockStmt body | body = method.getBody() |
    endsByThrowing(body) or not method.getReturnType() instanceof VoidType
  )
}

private predicate endsByThrowing(Stmt statement) {
  statement instanceof ThrowStmt or
  neverReturns(statement.(ExprStmt).getExpr()) or
  endsByThrowing(statement.(BlockStmt).getLastStmt()) or
  endsByThrowing(statement.(IfStmt).getThen()) and endsByThrowing(statement.(IfStmt).getElse())
}

/** Gets the innermost `try` in whose resources, block or catch clauses `node` is. */
TryStmt enclosingTry(AstNode node) {
  exists(AstNode parent | parent = node.getParent() |
    if parent instanceof TryStmt and not node = parent.(TryStmt).getFinally()
    then result = parent
    else result = enclosingTry(parent)
  )
}

/**
 * Gets the class, or a superclass, of an exception that `node` may throw. Only a `throw` counts
 * outside a `try`, since elsewhere nothing in the method runs afterwards.
 */
RefType getAThrownClass(AstNode node) {
  exists(Expr thrown | thrown = node.(ThrowStmt).getExpr() |
    if thrown.getType().getErasure() instanceof Class
    then result = thrown.getType().getErasure()
    else result instanceof TypeObject
  )
  or
  // `Object` stands for whatever is thrown without being declared.
  exists(enclosingTry(node)) and
  result instanceof TypeObject and
  (
    node instanceof Call or
    node instanceof CastExpr or
    node instanceof ArrayAccess or
    node instanceof DivExpr
  )
  or
  // Something in the block is taken to throw, even if it is only a field access.
  node = any(TryStmt t | not enclosingTry(any(Call call)) = t).getBlock() and
  result instanceof TypeObject
}

private newtype TExit =
  TReturn() or
  TBreak(AstNode target) {
    jump_targets(any(JumpStmt jump | not jump instanceof ContinueStmt), target)
  } or
  TContinue(AstNode target) { jump_targets(any(ContinueStmt jump), target) } or
  TThrow(RefType type) { type = getAThrownClass(_) }

/** A reason for which code ends abruptly. */
class Exit extends TExit {
  /** Holds if this is a `return`. */
  predicate isReturn() { this = TReturn() }

  /** Gets the statement or switch that this `break` or `yield` leaves. */
  AstNode getLeft() { this = TBreak(result) }

  /** Gets the loop that this `continue` goes on with. */
  LoopStmt getContinued() { this = TContinue(result) }

  /** Gets the class that is thrown, or a superclass. It is `Object` if nothing is known. */
  RefType getThrown() { this = TThrow(result) }

  string toString() {
    this = TReturn() and result = "return"
    or
    this = TBreak(_) and result = "break"
    or
    this = TContinue(_) and result = "continue"
    or
    this = TThrow(_) and result = "throw"
  }
}

/** Gets a reason for which `node` itself may end abruptly. */
Exit getAnExit(AstNode node) {
  node instanceof ReturnStmt and result = TReturn()
  or
  result = TContinue(node.(ContinueStmt).getTarget())
  or
  result = TBreak(node.(JumpStmt).getTarget()) and not node instanceof ContinueStmt
  or
  result = TThrow(getAThrownClass(node))
}

/** Holds if `variable` is assigned in a `try`, where any step may throw and skip the rest. */
predicate isAssignedInTry(LocalScopeVariable variable) {
  exists(VariableUpdate update, TryStmt try |
    update.getDestVar() = variable and
    not update instanceof LocalVariableDeclExpr and
    try = enclosingTry(update) and
    not try = enclosingTry(variable.(LocalVariableDecl).getDeclExpr())
  )
}

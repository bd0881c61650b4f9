/** Which fields an expression may write by running other code. */

private import java

/** Gets the class of the receiver of `call`, if it is a variable that only ever holds a `new`. */
private RefType exactReceiver(VirtualMethodCall call) {
  exists(LocalVariableDecl variable | call.getQualifier() = variable.getAnAccess() |
    not variable.getAnAccess() instanceof VarWrite and
    result = variable.getInitializer().(ClassInstanceExpr).getConstructedType()
  )
}

/** Gets the callable with a body that `call` runs, whatever other code there is. */
Callable getSureTarget(Call call) {
  result = call.getCallee() and
  exists(result.getBody()) and
  (call instanceof VirtualMethodCall implies exactReceiver(call) = result.getDeclaringType())
}

/** Gets a class initialiser that `e` may set off. */
private StaticInitializer getAnInitializer(Expr e) {
  exists(Member member |
    member = e.(ClassInstanceExpr).getConstructor() or
    member = e.(StaticMethodCall).getMethod() or
    member = e.(FieldAccess).getField() and member.isStatic()
  |
    result.getDeclaringType() = member.getDeclaringType().getASourceSupertype*() and
    result.getDeclaringType() != e.getEnclosingCallable().getDeclaringType()
  )
}

private Callable getACallee(Expr e) { result = getSureTarget(e) or result = getAnInitializer(e) }

/** Holds if `node` may run code that is not known, or lets another thread's writes be seen. */
predicate mayWriteAnything(AstNode node) {
  node instanceof Call and
  not exists(getSureTarget(node)) and
  not node.(ConstructorCall).getConstructedType() instanceof TypeObject
  or
  isUnpredictable(getACallee(node))
  or
  // Concatenation calls `toString`, and patterns call accessors.
  exists(Expr operand |
    operand = node.(AddExpr).getAnOperand() or operand = node.(AssignAddExpr).getRhs()
  |
    operand.getType() instanceof RefType and not operand.getType() instanceof TypeString
  )
  or
  node instanceof RecordPatternExpr
  or
  exists(EnhancedForStmt loop | not loop.getExpr().getType() instanceof Array |
    node = loop or node = loop.getVariable()
  )
  or
  node = any(SynchronizedStmt locked).getBlock()
  or
  node.(FieldAccess).getField().isVolatile()
}

/** Holds if `callable` closes resources, for which there is no call in its syntax. */
predicate closesResources(Callable callable) {
  callable = any(TryStmt try).getAResource().getEnclosingCallable()
}

private predicate isUnpredictable(Callable callable) {
  exists(AstNode node | mayWriteAnything(node) | callable = node.getEnclosingCallable())
  or
  closesResources(callable)
  or
  callable.hasModifier("synchronized")
}

/** Holds if `write` sets up the object or class that is being made, of which nothing is known. */
private predicate initializes(FieldWrite write) {
  exists(Callable site | site = write.getSite() |
    (site instanceof Constructor or site instanceof InstanceInitializer) and
    write.isOwnFieldAccess()
    or
    site instanceof StaticInitializer and
    write.getField().isStatic() and
    write.getField().getDeclaringType() = site.getDeclaringType()
  )
}

/** Holds if `e` may write `field` by running code that is known. */
predicate mayWrite(Expr e, Field field) { writes(getACallee(e), field) }

private predicate writes(Callable callable, Field field) {
  not isUnpredictable(callable) and
  field.getType() instanceof RefType and
  (
    exists(FieldWrite write | write = field.getAnAccess() and not initializes(write) |
      callable = write.getSite()
    )
    or
    exists(Expr e | mayWrite(e, field) | callable = e.getEnclosingCallable())
  )
}

/** Dereferences of what may be null. */

private import java
private import java.api.Contracts
private import java.controlflow.ControlFlow
private import java.dataflow.DataFlow
private import java.dataflow.SSA
private import java.dataflow.internal.Summaries
private import java.values.Constants
private import Hazards
private import Intent
private import TestCode

/** Holds if the program throws when `e` is null. */
predicate isDereferenced(Expr e) {
  e = any(MethodCall call | not call.getMethod().isStatic()).getQualifier() or
  e = any(FieldAccess access | not access.getField().isStatic()).getQualifier() or
  e = any(ArrayAccess access).getArray() or
  e = any(EnhancedForStmt loop).getExpr() or
  e = any(SynchronizedStmt statement).getExpr() or
  e = any(ThrowStmt statement).getExpr() or
  e = any(MemberRefExpr reference).getReceiverExpr() or
  e = any(SwitchBlock switch | not acceptsNull(switch)).getExpr() and
  e.getType() instanceof RefType or
  e.getType() instanceof BoxedType and isUnboxed(e)
}

private predicate acceptsNull(SwitchBlock switch) {
  switch.getACase().getAChildNode() instanceof NullLiteral
}

private predicate isUnboxed(Expr e) {
  exists(Expr parent | parent = e.getParent() |
    parent instanceof UnaryExpr
    or
    parent instanceof BinaryExpr and
    parent.getType() instanceof PrimitiveType and
    not parent instanceof ReferenceEqualityTest
    or
    e = [parent.(VariableAssign).getSource(), parent.(CastExpr).getExpr()] and
    parent.getType() instanceof PrimitiveType
    or
    e = [parent.(ArrayAccess).getIndexExpr(), parent.(ConditionalExpr).getCondition()]
    or
    parent.(Call).getCallee().getParameterType(e.(Argument).getPosition()) instanceof PrimitiveType
  )
  or
  e = any(ConditionalStmt statement).getCondition()
  or
  e.getParent() instanceof ReturnStmt and
  e.getEnclosingCallable().getReturnType() instanceof PrimitiveType
}

private module Null implements HazardSig {
  predicate isCarrier(Type type) { type instanceof RefType }

  predicate isSource(Expr e) { e instanceof NullLiteral }

  predicate isUse(Expr e) { isDereferenced(e) }
}

/** Holds if `e` is a local variable that holds an object or array made in its method. */
private predicate isFresh(Expr e) {
  exists(SsaExplicitUpdate update, Expr value | e = update.getAUse() |
    value = update.getAssignedValue() and
    (value instanceof ClassInstanceExpr or value instanceof ArrayCreationExpr)
  )
}

/**
 * Nulls that are put into new containers and taken out again. A null that is stored in an older
 * object mostly clears a slot, which the program then knows not to use.
 */
private module StoredNullConfig implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    exists(Expr value | value = node.asExpr() and knownNullness(value) = true |
      exists(AssignExpr store | value = store.getRhs() |
        isFresh(
          [store.getDest().(ArrayAccess).getArray(), store.getDest().(FieldAccess).getQualifier()]
        )
      )
      or
      exists(MethodCall call | value = call.getAnArgument() and isFresh(call.getQualifier()) |
        not call.getMethod().fromSource()
      )
    )
  }

  predicate isSink(DataFlow::Node node) {
    node.asExpr() instanceof ArrayAccess or
    exists(node.asExpr().(FieldRead).getQualifier().(VarAccess)) or
    node.asExpr() = any(MethodCall call | call.getMethod().getReturnType() instanceof TypeVariable)
  }

  predicate isAdditionalFlowStep(DataFlow::Node a, DataFlow::Node b) { modelCarry(a, b) }

  predicate isBarrier(DataFlow::Node node) {
    // Code that tests a field anywhere knows when it is null.
    exists(Field field | node.asExpr() = field.getAnAccess().(FieldRead) |
      any(EqualityTest test).hasOperands(field.getAnAccess(), any(NullLiteral literal))
    )
  }
}

private module IndirectNull implements HazardSig {
  predicate isCarrier(Type type) { type instanceof RefType }

  predicate believesTests() { none() }

  predicate isSource(Expr e) {
    (hasNullableModel(e) or DataFlow::Global<StoredNullConfig>::flowToExpr(e)) and
    not isTestedElsewhere(e) and
    not isStandardProperty(e)
  }

  predicate isUse(Expr e) { isDereferenced(e) }
}

/** Holds if `call` asks for a property that every Java runtime defines, or by a computed key. */
private predicate isStandardProperty(MethodCall call) {
  call.getMethod().hasName("getProperty") and
  forall(string key | key = knownString(call.getArgument(0)) |
    key.matches(["file.%", "java.%", "line.%", "os.%", "path.%", "user.%"])
  )
}

/** Gets a variable, or the name of a method, by which `e` obtains its value. */
private string accessName(Expr e) {
  result = e.(MethodCall).getMethod().getName() or
  result = e.(FieldRead).getField().getName() or
  result = e.(ArrayAccess).getArray().(VarAccess).getVariable().getName()
}

private predicate isTestedIn(Callable callable, string name) {
  exists(Expr e | name = accessName(e) and callable = e.getEnclosingCallable() |
    any(EqualityTest test).hasOperands(e, any(NullLiteral literal)) or
    e = any(InstanceOfExpr test).getExpr() or
    e = any(MethodCall call | call.getType() instanceof BooleanType).getAnArgument()
  )
}

bindingset[e]
private predicate isTestedElsewhere(Expr e) { isTestedIn(e.getEnclosingCallable(), accessName(e)) }

/** Holds if `use` throws whenever the null that `start` makes or finds is there. */
predicate isNullDereference(Expr use, Expr start) {
  start = Follow<Null>::getFirstStart(use, "certain") and
  // In a test the null mostly means that the test has failed already.
  not isInTest(use)
}

/** Holds if `use` throws on some paths from the null that `start` makes, finds or fetches. */
predicate isPossibleNullDereference(Expr use, Expr start) {
  not isNullDereference(use, _) and
  (
    start = Follow<Null>::getFirstStart(use, "certain")
    or
    start = Follow<Null>::getFirstStart(use, "doubtful") and
    not exists(Follow<Null>::getFirstStart(use, "certain"))
    or
    start = Follow<IndirectNull>::getFirstStart(use, _) and
    not exists(Follow<Null>::getFirstStart(use, _))
  )
}

/** Gets words for how `start` comes by its null. */
bindingset[start]
string describeNull(Expr start) {
  if start instanceof NullLiteral
  then result = "this null"
  else
    if start.getParent() instanceof EqualityTest
    then result = "this test for null"
    else result = "this value"
}

/** Holds if `test` compares with null what `use` has already dereferenced on every path. */
predicate isTestedTooLate(EqualityTest test, VarRead use) {
  exists(SsaVariable value | test.hasOperands(value.getAUse(), any(NullLiteral literal)) |
    use =
      min(VarRead read, Location at |
        read = value.getAUse() and
        isDereferenced(read) and
        at = read.getLocation() and
        forex(ControlFlowNode node | node.asExpr() = test |
          strictlyDominates(any(ControlFlowNode earlier | earlier.asExpr() = read), node)
        )
      |
        read order by at.getStartLine(), at.getStartColumn()
      )
  ) and
  // In these the dereference may have thrown, or the test is for the reader's benefit.
  not exists(Stmt around | around = test.getEnclosingStmt().getEnclosingStmt*() |
    around instanceof AssertStmt or
    around instanceof CatchClause or
    around = any(TryStmt t).getFinally()
  ) and
  not test.isCompilerGenerated()
}

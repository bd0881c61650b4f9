/**
 * Files, sockets and connections that are not closed.
 *
 * A resource is followed through local variables and the objects that wrap it. Storing it,
 * returning it, or passing it to a method that may close or keep it makes it another's to close.
 */

private import java
private import java.controlflow.Guards
private import java.dataflow.SSA
private import java.dataflow.internal.ModelMatching
private import Hazards
private import Intent
private import Releases
private import TestCode

/** Holds if these methods and constructors give something that must be closed. */
extensible predicate resourceModel(string package, string type, string names, string signature);

/** Holds if these methods use a resource that they are passed, and leave it open. */
extensible predicate borrowModel(string package, string type, string names, string signature);

private predicate opensByModel(Call call) {
  exists(string package, string type, string names, string signature |
    resourceModel(package, type, names, signature) and
    modelMatches(call, package, type, names, signature)
  ) and
  (call instanceof ClassInstanceExpr or call instanceof MethodCall) and
  not call.getType() instanceof VoidType and
  // The descriptor belongs to whatever opened it.
  not call.getAnArgument().getType().hasName(["FileDescriptor", "Socket"])
}

private predicate borrowsByModel(Call call) {
  exists(string package, string type, string names, string signature |
    borrowModel(package, type, names, signature) and
    modelMatches(call, package, type, names, signature)
  )
}

/** Holds if `method` does nothing with a resource but open it and return it. */
private predicate isFactory(Method method) {
  forex(ReturnStmt exit | exit.getEnclosingCallable() = method | isNewResource(exit.getResult()))
}

private predicate isNewResource(Expr e) { opens(e) or isNewResource(getAWrapped(e)) }

private predicate opens(Call call) { opensByModel(call) or isFactory(call.getCallee()) }

private predicate isCloseable(Type type) {
  type.getErasure().(RefType).isSubtypeOf("java.lang", "AutoCloseable")
}

/** Gets a resource that closing `e` closes too, as a reader's stream or a stream's socket. */
private Expr getAWrapped(Call e) {
  isCloseable(e.getType()) and
  (
    result = e.(ClassInstanceExpr).getAnArgument() and isCloseable(result.getType())
    or
    result = e.(MethodCall).getQualifier() and not isDependent(e)
  )
}

/** Holds if `call` gives something that needs its receiver to stay open, but does not close it. */
private predicate isDependent(MethodCall call) {
  opensByModel(call) or call.getType().hasName("ResultSet")
}

private predicate variableHolds(SsaVariable variable, Call resource, boolean owns) {
  holds(variable.(SsaExplicitUpdate).getAssignedValue(), resource, owns)
  or
  variableHolds(variable.(SsaPhiNode).getAPhiInput(), resource, owns)
  or
  exists(InstanceOfExpr test | holds(test.getExpr(), resource, owns) |
    test.getPattern() = variable.(SsaExplicitUpdate).getDefiningExpr()
  )
}

/** Holds if `e` may need `resource` to be open, and whether closing `e` closes it. */
private predicate holds(Expr e, Call resource, boolean owns) {
  opens(resource) and e = resource and owns = true
  or
  holds([getAnOperandPassedOn(e), getAWrapped(e)], resource, owns)
  or
  exists(SsaVariable variable | variableHolds(variable, resource, owns) | e = variable.getAUse())
  or
  isDependent(e) and holds(e.(Call).getQualifier(), resource, _) and owns = false
}

private predicate isClosing(MethodCall call) {
  call.getMethod().getName().regexpMatch(
    "(abort|close|destroy|dispose|register|release|shutdown|start).*"
  )
}

/** Holds if `e` is put where the method can no longer be expected to close it. */
private predicate escapes(Expr e) {
  exists(AstNode parent | parent = e.getParent() |
    parent instanceof ReturnStmt or
    parent instanceof YieldStmt or
    parent instanceof ArrayInit or
    e = parent.(AssignExpr).getRhs() and
    not parent.(VariableAssign).getDestVar() instanceof LocalScopeVariable
  )
  or
  e = any(MemberRefExpr reference).getReceiverExpr()
  or
  exists(ConditionalExpr choice | e = choice.getABranchExpr() | escapes(choice))
  or
  exists(Call call | e = call.getAnArgument() |
    not borrowsByModel(call) and
    not (e = getAWrapped(call) and not call.getCallee().fromSource()) and
    not isOnlyUsed(call.getCallee().getParameter(e.(Argument).getPosition()))
  )
}

/** Holds if the method of `parameter` only calls methods on it that leave it open. */
private predicate isOnlyUsed(Parameter parameter) {
  exists(parameter.getCallable().getBody()) and
  isCloseable(parameter.getType()) and
  not parameter.isCaptured() and
  forex(VarAccess access | access = parameter.getAnAccess() |
    exists(Call call | call = access.getParent() |
      borrowsByModel(call)
      or
      access = call.getQualifier() and not isClosing(call) and not isCloseable(call.getType())
    )
  )
}

/** Holds if `node` closes the value of `e`. */
private predicate closes(AstNode node, Expr e) {
  isClosing(node) and e = node.(Call).getQualifier()
  or
  node = any(TryStmt attempt).getAResource() and e = [node, node.(LocalVariableDeclExpr).getInit()]
}

/** Holds if `call` makes a statement of a connection that this method or its caller must close. */
private predicate isClosedWithConnection(Call call) {
  isConnection(call.getQualifier().getType()) and opens(call.getQualifier())
  or
  exists(Variable connection | call.getQualifier() = connection.getAnAccess() |
    isConnection(connection.getType()) and
    (
      connection instanceof Parameter
      or
      exists(Expr e | e = [connection.getAnAccess(), connection.getInitializer()] |
        e.getEnclosingCallable() = call.getCaller() and
        (closes(_, e) or isClosing(e.(Argument).getCall()) or opens(e))
      )
    )
  )
}

private predicate isConnection(RefType type) { type.isSubtypeOf("java.sql", "Connection") }

/** Holds if `call` makes a socket that its method never connects, and so holds no descriptor. */
private predicate staysUnconnected(MethodCall call) {
  call.getMethod().getSignature() = "createSocket()" and
  not exists(MethodCall use | use.getCaller() = call.getCaller() |
    use.getMethod().hasName(["bind", "connect"])
  )
}

private module Protocol implements ProtocolSig {
  class Thing = Call;

  predicate acquires(Call acquisition, Thing thing) {
    thing = acquisition and
    opens(acquisition) and
    not escapes(acquisition) and
    not isClosedWithConnection(acquisition) and
    not staysUnconnected(acquisition) and
    not isTrial(acquisition) and
    not isInTest(acquisition)
  }

  predicate releases(AstNode node, Call acquisition) {
    exists(Expr e | holds(e, acquisition, true) | closes(node, e))
    or
    holds(node, acquisition, true) and escapes(node)
    or
    holds(node, acquisition, false) and
    escapes(node) and
    not node.(Argument).getCall() instanceof MethodCall
    or
    exists(SsaVariable variable | variableHolds(variable, acquisition, _) |
      node = variable.getAUseNode().getAstNode() and not node instanceof VarRead
    )
  }

  predicate isAbsentOn(Call acquisition, BasicBlock before, BasicBlock after) {
    exists(Expr e | holds(e, acquisition, true) |
      exists(EqualityTest test | e = test.getAnOperand() |
        test.(Guard).hasBranchEdge(before, after, test.polarity())
      )
      or
      exists(InstanceOfExpr test | e = test.getExpr() and isCloseable(test.getCheckedType()) |
        test.(Guard).hasBranchEdge(before, after, false)
      )
      or
      exists(MethodCall query | query = before.getLastNode().asExpr() and e = query.getQualifier() |
        query.getMethod().hasName("isClosed") and after = before.getABranchSuccessor(true)
        or
        query.getMethod().hasName("isOpen") and after = before.getABranchSuccessor(false)
      )
    )
  }
}

/** The resources that are left open. */
module ResourceLeaks = Leaks<Protocol>;

/** Where the receivers of virtual calls are made, found on demand. */

private import java
private import java.dataflow.SSA
private import shared.pointsto.Demand

/** Holds if the choice of a receiver matters to `method`. */
private predicate hasRival(Method method) { method.getAPossibleImplementation() != method }

/** Holds if a framework may act on `element`. */
private predicate isMarked(Annotatable element) {
  exists(RefType type | type = element.getAnAnnotation().getType() |
    not type.hasQualifiedName("java.lang", _)
  )
}

/** Holds if only the program's own code calls or sets `member`. */
private predicate isInternal(Member member) {
  member.fromSource() and
  not isMarked(member) and
  (
    member.(Field).isFinal()
    or
    not isMarked(member.getDeclaringType()) and
    not member.(Method).overrides(_) and
    not member instanceof LambdaMethod and
    (not member.hasModifier(["public", "protected"]) or member.getDeclaringType().isPrivate())
  )
}

private module Input implements DemandSig {
  /** An expression, a variable, or a method for what it returns. */
  class Value = Top;

  predicate isAsked(Value value) {
    exists(VirtualMethodCall call | hasRival(call.getMethod()) | value = call.getQualifier())
  }

  bindingset[value]
  Value getAnInput(Value value) {
    result = value.(CastExpr).getExpr() or
    result = value.(ConditionalExpr).getABranchExpr() or
    result = value.(SwitchExpr).getAResult() or
    result = value.(VariableAssign).getSource() or
    result = getADefinition(any(SsaVariable variable | value = variable.getAUse())) or
    result = value.(FieldRead).getField() or
    isInternal(value) and result = value.(Field).getAnAssignedValue() or
    isInternal(value.(Parameter).getCallable()) and result = getAnArgument(value) or
    result = value.(MethodCall).getMethod() and not hasRival(result) or
    result = any(ReturnStmt exit | value = exit.getEnclosingCallable()).getResult()
  }

  bindingset[origin]
  predicate isSite(Value origin) {
    origin instanceof ClassInstanceExpr or
    origin instanceof FunctionalExpr or
    origin instanceof NullLiteral
  }
}

private Expr getAnArgument(Parameter parameter) {
  result = parameter.getAnArgument() and not parameter.isVarargs()
}

/** Holds if `variable` has so many values that pairing them with its reads would be slow. */
private predicate isBusy(LocalScopeVariable variable) {
  strictcount(variable.getAnAccess().(VarWrite)) > 32
}

private SsaVariable getAMerged(SsaVariable phi) { result = phi.(SsaPhiNode).getAPhiInput() }

bindingset[variable]
private Top getADefinition(SsaVariable variable) {
  not isBusy(variable.getSourceVariable()) and
  exists(SsaVariable first | first = getAMerged*(variable) |
    result = first.(SsaExplicitUpdate).getDefiningExpr()
    or
    // A captured variable has one value, wherever it is assigned.
    exists(Variable given | given = first.(SsaImplicitInit).getSourceVariable() |
      result = given.getAnAssignedValue() and not given instanceof Parameter
      or
      result = given and (given instanceof Parameter or not exists(given.getAnAssignedValue()))
    )
  )
}

/** Gets a `new`, a lambda or a method reference that `call` may run on, if all are known. */
Expr getAReceiver(VirtualMethodCall call) {
  result = OnDemand<Input>::getASite(call.getQualifier()) and not result instanceof NullLiteral
}

/** Assignments and conditions that make no difference. */

private import java
private import java.controlflow.Feasibility
private import java.controlflow.ControlFlow
private import java.dataflow.SSA
private import java.values.Constants

/** Holds if `update` gives a local variable a value that nothing reads. */
predicate isDeadStore(VariableUpdate update) {
  exists(LocalScopeVariable variable | variable = update.getDestVar() |
    not update = any(SsaExplicitUpdate live).getDefiningExpr() and
    isFeasible(any(ControlFlowNode node | node.asExpr() = update).getBasicBlock()) and
    // An unused variable is a matter of style.
    variable.getAnAccess() instanceof VarRead and
    not variable.getAnAccess() = any(ConstCase case).getValue(_).getAChildExpr*()
  ) and
  not update.isCompilerGenerated() and
  not update.(LocalVariableDeclExpr).hasImplicitInit() and
  not update = any(TryStmt attempt).getAResource() and
  not isHabit(update)
}

private predicate isHabit(VariableUpdate update) {
  // A placeholder, or a reference that is dropped for the garbage collector.
  exists(Expr value | value = update.(VariableAssign).getSource() |
    value instanceof NullLiteral
    or
    update instanceof LocalVariableDeclExpr and
    (value.isCompileTimeConstant() or exists(knownEnumConstant(value)))
  )
  or
  // The last of a series such as `buffer[at++] = …` or `at += 4`.
  not update.getParent() instanceof ExprStmt and
  not update instanceof LocalVariableDeclExpr and
  not (update instanceof UnaryAssignExpr and update.getParent() instanceof ReturnStmt) and
  not update.getParent().(VariableAssign).getDestVar() = update.getDestVar()
  or
  exists(AssignOp other | other != update and other.getOp() = update.(AssignOp).getOp() |
    other.(VariableUpdate).getDestVar() = update.getDestVar()
  )
}

/** Holds if `e` rests on a field or a method, which may be a switch that is edited by hand. */
private predicate isConfigurable(Expr e) {
  e.(VarAccess).getVariable().isFinal() and e.getType() instanceof BooleanType
  or
  e instanceof FieldRead and
  not e.(FieldRead).getField() instanceof ArrayLengthField and
  not isLimit(e)
  or
  e.(MethodCall).getMethod().fromSource()
  or
  isConfigurable(e.getAChildExpr())
  or
  isConfigurable(any(SsaExplicitUpdate update | e = update.getAUse()).getAssignedValue())
}

private predicate isLimit(FieldRead read) { read.getField().hasName(["MIN_VALUE", "MAX_VALUE"]) }

private predicate mayBe(Expr condition, boolean value) {
  exists(BasicBlock block | block.getLastNode().asExpr() = condition |
    isFeasibleEdge(block, block.getABranchSuccessor(value))
  )
}

/** Holds if `condition` is `value` each time that it is evaluated. */
predicate isConstantCondition(Expr condition, boolean value) {
  mayBe(condition, value) and
  not mayBe(condition, value.booleanNot()) and
  not condition instanceof Literal and
  not condition.isCompilerGenerated() and
  not condition.getEnclosingStmt() instanceof AssertStmt and
  // The flag of a `finally` block is there for exceptions that no call declares.
  not condition.getEnclosingStmt().getEnclosingStmt*() = any(TryStmt attempt).getFinally() and
  not condition.(InstanceOfExpr).isPattern() and
  not isConfigurable(condition)
}

/** Numbers expressions by their form, so that a condition is known when it is tested again. */

private import java
private import ControlFlow
private import java.api.Locking
private import java.values.Constants

private predicate isWanted(Expr e) {
  e = any(ControlFlowNode node | exists(node.getABranchSuccessor(_))).asExpr()
  or
  e instanceof LogicExpr
  or
  e = any(SwitchBlock block).getExpr()
  or
  e = any(LockCall call).getQualifier()
  or
  exists(Expr parent | isWanted(parent) | e = parent.getAChildExpr())
}

private newtype TTerm =
  TVariable(Variable variable) { isPlainAccess(_, variable) } or
  TNothing() or
  TAtom(string text) { text = atomText(_) } or
  TApplication(string operator, Term left, Term right) { applies(_, operator, left, right) }

private predicate isPlainAccess(Expr e, Variable variable) {
  isWanted(e) and variable = getPlainVariable(e)
}

/** Gets the local variable, static field or field of `this` that `e` reads or has just set. */
Variable getPlainVariable(Expr e) {
  exists(VarAccess access | access = [e, e.(AssignExpr).getDest()] |
    result = access.getVariable() and
    (access.isLocal() or result.isStatic() or access.getQualifier() instanceof InstanceAccess)
  )
}

private string atomText(Expr e) {
  isWanted(e) and
  (
    result = e.(Literal).getLiteral()
    or
    (e instanceof TypeAccess or e instanceof TypeLiteral or e instanceof InstanceAccess) and
    result = e.getType().getName()
  )
}

private predicate applies(Expr e, string operator, Term left, Term right) {
  operator = operatorOf(e) and left = leftTerm(e) and right = rightTerm(e)
}

private predicate isSimpleCall(MethodCall call) {
  isWanted(call) and not exists(call.getArgument(1))
}

private string operatorOf(Expr e) {
  hasParts(e, result, _, _) or isSimpleCall(e) and result = e.(Call).getCallee().getName()
}

private Term leftTerm(Expr e) {
  result = termOf(any(Expr left | hasParts(e, _, left, _)))
  or
  isSimpleCall(e) and result = termOf(e.(Call).getQualifier())
  or
  isSimpleCall(e) and not e.(Call).hasQualifier() and result = TNothing()
}

private Term rightTerm(Expr e) {
  result = termOf(any(Expr right | hasParts(e, _, _, right)))
  or
  isSimpleCall(e) and result = termOf(e.(Call).getArgument(0))
  or
  isSimpleCall(e) and not exists(e.(Call).getArgument(0)) and result = TNothing()
}

private predicate hasParts(Expr e, string operator, Expr a, Expr b) {
  isWanted(e) and
  (
    e instanceof BinaryExpr and isOperation(e, operator, a, b)
    or
    not e instanceof UnaryAssignExpr and
    operator = e.(UnaryExpr).getOp() and
    a = e.(UnaryExpr).getExpr() and
    b = a
    or
    operator = "[]" and a = e.(ArrayAccess).getArray() and b = e.(ArrayAccess).getIndexExpr()
    or
    operator = "instanceof" and
    a = e.(InstanceOfExpr).getExpr() and
    b = e.(InstanceOfExpr).getTypeName()
    or
    not exists(getPlainVariable(e)) and
    operator = "." + e.(FieldRead).getField().getName() and
    a = e.(FieldRead).getQualifier() and
    b = a
  )
}

/** The form that some expressions share. */
class Term extends TTerm {
  /** Gets the variable, if this is nothing more. */
  Variable asVariable() { this = TVariable(result) }

  /** Gets a direct part. */
  Term getAPart() { this = TApplication(_, result, _) or this = TApplication(_, _, result) }

  string toString() { result = "term" }
}

/** Gets the form of `e`, which is a lock, or a condition or part of one. */
Term termOf(Expr e) {
  exists(Variable variable | isPlainAccess(e, variable) | result = TVariable(variable))
  or
  result = TAtom(atomText(e))
  or
  exists(string operator, Term left, Term right | applies(e, operator, left, right) |
    result = TApplication(operator, left, right)
  )
  or
  isWanted(e) and result = termOf(e.(CastExpr).getExpr())
}

/** Gets the form of `left op right`, if it is written somewhere. */
bindingset[op, left, right]
Term applicationOf(string op, Term left, Term right) { result = TApplication(op, left, right) }

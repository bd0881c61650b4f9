/** Where the strings and objects that reach regex calls come from. Callers are not told apart. */

import java
private import java.dataflow.SSA

/** Gets an expression whose value `e` may have. */
bindingset[e]
Expr copiedFrom(Expr e) {
  result = [e.(CastExpr).getExpr(), e.(ConditionalExpr).getBranchExpr(_), e.(AssignExpr).getRhs()]
  or
  result = e.(FieldRead).getField().getAnAssignedValue()
  or
  exists(SsaVariable variable | e = variable.getAUse() |
    result = assignedValue(variable.getANearDefinition())
  )
  or
  // A method with parameters could hand back a string that some other caller gave it.
  exists(ReturnStmt return | return.getEnclosingCallable() = e.(MethodCall).getMethod() |
    result = return.getResult() and
    (e.(Call).getNumArgument() = 0 or not e.getType() instanceof TypeString)
  )
  or
  result = elementOf(e.(ArrayAccess).getArray())
}

private Expr assignedValue(SsaVariable variable) {
  exists(SsaVariable outer | variable.(SsaImplicitInit).captures(outer) |
    result = assignedValue(outer.getANearDefinition())
  )
  or
  exists(Parameter parameter | variable.(SsaImplicitInit).isParameterDefinition(parameter) |
    result = parameter.getAnArgument() and not parameter.isVarargs()
  )
  or
  exists(VariableUpdate update | update = variable.(SsaExplicitUpdate).getDefiningExpr() |
    result = update.(VariableAssign).getSource()
    or
    result = update.(AssignAddExpr)
    or
    exists(EnhancedForStmt loop | loop.getVariable() = update | result = elementOf(loop.getExpr()))
  )
}

/**
 * Gets an element that the variable `table` is given in an array initialiser or by `List.of` and
 * its kin.
 */
private Expr elementOf(VarAccess table) {
  exists(Expr value | value = table.getVariable().getAnAssignedValue() |
    result = [value.(ArrayInit), value.(ArrayCreationExpr).getInit()].getAnInit()
    or
    value.(MethodCall).getMethod().hasQualifiedName("java.util", ["List", "Set", "Arrays"],
      ["of", "asList"]) and
    result = value.(MethodCall).getAnArgument()
  )
}

/** Holds if `e` is the concatenation of `left` and `right`. */
predicate joins(Expr e, Expr left, Expr right) {
  e.getType() instanceof TypeString and
  (
    left = e.(AddExpr).getLeftOperand() and right = e.(AddExpr).getRightOperand()
    or
    left = e.(AssignAddExpr).getDest() and right = e.(AssignAddExpr).getRhs()
    or
    exists(MethodCall call |
      call = e and call.getMethod().hasQualifiedName("java.lang", "String", "concat")
    |
      left = call.getQualifier() and right = call.getArgument(0)
    )
  )
}

/**
 * Gets the text that `e` adds to a string, if it is a constant that is neither copied nor joined.
 */
string constantText(CompileTimeConstantExpr e) {
  result = e.(StringLiteral).getValue()
  or
  not exists(copiedFrom(e)) and
  (
    result = e.(FieldRead).(CompileTimeConstantExpr).getStringValue()
    or
    if e.getType().hasName("char")
    then result = e.getIntValue().toUnicode()
    else result = e.getIntValue().toString()
  )
}

/**
 * Finds the expressions that made a value, by walking backwards from its use.
 *
 * This is far cheaper than global data flow, and suits constants and long-lived objects such as
 * parsers and writers. It does not tell apart the objects that hold a field.
 */

private import java
private import java.bugs.TestCode
private import java.dataflow.SSA

/** Says which values to trace, and through what. */
signature module OriginsSig {
  /** Holds if the origins of `use` are wanted. */
  predicate isUse(Expr use);

  /** Holds if `derived` is to have the origins of `base`, though it is not the same value. */
  default predicate isDerived(Expr derived, Expr base) { none() }
}

/** Gets a definition, other than a merge or a capture, whose value `variable` may have. */
private SsaVariable definition(SsaVariable variable) {
  exists(SsaVariable ultimate | ultimate = variable.getANearDefinition() |
    result = ultimate and not ultimate.(SsaImplicitInit).captures(_)
    or
    exists(SsaVariable outer | ultimate.(SsaImplicitInit).captures(outer) |
      result = definition(outer)
    )
  )
}

/** Gets an expression in the same method whose value `e` may have. */
Expr localValue(Expr e) {
  exists(SsaVariable variable | e = variable.getAUse() |
    result = definition(variable).(SsaExplicitUpdate).getDefiningExpr().(VariableAssign).getSource()
  )
  or
  result = [e.(CastExpr).getExpr(), e.(AssignExpr).getRhs()]
  or
  result = [e.(ConditionalExpr).getABranchExpr(), e.(SwitchExpr).getAResult()]
}

private Expr passedValue(Expr e) {
  exists(SsaVariable variable, Parameter parameter, Callable declared |
    e = variable.getAUse() and
    definition(variable).(SsaImplicitInit).isParameterDefinition(parameter) and
    result = declared.getParameter(parameter.getPosition()).getAnArgument()
  |
    declared = parameter.getCallable()
    or
    parameter.getCallable().(Method).overrides+(declared) and declared.fromSource()
  )
}

private Expr returnedValue(MethodCall call) {
  call.getMethod().fromSource() and
  exists(ReturnStmt exit | result = exit.getResult() |
    exit.getEnclosingCallable() = call.getMethod().getAPossibleImplementation()
  )
}

/**
 * How a walk came into a method. After a result it must not leave for another caller. After a field
 * it may, but not if so many callers fill the field that most of them mean other objects.
 */
private newtype Way =
  Directly() or
  ByField() or
  ByResult()

/** The origins of the uses that `Input` names. */
module Origins<OriginsSig Input> {
  private predicate reaches(Expr use, Expr e, Way way) {
    Input::isUse(use) and e = use and way = Directly()
    or
    exists(Expr later | reaches(use, later, way) |
      e = localValue(later) or Input::isDerived(later, e)
    )
    or
    exists(Expr later | reaches(use, later, way) and e = passedValue(later) |
      // An argument that is a use itself answers for what the method does with it.
      not Input::isUse(e) and
      (isInTest(e) implies isInTest(use)) and
      (way = Directly() or way = ByField() and strictcount(passedValue(later)) <= 3)
    )
    or
    exists(Expr later | reaches(use, later, _) |
      e = later.(FieldRead).getField().getAnAssignedValue() and way = ByField()
      or
      e = returnedValue(later) and way = ByResult()
    )
  }

  /** Gets `use`, or an expression whose value it may have or be derived from. */
  Expr of(Expr use) { reaches(use, result, _) }
}

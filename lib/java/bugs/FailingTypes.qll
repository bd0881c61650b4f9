/**
 * Casts and array stores that no object which reaches them can pass.
 *
 * The must-analysis finds those within one method. The rest need every object that may arrive, for
 * which the insensitive policy is enough: contexts make a set smaller, and seldom all wrong.
 */

private import java
private import java.controlflow.Exits
private import java.pointsto.PointsTo
private import shared.Settings

/** Holds if the program has so many calls that a scan does without whole-program points-to. */
predicate isOverBudget() { count(Call call) > maxCalls() }

/** Gets the number of calls in the largest program that a scan analyses as a whole. */
int maxCalls() {
  if setting("points-to.max-calls", _)
  then result = max(string value | setting("points-to.max-calls", value) | value.toInt())
  else result = 100000
}

/** The insensitive policy, with nowhere to start if the program is too large. */
private module WithinBudget implements PointsTo::PolicySig {
  newtype Context = Everywhere() { not isOverBudget() }

  class HeapContext = Context;

  Context initial() { result = Everywhere() }

  bindingset[site, context]
  HeapContext record(PointsTo::Site site, Context context) { result = context }

  bindingset[call, caller]
  Context enter(PointsTo::Invocation call, Context caller) { result = caller }

  bindingset[call, caller, site, heap]
  Context enterOn(PointsTo::Invocation call, Context caller, PointsTo::Site site, Context heap) {
    result = caller
  }
}

private predicate isStore(AssignExpr store, Expr array, Expr value) {
  array = store.getDest().(ArrayAccess).getArray() and value = store.getRhs()
}

private PointsTo::Site siteOf(Expr e) {
  (e = any(CastExpr cast).getExpr() or isStore(_, e, _) or isStore(_, _, e)) and
  if PointsTo::mustPointTo(e, _)
  then PointsTo::mustPointTo(e, result)
  else PointsTo::Analysis<WithinBudget>::pointsTo(e, result)
}

/** Holds if a test of some object's class may keep control from `e`. */
bindingset[e]
private predicate followsTypeTest(Expr e) {
  exists(Expr test | test.getEnclosingCallable() = e.getEnclosingCallable() |
    test.getLocation().getStartLine() <= e.getLocation().getStartLine() and
    (
      test instanceof InstanceOfExpr or
      test.getParent() instanceof PatternCase or
      test.(MethodCall).getMethod().hasName(["getClass", "isInstance", "isAssignableFrom"])
    )
  )
}

/** Holds if a condition decides whether `e` runs, so that it may not run with what arrives. */
bindingset[e]
private predicate isConditional(Expr e) {
  exists(AstNode above | above = e.getParent+() |
    above instanceof IfStmt or above instanceof SwitchBlock or above instanceof ConditionalExpr
  )
  or
  exists(IfStmt early | early.getEnclosingCallable() = e.getEnclosingCallable() |
    early.getLocation().getEndLine() < e.getLocation().getStartLine() and
    exists(Stmt exit | exit.getParent+() = early |
      exit instanceof ReturnStmt or exit instanceof JumpStmt or exit instanceof ThrowStmt
    )
  )
}

/** Holds if `e` may never run with the objects of `operand`, or is meant to throw `exception`. */
bindingset[e, operand, exception]
private predicate isExcused(Expr e, Expr operand, string exception) {
  followsTypeTest(e) and isConditional(e)
  or
  isConditional(e) and not PointsTo::mustPointTo(operand, _)
  or
  enclosingTry+(e).getACatchClause().getACaughtType().hasName(exception)
  or
  exists(Call expecting |
    expecting.getAnArgument().(LambdaExpr).asMethod() = e.getEnclosingCallable() and
    expecting.getAnArgument().(TypeLiteral).getReferencedType().hasName(exception)
  )
}

/** Holds if `cast` throws for every object that reaches it, of which `site` makes some. */
predicate castMustFail(CastExpr cast, PointsTo::Site site) {
  site = siteOf(cast.getExpr()) and
  forall(PointsTo::Site other | other = siteOf(cast.getExpr()) | other.isNeverA(cast.getType())) and
  not isExcused(cast, cast.getExpr(), "ClassCastException")
}

/** Holds if `store` throws for every object and array that reach it, such as these. */
predicate storeMustFail(AssignExpr store, PointsTo::Site arraySite, PointsTo::Site valueSite) {
  exists(Expr array, Expr value | isStore(store, array, value) |
    arraySite = siteOf(array) and
    valueSite = siteOf(value) and
    forall(PointsTo::Site holder | holder = siteOf(array) |
      exists(holder.getExactType()) and
      forall(PointsTo::Site held | held = siteOf(value) |
        held.isNeverA(holder.getExactType().(Array).getComponentType())
      )
    ) and
    not isExcused(store, array, "ArrayStoreException")
  )
}

/** Gets words for an object of `site`. */
string describe(PointsTo::Site site) {
  if exists(site.asExpr())
  then result = "an object of class " + site.getExactType().toString()
  else result = site.toString()
}

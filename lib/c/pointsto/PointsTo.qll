/** Which objects a pointer may point into, and which functions a call may run. */

private import c
private import shared.pointsto.CartesianProduct
private import shared.pointsto.Policies
private import shared.pointsto.Solver
private import MustAlias as Must
private import internal.Pointers
private import internal.Pointers as Pointers
private import internal.Program

/** The policies, and the analysis under each. `docs/points-to.md` describes them. */
module PointsTo {
  import Solver<CProgram>
  import Policies<CProgram>
  import CartesianProduct<CProgram>

  class Site = Pointers::Site;

  /** A written or implied call, as a policy sees it. */
  class Invocation = CProgram::Invocation;

  /** Gets the syntax that makes `call`. Calls from outside have none. */
  Call getSyntax(Invocation call) { result = syntaxOf(call) }

  predicate mustAlias = Must::mustAlias/2;

  predicate mustPointTo = Must::mustPointTo/2;

  /** The answers under `Policy`. */
  module Analysis<PolicySig Policy> {
    private module Run = Solve<Policy>;

    /** Holds if `function` may run. */
    predicate isReachable(Function function) { Run::reaches(TCode(function), _) }

    /** Holds if the value of `e` may point into an object that `site` made. */
    predicate pointsTo(Expr e, Site site) { Run::pointsTo(valueOf(e), site) }

    /** Holds if `variable` may, at some time, point into an object that `site` made. */
    predicate variablePointsTo(Variable variable, Site site) {
      Run::pointsTo(TPassed(variable), site)
      or
      isPrivate(variable) and pointsTo(variable.getAnAssignedValue(), site)
      or
      exists(Run::Object whole, Run::Object object | site = Run::getSite(object) |
        Run::getSite(whole) = TStorage(variable) and Run::contains(whole, TPointee(), object)
        or
        Run::contains(whole, slotOf(variable), object)
      )
    }

    /** Holds if `a` and `b` may be the same address. Within one function, that is in one call. */
    bindingset[a, b]
    predicate mayAlias(Expr a, Expr b) {
      exists(Policy::Context here, Policy::Context there |
        Run::overlap(valueOf(a), here, valueOf(b), there)
      |
        here = there or routineOf(a) != routineOf(b)
      )
    }

    /** Gets a function with a body that `call` may run. */
    Function getACallTarget(Call call) {
      Run::hasTarget(any(Invocation invocation | call = syntaxOf(invocation)), TCode(result))
    }
  }
}

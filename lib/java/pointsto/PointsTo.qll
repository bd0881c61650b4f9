/** Which objects an expression may refer to, and which methods a call may run. */

private import java
private import shared.pointsto.CartesianProduct
private import shared.pointsto.Policies
private import shared.pointsto.Solver
private import MustAlias as Must
private import internal.Calls as Calls
private import internal.Objects as Objects
private import internal.Pointers
private import internal.Program

/** The policies, and the analysis under each. `docs/points-to.md` describes them. */
module PointsTo {
  import Solver<JavaProgram>
  import Policies<JavaProgram>
  import CartesianProduct<JavaProgram>

  class Site = Objects::Site;

  /** A written or implied call, as a policy sees it. */
  class Invocation = JavaProgram::Invocation;

  /** Gets the syntax that makes `call`. Calls from outside have none. */
  AstNode getSyntax(Invocation call) { result = Calls::syntaxOf(call) }

  predicate mustAlias = Must::mustAlias/2;

  predicate mustPointTo = Must::mustPointTo/2;

  /** The answers under `Policy`. */
  module Analysis<PolicySig Policy> {
    private module Run = Solve<Policy>;

    /** Holds if `callable` may run. */
    predicate isReachable(Callable callable) { Run::reaches(TCode(callable), _) }

    /** Holds if the value of `e` may be an object that `site` made. */
    predicate pointsTo(Expr e, Site site) { Run::pointsTo(pointerOf(e), site) }

    /** Holds if `variable` may, at some time, refer to an object that `site` made. */
    predicate variablePointsTo(Variable variable, Site site) {
      Run::pointsTo(TVariable(variable), site)
      or
      Run::pointsTo(TAssigned(any(VariableUpdate update | update.getDestVar() = variable)), site)
      or
      exists(Run::Object object | site = Run::getSite(object) |
        Run::contains(_, TField(variable), object) or Run::globalHolds(TStatic(variable), object)
      )
    }

    /** Holds if `a` and `b` may be the same object. In one method, that is in one call of it. */
    bindingset[a, b]
    predicate mayAlias(Expr a, Expr b) {
      exists(Policy::Context here, Policy::Context there |
        Run::overlap(pointerOf(a), here, pointerOf(b), there)
      |
        here = there or a.getEnclosingCallable() != b.getEnclosingCallable()
      )
    }

    /** Gets a method or constructor with a body that `call` may run. */
    Callable getACallTarget(Call call) {
      exists(Invocation invocation | Run::hasTarget(invocation, TCode(result)) |
        call = Calls::syntaxOf(invocation) and not invocation instanceof TModelCallback
      )
    }

    /** Holds if `cast` may be given an object of `site`, which is not known to have its type. */
    predicate mayFail(CastExpr cast, Site site) {
      exists(RefType type | type = narrowedType(cast) and pointsTo(cast.getExpr(), site) |
        not Objects::passes(Objects::TInstanceOf(type), Objects::getKind(site))
        or
        site.isUnknown() and
        not cast.getExpr().getType().getErasure().(RefType).getASourceSupertype*() = type
      )
    }
  }
}

/**
 * The Cartesian Product Algorithm, as a policy.
 *
 * A context is a list with one abstract value for the receiver and one for each argument, and a
 * parameter takes only the objects that its value describes. Lists are built from the last
 * argument to the first, for the combinations that a call is seen to make.
 *
 * Widening cannot depend on counts that are still growing, so the insensitive solution decides it
 * beforehand. A position is described by its sites if they are few, else by their kinds if those
 * are few, else not at all. If a call's product is still too large, the positions that have
 * several values are not described, the receiver apart.
 */

private import Policies
private import Solver

/** The policy for `Input`. */
module CartesianProduct<ProgramSig Input> {
  private import Input
  private import Solver<Input>

  private int maxValues() { result = 8 }

  private int maxProduct() { result = 32 }

  private newtype Value =
    AnyValue() or
    NoValue() or
    OfSite(Site site) or
    OfKind(Kind kind)

  private Site candidate(Invocation call, int position) {
    Solve<Policies<Input>::Insensitive>::pointsTo(getAnArgument(call, position), result)
  }

  private int countSites(Invocation call, int position) {
    result = strictcount(candidate(call, position))
  }

  /** Gets the number of values at a position that is described. */
  private int width(Invocation call, int position) {
    result <= maxValues() and
    if countSites(call, position) <= maxValues()
    then result = countSites(call, position)
    else result = strictcount(getKind(candidate(call, position)))
  }

  private predicate explodes(Invocation call) {
    // Logarithms turn the product into a sum. An argument may also have no value.
    strictsum(int position, int n | n = width(call, position) and n > 1 |
      (n + position.minimum(0) + 1).log()
    ) > maxProduct().log() + 0.001
  }

  private predicate isDescribed(Invocation call, int position) {
    exists(int n | n = width(call, position) | n = 1 or position = -1 or not explodes(call))
  }

  private Value describe(Invocation call, int position, Site site) {
    site = candidate(call, position) and
    if not isDescribed(call, position)
    then result = AnyValue()
    else
      if countSites(call, position) <= maxValues()
      then result = OfSite(site)
      else result = OfKind(getKind(site))
  }

  private int arity(Invocation call) {
    exists(getCaller(call)) and
    result = max(int position | position = -1 or exists(getAnArgument(call, position))) + 1
  }

  /** Gets a value that an argument has in every context. A null one must not stop the call. */
  private Value constantValue(Invocation call, int position) {
    position in [-1 .. arity(call) - 1] and
    if not isDescribed(call, position)
    then result = AnyValue()
    else
      if width(call, position) = 1
      then result = describe(call, position, _)
      else (position >= 0 and result = NoValue())
  }

  /** One context for each combination of the values of the receiver and the arguments. */
  module Cpa implements PolicySig {
    private module Run = Solve<Cpa>;

    newtype Context =
      Nil() or
      Cons(Value head, Context tail) { step(_, _, _, head, tail) }

    newtype HeapContext = NoHeap()

    private Value evaluate(Invocation call, Context caller, int position) {
      Run::enters(call, caller) and result = constantValue(call, position)
      or
      exists(Run::Object object | Run::holds(getAnArgument(call, position), caller, object) |
        isDescribed(call, position) and result = describe(call, position, Run::getSite(object))
      )
    }

    private predicate step(
      Invocation call, Context caller, int position, Value head, Context tail
    ) {
      head = evaluate(call, caller, position) and tail = valuesFrom(call, caller, position + 1)
    }

    /** Gets a list of the values of `call` from `position` on. */
    private Context valuesFrom(Invocation call, Context caller, int position) {
      Run::enters(call, caller) and position = arity(call) and result = Nil()
      or
      exists(Value head, Context tail | step(call, caller, position, head, tail) |
        result = Cons(head, tail)
      )
    }

    private Value valueAt(Context context, int position) {
      position = -1 and context = Cons(result, _)
      or
      exists(Context tail | context = Cons(_, tail) | result = valueAt(tail, position - 1))
    }

    Context initial() { result = Nil() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = NoHeap() }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = valuesFrom(call, caller, -1) }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      result = Cons(describe(call, -1, site), valuesFrom(call, caller, 0))
    }

    bindingset[context, position, site]
    predicate admits(Context context, int position, Site site) {
      exists(Value value | value = valueAt(context, position) |
        value = AnyValue() or value = OfSite(site) or value = OfKind(getKind(site))
      )
    }
  }
}

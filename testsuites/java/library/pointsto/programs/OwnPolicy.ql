import Probes

/** No context for variables, and for objects a call of the method that makes them. */
module HeapOnly implements PointsTo::PolicySig {
  newtype Context = Anywhere()

  newtype HeapContext =
    Top() or
    Under(Call call) { call.getCallee().hasName("box") and isMade(call) }

  private predicate isMade(Call call) {
    exists(PointsTo::Invocation invocation | PointsTo::Solve<HeapOnly>::enters(invocation, _) |
      call = PointsTo::getSyntax(invocation)
    )
  }

  Context initial() { result = Anywhere() }

  bindingset[site, context]
  HeapContext record(PointsTo::Site site, Context context) {
    if label(site) = "box" then result = Under(_) else result = Top()
  }

  bindingset[call, caller]
  Context enter(PointsTo::Invocation call, Context caller) { result = caller }

  bindingset[call, caller, site, heap]
  Context enterOn(
    PointsTo::Invocation call, Context caller, PointsTo::Site site, HeapContext heap
  ) {
    result = caller
  }
}

// Two calls make two objects, but with no context for its variables the method fills both.
from Probe probe, int objects
where
  probe.getArgument(0).(FieldAccess).getQualifier().(Call).getCallee().hasName("box") and
  objects =
    count(PointsTo::Solve<HeapOnly>::Object object |
      label(PointsTo::Solve<HeapOnly>::getSite(object)) = "box"
    )
select objects, Answers<HeapOnly>::answer(probe) as found

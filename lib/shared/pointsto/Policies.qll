/** The policies that tell calls apart by call site, by receiver, or not at all. */

private import Solver

/** The policies for `Input`. Each refers to its own solution, to build only what that reaches. */
module Policies<ProgramSig Input> {
  private import Input
  private import Solver<Input>

  private newtype TNothing = Nothing()

  /** One context for everything. */
  module Insensitive implements PolicySig {
    class Context = TNothing;

    class HeapContext = TNothing;

    Context initial() { result = Nothing() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = Nothing() }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = Nothing() }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      result = Nothing()
    }
  }

  /** The last call. */
  module OneCall implements PolicySig {
    newtype Context = Start() or At(Invocation call) { Solve<OneCall>::enters(call, _) }

    class HeapContext = TNothing;

    Context initial() { result = Start() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = Nothing() }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = At(call) }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      result = At(call)
    }
  }

  /** The last call, which objects keep too. */
  module OneCallHeap implements PolicySig {
    newtype Context = Start() or At(Invocation call) { Solve<OneCallHeap>::enters(call, _) }

    class HeapContext = Context;

    Context initial() { result = Start() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = context }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = At(call) }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      result = At(call)
    }
  }

  /** The last two calls. Objects keep the last. */
  module TwoCallHeap implements PolicySig {
    newtype HeapContext = Top() or In(Invocation call) { Solve<TwoCallHeap>::enters(call, _) }

    newtype Context =
      Start() or
      At(Invocation call, HeapContext before) {
        exists(Context caller | Solve<TwoCallHeap>::enters(call, caller) | before = last(caller))
      }

    private HeapContext last(Context context) {
      context = Start() and result = Top()
      or
      exists(Invocation call | context = At(call, _) | result = In(call))
    }

    Context initial() { result = Start() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = last(context) }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = At(call, last(caller)) }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      result = At(call, last(caller))
    }
  }

  /** The receiver's site, and the site of the receiver that made it. Objects keep the first. */
  module TwoObjectHeap implements PolicySig {
    newtype HeapContext = Top() or By(Site site) { Solve<TwoObjectHeap>::entersOn(_, _, site, _) }

    newtype Context =
      Start() or
      On(Site site, HeapContext heap) { Solve<TwoObjectHeap>::entersOn(_, _, site, heap) }

    private HeapContext first(Context context) {
      context = Start() and result = Top()
      or
      exists(Site receiver | context = On(receiver, _) | result = By(receiver))
    }

    Context initial() { result = Start() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = first(context) }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = caller }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      if isFunction(site) then result = caller else result = On(site, heap)
    }
  }

  /** As `TwoObjectHeap`, with each site replaced by the class that it is written in. */
  module TwoTypeHeap implements PolicySig {
    private predicate isReceiver(Owner owner, HeapContext heap) {
      exists(Site site | Solve<TwoTypeHeap>::entersOn(_, _, site, heap) | owner = getOwner(site))
    }

    newtype HeapContext = Top() or By(Owner owner) { isReceiver(owner, _) }

    newtype Context = Start() or On(Owner owner, HeapContext heap) { isReceiver(owner, heap) }

    private HeapContext first(Context context) {
      context = Start() and result = Top()
      or
      exists(Owner owner | context = On(owner, _) | result = By(owner))
    }

    Context initial() { result = Start() }

    bindingset[site, context]
    HeapContext record(Site site, Context context) { result = first(context) }

    bindingset[call, caller]
    Context enter(Invocation call, Context caller) { result = caller }

    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap) {
      if isFunction(site) then result = caller else result = On(getOwner(site), heap)
    }
  }
}

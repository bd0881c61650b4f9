/**
 * Inclusion-based, field-sensitive points-to analysis with an on-the-fly call graph.
 *
 * One fixpoint finds the routines that are reached in each context, the objects that each pointer
 * holds there, the objects in each field, and the calls. An object is a site with a heap context.
 * The solver never looks inside a context: a policy makes them, as `newtype` terms whose bodies
 * refer back to the solver, so that only the contexts that are reached exist.
 *
 * Code that is not analysed is one unknown object. What it is given has escaped, and the unknown
 * object stands for all of that too. This keeps sets small where a library could return anything.
 */

import Program

/** The solver for `Input`. */
module Solver<ProgramSig Input> {
  private import Input

  /** How calls and allocations are told apart. */
  signature module PolicySig {
    class Context;

    class HeapContext;

    /** Gets the context of entry points and class initialisers. */
    Context initial();

    /** Gets the heap context of what `site` makes in `context`. */
    bindingset[site, context]
    HeapContext record(Site site, Context context);

    /** Gets a context for the target of a call with no receiver. */
    bindingset[call, caller]
    Context enter(Invocation call, Context caller);

    /** Gets a context for the target of a call on the object of `site` and `heap`. */
    bindingset[call, caller, site, heap]
    Context enterOn(Invocation call, Context caller, Site site, HeapContext heap);

    /** Holds if the parameter at `position` takes the objects of `site` in `context`. */
    bindingset[context, position, site]
    default predicate admits(Context context, int position, Site site) { any() }
  }

  /** The solution under `Policy`. */
  module Solve<PolicySig Policy> {
    private class Context = Policy::Context;

    private class HeapContext = Policy::HeapContext;

    private newtype TObject =
      TWhole(Site site, HeapContext heap) { makes(_, _, site, heap) } or
      TPart(TObject whole, Slot slot) { addresses(_, _, whole, slot) }

    /** An abstract object, or in C the address of a field of one. */
    class Object = TObject;

    /** Gets the site that made `object`. */
    Site getSite(Object object) {
      object = TWhole(result, _) or object = TPart(TWhole(result, _), _)
    }

    private predicate isUnknown(Object object) { object = TWhole(unknown(), _) }

    private Kind kindOf(Object object) { result = getKind(getSite(object)) }

    /** Holds if `routine` is reached in `context`. */
    predicate reaches(Routine routine, Context context) {
      calls(_, _, routine, context)
      or
      context = Policy::initial() and
      (
        isEntry(routine)
        or
        exists(Routine user | reaches(user, _) | routine = getAnInitializer(user))
        or
        exists(Filter filter | reveals(_, _, filter) | routine = getAMaker(filter))
      )
    }

    private predicate runs(Pointer to, Context context, Site site) {
      exists(Routine routine | reaches(routine, context) | allocates(routine, to, site))
      or
      exists(Pointer source, Object seen | holds(source, context, seen) |
        converts(to, source, getSite(seen), site)
      )
    }

    private predicate makes(Pointer to, Context context, Site site, HeapContext heap) {
      runs(to, context, site) and isShared(site) and heap = Policy::record(site, Policy::initial())
      or
      runs(to, context, site) and not isShared(site) and heap = Policy::record(site, context)
    }

    /** Holds if `pointer` may point to `object` in `context`. */
    predicate holds(Pointer pointer, Context context, Object object) {
      exists(Site site, HeapContext heap | makes(pointer, context, site, heap) |
        object = TWhole(site, heap)
      )
      or
      exists(Pointer source | holds(source, context, object) | moves(pointer, source))
      or
      exists(Pointer source, Filter filter | holds(source, context, object) |
        filters(pointer, source, filter) and passes(filter, kindOf(object))
      )
      or
      exists(Object whole, Slot slot | reads(pointer, context, whole, slot) |
        contains(whole, slot, object)
      )
      or
      exists(Object whole, Slot slot | addresses(pointer, context, whole, slot) |
        object = TPart(whole, slot)
      )
      or
      exists(Pointer base | takesAddress(pointer, base, _) |
        holds(base, context, object) and isUnknown(object)
      )
      or
      exists(Global global | seesGlobal(pointer, context, global) | globalHolds(global, object))
      or
      exists(Pointer source, Context other | copies(pointer, context, source, other) |
        holds(source, other, object)
      )
      or
      exists(Pointer source, Context caller, int position |
        passesArgument(pointer, context, position, source, caller) and
        holds(source, caller, object) and
        Policy::admits(context, position, getSite(object))
      )
      or
      exists(Routine target | callsOn(_, _, object, target, context) |
        pointer = getParameter(target, -1)
      )
    }

    private predicate touches(Pointer base, Slot slot) {
      loads(_, base, slot) or stores(base, slot, _) or takesAddress(_, base, slot)
    }

    /** Holds if `slot` of what `base` points to in `context` may be the field `cell` of `whole`. */
    private predicate locates(Pointer base, Slot slot, Context context, Object whole, Slot cell) {
      touches(base, slot) and holds(base, context, whole) and whole = TWhole(_, _) and cell = slot
      or
      exists(Slot addressed | touches(base, slot) and holdsPart(base, context, whole, addressed) |
        if isPointee(slot) then cell = addressed else cell = slot
      )
    }

    private predicate holdsPart(Pointer pointer, Context context, Object whole, Slot addressed) {
      takesAddress(_, _, addressed) and holds(pointer, context, TPart(whole, addressed))
    }

    private predicate reads(Pointer to, Context context, Object whole, Slot cell) {
      exists(Pointer base, Slot slot | loads(to, base, slot) |
        locates(base, slot, context, whole, cell)
      )
    }

    private predicate writes(Object whole, Slot cell, Pointer source, Context context) {
      exists(Pointer base, Slot slot | stores(base, slot, source) |
        locates(base, slot, context, whole, cell)
      )
    }

    private predicate addresses(Pointer to, Context context, Object whole, Slot cell) {
      exists(Pointer base, Slot slot | takesAddress(to, base, slot) |
        locates(base, slot, context, whole, cell) and getSite(whole) != unknown()
      )
    }

    private predicate isOffered(Object whole, Slot slot, Object object) {
      exists(Pointer source, Context context | writes(whole, slot, source, context) |
        holds(source, context, object)
      )
    }

    /** Holds if `slot` of `whole` may point to `object`. */
    predicate contains(Object whole, Slot slot, Object object) {
      exists(Site site | isOffered(whole, slot, object) and whole = TWhole(site, _) |
        site != unknown() and not exists(getStoreCheck(site))
        or
        passes(getStoreCheck(site), kindOf(object))
        or
        exists(getStoreCheck(site)) and isUnknown(object)
      )
      or
      isOpen(whole, slot) and isUnknown(object)
    }

    private predicate isUsed(Object whole, Slot slot) {
      reads(_, _, whole, slot) or writes(whole, slot, _, _)
    }

    /** Holds if outside code may read and write `slot` of `whole`. */
    private predicate isOpen(Object whole, Slot slot) {
      isUsed(whole, slot) and
      (isUnknown(whole) or hasEscaped(whole) and isExposed(getSite(whole), slot))
    }

    /** Holds if outside code may have `object`. */
    predicate hasEscaped(Object object) { globalHolds(escaped(), object) }

    private predicate reveals(Pointer to, Context context, Filter filter) {
      exists(Pointer source, Object object | holds(source, context, object) and isUnknown(object) |
        filters(to, source, filter) and exists(getRevealed(filter))
      )
    }

    private predicate seesGlobal(Pointer to, Context context, Global global) {
      exists(Routine routine | reaches(routine, context) | readsGlobal(routine, to, global))
      or
      exists(Filter filter | reveals(to, context, filter) | global = getRevealed(filter))
    }

    /** Holds if `global` may point to `object`. */
    predicate globalHolds(Global global, Object object) {
      exists(Pointer source | writesGlobal(global, source) | holds(source, _, object))
      or
      exists(Global source | globalHolds(source, object) | forwards(source, kindOf(object), global))
      or
      exists(Global thrown | propagates(global, thrown) | globalHolds(thrown, object))
      or
      global = escaped() and
      (
        exists(Object whole, Slot slot | isOpen(whole, slot) | isOffered(whole, slot, object))
        or
        exists(Object part | hasEscaped(part) | part = TPart(object, _))
      )
    }

    private predicate holdsKind(Global global, Kind kind) {
      exists(Object object | globalHolds(global, object) | kind = kindOf(object))
    }

    private predicate forwards(Global source, Kind kind, Global to) {
      holdsKind(source, kind) and
      exists(Filter filter | filtersGlobal(to, source, filter) | passes(filter, kind))
    }

    private predicate propagates(Global handler, Global thrown) {
      exists(Invocation call, Routine target | hasTarget(call, target) |
        handler = getHandler(call) and thrown = getThrown(target)
      )
    }

    pragma[inline]
    private predicate receives(Invocation call, Context caller, Object object) {
      holds(getAnArgument(call, -1), caller, object)
    }

    private predicate receivesKind(Invocation call, Kind kind) {
      exists(Object object | receives(call, _, object) | kind = kindOf(object))
    }

    private predicate resolves(Invocation call, Kind kind, Routine target) {
      receivesKind(call, kind) and target = dispatch(call, kind)
    }

    private predicate selects(Invocation call, Context caller, Object object, Routine target) {
      receives(call, caller, object) and resolves(call, kindOf(object), target)
    }

    private predicate names(Invocation call, Context caller, Routine target) {
      reaches(getCaller(call), caller) and target = getAStaticTarget(call)
    }

    private predicate needsContext(Routine target) {
      not isInlined(target) and not isOutside(target)
    }

    /** Holds if the policy has to give a context for `call` on the object of `site` and `heap`. */
    predicate entersOn(Invocation call, Context caller, Site site, HeapContext heap) {
      exists(Routine target | selects(call, caller, TWhole(site, heap), target) |
        needsContext(target)
      )
    }

    /** Holds if the policy has to give a context for `call`, with or without a receiver. */
    predicate enters(Invocation call, Context caller) {
      entersOn(call, caller, _, _)
      or
      exists(Routine target | names(call, caller, target) | needsContext(target))
    }

    private predicate callsOn(
      Invocation call, Context caller, Object object, Routine target, Context callee
    ) {
      selects(call, caller, object, target) and isInlined(target) and callee = caller
      or
      selects(call, caller, object, target) and isOutside(target) and callee = Policy::initial()
      or
      exists(Site site, HeapContext heap | selects(call, caller, object, target) |
        needsContext(target) and
        object = TWhole(site, heap) and
        callee = Policy::enterOn(call, caller, site, heap)
      )
    }

    /** Holds if `call`, in the context `caller`, runs `target` in the context `callee`. */
    predicate calls(Invocation call, Context caller, Routine target, Context callee) {
      callsOn(call, caller, _, target, callee)
      or
      names(call, caller, target) and isInlined(target) and callee = caller
      or
      names(call, caller, target) and isOutside(target) and callee = Policy::initial()
      or
      names(call, caller, target) and needsContext(target) and callee = Policy::enter(call, caller)
    }

    /** Holds if `call` may run `target`. */
    predicate hasTarget(Invocation call, Routine target) { calls(call, _, target, _) }

    private predicate passesArgument(
      Pointer parameter, Context callee, int position, Pointer argument, Context caller
    ) {
      exists(Invocation call, Routine target | calls(call, caller, target, callee) |
        needsContext(target) and binds(call, target, position, parameter, argument)
      )
    }

    private predicate binds(
      Invocation call, Routine target, int position, Pointer parameter, Pointer argument
    ) {
      hasTarget(call, target) and
      position >= 0 and
      parameter = getParameter(target, position) and
      argument = getAnArgument(call, position)
    }

    private predicate copies(Pointer to, Context context, Pointer source, Context other) {
      exists(Invocation call, Routine target |
        calls(call, context, target, other) and
        to = getResult(call) and
        source = getAReturned(target)
        or
        calls(call, other, target, context) and
        not needsContext(target) and
        binds(call, target, _, to, source)
      )
    }

    /** Holds if `pointer` may point to an object of `site` in some context. */
    predicate pointsTo(Pointer pointer, Site site) {
      exists(Object object | holds(pointer, _, object) | site = getSite(object))
    }

    /** Holds if `a` in the context `here` and `b` in `there` may point to the same object. */
    bindingset[a, b]
    predicate overlap(Pointer a, Context here, Pointer b, Context there) {
      exists(Object object | holds(a, here, object) and holds(b, there, object))
      or
      mayBeUnknown(a, here) and mayBeOutside(b, there)
      or
      mayBeOutside(a, here) and mayBeUnknown(b, there)
    }

    private predicate mayBeUnknown(Pointer pointer, Context context) {
      exists(Object object | holds(pointer, context, object) | isUnknown(object))
    }

    private predicate mayBeOutside(Pointer pointer, Context context) {
      exists(Object object | holds(pointer, context, object) |
        hasEscaped(object) or hasEscaped(any(Object whole | object = TPart(whole, _)))
      )
    }
  }
}

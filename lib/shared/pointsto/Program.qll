/** What a language tells the points-to solver about a program. */

/** A program as constraints between pointers. Position -1 of a call or routine is the receiver. */
signature module ProgramSig {
  /** A variable or intermediate value of one routine. It has a set of objects in each context. */
  class Pointer;

  /** A variable that has one set of objects, whatever the context. */
  class Global;

  /** A place that makes objects. */
  class Site;

  /** What decides how the objects of a site are dispatched on and filtered: their class. */
  class Kind;

  /** The class or file that a site is written in. */
  class Owner;

  /** A field of an object. */
  class Slot;

  /** A test on the kind of an object. */
  class Filter;

  /** A method or function, or made-up code that stands for a library. */
  class Routine;

  /** A written or implied call. */
  class Invocation;

  Kind getKind(Site site);

  Owner getOwner(Site site);

  /** Holds if all the objects of `site` are one, whatever the context. */
  predicate isShared(Site site);

  /** Holds if `site` is a bare function. It decides a call, but is no receiver of it. */
  default predicate isFunction(Site site) { none() }

  predicate passes(Filter filter, Kind kind);

  predicate allocates(Routine routine, Pointer to, Site site);

  predicate moves(Pointer to, Pointer source);

  predicate filters(Pointer to, Pointer source, Filter filter);

  predicate loads(Pointer to, Pointer base, Slot slot);

  predicate stores(Pointer base, Slot slot, Pointer source);

  predicate readsGlobal(Routine routine, Pointer to, Global global);

  predicate writesGlobal(Global global, Pointer source);

  /** Holds if `to` gets an object of the site `made` when `source` has one of the site `seen`. */
  default predicate converts(Pointer to, Pointer source, Site seen, Site made) { none() }

  default predicate filtersGlobal(Global to, Global source, Filter filter) { none() }

  /** Gets the test that whatever is stored in an object of `site` has to pass. */
  default Filter getStoreCheck(Site site) { none() }

  /** Holds if `to` is the address of `slot` in what `base` points to. */
  default predicate takesAddress(Pointer to, Pointer base, Slot slot) { none() }

  /** Holds if `slot` means whatever a pointer addresses, which may be a field. */
  default predicate isPointee(Slot slot) { none() }

  predicate isEntry(Routine routine);

  /** Gets a routine that has run, without a call, by the time that `routine` is done. */
  default Routine getAnInitializer(Routine routine) { none() }

  Routine getCaller(Invocation call);

  /** Gets a target of a call that has no receiver. */
  Routine getAStaticTarget(Invocation call);

  /** Gets a target of `call` for a receiver of this `kind`. */
  bindingset[call, kind]
  Routine dispatch(Invocation call, Kind kind);

  Pointer getAnArgument(Invocation call, int position);

  Pointer getParameter(Routine routine, int position);

  Pointer getAReturned(Routine routine);

  Pointer getResult(Invocation call);

  /** Gets what holds the exceptions that leave `routine`. */
  default Global getThrown(Routine routine) { none() }

  /** Gets what takes the exceptions of `call`. */
  default Global getHandler(Invocation call) { none() }

  /** Holds if `routine` is part of its one caller, and so runs in the same context. */
  default predicate isInlined(Routine routine) { none() }

  /** Holds if `routine` stands for the code that is not analysed. It has one context. */
  predicate isOutside(Routine routine);

  /** Gets the site that stands for all that outside code has made or been given. */
  Site unknown();

  /** Gets what holds the objects that outside code has been given. */
  Global escaped();

  /** Holds if outside code reads and writes `slot` of an object of `site` once it has escaped. */
  bindingset[site, slot]
  predicate isExposed(Site site, Slot slot);

  /** Gets what holds the objects that the unknown one turns out to be when it meets `filter`. */
  default Global getRevealed(Filter filter) { none() }

  /** Gets a routine that makes such objects on behalf of outside code. */
  default Routine getAMaker(Filter filter) { none() }
}

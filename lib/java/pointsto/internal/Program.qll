/** Puts the constraints of statements, models, calls and outside code together. */

private import java
private import shared.pointsto.Program
private import Calls as Calls
private import Containers as Containers
private import Entries
private import Objects as Objects
private import Pointers as Pointers
private import Statements as Statements

private predicate isAlwaysExposed(Pointers::Slot slot) {
  slot = Pointers::TElements()
  or
  slot = Pointers::TBacking()
  or
  exists(Field field | slot = Pointers::TField(field) | isPublished(field))
}

private predicate isSetByMaker(Pointers::Slot slot) {
  exists(Field field | slot = Pointers::TField(field) | isInjected(field))
}

/** Java as the solver sees it. */
module JavaProgram implements ProgramSig {
  class Pointer = Pointers::Pointer;

  class Global = Pointers::Global;

  class Site = Objects::Site;

  class Kind = Objects::Kind;

  newtype Owner = InClass(RefType type) { type.fromSource() } or Nowhere()

  class Slot = Pointers::Slot;

  class Filter = Objects::Filter;

  class Routine = Pointers::Routine;

  class Invocation = Pointers::Invocation;

  predicate getKind = Objects::getKind/1;

  Owner getOwner(Site site) {
    if exists(site.asExpr())
    then result = InClass(site.asExpr().getEnclosingCallable().getDeclaringType())
    else result = Nowhere()
  }

  predicate isShared(Site site) { not exists(site.asExpr()) }

  predicate passes = Objects::passes/2;

  predicate allocates(Routine routine, Pointer to, Site site) {
    Statements::allocates(routine, to, site)
    or
    Containers::allocates(routine, to, site)
    or
    to = Pointers::TUnknownIn(routine) and site = unknown()
    or
    to = Pointers::TSelf(routine) and
    (
      exists(RefType type | routine = Pointers::TMaker(type) | site = Objects::TExternal(type))
      or
      routine = Pointers::TOutside() and Objects::isConstant(site)
    )
  }

  predicate moves(Pointer to, Pointer source) {
    Statements::moves(to, source) or Containers::moves(to, source)
  }

  predicate filters = Statements::filters/3;

  predicate loads(Pointer to, Pointer base, Slot slot) {
    Statements::loads(to, base, slot) or Containers::loads(to, base, slot)
  }

  predicate stores(Pointer base, Slot slot, Pointer source) {
    Statements::stores(base, slot, source) or Containers::stores(base, slot, source)
  }

  predicate readsGlobal(Routine routine, Pointer to, Global global) {
    Statements::readsGlobal(routine, to, global)
    or
    routine = Pointers::TOutside() and to = Pointers::THeldOutside() and global = escaped()
  }

  predicate writesGlobal(Global global, Pointer source) {
    Statements::writesGlobal(global, source)
    or
    global = Pointers::TInspected() and
    (Containers::inspects(source) or source = Pointers::TSelf(Pointers::TInspector()))
    or
    global = escaped() and
    source = Pointers::TSelf([Pointers::TOutside().(Routine), Pointers::TMaker(_)])
  }

  predicate converts = Statements::converts/4;

  predicate filtersGlobal = Statements::filtersGlobal/3;

  predicate getStoreCheck = Objects::getStoreCheck/1;

  predicate isEntry(Routine routine) { routine = Pointers::TOutside() }

  predicate getAnInitializer = Calls::getAnInitializer/1;

  predicate getCaller = Calls::getCaller/1;

  predicate getAStaticTarget = Calls::getAStaticTarget/1;

  predicate dispatch = Calls::dispatch/2;

  predicate getAnArgument = Calls::getAnArgument/2;

  predicate getParameter = Calls::getParameter/2;

  predicate getAReturned = Calls::getAReturned/1;

  predicate getResult = Calls::getResult/1;

  Global getThrown(Routine routine) {
    exists(Callable callable | routine = Pointers::TCode(callable) |
      result = Pointers::TThrownFrom(callable)
    )
  }

  predicate getHandler = Calls::getHandler/1;

  predicate isInlined(Routine routine) { routine instanceof Pointers::TModel }

  predicate isOutside(Routine routine) {
    routine = Pointers::TOutside() or routine = Pointers::TInspector()
  }

  Site unknown() { result = Objects::TUnknown() }

  Global escaped() { result = Pointers::TEscaped() }

  bindingset[site, slot]
  predicate isExposed(Site site, Slot slot) {
    isAlwaysExposed(slot) or site instanceof Objects::TExternal and isSetByMaker(slot)
  }

  Global getRevealed(Filter filter) {
    exists(RefType type | filter = Objects::TInstanceOf(type) | result = Pointers::TEscapedAs(type))
  }

  predicate getAMaker = Calls::getAMaker/1;
}

/** Which possible values cross an edge between blocks, and what is left of them. */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import c.values.Operations
private import Counters
private import Dependence
private import Kinds
private import Propagation
private import Tests
private import Versions

private predicate isHeld(Version version, BasicBlock block) {
  hasIn(version, block, _, _, _, _, _, _)
}

/** Holds if the condition that ends `block` has nothing to do with `version`. */
predicate isIndifferent(Version version, BasicBlock block) {
  isHeld(version, block) and
  not isTested(version, block, _) and
  not exists(Version source | source = getAnAncestor(version) | dependsOn(block, source))
}

private predicate isNeededAfter(Version version, BasicBlock before, BasicBlock after) {
  isHeld(version, before) and
  isFeasibleEdge(before, after) and
  (version.isLiveIn(after) or admits(_, version, before, after))
}

private predicate isIgnoredBy(Version version, BasicBlock before, BasicBlock after) {
  isNeededAfter(version, before, after) and isIndifferent(version, before)
}

/** Holds if a value that needs `choice`, and perhaps a call, may go from `before` to `after`. */
bindingset[choice, before, after]
private predicate mayTake(Choice choice, BasicBlock before, BasicBlock after) {
  choice = FromInput(_)
  or
  not mayRepeatChoice(before)
  or
  choice = Always() and checksLibraryResult(before)
  or
  // A counted loop is taken to run, so what it overwrites does not come out of it.
  isCounted(before) and not isSkippedBy(choice, before, after)
}

private predicate isCounted(BasicBlock header) { header = any(Counter counter).getBlock() }

private predicate isSkippedBy(Choice choice, BasicBlock header, BasicBlock exit) {
  isCounted(header) and
  exit = header.getABranchSuccessor(false) and
  choice = OnPath(header.getImmediateDominator())
}

/** Holds if `version` can have this value on the edge from `before` to `after`. */
predicate hasAcross(
  Version version, BasicBlock before, BasicBlock after, Base base, float low, float high,
  Entry entry, Choice choice, int depth
) {
  hasIn(version, before, base, low, high, entry, choice, depth) and
  (
    isIgnoredBy(version, before, after) and
    (entry = AnyCall() and choice = Always() or mayTake(choice, before, after))
    or
    isShownNotNull(version, before, after)
  )
  or
  exists(float least, float most, float excluded |
    clamps(version, before, after, least, most, entry, choice, depth) and
    excluded = getExcluded(version, before, after) and
    base = Number() and
    low <= high
  |
    low = least and high = most.minimum(beside(excluded, -1))
    or
    low = least.maximum(beside(excluded, 1)) and high = most
  )
  or
  counts(version, before, after, base, low, high, entry, choice, depth)
  or
  isFoundZero(version, before, after) and
  base = Number() and
  low = 0 and
  high = 0 and
  entry = AnyCall() and
  choice = OnPath(before) and
  depth = 0
}

/** Holds if the edge is taken for a zero `divisor`, which the program thus expects to occur. */
private predicate isFoundZero(Version divisor, BasicBlock before, BasicBlock after) {
  allows(divisor, before, after, 0, 0) and
  exists(IntegerExpr e | isOperation(_, ["/", "%"], _, e) | divisor = getHolder(e))
}

private predicate isShownNotNull(Version pointer, BasicBlock before, BasicBlock after) {
  pointer.getType() instanceof PointerType and getExcluded(pointer, before, after) = 0
}

/** Holds if the tests of `version` could cut a range into too many pieces to follow. */
private predicate isTestedOften(Version version) {
  strictcount(BasicBlock block | isTested(version, block, _)) > 12
}

/** Holds if the test on an edge leaves `low..high` of the number `version`, exclusions aside. */
private predicate clamps(
  Version version, BasicBlock before, BasicBlock after, float low, float high, Entry entry,
  Choice choice, int depth
) {
  exists(float first, float last, float floor, float ceiling, float least, float most |
    hasIn(version, before, Number(), first, last, entry, choice, depth) and
    allows(version, before, after, floor, ceiling) and
    least = first.maximum(floor) and
    most = last.minimum(ceiling) and
    least <= most and
    (first = last or not isTestedOften(version))
  |
    not isComparedWithUnknown(version, before, after, _) and low = least and high = most
    or
    // The end that is furthest from an unknown limit is the one that passes if any does.
    exists(string op | isComparedWithUnknown(version, before, after, op) and first < last |
      op = ["<", "<="] and least = first and low = least and high = least
      or
      op = [">", ">="] and most = last and low = most and high = most
      or
      op = "!=" and choice = FromInput(_) and low = least and high = most
    )
  )
}

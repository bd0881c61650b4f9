/**
 * Follows values forwards through the whole program.
 *
 * Where `Ranges` bounds what cannot happen, this finds what can. A value travels with its version
 * from block to block, and each edge cuts it down to what the condition allows. A condition that
 * concerns the value in a way that is not understood stops it, since that may be the check.
 *
 * A value remembers the first merge and the first call that it passed. After that it is uncertain,
 * and stops at any condition that might be tied to that choice, such as the second test in
 * `if (a) d = 1; if (a) x / d;`. Input is free of the program's choices, so it goes on.
 *
 * A counted loop gives its counter the whole range at once. No other variable that is computed from
 * itself goes round a loop.
 */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import c.values.Constants
private import c.values.Operations
private import Addresses
private import Calls
private import Counters
private import Dependence
private import Edges
private import Evaluation
private import Kinds
private import Memory
private import Sources
private import Strings
private import Versions

/** Gets the block of `e`, if that can run. */
BasicBlock getLiveBlock(Expr e) {
  runsAt(e, result, _) and isFeasible(result) or result = getLiveBlock(e.(ImplicitCast).getExpr())
}

/** Gets an operand whose values `e` has unchanged. */
private Expr getSame(Expr e) {
  not e.isConstant() and
  (
    result = getCopied(e) and
    (isAddress(e) and isAddress(result) or isNumber(e) and isNumber(result)) and
    not changesNumber(e)
    or
    result = e.(PostfixCrementOperation).getOperand()
    or
    result = getBranch(e, knownBoolean(e.(ConditionalExpr).getCondition()))
  )
}

private predicate isChosenAs(ConditionalExpr e, Expr branch, BasicBlock block) {
  branch = getBranch(e, _) and
  block = getLiveBlock(branch) and
  not exists(knownBoolean(e.getCondition())) and
  // A macro's answer for an empty or failed case need not apply where it is used.
  not (e.isInMacroExpansion() and branch.getIntValue() <= 0)
}

/** Gets the only value, null aside, that the program gives to a global or member `pointer`. */
private Expr getSoleAssignment(Variable pointer) {
  (
    pointer instanceof StaticStorageDurationVariable or
    pointer.(Field).getDeclaringType() instanceof Struct
  ) and
  pointer.getUnspecifiedType() instanceof PointerType and
  result = unique(Expr e | e = pointer.getAnAssignedValue() and not e instanceof NullValue) and
  forall(VariableAccess access | access = pointer.getAnAccess() and access.isUsedAsLValue() |
    access.getParent() instanceof AssignExpr
  )
}

private Expr getSoleSource(VariableAccess read) {
  result = getSoleAssignment(read.getTarget()) and read.isRValue()
}

/** Holds if `e` can have this value. */
predicate has(Expr e, Base base, float low, float high, Entry entry, Choice choice, int depth) {
  arises(e, base, low, high, choice) and entry = AnyCall() and depth = 0
  or
  computes(e, base, low, high, entry, choice, depth) and not e instanceof PostfixCrementOperation
  or
  has(getSame(e), base, low, high, entry, choice, depth)
  or
  exists(Version version, BasicBlock block | version.isReadBy(e, block) |
    hasIn(version, block, base, low, high, entry, choice, depth)
  )
  or
  exists(Expr branch, BasicBlock block, Choice earlier | isChosenAs(e, branch, block) |
    has(branch, base, low, high, entry, earlier, depth) and choice = byWayOf(earlier, block)
  )
  or
  isReturnedTo(e, base, low, high, choice, depth) and entry = AnyCall()
  or
  hasOffset(getSoleSource(e), base, low, high, entry, choice, depth) and
  entry = AnyCall() and
  choice = Always()
}

/** Holds if `e` can be this number. */
predicate hasNumber(Expr e, float low, float high, Entry entry, Choice choice, int depth) {
  has(e, Number(), low, high, entry, choice, depth)
}

/** Holds if `e` can point this far into `buffer`. */
private predicate hasOffset(
  Expr e, Base buffer, float low, float high, Entry entry, Choice choice, int depth
) {
  has(e, buffer, low, high, entry, choice, depth) and buffer != Number() and not buffer = Text(_, _)
}

/** Holds if `phi` takes values from `input`, by the edge from `before` to `after`. */
predicate admits(Version phi, Version input, BasicBlock before, BasicBlock after) {
  input = phi.getInput(before) and
  after = phi.getBlock() and
  not isWideMerge(phi) and
  not (isBackEdge(before, after) and isRecurrent(phi))
}

private predicate isMerge(BasicBlock block) {
  strictcount(BasicBlock before | isFeasibleEdge(before, block)) > 1
}

/** Holds if `version` is defined with this value, which may be of a kind that it does not hold. */
private predicate isGiven(
  Version version, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Expr stored | stored = [version.getStored(), getInitialText(version)] |
    has(stored, base, low, high, entry, choice, depth) and
    not stored instanceof PostfixCrementOperation
    or
    computes(stored, base, low, high, entry, choice, depth)
  )
  or
  exists(Version input, BasicBlock before, BasicBlock after, Choice earlier |
    admits(version, input, before, after) and
    hasAcross(input, before, after, base, low, high, entry, earlier, depth) and
    if isMerge(after)
    then (
      choice = byWayOf(earlier, before) and
      // A run of `if (...) n += k;` would otherwise give a value for each subset of its steps.
      (depth = 0 or not isRecurrent(version))
    ) else choice = earlier
  )
  or
  isPassedTo(version, base, low, high, entry, choice, depth)
  or
  writesText(version, base, low, high, entry, choice, depth)
  or
  isFilledWith(version, low, high, choice) and base = Number() and entry = AnyCall() and depth = 0
}

/** Holds if `version` can have this value in `block`. */
predicate hasIn(
  Version version, BasicBlock block, Base base, float low, float high, Entry entry, Choice choice,
  int depth
) {
  isGiven(version, base, low, high, entry, choice, depth) and
  block = version.getBlock() and
  isFeasible(block) and
  (
    if base = Text(_, _)
    then
      // A stored pointer takes its string along, unless that is still waiting to be written.
      version.isText() or exists(version.asMemory()) and low > 0
    else not version.isText()
  )
  or
  version.isLiveIn(block) and
  block != version.getBlock() and
  (
    hasAcross(version, _, block, base, low, high, entry, choice, depth)
    or
    exists(BasicBlock fork | block = getJoin(fork) and isIndifferent(version, fork) |
      hasIn(version, fork, base, low, high, entry, choice, depth)
    )
  )
}

/** Which versions a condition depends on, and whether it may repeat a choice made earlier. */

private import c
private import c.api.Library
private import c.buffers.Models
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import Addresses
private import Memory
private import Tests
private import Versions

/** Gets a part of `whole`, which is a condition, a stored value or a call that writes. */
private Expr getPart(Expr whole) {
  result = whole and
  (
    whole = getCondition(_) or
    exists(Version version | whole = [version.getStored(), getScalarWriter(version)])
  )
  or
  exists(Expr part | part = getPart(whole) and not part.isConstant() |
    result = [part.getAChild(), part.(ImplicitCast).getExpr()]
  )
}

/** Gets the call that computes `version` from its arguments, having been lent it. */
private Call getScalarWriter(Version version) {
  result = version.asLocal().getCfgNode().asExpr() and
  result = version.getWrite() and
  not isFilledBy(version, _)
}

private Version getMentioned(Expr whole) { getPart(whole) = result.getARead() }

private Version getOperand(Version version) {
  result = getMentioned([version.getStored(), getScalarWriter(version)])
}

/** Holds if `version` merges so many others that to follow them would take quadratic time. */
predicate isWideMerge(Version version) { strictcount(version.getInput(_)) > 32 }

private Version getParent(Version version) {
  result = version.getInput(_) and not isWideMerge(version)
  or
  result = getOperand(version) and not result.getType() instanceof PointerType
}

/** Gets `version` or, up to three steps back, what it is merged or computed from. */
Version getAnAncestor(Version version) {
  result = [version, getParent(version), getParent(getParent(version))]
  or
  result = getParent(getParent(getParent(version)))
}

private newtype Holder =
  Local(Variable variable) { variable = any(Version version).asLocal().getSourceVariable() } or
  InMemory(Place place)

private Holder holderOf(Version version) {
  result = [Local(version.asLocal().getSourceVariable()).(Holder), InMemory(version.getPlace())]
}

private Holder getSupplier(Holder holder) {
  exists(Version version | holder = holderOf(version) | result = holderOf(getOperand(version)))
}

/** Holds if the variable or place of `version` is somewhere computed from itself. */
predicate isRecurrent(Version version) {
  exists(Holder holder | holder = holderOf(version) |
    holder = [getSupplier(holder), getSupplier(getSupplier(holder))] or version.isText()
  )
}

/** Holds if `block` ends by testing whether a variable, or what is assigned to one, is null. */
private predicate testsForNull(BasicBlock block) {
  exists(Expr condition, Expr pointer | condition = getCondition(block) |
    (
      pointer = condition or
      condition.(EqualityOperation).hasOperands(pointer, any(NullValue zero))
    ) and
    isAddress(pointer) and
    (pointer.getUnconverted() instanceof VariableAccess or pointer instanceof AssignExpr)
  )
}

/** Holds if the condition that ends `block` depends on `version`, a number or a string. */
predicate dependsOn(BasicBlock block, Version version) {
  exists(Expr condition | condition = getCondition(block) and not testsForNull(block) |
    version = getAnAncestor(getMentioned(condition))
    or
    version.getWrite() = getPart(condition) and exists(version.getStored())
  ) and
  not version.getType() instanceof PointerType
}

private predicate testsVariable(BasicBlock block, Variable variable) {
  variable.getAnAccess() = getPart(getCondition(block))
}

/** Holds if the path that `function` takes may be up to its caller. */
predicate branchesOnArguments(Function function) {
  exists(BasicBlock block | testsVariable(block, function.getAParameter()) | mayRepeatChoice(block))
}

private predicate isTestedAgain(Function function, StaticStorageDurationVariable global) {
  strictcount(BasicBlock block |
    testsVariable(block, global) and block.getEnclosingFunction() = function
  ) > 1
}

/**
 * Holds if the way taken from `block` may depend on an earlier choice of path or of caller. It does
 * not if there is only one way, if a result is checked for null, or if no state is read twice.
 */
predicate mayRepeatChoice(BasicBlock block) {
  strictcount(BasicBlock after | isFeasibleEdge(block, after)) > 1 and
  not (testsForNull(block) and checksResult(block, _)) and
  exists(Variable variable | testsVariable(block, variable) |
    not variable instanceof StaticStorageDurationVariable or
    isTestedAgain(block.getEnclosingFunction(), variable)
  )
}

/** Holds if `block` ends by comparing the result of `call` with a constant. */
private predicate checksResult(BasicBlock block, Call call) {
  exists(Expr condition, Expr tested | condition = getCondition(block) |
    (
      tested = condition or
      condition.(ComparisonOperation).hasOperands(tested, any(Expr e | e.isConstant()))
    ) and
    call = [tested, getHolder(tested).getStored(), tested.(AssignExpr).getRValue()].getUnconverted()
  )
}

/** Holds if `block` ends by checking whether a library call worked, which no caller decides. */
predicate checksLibraryResult(BasicBlock block) {
  exists(Call call | checksResult(block, call) |
    leaves(call, ["line", "raw"], _, _)
    or
    isStandard(call.getTarget()) and not call.getAnArgument() instanceof VariableAccess
  )
}

/** Gets the block where all the ways from `block` meet again. */
BasicBlock getJoin(BasicBlock block) {
  mayRepeatChoice(block) and
  block = result.getImmediateDominator() and
  strictcount(result.getAPredecessor()) > 1 and
  result = block.getImmediatePostDominator()
}

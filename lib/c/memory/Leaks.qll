/** Resources that a function acquires, and on some path neither releases nor hands over. */

private import c
private import c.api.Library
private import c.api.Resources
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.controlflow.Feasibility
private import c.controlflow.Loops
private import c.controlflow.Paths
private import c.preprocessor.Unseen
private import shared.values.Arithmetic
private import Ownership

/** Holds if `call` returns a resource of `family` that nothing else refers to. */
predicate acquires(Call call, string family) {
  (
    allocates(call, family) or
    acquires(getWrapped(call), family) or
    returnsReceived(getSoleTarget(call), family)
  ) and
  // Resizing to nothing is a way to free.
  not (resizes(call) and call.getArgument(call.getNumberOfArguments() - 1).getIntValue() = 0)
}

/** Gets a call whose result the function that `call` runs gives to its caller alone. */
private Call getWrapped(Call call) {
  isReturned(result) and
  not isTaken(result, false) and
  result.getEnclosingFunction() = getSoleTarget(call) and
  not allocates(call, _) and
  not returnsBorrowed(getSoleTarget(call)) and
  isDescriptor(call) = isDescriptor(result) and
  // A number that is only tested for zero is a status.
  not (isDescriptor(call) = true and isCompared(_, _, call, "==", 0))
}

/** Holds if `call` stores a new resource of `family` in `place`, a variable of its caller. */
private predicate fills(Call call, Place place, string family) {
  exists(Expr argument | receivesAllocation(argument, family) and argument = call.getAnArgument() |
    place = getAddressed(argument) and isOwn(place)
  )
}

private Value getReceived(Call call, string family) {
  fills(call, result.getPlace(), family) and result.getUpdate() = call
}

private predicate returnsReceived(Function function, string family) {
  exists(Value value | value = getReceived(_, family) and mayBeReturned(value) |
    function = value.getPlace().getFunction() and not mayBeTaken(value, false)
  ) and
  not returnsBorrowed(function)
}

private predicate resizes(Call call) {
  isReallocated(call.getAnArgument()) or resizes(getWrapped(call))
}

private boolean isDescriptor(Call call) {
  call.getUnspecifiedType() instanceof IntegralType and result = true
  or
  call.getUnspecifiedType() instanceof PointerType and result = false
}

/** Holds if `function` may return something that its caller does not own. */
private predicate returnsBorrowed(Function function) {
  exists(Expr e | isReturned(e) and function = e.getEnclosingFunction() |
    exists(getStorageOf(e)) or
    e instanceof StringLiteral or
    e.getIntValue() >= 0 and function.getUnspecifiedType() instanceof IntegralType or
    not getPlace(e).isLocal() and exists(getPlace(e)) and not exists(getCarried(e))
  )
  or
  // An arena or a pool keeps what it hands out.
  exists(Call inner | isReturned(inner) and function = inner.getEnclosingFunction() |
    allocates(inner, _) and isTaken(inner, false)
    or
    returnsBorrowed(getSoleTarget(inner)) and
    not allocates(inner, _) and
    inner.getUnspecifiedType() instanceof PointerType
  )
  or
  exists(Value given | given.isInitial() and mayBeReturned(given) |
    function.getAParameter() = given.getPlace().asVariable() and
    given.getPlace().getType() instanceof PointerType
  )
}

private Variable getStorageOf(AddressOfExpr e) { e.getOperand() = result.getAnAccess() }

/** A call whose resource its function has to release or hand over. */
private class Acquisition extends Call {
  Acquisition() {
    (acquires(this, _) or fills(this, _, _)) and
    not replacesStandardStream(this) and
    // The system takes everything back when the program ends.
    not this.getEnclosingFunction().hasName("main")
  }
}

private predicate isClosed(Expr descriptor) {
  isDeallocated(descriptor, "descriptor") or
  isClosed(getParameterPlace(descriptor).asVariable().getAnAccess())
}

/** Holds if `call` may get the descriptor 0, 1 or 2, which its function closes to that end. */
private predicate replacesStandardStream(Call call) {
  acquires(call, "descriptor") and
  exists(Expr closed | isClosed(closed) |
    closed.getEnclosingFunction() = call.getEnclosingFunction() and
    (
      closed.getIntValue() = [0 .. 2]
      or
      call.getParent() instanceof ExprStmt and
      closed.getLocation().getStartLine() <= call.getLocation().getStartLine()
    )
  )
}

private predicate refersTo(Expr e, Acquisition resource) {
  e = resource and acquires(resource, _) or
  refersTo(getCarried(e), resource) or
  holds(getValue(e), resource)
}

/** Holds if `e` is negative or null when `resource` could not be had. */
private predicate showsFailure(Expr e, Acquisition resource) {
  refersTo(e, resource)
  or
  fills(resource, _, _) and (e = resource or getValue(e) = getAStatus(resource))
}

/** Gets a value that may be the result of `resource`, a call that fills a variable. */
private Value getAStatus(Acquisition resource) {
  fills(resource, _, _) and result = getMentioned(resource)
  or
  result = getASuccessor(getAStatus(resource))
}

private predicate holds(Value value, Acquisition resource) {
  value = getReceived(resource, _) or
  value = getAHolder(any(Expr e | refersTo(e, resource))) or
  value = getASuccessor(any(Value earlier | holds(earlier, resource)))
}

private predicate isPassedOn(Expr test) {
  test = any(Call call).getAnArgument() or
  test = any(AssignExpr store | not isOwn(getUpdated(store))).getRValue() or
  test.(BinaryLogicalOperation) = any(Variable flag).getAnAssignedValue() or
  test = any(BinaryLogicalOperation outer | isPassedOn(outer)).getAnOperand()
}

private module Held implements StateSig {
  class Thing = Acquisition;

  class Origin = Acquisition;

  class Goal = ControlFlowNode;

  predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) {
    origin = thing and isAt(origin, block, index) and isFeasible(block) and not isTakenAt(origin)
  }

  predicate stopsAt(Thing thing, BasicBlock block, int index) {
    exists(Expr e | refersTo(e, thing) and (isTakenAt(e) or e = any(ReturnStmt exit).getExpr()) |
      isAt([e.(AstNode), e.getParent()], block, index)
    )
    or
    // What is done about a failure is unknown if the outcome of the test is stored or passed on.
    exists(EqualityOperation test | refersTo(test.getAnOperand(), thing) |
      isAt(test, block, index) and isPassedOn(test)
    )
    or
    exists(Use use | holds(use.getValue(), thing) and isTakenThrough(use) | use.isAt(block, index))
  }

  predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) {
    exists(Expr e | showsFailure(e, thing) |
      exists(string op, int constant | isCompared(before, after, e, op, constant) |
        // No valid pointer or descriptor is taken to be as small as the constants in tests.
        not satisfies(4096, op, constant)
      )
      or
      isIdentified(before, after, e)
    )
    or
    // A callee that also leaves a status may say by it that there is no resource.
    exists(Expr status | isStatusOf(status, thing) and isCompared(before, after, status, _, _) |
      startsThen(after, status.getEnclosingStmt())
    )
    or
    // A loop that hands the resource over is taken to do so before it ends.
    exists(Loop loop, BasicBlock inside | stopsAt(thing, inside, _) and isInLoop(inside, loop) |
      endsLoop(before, after, loop) and not isInLoop(any(BasicBlock b | isAt(thing, b, _)), loop)
    )
  }

  predicate ignores = isRuledOutByAuthor/2;

  predicate isCommonGoal(Goal goal, BasicBlock block, int index) {
    isWayOut(_, goal, block, index) or
    goal = block.getNode(index) and goal.asStmt() instanceof JumpStmt
  }
}

private predicate mayBeLost(Acquisition resource) {
  Search<Held>::reaches(resource, any(ControlFlow::ExitNode end))
}

private predicate releasesIn(Acquisition resource, BasicBlock block) {
  mayBeLost(resource) and Held::stopsAt(resource, block, _) and isFeasible(block)
}

/** Holds if `resource` may be released in `block` or after it, before it is acquired anew. */
private predicate precedesRelease(Acquisition resource, BasicBlock block) {
  releasesIn(resource, block)
  or
  exists(BasicBlock after | precedesRelease(resource, after) and isFeasibleEdge(block, after) |
    not isAt(resource, after, _)
  )
}

/** Holds if `block` is the first on its path from which no release of `resource` can follow. */
private predicate skipsRelease(Acquisition resource, BasicBlock block) {
  precedesRelease(resource, block.getAPredecessor()) and not precedesRelease(resource, block)
}

/** Holds if `exit` is a `return`, or a jump past every release, that loses `resource`. */
private predicate isLostAtStmt(Call resource, ControlFlowNode exit) {
  Search<Held>::reaches(resource, exit) and
  (
    exists(ReturnStmt stmt | stmt = exit.asStmt() | not refersTo(stmt.getExpr(), resource))
    or
    exit.asStmt() instanceof JumpStmt and skipsRelease(resource, exit.getBasicBlock())
  )
}

private predicate isLostAt(Call resource, ControlFlowNode exit) {
  isLostAtStmt(resource, exit)
  or
  Search<Held>::reaches(resource, exit.(ControlFlow::ExitNode)) and not isLostAtStmt(resource, _)
}

/** Holds if `block` can run after `resource` has been released or handed over. */
private predicate followsRelease(Call resource, BasicBlock block) {
  releasesIn(resource, block) and
  // After growing, the same variable holds a block that is still to be released.
  not exists(Call growth | resizes(growth) and refersTo(growth.getAnArgument(), resource) |
    isAt(growth, block, _)
  )
  or
  exists(BasicBlock before | followsRelease(resource, before) and isFeasibleEdge(before, block) |
    not isAt(resource, block, _) and not before.getLastNode().asStmt() instanceof ReturnStmt
  )
}

/**
 * Holds if no path to `exit` releases `resource`. Otherwise the release depends on a condition,
 * which may be tied to the acquisition in a way that the function does not show.
 */
private predicate isAlwaysLostAt(Call resource, ControlFlowNode exit) {
  isLostAt(resource, exit) and
  not followsRelease(resource, exit.getBasicBlock()) and
  not isFailedAssertion(exit.asStmt()) and
  not getAfterCalleeCheck(resource).dominates(exit.getBasicBlock()) and
  not isPartlyUnknown(resource.getEnclosingFunction()) and
  // With no release in sight, the one that the author wrote may be in inactive code.
  not (spansInactiveCode(resource, getLastBefore(exit)) and not releasesIn(resource, _))
}

/** Holds if the callee may compare `argument` with something, or have that done. */
private predicate mayBeTestedByCallee(Expr argument) {
  exists(FunctionCall call | argument = call.getAnArgument() |
    not call.getTarget().hasDefinition() and
    not isStandard(call.getTarget()) and
    call.getNumberOfArguments() = 1
  )
  or
  exists(Expr use | use = getParameterPlace(argument).asVariable().getAnAccess() |
    isCompared(_, _, use, _, _) or
    use.getParent() instanceof ComparisonOperation or
    use.getParent() instanceof NotExpr or
    mayBeTestedByCallee(use)
  )
}

/** Gets a branch on the result of a callee that may be the only test whether `resource` failed. */
private BasicBlock getAfterCalleeCheck(Acquisition resource) {
  exists(Call check, Expr argument | argument = check.getAnArgument() |
    refersTo(argument, resource) and
    mayBeTestedByCallee(argument) and
    isCompared(_, result, check, _, _) and
    startsThen(result, check.getEnclosingStmt())
  ) and
  not exists(Expr e | showsFailure(e, resource) and isCompared(_, _, e, _, _))
}

/** Gets the statement of `exit`, or the last one of the function that ends there. */
private Stmt getLastBefore(ControlFlowNode exit) {
  result = exit.asStmt()
  or
  exists(Function function | exit = ControlFlow::exitOf(function) |
    result = function.getBlock().getLastStmt()
  )
}

/** Holds if `exit` is how an assertion macro gives up, which its author expects it never to do. */
private predicate isFailedAssertion(Stmt exit) {
  exists(MacroInvocation assertion | exit = assertion.getAnExpandedElement() |
    assertion.getMacroName().toLowerCase().matches("%assert%")
  )
}

private ControlFlowNode firstLoss(Call resource, boolean always) {
  result = min(ControlFlowNode exit, Location place |
      place = exit.getLocation() and
      (
        isAlwaysLostAt(resource, exit) and always = true
        or
        isLostAt(resource, exit) and not isAlwaysLostAt(resource, _) and always = false
      )
    |
      exit order by place.getStartLine(), place.getStartColumn()
    )
}

/** Holds if so many callers lose the result of `wrapper` that something unseen must release it. */
private predicate isRarelyReleased(Function wrapper) {
  exists(int losers |
    losers =
      strictcount(Function caller |
        exists(Call call | call = wrapper.getACallToThisFunction() and not allocates(call, _) |
          caller = call.getEnclosingFunction() and mayBeLost(call) and not releasesIn(call, _)
        )
      )
  |
    losers >= 6 and
    2 * losers > strictcount(wrapper.getACallToThisFunction().getEnclosingFunction())
  )
}

/**
 * Holds if `resource`, of `family`, is lost at `place`, a jump or its function, which `label`
 * describes. It is `always` lost there if no other path to that place releases it.
 */
predicate leaks(Call resource, string family, boolean always, Element place, string label) {
  (acquires(resource, family) or fills(resource, _, family)) and
  not isRarelyReleased(resource.getTarget()) and
  exists(ControlFlowNode exit | exit = firstLoss(resource, always) |
    place = exit.asStmt().(ReturnStmt) and label = "this return"
    or
    place = exit.asStmt().(JumpStmt) and label = "this jump"
    or
    exit = ControlFlow::exitOf(place) and label = "the function ends"
  )
}

private module Overwritten implements StateSig {
  class Thing = Call;

  class Origin = Call;

  class Goal = ControlFlowNode;

  predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) { none() }

  predicate startsOn(Origin origin, Thing thing, BasicBlock before, BasicBlock after) {
    exists(Expr argument, Value old, Expr tested |
      argument = origin.getAnArgument() and
      isReallocated(argument) and
      old = getValue(getCore(argument)) and
      holds(old, _) and
      not old = any(Value copy).getCopied() and
      not exists(old.getCopied()) and
      getMentioned(origin).getPlace() = old.getPlace() and
      getMentioned(tested) = getMentioned(origin) and
      isCompared(before, after, tested, "==", 0) and
      thing = origin
    )
  }

  predicate stopsAt(Thing thing, BasicBlock block, int index) { none() }

  predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) { none() }

  predicate isGoal(Goal goal, Thing thing, BasicBlock block, int index) {
    startsOn(_, thing, _, _) and
    goal = ControlFlow::exitOf(thing.getEnclosingFunction()) and
    goal = block.getNode(index)
  }
}

/** Holds if the function goes on after `call` has failed and overwritten the only old pointer. */
predicate losesBlockOnFailure(Call call) { Search<Overwritten>::reaches(call, _) }

/** Holds if the resources of `family` are open files, as opposed to memory. */
predicate isHandle(string family) { family = ["stream", "pipe", "directory", "descriptor"] }

/**
 * Locks that are taken twice, or not given back.
 *
 * A lock is known by how its function spells it. A function that always takes a lock and never
 * gives it back, or the reverse, counts as doing so in its callers.
 */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.controlflow.Feasibility
private import c.controlflow.Paths
private import c.memory.Tracking
private import shared.values.Arithmetic
private import Library

/** Holds if the functions `names` take the lock `input`, of `kind` exclusive or reentrant. */
extensible predicate lockModel(string names, string input, string kind);

/** Holds if the functions `names` give back the lock `input`. */
extensible predicate unlockModel(string names, string input);

/** Holds if the mutex at `address` is given attributes, which may let it be taken again. */
private predicate mayBeReentrant(AddressOfExpr address) {
  exists(Variable mutex | address.getOperand() = mutex.getAnAccess() |
    exists(Call setup | setup = getAModelledCall("pthread_mutex_init|mtx_init") |
      setup.getArgument(0).(AddressOfExpr).getOperand() = mutex.getAnAccess() and
      not setup.getArgument(1) instanceof NullValue
    )
    or
    exists(Call setup | setup.getAnArgument().(AddressOfExpr).getOperand() = mutex.getAnAccess() |
      setup.getTarget() = getAModelledCall("pthread_mutexattr_settype").getEnclosingFunction()
    )
    or
    exists(Expr start | start = mutex.getInitializer().getExpr() |
      start.(UnresolvedName).getName().matches("%RECURSIVE%") or
      exists(MacroInvocation macro | macro.getMacroName().matches("%RECURSIVE%") |
        macro.getFile() = start.getFile() and
        macro.getLocation().getStartLine() = start.getLocation().getStartLine()
      )
    )
  )
}

/** Holds if `call` does `action` to the lock `member` of `place`. A `member` may be empty. */
private predicate acts(Call call, string action, Place place, string member) {
  exists(string names, string input, Expr argument |
    argument = getAModelledArgument(names, input) and
    argument = call.getAnArgument() and
    place = getPointee(argument) and
    member = ""
  |
    unlockModel(names, input) and action = "unlock"
    or
    exists(string kind | lockModel(names, input, kind) |
      if mayBeReentrant(argument) then action = "reentrant" else action = kind
    )
  )
  or
  exists(Call inner, Place innerPlace, string innerMember, Place outermost |
    acts(inner, action, innerPlace, innerMember) and
    wraps(getSoleTarget(call), inner) and
    outermost = innerPlace.getParent*() and
    member = pathOf(innerPlace).suffix(pathOf(outermost).length()) + innerMember and
    // Recursive wrappers would go on adding members.
    member.length() < 200
  |
    outermost.asVariable() instanceof GlobalVariable and place = outermost
    or
    exists(Expr argument | argument = call.getAnArgument() |
      outermost = getParameterPlace(argument) and place = getPointee(argument)
    )
  )
}

/** Gets the object that `argument` points to. A pointer stands for its target. */
private Place getPointee(Expr argument) { result = [getAddressed(argument), getBase(argument)] }

bindingset[place]
private string pathOf(Place place) { result = place.toString().replaceAll("->", ".") }

private predicate isLocking(Call call, boolean takes) {
  exists(string names | call = getAModelledCall(names) |
    lockModel(names, _, _) and takes = true or unlockModel(names, _) and takes = false
  )
  or
  isLocking(any(Call inner | inner.getEnclosingFunction() = getSoleTarget(call)), takes)
}

/** Holds if `function` always runs `call`, and nothing that may undo it. */
private predicate wraps(Function function, Call call) {
  exists(boolean takes, BasicBlock block | isLocking(call, takes) and isAt(call, block, _) |
    function = call.getEnclosingFunction() and
    isAlwaysRun(block) and
    not function = any(Call other | isLocking(other, takes.booleanNot())).getEnclosingFunction()
  )
}

private newtype Lock =
  MkLock(Function function, string path) { actsOn(_, _, function, path) }

private predicate actsOn(Call call, string action, Function function, string path) {
  exists(Place place, string member | acts(call, action, place, member) |
    function = call.getEnclosingFunction() and path = pathOf(place) + member
  )
}

private Lock lockOf(Call call, string action) {
  exists(Function function, string path | actsOn(call, action, function, path) |
    result = MkLock(function, path)
  )
}

private module Held implements StateSig {
  class Thing = Lock;

  class Origin = Call;

  class Goal = ControlFlowNode;

  predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) {
    thing = lockOf(origin, ["exclusive", "reentrant"]) and
    isAt(origin, block, index) and
    isFeasible(block)
  }

  predicate stopsAt(Thing thing, BasicBlock block, int index) {
    exists(AstNode node | isAt(node, block, index) |
      thing = lockOf(node, "unlock")
      or
      // Any lock may be the one that is given back under a name that this function never takes.
      isLocking(node, false) and
      thing = MkLock(node.getEnclosingFunction(), _) and
      not lockOf(node, "unlock") = lockOf(_, ["exclusive", "reentrant"])
      or
      exists(Call call, Place place | acts(call, _, place, _) and thing = lockOf(call, _) |
        affects(node, place)
      )
    )
  }

  predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) {
    exists(Call call, Expr e, string op, int constant | startsAt(call, thing, _, _) |
      (e = call or getValue(e) = getMentioned(call)) and
      isCompared(before, after, e, op, constant) and
      not satisfies(0, op, constant)
    )
  }

  predicate ignores = isRuledOutByAuthor/2;

  predicate isGoal(Goal goal, Thing thing, BasicBlock block, int index) {
    goal = block.getNode(index) and thing = lockOf(goal.asExpr(), _)
    or
    exists(Function function | thing = MkLock(function, _) | isWayOut(function, goal, block, index))
  }
}

private predicate isHeldAt(Call taking, AstNode node) {
  Search<Held>::reaches(taking, any(ControlFlowNode goal | goal.getAstNode() = node))
}

private predicate isTakenAgain(Call first, Call again) {
  isHeldAt(first, again) and
  lockOf(first, "exclusive") = lockOf(again, "exclusive") and
  not mayBeReentrant(first.getAnArgument())
}

/** Gets `taking`, or a call that takes a lock on its behalf. */
private Call getATaker(Call taking) {
  acts(taking, "exclusive", _, _) and
  (
    result = taking
    or
    exists(Call inner | wraps(getSoleTarget(taking), inner) | result = getATaker(inner))
  )
}

/**
 * Gets the call that is at fault if the lock of `taking` is taken again. A lock that no caller
 * ever gives back is one flaw, or one misread idiom, however many calls then wait for it.
 */
private Call getKeptTaker(Call taking) {
  result = getATaker(taking) and
  exists(string names | lockModel(names, _, _) | result = getAModelledCall(names)) and
  not exists(Call user, Call giving | result = getATaker(user) |
    isHeldAt(user, giving) and lockOf(giving, "unlock") = lockOf(user, "exclusive")
  )
}

private predicate sharesCause(Call cause, Call first, Call again) {
  isTakenAgain(first, again) and
  if exists(getKeptTaker(first)) then cause = getKeptTaker(first) else cause = again
}

/** Holds if `again` waits for the lock that its own thread took at `first`, once for a cause. */
predicate locksTwice(Call first, Call again) {
  exists(Call cause |
    again =
      min(Call call, Location at | sharesCause(cause, _, call) and at = call.getLocation() |
        call order by at.getFile().getRelativePath(), at.getStartLine(), at.getStartColumn()
      ) and
    first =
      min(Call call, Location at | sharesCause(cause, call, again) and at = call.getLocation() |
        call order by at.getStartLine(), at.getStartColumn()
      )
  )
}

/** Holds if `exit` is the only `return 0` of a function that gives a status. */
private predicate isSoleSuccess(ReturnStmt exit) {
  exists(Function function | function.getUnspecifiedType() instanceof IntType |
    exit =
      unique(ReturnStmt other |
        other.getEnclosingFunction() = function and other.getExpr().getIntValue() = 0
      ) and
    not exists(ReturnStmt other | other.getEnclosingFunction() = function |
      other.getExpr().getIntValue() > 0 or
      other.getExpr().(VariableAccess).getTarget().getAnAssignedValue() =
        any(Expr e | not e.getIntValue() < 0)
    )
  )
}

/** Holds if the function of `taking` can return with a lock that it is meant to give back. */
predicate keepsLock(Call taking) {
  exists(Function function | function = taking.getEnclosingFunction() |
    Search<Held>::reaches(taking, ControlFlow::exitOf(function)) and
    (
      // Nobody else can name the lock.
      exists(Place place | acts(taking, _, place, _) |
        place.getRoot().asVariable() instanceof StaticLocalVariable and
        not lockOf(taking, _) = lockOf(_, "unlock")
      )
      or
      exists(Call giving | lockOf(giving, "unlock") = lockOf(taking, _) |
        isHeldAt(taking, giving)
      ) and
      // A function that gives the lock back only when it fails means to return with it.
      not isHeldAt(taking, function.getBlock().getLastStmt().(ReturnStmt)) and
      exists(ReturnStmt exit | isHeldAt(taking, exit) | not isSoleSuccess(exit))
    )
  )
}

/** Loops that step a variable by a constant until it reaches a bound. */

private import c
private import c.buffers.Sizes
private import c.controlflow.ControlFlow
private import c.values.Constants
private import c.values.Operations
private import Addresses
private import Kinds
private import Propagation
private import Tests
private import Versions

/** Gets the steps by which `e` moves `counter`. */
private int stepsOf(Expr e, Version counter) {
  e.(CrementOperation).getOperand() = counter.getARead() and result = getStep(e)
  or
  exists(string op, Expr left, Expr right | isOperation(e, op, left, right) |
    counter = getHolder(left) and
    (op = "+" and result = knownInt(right) or op = "-" and result = -knownInt(right))
  )
  or
  result = stepsOf(getCopied(e), counter)
}

private predicate isLeftFrom(AstNode node) {
  node instanceof ReturnStmt or node instanceof GotoStmt or isLeftFrom(node.getAChildNode())
}

private predicate leavesEarly(Loop loop) { isLeftFrom(loop) or loop = any(BreakStmt b).getTarget() }

/** The version of a loop's variable that its condition tests. */
class Counter extends Version {
  Loop loop;
  Expr bound;
  string op;
  int step;

  Counter() {
    exists(BasicBlock header, Expr tested | header = this.getBlock() |
      getCondition(header).getParent*() = loop.getCondition() and
      not loop instanceof DoStmt and
      compares(header, header.getABranchSuccessor(true), tested, op, bound) and
      tested.getUnconverted() = this.getARead() and
      not getCondition(header).getParent() instanceof NotExpr and
      not getCondition(header).getParent() instanceof LogicalOrExpr and
      forex(BasicBlock before | isBackEdge(before, header) |
        step = stepsOf(this.getInput(before).getStored(), this)
      )
    ) and
    (step > 0 and op = ["<", "<="] or step < 0 and op = [">", ">="] or step.abs() = 1 and op = "!=")
  }

  /** Gets the version that enters the loop from `before`. */
  Version getStart(BasicBlock before) {
    result = this.getInput(before) and not isBackEdge(before, this.getBlock())
  }

  /** Gets what the counter is compared with. */
  Expr getBound() { result = bound }

  /** Gets the loop. */
  Loop getLoop() { result = loop }

  /** Holds if the body runs with the counter at its bound. */
  predicate isInclusive() { op = ["<=", ">="] }

  /** Gets the change in each round, which for a pointer is in bytes. */
  int getStride() {
    if this.getType() instanceof PointerType
    then result = step * getElementSize(this.getARead())
    else result = step
  }

  /** Holds if nothing but the bound ends the loop. */
  predicate runsToEnd() {
    not leavesEarly(loop) and getCondition(this.getBlock()) = loop.getCondition()
  }
}

private predicate startsAt(
  Counter counter, Base base, float first, Entry entry, Choice choice, int depth
) {
  exists(BasicBlock before |
    hasIn(counter.getStart(before), before, base, first, first, entry, choice, depth)
  ) and
  not base = Text(_, _)
}

private predicate endsAt(
  Counter counter, Base base, float bound, Entry entry, Choice choice, int depth
) {
  exists(float low, float high | has(counter.getBound(), base, low, high, entry, choice, depth) |
    // A range that is not input is another counter's, and the two would be tied together.
    (low = high or choice = FromInput(_)) and
    if counter.getStride() > 0 then bound = high else bound = low
  )
}

private predicate runsBetween(
  Counter counter, Base base, float first, float bound, Entry entry, Choice choice, int depth
) {
  exists(Base other, Entry entryA, Entry entryB, Choice choiceA, Choice choiceB, int a, int b |
    startsAt(counter, base, first, entryA, choiceA, a) and
    endsAt(counter, other, bound, entryB, choiceB, b) and
    other = base and
    coincide(entryA, choiceA, entryB, choiceB, entry, choice) and
    depth = deeper(entry, choice, a.maximum(b))
  )
}

/** Holds if `counter` goes from `first` to `last` in the body of its loop. */
private predicate sweeps(
  Counter counter, Base base, float first, float last, Entry entry, Choice choice, int depth
) {
  exists(Choice needed, float bound, int stride, float gap, float distance |
    runsBetween(counter, base, first, bound, entry, needed, depth) and
    stride = counter.getStride() and
    gap = (bound - first) * stride.signum() and
    (if counter.isInclusive() then distance = gap else distance = beside(gap, -1)) and
    distance >= 0 and
    last = first + (distance - distance % stride.abs()) * stride.signum() and
    if counter.runsToEnd() then choice = needed else choice = byWayOf(needed, counter.getBlock())
  )
}

/** Holds if `counter` has this value as control enters its loop's body, or leaves at its bound. */
predicate counts(
  Counter counter, BasicBlock header, BasicBlock after, Base base, float low, float high,
  Entry entry, Choice choice, int depth
) {
  header = counter.getBlock() and
  exists(float first, float last | sweeps(counter, base, first, last, entry, choice, depth) |
    after = header.getABranchSuccessor(true) and
    (
      // A test could cut a range to end at a number that is stepped over.
      if base = Number() and counter.getStride().abs() > 1
      then low = [first, last] and high = low
      else (low = first.minimum(last) and high = first.maximum(last))
    )
    or
    after = header.getABranchSuccessor(false) and low = last + counter.getStride() and high = low
  )
}

private predicate isSkipped(Loop loop, Entry entry) {
  exists(Counter counter | loop = counter.getLoop() |
    runsBetween(counter, _, _, _, entry, Always(), _) and not sweeps(counter, _, _, _, entry, _, _)
  )
}

/** Holds if `site` is in a loop that does not run with the arguments of `call`. */
predicate isSkippedFor(Expr site, Call call) {
  isSkipped(site.getEnclosingStmt().getParentStmt+(), ThroughCall(call))
}

/** Holds if `site` is in a loop whose counter always starts beyond its bound. */
predicate isAlwaysSkipped(Expr site) {
  isSkipped(site.getEnclosingStmt().getParentStmt+(), AnyCall())
}

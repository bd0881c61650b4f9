/**
 * Arrays and allocated memory that are read before anything has been stored in them.
 *
 * A read is reported only if no store can come before it. A store is left out of that count when
 * its index is a constant or a loop's counter, and stays below an element that is surely read.
 */

private import c
private import c.api.Library
private import c.preprocessor.Unseen
private import c.api.Resources
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import c.controlflow.Loops
private import c.dataflow.internal.Variables
private import Ownership
private import Tracking
private import UnsetVariables

/** The declarator of an array with no initialiser, or a call that returns raw memory. */
private class Block extends AstNode {
  Block() {
    returnsUninitialized(this)
    or
    exists(StackVariable array | array = this.(LocalDeclarationEntry).getVariable() |
      array.getUnspecifiedType() instanceof ArrayType and
      not array.hasInitializer() and
      not isPartlyUnknown(array.getFunction())
    )
  }
}

private predicate namesBlock(Expr e, Block block) {
  e = block.(Call)
  or
  e = block.(LocalDeclarationEntry).getVariable().getAnAccess() and not e.isUnevaluated()
}

/** Holds if `e` may point into `block`. */
private predicate pointsInto(Expr e, Block block) {
  namesBlock(e, block) or pointsInto(getCarried(e), block) or holds(getValue(e), block)
}

private predicate holds(Value value, Block block) {
  value = getAHolder(any(Expr e | pointsInto(e, block))) or
  value = getASuccessor(any(Value earlier | holds(earlier, block)))
}

/** Holds if `e` surely points into `block`. */
private predicate isSurelyNamedBy(Block block, Expr e) {
  namesBlock(e, block)
  or
  exists(Expr inner | isSurelyNamedBy(block, inner) | isComputedFrom(e, inner))
  or
  exists(Value value | isSurelyIn(block, value) | value = getValue(e))
}

private predicate isComputedFrom(Expr e, Expr pointer) {
  pointsInto(pointer, _) and pointer = [e.(CStyleCast).getOperand(), getOffsetOrigin(e)]
}

private predicate isSurelyIn(Block block, Value value) {
  isSurelyNamedBy(block, value.getStored())
  or
  holds(value, block) and
  forex(Value input | input = value.getAnInput() |
    isSurelyIn(block, input) or
    // Nothing is read through these.
    input.getStored() instanceof NullValue or
    isUnset(_, input) or
    not isFeasible(input.getBasicBlock())
  )
}

/** Gets an object that is read through the pointer `e`. */
private Expr getARead(Expr e) {
  e = getFollowed(result) and
  isAccessed(result) and
  not result = [any(AssignExpr store).getLValue(), any(AsmStmt asm).getAnOutput()] and
  not result.getUnspecifiedType() instanceof Class and
  not result.getUnspecifiedType() instanceof UnknownType and
  // Setting some bits of a word that has no value yet is how bit sets are filled.
  not result = any(AssignBitwiseOperation update).getLValue() and
  not isGivenToUnknown(result)
}

private predicate isWrittenThrough(Expr e) {
  e = getFollowed([getDestination(_), any(Expr object | isGivenToUnknown(object))])
  or
  e = getFollowed(any(AsmStmt asm).getAnOutput())
  or
  exists(Call call | e = call.getAnArgument() |
    not isDeallocated(e, _) and not onlyReads(getParameterPlace(e))
  )
  or
  isTakenAt(e) and not isDeallocated(e, _)
}

/** Holds if the function of `place` reads through the pointer there, and does nothing else. */
private predicate onlyReads(Place place) {
  exists(Value first | first.isInitial() and place = first.getPlace() |
    forex(Use use | use.getValue().getOriginal() = first and not use.isAtExit() |
      exists(getARead(use.asExpr())) and not use.asExpr() = getFollowed(getDestination(_))
      or
      use.asExpr() = any(Value copy | isOwn(copy.getPlace())).getStored()
    ) and
    not first = any(Value merge).getAnInput().getOriginal() and
    exists(Use use | use.getValue().getOriginal() = first | exists(getARead(use.asExpr())))
  )
}

/** Holds if `object` is an element whose index runs over `first` to `last` in a loop. */
private predicate sweeps(Expr object, int first, int last) {
  exists(ForStmt loop, StackVariable counter, LTExpr test |
    countsUp(loop, counter, first) and
    test = loop.getCondition() and
    test.getLeftOperand() = counter.getAnAccess() and
    last = test.getRightOperand().getIntValue() - 1 and
    object.(ArrayExpr).getArrayOffset() = counter.getAnAccess() and
    object.getEnclosingStmt().getParentStmt+() = loop
  )
  or
  first = object.(ArrayExpr).getArrayOffset().getIntValue() and last = first
  or
  sweeps(object.(DotFieldAccess).getQualifier(), first, last)
}

/** Holds if `e` is the start of `block`, at the type of its first mention. */
private predicate isStartOf(Expr e, Block block) {
  namesBlock(e, block)
  or
  isStartOf(e.(CStyleCast).getOperand(), block)
  or
  exists(Value value | value = getValue(e) and isSurelyIn(block, value) |
    forex(Expr stored | stored = value.getAnInput*().getStored() and pointsInto(stored, block) |
      isStartOf(stored, block)
    )
  )
}

/** Gets the greatest offset in `block` that a store through `e` writes, plus one. */
private int writtenUpTo(Expr e, Block block) {
  exists(Expr object, int last | object = any(AssignExpr store).getLValue() |
    e = getFollowed(object) and isStartOf(e, block) and sweeps(object, _, last) and
    result = (last + 1) * elementSize(e)
  )
}

private int elementSize(Expr e) {
  result = e.getUnspecifiedType().(DerivedType).getBaseType().getSize()
}

/** Gets the offset of the last element that the function of `place` surely reads through it. */
private int calleeReadsAt(Place place) {
  exists(Value first, Expr e | first.isInitial() and place = first.getPlace() |
    getValue(e).getOriginal() = first and result = readsAt(e)
  )
}

private ArrayExpr subscriptOf(Expr object) {
  result = object or result = subscriptOf(object.(DotFieldAccess).getQualifier())
}

private predicate isCounting(ForStmt loop, Expr object) {
  exists(StackVariable counter | countsUp(loop, counter, _) and sweeps(object, _, _) |
    counter.getAnAccess() = subscriptOf(object).getArrayOffset() and
    object.getEnclosingStmt().getParentStmt+() = loop
  )
}

private predicate leavesEarly(ForStmt loop) {
  loop = any(JumpStmt jump).getTarget() or
  loop = [any(GotoStmt jump).(Stmt), any(ReturnStmt exit)].getParentStmt+()
}

private int readsAt(Expr e) {
  exists(Expr object, int last | object = getARead(e) and sweeps(object, _, last) |
    result = last * elementSize(e) and
    not exists(Stmt outer | outer = object.getEnclosingStmt().getParentStmt*() |
      // The loop must read every element that its counter reaches.
      isCounting(outer.(ConditionalStmt).getParentStmt+(), object)
      or
      isCounting(outer, object) and leavesEarly(outer)
    )
  )
}

private newtype TRead =
  // An `offset` of -1 stands for any.
  MkRead(Block block, Expr site, int offset) {
    isSurelyNamedBy(block, site) and
    (
      offset = -1 and (exists(getARead(site)) or surelyReads(getParameterPlace(site)))
      or
      isStartOf(site, block) and offset = [readsAt(site), calleeReadsAt(getParameterPlace(site))]
    )
    or
    exists(Use use | isSurelyIn(block, use.getValue()) and site = use.asCall() |
      surelyReads(use.getCalleePlace()) and
      (
        offset = -1
        or
        isStartOf(use.getValue().getStored(), block) and
        offset = calleeReadsAt(use.getCalleePlace())
      )
    )
  }

/** Holds if the function of `place` surely reads through it, and never writes. */
private predicate surelyReads(Place place) {
  onlyReads(place) and
  (
    exists(calleeReadsAt(place))
    or
    exists(Use use | use.getValue().getOriginal().getPlace() = place |
      exists(getARead(use.asExpr())) and isRunForAnyArguments(use.getBlock())
    )
  )
}

private predicate fills(Block block, int offset, AstNode node) {
  exists(MkRead(block, _, offset)) and
  (
    exists(Expr e | pointsInto(e, block) and isWrittenThrough(e) |
      node = e and not (offset >= 0 and writtenUpTo(e, block) <= offset)
    )
    or
    exists(Use use | holds(use.getValue(), block) and node = use.asCall() |
      not onlyReads(use.getCalleePlace())
    )
  )
}

private newtype TStretch = MkStretch(Block block, int offset) { exists(MkRead(block, _, offset)) }

/** Holds if `code` lies between the start of the block of `stretch` and a read of it. */
private predicate precedesRead(TStretch stretch, BasicBlock code) {
  exists(Block block, int offset | stretch = MkStretch(block, offset) |
    exists(Expr site | exists(MkRead(block, site, offset)) | isAt(site, code, _))
    or
    exists(BasicBlock after | precedesRead(stretch, after) and isFeasibleEdge(code, after) |
      not isAt(block, after, _)
    )
  )
}

/** Holds if a store in `stretch` can come before the start of `after`. */
private predicate mayBeFilled(TStretch stretch, BasicBlock after) {
  precedesRead(stretch, after) and
  exists(BasicBlock before | isFeasibleEdge(before, after) |
    isFilledAt(stretch, before, _) or mayBeFilled(stretch, before)
  )
}

private predicate isFilledAt(TStretch stretch, BasicBlock code, int index) {
  exists(Block block, int offset, AstNode node | fills(block, offset, node) |
    stretch = MkStretch(block, offset) and isAt(node, code, index) and isFeasible(code)
  )
}

/** Holds if `site` reads a part of `block` in which nothing can have been stored. */
predicate readsUnsetMemory(Expr site, AstNode block) {
  exists(int offset, BasicBlock code, int index, TStretch stretch |
    exists(MkRead(block, site, offset)) and
    stretch = MkStretch(block, offset) and
    isAt(site, code, index) and
    isFeasible(code) and
    not mayBeFilled(stretch, code) and
    // A `longjmp` comes back after stores that the graph does not put before the read.
    not getAModelledCall("setjmp|_setjmp|sigsetjmp").getEnclosingFunction() =
      site.getEnclosingFunction() and
    not exists(int earlier | isFilledAt(stretch, code, earlier) | earlier <= index)
  )
}

/**
 * An SSA form for places, with the values that pass in and out of calls.
 *
 * Writing a place also writes whatever is selected from it. A call reads and writes all that its
 * arguments let it reach, and the global places too. What the caller can see is read at the exit.
 */

private import c
private import c.api.Library
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.dataflow.SSA
private import c.dataflow.internal.Variables
private import shared.controlflow.Ssa
private import Twins
import Places

/** Holds if `function` names so many pointers in memory that its calls cannot each write them. */
private predicate isCrowded(Function function) {
  strictcount(Place place |
    function = place.getFunction() and
    place.getType() instanceof PointerType and
    not place.asVariable() instanceof StackVariable
  ) > 300
}

/** A place whose values are followed: any pointer, and the numbers that are near at hand. */
class TrackedPlace extends Place {
  TrackedPlace() {
    not isExposed(this) and
    (this.asVariable() instanceof StackVariable or not isCrowded(this.getFunction())) and
    (
      this.getType() instanceof PointerType
      or
      (this.getType() instanceof ArithmeticType or this.getType() instanceof Enum) and
      (this.isLocal() or this.isElement() and this.getParent().asVariable() instanceof Parameter)
    )
  }

  /** Holds if this outlasts the call of its function. */
  predicate isShared() {
    not this.isLocal() and not this.getRoot().asVariable().(LocalVariable) instanceof StackVariable
  }
}

/** Holds if `syntax` runs at `index` of `block`. */
predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

/** Gets the place that `update`, an expression, a declarator or assembler code, stores in. */
Place getUpdated(AstNode update) {
  result = getPlace([getDestination(update), update.(AsmStmt).getAnOutput()])
  or
  result.asVariable() = update.(LocalDeclarationEntry).getVariable().(StackVariable)
}

/** Holds if `update` may change what `place` holds, or which object it names. */
predicate affects(AstNode update, Place place) {
  place = getUpdated(update)
  or
  place = [getARival(getUpdated(update)), getATwin(getUpdated(update))]
  or
  // An element that has no place of its own may be any of those that have.
  exists(ArrayExpr element | element = getDestination(update) and not exists(getPlace(element)) |
    place.getParent() = getBase(element.getArrayBase())
  )
  or
  place = getADependant(any(Place other | affects(update, other)))
}

private predicate isReadOnly(Parameter parameter) {
  parameter.getUnderlyingType().(PointerType).getBaseType().isConst()
}

/** Holds if `call` may store in `place`, which it can reach by an argument. */
predicate mayStoreIn(Call call, Place place) {
  exists(int index | isLent(place, call, index) |
    not isReadOnly(call.getTarget().getParameter(index))
  )
  or
  place = getPlace(any(Expr argument | mayBeSetByMacro(argument, call)))
  or
  place = getADependant(any(Place other | mayStoreIn(call, other)))
}

private predicate isGlobalIn(TrackedPlace place, Function function) {
  not place.getRoot().asVariable() instanceof StackVariable and function = place.getFunction()
}

private predicate mayChange(Call call, TrackedPlace place) {
  mayStoreIn(call, place)
  or
  isGlobalIn(place, call.getEnclosingFunction()) and not isStandard(call.getTarget())
}

private predicate readsAt(Expr e, TrackedPlace place) {
  place = getPlace(e) and
  not e = any(AssignExpr store).getLValue() and
  not e = any(AsmStmt asm).getAnOutput() and
  not e.getParent() instanceof AddressOfExpr
}

private predicate passes(Call call, TrackedPlace place) {
  isLent(place, call, _) or corresponds(call, place, _) and isGlobalIn(place, _)
}

private module Input implements SsaInputSig {
  class Block = BasicBlock;

  class Variable = TrackedPlace;

  Block getASuccessor(Block block) { result = block.getASuccessor() }

  Block getImmediateDominator(Block block) { result = block.getImmediateDominator() }

  Block getAFrontier(Block block) { block.inDominanceFrontier(result) }

  predicate reads(Block block, int index, Variable variable) {
    isAt(any(Expr e | readsAt(e, variable) or passes(e, variable)), block, index)
    or
    variable.isShared() and
    (variable = getUpdated(_) or variable = getPlace(any(Call call).getAnArgument())) and
    block.getNode(index) = ControlFlow::exitOf(variable.getFunction())
  }

  predicate writes(Block block, int index, Variable variable) {
    isAt(any(AstNode node | affects(node, variable) or mayChange(node, variable)), block, index)
    or
    block = ControlFlow::entryOf(variable.getFunction()) and index = 0
  }
}

private module Form = MakeSsa<Input>;

/** Gets what `e` only passes on, by a cast, an assignment, a comma or braces. */
private Expr passedOn(Expr e) {
  result = e.(CStyleCast).getOperand() or
  result = e.(AssignExpr).getRValue() or
  result = e.(CommaExpr).getRightOperand() or
  result = e.(CompoundLiteral).getExpr() and not isAggregate(e)
}

/** Gets the innermost expression whose value `e` has. */
pragma[inline]
Expr getCore(Expr e) { result = innermost(e) or result = e and not exists(passedOn(e)) }

private Expr innermost(Expr e) { result = getCore(passedOn(e)) }

/** One value of a place. */
class Value extends Form::Definition {
  /** Gets the place. */
  TrackedPlace getPlace() { result = this.getSourceVariable() }

  /** Gets the assignment, declarator or call that gives this value. */
  AstNode getUpdate() {
    exists(BasicBlock block, int index | this.definesAt(_, block, index) |
      isAt(result, block, index)
    )
  }

  /** Holds if the place has this value when its function starts. */
  predicate isInitial() { this.definesAt(_, any(ControlFlow::EntryNode entry), 0) }

  /** Gets the expression that `=` or an initialiser stores. */
  Expr getStored() {
    exists(AstNode update | update = this.getUpdate() and this.getPlace() = getUpdated(update) |
      result = update.(AssignExpr).getRValue() or
      result = update.(LocalDeclarationEntry).getVariable().getInitializer().getExpr()
    )
  }

  /** Gets the value that this one merges from the block `before`. */
  Value getInput(BasicBlock before) { result = this.(Form::PhiDefinition).getInput(before) }

  /** Gets a value that this one merges. */
  Value getAnInput() { result = this.getInput(_) }

  /** Gets the value that this is a copy of. */
  Value getCopied() { result = getValue(getCore(this.getStored())) }

  /** Gets the value that this is, or is a copy of, and that is not itself a copy. */
  Value getOriginal() {
    result = this.getCopied().getOriginal() or result = this and not exists(this.getCopied())
  }

  /** Gets a read of this value. */
  Use getAUse() { result = MkUse(this, _, _) }
}

private newtype TUse =
  MkUse(Value value, BasicBlock block, int index) { value.reachesRead(block, index) }

/** A read of a value: by an expression, by a call that can reach it, or at the exit. */
class Use extends TUse {
  /** Gets the value. */
  Value getValue() { this = MkUse(result, _, _) }

  /** Holds if this is at `index` of `block`. */
  predicate isAt(BasicBlock block, int index) { this = MkUse(_, block, index) }

  /** Gets the block. */
  BasicBlock getBlock() { this = MkUse(_, result, _) }

  /** Gets the expression or the call. */
  Expr getSyntax() {
    exists(BasicBlock block, int index | this.isAt(block, index) | isAt(result, block, index))
  }

  /** Gets the expression that reads the value. */
  Expr asExpr() { result = this.getSyntax() and not result instanceof Call }

  /** Gets the call that can reach the value. */
  Call asCall() { result = this.getSyntax() }

  /** Gets the place in which the called function finds the value. */
  Place getCalleePlace() { corresponds(this.asCall(), this.getValue().getPlace(), result) }

  /** Holds if the value is left for the caller. */
  predicate isAtExit() { not exists(this.getSyntax()) }

  string toString() { result = this.getValue().toString() }
}

/** Gets the value that `e` reads. */
Value getValue(Expr e) { result.getAUse().asExpr() = e }

/** Gets the value that `e` reads, or that it stores in a place. */
Value getMentioned(Expr e) {
  result = getValue(e) or exists(Expr stored | stored = result.getStored() | e = getCore(stored))
}

/** Gets the place of the parameter that `argument` is passed for. */
Place getParameterPlace(Expr argument) {
  exists(Call call, int index | argument = call.getArgument(index) |
    result.asVariable() = getSoleTarget(call).getParameter(index)
  )
}

/** Gets the pointer from which the pointer `e` is computed by one offset. */
Expr getOffsetOrigin(Expr e) {
  result = getOffsetBase(e)
  or
  result = e.(CrementOperation).getOperand() and e.getUnspecifiedType() instanceof PointerType
  or
  result = getFollowed(e.(AddressOfExpr).getOperand())
  or
  result = e.(AddressOfExpr).getOperand() and result.getUnspecifiedType() instanceof ArrayType
  or
  result = getFollowed(e) and e.getUnspecifiedType() instanceof ArrayType
}

/** Gets the pointer that is followed to reach the object `e`. */
Expr getFollowed(Expr e) {
  result = [getPointer(e), e.(PointerFieldAccess).getQualifier()]
  or
  result = getFollowed(e.(DotFieldAccess).getQualifier())
}

/** Holds if the object `e` is read or written, and not only located. */
predicate isAccessed(Expr e) {
  exists(getFollowed(e)) and
  not e.getParent() instanceof AddressOfExpr and
  not e.getParent() instanceof DotFieldAccess and
  not e.getUnspecifiedType() instanceof ArrayType and
  not e.isUnevaluated()
}

/** Holds if `e` reads a number that `call` left in a variable, such as a status or a flag. */
predicate isStatusOf(Expr e, Call call) {
  getValue(e).getUpdate() = call and e.getUnspecifiedType() instanceof IntegralOrEnumType
}

/**
 * How values pass from one mention of a variable to the next.
 *
 * This is an SSA form in which every read also counts as a write. Flow therefore goes from read
 * to read, which lets a change made through one read, or a check made on it, affect later ones.
 */

private import java
private import java.controlflow.Captures
private import java.controlflow.ControlFlow
private import shared.controlflow.Ssa
private import Aliases

/** A local variable, or a method standing for its `this`. */
class FlowVariable extends Element {
  FlowVariable() { this instanceof LocalScopeVariable or hasOwnThis(this) }
}

/** Holds if `callable` is passed a `this`. A lambda captures its own. */
predicate hasOwnThis(Callable callable) {
  exists(callable.getBody()) and not callable.isStatic() and not callable instanceof LambdaMethod
}

/** Holds if `e` uses a member of `this`, or constructs it, without naming it. */
predicate hasImplicitThis(Expr e) {
  receiver_types(e, _) and (e instanceof MethodCall or e instanceof FieldAccess)
  or
  e.(ConstructorCall).callsThis()
  or
  e.(ConstructorCall).callsSuper()
}

private predicate needsThis(Expr e, Callable callable, RefType type) {
  (hasImplicitThis(e) or e instanceof InstanceAccess) and
  callable = e.getEnclosingCallable() and
  if receiver_types(e, _) then receiver_types(e, type) else type = callable.getDeclaringType()
}

private predicate seeksThis(Callable callable, RefType type) {
  needsThis(_, callable, type)
  or
  exists(Callable inner | seeksThis(inner, type) and not suppliesThis(inner, type) |
    callable = getCreation(inner).getEnclosingCallable()
  )
}

private predicate suppliesThis(Callable callable, RefType type) {
  hasOwnThis(callable) and type = callable.getDeclaringType()
}

/** Gets the method whose `this` is what `callable` means by the `this` of `type`. */
private Callable thisOf(Callable callable, RefType type) {
  seeksThis(callable, type) and
  if suppliesThis(callable, type)
  then result = callable
  else result = thisOf(getCreation(callable).getEnclosingCallable(), type)
}

/** Holds if `callable` gets `variable` from the code that creates it. */
predicate capturesVariable(Callable callable, FlowVariable variable) {
  captures(callable, variable) or variable = thisOf(callable, _) and variable != callable
}

/** Holds if `e` reads `variable`. For an implicit `this`, `e` is the use of the member. */
predicate readsVariable(Expr e, FlowVariable variable) {
  variable = e.(VarRead).getVariable()
  or
  exists(Callable callable, RefType type | needsThis(e, callable, type) |
    variable = thisOf(callable, type)
  )
}

/**
 * Gets the syntax at whose node the read `e` counts. An object is read when it is acted on, not
 * when it is named, so that the operands in between still see it unchanged.
 */
private Expr getAction(Expr e) {
  readsVariable(e, _) and
  exists(Expr target |
    if hasImplicitThis(e) or not isActedOn(e) then target = e else target = e.getParent()
  |
    if target = any(AssignExpr a).getDest() then result = target.getParent() else result = target
  )
}

private predicate isActedOn(Expr e) {
  e = any(MethodCall call).getQualifier() or
  e = any(FieldWrite write).getQualifier() or
  e = any(AssignExpr a).getDest().(ArrayAccess).getArray()
}

/** Holds if `syntax` runs at `index` of `block`. */
predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

/** Holds if `syntax`, a read or the creation of something that captures, reads `variable` here. */
predicate readAt(AstNode syntax, FlowVariable variable, BasicBlock block, int index) {
  readsVariable(syntax, variable) and isAt(getAction(syntax), block, index)
  or
  exists(Callable inner | capturesVariable(inner, variable) |
    syntax = getCreation(inner) and isAt(syntax, block, index)
  )
}

/** Holds if a change is made here through `changed`, which `variable` leads to as well. */
predicate aliasedAt(VarRead changed, FlowVariable variable, BasicBlock block, int index) {
  changesVariable(changed, _, variable) and isAt(getAction(changed), block, index)
}

/** Holds if `update` writes `variable` here. */
predicate writeAt(VariableUpdate update, LocalScopeVariable variable, BasicBlock block, int index) {
  variable = update.getDestVar() and isAt(update, block, index)
}

/** Holds if `variable` has a value when `callable` starts in `block`. */
predicate startsWith(Callable callable, FlowVariable variable, BasicBlock block) {
  block = ControlFlow::entryOf(callable) and
  (
    variable = callable.getAParameter() or
    variable = callable or
    capturesVariable(callable, variable)
  )
}

private module Input implements SsaInputSig {
  class Block = BasicBlock;

  class Variable = FlowVariable;

  Block getASuccessor(Block block) { result = block.getASuccessor() }

  Block getImmediateDominator(Block block) { result = block.getImmediateDominator() }

  Block getAFrontier(Block block) { block.inDominanceFrontier(result) }

  predicate reads(Block block, int index, Variable variable) {
    readAt(_, variable, block, index) or aliasedAt(_, variable, block, index)
  }

  predicate writes(Block block, int index, Variable variable) {
    reads(block, index, variable)
    or
    writeAt(_, variable, block, index)
    or
    startsWith(_, variable, block) and index = 0
  }
}

module Mentions = MakeSsa<Input>;

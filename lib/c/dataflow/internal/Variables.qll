/**
 * How values pass from one mention of a local variable to the next.
 *
 * This is an SSA form in which a read through which something may be changed, such as the `p` of
 * `p->f = 1` or of `fill(p)`, also counts as a write. A pointer that surely points into another
 * variable's object mentions that variable too, so that each sees what is done through the other.
 */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.dataflow.SSA
private import shared.controlflow.Ssa
private import Summaries

/** Holds if `e` is a struct, a union or an array. Flow does not tell one from its address. */
predicate isAggregate(Expr e) {
  e.getUnspecifiedType() instanceof Class or e.getUnspecifiedType() instanceof ArrayType
}

/** Gets the pointer to which `e` adds an offset. */
Expr getOffsetBase(Expr e) {
  (e instanceof PointerAddExpr or e instanceof PointerSubExpr) and
  result = e.getAChild() and
  not result.getUnspecifiedType() instanceof IntegralOrEnumType
}

/** Gets the pointer or array of which `e` is an element. */
Expr getPointer(Expr e) {
  result = e.(ArrayExpr).getArrayBase() or result = e.(PointerDereferenceExpr).getOperand()
}

/** Gets the value that the variable which `e` reads was surely given. */
Expr getDefiningValue(Expr e) {
  exists(SsaExplicitUpdate update | e = update.getAUse() | result = update.getValue()) and
  e.getUnspecifiedType() instanceof PointerType and
  not e.(VariableAccess).isAddressOfAccess()
}

private StackVariable addressed(Expr e) {
  e.(AddressOfExpr).getOperand() = result.getAnAccess() and not isAggregate(e.getAChild())
  or
  result = addressed([e.(CStyleCast).getOperand(), getDefiningValue(e)])
}

/** Gets the local variable that `e` is, by name or through a pointer that is surely its address. */
StackVariable getVariable(Expr e) {
  e = result.getAnAccess() or result = addressed(e.(PointerDereferenceExpr).getOperand())
}

/** Holds if `variable` is a pointer that keeps the value that it starts with. */
predicate isFixedPointer(SsaSourceVariable variable) {
  variable.getUnspecifiedType() instanceof PointerType and
  not exists(VariableAccess access | access = variable.getAnAccess() | access.isUsedAsLValue())
}

private StackVariable ownerOf(Expr e) {
  e = result.getAnAccess() and (isAggregate(e) or isFixedPointer(result) and not isCopy(e))
  or
  result = ownerOf([e.(CStyleCast).getOperand(), getOffsetBase(e), getDefiningValue(e)])
  or
  exists(Expr object | object = e.(AddressOfExpr).getOperand() |
    isAggregate(object) and result = ownerOf(object) or result = ownerOf(getPointer(object))
  )
}

private predicate isCopy(Expr e) {
  exists(Expr value | value = getDefiningValue(e) |
    value.(CStyleCast).getOperand() = any(StackVariable variable).getAnAccess() or
    value instanceof AddressOfExpr or
    value instanceof PointerArithmeticOperation or
    value = any(StackVariable variable).getAnAccess()
  )
}

/** Gets another variable whose object the pointer that `e` reads surely points into. */
StackVariable getAliased(Expr e) { result = ownerOf(getDefiningValue(e)) }

/** Gets the object that `update` stores in. */
Expr getDestination(Expr update) {
  result = update.(Assignment).getLValue() or result = update.(CrementOperation).getOperand()
}

private predicate mayWriteThrough(Call call, int index) {
  exists(Function target | target = getACallTarget(call) and target.hasDefinition() |
    exists(PointerType type | type = target.getParameter(index).getUnderlyingType() |
      not type.getBaseType().isConst()
    )
  )
  or
  isSourceAt(call, index, _)
  or
  isSanitizedAt(call, index, _)
  or
  moves(call, _, index, _)
  or
  call.getTarget().hasName("__builtin_va_start") and index = 0
}

/** Gets the operand whose object changes when that of `e` does. */
Expr getContainer(Expr e) {
  not exists(getVariable(e)) and
  result = [
    e.(FieldAccess).getQualifier(), getPointer(e), e.(CStyleCast).getOperand(),
    e.(AddressOfExpr).getOperand(), getOffsetBase(e)
  ]
  or
  result = e.(PostfixCrementOperation).getOperand() and
  e.getUnspecifiedType() instanceof PointerType
  or
  // The field that a pointer was copied from sees the change, from the time of the copy on.
  result = getDefiningValue(e).(FieldAccess)
}

/** Holds if `e`, or what it points to, may be changed by the code around it. */
predicate isChanged(Expr e) {
  e = getDestination(_) and not exists(getVariable(e))
  or
  exists(Call call, int index | e = call.getArgument(index) | mayWriteThrough(call, index))
  or
  e = getContainer(any(Expr outer | isChanged(outer)))
}

private predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

/** Holds if `e` reads `variable` here, or reads a pointer into it. */
predicate readAt(Expr e, StackVariable variable, BasicBlock block, int index) {
  (variable = getVariable(e) or variable = getAliased(e)) and
  not e = any(AssignExpr store).getLValue() and
  isAt(e, block, index)
}

/** Holds if `update`, an expression or a declarator, writes the whole of `variable` here. */
predicate writeAt(AstNode update, StackVariable variable, BasicBlock block, int index) {
  isAt(update, block, index) and
  variable = [getVariable(getDestination(update)), update.(LocalDeclarationEntry).getVariable()]
}

private module Input implements SsaInputSig {
  class Block = BasicBlock;

  class Variable = StackVariable;

  Block getASuccessor(Block block) { result = block.getASuccessor() }

  Block getImmediateDominator(Block block) { result = block.getImmediateDominator() }

  Block getAFrontier(Block block) { block.inDominanceFrontier(result) }

  predicate reads(Block block, int index, Variable variable) { readAt(_, variable, block, index) }

  predicate writes(Block block, int index, Variable variable) {
    readAt(any(Expr e | isChanged(e)), variable, block, index)
    or
    writeAt(_, variable, block, index)
    or
    block = ControlFlow::entryOf(variable.getFunction()) and index = 0
  }
}

module Mentions = MakeSsa<Input>;

/**
 * SSA form for memory, within one function.
 *
 * A place is a scalar at an address, or the string that starts at one. It gets a new definition
 * where it is stored, and wherever something may overwrite it. Calls and exits count as reads of
 * the places that they hand over, so that values can be followed between functions.
 */

private import c
private import c.api.Formatting
private import c.buffers.Models
private import c.buffers.Sizes
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.dataflow.SSA
private import c.values.Operations
private import shared.controlflow.Ssa
private import Addresses

/** Holds if `syntax` runs at `index` of `block`. */
predicate runsAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

private Expr getUpdated(Expr update) {
  result = [update.(Assignment).getLValue(), update.(CrementOperation).getOperand()]
}

private predicate isScalar(Type type) {
  type instanceof ArithmeticType or type instanceof Enum or type instanceof PointerType
}

private predicate isCell(Expr lvalue, Root root, int offset, Type type) {
  liesAt(lvalue, root, offset) and
  type = lvalue.getUnspecifiedType() and
  isScalar(type) and
  not lvalue.getType().isVolatile() and
  not lvalue.(FieldAccess).getTarget() instanceof BitField
}

/** Holds if `node` stores the result of `value` in a scalar at `offset` of `root`. */
private predicate storesCell(AstNode node, Root root, int offset, Type type, Expr value) {
  isCell(getUpdated(node), root, offset, type) and value = node
  or
  exists(StackVariable variable, Expr whole, Expr given |
    variable = node.(LocalDeclarationEntry).getVariable() and
    variable = root.getVariable() and
    whole = variable.getInitializer().getExpr() and
    value = given.getImplicitlyConverted() and
    isScalar(type)
  |
    given = whole and offset = 0 and type = variable.getUnspecifiedType()
    or
    exists(Field field | given = whole.(ClassAggregateLiteral).getAFieldExpr(field) |
      offset = field.getByteOffset() and
      type = field.getUnspecifiedType() and
      not field instanceof BitField
    )
  )
}

/** Holds if argument `index` of `call` is, or points to, the part of `root` from `offset` on. */
private predicate hands(Call call, int index, Root root, int offset) {
  exists(Expr argument | argument = call.getArgument(index) |
    pointsAt(argument, root, offset)
    or
    liesAt(argument, root, offset) and argument.getUnspecifiedType() instanceof Class
  )
}

/** Holds if `call` fills a scalar at `offset` of `root` with input. */
private predicate fillsCell(Call call, Root root, int offset, Type type) {
  exists(AddressOfExpr address | address = getAnInputTarget(call).getUnconverted() |
    isCell(address.getOperand(), root, offset, type)
  )
}

/** Gets an argument of `call` that points to where it puts input. */
Expr getAnInputTarget(Call call) {
  exists(FormattingFunctionCall scan, int n | scan = call and scan.isScanning() |
    result = scan.getFormatArgument(n).getImplicitlyConverted() and
    // A position, or a number of limited width, cannot be just any.
    not scan.getConversion(n).regexpMatch(".*n|%[0-9]+[a-zA-Z]+")
  )
  or
  leaves(call, "raw", result, _)
}

/** Holds if `e` names, and does not compute, a pointer to characters at `offset` of `root`. */
private predicate isText(VariableAccess e, Root root, int offset) {
  pointsAt(e, root, offset) and
  exists(Type element | element = getElementType(e) |
    element instanceof CharType or element instanceof VoidType or element.hasName("int")
  )
}

private newtype TPlace =
  TCell(Root root, int offset, Type type) {
    isCell(_, root, offset, type) or storesCell(_, root, offset, type, _)
  } or
  TText(Root root, int offset) { isText(_, root, offset) }

/** A scalar at an address, or the string that starts at one. */
class Place extends TPlace {
  /** Holds if this starts `offset` bytes into `root`. */
  predicate isAt(Root root, int offset) {
    this = TCell(root, offset, _) or this = TText(root, offset)
  }

  /** Gets the root. */
  Root getRoot() { this.isAt(result, _) }

  /** Gets the type, if this is a scalar. */
  Type getType() { this = TCell(_, _, result) }

  /** Holds if this is a string. */
  predicate isText() { this = TText(_, _) }

  string toString() { result = this.getRoot().toString() }
}

/** Gets the string that `pointer` points to. */
Place getTextPlace(Expr pointer) {
  exists(Root root, int offset | pointsAt(pointer, root, offset) | result = TText(root, offset))
}

/** Holds if `node` stores the result of `value` in `place`. */
predicate stores(AstNode node, Place place, Expr value) {
  exists(Root root, int offset, Type type | storesCell(node, root, offset, type, value) |
    place = TCell(root, offset, type)
  )
}

/** Holds if `call` fills the scalar `place` with input. */
predicate fills(Call call, Place place) {
  exists(Root root, int offset, Type type | fillsCell(call, root, offset, type) |
    place = TCell(root, offset, type)
  )
}

/** Holds if evaluating `e` reads `place`. */
predicate loads(Expr e, Place place) {
  exists(Root root, int offset |
    exists(Type type | isCell(e, root, offset, type) and place = TCell(root, offset, type)) and
    not e = any(AssignExpr assignment).getLValue() and
    not e.getParent() instanceof AddressOfExpr
    or
    isText(e, root, offset) and place = TText(root, offset)
  )
}

private predicate isSetIn(Function function, Place place) {
  exists(AstNode node | stores(node, place, _) or fills(node, place) |
    function = node.getEnclosingFunction()
  )
}

private predicate isLoadedIn(Function function, Place place) {
  exists(Expr e | loads(e, place) | function = e.getEnclosingFunction())
}

/** Gets the scalar at `offset` of what the callee of `call` gets as its argument `index`. */
private Place calleePlace(Call call, int index, int offset, Type type) {
  exists(Root root | root.getParameter() = getSoleTarget(call).getParameter(index) |
    result = TCell(root, offset, type)
  )
}

/** Holds if the callee of `call` knows the caller's scalar `outer` as `inner`. */
private predicate shares(Call call, Place outer, Place inner) {
  exists(int index, Root root, int start, int offset, Type type |
    hands(call, index, root, start) and inner = calleePlace(call, index, offset, type)
  |
    outer = TCell(root, start + offset, type)
  )
}

/** Holds if the callee of `call` knows the SSA variable that `access` lends it as `inner`. */
predicate lends(Call call, VariableAccess access, Place inner) {
  access.getTarget() instanceof SsaSourceVariable and
  exists(int index | isLentTo(access, call, index) |
    inner = calleePlace(call, index, 0, access.getUnspecifiedType())
  )
}

/** Holds if the caller sets `outer` for `call`, whose callee reads it as `inner`. */
predicate handsIn(Call call, Place outer, Place inner) {
  isSetIn(call.getEnclosingFunction(), outer) and
  isLoadedIn(getSoleTarget(call), inner) and
  (shares(call, outer, inner) or inner = outer and isGlobal(outer.getRoot()))
}

/** Holds if the callee of `call` sets `inner`, which the caller reads as `outer`. */
predicate handsOut(Call call, Place outer, Place inner) {
  shares(call, outer, inner) and
  exists(inner.getRoot().getPointer()) and
  isSetIn(getSoleTarget(call), inner) and
  isLoadedIn(call.getEnclosingFunction(), outer)
}

private predicate isGlobal(Root root) {
  root.getVariable() instanceof StaticStorageDurationVariable
}

/** Holds if `function` fills a table, whose every cell each of its calls would overwrite. */
private predicate setsManyCells(Function function) {
  strictcount(Place place | isSetIn(function, place)) > 300
}

/** Holds if `place` can have a known value in `function`. No other needs an SSA form. */
private predicate isTracked(Function function, Root root, Place place) {
  root = place.getRoot() and
  (
    isSetIn(function, place) and not setsManyCells(function)
    or
    isLoadedIn(function, place) and place.isText()
    or
    exists(Call call |
      (handsIn(call, _, place) or lends(call, _, place)) and function = getSoleTarget(call)
      or
      handsOut(call, place, _) and function = call.getEnclosingFunction()
    )
  )
}

private predicate isOnlyRead(Call call, int index) {
  getSoleTarget(call).getParameter(index).getUnderlyingType().(PointerType).getBaseType().isConst()
  or
  getSoleTarget(call).isVarargs() and
  exists(call.getArgument(index)) and
  index >= getSoleTarget(call).getNumberOfParameters() and
  getElementType(call.getArgument(index)) instanceof CharType and
  not call.(FormattingFunctionCall).isScanning()
}

/** Holds if `node` keeps a pointer into `root` where this analysis does not follow it. */
private predicate leaks(AstNode node, Root root) {
  root = mayPointInto(node.(AssignExpr).getRValue()) and
  not node.(AssignExpr).getLValue() = any(SsaSourceVariable local).getAnAccess()
  or
  root = mayPointInto(node.(AggregateLiteral).getAChild())
}

/** Holds if `node` may write anywhere in `root`. */
private predicate overwrites(AstNode node, Root root) {
  exists(int index | root = mayPointInto(node.(Call).getArgument(index)) |
    not isOnlyRead(node, index)
  )
  or
  root = mayLieIn(node.(AsmStmt).getAnOutput())
  or
  exists(Expr lvalue | lvalue = getUpdated(node) and root = mayLieIn(lvalue) |
    not (liesAt(lvalue, root, _) and exists(lvalue.getType().getSize()))
  )
}

private predicate writesBytes(Function function, Root root, Expr update, int start, int end) {
  exists(Expr lvalue | lvalue = getUpdated(update) and function = update.getEnclosingFunction() |
    liesAt(lvalue, root, start) and end = start + lvalue.getType().getSize()
  )
}

/** Holds if code that is not handed `place` may still change it. */
private predicate isExposed(Place place) {
  exists(Root root | root = place.getRoot() |
    isGlobal(root) or not place.isText() and (exists(root.getPointer()) or leaks(_, root))
  )
}

private predicate runsOwnCode(Function function, Call call) {
  function = call.getEnclosingFunction() and
  (call instanceof ExprCall or call.getTarget().fromSource())
}

private predicate changes(AstNode node, Place place) {
  exists(Function function, Root root | isTracked(function, root, place) |
    function = node.getEnclosingFunction() and
    (overwrites(node, root) or leaks(node, root) and place.isText())
    or
    exists(int start, int end, int offset |
      writesBytes(function, root, node, start, end) and place.isAt(root, offset) and offset < end
    |
      place.isText() or start < offset + place.getType().getSize()
    )
    or
    isExposed(place) and runsOwnCode(function, node)
    or
    node.(LocalDeclarationEntry).getVariable() = root.getVariable().(StackVariable)
  )
}

/** Holds if the string `inner` is what the merged pointer `phi` points to when `outer` is. */
predicate continuesText(Place inner, BasicBlock before, Place outer) {
  exists(Root merged, SsaVariable input, Root root, int offset |
    inner = TText(merged, 0) and
    merged.getPointer().(SsaPhiNode).hasInputFromBlock(input, before) and
    holdsAddress(input, root, offset) and
    outer = TText(root, offset)
  )
}

/** Holds if `block` ends a run of a function that sets `place` for its callers. */
predicate isLeftAt(Place place, BasicBlock block) {
  exists(Call call | handsOut(call, _, place) or lends(call, _, place) |
    isSetIn(getSoleTarget(call), place) and
    block.getLastNode().(ControlFlow::ExitNode).getEnclosingCallable() = getSoleTarget(call)
  )
}

private module Input implements SsaInputSig {
  class Block = BasicBlock;

  class Variable = Place;

  Block getASuccessor(Block block) { result = block.getASuccessor() }

  Block getImmediateDominator(Block block) { result = block.getImmediateDominator() }

  Block getAFrontier(Block block) { block.inDominanceFrontier(result) }

  predicate reads(Block block, int index, Variable place) {
    exists(Expr e | runsAt(e, block, index) and isTracked(e.getEnclosingFunction(), _, place) |
      loads(e, place) or handsIn(e, place, _)
    )
    or
    index = block.length() and (continuesText(_, block, place) or isLeftAt(place, block))
  }

  predicate writes(Block block, int index, Variable place) {
    exists(AstNode node | changes(node, place) | runsAt(node, block, index))
    or
    exists(Function function, Root root | isTracked(function, root, place) |
      root.getPointer().definesAt(_, block, index) and not place.isText()
      or
      exists(root.getVariable()) and block = ControlFlow::entryOf(function) and index = 0
    )
    or
    place.isText() and place.getRoot().getPointer().definesAt(_, block, index)
  }
}

/** The SSA form of the places. */
module MemorySsa = MakeSsa<Input>;

/**
 * Which object an lvalue or a pointer is in, as far as one function shows.
 *
 * An address is a root and a byte offset. Copies of a pointer share its root, and the members of a
 * union share their offset, so the common ways of naming one location twice agree.
 */

private import c
private import c.buffers.Sizes
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import c.dataflow.SSA
private import c.values.Constants
private import c.values.Operations

/** Holds if `e` is a pointer or an array. */
predicate isAddress(Expr e) {
  e.getUnspecifiedType() instanceof PointerType or e.getUnspecifiedType() instanceof ArrayType
}

/** Holds if `e` is `pointer` moved by `sign` times `index` elements, or is the object there. */
predicate isIndexing(Expr e, Expr pointer, int sign, Expr index) {
  exists(string op, Expr left, Expr right | isOperation(e, op, left, right) and isAddress(e) |
    isAddress(left) and
    pointer = left and
    index = right and
    (op = "+" and sign = 1 or op = "-" and sign = -1)
    or
    isAddress(right) and pointer = right and index = left and op = "+" and sign = 1
  )
  or
  pointer = e.(ArrayExpr).getArrayBase().getImplicitlyConverted() and
  index = e.(ArrayExpr).getArrayOffset().getImplicitlyConverted() and
  sign = 1
}

private SsaVariable feasibleInput(SsaPhiNode phi) {
  exists(BasicBlock before | phi.hasInputFromBlock(result, before) |
    isFeasibleEdge(before, phi.getBasicBlock())
  )
}

private SsaVariable soleInput(SsaPhiNode phi) { result = unique( | | feasibleInput(phi)) }

/** Holds if `e` is computed from the address of an lvalue, or from a local pointer. */
private predicate isDerived(Expr e) {
  e instanceof AddressOfExpr
  or
  e.getUnspecifiedType() instanceof ArrayType and not e instanceof StringLiteral
  or
  e = any(SsaVariable pointer).getAUse() and isAddress(e)
  or
  isDerived(getCopied(e))
  or
  exists(Expr pointer, Expr index | isIndexing(e, pointer, _, index) |
    not e instanceof ArrayExpr and isDerived(pointer) and exists(knownInt(index))
  )
}

private newtype TRoot =
  TStorage(Variable variable) {
    not variable instanceof SsaSourceVariable and not variable instanceof Field
  } or
  TPointee(SsaVariable pointer) {
    pointer.getSourceVariable().getUnspecifiedType() instanceof PointerType and
    not isDerived(getStoredValue(pointer)) and
    not exists(soleInput(pointer))
  }

/** A variable that has no SSA form, or whatever one value of a local pointer points to. */
class Root extends TRoot {
  /** Gets the variable, if this is one. */
  Variable getVariable() { this = TStorage(result) }

  /** Gets the pointer, if this is what it points to. */
  SsaVariable getPointer() { this = TPointee(result) }

  /** Gets the parameter through which callers supply this, by value or by address. */
  Parameter getParameter() {
    result = this.getVariable() or this.getPointer().(SsaImplicitInit).isParameterDefinition(result)
  }

  string toString() { result = [this.getVariable().toString(), this.getPointer().toString()] }
}

/** Holds if `lvalue` is `offset` bytes into `root`. */
predicate liesAt(Expr lvalue, Root root, int offset) {
  lvalue = root.getVariable().getAnAccess() and offset = 0
  or
  pointsAt(lvalue.(PointerDereferenceExpr).getOperand(), root, offset)
  or
  lvalue instanceof ArrayExpr and isMovedTo(lvalue, root, offset)
  or
  exists(FieldAccess access, int start | access = lvalue |
    (
      liesAt(access.(DotFieldAccess).getQualifier(), root, start) or
      pointsAt(access.(PointerFieldAccess).getQualifier(), root, start)
    ) and
    offset = start + access.getTarget().getByteOffset()
  )
}

private predicate isMovedTo(Expr e, Root root, int offset) {
  exists(Expr pointer, int sign, Expr index, int start |
    isIndexing(e, pointer, sign, index) and pointsAt(pointer, root, start)
  |
    offset = start + sign * knownInt(index) * getElementSize(pointer)
  )
}

/** Holds if the pointer or array `e` points `offset` bytes into `root`. */
predicate pointsAt(Expr e, Root root, int offset) {
  liesAt(e.(AddressOfExpr).getOperand(), root, offset)
  or
  liesAt(e, root, offset) and e.getUnspecifiedType() instanceof ArrayType
  or
  pointsAt(getCopied(e), root, offset) and isAddress(e)
  or
  isMovedTo(e, root, offset) and not e instanceof ArrayExpr
  or
  exists(SsaVariable pointer | holdsAddress(pointer, root, offset) | e = pointer.getAUse())
}

/** Holds if the local `pointer` points `offset` bytes into `root`. */
predicate holdsAddress(SsaVariable pointer, Root root, int offset) {
  root = TPointee(pointer) and offset = 0
  or
  holdsAddress(soleInput(pointer), root, offset)
  or
  pointsAt(getStoredValue(pointer), root, offset) and not exists(TPointee(pointer))
}

/** Gets a root that `lvalue` may be in, at any offset. */
Root mayLieIn(Expr lvalue) {
  lvalue = result.getVariable().getAnAccess()
  or
  result = mayLieIn(lvalue.(DotFieldAccess).getQualifier())
  or
  result =
    mayPointInto([
        lvalue.(PointerDereferenceExpr).getOperand(), lvalue.(PointerFieldAccess).getQualifier(),
        lvalue.(ArrayExpr).getArrayBase()
      ])
}

/** Gets a root that the pointer or array `e` may point into, at any offset. */
Root mayPointInto(Expr e) {
  result = mayLieIn(e.(AddressOfExpr).getOperand())
  or
  result = mayLieIn(e) and e.getUnspecifiedType() instanceof ArrayType
  or
  isAddress(e) and
  result = mayPointInto([getCopied(e), getBranch(e, _), e.(CrementOperation).getOperand()])
  or
  exists(Expr pointer | isIndexing(e, pointer, _, _) and not e instanceof ArrayExpr |
    result = mayPointInto(pointer)
  )
  or
  exists(SsaVariable pointer | result = mayHold(pointer) | e = pointer.getAUse())
}

private Root mayHold(SsaVariable pointer) {
  result = TPointee(pointer)
  or
  result = mayPointInto([getStoredValue(pointer), pointer.(SsaExplicitUpdate).getDefiningExpr()])
  or
  // Only starting points are merged, or a pointer that steps often would have many roots.
  result = mayHold(feasibleInput(pointer)) and
  not result.getPointer() instanceof SsaPhiNode and
  not isStepped(result.getPointer())
}

private predicate isStepped(SsaExplicitUpdate pointer) {
  not exists(pointer.getValue()) or
  pointer.getValue().(FieldAccess).getQualifier() = pointer.getSourceVariable().getAnAccess()
}

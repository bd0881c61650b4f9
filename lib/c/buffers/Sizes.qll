/** The objects whose size the source gives: variables, array members, literals and allocations. */

private import c
private import c.dataflow.SSA
private import c.values.Operations
private import Models

/** Gets the type that `e`, a pointer or an array, points to or holds. */
Type getElementType(Expr e) { result = e.getUnspecifiedType().(DerivedType).getBaseType() }

/** Gets the bytes by which `e`, a pointer or an array, moves in one step. */
int getElementSize(Expr e) {
  if getElementType(e) instanceof VoidType then result = 1 else result = getElementType(e).getSize()
}

private predicate isLast(Field field) {
  not exists(field.getDeclaringType().getField(field.getIndex() + 1))
}

/** Holds if `type` ends in an array, which code may allocate with any length. */
predicate isOpenEnded(Class type) {
  exists(Field field | field = type.getAField() and (isLast(field) or type instanceof Union) |
    field.getUnspecifiedType() instanceof ArrayType or isOpenEnded(field.getUnspecifiedType())
  )
}

/** Holds if `e` is inside a declared variable, and is not reached through a pointer. */
private predicate isDeclared(VariableAccess e) {
  not e instanceof FieldAccess or isDeclared(e.(DotFieldAccess).getQualifier())
}

/** Holds if `access` is of an array member whose end is the end of what may be used through it. */
private predicate isBoundedMember(FieldAccess access) {
  exists(Field field | field = access.getTarget() |
    field.getUnspecifiedType().(ArrayType).getArraySize() > 1 and
    (not isLast(field) and field.getDeclaringType() instanceof Struct or isDeclared(access))
  )
}

/** Holds if `e` is an array or an address, and points to the start of `object`, of `size` bytes. */
predicate startsObject(Expr e, Element object, int size) {
  size > 0 and
  (
    exists(VariableAccess access | object = access.getTarget() |
      (
        e = access and e.getUnspecifiedType() instanceof ArrayType
        or
        access = e.(AddressOfExpr).getOperand()
      ) and
      (access instanceof FieldAccess implies isBoundedMember(access)) and
      // A fallback for `va_copy` is meant for platforms where the list is not an array.
      not object.(Parameter).getWrittenType().hasName("va_list") and
      not (isOpenEnded(access.getUnspecifiedType()) and access.getTarget().hasInitializer()) and
      size = access.getTarget().getType().getSize() and
      // Files that see different headers may disagree about an array's length.
      not access.getType().getSize() != size
    )
    or
    (e instanceof StringLiteral or isRow(e)) and object = e and size = e.getType().getSize()
  )
}

/** Holds if `e` is the `a[i]` of `a[i][j]`. With `a[0][j]`, code walks all the rows on purpose. */
predicate isRow(ArrayExpr e) {
  not e.getArrayOffset().getIntValue() = 0 and
  e.getUnspecifiedType() instanceof ArrayType and
  exists(ArrayExpr cell | cell.getArrayBase() = e and not cell.getParent() instanceof AddressOfExpr)
}

/** Gets the length of `array`, if that is not a constant. */
Expr getVariableLength(LocalVariable array) {
  exists(LocalDeclarationEntry entry | entry.getVariable() = array |
    array.getUnspecifiedType() instanceof ArrayType and
    not exists(array.getType().getSize()) and
    result = entry.getDimension(0).getImplicitlyConverted() and
    not exists(entry.getDimension(1))
  )
}

private Expr returned(Function function) {
  exists(ReturnStmt exit | exit.getEnclosingFunction() = function | result = exit.getExpr()) and
  function.getUnspecifiedType() instanceof PointerType and
  not result instanceof NullValue
}

/** Holds if argument `index` of `call` is factor `n`, 0 or 1, of the size of its result. */
private predicate hasSizeFactor(Call call, int n, int index) {
  isLibraryAllocation(call, n, index)
  or
  exists(Attribute size | size = call.getTarget().getAnAttribute() and size.hasName("alloc_size") |
    index = size.getArgumentValue(n) - 1
  )
  or
  wrapsFactor(call.getTarget(), n, index)
}

/** Holds if `wrapper` returns only what one call allocates, with its parameters as the size. */
private predicate wrapsFactor(Function wrapper, int n, int index) {
  exists(Call inner | inner = soleResult(wrapper) |
    forwards(inner, n, index) and
    forall(Expr argument | argument = inner.getAnArgument() | exists(parameterIn(argument)))
  )
}

/** Gets an expression whose value `function` may return, by way of casts and local variables. */
private Expr resultOf(Function function) {
  result = [returned(function), getCopied(resultOf(function)), getStoredValue(heldResult(function))]
}

private SsaVariable heldResult(Function function) {
  result.getAUse() = resultOf(function) or result = heldResult(function).(SsaPhiNode).getAPhiInput()
}

private Call soleResult(Function wrapper) {
  result =
    unique(Expr e |
      e = resultOf(wrapper) and
      not exists(getCopied(e)) and
      not e instanceof NullValue and
      not e = any(SsaVariable local | not local instanceof SsaImplicitInit).getAUse()
    )
}

private predicate forwards(Call inner, int n, int index) {
  exists(int position | hasSizeFactor(inner, n, position) |
    index = parameterIn(inner.getArgument(position)).getIndex()
  )
}

private Parameter parameterIn(Expr e) {
  exists(SsaImplicitInit start | e = start.getAUse() | start.isParameterDefinition(result))
  or
  result = parameterIn(e.(CStyleCast).getOperand())
}

/** Gets factor `n`, 0 or 1, of the number of bytes that `call` allocates. */
Expr getAllocatedFactor(Call call, int n) {
  exists(int index | hasSizeFactor(call, n, index) | result = getPassed(call, index))
}

/**
 * The sites, pointers and fields that C code is reduced to.
 *
 * The value of an array or a struct is its address. An array's elements are one cell, and a nested
 * struct shares the object around it. Fields go by name and a union's members are one field, so
 * that casts between structs that start alike, and from a member to its container, lose nothing.
 */

private import c
private import c.api.Library
private import c.dataflow.SSA

extensible predicate pointerModel(string names, string effect);

/** Holds if `call` is of a library function that a model gives this `effect`. */
predicate hasEffect(FunctionCall call, string effect) {
  not call.getTarget().hasDefinition() and
  exists(string names | pointerModel(names, effect) | call = getAModelledCall(names))
}

/** Holds if `type` is that of a pointer, or may be. */
predicate isPointer(Type type) {
  type.getUnspecifiedType() instanceof PointerType or
  type.getUnspecifiedType() instanceof UnknownType
}

/** Holds if `type` is a struct or union. */
predicate isRecord(Type type) { type.getUnspecifiedType() instanceof Class }

/** Gets `type`, or the type of its elements. */
Type withoutArrays(Type type) {
  if type.getUnspecifiedType() instanceof ArrayType
  then result = withoutArrays(type.getUnspecifiedType().(ArrayType).getBaseType())
  else result = type.getUnspecifiedType()
}

/** Holds if nothing but its name reaches `variable`. */
predicate isPrivate(SsaSourceVariable variable) {
  not variable.getAnAccess().isAddressOfAccess() and
  not variable.getAnAccess() = any(AsmStmt asm).getAnOutput() and
  not exists(variable.(LocalVariable).getCleanupFunction())
}

private predicate isInMemory(Variable variable) {
  not variable instanceof Field and
  not isPrivate(variable) and
  (
    isPointer(variable.getType()) or
    isRecord(variable.getType()) or
    variable.getUnspecifiedType() instanceof ArrayType or
    variable.getAnAccess().isAddressOfAccess()
  )
}

newtype TSite =
  THeap(FunctionCall call) { hasEffect(call, "allocates") } or
  TStorage(Variable variable) { isInMemory(variable) } or
  TLiteral(CompoundLiteral literal) or
  TFunction(Function function) { exists(function.getAnAccess()) } or
  TText() or
  TUnknown()

/** A place that makes objects: an allocation, a variable, or a function. */
class Site extends TSite {
  /** Gets the call, variable, compound literal or function. */
  Element asElement() {
    this = THeap(result) or
    this = TStorage(result) or
    this = TLiteral(result) or
    this = TFunction(result)
  }

  /** Holds if this stands for whatever code that is not analysed has made or been given. */
  predicate isUnknown() { this = TUnknown() }

  /** Gets the place of the element. */
  Location getLocation() { result = this.asElement().getLocation() }

  /** Gets a description. */
  string toString() {
    result = this.asElement().toString()
    or
    this = TText() and result = "a string literal"
    or
    this = TUnknown() and result = "an unknown object"
  }
}

newtype Slot =
  TPointee() or
  TNamed(string name) { name = any(Field field).getName() } or
  TMemberOf(Union union)

/** Gets the slot of `field`. */
Slot slotOf(Field field) {
  if field.getDeclaringType() instanceof Union
  then result = TMemberOf(field.getDeclaringType())
  else result = TNamed(field.getName())
}

/** Gets a slot that holds a pointer in a `record`, at any depth. */
Slot getASlot(Class record) {
  exists(Field field, Type type |
    field = record.getAField() and type = withoutArrays(field.getType())
  |
    isPointer(type) and result = slotOf(field) or result = getASlot(type)
  )
}

newtype Routine =
  TCode(Function function) { exists(function.getBlock()) } or
  // Also runs the initialisers of global variables.
  TOutside()

/** Gets the routine that `node` is part of. */
Routine routineOf(AstNode node) {
  if exists(node.getEnclosingFunction())
  then result = TCode(node.getEnclosingFunction())
  else result = TOutside()
}

/** Gets the routine that initialises `variable`. */
Routine homeOf(Variable variable) {
  result = TCode(variable.(LocalScopeVariable).getFunction())
  or
  variable instanceof GlobalVariable and result = TOutside()
}

/** Holds if `e` reads or writes a pointer in memory. */
predicate isCell(Expr e) {
  isPointer(e.getType()) and
  (
    e instanceof ArrayExpr or
    e instanceof PointerDereferenceExpr or
    e instanceof CompoundLiteral or
    e instanceof VariableAccess and not isPrivate(e.(VariableAccess).getTarget())
  )
}

/** Holds if `cast` makes a pointer of a number that is not a constant. */
predicate forgesPointer(Cast cast) {
  cast.getUnspecifiedType() instanceof PointerType and
  cast.getExpr().getUnspecifiedType() instanceof IntegralOrEnumType and
  not cast.getExpr().isConstant()
}

/** Gets the site whose address `e` is or has. */
private Site siteOf(Expr e) {
  result = TStorage(e.(VariableAccess).getTarget()) or
  result = TFunction(e.(FunctionAccess).getTarget()) or
  result = TLiteral(e) or
  e instanceof StringLiteral and result = TText() or
  (forgesPointer(e.(CStyleCast)) or e instanceof UnresolvedName) and result = TUnknown()
}

private predicate needsAddress(FieldAccess access) {
  not isRecord(withoutArrays(access.getType())) and
  (access.isAddressOfAccess() or access.getUnspecifiedType() instanceof ArrayType)
}

/** Gets the record that `source`, a value or a parameter, is copied as. */
Class copiedRecord(Element source) {
  result = source.(Parameter).getUnspecifiedType()
  or
  result = source.(Expr).getUnspecifiedType() and
  not source instanceof AggregateLiteral and
  (
    source = any(AssignExpr assignment).getRValue() or
    source.(Expr).getParent() instanceof Initializer or
    source.(Expr).getParent() instanceof AggregateLiteral
  )
}

/** Gets a slot that is copied out of `source`, which may also be the source of a `memcpy`. */
Slot getACopiedSlot(Element source) {
  result = getASlot(copiedRecord(source))
  or
  exists(FunctionCall call, DerivedType passed, Type pointee |
    hasEffect(call, "copies") and
    source = call.getArgument(1) and
    passed = call.getArgument([0, 1]).getUnconverted().getUnspecifiedType() and
    pointee = withoutArrays(passed.getBaseType())
  |
    result = getASlot(pointee) or result = TPointee()
  )
}

newtype Pointer =
  TValue(Expr e) {
    isCell(e)
    or
    (e instanceof Call or e instanceof BuiltInVarArg) and
    (isPointer(e.getType()) or isRecord(e.getType()) or hasEffect(e, "allocates"))
  } or
  TUnchecked(FieldAccess access) {
    isCell(access) and access.getTarget().getDeclaringType() instanceof Union
  } or
  TFieldAddress(FieldAccess access) { needsAddress(access) } or
  TAddress(Routine routine, Site site) {
    exists(Expr e | routine = routineOf(e) | site = siteOf(e))
    or
    exists(Variable variable | routine = homeOf(variable) | site = TStorage(variable))
    or
    routine = TOutside() and site = TUnknown()
  } or
  TPassed(Parameter parameter) or
  TAssigned(SsaExplicitUpdate update) { isPointer(update.getSourceVariable().getType()) } or
  TCopied(Element source, Slot slot) { slot = getACopiedSlot(source) } or
  TExtraArguments(Function function) { function.isVarargs() } or
  TGivenAway() or
  THeldOutside()

/** Gets a pointer to the object that `e` stands for. */
Pointer addressOf(Expr e) {
  result = TAddress(routineOf(e), siteOf(e))
  or
  result = valueOf(e.(PointerDereferenceExpr).getOperand())
  or
  result = valueOf(e.(ArrayExpr).getArrayBase())
  or
  result = TFieldAddress(e)
  or
  isRecord(withoutArrays(e.getType())) and result = valueOf(e.(FieldAccess).getQualifier())
}

/** Gets an operand that points into the same object as `e`. */
private Expr getACarrier(Expr e) {
  result = e.(CStyleCast).getOperand() and isPointer(e.getType()) or
  result = e.(PointerAddExpr).getAnOperand() or
  result = e.(PointerSubExpr).getLeftOperand() or
  result = e.(CrementOperation).getOperand() or
  result = e.(AssignOperation).getLValue() or
  result = e.(AssignExpr).getRValue() or
  result = e.(CommaExpr).getRightOperand() or
  result = e.(StmtExpr).getResultExpr() or
  result = [e.(ConditionalExpr).getThen(), e.(ConditionalExpr).getElse()]
}

/** Gets one of the pointers whose objects together are those of `e`. */
Pointer valueOf(Expr e) {
  result = TValue(e)
  or
  result = valueOf(getACarrier(e))
  or
  result = addressOf(e.(AddressOfExpr).getOperand())
  or
  result = addressOf(e) and
  (
    isRecord(e.getType()) or
    e.getUnspecifiedType() instanceof ArrayType or
    e.getUnspecifiedType() instanceof RoutineType or
    e instanceof FunctionAccess or
    siteOf(e) = TUnknown()
  )
  or
  exists(SsaVariable seen, SsaVariable definition |
    e = seen.getAUse() and
    isPrivate(seen.getSourceVariable()) and
    definition = seen.getAnUltimateDefinition()
  |
    result = TAssigned(definition) or
    result = TPassed(definition.(SsaImplicitInit).getSourceVariable())
  )
}

/** Holds if the cell `e` is `slot` of what `base` points to. */
predicate isPlace(Expr e, Pointer base, Slot slot) {
  isCell(e) and
  if e instanceof FieldAccess
  then base = valueOf(e.(FieldAccess).getQualifier()) and slot = slotOf(e.(FieldAccess).getTarget())
  else (base = addressOf(e) and slot = TPointee())
}

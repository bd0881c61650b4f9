/**
 * Names for the objects that one function mentions, such as `p`, `s.next`, `*out` and `list->head`.
 *
 * A place is a variable followed by selectors. A pointer that is surely the address of a variable,
 * or surely a copy of a pointer that never changes, is replaced by what it stands for, so that
 * both spellings give one place. `Twins` pairs up the places of other copies.
 */

private import c
private import c.controlflow.Dispatch
private import c.dataflow.SSA
private import c.dataflow.internal.Variables

private newtype Selector =
  Member(Field field) { not field.getDeclaringType() instanceof Union } or
  AnyMember(Union union, Type type) { type = union.getAField().getUnspecifiedType() } or
  At(int index) { index = [0, any(ArrayExpr e).getArrayOffset().getIntValue()] } or
  By(StackVariable index) { any(ArrayExpr e).getArrayOffset() = index.getAnAccess() }

private newtype TPlace =
  Root(Function function, Variable variable) {
    names(_, function, variable) or function = variable.(LocalVariable).getFunction()
  } or
  Part(Place base, Selector selector) {
    selects(_, base, selector) or base = getBase(any(Expr e | isFollowed(e))) and selector = At(0)
  }

private predicate names(VariableAccess access, Function function, Variable variable) {
  not access instanceof FieldAccess and
  not access.isUnevaluated() and
  variable = access.getTarget() and
  function = access.getEnclosingFunction()
}

private predicate isFollowed(Expr pointer) {
  pointer = any(PointerFieldAccess access).getQualifier()
  or
  exists(Expr e | pointer = getPointer(e) | not e instanceof ArrayExpr or indexOf(e) = At(0))
}

private Selector indexOf(ArrayExpr e) {
  result = At(e.getArrayOffset().getIntValue())
  or
  result = By(e.getArrayOffset().(VariableAccess).getTarget()) and
  not e.getArrayOffset().isConstant()
}

private predicate selects(Expr e, Place base, Selector selector) {
  exists(Field field | field = e.(FieldAccess).getTarget() |
    selector = Member(field) or
    selector = AnyMember(field.getDeclaringType(), field.getUnspecifiedType())
  ) and
  (
    base = getPlace(e.(DotFieldAccess).getQualifier()) or
    base = getTarget(e.(PointerFieldAccess).getQualifier())
  )
  or
  selector = indexOf(e) and selector != At(0) and base = getBase(getPointer(e))
}

/** Holds if `e` is a variable or a member of one, with no pointer on the way. */
predicate isNamedObject(Expr e) {
  names(e, _, _) or isNamedObject(e.(DotFieldAccess).getQualifier())
}

/** Holds if the pointer `e` has the same value wherever it could be written. */
private predicate isStable(Expr e) {
  isNamedObject(e.(AddressOfExpr).getOperand())
  or
  isNamedObject(e) and e.getUnspecifiedType() instanceof ArrayType
  or
  isFixedPointer(e.(VariableAccess).getTarget())
  or
  isStable([e.(CStyleCast).getOperand(), getDefiningValue(e)])
}

/** Gets the expression that the pointer `e` stands for. */
private Expr standIn(Expr e) {
  result = e.(CStyleCast).getOperand() or result = getDefiningValue(e) and isStable(result)
}

/** Gets the place of the pointer or array `e`, or of the one that it stands for. */
Place getBase(Expr e) {
  result = getBase(standIn(e)) or result = getPlace(e) and not exists(standIn(e))
}

/** Gets the place whose address `e` is. */
Place getAddressed(Expr e) {
  result = getPlace(e.(AddressOfExpr).getOperand()) or result = getAddressed(standIn(e))
}

/** Gets the place that the pointer `e` points to. */
Place getTarget(Expr e) { result = getAddressed(e) or result = Part(getBase(e), At(0)) }

/** Gets the place that `e` is. */
Place getPlace(Expr e) {
  exists(Function function, Variable variable | names(e, function, variable) |
    result = Root(function, variable)
  )
  or
  exists(Place base, Selector selector | selects(e, base, selector) | result = Part(base, selector))
  or
  exists(Expr pointer | pointer = getPointer(e) and isFollowed(pointer) |
    result = getTarget(pointer)
  )
}

/** An object as one function names it. */
class Place extends TPlace {
  /** Gets the variable, if this is nothing more. */
  Variable asVariable() { this = Root(_, result) }

  /** Gets the struct, array or pointer that this is selected from. */
  Place getParent() { this = Part(result, _) }

  /** Gets the place of the variable that this starts with. */
  Place getRoot() { result = this and this = Root(_, _) or result = this.getParent().getRoot() }

  /** Gets the function that names this. */
  Function getFunction() { this.getRoot() = Root(result, _) }

  /** Gets a type that this is used at. */
  Type getType() {
    result = this.asVariable().getUnspecifiedType()
    or
    result = any(Expr e | this = getPlace(e) and this = Part(_, _)).getUnspecifiedType()
  }

  /** Gets the variable that this is indexed by. */
  Place getIndex() {
    exists(Variable index | this = Part(_, By(index)) | result = Root(this.getFunction(), index))
  }

  /** Holds if this is selected by an index, or is what a pointer points to. */
  predicate isElement() { this = [Part(_, At(_)), Part(_, By(_))] }

  /** Holds if this is a member of a union. */
  predicate isUnionMember() { this = Part(_, AnyMember(_, _)) }

  /** Holds if this lies within the variable that it starts with. */
  predicate isDirect() {
    this = Root(_, _)
    or
    this.getParent().isDirect() and
    (this.isElement() implies this.getParent().getType() instanceof ArrayType)
  }

  /** Holds if this lies in the function's stack frame. */
  predicate isLocal() { this.isDirect() and this.getRoot().asVariable() instanceof StackVariable }

  string toString() {
    result = this.asVariable().getName()
    or
    exists(Place base, Selector selector | this = Part(base, selector) |
      exists(Field field | selector = Member(field) |
        if base = Part(_, At(0))
        then result = base.getParent() + "->" + field.getName()
        else result = base + "." + field.getName()
      )
      or
      selector = AnyMember(_, _) and result = base.toString()
      or
      exists(int index | selector = At(index) | result = base + "[" + index + "]")
      or
      exists(Variable index | selector = By(index) | result = base + "[" + index.getName() + "]")
    )
  }
}

/** Gets a place that may hold something else once `place` has been written. */
Place getADependant(Place place) {
  result.getParent() = place or result.getIndex() = place
}

/** Gets another element, or member of a union, that may be the same as `place`. */
Place getARival(Place place) {
  exists(Place base, Place variable, Place other |
    variable = Part(base, [By(_).(Selector), AnyMember(_, _)]) and
    other.getParent() = base and
    other != variable
  |
    place = variable and result = other or place = other and result = variable
  )
}

/** Holds if `a` is selected from `aBase` as `b` is from `bBase`. */
bindingset[aBase, bBase]
predicate isSelectedAlike(Place a, Place aBase, Place b, Place bBase) {
  exists(Selector selector | a = Part(aBase, selector) and b = Part(bBase, selector))
}

/** Holds if `outer` in the caller is `inner` in the function that `call` runs. */
predicate corresponds(Call call, Place outer, Place inner) {
  exists(Function callee | callee = getSoleTarget(call) |
    exists(int index, Place parameter | parameter = Root(callee, callee.getParameter(index)) |
      outer = getBase(call.getArgument(index)) and inner = parameter
      or
      outer = getAddressed(call.getArgument(index)) and inner = Part(parameter, At(0))
    )
    or
    exists(GlobalVariable global | inner = Root(callee, global) |
      outer = Root(call.getEnclosingFunction(), global)
    )
  )
  or
  exists(Place outerBase, Place innerBase, Selector selector |
    corresponds(call, outerBase, innerBase) and
    outer = Part(outerBase, selector) and
    inner = Part(innerBase, selector)
  )
}

/** Holds if the argument at `index` lets `call` reach `place`. */
predicate isLent(Place place, Call call, int index) {
  exists(Expr argument | argument = withoutOffset(call.getArgument(index)) |
    place = getAddressed(argument) or place.getParent() = getBase(argument)
  )
  or
  isLent(place.getParent(), call, index)
}

private Expr withoutOffset(Expr argument) {
  argument = any(Call call).getAnArgument() and result = argument
  or
  exists(Expr outer | outer = withoutOffset(argument) |
    result = [
      outer.(CStyleCast).getOperand(), getOffsetBase(outer),
      getPointer(outer.(AddressOfExpr).getOperand())
    ]
  )
}

/** Holds if the pointer `e` is followed, compared or lent, but not stored out of sight. */
private predicate isConfined(Expr e) {
  e = withoutOffset(_)
  or
  exists(AstNode parent | parent = e.getParent() |
    parent instanceof PointerFieldAccess or
    parent instanceof ComparisonOperation or
    parent instanceof PointerDereferenceExpr and exists(getPlace(parent)) or
    parent instanceof ArrayExpr and exists(getPlace(parent)) or
    parent instanceof CStyleCast and isConfined(parent)
  ) and
  isStable(e)
  or
  exists(SsaExplicitUpdate copy | e = copy.getValue() and isStable(e) |
    not copy = any(SsaPhiNode phi).getAPhiInput() and
    forall(VariableAccess use | use = copy.getAUse() | isConfined(use))
  )
}

/** Holds if `place` may be read or written under a name that is not its own. */
predicate isExposed(Place place) {
  exists(Expr e | not isConfined(e) |
    place = getPlace(e.(AddressOfExpr).getOperand())
    or
    place = getPlace(e) and e.getUnspecifiedType() instanceof ArrayType
  )
  or
  place.getRoot().asVariable().isVolatile()
  or
  isExposed(place.getParent())
}

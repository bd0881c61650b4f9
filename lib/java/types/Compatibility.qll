/** Tells when the values of two types can never be equal. */

import java

/** Gets the erased reference type that values of `type` have when they are passed as objects. */
private Type objectType(Type type) {
  result = type.getErasure().(RefType)
  or
  // The box may be absent from the database, and then the primitive type stands for it.
  type instanceof PrimitiveType and
  if exists(type.(PrimitiveType).getBoxedType())
  then result = type.(PrimitiveType).getBoxedType()
  else result = type
}

private predicate isClosed(Type type) {
  type instanceof PrimitiveType or
  type instanceof Array or
  type instanceof EnumType or
  type.(Class).isFinal()
}

private predicate isPlain(Type type) { isClosed(type) or type instanceof Class }

/** Holds if `supertype` is a supertype of the erased `type`, or is the same. */
private predicate inherits(Type type, RefType supertype) {
  supertype = type.(RefType).getASourceSupertype*()
  or
  type instanceof Array and
  (supertype instanceof TypeSerializable or supertype instanceof TypeCloneable)
  or
  type instanceof PrimitiveType and
  (
    supertype.hasQualifiedName("java.lang", ["Object", "Number", "Comparable"]) or
    supertype instanceof TypeSerializable
  )
}

/** Gets the type that says when objects of `type` are equal, whatever their classes. */
private RefType equalityFamily(RefType type) {
  result = type.getASourceSupertype*() and
  (
    result.hasQualifiedName("java.util", ["List", "Set", "Map", "Map$Entry", "Date", "Calendar"])
    or
    result.getAMethod() instanceof EqualsMethod and
    not result.hasQualifiedName("java.lang", ["Object", "Enum", "Record"])
  )
}

/** Holds if the `equals` of `type` tests for `other`, as a key made for lookups does. */
bindingset[type, other]
private predicate acceptsAsEqual(RefType type, RefType other) {
  exists(EqualsMethod equals, InstanceOfExpr test |
    equals.getDeclaringType() = type.getASourceSupertype*() and
    test.getExpr() = equals.getParameter(0).getAnAccess() and
    test.getCheckedType().getErasure() = other.getASourceSupertype*()
  )
}

/** Holds if no value of type `a` can equal a value of type `b`. */
bindingset[a, b]
predicate areNeverEqual(Type a, Type b) {
  exists(Type x, Type y | x = objectType(a) and y = objectType(b) and x != y |
    (isPlain(x) and isPlain(y) or isClosed(x) or isClosed(y)) and
    not inherits(x, y) and
    not inherits(y, x) and
    not (x instanceof Array and y instanceof Array) and
    not x.(ClassOrInterface).isIncomplete() and
    not y.(ClassOrInterface).isIncomplete() and
    not acceptsAsEqual(x, y) and
    not acceptsAsEqual(y, x) and
    not equalityFamily(x) = equalityFamily(y)
  )
}

/** Types in general. */

import c

/** A type, as it is written. Sizes are those of 64-bit Linux. */
class Type extends Element, @type {
  /** Gets the name, such as `unsigned int`, `const char *` or a struct's tag. */
  string getName() { type_names(this, result) }

  /** Holds if the name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Gets the size in bytes, if it is known and fits in an `int`. */
  int getSize() { type_sizes(this, result, _) }

  /** Gets the alignment in bytes. */
  int getAlignment() { type_sizes(this, _, result) }

  /** Gets the type under the outermost typedefs and qualifiers. */
  Type getUnderlyingType() { underlying_types(this, result) }

  /** Gets the type with no typedefs or qualifiers at any depth. */
  Type getUnspecifiedType() { unspecified_types(this, result) }

  /** Gets what is left under all pointers, arrays, typedefs and qualifiers. */
  Type stripType() {
    exists(Type plain | plain = this.getUnspecifiedType() |
      if plain instanceof DerivedType
      then result = plain.(DerivedType).getBaseType().stripType()
      else result = plain
    )
  }

  /** Gets the number of pointers that lead to something else: 2 for `char **`. */
  int getPointerIndirectionLevel() {
    exists(Type plain | plain = this.getUnspecifiedType() |
      if plain instanceof PointerType
      then result = plain.(PointerType).getBaseType().getPointerIndirectionLevel() + 1
      else result = 0
    )
  }

  /** Holds if the type is qualified with `keyword`, directly or through a typedef. */
  predicate hasSpecifier(string keyword) { type_qualifiers(this, keyword) }

  /** Holds if the type is `const`. */
  predicate isConst() { type_qualifiers(this, "const") }

  /** Holds if the type is `volatile`. */
  predicate isVolatile() { type_qualifiers(this, "volatile") }

  /** Holds if `other` is this type, or is named in it at any depth. */
  predicate refersTo(Type other) { other = part*(this) }
}

private Type part(Type type) {
  base_types(type, result) and not type instanceof Enum
  or
  parameter_types(type, _, result)
}

/** A type that a missing header would declare, or that of an expression which depends on one. */
class UnknownType extends Type, @unknown_type { }

/** The type of a function. */
class RoutineType extends Type, @function_type {
  /** Gets the return type. */
  Type getReturnType() { base_types(this, result) }

  /** Gets the type of the parameter at `index`, from 0. */
  Type getParameterType(int index) { parameter_types(this, index, result) }

  /** Gets the type of a parameter. */
  Type getAParameterType() { parameter_types(this, _, result) }

  /** Holds if the parameters end in `...`. */
  predicate isVarargs() { variadic_types(this) }

  /** Holds if the types of the parameters are declared, as they are not in `f()`. */
  predicate isPrototyped() { not unprototyped_types(this) }
}

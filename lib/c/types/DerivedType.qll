/** Pointers, arrays and qualified types. */

import c

/** A pointer, an array, a vector or a qualified type. */
class DerivedType extends Type, @derived_type {
  /** Gets the type that it points to, holds or qualifies. */
  Type getBaseType() { base_types(this, result) }
}

/** A type with qualifiers, such as `const int`. */
class SpecifiedType extends DerivedType, @qualified_type { }

/** A pointer to an object or to a function. */
class PointerType extends DerivedType, @pointer_type { }

/** A pointer to `void`. */
class VoidPointerType extends PointerType {
  VoidPointerType() { this.getBaseType().getUnspecifiedType() instanceof VoidType }
}

/** A pointer to a character type. */
class CharPointerType extends PointerType {
  CharPointerType() { this.getBaseType().getUnspecifiedType() instanceof CharType }
}

/** A pointer to a function. */
class FunctionPointerType extends PointerType {
  FunctionPointerType() { this.getBaseType().getUnspecifiedType() instanceof RoutineType }

  /** Gets the type of the function. */
  RoutineType getRoutineType() { result = this.getBaseType().getUnderlyingType() }

  /** Gets the function's return type. */
  Type getReturnType() { result = this.getRoutineType().getReturnType() }

  /** Gets the type of the function's parameter at `index`, from 0. */
  Type getParameterType(int index) { result = this.getRoutineType().getParameterType(index) }
}

/** An array. */
class ArrayType extends DerivedType, @array_type {
  /** Gets the number of elements, if it is constant. */
  int getArraySize() { array_lengths(this, result) }

  /** Holds if the number of elements is constant. */
  predicate hasArraySize() { array_lengths(this, _) }

  /** Gets the size in bytes. */
  int getByteSize() { result = this.getSize() }
}

/** A type with the `vector_size` attribute. */
class GNUVectorType extends DerivedType, @vector_type {
  /** Gets the number of elements. */
  int getNumElements() { array_lengths(this, result) }
}

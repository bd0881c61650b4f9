/** Generic declarations, type arguments, type variables and wildcards. */

import java

/** A class or interface that has type parameters. It also stands for its raw type. */
class GenericType extends ClassOrInterface {
  GenericType() { type_parameters(_, this, _) }

  /** Gets the type parameter at `position`, counting from 0. */
  TypeVariable getTypeParameter(int position) { type_parameters(result, this, position) }

  /** Gets a type parameter. */
  TypeVariable getATypeParameter() { result = this.getTypeParameter(_) }

  /** Gets the number of type parameters. */
  int getNumberOfTypeParameters() { result = count(this.getATypeParameter()) }

  /** Gets a use of this type with type arguments. */
  ParameterizedType getAParameterizedType() { result.getGenericType() = this }
}

/** A generic class. */
class GenericClass extends GenericType, Class { }

/** A generic interface. */
class GenericInterface extends GenericType, Interface { }

/** A generic type with no type arguments, when it is the type of a variable or expression. */
class RawType extends GenericType { }

/** A class or interface with type arguments, such as `List<String>`. */
class ParameterizedType extends ClassOrInterface, @parameterized_type {
  /** Gets the declaration, which may be a missing type. */
  ClassOrInterface getGenericType() { erasures(this, result) }

  /** Gets the type argument at `position`, counting from 0. */
  RefType getTypeArgument(int position) { type_arguments(this, position, result) }

  /** Gets a type argument. */
  RefType getATypeArgument() { result = this.getTypeArgument(_) }

  /** Gets the number of type arguments. */
  int getNumberOfTypeArguments() {
    result = count(int position | type_arguments(this, position, _))
  }
}

/** A class with type arguments. */
class ParameterizedClass extends ParameterizedType, Class { }

/** An interface with type arguments. */
class ParameterizedInterface extends ParameterizedType, Interface { }

/** A method or constructor that has type parameters. */
class GenericCallable extends Callable {
  GenericCallable() { type_parameters(_, this, _) }

  /** Gets the type parameter at `position`, counting from 0. */
  TypeVariable getTypeParameter(int position) { type_parameters(result, this, position) }

  /** Gets a type parameter. */
  TypeVariable getATypeParameter() { result = this.getTypeParameter(_) }
}

/** A method that has type parameters. */
class GenericMethod extends GenericCallable, Method { }

/** A type variable or a wildcard. */
class BoundedType extends RefType {
  BoundedType() { this instanceof @type_variable or this instanceof @wildcard }

  /** Gets an upper bound, which is `Object` if none is written. */
  RefType getUpperBoundType() { result = this.getASupertype() }

  /** Holds if there is an upper bound other than `Object`. */
  predicate hasTypeBound() { not this.getUpperBoundType() instanceof TypeObject }
}

/** A type parameter. */
class TypeVariable extends BoundedType, @type_variable {
  /** Gets the type that declares this parameter. */
  GenericType getGenericType() { type_parameters(this, result, _) }

  /** Gets the callable that declares this parameter. */
  GenericCallable getGenericCallable() { type_parameters(this, result, _) }
}

/** A wildcard. */
class Wildcard extends BoundedType, @wildcard {
  /** Gets the type after `super`. */
  RefType getLowerBoundType() { lower_bounds(this, result) }

  /** Holds if this is `? extends` a type other than `Object`. */
  predicate hasUpperBound() { this.hasTypeBound() }

  /** Holds if this is `? super` a type. */
  predicate hasLowerBound() { lower_bounds(this, _) }

  /** Holds if any type matches. */
  predicate isUnconstrained() { not this.hasUpperBound() and not this.hasLowerBound() }
}

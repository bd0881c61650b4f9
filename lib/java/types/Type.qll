/** Types in general, primitive types and arrays. */

import java

/** A type. */
class Type extends Element, @type {
  /** Gets the type without its type arguments, or for a type variable its first bound's erasure. */
  Type getErasure() { erasures(this, result) }
}

/** `boolean`, `char` or a numeric primitive type. */
class PrimitiveType extends Type, @primitive_type {
  PrimitiveType() { not this.hasName("void") }

  /** Gets the class that boxes this type, if the database has it. */
  BoxedType getBoxedType() { result.getPrimitiveName() = this.getName() }
}

/** `void`. */
class VoidType extends Type, @primitive_type {
  VoidType() { this.hasName("void") }
}

/** The type of `null`. */
class NullType extends Type, @null_type { }

/** A class, interface, array, type variable or wildcard. */
class RefType extends Type, Modifiable, @ref_type {
  /** Gets the declaration: the generic type for a parameterised one, and otherwise this type. */
  RefType getSourceDeclaration() {
    if this instanceof @parameterized_type then erasures(this, result) else result = this
  }

  /** Holds if this is not a parameterised type. */
  predicate isSourceDeclaration() { not this instanceof @parameterized_type }

  /** Gets the package of the declaration. */
  Package getPackage() { type_packages(this.getSourceDeclaration(), result) }

  /**
   * Holds if the declaration is `name` in `package`. A nested type is named like `Map$Entry`.
   * A missing type has each name that the imports allow.
   */
  predicate hasQualifiedName(string package, string name) {
    qualified_names(this.getSourceDeclaration(), package, name)
  }

  /** Gets the name within the package, such as `Map$Entry`. */
  string getNestedName() { this.hasQualifiedName(_, result) }

  /** Gets the name with its package, such as `java.util.Map$Entry`. */
  string getQualifiedName() {
    exists(string package, string name | this.hasQualifiedName(package, name) |
      if package = "" then result = name else result = package + "." + name
    )
  }

  /** Gets a direct supertype. `List<String>` has `Collection<String>`. */
  RefType getASupertype() { supertypes(this, result) }

  /** Gets a direct subtype. A generic type also has the subtypes of its parameterisations. */
  RefType getASubtype() { this = result.getASupertype() or this = result.getASourceSupertype() }

  /** Holds if `supertype` is a direct supertype. */
  predicate hasSupertype(RefType supertype) { supertype = this.getASupertype() }

  /** Holds if `subtype` is a direct subtype. */
  predicate hasSubtype(RefType subtype) { subtype = this.getASubtype() }

  /** Gets the declaration of a direct supertype. */
  RefType getASourceSupertype() { result = this.getASupertype().getSourceDeclaration() }

  /** Gets this type or a supertype at any distance. */
  RefType getAnAncestor() { result = this.getASupertype*() }

  /** Gets a supertype at any distance. */
  RefType getAStrictAncestor() { result = this.getASupertype+() }

  /** Gets this type or a subtype at any distance. */
  RefType getADescendant() { result = this.getASubtype*() }

  /** Holds if this type names `supertype` after `extends` or `implements`. */
  predicate extendsOrImplements(RefType supertype) { supertypes(this, supertype) }

  /** Holds if this type, or a supertype at any distance, is `name` in `package`. */
  predicate isSubtypeOf(string package, string name) {
    qualified_names(this.getSourceDeclaration().getASourceSupertype*(), package, name)
  }

  /** Gets a member that this type declares. A library type has only those that are referred to. */
  Member getAMember() {
    declaring_types(result, this.getSourceDeclaration()) and not result instanceof LambdaMethod
  }

  /** Gets a method or constructor that this type declares. */
  Callable getACallable() { result = this.getAMember() }

  /** Gets a method that this type declares. */
  Method getAMethod() { result = this.getAMember() }

  /** Gets a constructor. */
  Constructor getAConstructor() { result = this.getAMember() }

  /** Gets a field that this type declares. */
  Field getAField() { result = this.getAMember() }

  /** Holds if this type declares a method with this name. */
  predicate declaresMethod(string name) { this.getAMethod().hasName(name) }

  /** Holds if this type declares a method with this name and number of parameters. */
  predicate declaresMethod(string name, int arity) {
    exists(Method method | method = this.getAMethod() |
      method.hasName(name) and method.getNumberOfParameters() = arity
    )
  }

  /** Holds if this type declares a field with this name. */
  predicate declaresField(string name) { this.getAField().hasName(name) }

  /** Holds if this type declares `member`, or has it from a supertype and does not override it. */
  predicate inherits(Member member) {
    member = this.getAMember()
    or
    member = this.getASourceSupertype+().getAMember() and
    not member.isPrivate() and
    not member instanceof Constructor and
    not this.getASourceSupertype*().getAMethod().overrides(member)
  }

  /** Holds if this type declares or inherits `method`, which `declaring` declares. */
  predicate hasMethod(Method method, RefType declaring) {
    this.inherits(method) and declaring = method.getDeclaringType()
  }

  /** Gets the type that directly encloses this one. */
  RefType getEnclosingType() { enclosing_types(this.getSourceDeclaration(), result) }
}

/** An array type. */
class Array extends RefType, @array_type {
  /** Gets the type with one dimension less. */
  Type getComponentType() { array_components(this, result) }

  /** Gets the type with no dimensions. */
  Type getElementType() {
    result = this.getComponentType().(Array).getElementType()
    or
    result = this.getComponentType() and not result instanceof Array
  }

  /** Gets the number of dimensions. */
  int getDimension() { result = count(this.getComponentArray*()) }

  private Array getComponentArray() { result = this.getComponentType() }
}

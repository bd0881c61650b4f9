/** Classes and interfaces, by what they are and where they are declared. */

import java

/** A class or interface, with or without type arguments, or a missing type that may be either. */
class ClassOrInterface extends RefType {
  ClassOrInterface() { this instanceof @declared_type or this instanceof @parameterized_type }

  /** Holds if no other type encloses this one. */
  predicate isTopLevel() { not exists(this.getEnclosingType()) }

  /** Holds if this type is declared in a block. */
  predicate isLocal() { local_types(_, this.getSourceDeclaration()) }

  /** Gets a type in the `permits` clause. */
  ClassOrInterface getAPermittedSubtype() {
    permitted_subtypes(this.getSourceDeclaration(), result)
  }

  /** Holds if this type or a supertype is missing, so that it may have more than is known. */
  predicate isIncomplete() {
    this.getSourceDeclaration().getASourceSupertype*() instanceof MissingType
  }
}

/** A class, which includes enums and records. */
class Class extends ClassOrInterface {
  Class() { this.getSourceDeclaration() instanceof @class_type }

  /** Holds if this class has no name. */
  predicate isAnonymous() { this instanceof AnonymousClass }
}

/** An interface, which includes annotation types. */
class Interface extends ClassOrInterface {
  Interface() { this.getSourceDeclaration() instanceof @interface_type }
}

/** A type that neither the source nor a library declares. Its members are made from their uses. */
class MissingType extends ClassOrInterface, @missing_type { }

/** A missing type whose name is not known either. */
class UnknownType extends MissingType {
  UnknownType() { not qualified_names(this, _, _) }

  /** Gets the missing method whose result has this type, or the missing field that has it. */
  Member getOrigin() { missing_results(this, result) }
}

/** An enum. */
class EnumType extends Class, @enum {
  /** Gets a constant. */
  EnumConstant getAnEnumConstant() { result = this.getAField() }

  /** Gets the constant with this name. */
  EnumConstant getEnumConstant(string name) { result = this.getAField() and result.hasName(name) }
}

/** A record. */
class Record extends Class, @record {
  /** Gets the field of the component at `position`, counting from 0. */
  Field getComponentField(int position) {
    result = this.getAField() and record_components(result, position)
  }
}

/** A class that is declared by a `new` expression or an enum constant. */
class AnonymousClass extends NestedClass, @anonymous_class {
  /** Gets the expression that declares this class. */
  ClassInstanceExpr getClassInstanceExpr() { result.getConstructedType() = this }

  override string toString() { result = "new ...(...) { ... }" }
}

/** A declaration that no other type encloses. */
class TopLevelType extends ClassOrInterface, @declared_type {
  TopLevelType() { this.isTopLevel() }
}

/** A class that no other type encloses. */
class TopLevelClass extends TopLevelType, Class { }

/** A type that is declared in another. */
class NestedType extends ClassOrInterface {
  NestedType() { not this.isTopLevel() }
}

/** A class that is declared in another type. */
class NestedClass extends NestedType, Class { }

/** A nested class that is not static. */
class InnerClass extends NestedClass {
  InnerClass() { not this.isStatic() }
}

/** A nested type that is neither local nor anonymous. */
class MemberType extends NestedType {
  MemberType() { not this.isLocal() and not this instanceof @anonymous_class }
}

/** A type that is declared in a block. */
class LocalClassOrInterface extends NestedType {
  LocalClassOrInterface() { this.isLocal() }
}

/** A class that is declared in a block. */
class LocalClass extends LocalClassOrInterface, NestedClass { }

/** The types and methods that the language itself relies on. */

import java

/** `java.lang.Object`. */
class TypeObject extends ClassOrInterface {
  TypeObject() { qualified_names(this, "java.lang", "Object") }
}

/** `java.lang.String`. */
class TypeString extends ClassOrInterface {
  TypeString() { qualified_names(this, "java.lang", "String") }
}

/** `java.lang.Class`. */
class TypeClass extends ClassOrInterface {
  TypeClass() { qualified_names(this, "java.lang", "Class") }
}

/** `java.lang.Cloneable`. */
class TypeCloneable extends ClassOrInterface {
  TypeCloneable() { qualified_names(this, "java.lang", "Cloneable") }
}

/** `java.io.Serializable`. */
class TypeSerializable extends ClassOrInterface {
  TypeSerializable() { qualified_names(this, "java.io", "Serializable") }
}

/** `java.lang.StringBuilder`. */
class TypeStringBuilder extends ClassOrInterface {
  TypeStringBuilder() { qualified_names(this, "java.lang", "StringBuilder") }
}

/** `java.lang.StringBuffer`. */
class TypeStringBuffer extends ClassOrInterface {
  TypeStringBuffer() { qualified_names(this, "java.lang", "StringBuffer") }
}

/** `java.lang.Throwable`. */
class TypeThrowable extends ClassOrInterface {
  TypeThrowable() { qualified_names(this, "java.lang", "Throwable") }
}

/** `java.lang.Exception`. */
class TypeException extends ClassOrInterface {
  TypeException() { qualified_names(this, "java.lang", "Exception") }
}

/** `java.lang.RuntimeException`. */
class TypeRuntimeException extends ClassOrInterface {
  TypeRuntimeException() { qualified_names(this, "java.lang", "RuntimeException") }
}

/** `java.lang.Error`. */
class TypeError extends ClassOrInterface {
  TypeError() { qualified_names(this, "java.lang", "Error") }
}

/** `Throwable` or a subclass. */
class ThrowableType extends RefType {
  ThrowableType() { this.isSubtypeOf("java.lang", "Throwable") }
}

/** `RuntimeException`, `Error` or a subclass of either. */
class UncheckedThrowableType extends ThrowableType {
  UncheckedThrowableType() { this.isSubtypeOf("java.lang", ["RuntimeException", "Error"]) }
}

private predicate boxes(string box, string primitive) {
  box = ["Boolean", "Byte", "Short", "Long", "Float", "Double"] and primitive = box.toLowerCase()
  or
  box = "Character" and primitive = "char"
  or
  box = "Integer" and primitive = "int"
}

/** A class that boxes a primitive type, such as `Integer`. */
class BoxedType extends Class {
  BoxedType() { exists(string name | boxes(name, _) | qualified_names(this, "java.lang", name)) }

  /** Gets the name of the primitive type. */
  string getPrimitiveName() { boxes(this.getName(), result) }

  /** Gets the primitive type, if the database has it. */
  PrimitiveType getPrimitiveType() { result.hasName(this.getPrimitiveName()) }
}

/** Gets the name of the primitive type that `type` is or boxes. */
private string primitiveName(Type type) {
  result = type.(PrimitiveType).getName() or result = type.(BoxedType).getPrimitiveName()
}

/** `boolean` or `Boolean`. */
class BooleanType extends Type {
  BooleanType() { primitiveName(this) = "boolean" }
}

/** `char` or `Character`. */
class CharacterType extends Type {
  CharacterType() { primitiveName(this) = "char" }
}

/** `byte`, `short`, `char`, `int` or `long`, or its box. */
class IntegralType extends Type {
  IntegralType() { primitiveName(this) = ["byte", "short", "char", "int", "long"] }
}

/** `float` or `double`, or its box. */
class FloatingPointType extends Type {
  FloatingPointType() { primitiveName(this) = ["float", "double"] }
}

/** A primitive type other than `boolean` and `char`, or its box. */
class NumericType extends Type {
  NumericType() { primitiveName(this) = ["byte", "short", "int", "long", "float", "double"] }
}

/** `Object.equals`, or a method that overrides it. */
class EqualsMethod extends Method {
  EqualsMethod() { this.hasName("equals") and signatures(this, "(java.lang.Object)", _) }
}

/** `Object.hashCode`, or a method that overrides it. */
class HashCodeMethod extends Method {
  HashCodeMethod() { this.hasName("hashCode") and signatures(this, "()", _) }
}

/** `Object.toString`, or a method that overrides it. */
class ToStringMethod extends Method {
  ToStringMethod() { this.hasName("toString") and signatures(this, "()", _) }
}

/** `Object.clone`, or a method that overrides it. */
class CloneMethod extends Method {
  CloneMethod() { this.hasName("clone") and signatures(this, "()", _) }
}

/** A method that a program can start from. */
class MainMethod extends Method {
  MainMethod() {
    this.hasName("main") and
    this.paramsString() = ["(String[])", "()"] and
    this.getReturnType() instanceof VoidType and
    not this.isPrivate()
  }
}

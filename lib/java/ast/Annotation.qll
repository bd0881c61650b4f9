/** Annotations and what they annotate. */

import java

/** A use of an annotation type, such as `@Override`. */
class Annotation extends Expr, @annotation {
  /** Gets the declaration that this annotates. */
  Annotatable getAnnotatedElement() { annotations(this, result) }

  /** Gets the declaration or written type that this annotates. */
  ExprParent getTarget() { annotations(this, result) }

  override AnnotationType getType() { expr_types(this, result) }

  /**
   * Gets the value of the element `name`: the one that is written, or else its default in source.
   */
  Expr getValue(string name) {
    annotation_values(this, name, result)
    or
    result = this.getType().getAnnotationElement(name).getDefaultValue() and
    not annotation_values(this, name, _)
  }

  /** Gets the value of any element. */
  Expr getAValue() { result = this.getValue(_) }

  /** Gets one of the values of an array element, whether or not braces are written. */
  Expr getAnArrayValue(string name) {
    exists(Expr value | value = this.getValue(name) |
      if value instanceof ArrayInit then result = value.(ArrayInit).getAnInit() else result = value
    )
  }

  /** Gets the value of a string element. */
  string getStringValue(string name) {
    result = this.getValue(name).(CompileTimeConstantExpr).getStringValue()
  }

  /** Gets one of the values of a string array element. */
  string getAStringArrayValue(string name) {
    result = this.getAnArrayValue(name).(CompileTimeConstantExpr).getStringValue()
  }

  /** Gets the value of an `int` element. */
  int getIntValue(string name) {
    result = this.getValue(name).(CompileTimeConstantExpr).getIntValue()
  }

  /** Gets the value of a `boolean` element. */
  boolean getBooleanValue(string name) {
    result = this.getValue(name).(CompileTimeConstantExpr).getBooleanValue()
  }

  /** Gets the type that a `Class` element names. */
  Type getTypeValue(string name) { result = this.getValue(name).(TypeLiteral).getReferencedType() }

  /** Gets the constant that an enum element names. */
  Field getEnumConstantValue(string name) { result.getAnAccess() = this.getValue(name) }

  override string toString() { result = "@" + this.getType().getName() }
}

/** An element that can be annotated. Annotations in class files are not extracted. */
class Annotatable extends Element {
  /** Gets an annotation that is written on this element. */
  Annotation getAnAnnotation() { annotations(result, this) }

  /** Holds if this element has an annotation. */
  predicate hasAnnotation() { annotations(_, this) }

  /** Holds if this element has an annotation of this type. */
  predicate hasAnnotation(string package, string name) {
    this.getAnAnnotation().getType().hasQualifiedName(package, name)
  }

  /** Holds if `@SuppressWarnings` on this element, or on one around it, names `category`. */
  predicate suppressesWarningsAbout(string category) {
    exists(SuppressWarningsAnnotation annotation |
      annotation.getAnnotatedElement().hasChildElement*(this) and
      category = annotation.getASuppressedWarning()
    )
  }
}

/** An annotation type, or a missing type that is used as one. */
class AnnotationType extends ClassOrInterface {
  AnnotationType() {
    this instanceof @annotation_type or exists(@annotation use | expr_types(use, this))
  }

  /** Gets the element with this name. */
  AnnotationElement getAnnotationElement(string name) {
    result.getDeclaringType() = this and result.hasName(name)
  }

  /** Gets an element. */
  AnnotationElement getAnAnnotationElement() { result = this.getAnnotationElement(_) }
}

/** An element of an annotation type, which is declared like a method. */
class AnnotationElement extends Method {
  AnnotationElement() { this.getDeclaringType() instanceof @annotation_type }

  /** Gets the value after `default`. */
  Expr getDefaultValue() { children(result, this, 1) }
}

/** An `@Override` annotation. */
class OverrideAnnotation extends Annotation {
  OverrideAnnotation() { this.getType().hasQualifiedName("java.lang", "Override") }
}

/** A `@Deprecated` annotation. */
class DeprecatedAnnotation extends Annotation {
  DeprecatedAnnotation() { this.getType().hasQualifiedName("java.lang", "Deprecated") }
}

/** A `@SuppressWarnings` annotation. */
class SuppressWarningsAnnotation extends Annotation {
  SuppressWarningsAnnotation() { this.getType().hasQualifiedName("java.lang", "SuppressWarnings") }

  /** Gets the name of a warning that is suppressed. */
  string getASuppressedWarning() { result = this.getAStringArrayValue("value") }
}

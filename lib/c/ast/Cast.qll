/** Casts and implicit conversions. */

import c

/** A cast or an implicit conversion. */
class Cast extends Expr, @cast {
  /**
   * Gets what is converted. Under a cast, that is the operand after an array or function has
   * decayed.
   */
  Expr getExpr() {
    implicit_casts(this, result)
    or
    result = this.getChild(0).getImplicitlyConverted()
  }

  /** Holds if this is not written in the source. */
  predicate isImplicit() { this instanceof ImplicitCast }

  override string toString() { result = "(" + this.getType().getName() + ")..." }
}

/** A cast or an implicit conversion, under its other name. */
class Conversion extends Cast { }

/** A cast that is written in the source. It is a node of the tree like any other. */
class CStyleCast extends Cast, @explicit_cast {
  /** Gets the operand as it is written. */
  Expr getOperand() { result = this.getChild(0) }
}

/** All that an operand undergoes unwritten, as one step. It has no parent and no children. */
class ImplicitCast extends Cast, @implicit_cast { }

/** The decay of an array to a pointer. */
class ArrayToPointerConversion extends ImplicitCast {
  ArrayToPointerConversion() { this.getExpr().getUnspecifiedType() instanceof ArrayType }
}

/** A cast or conversion from one number or enum type to another. */
class ArithmeticConversion extends Cast {
  ArithmeticConversion() {
    isNumeric(this.getUnspecifiedType()) and isNumeric(this.getExpr().getUnspecifiedType())
  }
}

/** A cast or conversion from one integer or enum type to another. */
class IntegralConversion extends ArithmeticConversion {
  IntegralConversion() {
    this.getUnspecifiedType() instanceof IntegralOrEnumType and
    this.getExpr().getUnspecifiedType() instanceof IntegralOrEnumType
  }
}

/** A cast or conversion from one pointer type to another. */
class PointerConversion extends Cast {
  PointerConversion() {
    this.getUnspecifiedType() instanceof PointerType and
    this.getExpr().getUnspecifiedType() instanceof PointerType
  }
}

private predicate isNumeric(Type type) { type instanceof ArithmeticType or type instanceof Enum }

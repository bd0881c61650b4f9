/** Initialisers. */

import c

/** The part of a variable's definition after `=`. */
class Initializer extends AstNode, @initializer {
  /** Gets the variable. */
  Variable getDeclaration() { initializers(this, result) }

  /** Gets the value. */
  Expr getExpr() { parents(result, this, 0) }

  override string toString() { result = "initializer for " + this.getDeclaration().getName() }
}

/**
 * A list in braces, or a part of one whose own braces are left out. Children are in source order.
 */
class AggregateLiteral extends Expr, @aggregate_literal {
  override string toString() { result = "{...}" }
}

/** The initialiser of a struct, of a union, or of an object whose type is missing. */
class ClassAggregateLiteral extends AggregateLiteral, @record_literal {
  /** Gets a value that is given for `field`. */
  Expr getAFieldExpr(Field field) { field_initializers(this, field, result) }

  /** Holds if no value is given for `field`, so that it is zero. */
  predicate isValueInitialized(Field field) {
    field.getDeclaringType() = this.getUnspecifiedType() and
    not field_initializers(this, field, _) and
    (field.getDeclaringType() instanceof Union implies not exists(this.getAChild()))
  }
}

/** The initialiser of an array or a vector. */
class ArrayAggregateLiteral extends AggregateLiteral, @array_literal {
  /** Gets the value of the elements `first` to `last`, which differ only in GNU's `[a ... b] =`. */
  Expr getRangeExpr(int first, int last) { element_initializers(this, first, last, result) }

  /** Gets a value that is given for the element at `index`. */
  Expr getAnElementExpr(int index) {
    exists(int first, int last | result = this.getRangeExpr(first, last) |
      index in [first .. last]
    )
  }

  /** Gets the number of elements, given or not. */
  int getArraySize() { array_lengths(this.getUnspecifiedType(), result) }
}

/** A nameless object, such as `(struct point){ 1, 2 }`. */
class CompoundLiteral extends Expr, @compound_literal {
  /** Gets its initial value. */
  Expr getExpr() { result = this.getChild(0) }

  override string toString() { result = "(" + this.getType().getName() + "){...}" }
}

/**
 * What can be known of how a value is represented. Any two sorts are disjoint or one holds the
 * other, so several fit together if each pair does.
 */

import datalog
private import datalog.Wording

/** Holds if `family` has the values of `kind`, and is described by `words`. */
private predicate families(string family, string kind, string words) {
  family = kind and kind = ["number", "float", "symbol", "record"] and words = "a " + kind
  or
  family = kind and kind = "unsigned" and words = "an unsigned"
  or
  family = "integer" and kind = ["number", "unsigned"] and words = "an integer"
  or
  family = "numeric" and kind = ["number", "unsigned", "float"] and words = "a number"
  or
  family = "ordered" and
  kind = ["number", "unsigned", "float", "symbol"] and
  words = "a number or a symbol"
}

private newtype TSort =
  MkFamily(string family) { families(family, _, _) } or
  MkRecord(int fields) { fields = any(RecordExpr record).getNumFields() } or
  MkDeclared(Type type) { type instanceof RecordType or type instanceof AlgebraicType }

/** A family of primitive types, the records of some length, or a record or algebraic type. */
class Sort extends TSort {
  /** Gets `record`, `algebraic` or the name of a primitive type that this allows. */
  string getAKind() {
    exists(string family | this = MkFamily(family) and families(family, result, _))
    or
    exists(this.getNumFields()) and result = "record"
    or
    this.getType() instanceof AlgebraicType and result = "algebraic"
  }

  /** Gets the record or algebraic type that this is. */
  Type getType() { this = MkDeclared(result) }

  /** Gets the length of the records. */
  int getNumFields() {
    this = MkRecord(result) or result = this.getType().(RecordType).getNumFields()
  }

  /** Holds if no value is of both this sort and `other`. */
  bindingset[this, other]
  predicate clashesWith(Sort other) {
    not this.getAKind() = other.getAKind() or
    this.getType() != other.getType() or
    this.getNumFields() != other.getNumFields()
  }

  /** Gets words such as "a symbol". */
  string toString() {
    exists(string family | this = MkFamily(family) and families(family, _, result))
    or
    exists(string fields | fields = quantity(this.getNumFields(), "field") |
      this = MkRecord(_) and result = "a record of " + fields
      or
      result = "a record `" + this.getType().getName() + "` of " + fields
    )
    or
    result = "a value of `" + this.getType().(AlgebraicType).getName() + "`"
  }
}

/** Gets the sort of a family. */
Sort family(string name) { result = MkFamily(name) }

/** Gets the sort of the records with this many fields. */
Sort recordSort(int fields) { result = MkRecord(fields) }

/** Gets the sort of a type whose definition is sound. */
Sort sortOf(Type type) {
  result = [MkDeclared(type.getBase()).(Sort), family(type.getBase().(PrimitiveType).getName())]
}

/**
 * Types. Subtypes form a tree under each primitive type, and an alias or a union stands for a set
 * of that tree's nodes.
 */

import datalog

/** A primitive or declared type. */
class Type extends Declaration, @type {
  /**
   * Gets the primitive, record or algebraic type whose values this type has. A type whose
   * definition is faulty has none.
   */
  Type getBase() { result = this }

  /** Gets a type, other than an alias or a union, that this one stands for. */
  Type getAMember() { result = this }

  /** Holds if each value of `member`, which is no alias or union, is a value of this type. */
  predicate includes(Type member) {
    member = this.getAMember() or this.includes(member.(Subtype).getSupertype())
  }
}

/** `number`, `unsigned`, `float` or `symbol`. */
class PrimitiveType extends Type, @primitive_type { }

/** A type declared with `<:`. */
class Subtype extends Type, @subtype {
  /** Gets what follows the `<:`. */
  TypeAccess getSupertypeAccess() { result = this.getChild(0) }

  /** Gets the type above this one, seen through aliases. */
  Type getSupertype() { result = unique(| | this.getSupertypeAccess().getType().getAMember()) }

  override PrimitiveType getBase() { result = this.getSupertype().getBase() }
}

/** A union, or with one member an alias. */
class UnionType extends Type, @union_type {
  /** Gets the name at `index`, counting from 0. */
  TypeAccess getMemberAccess(int index) { result = this.getChild(index) }

  override Type getAMember() { result = this.getMemberAccess(_).getType().getAMember() }

  override Type getBase() {
    result = this.getMemberAccess(0).getType().getBase() and
    forall(TypeAccess member | member = this.getMemberAccess(_) |
      result = member.getType().getBase()
    )
  }
}

/** A record type. */
class RecordType extends Type, @record_type {
  /** Gets the field at `index`, counting from 0. */
  Attribute getField(int index) { result = this.getChild(index) }

  /** Gets the number of fields. */
  int getNumFields() { result = count(this.getAChild()) }
}

/** A type whose values are made by branches. */
class AlgebraicType extends Type, @algebraic_type {
  /** Gets a branch. */
  Branch getABranch() { result = this.getAChild() }
}

/** One of the ways to make a value of an algebraic type. */
class Branch extends Declaration, @branch {
  /** Gets the type that declares this. */
  AlgebraicType getType() { result = this.getParent() }

  /** Gets the field at `index`, counting from 0. */
  Attribute getField(int index) { result = this.getChild(index) }

  /** Gets the number of fields. */
  int getNumFields() { result = count(this.getAChild()) }
}

/** A column of a relation, or a field of a record or a branch. */
class Attribute extends Declaration, @attribute {
  /** Gets what follows the colon. */
  TypeAccess getTypeAccess() { result = this.getChild(0) }

  /** Gets the type, if it is declared. */
  Type getType() { result = this.getTypeAccess().getType() }
}

/** The name of a type, where it is used. */
class TypeAccess extends Element, @type_name {
  /** Gets the name. For a component's parameter, this is the instance's argument. */
  string getName() { nodes(this, _, _, result) }

  /** Gets the type, if it is declared. */
  Type getType() { targets(this, result) }
}

/** Expressions and variables. */

import datalog

/** An expression. */
class Expr extends Element, @expr { }

/** A variable of a clause, or one that an aggregate has to itself. */
class Variable extends Declaration, @variable_declaration {
  /** Gets a use. */
  VariableAccess getAnAccess() { targets(result, this) }

  /** Holds if this is a metavariable of MetaDL, such as `$p`. */
  predicate isMetavariable() { this.getQualifiedName().matches("$%") }
}

/** A use of a variable. */
class VariableAccess extends Expr, @variable {
  /** Gets the variable. */
  Variable getVariable() { targets(this, result) }
}

/** `_`. */
class Wildcard extends Expr, @wildcard { }

/** A number, a string, a reference to a relation, or `nil`. */
class Constant extends Expr {
  Constant() {
    this instanceof @number or
    this instanceof @string or
    this instanceof @reference or
    this instanceof @nil
  }
}

/** A number of any numeric type. */
class NumberConstant extends Constant, @number {
  /** Gets the spelling, with its sign. */
  string getText() { nodes(this, _, _, result) }

  /** Gets the value, if a `number` can hold it. */
  int getIntValue() { number_values(this, "number", result) }

  /** Holds if the primitive type with this name can hold the value. */
  predicate fits(string primitive) { number_values(this, primitive, _) }
}

/** A string. */
class StringConstant extends Constant, @string {
  /** Gets the value. */
  string getValue() { nodes(this, _, _, result) }
}

/** `'relation`, whose value is the relation's name. */
class RelationReference extends Constant, @reference {
  /** Gets the relation. */
  Relation getRelation() { targets(this, result) }
}

/** `nil`. */
class Nil extends Constant, @nil { }

/** A record, such as `[x, 1]`. */
class RecordExpr extends Expr, @record {
  /** Gets the field at `index`, counting from 0. */
  Expr getField(int index) { result = this.getChild(index) }

  /** Gets the number of fields. */
  int getNumFields() { result = count(this.getAChild()) }

  override string toString() { result = "[...]" }
}

/** A value of an algebraic type, such as `$Leaf(1)`. */
class BranchExpr extends Expr, Application, @construction {
  /** Gets the branch, if it is declared. */
  Branch getBranch() { targets(this, result) }
}

/** A call of a functor or an operator. */
class FunctorCall extends Expr, Application, @call { }

/** `as(operand, type)`. */
class Cast extends Expr, @cast {
  /** Gets the operand. */
  Expr getOperand() { result = this.getChild(0) }

  /** Gets the type, if it is declared. */
  Type getType() { result = this.getChild(1).(TypeAccess).getType() }
}

/** A `count`, `sum`, `mean`, `min` or `max`. */
class Aggregate extends Expr, @aggregate {
  /** Gets the keyword. */
  string getKind() { nodes(this, _, _, result) }

  /** Gets what is folded. A `count` has none. */
  Expr getTarget() { result = this.getAChild() }

  /** Gets what follows the colon. */
  Formula getBody() { result = this.getAChild() }
}

/** Clauses and their formulas. */

import datalog

/** A fact, a rule or a subsumption. */
class Clause extends Element, @clause {
  /** Holds if this has no body. */
  predicate isFact() { nodes(this, _, _, "fact") }

  /** Holds if this has the form `head <= dominant :- body`. */
  predicate isSubsumption() { nodes(this, _, _, "subsumption") }

  /** Gets a head. */
  Atom getAHead() {
    result = this.getAChild() and result != this.getBody() and not result = this.getDominant()
  }

  /** Gets the row that subsumes the head. */
  Atom getDominant() { this.isSubsumption() and result = this.getChild(1) }

  /** Gets the body. That of a fact is an empty conjunction. */
  Formula getBody() {
    exists(int last | result = this.getChild(last) and not exists(this.getChild(last + 1)))
  }
}

/** A literal, or a combination of literals. */
class Formula extends Element, @formula {
  /** Holds if an odd number of `!` lies between this and its clause or aggregate. */
  predicate isNegated() { sign(this) = false }
}

private boolean sign(Formula formula) {
  not formula.getParent() instanceof Formula and result = true
  or
  exists(Formula parent | parent = formula.getParent() |
    if parent instanceof Negation then result = sign(parent).booleanNot() else result = sign(parent)
  )
}

/** Formulas with commas between, or with none `true`. */
class Conjunction extends Formula, @conjunction {
  /** Gets a conjunct. */
  Formula getAnOperand() { result = this.getAChild() }

  override string toString() { result = "..., ..." }
}

/** Formulas with semicolons between, or with none `false`. */
class Disjunction extends Formula, @disjunction {
  /** Gets a disjunct. */
  Formula getAnOperand() { result = this.getAChild() }

  override string toString() { result = "...; ..." }
}

/** A formula after `!`. */
class Negation extends Formula, @negation {
  /** Gets what is negated. */
  Formula getOperand() { result = this.getAChild() }

  override string toString() { result = "!..." }
}

/** An atom or a constraint. */
class Literal extends Formula, @literal {
  /** Gets the clause that holds this. */
  Clause getClause() { result = this.getParent+() }

  /** Gets an aggregate whose body holds this, at any depth. */
  Aggregate getAnEnclosingAggregate() { result = this.getParent+() }
}

/** A relation with arguments, in a head or a body. */
class Atom extends Literal, Application, @atom {
  /** Gets the relation. */
  Relation getRelation() { targets(this, result) }

  /** Holds if this is a head, or the row that subsumes one. */
  predicate isHead() { exists(Clause clause | this = [clause.getAHead(), clause.getDominant()]) }

  /** Holds if this has as many arguments as its relation has columns. */
  predicate hasRightArity() { this.getNumArguments() = this.getRelation().getArity() }
}

/** A comparison, a `match` or a `contains`. */
class Constraint extends Literal, @constraint {
  /** Gets the operator, such as `<=` or `match`. */
  string getOperator() { nodes(this, _, _, result) }

  /** Gets the first operand. */
  Expr getLeftOperand() { result = this.getChild(0) }

  /** Gets the second operand. */
  Expr getRightOperand() { result = this.getChild(1) }

  /** Gets either operand. */
  Expr getAnOperand() { result = this.getAChild() }
}

/**
 * One head of a clause, with one way to choose among the disjuncts of its body. The language gives
 * types to each alternative on its own.
 */
class Alternative extends @alternative {
  /** Gets the head. */
  Atom getHead() { alternatives(this, result) }

  /** Gets the clause. */
  Clause getClause() { result = this.getHead().getParent() }

  /** Gets a chosen literal of the body, which may be negated. None is inside an aggregate. */
  Literal getALiteral() { alternative_literals(this, result) }

  /** Gets the head, the row that subsumes it, a chosen literal, or anything inside these. */
  Element getAPart() {
    result = [this.getHead(), this.getClause().getDominant(), this.getALiteral()] or
    result = this.getAPart().getAChild()
  }

  /** Holds if `false` is among the conjuncts. */
  predicate isFalse() { false_alternatives(this) }

  /** Gets the place of the head. */
  Location getLocation() { result = this.getHead().getLocation() }

  /** Gets the name of the head. */
  string toString() { result = this.getHead().getName() }
}

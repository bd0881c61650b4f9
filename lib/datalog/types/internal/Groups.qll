/**
 * Unification: which expressions must be represented alike. An expression is a term in each
 * alternative that it is part of. A column with no type is a term too, and ties clauses together.
 */

import datalog
private import datalog.analysis.Arity
private import Functors
private import Sorts

/** Holds if `relation` has a column at `index`, but no declaration gives it a sound type. */
predicate isUntyped(Relation relation, int index) {
  index = [0 .. relation.getArity() - 1] and not exists(sortOf(relation.getColumn(index).getType()))
}

private Element denoted(Expr e) {
  if e instanceof VariableAccess then result = e.(VariableAccess).getVariable() else result = e
}

private newtype TTerm =
  MkTerm(Alternative rule, Element element) { element = denoted(rule.getAPart()) } or
  MkColumn(Relation relation, int index) {
    // A type with a faulty definition has been reported, and may have been meant to hold anything.
    isUntyped(relation, index) and not exists(relation.getColumn(index).getType())
  }

/** An expression or a variable in one alternative, or an untyped column. */
class Term extends TTerm {
  string toString() { result = "term" }
}

/** Gets the term of `e` in `rule`. All uses of a variable have the same. */
Term termOf(Alternative rule, Expr e) { e = rule.getAPart() and result = MkTerm(rule, denoted(e)) }

/** Holds if `cast` is to a numeric type, and so takes a number of any type. */
predicate isNumericCast(Cast cast) {
  sortOf(cast.getType()) = family(["number", "unsigned", "float"])
}

/** Holds if the syntax alone makes `a` and `b` alike. */
private predicate isAlike(Expr a, Expr b) {
  exists(Constraint test | a = test.getLeftOperand() and b = test.getRightOperand())
  or
  uniformFunctor(a.(FunctorCall).getName(), _, _, _) and not hasWrongArity(a) and b = a.getAChild()
  or
  b = a.(Cast).getOperand() and exists(sortOf(a.(Cast).getType())) and not isNumericCast(a)
  or
  b = a.(Aggregate).getTarget() and a.(Aggregate).getKind() != "mean"
}

/** Holds if `a` and `b` are alike within one alternative. */
private predicate isLinked(Term a, Term b) {
  exists(Alternative rule, Expr x, Expr y | a = termOf(rule, x) and b = termOf(rule, y) |
    isAlike(x, y)
  )
  or
  exists(Alternative rule, RecordExpr x, RecordExpr y, int index |
    reaches(termOf(rule, x), termOf(rule, y)) and
    x.getNumFields() = y.getNumFields() and
    a = termOf(rule, x.getField(index)) and
    b = termOf(rule, y.getField(index))
  )
}

private predicate reaches(Term record, Term term) {
  record = termOf(_, any(RecordExpr e)) and term = record
  or
  exists(Term last | reaches(record, last) | isLinked(last, term) or isLinked(term, last))
}

private predicate isUnified(Term a, Term b) {
  a = b
  or
  isLinked(a, b)
  or
  exists(Atom atom, int index | atom.hasRightArity() |
    a = termOf(_, atom.getArgument(index)) and b = MkColumn(atom.getRelation(), index)
  )
}

private module Unified = QlBuiltins::EquivalenceRelation<Term, isUnified/2>;

/** Terms that must be represented alike. */
class Group = Unified::EquivalenceClass;

/** Gets the group of `e` in `rule`. */
Group groupOf(Alternative rule, Expr e) { result = Unified::getEquivalenceClass(termOf(rule, e)) }

/** Gets the group of an untyped column. */
Group columnGroup(Relation relation, int index) {
  result = Unified::getEquivalenceClass(MkColumn(relation, index))
}

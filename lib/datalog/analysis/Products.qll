/**
 * Rules that pair every row of one relation with every row of another.
 *
 * The literals of an alternative that share variables, directly or not, are one side. A rule is a
 * product if two sides each give its head many values.
 */

import datalog

private newtype TVertex =
  MkVertex(Alternative rule, Element element) {
    mentions(rule, element, _) or mentions(rule, _, element)
  }

private predicate mentions(Alternative rule, Literal literal, Variable variable) {
  literal = rule.getALiteral() and variable.getAnAccess().getParent+() = literal
}

private predicate edge(TVertex a, TVertex b) {
  exists(Alternative rule, Literal literal, Variable variable | mentions(rule, literal, variable) |
    a = MkVertex(rule, literal) and b = MkVertex(rule, variable)
  )
}

private module Sides = QlBuiltins::EquivalenceRelation<TVertex, edge/2>;

private class Side = Sides::EquivalenceClass;

private Side sideOf(Alternative rule, Element element) {
  result = Sides::getEquivalenceClass(MkVertex(rule, element))
}

private Atom positiveAtom(Alternative rule) {
  result = rule.getALiteral() and not result.isNegated()
}

/** Holds if `relation` has just one fact, or one rule that only computes, as with a total. */
private predicate hasOneRow(Relation relation) {
  not relation.isInput() and
  exists(Alternative rule | rule = unique(Alternative a | a.getHead().getRelation() = relation) |
    not exists(positiveAtom(rule)) and not rule.getAPart().(FunctorCall).getName() = "range"
  )
}

private Atom atomOf(Side side) {
  exists(Alternative rule | result = positiveAtom(rule) and side = sideOf(rule, result))
}

/** Gets the first atom of `side` that has many rows, unless a constant makes the side a look-up. */
private Atom firstScan(Side side) {
  not atomOf(side).getAnArgument() instanceof Constant and
  result =
    min(Atom atom |
      atom = atomOf(side) and not hasOneRow(atom.getRelation())
    |
      atom order by atom.getOrder()
    )
}

/** Gets an atom for each side that gives the head of `rule` many values. */
private Atom factor(Alternative rule) {
  exists(Variable variable | variable.getAnAccess().getParent+() = rule.getHead() |
    result = firstScan(sideOf(rule, variable))
  )
}

private predicate pairs(Alternative rule, Atom first, Atom second) {
  not rule.isFalse() and
  not rule.getClause().isSubsumption() and
  not rule.getHead().getRelation().hasQualifier("inline") and
  first = rank[1](Atom atom | atom = factor(rule) | atom order by atom.getOrder()) and
  second = rank[2](Atom atom | atom = factor(rule) | atom order by atom.getOrder())
}

/** Holds if `atom` has one argument, which no other literal of `rule` mentions. */
private predicate isBare(Alternative rule, Atom atom) {
  atom.getNumArguments() = 1 and
  atom = factor(rule) and
  not exists(Literal other | other != atom and sideOf(rule, other) = sideOf(rule, atom))
}

/**
 * Holds if `rule` stores each pairing of the rows of `first` and `second`, which nothing joins.
 * Where the head has rules that are no products, a bare atom is taken for a setting with one row.
 */
predicate isProduct(Alternative rule, Atom first, Atom second) {
  pairs(rule, first, second) and
  (
    not isBare(rule, [first, second])
    or
    forall(Alternative other | other.getHead().getRelation() = rule.getHead().getRelation() |
      pairs(other, _, _)
    )
  )
}

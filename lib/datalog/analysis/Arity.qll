/** Uses of relations, branches and functors with the wrong number of arguments. */

import datalog
private import datalog.types.internal.Functors

/** Gets the number of arguments that `use` should have, or of several the nearest to its own. */
int expectedArity(Application use) {
  result = use.(Atom).getRelation().getArity()
  or
  result = use.(BranchExpr).getBranch().getNumFields()
  or
  exists(int least, int most | functorArity(use.(FunctorCall).getName(), least, most) |
    result = use.getNumArguments().maximum(least).minimum(most)
  )
}

/** Holds if `use` has too many arguments or too few. */
predicate hasWrongArity(Application use) { use.getNumArguments() != expectedArity(use) }

/** Gets the declaration that settles the arity of `use`, or else the first use that has it. */
Element arityWitness(Application use) {
  result = use.(BranchExpr).getBranch()
  or
  result = use.(FunctorCall)
  or
  exists(Relation relation | relation = use.(Atom).getRelation() |
    if relation.isDeclared() then result = relation else result = firstRightUse(relation)
  )
}

private Atom firstRightUse(Relation relation) {
  not relation.isDeclared() and
  result =
    min(Atom use | use = relation.getAnAtom() and use.hasRightArity() | use order by use.getOrder())
}

/**
 * Infers how each value is represented: as which primitive, record or algebraic type.
 *
 * Expressions that must be alike form a group (`internal/Groups.qll`), on which constants, functors
 * and declarations make demands (`internal/Demands.qll`). A column with no declared type joins the
 * groups of all its arguments, and so takes its type from its uses.
 */

import datalog
private import internal.Demands
private import internal.Groups
private import internal.Sorts

private string typeName(Group group) {
  not hasClash(group) and
  (
    result = primitiveOf(group)
    or
    exists(Sort sort | hasSort(group, sort) | result = sort.getType().getName())
  )
}

/** Gets the name of the primitive, record or algebraic type that `e` has in `rule`. */
string inferredType(Alternative rule, Expr e) { result = typeName(groupOf(rule, e)) }

/** Gets the name of the type that its uses give to a column with no declared type. */
string inferredColumnType(Relation relation, int index) {
  result = typeName(columnGroup(relation, index))
}

/** Holds if each expression of `rule` has one representation, by its declarations alone. */
predicate isWellRepresented(Alternative rule) {
  not hasClash(groupOf(rule, _)) and
  forall(Atom atom | atom = rule.getAPart() |
    atom.hasRightArity() and not isUntyped(atom.getRelation(), _)
  )
}

/** Body atoms are believed first and constraints last, so a declaration is never to blame. */
private int phase(Expr e) {
  exists(Element parent | parent = e.getParent() |
    parent instanceof Atom and
    (if parent.(Atom).isHead() then result = 1 else result = 0)
    or
    parent instanceof Constraint and result = 2
    or
    result = phase(parent)
  )
}

/** Gets the turn of a demand on a group with a clash. */
private int turn(Group group, Expr e, Sort sort, boolean isOwn) {
  hasClash(group) and
  demands(group, e, sort, isOwn) and
  exists(int place | place = phase(e) * 536870912 + e.getOrder() * 2 |
    if isOwn = true then result = place + 1 else result = place
  )
}

private int firstTurn(Group group, Sort sort) { result = min(turn(group, _, sort, _)) }

private predicate clashes(Group group, Sort earlier, Sort later) {
  firstTurn(group, earlier) < firstTurn(group, later) and earlier.clashesWith(later)
}

/** Holds if `later` is the first demand that cannot be met, and `earlier` the first against it. */
private predicate firstClash(Group group, Sort earlier, Sort later) {
  later = min(Sort sort | clashes(group, _, sort) | sort order by firstTurn(group, sort)) and
  earlier = min(Sort sort | clashes(group, sort, later) | sort order by firstTurn(group, sort))
}

/** Gets words for what makes a demand on `e`. */
bindingset[e, isOwn]
private string describeCause(Expr e, boolean isOwn) {
  if isOwn = true
  then if e instanceof Constant then result = "a constant" else result = "`" + e + "`"
  else
    exists(Element parent, int place | parent = e.getParent() and place = e.getIndex() + 1 |
      if parent instanceof Atom
      then result = "column " + place + " of `" + parent + "`"
      else
        if parent instanceof RecordExpr or parent instanceof BranchExpr
        then result = "the type of field " + place
        else result = "`" + parent + "`"
    )
}

/** Gets words for `e` as the subject of a sentence. */
bindingset[e]
string describeValue(Expr e) {
  if e instanceof VariableAccess then result = "`" + e + "`" else result = "this"
}

/** Holds if `e` cannot be represented as both its place and `cause` demand. */
predicate representationConflict(Expr e, string message, Expr cause, string label) {
  exists(Group group, Sort earlier, Sort later, boolean isOwn, boolean isCauseOwn |
    firstClash(group, earlier, later) and
    turn(group, e, later, isOwn) = firstTurn(group, later) and
    turn(group, cause, earlier, isCauseOwn) = firstTurn(group, earlier) and
    label = describeCause(cause, isCauseOwn)
  |
    isOwn = true and message = "Expected " + earlier + " because of $@, but this is " + later + "."
    or
    isOwn = false and
    message =
      "Expected " + later + ", but " + describeValue(e) + " is " + earlier + " because of $@."
  )
}

/** Holds if the type that `number` must have, `primitive`, cannot hold it. */
predicate isOutOfRange(NumberConstant number, string primitive) {
  exists(Alternative rule | isWellRepresented(rule) |
    primitive = primitiveOf(groupOf(rule, number)) and not number.fits(primitive)
  )
}

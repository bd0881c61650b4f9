/** What each expression, and the place where it stands, says of the sort of its group. */

import datalog
private import datalog.analysis.Arity
private import Functors
private import Groups
private import Sorts

private string numberFamily(NumberConstant number) {
  if number.getText().matches("%u")
  then result = "unsigned"
  else
    if number.getText().regexpMatch("[^x]*[.eE][^x]*")
    then result = "float"
    else result = "numeric"
}

private string ownFamily(Expr e) {
  result = numberFamily(e)
  or
  (e instanceof StringConstant or e instanceof RelationReference) and result = "symbol"
  or
  e instanceof Nil and result = "record"
  or
  exists(string name | name = e.(FunctorCall).getName() |
    uniformFunctor(name, result, _, _) or fixedFunctor(name, result, _)
  )
  or
  exists(string kind | kind = e.(Aggregate).getKind() |
    kind = "count" and result = "number"
    or
    kind = "mean" and result = "float"
    or
    kind = "sum" and result = "numeric"
    or
    kind = ["min", "max"] and result = "ordered"
  )
}

/** Gets what `e` is, whatever its operands are. */
private Sort ownSort(Expr e) {
  result = family(ownFamily(e)) or
  result = recordSort(e.(RecordExpr).getNumFields()) or
  result = sortOf([e.(BranchExpr).getBranch().getType(), e.(Cast).getType()])
}

private string familyOfPlace(Expr e) {
  exists(Element parent | parent = e.getParent() |
    parent.(Constraint).getOperator() = ["<", "<=", ">", ">="] and result = "ordered"
    or
    parent.(Constraint).getOperator() = ["match", "contains"] and result = "symbol"
    or
    result = argumentFamily(parent.(FunctorCall).getName(), e.getIndex()) and
    not hasWrongArity(parent)
    or
    (isNumericCast(parent) or parent.(Aggregate).getKind() = "mean") and result = "numeric"
  )
}

/** Gets the column or the field that `e` fills in `rule`. */
Attribute attributeOf(Alternative rule, Expr e) {
  exists(Application use, int index |
    use = rule.getAPart() and e = use.getArgument(index) and not hasWrongArity(use)
  |
    result = use.(Atom).getRelation().getColumn(index) or
    result = use.(BranchExpr).getBranch().getField(index)
  )
  or
  exists(RecordExpr record, RecordType type, int index |
    hasSort(groupOf(rule, record), sortOf(type)) and
    record.getNumFields() = type.getNumFields() and
    e = record.getField(index) and
    result = type.getField(index)
  )
}

/** Holds if `e` is of `sort` by its own nature if `isOwn`, and otherwise by where it stands. */
predicate demands(Group group, Expr e, Sort sort, boolean isOwn) {
  group = groupOf(_, e) and
  (
    sort = ownSort(e) and isOwn = true
    or
    sort = family(familyOfPlace(e)) and isOwn = false
  )
  or
  exists(Alternative rule | group = groupOf(rule, e) and isOwn = false |
    sort = sortOf(attributeOf(rule, e).getType())
  )
}

/**
 * Holds if something demands that the terms of `group` be of `sort`. It is stored because the group
 * of an untyped column has few sorts, but a demand for each fact.
 */
pragma[noinline]
predicate hasSort(Group group, Sort sort) { demands(group, _, sort, _) }

/** Holds if two demands on `group` cannot both be met. */
predicate hasClash(Group group) {
  exists(Sort a, Sort b | hasSort(group, a) and hasSort(group, b) and a.clashesWith(b))
}

private predicate allows(Group group, string kind) {
  exists(Sort sort | hasSort(group, sort) and kind = sort.getAKind()) and
  forall(Sort sort | hasSort(group, sort) | kind = sort.getAKind())
}

/** Of the types that a group may have, a cast chooses its own, and otherwise the first is taken. */
private int preference(Group group, string primitive) {
  allows(group, primitive) and
  (
    exists(Cast cast | group = groupOf(_, cast.getOperand()) |
      sortOf(cast.getType()) = family(primitive) and result = 0
    )
    or
    primitive = "number unsigned float symbol".splitAt(" ", result - 1)
  )
}

/** Gets the name of the primitive type of `group`. */
string primitiveOf(Group group) {
  result = min(string name, int place | place = preference(group, name) | name order by place, name)
}

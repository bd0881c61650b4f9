/**
 * Checks subtypes and unions. A variable has the values common to all the columns and fields that
 * it is read from. These must be some, and must fit where the head puts it.
 */

import datalog
private import Inference
private import internal.Demands
private import internal.Groups

private class Equation extends Constraint {
  Equation() { this.getOperator() = "=" and not this.isNegated() }
}

private Expr fieldOf(Expr e) {
  result = [e.(RecordExpr).getField(_), e.(BranchExpr).getAnArgument()]
}

/** Holds if `e` is stored, or is a field of what is. */
private predicate isWritten(Expr e) {
  exists(Clause clause | not clause.isSubsumption() and e = clause.getAHead().getAnArgument())
  or
  exists(Expr whole | isWritten(whole) and e = fieldOf(whole))
}

/** Holds if `e` is matched against a stored value. */
private predicate isRead(Expr e) {
  exists(Atom atom | e = atom.getAnArgument() and not atom.isNegated() and not isWritten(e))
  or
  exists(Expr whole | isRead(whole) or whole.getParent() instanceof Equation | e = fieldOf(whole))
}

private predicate isEquated(Term a, Term b) {
  a = termOf(any(Alternative rule | isWellRepresented(rule)), any(VariableAccess access)) and b = a
  or
  exists(Alternative rule, Equation equation | isWellRepresented(rule) |
    a = termOf(rule, equation.getLeftOperand().(VariableAccess)) and
    b = termOf(rule, equation.getRightOperand().(VariableAccess))
  )
}

private module Equated = QlBuiltins::EquivalenceRelation<Term, isEquated/2>;

/** The variables of an alternative that equations make one. */
private class Value = Equated::EquivalenceClass;

private Value valueOf(Alternative rule, VariableAccess access) {
  result = Equated::getEquivalenceClass(termOf(rule, access))
}

/** Holds if `access` confines `value` to `type`. */
private predicate confines(Value value, VariableAccess access, Type type) {
  exists(type.getBase()) and
  exists(Alternative rule | value = valueOf(rule, access) |
    isRead(access) and type = attributeOf(rule, access).getType()
    or
    type = access.getParent().(Equation).getAnOperand().(Cast).getType()
  )
}

private Type candidate(Value value) {
  exists(Type type | confines(value, _, type) and result = type.getAMember())
}

/** Gets the order of the first use that rules out the values of `member`. */
private int ruledOutAt(Value value, Type member) {
  member = candidate(value) and
  result =
    min(VariableAccess access, Type type |
      confines(value, access, type) and not type.includes(member)
    |
      access.getOrder()
    )
}

/** Gets a type, other than a union, whose values `value` may have. */
private Type possibleType(Value value) {
  result = candidate(value) and not exists(ruledOutAt(value, result))
}

private VariableAccess firstRead(Value value) {
  result = min(VariableAccess use | confines(value, use, _) | use order by use.getOrder())
}

/** Holds if `access` asks for a type that none of the variable's values can have. */
private predicate isEmptied(VariableAccess access, string message, Expr cause, string label) {
  exists(Value value, Type type |
    not exists(possibleType(value)) and
    confines(value, access, type) and
    access.getOrder() = max(ruledOutAt(value, _)) and
    cause = firstRead(value) and
    label = "its other uses" and
    message = "No value of `" + access + "` is of type `" + type.getName() + "` and also fits $@."
  )
}

/** Holds if `e` may have a value of `member`, which `cause` gives it. */
private predicate mayHave(Alternative rule, Expr e, Type member, Expr cause) {
  exists(Value value | value = valueOf(rule, e) |
    member = possibleType(value) and cause = firstRead(value)
  )
  or
  e = rule.getAPart() and member = e.(Cast).getType().getAMember() and cause = e
}

/** Holds if the head stores `e` where some of its values do not fit. */
private predicate overflows(Expr e, string message, Expr cause, string label) {
  exists(Alternative rule, Type wanted |
    isWellRepresented(rule) and
    isWritten(e) and
    wanted = attributeOf(rule, e).getType() and
    exists(wanted.getBase()) and
    label =
      min(Type member |
        mayHave(rule, e, member, cause) and exists(member.getBase()) and not wanted.includes(member)
      |
        "of type `" + member.getName() + "`"
      ) and
    message =
      "Expected type `" + wanted.getName() + "`, but " + describeValue(e) +
        " may be $@, which is not part of it."
  )
}

/** Holds if `e` has the right representation but the wrong subtype. */
predicate subtypeConflict(Expr e, string message, Expr cause, string label) {
  isEmptied(e, message, cause, label) or overflows(e, message, cause, label)
}

/** Every way in which types can contradict each other. */

import datalog
private import Inference
private import Subtypes

private Type definedFrom(Type type) { result = type.getAChild().(TypeAccess).getType() }

private Type inCycleWith(Type type) { result = definedFrom+(type) and type = definedFrom+(result) }

/** Holds if the definition of `type` cannot use `access`. A cycle is blamed where it closes. */
private predicate badDefinition(Type type, TypeAccess access, string problem) {
  access = type.getAChild() and
  exists(Type used | used = access.getType() |
    type = inCycleWith(used) and
    not inCycleWith(used).getOrder() < used.getOrder() and
    problem = "is defined in terms of itself"
    or
    type instanceof Subtype and
    exists(Type base | base = used.getBase() |
      if base instanceof PrimitiveType
      then strictcount(used.getAMember()) > 1 and problem = "is a union, so it has no subtypes"
      else problem = "is not primitive, so it has no subtypes"
    )
    or
    exists(TypeAccess first | first = type.(UnionType).getMemberAccess(0) |
      used.getBase() != first.getType().getBase() and
      problem = "does not have the same primitive type as `" + first.getName() + "`"
    )
  )
}

private Type columnBase(Relation relation, int index) {
  result = relation.getColumn(index).getType().getBase()
}

/** Holds if the columns of `relation` do not suit one of its qualifiers. */
private predicate badQualifier(Relation relation, string problem) {
  relation.hasQualifier("eqrel") and
  (relation.getArity() != 2 or columnBase(relation, 0) != columnBase(relation, 1)) and
  problem = "is an `eqrel`, so it must have two columns of one type"
  or
  relation.hasQualifier("lattice") and
  exists(Type value | value = columnBase(relation, relation.getArity() - 1) |
    exists(Relation join | join = relation.getJoinAccess().getRelation() and join.isDeclared() |
      (join.getArity() != 3 or columnBase(join, _) != value) and
      problem = "needs a join with three columns of type `" + value.getName() + "`"
    )
    or
    not exists(relation.getJoinAccess()) and
    not value instanceof PrimitiveType and
    problem = "is a lattice whose last column has no order"
  )
}

/** Holds if the types at `site` conflict. The `$@` in `message` stands for `link`. */
predicate typeConflict(Element site, string message, Element link, string label) {
  representationConflict(site, message, link, label)
  or
  subtypeConflict(site, message, link, label)
  or
  exists(Declaration first | first = site.(Declaration).getEarlierDeclaration() |
    if first instanceof PrimitiveType
    then message = "$@ is a built-in type." and link = site and label = "`" + first + "`"
    else (
      message = "`" + first.getName() + "` is already declared $@." and
      link = first and
      label = "here"
    )
  )
  or
  exists(string primitive | isOutOfRange(site, primitive) |
    message = "$@ is not a value of type `" + primitive + "`." and
    link = site and
    label = "`" + site + "`"
  )
  or
  exists(string problem | message = "$@ " + problem + "." |
    badDefinition(_, site, problem) and
    link = site.(TypeAccess).getType() and
    label = "`" + site + "`"
    or
    badQualifier(site, problem) and link = site and label = "`" + site.(Relation).getName() + "`"
  )
}

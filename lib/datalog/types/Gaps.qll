/** Places where a declaration is missing, so that something has no type. */

import datalog
private import Inference
private import internal.Functors

private string columnTypeOrUnknown(Relation relation, int index) {
  not relation.isDeclared() and
  index = [0 .. relation.getArity() - 1] and
  if exists(inferredColumnType(relation, index))
  then result = inferredColumnType(relation, index)
  else result = "?"
}

/** Gets what the uses of an undeclared relation say of its columns, as the end of a sentence. */
private string describeUses(Relation relation) {
  not relation.isDeclared() and
  exists(string types, string open |
    types = concat(int index | | columnTypeOrUnknown(relation, index), ", " order by index) and
    open = concat(int i | columnTypeOrUnknown(relation, i) = "?" | "" + (i + 1), ", " order by i)
  |
    if not exists(relation.getArity())
    then result = "."
    else
      if open = ""
      then result = "; its uses give it the types (" + types + ")."
      else
        result = "; its uses give it the types (" + types + "), and leave column " + open + " open."
  )
}

private string describeColumn(TypeAccess access) {
  exists(Relation relation, int index | access = relation.getColumn(index).getTypeAccess() |
    result = "; the column's uses give it the type `" + inferredColumnType(relation, index) + "`."
  )
}

/** Holds if `site` names something that is not declared. A syntax error may have hidden that. */
predicate typeGap(Element site, string message) {
  site.getProgram().isComplete() and
  (
    message = "Relation `" + site + "` is not declared" + describeUses(site)
    or
    site instanceof TypeAccess and
    not exists(site.(TypeAccess).getType()) and
    if exists(describeColumn(site))
    then message = "Type `" + site + "` is not declared" + describeColumn(site)
    else message = "Type `" + site + "` is not declared."
    or
    site instanceof BranchExpr and
    not exists(site.(BranchExpr).getBranch()) and
    message = "No type has a branch `" + site + "`."
    or
    site instanceof FunctorCall and
    not functorArity(site.(FunctorCall).getName(), _, _) and
    message = "There is no functor `" + site + "`."
  )
}

import datalog
import datalog.types.Inference

query predicate columns(string relation, int index, string type) {
  exists(Relation r | relation = r.getQualifiedName() |
    type = r.getColumn(index).getType().getName() or type = inferredColumnType(r, index) + "?"
  )
}

query predicate relations(Relation relation, string fact) {
  relation.isInput() and fact = "input"
  or
  relation.isOutput() and fact = "output"
  or
  relation.hasQualifier(fact)
  or
  fact = relation.getDocumentation()
}

query predicate alternatives(string literals) {
  exists(Alternative rule |
    literals =
      concat(Literal literal, string sign |
        literal = rule.getALiteral() and if literal.isNegated() then sign = "!" else sign = ""
      |
        sign + literal, " " order by literal.getOrder()
      )
  )
}

query predicate variables(Variable variable, int uses, string type) {
  uses = count(variable.getAnAccess()) and type = inferredType(_, variable.getAnAccess())
}

import java

/** Spells out an expression with at most a qualifier and one operand or argument. */
string spell(Expr e) {
  result = spell(e.(Assignment).getDest()) + " = " + spell(e.(Assignment).getRhs())
  or
  exists(Call call | call = e |
    result =
      concat(call.getQualifier().toString() + ".") +
        call.toString().replaceAll("...", concat(call.getAnArgument().toString()))
  )
  or
  not e instanceof Assignment and not e instanceof Call and result = e.toString()
}

from Callable callable, Stmt statement, int position, string code
where
  statement = callable.getBody().getStmt(position) and
  (
    code = spell(statement.(ExprStmt).getExpr()) or
    code = "return " + spell(statement.(ReturnStmt).getResult())
  )
select callable.getDeclaringType().getName() as type, callable.getStringSignature() as signature,
  position, code

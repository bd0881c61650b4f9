/** What the getters of particular classes give. */

import cpp

AstNode role(string name) {
  name = "loop start" and result = any(ForStmt s).getInitialization()
  or
  name = "loop update" and result = any(ForStmt s).getUpdate()
  or
  name = "counter" and result = any(ForStmt s).getAnIterationVariable().getInitializer()
  or
  name = "jump target" and result = any(JumpStmt s).getTarget()
  or
  name = "next case" and result = any(SwitchCase s).getNextSwitchCase()
  or
  name = "under case" and result = any(SwitchCase s | not s.isDefault()).getAStmt()
  or
  name = "lesser" and result = any(RelationalOperation e).getLesserOperand()
  or
  name = "modified" and result.(VariableAccess).isModified()
  or
  name = "dimension" and result = any(LocalDeclarationEntry e).getDimension(0)
  or
  name = "element 2" and result = any(ArrayAggregateLiteral e).getAnElementExpr(2)
  or
  name = "value of y" and result = any(Field f | f.hasName("y")).getAnAssignedValue()
  or
  exists(Field f | result.(ClassAggregateLiteral).isValueInitialized(f) | name = "zeroes " + f)
  or
  name = "calls " + result.(VariableCall).getVariable()
  or
  name = "result" and result = any(StmtExpr e).getResultExpr()
  or
  name = "unevaluated" and result.isUnevaluated()
  or
  name = "impure condition" and
  result = any(ControlStructure s).getControllingExpr() and
  result.(Expr).mayBeImpure()
}

from string name, AstNode node
where node = role(name)
select name, node.getLocation().getStartLine() as line, node.toString() as text

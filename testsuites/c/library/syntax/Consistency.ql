/** For each getter that always has exactly one result, the number of elements that break the rule. */

import c

int faults(string getter) {
  getter = "toString" and result = count(Element e | count(e.toString()) != 1)
  or
  getter = "getLocation" and
  result = count(Element e | not e instanceof Type and count(e.getLocation().toString()) != 1)
  or
  getter = "getType" and result = count(Expr e | count(e.getType()) != 1)
  or
  getter = "getFullyConverted" and result = count(Expr e | count(e.getFullyConverted()) != 1)
  or
  getter = "getUnconverted" and result = count(Expr e | count(e.getUnconverted()) != 1)
  or
  getter = "getOperator" and result = count(Operation e | count(e.getOperator()) != 1)
  or
  getter = "Access.getTarget" and result = count(Access e | count(e.getTarget()) != 1)
  or
  getter = "JumpStmt.getTarget" and result = count(JumpStmt s | count(s.getTarget()) != 1)
}

from string getter
select getter, faults(getter) as faults

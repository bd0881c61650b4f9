/**
 * @name Oversized shift
 * @description A value is shifted by at least its width, and Java uses only the low bits of the
 *              distance.
 * @kind problem
 * @id java/oversized-shift
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-1335
 * @suite default
 */

import java

from Expr shift, Type type, int width, int distance
where
  [shift.(BinaryExpr).getOp(), shift.(AssignOp).getOp()].matches(["<<%", ">>%"]) and
  type = shift.getChildNode(0).(Expr).getType().(IntegralType) and
  (if type.hasName(["long", "Long"]) then width = 64 else width = 32) and
  distance = shift.getChildNode(1).(CompileTimeConstantExpr).getIntValue() and
  distance >= width
select shift,
  "This shifts a " + width + "-bit value by " + distance + ", which Java takes as " +
    distance % width + "."

/**
 * @name Array converted to text
 * @description An array is turned into text with `Object.toString`, which gives its type and
 *              hash code and not its elements.
 * @kind problem
 * @id java/array-to-string
 * @problem.severity warning
 * @precision very-high
 * @tags correctness
 * @suite default
 */

import java

/** Holds if `call` uses the `toString` of `operand`. */
predicate prints(MethodCall call, Expr operand) {
  call.getMethod() instanceof ToStringMethod and operand = call.getQualifier()
  or
  operand = call.getArgument(0) and
  call.getMethod().paramsString() = "(Object)" and
  (
    call.getMethod().hasQualifiedName("java.lang", ["StringBuilder", "StringBuffer"], "append") or
    call.getMethod().hasQualifiedName("java.lang", "String", "valueOf") or
    call.getMethod().hasQualifiedName("java.io", ["PrintStream", "PrintWriter"],
      ["print", "println"])
  )
}

from Expr array
where
  array.getType() instanceof Array and
  (
    prints(_, array) or array = any(AddExpr add).getAnOperand() or
    array = any(AssignAddExpr add).getRhs()
  )
select array,
  "This array is turned into text such as '[I@1b6d3586'; use Arrays.toString to show its elements."

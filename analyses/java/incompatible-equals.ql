/**
 * @name `equals` with an incompatible type
 * @description `equals` compares values of unrelated types, and is always false.
 * @kind problem
 * @id java/incompatible-equals
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-1024
 * @suite default
 */

import java
import java.types.Compatibility

from MethodCall call, Type left, Type right
where
  (
    call.getMethod() instanceof EqualsMethod and
    left = call.getReceiverType() and
    right = call.getArgument(0).getType()
    or
    call.getMethod().hasQualifiedName("java.util", "Objects", "equals") and
    left = call.getArgument(0).getType() and
    right = call.getArgument(1).getType()
  ) and
  areNeverEqual(left, right) and
  // Tests check on purpose that such values differ.
  not call.getParent+().(MethodCall).getMethod().getName().matches("assert%")
select call,
  "This is always false: it compares a value of type " + left.getName() + " with one of type " +
    right.getName() + "."

/**
 * @name Ignored result
 * @description The result of a method that changes nothing is dropped, so the call has no
 *              effect.
 * @kind problem
 * @id java/ignored-result
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-252
 * @suite default
 */

import java
import java.api.Purity

from MethodCall call, PureMethod method
where
  method = call.getMethod() and
  isDiscarded(call) and
  // These are called to check their receiver or arguments, by throwing.
  not method.getName().matches(["%Exact", "charAt", "getBytes", "hashCode", "length"]) and
  not (method.hasName("toString") and method.hasNoParameters())
select call,
  "This call has no effect: " + method.getName() + " only returns a result, which is dropped."

/**
 * @name Memory leak
 * @description Allocated memory is neither freed nor handed over before its function returns.
 * @kind problem
 * @id c/memory-leak
 * @problem.severity warning
 * @security-severity 5.3
 * @precision high
 * @tags security correctness external/cwe/cwe-401 external/cwe/cwe-772
 */

import c
import c.memory.Leaks

from Call resource, Element place, string message, string label
where
  exists(string family | leaks(resource, family, true, place, label) | not isHandle(family)) and
  message = "This memory is not freed before $@."
  or
  losesBlockOnFailure(resource) and
  place = resource and
  message = "If $@ fails, its result overwrites the only pointer to the old block." and
  label = "this call"
select resource, message, place, label

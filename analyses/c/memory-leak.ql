/**
 * @name Memory leak
 * @description Allocated memory is neither freed nor handed over on some path out of its function.
 * @kind problem
 * @id c/memory-leak
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-401 external/cwe/cwe-772
 */

import c
import c.memory.Leaks

from Call resource, Element place, string message, string label
where
  exists(string family | leaks(resource, family, place) and not isHandle(family)) and
  message = "This memory is not freed before $@." and
  (if place instanceof Function then label = "the function ends" else label = "this return")
  or
  losesBlockOnFailure(resource) and
  place = resource and
  message = "If $@ fails, its result overwrites the only pointer to the old block." and
  label = "this call"
select resource, message, place, label

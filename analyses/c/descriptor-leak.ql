/**
 * @name File or socket is not closed
 * @description A stream or descriptor is neither closed nor handed over on some path out of its
 *              function.
 * @kind problem
 * @id c/descriptor-leak
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-403 external/cwe/cwe-773 external/cwe/cwe-775
 */

import c
import c.memory.Leaks

from Call resource, Element place, string message, string label
where
  exists(string family | leaks(resource, family, place) and isHandle(family)) and
  message = "This is not closed before $@." and
  (if place instanceof Function then label = "the function ends" else label = "this return")
select resource, message, place, label

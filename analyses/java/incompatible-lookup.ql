/**
 * @name Lookup with an incompatible type
 * @description A collection or map is searched for a value of a type that it cannot hold.
 * @kind problem
 * @id java/incompatible-lookup
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-1024
 * @suite default
 */

import java
import java.api.Collections
import java.bugs.Intent
import java.bugs.TestCode
import java.types.Compatibility

from CollectionLookup lookup, Type held, Type sought
where
  held = lookup.getSearchedType() and
  sought = lookup.getArgument(0).getType() and
  areNeverEqual(held, sought) and
  // Tests check on purpose what such a lookup gives.
  not (isInTest(lookup) and isAsserted(lookup))
select lookup,
  "This looks for a value of type " + sought.getName() + " among values of type " + held.getName() +
    ", and can never find it."

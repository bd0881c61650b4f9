/**
 * @name Undersized allocation
 * @description A block is allocated with less room than its type or its use needs.
 * @kind problem
 * @id c/undersized-allocation
 * @problem.severity error
 * @security-severity 8.1
 * @precision high
 * @tags security external/cwe/cwe-131 external/cwe/cwe-122 external/cwe/cwe-193
 *       external/cwe/cwe-467
 * @suite default
 */

import c
import c.buffers.SymbolicSizes

from Call allocation, string message, Element link, string label
where
  exists(string shortfall | isTooSmallFor(allocation, link, shortfall) |
    message = "This block is " + shortfall + ", for $@." and label = "this use"
  )
  or
  exists(int size, Type type | isTooSmallForType(allocation, size, type) |
    message = "This block has $@, but `" + type.getName() + "` takes " + type.getSize() + "." and
    link = allocation and
    label = size + " bytes"
  )
  or
  measuresPointer(allocation, link) and
  not isTooSmallForType(allocation, _, _) and
  message = "This block is sized by $@, not of what it points to." and
  label = "the size of a pointer"
select allocation, message, link, label

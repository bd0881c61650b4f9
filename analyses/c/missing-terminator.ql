/**
 * @name Missing terminator
 * @description A buffer is filled without a terminating zero, and is then read as a string.
 * @kind problem
 * @id c/missing-terminator
 * @problem.severity warning
 * @security-severity 6.5
 * @precision high
 * @tags security external/cwe/cwe-170 external/cwe/cwe-126
 * @suite default
 */

import c
import c.buffers.Terminators

from Call reader, Call writer
where readsUnterminated(reader, _, writer)
select reader, "This reads a string that $@ may leave with no terminator.", writer,
  writer.getTarget().getName()

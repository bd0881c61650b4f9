/**
 * @name Lock is taken twice
 * @description A thread takes a lock that it already holds.
 * @kind problem
 * @id c/double-lock
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-667 external/cwe/cwe-764 external/cwe/cwe-833
 */

import c
import c.api.Locking

from Call first, Call again
where locksTwice(first, again)
select again, "This waits for a lock that the thread has $@.", first, "already taken"

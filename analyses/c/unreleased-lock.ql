/**
 * @name Lock is not given back
 * @description A function returns with a lock that it gives back on its other paths.
 * @kind problem
 * @id c/unreleased-lock
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-667 external/cwe/cwe-833
 */

import c
import c.api.Locking

from Call taking
where keepsLock(taking)
select taking, "This lock is still held on some path out of the function."

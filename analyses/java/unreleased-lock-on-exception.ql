/**
 * @name Unreleased lock on exception
 * @description A lock is released only if no call before that throws.
 * @kind problem
 * @id java/unreleased-lock-on-exception
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-404 external/cwe/cwe-667
 * @suite extended
 */

import java
import java.bugs.Locks

from Call locking, Call failing
where LockLeaks::leaksOnException(locking, failing)
select locking, "This lock is not released if $@ throws.", failing, failing.getCallee().getName()

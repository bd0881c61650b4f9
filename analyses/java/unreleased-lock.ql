/**
 * @name Unreleased lock
 * @description A method takes a lock, and can end without releasing it.
 * @kind problem
 * @id java/unreleased-lock
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-667
 * @suite default
 */

import java
import java.bugs.Locks

from Call locking
where LockLeaks::leaks(locking)
select locking, "The method can end without releasing this lock."

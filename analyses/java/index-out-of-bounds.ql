/**
 * @name Index out of bounds
 * @description An array, string or list is used at a position that it does not have.
 * @kind problem
 * @id java/index-out-of-bounds
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-129 external/cwe/cwe-193
 * @suite default
 */

import java
import java.bugs.Indexes

from Expr index, string side
where isOutOfBounds(index, side)
select index, "This index can be " + side + "."

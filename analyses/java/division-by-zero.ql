/**
 * @name Division by zero
 * @description An integer is divided by a value that is set to zero, or found to be zero.
 * @kind problem
 * @id java/division-by-zero
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-369
 * @suite default
 */

import java
import java.bugs.Division

from Expr divisor, Expr start
where isDivisionByZero(divisor, start)
select divisor, "This divisor can be zero, as $@ shows.", start, "this value"

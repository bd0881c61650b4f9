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
import java.bugs.TestCode

from Expr divisor, Expr start
// Tests divide by a plain zero to get an exception.
where isDivisionByZero(divisor, start) and not (divisor = start and isInTest(divisor))
select divisor, "This divisor can be zero, as $@ shows.", start, "this value"

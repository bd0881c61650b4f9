/**
 * @name Comparison with NaN
 * @description A value is compared with NaN, which is equal to nothing, not even itself.
 * @kind problem
 * @id java/nan-comparison
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-570
 * @suite default
 */

import java

from BinaryExpr comparison, Field nan
where
  (comparison instanceof EqualityTest or comparison instanceof ComparisonExpr) and
  comparison.getAnOperand() = nan.getAnAccess() and
  nan.hasQualifiedName("java.lang", ["Double", "Float"], "NaN")
select comparison,
  "A comparison with NaN always has the same result; use " + nan.getDeclaringType().getName() +
    ".isNaN."

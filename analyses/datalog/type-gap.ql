/**
 * @name Missing type
 * @description A relation, a type, a branch or a functor is not declared, so something has no
 *              type.
 * @kind problem
 * @id datalog/type-gap
 * @problem.severity error
 * @precision very-high
 * @tags correctness
 * @suite default
 */

import datalog
import datalog.types.Gaps

from Element site, string message
where typeGap(site, message)
select site, message

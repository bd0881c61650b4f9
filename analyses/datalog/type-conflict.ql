/**
 * @name Conflicting types
 * @description A value is used as two types that have nothing in common, or is stored where it
 *              does not fit.
 * @kind problem
 * @id datalog/type-conflict
 * @problem.severity error
 * @precision very-high
 * @tags correctness
 * @suite default
 */

import datalog
import datalog.types.Conflicts

from Element site, string message, Element link, string label
where typeConflict(site, message, link, label)
select site, message, link, label

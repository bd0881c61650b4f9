/**
 * @name Use of a deprecated relation
 * @description A rule reads a relation that is marked as deprecated.
 * @kind problem
 * @id datalog/deprecated-relation
 * @problem.severity warning
 * @precision very-high
 * @tags maintainability external/cwe/cwe-477
 * @suite default
 */

import datalog
import datalog.analysis.Deprecation

from DeprecatedRelation relation, string ending
where if exists(relation.getAdvice()) then ending = ": " + relation.getAdvice() else ending = "."
select relation.getAUse(), "$@ is deprecated" + ending, relation, "`" + relation.getName() + "`"

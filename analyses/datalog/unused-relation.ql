/**
 * @name Unused relation
 * @description No output depends on a relation.
 * @kind problem
 * @id datalog/unused-relation
 * @problem.severity warning
 * @precision high
 * @tags maintainability external/cwe/cwe-561
 * @suite default
 */

import datalog
import datalog.analysis.Dependencies
import datalog.analysis.Deprecation

from Relation relation
where isUnused(relation) and not relation instanceof DeprecationList
select relation, "No output depends on `" + relation.getName() + "`."

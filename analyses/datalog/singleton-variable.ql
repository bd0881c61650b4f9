/**
 * @name Variable that occurs once
 * @description A variable occurs only once in its clause, so it joins nothing.
 * @kind problem
 * @id datalog/singleton-variable
 * @problem.severity warning
 * @precision high
 * @tags correctness maintainability external/cwe/cwe-563
 * @suite default
 */

import datalog
import datalog.analysis.Variables

from VariableAccess access
where isSingleton(access)
select access, "`" + access + "` occurs only once, so it joins nothing."

/**
 * @name Negative size
 * @description A signed number that can be negative is converted to an unsigned size.
 * @kind problem
 * @id c/negative-size
 * @problem.severity error
 * @security-severity 8.1
 * @precision high
 * @tags security external/cwe/cwe-195 external/cwe/cwe-194 external/cwe/cwe-681
 * @suite default
 */

import c
import c.integers.Faults
import c.values.Wording

from Expr site, string message, Element link, string label
where Findings<becomesHugeSize/3>::reports(site, message, link, label)
select site, message, link, label

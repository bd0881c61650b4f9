/**
 * @name Weak hash function
 * @description A hash function is used for which collisions can be made.
 * @kind problem
 * @id java/weak-hash
 * @problem.severity warning
 * @security-severity 5.9
 * @precision medium
 * @tags security external/cwe/cwe-328
 * @suite extended
 */

import java
import java.dataflow.DataFlow
import java.dataflow.Models
import java.security.Algorithms

from Expr use, string name
where
  name = requestedAlgorithm(use, "hash-name") and
  name.regexpMatch("(?i)(MD[245]|SHA(-?1)?)(with.*)?")
  or
  sourceNode(DataFlow::exprNode(use), "weak-hash") and name = use.(Call).getCallee().getName()
select use, "Collisions can be made for " + name + ", so it is unfit for security."

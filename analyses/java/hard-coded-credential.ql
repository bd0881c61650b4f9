/**
 * @name Hard-coded credential
 * @description A password or key is written in the source.
 * @kind problem
 * @id java/hard-coded-credential
 * @problem.severity warning
 * @security-severity 7.5
 * @precision medium
 * @tags security external/cwe/cwe-798 external/cwe/cwe-259 external/cwe/cwe-321
 * @suite extended
 */

import java
import java.security.Secrets

from Expr use, Expr constant
where constant = fixedMaterial(use, "credential")
select constant, "This constant is used as $@.", use, "a password or key"

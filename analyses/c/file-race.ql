/**
 * @name File is checked and then used by name
 * @description A file is opened or changed by its name on the strength of an earlier check of that
 *              name.
 * @kind problem
 * @id c/file-race
 * @problem.severity warning
 * @security-severity 7.0
 * @precision medium
 * @tags security external/cwe/cwe-367
 * @suite extended
 */

import c
import c.security.FileRaces

from Call check, Call use
where isRace(check, use)
select use, "The name may lead to another file than it did at $@.", check, "this check"

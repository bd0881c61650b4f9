/**
 * @name Range in a regular expression takes in too much
 * @description A range such as A-z also matches the punctuation that lies between its ends.
 * @kind problem
 * @id java/regex-suspicious-range
 * @problem.severity warning
 * @security-severity 5.0
 * @precision high
 * @tags correctness security external/cwe/cwe-020 external/cwe/cwe-185
 * @suite default
 */

import java.regex.Regex

from SuspiciousRange range
select range,
  "This range also matches the characters " + range.getProblem() + " that lie between its ends."

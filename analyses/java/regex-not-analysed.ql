/**
 * @name Regular expression was not checked for slow inputs
 * @description A pattern is beyond the budget or the syntax of the analysis, so the absence of a
 *              finding says nothing about it.
 * @kind problem
 * @id java/regex-not-analysed
 * @problem.severity recommendation
 * @security-severity 3.0
 * @precision very-high
 * @tags security external/cwe/cwe-1333
 * @suite default
 */

import java.regex.Regex

from UnanalysedPattern pattern
select pattern,
  "This pattern was not analysed for slow inputs, because " + pattern.getProblem() + "."

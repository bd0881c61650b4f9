/**
 * @name Invalid regular expression
 * @description A constant pattern breaks the syntax of regular expressions, so compiling it always
 *              throws.
 * @kind problem
 * @id java/invalid-regex
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-185
 * @suite default
 */

import java.bugs.TestCode
import java.regex.Regex

from SyntaxError error
// A test that passes in spite of such a pattern expects the exception.
where
  not exists(File test | isTestFile(test) |
    error.hasLocationInfo(test.getRelativePath(), _, _, _, _)
  )
select error, "This pattern does not compile: " + error.getProblem() + "."

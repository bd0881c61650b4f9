/**
 * @name Invalid regular expression
 * @description A constant pattern breaks the syntax of regular expressions, so compiling it always
 *              fails.
 * @kind problem
 * @id c/invalid-regex
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-185
 * @suite default
 */

import c.regex.Regex

from SyntaxError error
select error, "This pattern does not compile: " + error.getProblem() + "."

/**
 * @name Anchor in a regular expression never matches
 * @description An anchor for the start or end of the input stands where other text must be, so its
 *              part of the pattern matches nothing.
 * @kind problem
 * @id c/regex-unmatchable-anchor
 * @problem.severity warning
 * @precision very-high
 * @tags correctness external/cwe/cwe-185 external/cwe/cwe-561
 * @suite default
 */

import c.regex.Regex

from UnmatchableAnchor anchor
select anchor, "This anchor never matches, because " + anchor.getProblem() + "."

/**
 * @name Format string does not fit its arguments
 * @description A format string is malformed, or asks for an argument that is absent or of the
 *              wrong type, and throws when it is used.
 * @kind problem
 * @id java/format-mismatch
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-628 external/cwe/cwe-685 external/cwe/cwe-686
 * @suite default
 */

import java
import java.api.Formatting

/** Holds if the conversion rejects every value of `type`. */
predicate rejects(string conversion, Type type) {
  conversion = ["d", "o", "x", "X", "e", "E", "f", "g", "G", "a", "A", "c", "C"] and
  (
    type instanceof TypeString or type instanceof BooleanType or type instanceof EnumType or
    type instanceof Array
  )
  or
  conversion = ["d", "o", "x", "X"] and
  (type instanceof FloatingPointType or type instanceof CharacterType)
  or
  conversion = ["e", "E", "f", "g", "G", "a", "A"] and type instanceof IntegralType
}

from FormattingCall call, int index, string specifier, string problem
where
  specifier = call.getSpecifier(index) and
  not call.testsWrapper() and
  (
    specifier = "%" and problem = "has a '%' that starts no valid specifier"
    or
    // After a malformed specifier, the numbers of the others mean little.
    not call.getSpecifier(_) = "%" and
    exists(int number | number = call.getArgumentNumber(index) |
      not exists(call.getFormatArgument(number)) and
      problem = "needs argument " + number + " for '" + specifier + "', and there is none"
      or
      exists(Type type | type = call.getFormatArgument(number).getType() |
        rejects(specifier.regexpCapture("[^tT]*([a-zA-Z])", 1), type) and
        problem = "has '" + specifier + "' for an argument of type " + type.getName()
      )
    )
  )
select call, "This throws, because its format string " + problem + "."

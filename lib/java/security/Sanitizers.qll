/** Values that cannot carry an attack. */

private import java
private import java.bugs.TestCode
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import Origins
private import Patterns
private import Text

/** A type whose values cannot hold text of an attacker's choosing. */
class InertType extends Type {
  InertType() {
    this instanceof PrimitiveType or
    this instanceof BoxedType or
    this instanceof EnumType or
    this.(RefType).isSubtypeOf("java.lang", "Number") or
    this.(RefType).isSubtypeOf("java.util", ["Calendar", "Date", "UUID"]) or
    this.(RefType).hasQualifiedName("java.time", _) or
    this.(ParameterizedType).getTypeArgument(0) instanceof InertType and
    this.(RefType).hasQualifiedName("java.util", ["Collection", "List", "Optional", "Set"]) or
    this.(Array).getComponentType().getName() = ["int", "long", "Integer", "Long"]
  }
}

/** Holds if `call` takes out of a string the characters that matter to sinks of this kind. */
private predicate removesMetacharacters(MethodCall call, string kind) {
  exists(string pattern | findsAllMetacharacters(pattern, kind) |
    callsStringMethod(call, "replaceAll") and pattern = fixedText(call.getArgument(0))
    or
    call.getMethod().hasName("replaceAll") and isMatcher(call.getQualifier(), pattern, _)
    or
    // Helpers such as `StringUtils.replace` take the text first.
    call.getMethod().hasName(["replace", "replaceChars"]) and
    pattern = "[" + fixedText(call.getArgument(call.getNumArgument() - 2)) + "]" and
    (pattern.length() = 3 or call.getMethod().hasName("replaceChars"))
  ) and
  // A slash is often replaced to suit the platform.
  not (
    kind = "path-injection" and
    constantOrName(call.getAnArgument()).regexpMatch("(?i)\\\\+|.*separator.*")
  )
}

/** Holds if `call` gives what follows the last slash or dot of a string. */
private predicate takesLastPart(MethodCall call) {
  callsStringMethod(call, "substring") and
  exists(Expr start, MethodCall search |
    start = call.getArgument(0) and callsStringMethod(search, "lastIndexOf")
  |
    search = localValue*([start, start.(AddExpr).getLeftOperand()]) and
    constantOrName(search.getArgument(0)).regexpMatch("[/.]|separator.*")
  )
}

/** Gets the pattern that Bean Validation requires `variable` to match. */
private string requiredPattern(Variable variable) {
  exists(Annotation constraint | constraint = variable.getAnAnnotation() |
    constraint.getType()
        .hasQualifiedName(["javax", "jakarta"] + ".validation.constraints", "Pattern") and
    result = constraint.getStringValue("regexp")
  )
}

/** Gets the pattern that a route such as `/users/{id: \d+}` sets for `parameter`. */
private string routePattern(Parameter parameter) {
  exists(Annotation binding, string name, string route |
    binding = parameter.getAnAnnotation() and
    binding.getType().hasName(["PathParam", "PathVariable"]) and
    name = [binding.getStringValue("value"), parameter.getName()] and
    route = fixedText(parameter.getCallable().getAnAnnotation().getAnArrayValue(["path", "value"]))
  |
    exists(string slot | slot = route.regexpFind("\\{\\w+\\s*:([^{}]|\\{[\\d,]+\\})+\\}", _, _) |
      name = slot.regexpCapture("\\{(\\w+).*", 1) and
      result = slot.regexpCapture("[^:]+:\\s*(.*)\\}", 1)
    )
  )
}

/** Holds if `node` is harmless to sinks of this kind, because of how it was made. */
predicate isSanitized(DataFlow::Node node, string kind) {
  sanitizerNode(node, kind)
  or
  removesMetacharacters(node.asExpr(), kind)
  or
  kind = "path-injection" and takesLastPart(node.asExpr())
  or
  acceptsOnlyInertText(routePattern(node.asParameter()), kind)
  or
  exists(Variable variable | acceptsOnlyInertText(requiredPattern(variable), kind) |
    variable = node.asParameter() or variable = node.asExpr().(FieldRead).getField()
  )
}

/**
 * Holds if `e` reads the program's global settings. A page that lets an administrator change any of
 * them would otherwise make every setting untrusted.
 */
predicate isSettingsStore(FieldRead e) {
  exists(Field field | field = e.getField() and field.isStatic() |
    field.getType().getName()
        .regexpMatch(".*(Config|Configuration|Preferences|Properties|Settings)")
  )
}

/** Holds if `node` is passed to a method that stands in for one of the program's in a test. */
predicate entersTestDouble(DataFlow::ParameterNode node) {
  exists(Method fake, Method real | isTestFile(fake.getFile()) and node.isParameterOf(fake, _) |
    fake.overrides+(real) and real.fromSource() and not isTestFile(real.getFile())
  )
}

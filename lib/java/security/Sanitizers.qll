/** Values that cannot carry an attack. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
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
    call.getMethod().hasQualifiedName("java.lang", "String", "replaceAll") and pattern = fixedText(call.getArgument(0))
    or
    call.getMethod().hasName("replaceAll") and isMatcher(call.getQualifier(), pattern, _)
    or
    call.getMethod().hasQualifiedName("java.lang", "String", "replace") and
    pattern = "[" + fixedText(call.getArgument(0)) + "]" and
    pattern.length() = 3
  ) and
  // A slash is often replaced to suit the platform.
  not (kind = "path-injection" and constantOrName(call.getAnArgument()).regexpMatch("(?i)\\\\+|.*separator.*"))
}

/** Holds if `node` is harmless to sinks of this kind, because of the call that gives it. */
predicate isSanitized(DataFlow::Node node, string kind) {
  sanitizerNode(node, kind) or removesMetacharacters(node.asExpr(), kind)
}

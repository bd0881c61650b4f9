/** Whether XML parsers and deserialisers have been made safe for untrusted input. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import Origins
private import Text

/** Holds if `call` stops the parser or factory before its dot from loading external entities. */
private predicate blocksEntities(MethodCall call) {
  call.getMethod().hasName(["setEntityResolver", "setXMLResolver", "setResourceResolver"])
  or
  call.getMethod().hasName(["setAttribute", "setFeature", "setProperty"]) and
  exists(string setting, Expr argument, string value |
    setting = constantOrName(call.getArgument(0)) and
    argument = call.getArgument(1) and
    value = [constantOrName(argument), argument.(BooleanLiteral).getValue()].toLowerCase()
  |
    setting.regexpMatch("(?i).*(disallow.doctype|secure.processing).*") and value = "true"
    or
    setting.regexpMatch("(?i).*(external.general.entities|" +
        "supporting.?external.?entities|support.?dtd).*") and
    value = "false"
    or
    setting.regexpMatch("(?i).*access.?external.?dtd") and value = ""
  )
}

/** Holds if `call` limits the classes that the deserialiser before its dot may create. */
private predicate limitsClasses(MethodCall call) {
  call.getMethod().hasName(["setObjectInputFilter", "addPermission", "allowTypes",
      "allowTypeHierarchy", "allowTypesByRegExp", "allowTypesByWildcard"]) and
  not call.getArgument(0).(FieldRead).getField().hasName("ANY")
}

/** Gets the parser or deserialiser that reads `input`. */
private Expr readerOf(DataFlow::Node input) {
  sinkNode(input, ["xxe", "deserialization"]) and
  exists(Call call | call = input.asExpr().getParent() |
    result = [call.(MethodCall).getQualifier(), call.(ClassInstanceExpr).getArgument(0)]
  )
}

private module Readers implements OriginsSig {
  predicate isUse(Expr use) {
    use = readerOf(_) or
    use = any(MethodCall call | blocksEntities(call) or limitsClasses(call)).getQualifier()
  }

  predicate isDerived(Expr derived, Expr base) {
    exists(MethodCall call | call = derived and base = call.getQualifier() |
      call.getMethod().hasName(["getXMLReader", "newDocumentBuilder", "newSAXParser", "newSchema",
          "newTemplates", "newTransformer", "newValidator"])
    )
  }
}

private Expr origin(Expr reader) { result = Origins<Readers>::of(reader) }

/**
 * Holds if `call` configures what `creation` made, and is not skipped by a test of something else.
 */
private predicate alwaysConfigures(MethodCall call, Expr creation) {
  creation = origin(call.getQualifier()) and
  not exists(IfStmt test | test = call.getParent+() |
    test.getEnclosingCallable() = creation.getEnclosingCallable() and
    not test = creation.getParent+() and
    not test.getCondition() = call.getParent*()
  )
}

/** Holds if `input` is read by an XML parser that loads external entities. */
predicate isUnsafelyParsed(DataFlow::Node input) {
  sinkNode(input, "xxe") and
  exists(Expr creation | creation = origin(readerOf(input)) |
    sourceNode(DataFlow::exprNode(creation), "xml-parser") and
    not exists(MethodCall call | blocksEntities(call) | alwaysConfigures(call, creation))
  )
}

/** Holds if `input` is read by a deserialiser that creates whatever classes it names. */
predicate isUnsafelyDeserialized(DataFlow::Node input) {
  sinkNode(input, "deserialization") and
  not exists(ClassInstanceExpr creation | creation = origin(readerOf(input)) |
    exists(MethodCall call | limitsClasses(call) | alwaysConfigures(call, creation))
    or
    creation.getConstructedType().getASourceSupertype*().getAMethod() = classFilter()
    or
    [creation, localValue*(creation.getAnArgument())].getType().(RefType).getASourceSupertype*()
        .hasName(["SafeConstructor", "ValidatingObjectInputStream"])
  )
}

/** Gets an override of `resolveClass` that turns some classes away. */
private Method classFilter() {
  result.hasName("resolveClass") and any(ThrowStmt refusal).getEnclosingCallable() = result
}

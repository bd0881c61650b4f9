/** Steps that taint takes with no model: out of bound objects, and through unknown libraries. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.FlowSources
private import java.dataflow.Models

/** Gets the type that `call` parses text into, as in `mapper.readValue(text, Order.class)`. */
private Type parsedType(Call call) {
  result = call.getAnArgument().(TypeLiteral).getReferencedType() and
  not call.getCallee().fromSource() and
  call.getCallee().getName()
      .regexpMatch("(read|convert|treeTo)Value|from[A-Z].*|parse.*|unmarshal|loadAs")
}

/**
 * Gets a type whose objects are made from a request or from a document, or that such a one holds.
 */
private Type boundType() {
  result = any(RemoteFlowSource source).asParameter().getType()
  or
  result = parsedType(_)
  or
  exists(RefType holder | holder = boundType() |
    result = holder.(ParameterizedType).getATypeArgument() or
    result = holder.(Array).getComponentType() or
    result = holder.getSourceDeclaration() or
    holder.fromSource() and result = holder.getASupertype()
  )
  or
  result = boundField().getType()
}

private InstanceField boundField() {
  result.getDeclaringType() = boundType() and result.fromSource() and not result.isTransient()
}

bindingset[name]
private predicate suggestsNumberOrFlag(string name) {
  name.regexpMatch("(?i).*(boolean|count|date|double|(?-i:Id)|indexOf|(?-i:Int)|" +
      "integer|length|long|size|time)(Value)?") or
  name.regexpMatch("(is|has)[A-Z].*|intValue|contains.*|equals.*|" +
      "(start|end)sWith|matches|charAt|compareTo")
}

/** Holds if `call` seems to give a part or a copy of an object whose class is not known. */
private predicate isUnknownAccessor(MethodCall call) {
  exists(Method method | method = call.getMethod() and method.isMissing() |
    (
      call.getReceiverType() instanceof UnknownType or
      call.getReceiverType() = boundType() and method.getName().matches("get%")
    ) and
    not suggestsNumberOrFlag(method.getName())
  )
}

/** Holds if the name of `call`, a helper in a missing library, says that it only converts text. */
private predicate isUnknownConversion(StaticMethodCall call) {
  call.getMethod().isMissing() and
  call.getMethod()
      .getName()
      .regexpMatch("(url|base64)?[dD]ecode.*|concat|format|join|normalize|nullToEmpty|parse|" +
          "split|strip|sub[sS]tring.*|toLowerCase|toStr(ing)?|toUpperCase|trim.*|unescape.*")
}

/** Holds if `value` is a part of `object`, or is converted from it, though no model says so. */
predicate impliedTaintStep(DataFlow::Node object, DataFlow::Node value) {
  exists(FieldRead read | read = value.asExpr() and read.getField() = boundField() |
    object = DataFlow::getInstanceArgument(read)
  )
  or
  exists(MethodCall call | call = value.asExpr() and not isModelled(call) |
    isUnknownAccessor(call) and object = DataFlow::getInstanceArgument(call)
    or
    isUnknownConversion(call) and object.asExpr() = call.getAnArgument()
  )
}

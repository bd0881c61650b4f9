/** The cryptographic algorithms and key sizes that a program asks for. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import Origins
private import Text

private predicate isGenerator(MethodCall call, Expr size) {
  call.getMethod().hasName(["init", "initialize"]) and
  call.getReceiverType()
      .hasQualifiedName(["java.security", "javax.crypto"],
        ["AlgorithmParameterGenerator", "KeyGenerator", "KeyPairGenerator"]) and
  size = call.getArgument(0)
}

private module Choices implements OriginsSig {
  predicate isUse(Expr use) {
    sinkNode(DataFlow::exprNode(use), ["cipher-name", "hash-name", "key-algorithm-name"])
    or
    exists(MethodCall call | isGenerator(call, _) | use = call.getAChildExpr())
  }

  predicate isDerived(Expr derived, Expr base) {
    exists(MethodCall call | call = derived |
      call.getMethod().hasName(["toLowerCase", "toUpperCase", "trim"]) and
      base = call.getQualifier()
      or
      call.getMethod().hasName("getInstance") and
      not call.getMethod().fromSource() and
      base = call.getArgument(0)
      or
      // A fallback counts only if no file sets the property.
      exists(string key | key = propertyKey(call) |
        base = call.getArgument(1) and not exists(propertyValue(key))
      )
    )
    or
    derived.(ClassInstanceExpr).getConstructedType().getName().matches("%ParameterSpec") and
    base = derived.(ClassInstanceExpr).getArgument(0)
    or
    // The algorithm comes first in a transformation such as `name + "/CBC/NoPadding"`.
    not derived instanceof CompileTimeConstantExpr and
    base = derived.(AddExpr).getLeftOperand() and
    fixedText(base).matches("%/%")
  }
}

/** Gets the key of the configuration property that `e` reads. */
private string propertyKey(Expr e) {
  e.(MethodCall).getMethod().hasName(["getProperty", "getRequiredProperty", "getString"]) and
  result = fixedText(e.(MethodCall).getArgument(0))
  or
  result = injectedValue(e).regexpCapture("\\$\\{([^:}]+).*", 1)
}

/**
 * Gets the placeholder, such as `${key:fallback}`, from which Spring fills the variable that `e`
 * reads.
 */
private string injectedValue(VarRead e) {
  exists(Annotation annotation | annotation = e.getVariable().getAnAnnotation() |
    annotation.getType().hasName("Value") and result = annotation.getStringValue("value")
  )
}

private string propertyValue(string key) {
  exists(JavaProperty property | property.getKey() = key | result = property.getValue().trim())
}

/** Gets text that `use` may have, from a constant or a `.properties` file. */
private string possibleText(Expr use) {
  exists(Expr origin | origin = Origins<Choices>::of(use) |
    result = origin.(CompileTimeConstantExpr).getStringValue()
    or
    result = propertyValue(propertyKey(origin))
    or
    result = injectedValue(origin).regexpCapture("\\$\\{[^:}]+:(.*)\\}", 1) and
    not exists(propertyValue(propertyKey(origin)))
  )
}

/** Gets the name of an algorithm that `use`, a sink of this kind, may ask for. */
string requestedAlgorithm(Expr use, string kind) {
  sinkNode(DataFlow::exprNode(use), kind) and result = possibleText(use)
}

/** Holds if `size` asks a generator for a key of `bits` bits for `algorithm`. */
predicate requestsKeySize(Expr size, string algorithm, int bits) {
  exists(MethodCall call |
    isGenerator(call, size) and algorithm = possibleText(call.getQualifier()).toUpperCase()
  |
    bits = Origins<Choices>::of(size).(CompileTimeConstantExpr).getIntValue()
    or
    // The name of a curve, such as `secp160r1`, holds its size.
    bits = possibleText(size).regexpFind("\\d{3}(?!\\d)", 0, _).toInt() and algorithm.matches("EC%")
  )
}

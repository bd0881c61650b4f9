/** Passwords, keys, tokens and initialisation vectors, and the constants that they come from. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import Origins

private module Material implements OriginsSig {
  predicate isUse(Expr use) {
    sinkNode(DataFlow::exprNode(use), ["credential", "initialization-vector"])
  }

  predicate isDerived(Expr derived, Expr base) {
    exists(Call call | call = derived and not call.getCallee().fromSource() |
      call.getCallee().hasName(["clone", "getBytes", "substring", "toCharArray", "trim"]) and
      base = call.getQualifier()
      or
      call.getCallee().hasName(["String", "copyOf", "decode", "decodeBase64", "decodeHex",
          "parseHex", "parseBase64Binary", "parseHexBinary"]) and
      base = call.getArgument(0)
    )
    or
    base = derived.(ArrayCreationExpr).getInit()
  }
}

/** Holds if the array that `creation` makes may have its elements changed. */
private predicate isOverwritten(Expr creation) {
  creation = Origins<Material>::of(_) and
  exists(Variable variable, Expr use |
    creation.getParent*() = variable.getAnAssignedValue() and use = variable.getAnAccess()
  |
    any(Assignment store).getDest().(ArrayAccess).getArray() = use
    or
    use instanceof Argument and not use = Origins<Material>::of(_)
  )
}

/** Gets a string or array in the source that `use`, a sink of this kind, may be made from. */
Expr fixedMaterial(Expr use, string kind) {
  sinkNode(DataFlow::exprNode(use), kind) and
  result = Origins<Material>::of(use) and
  (
    result.(StringLiteral).getValue().trim() != ""
    or
    not isOverwritten(result) and
    (
      forex(Expr element | element = result.(ArrayInit).getAnInit() |
        element instanceof CompileTimeConstantExpr
      )
      or
      exists(Expr length | length = result.(ArrayCreationExpr).getADimension() |
        not length.(CompileTimeConstantExpr).getIntValue() = 0
      )
    )
  )
}

/** Holds if `name` suggests a value that others must not be able to guess. */
bindingset[name]
private predicate isSecretName(string name) {
  name.regexpMatch("(?i).*(passw(or)?d|secret|token|nonce|salt|csrf|captcha|session_?(id|key)|" +
      "api_?key|(verif(y|ication)|auth|reset|activation|sms)_?(code|key))|otp|.*(?-i:Otp)")
}

/** Holds if the value at `node` must be hard to guess. */
predicate mustBeUnpredictable(DataFlow::Node node) {
  sinkNode(node, ["credential", "initialization-vector", "secret"])
  or
  exists(Variable variable | isSecretName(variable.getName()) |
    node.asExpr() = variable.getAnAssignedValue()
  )
  or
  exists(ReturnStmt exit | isSecretName(exit.getEnclosingCallable().getName()) |
    node.asExpr() = exit.getResult()
  )
}

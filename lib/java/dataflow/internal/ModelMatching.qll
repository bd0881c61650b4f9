/** Matches the rows of the CSV models, which `docs/models.md` describes, with calls. */

private import java

extensible predicate sourceModel(
  string package, string type, string names, string signature, string output, string kind
);

extensible predicate sinkModel(
  string package, string type, string names, string signature, string input, string kind
);

extensible predicate sanitizerModel(
  string package, string type, string names, string signature, string output, string kind
);

extensible predicate summaryModel(
  string package, string type, string names, string signature, string input, string output,
  string kind
);

extensible predicate resultTypeModel(
  string package, string type, string names, string resultPackage, string resultType
);

/** Holds if `type` is, or is a subtype of, the type with this name. */
private predicate isKnownAs(RefType type, string package, string name) {
  type.isSourceDeclaration() and type.getAnAncestor().hasQualifiedName(package, name)
  or
  type instanceof UnknownType and package = "*" and name = "*"
  or
  exists(Member origin, string packages, string types, string names |
    origin = type.(UnknownType).getOrigin()
  |
    resultTypeModel(packages, types, names, package, name) and
    origin.getName() = names.splitAt("|") and
    (types = "*" or isKnownAs(origin.getDeclaringType(), packages.splitAt("|"), types.splitAt("|")))
  )
}

/** Holds if `call` runs `callee` of an object that is at least a `receiver`. */
private predicate invokes(Call call, Callable callee, RefType receiver) {
  callee = call.getCallee() and
  (
    receiver = callee.getDeclaringType() or
    receiver = call.(MethodCall).getReceiverType().getErasure()
  )
}

private predicate isInvoked(
  string name, string package, string type, Callable callee, RefType receiver
) {
  invokes(_, callee, receiver) and name = callee.getName() and isKnownAs(receiver, package, type)
}

bindingset[callable, signature]
private predicate fits(Callable callable, string signature) {
  signature = ""
  or
  signature.replaceAll(" ", "") = callable.paramsString()
  or
  callable.isMissing() and
  if signature = "()"
  then callable.hasNoParameters()
  else callable.getNumberOfParameters() = count(signature.indexOf(",")) + 1
}

/** Holds if `call` is one of those that the first four columns of a model name. */
bindingset[package, type, names, signature]
predicate modelMatches(Call call, string package, string type, string names, string signature) {
  exists(Callable callee, RefType receiver |
    isInvoked(names.splitAt("|"), package.splitAt("|"), type.splitAt("|"), callee, receiver) and
    fits(callee, signature) and
    invokes(call, callee, receiver)
  )
}

/** Holds if `method` overrides one of those that the first four columns of a model name. */
bindingset[package, type, names, signature]
predicate overridesModel(
  Method method, string package, string type, string names, string signature
) {
  method.getName() = names.splitAt("|") and
  isKnownAs(method.getDeclaringType(), package.splitAt("|"), type.splitAt("|")) and
  fits(method, signature)
}

/** One alternative in the input or output column of a model, such as `Argument[0].Parameter[1]`. */
class Port extends string {
  Port() {
    exists(string cell | this = cell.splitAt("|").trim() |
      sourceModel(_, _, _, _, cell, _) or
      sinkModel(_, _, _, _, cell, _) or
      sanitizerModel(_, _, _, _, cell, _) or
      summaryModel(_, _, _, _, cell, _, _) or
      summaryModel(_, _, _, _, _, cell, _)
    )
  }

  private int numberOf(string part) {
    part = ["Argument", "Parameter", "Key"] and
    exists(string text | text = this.regexpCapture(".*" + part + "\\[([^\\]]*)\\].*", 1) |
      text = "this" and result = -1
      or
      text = "*" and result in [0 .. 31]
      or
      result in [text.splitAt("..", 0).toInt() .. text.regexpReplaceAll(".*\\.\\.", "").toInt()]
    )
  }

  /** Gets the position of the argument, where the receiver is at -1. */
  int getArgument() { result = this.numberOf("Argument") }

  /** Gets the position of the parameter, of a callback or of an overriding method. */
  int getParameter() { result = this.numberOf("Parameter") }

  /** Gets the position of the argument that is the key of the entry. */
  int getKey() { result = this.numberOf("Key") }

  /** Holds if this is the result of the call. */
  predicate isResult() { this = "ReturnValue" }

  /** Holds if this is the result of a callback. */
  predicate isCallbackResult() { this.matches("%].ReturnValue") }

  /** Holds if this is an argument, or an entry of one. */
  predicate isArgument() {
    exists(this.getArgument()) and not exists(this.getParameter()) and not this.isCallbackResult()
  }
}

/** Gets a port that a cell lists. */
bindingset[cell]
Port portIn(string cell) { result = cell.splitAt("|").trim() }

/** Holds if a model says that `call` moves `input` to `output`. */
predicate summarises(Call call, Port input, Port output, string kind) {
  exists(
    string package, string type, string names, string signature, string inputs, string outputs
  |
    summaryModel(package, type, names, signature, inputs, outputs, kind) and
    modelMatches(call, package, type, names, signature) and
    input = portIn(inputs) and
    output = portIn(outputs)
  )
}

/** Gets a position at which `call` has a value that `port` is, or is part of. */
bindingset[call, port]
int positionOf(Call call, Port port) {
  exists(int named | named = port.getArgument() |
    result = named and (named = -1 or exists(call.getArgument(named)))
    or
    named = call.getCallee().getNumberOfParameters() - 1 and
    call.getArgument(result).(Argument).isVararg()
  )
}

/** Holds if a model takes something out of the value at `position` of `call`. */
predicate isModelInput(Call call, int position) {
  exists(Port input | summarises(call, input, _, _) and input.isArgument() |
    position = positionOf(call, input)
  )
}

/** Holds if a model uses the result of the callback at `position` of `call`. */
predicate usesCallbackResult(Call call, int position) {
  exists(Port input | summarises(call, input, _, _) and input.isCallbackResult() |
    position = positionOf(call, input)
  )
}

/** Holds if a model says where the result of `call` comes from, so that its code need not. */
predicate isResultModelled(Call call) {
  exists(string package, string type, string names, string signature |
    sourceModel(package, type, names, signature, "ReturnValue", _) and
    modelMatches(call, package, type, names, signature)
  )
}

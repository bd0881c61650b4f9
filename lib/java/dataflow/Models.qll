/** The sources, sinks and sanitisers that the CSV models name. */

private import java
private import internal.ModelMatching as Matching
private import internal.Nodes
private import internal.Dispatch
private import internal.Summaries

predicate modelMatches = Matching::modelMatches/5;

/** Holds if a model says that data of this `kind` enters the program at `node`. */
predicate sourceNode(Node node, string kind) {
  exists(
    string package, string type, string names, string signature, string cell, Matching::Port port
  |
    Matching::sourceModel(package, type, names, signature, cell, kind) and
    port = Matching::portIn(cell)
  |
    exists(Call call | modelMatches(call, package, type, names, signature) |
      node = outputNode(call, port) or
      node.asParameter() = getACallback(call, port.getArgument()).getParameter(port.getParameter())
    )
    or
    exists(Method method | Matching::overridesModel(method, package, type, names, signature) |
      not exists(port.getArgument()) and
      node.asParameter() = method.getParameter(port.getParameter())
    )
  )
}

/** Holds if a model says that data at `node` is used in a way that is unsafe for this `kind`. */
predicate sinkNode(Node node, string kind) {
  exists(string package, string type, string names, string signature, string cell, Call call |
    Matching::sinkModel(package, type, names, signature, cell, kind) and
    modelMatches(call, package, type, names, signature) and
    node = getArgument(call, Matching::positionOf(call, Matching::portIn(cell)))
  )
}

/** Holds if a model says that `node` is safe for sinks of this `kind`, or of any if it is `*`. */
predicate sanitizerNode(Node node, string kind) {
  exists(
    string package, string type, string names, string signature, string cell, string kinds,
    Call call
  |
    Matching::sanitizerModel(package, type, names, signature, cell, kinds) and
    kind = kinds.splitAt("|") and
    modelMatches(call, package, type, names, signature) and
    node = outputNode(call, Matching::portIn(cell))
  )
}

/** Holds if a model says what `call` does with the data that it is given. */
predicate isModelled(Call call) { Matching::summarises(call, _, _, _) }

/** The sources, sinks and sanitisers that the CSV models name. */

private import c
private import internal.Nodes
private import internal.Summaries

/** Holds if a model says that data of this `kind` enters the program at `node`. */
predicate sourceNode(Node node, string kind) {
  exists(Call call, int position | isSourceAt(call, position, kind) |
    node = outputNode(call, position)
  )
}

/** Holds if a model says that data at `node` is used in a way that is unsafe for this `kind`. */
predicate sinkNode(Node node, string kind) { isSinkArgument(node.asExpr(), kind) }

/** Holds if a model says that `node` is safe for sinks of this `kind`, or of any if it is `*`. */
predicate sanitizerNode(Node node, string kind) {
  exists(Call call, int position | isSanitizedAt(call, position, kind) |
    node = outputNode(call, position)
  )
}

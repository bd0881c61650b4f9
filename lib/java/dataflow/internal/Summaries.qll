/** The steps that calls of library methods make, according to the models. */

private import java
private import Contents
private import ListPositions
private import ModelMatching
private import Nodes

/** Gets the node at which `call` gives something out through `port`. */
bindingset[call, port]
Node outputNode(Call call, Port port) {
  port.isArgument() and result = TPostUpdate(getArgument(call, positionOf(call, port)))
  or
  port.isResult() and result = resultNode(call)
  or
  call instanceof ClassInstanceExpr and
  port.isArgument() and
  port.getArgument() = -1 and
  result = exprNode(call)
}

/** Gets the result of `call`, which for any call of a constructor is the new object. */
Node resultNode(Call call) {
  if call instanceof ConstructorCall and not call instanceof ClassInstanceExpr
  then result = TPostUpdate(getInstance(call))
  else result = exprNode(call)
}

/** Holds if `call` reads the entry of its argument at `position` that `key` names. */
private predicate looksUp(Call call, int position, Expr key, Port output) {
  exists(Port input | summarises(call, input, output, _) |
    position = positionOf(call, input) and key = call.getArgument(input.getKey())
  )
}

/** Holds if what `call` takes in at `node` goes to `output`. */
predicate moves(Call call, Node node, Port output, string kind) {
  exists(Port input | summarises(call, input, output, kind) and not exists(knownElement(call)) |
    input.isCallbackResult() and node = TCallbackResult(call, positionOf(call, input))
    or
    input.isArgument() and
    if kind = "value" and not exists(input.getKey()) or exists(output.getKey())
    then node = getArgument(call, positionOf(call, input))
    else node = TUnpacked(call, positionOf(call, input))
  )
}

private predicate step(Node a, Node b, string kind) {
  exists(Call call, Port output | moves(call, a, output, kind) and not exists(output.getKey()) |
    b = outputNode(call, output)
  )
}

/** Holds if changing the result of a call, `a`, changes `b`, which it is or came out of. */
private predicate reverseStep(Node a, Node b, string kind) {
  exists(Call call, Port input, Port output |
    summarises(call, input, output, kind) and output.isResult() and input.isArgument()
  |
    a = TPostUpdate(exprNode(call)) and
    b = TPostUpdate(getArgument(call, positionOf(call, input))) and
    (kind = "value" or input.getArgument() = -1)
  )
}

/** Holds if `a` is a wrapper, such as a `PrintWriter`, that hands what it is given on to `b`. */
private predicate writesThrough(Node a, Node b) {
  exists(Call call, Port input | summarises(call, input, _, "wrapper") |
    b = TPostUpdate(getArgument(call, positionOf(call, input))) and
    a =
      TPostUpdate(exprNode([
        call, any(LocalVariableDecl v | v.getAnAssignedValue() = call).getAnAccess().(Expr)
      ]))
  )
}

/** Holds if a library call makes the value of `a` that of `b`. */
predicate modelValueStep(Node a, Node b) {
  step(a, b, "value") or reverseStep(a, b, "value") or a = exprNode(knownElement(b.asExpr()))
}

/** Holds if a library call derives `b` from `a`. */
predicate modelTaintStep(Node a, Node b) { step(a, b, "taint") }

/** Holds if a library call moves `a` into, out of or between containers. */
predicate modelCarry(Node a, Node b) {
  step(a, b, "element")
  or
  reverseStep(a, b, "element")
  or
  writesThrough(a, b)
  or
  exists(Call call, int position | b = TUnpacked(call, position) | a = getArgument(call, position))
}

/** Holds if a library call stores `a` as an entry of `b`. */
predicate modelStore(Node a, Content content, Node b) {
  exists(Call call, Port output | moves(call, a, output, _) |
    content = entryAt(call.getArgument(output.getKey())) and b = outputNode(call, output)
  )
}

/** Holds if a library call reads entries. One that names no key may use them all. */
predicate modelRead(Node a, ContentSet contents, Node b) {
  exists(Call call, int position |
    exists(Expr key, Port output | looksUp(call, position, key, output) |
      a = getArgument(call, position) and contents = entriesAt(key) and b = outputNode(call, output)
    )
    or
    a = TUnpacked(call, position) and
    not looksUp(call, position, _, _) and
    not isImmutable(getArgument(call, position).getType()) and
    contents = allEntries() and
    b = a
  )
}

/** Holds if a library call overwrites `contents` of `node`, or must not carry them along. */
predicate modelClears(Node node, ContentSet contents) {
  exists(Call call, int position | looksUp(call, position, _, _) |
    node = TUnpacked(call, position) and contents = allEntries()
  )
  or
  exists(Call call, Port output, Expr key |
    summarises(call, _, output, _) and key = call.getArgument(output.getKey())
  |
    // Other methods, such as `putIfAbsent`, may leave the old entry, and `put` may return it.
    call.getCallee().getName().regexpMatch("put|set[A-Z]\\w*") and
    call.getParent() instanceof ExprStmt and
    exists(keyOf(key)) and
    node = getArgument(call, positionOf(call, output)) and
    contents = only(entryAt(key))
  )
}

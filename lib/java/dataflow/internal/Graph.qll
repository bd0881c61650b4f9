/** Puts the steps of the language, of the models and of calls together into one graph. */

private import java
private import java.controlflow.Captures
private import shared.dataflow.FlowGraph
private import AliasSteps
private import Contents as Contents
private import Dispatch
private import LocalSteps
private import ModelMatching
private import Nodes
private import Summaries

/** Holds if the value of `a` becomes that of `b` within one method. */
predicate localValueStep(Node a, Node b) {
  variableStep(a, b) or syntaxStep(a, b) or modelValueStep(a, b)
}

/** Holds if `b` is derived from the whole of `a` within one method. */
predicate localDerivation(Node a, Node b) { concatenationStep(a, b) or modelTaintStep(a, b) }

/** Holds if `b` is a container that holds `a`, or the other way round. */
predicate localCarry(Node a, Node b) { syntaxCarry(a, b) or modelCarry(a, b) }

/** Holds if `node` may be the very object that the method got as `origin`. */
private predicate isSameObject(Node node, Node origin) {
  node = origin and
  (
    origin instanceof TCapture
    or
    exists(Callable callable, int position |
      origin.(ParameterNode).isParameterOf(callable, position)
    |
      exists(TExit(callable, position))
    )
  )
  or
  exists(Node before | isSameObject(before, origin) | localValueStep(before, node))
}

/** Holds if `changed` is an object that came from outside the method as `origin`. */
private predicate changes(PostUpdateNode changed, Node origin) {
  isSameObject(changed.getPreUpdateNode(), origin)
}

private newtype TInvocation =
  TDirect(Call call) { exists(getATarget(call)) } or
  TCallback(Call call, int position) {
    exists(Port port | summarises(call, port, _, _) or summarises(call, _, port, _) |
      position = port.getArgument() and
      not port.isArgument() and
      exists(getACallback(call, position))
    )
  }

/** Holds if `callable` can throw something that it built or was given. */
private predicate throwsValue(Callable callable) {
  syntaxStep(_, TExit(callable, throwExit()))
  or
  exists(Call call | throwsValue(getATarget(call)) and not isHandledBy(call, _) |
    callable = call.getCaller()
  )
}

/** Gets where `call` puts what leaves its target by the exit of this `kind`. */
private Node receiver(Call call, int kind) {
  exists(getATarget(call)) and
  (
    kind = resultExit() and result = exprNode(call.(MethodCall)) and not isResultModelled(call)
    or
    kind = -1 and result = exprNode(call.(ClassInstanceExpr))
    or
    result = TPostUpdate(getArgument(call, kind)) and
    not call.getArgument(kind).(Argument).isVararg()
    or
    kind = throwExit() and
    throwsValue(getATarget(call)) and
    if isHandledBy(call, _)
    then result = exprNode(any(CatchClause clause | isHandledBy(call, clause)).getVariable())
    else result = TExit(call.getCaller(), kind)
  )
}

private class JavaCall = Call;

module JavaFlow implements FlowSignatures<Node>::GraphSig {
  class Call = TInvocation;

  class Content = Contents::Content;

  class ContentSet = Contents::ContentSet;

  bindingset[a, b]
  predicate areTogether(Node a, Node b) { a.getEnclosingCallable() = b.getEnclosingCallable() }

  predicate valueStep(Node a, Node b) {
    localValueStep(a, b)
    or
    aliasStep(a, b)
    or
    exists(ParameterNode parameter, Callable callable, int position | changes(a, parameter) |
      parameter.isParameterOf(callable, position) and b = TExit(callable, position)
    )
  }

  predicate jumpStep(Node a, Node b) {
    staticFieldStep(a, b)
    or
    aliasJump(a, b)
    or
    captureStep(a, b)
    or
    exists(Node outer, Node inner | captureStep(outer, inner) and changes(a, inner) |
      b = TPostUpdate(outer)
    )
  }

  predicate taintStep = localDerivation/2;

  predicate carryStep(Node a, Node b) { localCarry(a, b) or aliasCarry(a, b) }

  predicate storeStep(Node a, Content content, Node b) {
    syntaxStore(a, content, b) or modelStore(a, content, b) or aliasStore(a, content, b)
  }

  predicate readStep(Node a, ContentSet contents, Node b) {
    syntaxRead(a, contents, b) or modelRead(a, contents, b)
  }

  predicate clears(Node node, ContentSet contents) {
    syntaxClears(node, contents) or modelClears(node, contents) or aliasClears(node, contents)
  }

  predicate isExposed(Content content) { content.isEntry() }

  predicate callStep(Call call, Node argument, Node parameter) {
    exists(JavaCall syntax, int position |
      call = TDirect(syntax) and
      argument = getArgument(syntax, position) and
      parameter = parameterFor(syntax, position, getATarget(syntax))
      or
      call = TCallback(syntax, position) and
      exists(Port output | moves(syntax, argument, output, _) and position = output.getArgument() |
        parameter.asParameter() = getACallback(syntax, position).getParameter(output.getParameter())
      )
    )
  }

  predicate returnStep(Call call, Node exit, Node out) {
    exists(JavaCall syntax, int kind | call = TDirect(syntax) |
      exit = TExit(getATarget(syntax), kind) and out = receiver(syntax, kind)
    )
    or
    exists(JavaCall syntax, int position | call = TCallback(syntax, position) |
      exit = TExit(getACallback(syntax, position), resultExit()) and
      out = TCallbackResult(syntax, position)
    )
  }

  predicate isHidden(Node node) {
    node instanceof TPhi or
    node instanceof TPhiInput or
    node instanceof TExit or
    node instanceof TUnpacked or
    node instanceof TCallbackResult or
    node instanceof TCaptured or
    node instanceof THolder or
    node = TPostUpdate(TAliased(_, _)) or
    node instanceof TAliased or
    node instanceof TCapture or
    node instanceof TImplicitThis
  }
}

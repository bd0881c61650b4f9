/** Puts the local steps and those of calls together into one graph. */

private import c
private import c.controlflow.Dispatch
private import shared.dataflow.FlowGraph
private import LocalSteps as Local
private import Nodes
private import Variables

/** Holds if `node` may point into the object that the function was given as `parameter`. */
private predicate pointsInto(Node node, Parameter parameter) {
  node = TParameter(parameter) and parameter.getUnspecifiedType() instanceof PointerType
  or
  exists(Node before | pointsInto(before, parameter) |
    Local::localValueStep(before, node)
    or
    exists(Expr e | node = TExpr(e) | before = TExpr(getOffsetBase(e)))
  )
}

/** Gets the type that `node` is or points to, unless that may be anything. */
private Type shapeOf(Node node) {
  exists(Type type | type = node.getType().getUnspecifiedType() |
    if type instanceof DerivedType then result = type.(DerivedType).getBaseType() else result = type
  ) and
  (
    result instanceof ArithmeticType or
    result instanceof PointerType or
    result.(Class).hasDefinition()
  )
}

private class CCall = Call;

private class CContent = Local::Content;

module CFlow implements FlowSignatures<Node>::GraphSig {
  class Call = CCall;

  class Content = CContent;

  class ContentSet = CContent;

  bindingset[a, b]
  predicate areTogether(Node a, Node b) { a.getEnclosingCallable() = b.getEnclosingCallable() }

  predicate valueStep(Node a, Node b) {
    Local::localValueStep(a, b)
    or
    exists(Parameter parameter | pointsInto(a.(PostUpdateNode).getPreUpdateNode(), parameter) |
      b = TExit(parameter.getFunction(), parameter.getIndex()) and
      // A store in `p` itself is not one through it.
      not exists(Expr lent | a = TPostUpdate(lent) and lent.getParent() instanceof AddressOfExpr |
        not isAggregate(lent)
      )
    )
  }

  predicate jumpStep = Local::globalStep/2;

  predicate taintStep = Local::localDerivation/2;

  predicate carryStep = Local::localCarry/2;

  predicate storeStep = Local::store/3;

  predicate readStep = Local::read/3;

  predicate clears = Local::overwrites/2;

  bindingset[node, content]
  predicate canHold(Node node, Content content) {
    not exists(shapeOf(node)) or Local::fits(content, shapeOf(node))
  }

  predicate isExposed(Content content) { content.isElement() }

  predicate callStep(Call call, Node argument, Node parameter) {
    exists(Function target, int index |
      target = getACallTarget(call) and argument = TExpr(call.getArgument(index))
    |
      parameter = TParameter(target.getParameter(index))
      or
      parameter = TVarargs(target) and index >= target.getNumberOfParameters()
    )
  }

  predicate returnStep(Call call, Node exit, Node out) {
    exists(int position | exit = TExit(getACallTarget(call), position) |
      out = outputNode(call, position)
    )
  }

  // Casts let any field hold any other, so the number of paths soars with their length.
  int maximumDepth() { result = 2 }

  predicate isHidden(Node node) {
    node instanceof TPhi or node instanceof TPhiInput or node instanceof TExit or
    node instanceof TVarargs
  }
}

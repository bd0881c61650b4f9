/**
 * Flow across functions, with calls matched to their returns and contents told apart.
 *
 * A state is a node, the path of contents under which the tracked value lies, and the parameter
 * and path by which flow entered the function. Callers that enter alike share their states inside
 * the callee, and each is handed whatever those states return. `Pruning` limits which states are
 * built at all. A value stored deeper than `affordableDepth` is lost.
 */

import FlowGraph
private import Pruning
private import shared.Locations

/** The flow from the sources to the sinks of `Config` in `Graph`. */
module GlobalFlow<
  FlowNodeSig Node, FlowSignatures<Node>::GraphSig Graph, FlowSignatures<Node>::ConfigSig Config,
  FlowSignatures<Node>::modeSig/0 isTaint>
{
  private import Pruned<Node, Graph, Config, isTaint/0>

  private class Content = Graph::Content;

  private newtype Path =
    Whole() or
    Within(Content content, Path inner, int depth) {
      exists(Node node, int below |
        holds(_, node, _, inner) and store(node, content, _) and hasShape(inner, _, below)
      |
        depth = below + 1 and depth <= affordableDepth()
      )
    }

  private predicate hasShape(Path path, Front front, int depth) {
    path = Whole() and front = Bare() and depth = 0
    or
    exists(Content content | path = Within(content, _, depth) | front = Inside(content))
  }

  private newtype Entry =
    Unknown() or
    Through(Node parameter, Path path) { enters(_, _, _, parameter, path) }

  private newtype State =
    MkState(Node node, Entry entry, Path path) {
      (isStart(node) and entry = Unknown() and path = Whole() or step(_, node, entry, path)) and
      exists(Front front | hasShape(path, front, _) | matters(node, front))
    }

  private predicate holds(State state, Node node, Entry entry, Path path) {
    state = MkState(node, entry, path)
  }

  private predicate enters(State state, Graph::Call call, Entry outer, Node parameter, Path path) {
    exists(Node argument | holds(state, argument, outer, path) | enter(call, argument, parameter))
  }

  private predicate isCalled(Graph::Call call, Entry inner, State state, Entry outer) {
    exists(Node parameter, Path path | enters(state, call, outer, parameter, path) |
      inner = Through(parameter, path)
    )
  }

  private predicate returns(Graph::Call call, Entry inner, Node out, Path path) {
    exists(Node exit | holds(_, exit, inner, path) and inner != Unknown() | leave(call, exit, out))
  }

  private predicate passes(State state, Node node, Entry entry, Path path, boolean jump) {
    exists(Node before | holds(state, before, entry, path) |
      keep(before, node, jump) or derive(before, node, jump) and path = Whole()
    )
  }

  /** Holds if `state` leads to the state of the other arguments. A step may skip a whole call. */
  private predicate step(State state, Node node, Entry entry, Path path) {
    passes(state, node, entry, path, false)
    or
    passes(state, node, _, path, true) and entry = Unknown()
    or
    exists(Node before, Path old, Content content | holds(state, before, entry, old) |
      store(before, content, node) and path = Within(content, old, _)
    )
    or
    exists(Node before, Path old, Content content | holds(state, before, entry, old) |
      takes(before, content, node) and old = Within(content, path, _)
    )
    or
    exists(Node exit | holds(state, exit, entry, path) | leave(_, exit, node) and entry = Unknown())
    or
    enters(state, _, _, node, path) and entry = Through(node, path)
    or
    exists(Graph::Call call, Entry inner |
      isCalled(call, inner, state, entry) and returns(call, inner, node, path)
    )
  }

  private predicate isOnSurface(Path path) {
    path = Whole()
    or
    exists(Content content, Path inner | path = Within(content, inner, _) |
      isTaint() and Graph::isExposed(content) and isOnSurface(inner)
    )
  }

  private predicate isSourceState(State state) {
    holds(state, any(Node node | isStart(node)), Unknown(), Whole())
  }

  private predicate isSinkState(State state) {
    exists(Node node, Path path | holds(state, node, _, path) |
      Config::isSink(node) and isOnSurface(path)
    )
  }

  private predicate successor(State a, State b) {
    exists(Node node, Entry entry, Path path |
      step(a, node, entry, path) and holds(b, node, entry, path)
    )
  }

  private predicate reachesSink(State state) {
    isSinkState(state) or reachesSink(any(State next | successor(state, next)))
  }

  private predicate edge(State a, State b) { successor(a, b) and reachesSink(b) }

  private Node nodeOf(State state) { holds(state, result, _, _) }

  /** Holds if `state` is worth showing: more happens there than the value staying as it is. */
  private predicate isTelling(State state) {
    reachesSink(state) and (isSourceState(state) or isSinkState(state))
    or
    exists(State a, State b | edge(a, b) and not Graph::valueStep(nodeOf(a), nodeOf(b)) |
      state = [a, b] and not Graph::isHidden(nodeOf(state))
    )
  }

  /** Merges are kept too, or every step before one would skip to every step after it. */
  private predicate isShown(State state) {
    isTelling(state) or strictcount(State before | edge(before, state)) > 1
  }

  private predicate skipsTo(PathNode a, State b) {
    edge(a, b)
    or
    exists(State hidden | skipsTo(a, hidden) and not isShown(hidden) | edge(hidden, b))
  }

  private string describe(Path path) {
    path = Whole() and result = ""
    or
    exists(Content content, Path inner | path = Within(content, inner, _) |
      result = content.toString() + describe(inner)
    )
  }

  /** A step on a path from a source to a sink. */
  class PathNode extends State {
    PathNode() { isShown(this) }

    /** Gets the node that holds the value. */
    Node getNode() { result = nodeOf(this) }

    /** Gets a step that can come next. */
    PathNode getASuccessor() { skipsTo(this, result) }

    /** Holds if a path starts here. */
    predicate isSource() { isSourceState(this) }

    /** Holds if a path ends here. */
    predicate isSink() { isSinkState(this) }

    Location getLocation() { result = this.getNode().getLocation() }

    /** Gets the label, which is empty where paths merely merge. Reports leave such steps out. */
    string toString() {
      exists(Path path | holds(this, _, _, path) and isTelling(this) |
        result = this.getNode().toString() + describe(path)
      )
      or
      not isTelling(this) and result = ""
    }
  }

  /** Import this in a path query, so that its findings come with their steps. */
  module PathGraph {
    query predicate edges(PathNode a, PathNode b) { b = a.getASuccessor() }
  }

  /** Holds if there is a path from `source` to `sink`. */
  predicate flowPath(PathNode source, PathNode sink) {
    source.isSource() and sink.isSink() and sink = source.getASuccessor*()
  }

  /** Holds if `source` flows to `sink`. */
  predicate flow(Node source, Node sink) {
    exists(PathNode first, PathNode last | flowPath(first, last) |
      source = first.getNode() and sink = last.getNode()
    )
  }

  /** Holds if some source flows to `sink`. */
  predicate flowTo(Node sink) { sink = nodeOf(any(State state | isSinkState(state))) }

  /** Holds if `source` flows to some sink. */
  predicate flowFrom(Node source) {
    source = nodeOf(any(State state | isSourceState(state) and reachesSink(state)))
  }
}

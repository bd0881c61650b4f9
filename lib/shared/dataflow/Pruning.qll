/**
 * Cuts a program's flow graph down to the part that can matter to one query.
 *
 * The first pass follows nodes alone, forwards from the sources and then backwards from the
 * sinks. The second does the same on what is left, this time knowing the outermost content that
 * the tracked value is stored in. Both keep every real path, and are cheap because they remember
 * almost nothing of calls.
 */

import FlowGraph

/** The steps of `Graph` that lie between a source and a sink of `Config`. */
module Pruned<
  FlowNodeSig Node, FlowSignatures<Node>::GraphSig Graph, FlowSignatures<Node>::ConfigSig Config,
  FlowSignatures<Node>::modeSig/0 isTaint>
{
  private import Graph

  pragma[inline]
  private predicate keeps(Node a, Node b) {
    valueStep(a, b) or isTaint() and carryStep(a, b) and not Config::isDerivationBarrier(a)
  }

  pragma[inline]
  private predicate derives(Node a, Node b) {
    Config::isAdditionalFlowStep(a, b)
    or
    isTaint() and taintStep(a, b) and not Config::isDerivationBarrier(a)
  }

  private predicate isClosed(Node node) { Config::isBarrier(node) or Config::isBarrierIn(node) }

  /** Holds if flow starts at `node`. There is no need for any unless there is a sink. */
  predicate isStart(Node node) {
    Config::isSource(node) and not Config::isBarrier(node) and Config::isSink(_)
  }

  /** Holds if flow can leave `node`. It is `inCall` if it entered the function by a parameter. */
  pragma[inline]
  private predicate leaves(Node node, boolean inCall) {
    forward(node, inCall) and not Config::isBarrierOut(node)
  }

  private predicate forward(Node node, boolean inCall) {
    isStart(node) and inCall = false
    or
    not isClosed(node) and
    exists(Node before |
      leaves(before, inCall) and
      (keeps(before, node) or derives(before, node) or storeStep(before, _, node))
      or
      leaves(before, inCall) and
      exists(ContentSet contents | readStep(before, contents, node) and isFilled(contents))
      or
      leaves(before, _) and
      inCall = false and
      (jumpStep(before, node) or jumpsAndDerives(before, node))
      or
      leaves(before, _) and inCall = true and callStep(_, before, node)
      or
      leaves(before, false) and inCall = false and returnStep(_, before, node)
      or
      leaves(before, true) and
      exists(Call call | returnStep(call, before, node) and isEntered(call, inCall))
    )
  }

  private predicate jumpsAndDerives(Node a, Node b) {
    Config::isAdditionalFlowStep(a, b) and not areTogether(a, b)
  }

  private predicate isEntered(Call call, boolean inCall) {
    exists(Node argument | forward(argument, inCall) | callStep(call, argument, _))
  }

  private predicate isStored(Content content) {
    exists(Node node | forward(node, _) | storeStep(node, content, _))
  }

  private predicate isFilled(ContentSet contents) { isStored(contents.getAContent()) }

  private predicate isReached(Node node) { forward(node, _) }

  private predicate backward(Node node) {
    isReached(node) and
    (
      Config::isSink(node)
      or
      not Config::isBarrierOut(node) and
      exists(Node after | backward(after) and not isClosed(after) |
        keeps(node, after) or
        derives(node, after) or
        jumpStep(node, after) or
        callStep(_, node, after) or
        returnStep(_, node, after) or
        readStep(node, _, after) or
        exists(Content content | storeStep(node, content, after) and isWanted(content))
      )
    )
  }

  private predicate isRead(ContentSet contents) {
    exists(Node after | backward(after) | readStep(_, contents, after))
  }

  private predicate isWanted(Content content) {
    isStored(content) and
    (isTaint() and isExposed(content) or content = any(ContentSet set | isRead(set)).getAContent())
  }

  private predicate isTail(Node node) { backward(node) and not Config::isBarrierOut(node) }

  private predicate isHead(Node node) { backward(node) and not isClosed(node) }

  /** Holds if `b` has all that `a` has. It is a `jump` if calls no longer have to match. */
  predicate keep(Node a, Node b, boolean jump) {
    isTail(a) and isHead(b) and (keeps(a, b) and jump = false or jumpStep(a, b) and jump = true)
  }

  /** Holds if `b` is derived from the whole of `a`. */
  predicate derive(Node a, Node b, boolean jump) {
    isTail(a) and
    isHead(b) and
    derives(a, b) and
    if jumpsAndDerives(a, b) then jump = true else jump = false
  }

  predicate store(Node a, Content content, Node b) {
    isTail(a) and isHead(b) and storeStep(a, content, b) and isWanted(content)
  }

  predicate read(Node a, ContentSet contents, Node b) {
    isTail(a) and isHead(b) and readStep(a, contents, b)
  }

  predicate enter(Call call, Node argument, Node parameter) {
    isTail(argument) and isHead(parameter) and callStep(call, argument, parameter)
  }

  predicate leave(Call call, Node exit, Node out) {
    isTail(exit) and isHead(out) and returnStep(call, exit, out)
  }

  /** The outermost content that a tracked value is in, if any. */
  newtype Front =
    Bare() or
    Inside(Content content) { isWanted(content) }

  private predicate move(Node a, Node b) { keep(a, b, _) or enter(_, a, b) or leave(_, a, b) }

  private predicate mayHave(Node node, Front front) {
    isStart(node) and backward(node) and front = Bare()
    or
    exists(Node before |
      mayHave(before, front) and move(before, node)
      or
      mayHave(before, front) and derive(before, node, _) and front = Bare()
      or
      exists(Content content | mayHave(before, _) and store(before, content, node) |
        front = Inside(content)
      )
      or
      exists(Content content | takes(before, content, node) and mayWrap(content, front))
    ) and
    not isCleared(node, front) and
    not exists(Content content | front = Inside(content) | not canHold(node, content))
  }

  private predicate isCleared(Node node, Front front) {
    exists(ContentSet contents | backward(node) and clears(node, contents) |
      front = Inside(contents.getAContent())
    )
  }

  /** Holds if `content` is read from `a`, which may have it, into `b`. */
  predicate takes(Node a, Content content, Node b) {
    exists(ContentSet contents | mayHave(a, Inside(content)) and read(a, contents, b) |
      content = contents.getAContent()
    )
  }

  private predicate mayWrap(Content content, Front inner) {
    exists(Node node | mayHave(node, inner) | store(node, content, _))
  }

  /** Holds if a value in `node` with this `front` may go on to a sink. */
  predicate matters(Node node, Front front) {
    mayHave(node, front) and
    (
      Config::isSink(node) and
      (front = Bare() or isTaint() and front = Inside(any(Content c | isExposed(c))))
      or
      exists(Node after |
        matters(after, front) and move(node, after)
        or
        matters(after, front) and derive(node, after, _) and front = Bare()
        or
        exists(Content content | matters(after, Inside(content)) and store(node, content, after) |
          unwraps(content, front)
        )
        or
        exists(Content content | matters(after, _) and takes(node, content, after) |
          front = Inside(content)
        )
      )
    )
  }

  private predicate unwraps(Content content, Front inner) {
    exists(Node after | matters(after, inner) | takes(_, content, after))
    or
    isTaint() and isExposed(content) and mayWrap(content, inner)
  }

  private predicate nests(Content outer, Front inner) {
    exists(Node node, Node after | store(node, outer, after) |
      matters(node, inner) and matters(after, Inside(outer))
    )
  }

  private int placeCount(Front front) { result = strictcount(Node node | matters(node, front)) }

  /** Gets how many paths of at most `depth` contents may start with `front`. */
  language[monotonicAggregates]
  private float pathCount(Front front, int depth) {
    front = Bare() and depth in [0 .. maximumDepth()] and result = 1
    or
    exists(Content outer | front = Inside(outer) and matters(_, front) |
      depth = 0 and result = 0
      or
      depth in [1 .. maximumDepth()] and
      result = sum(Front inner | nests(outer, inner) | pathCount(inner, depth - 1))
    )
  }

  /**
   * Gets the number of contents under which a value is followed. Where objects hold each other
   * freely, as in an interpreter, paths multiply with each level, and the deeper levels are given
   * up.
   */
  int affordableDepth() {
    result = max(int depth | depth = 1 or stateEstimate(depth) <= 5000000)
  }

  private float stateEstimate(int depth) {
    result = strictsum(Front front | | placeCount(front) * pathCount(front, depth))
  }
}

/**
 * Builds a control-flow graph from local rules about syntax.
 *
 * Each piece of syntax has places: its start, its own node, and an end for each completion. A
 * language links the places of a parent with those of its children, and the graph is what is
 * left when all places but the nodes are contracted away. An abrupt completion climbs the tree
 * until something links it elsewhere. Paths merge at every place, so the work is linear in the
 * size of the tree.
 *
 * Clean-up code such as a `finally` block gets a second copy of its nodes for when it runs on the
 * way out, so that a path cannot enter it by an exception and leave it normally.
 */

import Completion
private import shared.Locations

/** A piece of syntax, or a function. */
signature class SyntaxSig {
  string toString();

  Location getLocation();
}

/** Graphs over `Syntax` in functions of type `Callable`, with abrupt completions for `Reason`. */
module Graphs<SyntaxSig Syntax, SyntaxSig Callable, ReasonSig Reason> {
  import Completions<Reason>

  /** What a language says about its syntax. */
  signature module RulesSig {
    /** Gets the code of `callable`. */
    Syntax getBody(Callable callable);

    /** Holds if `syntax` is executed as part of `callable`, and so has a node. */
    predicate isExecuted(Syntax syntax, Callable callable);

    /** Gets the syntax that an abrupt completion of `syntax` ends next. */
    Syntax getParent(Syntax syntax);

    /** Gets what runs first when `syntax` starts. Without it, that is the syntax's own node. */
    Syntax getFirstChild(Syntax syntax);

    /** Holds if the node of `syntax` has an edge, labelled `label`, to `place` of `target`. */
    predicate edge(Syntax syntax, Completion label, Syntax target, Place place);

    /** Holds if once `syntax` has ended normally or decided, control is at `place` of `target`. */
    predicate link(Syntax syntax, Completion completion, Syntax target, Place place);

    /** Holds if the abrupt `completion` of `syntax` can lead to `place` of `target`. */
    predicate catches(Syntax syntax, Completion completion, Syntax target, Place place);

    /** Holds if the abrupt `completion` of `syntax` never goes on to its parent. */
    predicate stops(Syntax syntax, Completion completion);

    /**
     * Holds if `cleanup` runs whenever another child of `owner` ends abruptly. To run it after a
     * normal end, link to its start: `owner` finishes when it does.
     */
    default predicate hasCleanup(Syntax owner, Syntax cleanup) { none() }
  }

  /** The graph that `Rules` describes. */
  module Make<RulesSig Rules> {
    private import Rules

    private predicate endsAbruptly(Syntax syntax, Completion completion) {
      completion.isAbrupt() and
      (edge(_, _, syntax, end(completion)) or link(_, _, syntax, end(completion)))
      or
      exists(Syntax child | climbs(child, completion) | syntax = getParent(child))
    }

    private predicate climbs(Syntax syntax, Completion completion) {
      endsAbruptly(syntax, completion) and not stops(syntax, completion)
    }

    /** Holds if `completion` of `syntax` has to wait for the clean-up of its parent `owner`. */
    private predicate unwinds(Syntax syntax, Completion completion, Syntax owner) {
      climbs(syntax, completion) and
      owner = getParent(syntax) and
      exists(Syntax cleanup | hasCleanup(owner, cleanup) | cleanup != syntax)
    }

    private predicate afterEnd(Syntax syntax, Completion completion, Syntax target, Place place) {
      link(syntax, completion, target, place)
      or
      endsAbruptly(syntax, completion) and catches(syntax, completion, target, place)
      or
      unwinds(syntax, completion, target) and place = cleanupStep("unwind")
      or
      climbs(syntax, completion) and
      not unwinds(syntax, completion, _) and
      target = getParent(syntax) and
      place = end(completion)
      or
      hasCleanup(target, syntax) and
      completion = normal() and
      place = cleanupStep(["resume", "proceed"])
    }

    private predicate isInCleanup(Syntax syntax, Syntax owner) {
      hasCleanup(owner, syntax) or isInCleanup(getParent(syntax), owner)
    }

    private newtype TNode =
      TSyntax(Syntax syntax) { isExecuted(syntax, _) } or
      TEntry(Callable callable) { exists(getBody(callable)) } or
      TExit(Callable callable) { exists(getBody(callable)) } or
      TStep(Syntax owner, string step) { hasCleanup(owner, _) and exists(cleanupStep(step)) } or
      TCopy(TOriginal original, Syntax owner) {
        isInCleanup(syntaxOf(original), owner) and unwinds(_, _, owner)
      }

    private class TOriginal = TSyntax or TEntry or TExit or TStep;

    private Syntax syntaxOf(TOriginal node) { node = TSyntax(result) or node = TStep(result, _) }

    private TOriginal firstNode(Syntax syntax) {
      result = firstNode(getFirstChild(syntax))
      or
      result = TSyntax(syntax) and not exists(getFirstChild(syntax))
    }

    /** Gets a node that is next once control is at `place` of `syntax`. */
    pragma[inline]
    private TOriginal nodeAt(Syntax syntax, Place place) {
      place = own() and result = TSyntax(syntax)
      or
      place = start() and result = firstNode(syntax)
      or
      exists(string step | place = cleanupStep(step) | result = TStep(syntax, step))
      or
      exists(Completion completion | place = end(completion) |
        result = nodeAfter(syntax, completion)
      )
    }

    private TOriginal nodeAfter(Syntax syntax, Completion completion) {
      exists(Syntax target, Place place | afterEnd(syntax, completion, target, place) |
        result = nodeAt(target, place)
      )
      or
      exists(Callable callable | syntax = getBody(callable) and result = TExit(callable) |
        completion = normal() or endsAbruptly(syntax, completion)
      )
    }

    /** Holds for the edges of the graph in which clean-up code has only one copy. */
    private predicate originalEdge(TOriginal a, Completion label, TOriginal b) {
      exists(Syntax syntax, Syntax target, Place place | edge(syntax, label, target, place) |
        a = TSyntax(syntax) and b = nodeAt(target, place)
      )
      or
      exists(Callable callable | a = TEntry(callable) |
        label = normal() and b = firstNode(getBody(callable))
      )
      or
      exists(Syntax owner, Syntax cleanup | hasCleanup(owner, cleanup) |
        a = TStep(owner, "unwind") and label = normal() and b = firstNode(cleanup)
        or
        a = TStep(owner, "proceed") and label = normal() and b = nodeAfter(owner, label)
        or
        a = TStep(owner, "resume") and unwinds(_, label, owner) and b = nodeAfter(owner, label)
      )
    }

    private predicate finalEdge(TNode a, Completion label, TNode b) {
      originalEdge(a, label, b) and not a = TStep(_, "unwind") and not b = TStep(_, "resume")
      or
      exists(Syntax owner, TOriginal source, TOriginal to |
        originalEdge(source, label, to) and
        (a = TCopy(source, owner) or a = source and a = TStep(owner, "unwind"))
      |
        b = TCopy(to, owner)
        or
        b = to and not exists(TCopy(to, owner)) and not to = TStep(owner, "proceed")
      )
    }

    /** A point in the execution of a function. */
    class Node extends TNode {
      /** Gets the syntax that runs here. Syntax in clean-up code has more than one node. */
      Syntax getAstNode() { this = [TSyntax(result).(TNode), TCopy(TSyntax(result), _)] }

      /** Gets a node that comes next when this one ends with `completion`. */
      Node getASuccessor(Completion completion) { finalEdge(this, completion, result) }

      /** Gets a node that can come next. */
      Node getASuccessor() { finalEdge(this, _, result) }

      /** Gets a node that can come just before. */
      Node getAPredecessor() { finalEdge(result, _, this) }

      /** Gets a node that comes next when this condition is `value`. */
      Node getABranchSuccessor(boolean value) { finalEdge(this, branch(value), result) }

      /** Gets a node that comes next when this condition is true. */
      Node getATrueSuccessor() { result = this.getABranchSuccessor(true) }

      /** Gets a node that comes next when this condition is false. */
      Node getAFalseSuccessor() { result = this.getABranchSuccessor(false) }

      /** Gets a node that comes next when this one does not end abruptly. */
      Node getANormalSuccessor() {
        exists(Completion c | finalEdge(this, c, result) | not c.isAbrupt())
      }

      /** Holds if this is in the copy of clean-up code that runs on an abrupt way out. */
      predicate isUnwinding() { this instanceof TCopy }

      private TOriginal getOriginal() { result = this or this = TCopy(result, _) }

      /** Gets the function that this node is in. */
      Callable getEnclosingCallable() {
        isExecuted(syntaxOf(this.getOriginal()), result) or
        this = [TEntry(result).(TNode), TExit(result)]
      }

      Location getLocation() {
        result = syntaxOf(this.getOriginal()).getLocation()
        or
        exists(Callable callable | this = [TEntry(callable).(TNode), TExit(callable)] |
          result = callable.getLocation()
        )
      }

      string toString() {
        result = this.getAstNode().toString()
        or
        this.getOriginal() = TStep(_, result)
        or
        this instanceof TEntry and result = "entry"
        or
        this instanceof TExit and result = "exit"
      }
    }

    /** The node at which a function starts. */
    class EntryNode extends Node, TEntry { }

    /** The node at which a function ends, normally or not. */
    class ExitNode extends Node, TExit { }

    /** Gets the node at which `callable` starts. */
    EntryNode entryOf(Callable callable) { result = TEntry(callable) }

    /** Gets the node at which `callable` ends. */
    ExitNode exitOf(Callable callable) { result = TExit(callable) }
  }
}

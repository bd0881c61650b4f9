/** Which conditions are known to be true or false in which blocks, for any language. */

private import shared.Locations

/** The conditions of a language, and how the truth of one follows from that of another. */
signature module GuardsInputSig {
  class Block {
    predicate dominates(Block other);
  }

  class Condition {
    string toString();

    Location getLocation();
  }

  /** Holds if the edge from `before` to `after` is taken only when `condition` is `value`. */
  predicate decides(Condition condition, boolean value, Block before, Block after);

  /** Holds if `after` can be reached only by the edge from `before`, or by way of itself. */
  predicate isOnlyWayIn(Block before, Block after);

  /** Holds if, when `known` is `knownValue`, `implied` was `impliedValue`. */
  predicate impliesStep(
    Condition known, boolean knownValue, Condition implied, boolean impliedValue
  );
}

/** The guards of `Input`. */
module MakeGuards<GuardsInputSig Input> {
  private import Input

  private predicate holdsOnEdge(Condition condition, boolean value, Block before, Block after) {
    decides(condition, value, before, after)
    or
    exists(Condition known, boolean knownValue | holdsOnEdge(known, knownValue, before, after) |
      impliesStep(known, knownValue, condition, value)
    )
  }

  private final class FinalCondition = Condition;

  /** A condition that something branches on, directly or through what it implies. */
  class Guard extends FinalCondition {
    Guard() { holdsOnEdge(this, _, _, _) }

    /** Holds if this is `value` whenever control passes from `before` to `after`. */
    predicate hasBranchEdge(Block before, Block after, boolean value) {
      holdsOnEdge(this, value, before, after)
    }

    /** Gets a block that is entered only when this is `value`. */
    Block getAControlledEntry(boolean value) {
      exists(Block before | holdsOnEdge(this, value, before, result) | isOnlyWayIn(before, result))
    }

    /** Holds if `block` runs only after this has been `value`. */
    pragma[inline]
    predicate controls(Block block, boolean value) {
      this.getAControlledEntry(value).dominates(block)
    }

    /** Holds if the edge from `before` to `after` is taken only after this has been `value`. */
    pragma[inline]
    predicate controlsEdge(Block before, Block after, boolean value) {
      holdsOnEdge(this, value, before, after) or this.controls(before, value)
    }
  }
}

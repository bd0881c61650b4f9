/** What a language says about how its values move, and what a query asks about them. */

private import shared.Locations

/** A place that can hold a value. */
signature class FlowNodeSig {
  string toString();

  Location getLocation();
}

/** The signatures for a language whose data-flow nodes are of type `Node`. */
module FlowSignatures<FlowNodeSig Node> {
  /** The data-flow graph of a program. */
  signature module GraphSig {
    class Call;

    /** A part of a value, such as a field or the entry with one key. */
    class Content {
      string toString();
    }

    /** Contents that one read cannot tell apart. */
    class ContentSet {
      Content getAContent();
    }

    /** Holds if `a` and `b` are in the same function. */
    bindingset[a, b]
    predicate areTogether(Node a, Node b);

    /** Holds if the value of `a` becomes that of `b`, in the same function. */
    predicate valueStep(Node a, Node b);

    /** Holds if the value of `a` becomes that of `b`, whoever called either function. */
    predicate jumpStep(Node a, Node b);

    /** Holds if `b` is derived from the whole of `a`, as text or data. */
    predicate taintStep(Node a, Node b);

    /** Holds if `b` holds `a`, or is held by it, so that taint in any part of `a` is in `b`. */
    predicate carryStep(Node a, Node b);

    /** Holds if `a` becomes the `content` of `b`. */
    predicate storeStep(Node a, Content content, Node b);

    /** Holds if one of the `contents` of `a` becomes `b`. */
    predicate readStep(Node a, ContentSet contents, Node b);

    /** Holds if the `contents` of `node` are overwritten there. */
    predicate clears(Node node, ContentSet contents);

    /** Holds if the type of `node` lets it have `content`. */
    bindingset[node, content]
    default predicate canHold(Node node, Content content) { any() }

    /** Holds if taint in `content` of a sink counts as taint in the sink. */
    predicate isExposed(Content content);

    /** Holds if `call` may pass `argument` to `parameter`. */
    predicate callStep(Call call, Node argument, Node parameter);

    /** Holds if `exit`, a way out of a function that `call` may run, arrives at `out`. */
    predicate returnStep(Call call, Node exit, Node out);

    /** Holds if `node` would mean nothing to the reader of a path. */
    predicate isHidden(Node node);

    /** Gets the number of contents, one inside another, under which a value is still followed. */
    default int maximumDepth() { result = 4 }
  }

  /** A question about flow. */
  signature module ConfigSig {
    /** Holds if the flow that is of interest starts at `node`. */
    predicate isSource(Node node);

    /** Holds if the flow that is of interest ends at `node`. */
    predicate isSink(Node node);

    /** Holds if nothing flows through `node`. */
    default predicate isBarrier(Node node) { none() }

    /** Holds if nothing flows into `node`, though flow may start there. */
    default predicate isBarrierIn(Node node) { none() }

    /** Holds if nothing flows out of `node`, though flow may end there. */
    default predicate isBarrierOut(Node node) { none() }

    /**
     * Holds if nothing that is made from `node` is tainted by it, though its own value flows on.
     */
    default predicate isDerivationBarrier(Node node) { none() }

    /** Holds if the whole of `a` also flows to `b`. */
    default predicate isAdditionalFlowStep(Node a, Node b) { none() }
  }

  /** Holds if taint is followed as well as values. */
  signature predicate modeSig();
}

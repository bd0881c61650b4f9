/**
 * Points-to analysis on demand, for the few values that a scan asks about.
 *
 * It searches backwards from those values, with no contexts, and a field is one place whichever
 * object it is in. The search stops at origins: allocations, and whatever the language cannot
 * account for. So the work is that of the part of the program which feeds the questions.
 */

/** The questions, and the values of a program. */
signature module DemandSig {
  class Value;

  predicate isAsked(Value value);

  /** Gets one of the values of which `value` is always one. An origin has none. */
  bindingset[value]
  Value getAnInput(Value value);

  /** Holds if `origin` makes the object that it gives, or is null. */
  bindingset[origin]
  predicate isSite(Value origin);
}

/** The answers to the questions of `Input`. */
module OnDemand<DemandSig Input> {
  private import Input

  private predicate isWanted(Value value) { isAsked(value) or flows(_, value) }

  private predicate flows(Value to, Value source) { isWanted(to) and source = getAnInput(to) }

  private predicate isOpen(Value value) {
    isWanted(value) and not flows(value, _) and not isSite(value)
    or
    exists(Value source | isOpen(source) | flows(value, source))
  }

  private predicate feedsAnswer(Value value) {
    isAsked(value) and not isOpen(value)
    or
    exists(Value to | feedsAnswer(to) | flows(to, value))
  }

  /** Gets a site that `value` may come from. It has none unless all its origins are sites. */
  Value getASite(Value value) {
    feedsAnswer(value) and
    (
      not flows(value, _) and result = value
      or
      exists(Value source | flows(value, source) | result = getASite(source))
    )
  }
}

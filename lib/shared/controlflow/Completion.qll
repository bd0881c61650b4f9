/** How a piece of syntax can end, and the places in it that control passes through. */

/** A kind of abrupt ending, such as a jump to one target or the throw of one type. */
signature class ReasonSig {
  string toString();
}

/** Completions whose abrupt reasons are of type `Reason`. */
module Completions<ReasonSig Reason> {
  private newtype TCompletion =
    TNormal() or
    TBranch(boolean value) or
    TAbrupt(Reason reason)

  /** The way in which a statement or expression ends. It labels the edges of the graph. */
  class Completion extends TCompletion {
    /** Gets the truth of a condition that ends in this way. */
    boolean getValue() { this = TBranch(result) }

    /** Gets the reason, if this skips the code that follows. */
    Reason getReason() { this = TAbrupt(result) }

    /** Holds if this skips the code that follows. */
    predicate isAbrupt() { this = TAbrupt(_) }

    string toString() {
      this = TNormal() and result = ""
      or
      result = this.getValue().toString()
      or
      result = this.getReason().toString()
    }
  }

  /** Gets the completion of code that simply finishes. */
  Completion normal() { result = TNormal() }

  /** Gets the completion of a condition that turns out to be `value`. */
  Completion branch(boolean value) { result = TBranch(value) }

  /** Gets the completion of code that is left for `reason`. */
  Completion abrupt(Reason reason) { result = TAbrupt(reason) }

  private newtype TPlace =
    TStart() or
    TOwn() or
    TEnd(Completion completion) or
    TCleanup(string step) { step = ["unwind", "resume", "proceed"] }

  /** A point in the execution of a piece of syntax. */
  class Place extends TPlace {
    string toString() { result = "place" }
  }

  /** Gets the place before any of the syntax has run. */
  Place start() { result = TStart() }

  /** Gets the place of the syntax's own node in the graph. */
  Place own() { result = TOwn() }

  /** Gets the place after the syntax has ended with `completion`. */
  Place end(Completion completion) { result = TEnd(completion) }

  /** Gets the place after the syntax has simply finished. */
  Place finish() { result = TEnd(TNormal()) }

  /** Gets the place after a condition has turned out to be `value`. */
  Place decided(boolean value) { result = TEnd(TBranch(value)) }

  /**
   * Gets a place around clean-up code: `unwind` before it runs for an abrupt completion, and after
   * it `resume` to go on with that completion or `proceed` if there was none.
   */
  Place cleanupStep(string step) { result = TCleanup(step) }
}

/**
 * The texts that reach regex calls, and where in the source each of their characters is written.
 *
 * The search runs backwards from the calls, so a program with none costs nothing. A text is a tree
 * of concatenations. At most one operand in it may have several values, which keeps the number of
 * texts polynomial.
 */

import shared.Locations

signature class ExprSig {
  string toString();

  Location getLocation();
}

/** What a language knows about its strings and its regex calls. */
signature module SourcesSig<ExprSig Expr> {
  /** Holds if `argument` is compiled as a pattern. For the other parameters, see `patternSig`. */
  predicate compiles(Expr argument, string dialect, string flags, string mode);

  /** Holds if `argument` may be compiled with flags that `compiles` does not give. */
  predicate hasUnknownFlags(Expr argument);

  /** Gets the value of `e` as a string, if it is a literal or a constant with no source. */
  string constantText(Expr e);

  /** Holds if `e` is the concatenation of `left` and `right`. */
  predicate joins(Expr e, Expr left, Expr right);

  /** Gets an expression whose value `e` may have. */
  bindingset[e]
  Expr copiedFrom(Expr e);

  /**
   * Holds if UTF-16 unit `index` of the value of `literal` is written on `line`, from `firstColumn`
   * to `lastColumn`.
   */
  bindingset[literal, index]
  predicate isWrittenAt(Expr literal, int index, int line, int firstColumn, int lastColumn);
}

module Sources<ExprSig Expr, SourcesSig<Expr> Input> {
  private predicate isNeeded(Expr e) {
    Input::compiles(e, _, _, _)
    or
    exists(Expr join | join = origin(_) | Input::joins(join, e, _) or Input::joins(join, _, e))
  }

  private Expr origin(Expr e) {
    isNeeded(e) and result = e or result = Input::copiedFrom(origin(e))
  }

  /** Holds if `e` may have the values of several expressions. */
  private predicate isChoice(Expr e) {
    strictcount(Expr end | end = origin(e) and not exists(Input::copiedFrom(end))) > 1
  }

  private newtype TText =
    Piece(Expr e) { e = origin(_) and exists(Input::constantText(e)) } or
    Join(Expr e, Text left, Text right, int choices, int length) {
      exists(Expr first, Expr second, int firstChoices, int secondChoices |
        e = origin(_) and
        Input::joins(e, first, second) and
        left = textOf(first, firstChoices) and
        right = textOf(second, secondChoices)
      |
        choices = firstChoices + secondChoices and
        choices <= 1 and
        length = left.getLength() + right.getLength() and
        length <= 1000000
      )
    }

  /** Gets a value of `e`, in which `choices` expressions could have had another. */
  private Text textOf(Expr e, int choices) {
    exists(int within |
      result = Piece(origin(e)) and within = 0 or result = Join(origin(e), _, _, within, _)
    |
      if isChoice(e) then choices = within + 1 else choices = within
    )
  }

  private class Text extends TText {
    int getLength() {
      exists(Expr e | this = Piece(e) | result = Input::constantText(e).length()) or
      this = Join(_, _, _, _, result)
    }

    string toString() { result = "text" }
  }

  private predicate contains(Text whole, int start, Text part) {
    exists(Expr argument | Input::compiles(argument, _, _, _) | whole = textOf(argument, _)) and
    start = 0 and
    part = whole
    or
    exists(int outer, Text left, Text right | contains(whole, outer, Join(_, left, right, _, _)) |
      part = left and start = outer or part = right and start = outer + left.getLength()
    )
  }

  private string valueOf(Text text) {
    result =
      strictconcat(int start, Expr e | contains(text, start, Piece(e)) |
        Input::constantText(e) order by start
      )
  }

  private newtype TUse =
    MkUse(Expr argument, Text text, string dialect, string flags) {
      Input::compiles(argument, dialect, flags, _) and text = textOf(argument, _)
    }

  /** A text that one call compiles. */
  class Use extends TUse {
    Expr argument;
    Text text;

    Use() { this = MkUse(argument, text, _, _) }

    /** Gets the argument of the call. */
    Expr getArgument() { result = argument }

    /** Holds if the call compiles this pattern, and it is applied in `mode`. */
    predicate is(string value, string dialect, string flags, string mode) {
      this = MkUse(_, _, dialect, flags) and
      value = valueOf(text) and
      Input::compiles(argument, dialect, flags, mode)
    }

    /**
     * Holds if the call never compiles anything else, so that no guard can be keeping this from it.
     */
    predicate isCertain() { text = textOf(argument, 0) and not Input::hasUnknownFlags(argument) }

    /**
     * Holds if the character at `offset` of the pattern is the one at `index` of the value of
     * `literal`.
     */
    bindingset[offset]
    predicate isTakenFrom(int offset, Expr literal, int index) {
      exists(int start | contains(text, start, Piece(literal)) and index = offset - start |
        index >= 0 and index < Input::constantText(literal).length()
      )
    }

    /** Gets the pattern. */
    string toString() { result = valueOf(text) }
  }

  /**
   * Holds if units `first` to `last` of the value of `literal` lie here. If that is not known, all
   * of it does.
   */
  bindingset[literal, first, last]
  predicate locate(
    Expr literal, int first, int last, string path, int startLine, int startColumn, int endLine,
    int endColumn
  ) {
    if Input::isWrittenAt(literal, first, _, _, _)
    then
      literal.getLocation().hasLocationInfo(path, _, _, _, _) and
      Input::isWrittenAt(literal, first, startLine, startColumn, _) and
      Input::isWrittenAt(literal, last, endLine, _, endColumn)
    else literal.getLocation().hasLocationInfo(path, startLine, startColumn, endLine, endColumn)
  }
}

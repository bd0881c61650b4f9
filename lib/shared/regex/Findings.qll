/**
 * What the regex rules report, placed on the offending part of a string literal. Each kind of
 * finding has its own type, so that a scan pays only for the rules that it runs.
 */

import shared.regex.Sources
private import shared.regex.Backtracking
private import shared.regex.Mistakes
private import shared.regex.SyntaxErrors

/** Gets the length up to which an input counts as bounded. */
int maxHarmlessLength() { result = 10000 }

/**
 * Gets a Java expression for `prefix`, `pump` repeated `times`, and `suffix`, which are escaped
 * already.
 */
bindingset[prefix, pump, times, suffix]
private string describeInput(string prefix, string pump, int times, string suffix) {
  exists(string before, string after |
    (if prefix = "" then before = "" else before = "\"" + prefix + "\" + ") and
    (if suffix = "" then after = "" else after = " + \"" + suffix + "\"")
  |
    result = before + "\"" + pump + "\".repeat(" + times + ")" + after
  )
}

module Findings<ExprSig Expr, SourcesSig<Expr> Input> {
  private import Sources<Expr, Input>
  private import Parser<compiledPattern/4>
  private import Backtracking<compiledPattern/4>

  /** Holds if some call compiles this pattern. See `patternSig`. */
  predicate compiledPattern(string text, string dialect, string flags, string mode) {
    any(Use use).is(text, dialect, flags, mode)
  }

  private Regex regexOf(Use use, string mode) {
    exists(string text, string dialect, string flags | use.is(text, dialect, flags, mode) |
      result.is(text, dialect, flags)
    )
  }

  /** Holds if `problem` lies from offset `start` up to `end` of the pattern of `use`. */
  private signature predicate faultSig(Use use, int start, int end, string problem);

  private module Placed<faultSig/4 fault> {
    /** A part that goes on in another literal is cut short. */
    private predicate liesIn(Use use, int start, int end, Expr literal, int first, int last) {
      fault(use, start, end, _) and
      use.isTakenFrom(start, literal, first) and
      last = (first + end - start).minimum(Input::constantText(literal).length()) - 1
    }

    private newtype TPart = MkPart(Expr literal, int first, int last) {
      liesIn(_, _, _, literal, first, last)
    }

    /** A stretch of a string literal. */
    class Part extends TPart {
      /** Holds if this is from `start` up to `end` of the pattern of `use`. */
      predicate is(Use use, int start, int end) {
        exists(Expr literal, int first, int last | liesIn(use, start, end, literal, first, last) |
          this = MkPart(literal, first, last)
        )
      }

      /** Holds if this part has these bounds. */
      predicate hasLocationInfo(
        string path, int startLine, int startColumn, int endLine, int endColumn
      ) {
        exists(Expr literal, int first, int last | this = MkPart(literal, first, last) |
          locate(literal, first, last, path, startLine, startColumn, endLine, endColumn)
        )
      }

      /** Gets the first in order of the problems here. */
      string getProblem() {
        result = min(Use use, int start, int end, string problem |
          this.is(use, start, end) and fault(use, start, end, problem)
        |
          problem
        )
      }

      /** Gets the value of this stretch. */
      string toString() {
        exists(Expr literal, int first, int last | this = MkPart(literal, first, last) |
          result =
            concat(int at | at in [first .. last] |
              Input::constantText(literal).charAt(at) order by at
            )
        )
      }
    }
  }

  private predicate isInvalid(Use use, int start, int end, string problem) {
    use.isCertain() and
    SyntaxErrors<compiledPattern/4>::syntaxError(regexOf(use, _), start, end, problem)
  }

  /** The first syntax error in a pattern. */
  class SyntaxError = Placed<isInvalid/4>::Part;

  private predicate neverMatches(Use use, int start, int end, string problem) {
    exists(Assertion anchor, Term text, string side |
      Mistakes<compiledPattern/4>::unmatchableAnchor(anchor, text) and
      anchor.getRegex() = regexOf(use, _) and
      not Input::hasUnknownFlags(use.getArgument()) and
      // These are the usual ways to write a pattern that is meant to match nothing.
      not use.is([".^", "$.", "a^", "$a"], _, _, _) and
      if text.getStart() < anchor.getStart() then side = "before" else side = "after"
    |
      start = anchor.getStart() and end = anchor.getEnd() and
      problem = "'" + text.toString() + "' must come " + side + " it"
    )
  }

  /** An anchor that can never match. */
  class UnmatchableAnchor = Placed<neverMatches/4>::Part;

  private predicate takesInTooMuch(Use use, int start, int end, string extra) {
    exists(Range range |
      Mistakes<compiledPattern/4>::suspiciousRange(range, extra) and
      range.getRegex() = regexOf(use, _)
    |
      start = range.getStart() and end = range.getEnd()
    )
  }

  /**
   * A range that takes in more than it seems to. Its problem is the punctuation between its ends.
   */
  class SuspiciousRange = Placed<takesInTooMuch/4>::Part;

  private predicate isSkipped(Use use, int start, int end, string reason) {
    exists(Regex regex | regex = regexOf(use, _) and notAnalysed(regex, reason) |
      start = 0 and end = regex.getText().length()
    )
  }

  /** A pattern that is beyond the budget of the analysis, or its syntax. */
  class UnanalysedPattern = Placed<isSkipped/4>::Part;

  /**
   * Holds if `regex`, applied in `mode`, is at fault in `loop` on this input. `degree` is as for
   * `slowInput`.
   */
  private signature predicate witnessSig(
    Regex regex, string mode, int degree, Repeat loop, string prefix, string pump, string suffix
  );

  private module Witnessed<witnessSig/7 witness> {
    private predicate isAtFault(Use use, int start, int end, string mode) {
      exists(Repeat loop | witness(regexOf(use, mode), mode, _, loop, _, _, _) |
        start = loop.getStart() and end = loop.getEnd()
      )
    }

    private newtype TWitness =
      MkWitness(
        Placed<isAtFault/4>::Part part, Use use, string mode, int degree, string prefix,
        string pump, string suffix
      ) {
        exists(Repeat loop | witness(regexOf(use, mode), mode, degree, loop, prefix, pump, suffix) |
          part.is(use, loop.getStart(), loop.getEnd())
        )
      }

    /** A repeat in the pattern of one call, with an input on which it does harm. */
    class Witness extends TWitness {
      Placed<isAtFault/4>::Part part;
      Use use;

      Witness() { this = MkWitness(part, use, _, _, _, _, _) }

      /** Gets the argument that is compiled. */
      Expr getArgument() { result = use.getArgument() }

      /** Gets the whole pattern. */
      string getPattern() { result = use.toString() }

      /** Gets how the pattern is applied: `matches`, `find` or `lookingAt`. */
      string getMode() { this = MkWitness(_, _, result, _, _, _, _) }

      /** Gets the degree of the polynomial that the time is at least, or 0 if it is exponential. */
      int getDegree() { this = MkWitness(_, _, _, result, _, _, _) }

      /** Gets the start of the input, escaped as in a string literal. */
      string getPrefix() { this = MkWitness(_, _, _, _, result, _, _) }

      /** Gets the part of the input that is repeated, escaped as in a string literal. */
      string getPump() { this = MkWitness(_, _, _, _, _, result, _) }

      /** Gets the end of the input, escaped as in a string literal. */
      string getSuffix() { this = MkWitness(_, _, _, _, _, _, result) }

      /** Gets the input with `times` pumps, as a Java expression. */
      bindingset[times]
      string describe(int times) {
        result = describeInput(this.getPrefix(), this.getPump(), times, this.getSuffix())
      }

      /**
       * Holds if this comes first of the witnesses for one stretch of a literal, which many calls
       * may share.
       */
      predicate isFirst() {
        this =
          min(Witness other, string path, int line, int column |
            other = MkWitness(part, _, _, _, _, _, _) and
            other.getArgument().getLocation().hasLocationInfo(path, line, column, _, _)
          |
            other
            order by path, line, column, other.getMode(), other.getPattern(), other.describe(1)
          )
      }

      /** Holds if the repeat has these bounds. */
      predicate hasLocationInfo(
        string path, int startLine, int startColumn, int endLine, int endColumn
      ) {
        part.hasLocationInfo(path, startLine, startColumn, endLine, endColumn)
      }

      /** Gets the text of the repeat. */
      string toString() { result = part.toString() }
    }
  }

  private predicate exponential(
    Regex regex, string mode, int degree, Repeat loop, string prefix, string pump, string suffix
  ) {
    slowInput(regex, mode, degree, loop, prefix, pump, suffix) and degree = 0
  }

  /** A repeat that takes exponential time. */
  class ExponentialRepeat = Witnessed<exponential/7>::Witness;

  private predicate polynomial(
    Regex regex, string mode, int degree, Repeat loop, string prefix, string pump, string suffix
  ) {
    slowInput(regex, mode, degree, loop, prefix, pump, suffix) and degree > 0
  }

  /** A repeat that takes quadratic time or worse, in a pattern that is not exponential. */
  class PolynomialRepeat = Witnessed<polynomial/7>::Witness;

  private predicate recursive(
    Regex regex, string mode, int degree, Repeat loop, string prefix, string pump, string suffix
  ) {
    overflowingInput(regex, mode, loop, prefix, pump, suffix) and degree = 1
  }

  /** A repeat that overflows the stack of Java's engine. */
  class RecursiveRepeat = Witnessed<recursive/7>::Witness;
}

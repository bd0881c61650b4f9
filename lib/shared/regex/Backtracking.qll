/**
 * The inputs that make a backtracking engine slow, or overflow its stack.
 *
 * A pattern is parsed (`Scanner`, `Parser`), compiled (`Unrolling`, `CharacterSets`,
 * `Instructions`) and searched for suspect inputs (`Automaton`, `Ambiguity`). Only an input that a
 * simulation of the engine confirms (`Simulation`, `Growth`) becomes a witness (`SlowInputs`,
 * `Recursion`).
 */

import shared.regex.Parser
private import shared.regex.CharacterSets
private import shared.regex.SlowInputs
private import shared.regex.Recursion
private import shared.regex.SyntaxErrors

/** Gets `text` as the contents of a string literal in ASCII. */
bindingset[text]
private string escaped(string text) {
  result =
    concat(int index, int char | char = text.codePointAt(index) | escapedChar(char) order by index)
}

/**
 * The second half of a surrogate pair has its own index, so a pair gives only its first half here.
 */
bindingset[char]
private string escapedChar(int char) {
  exists(int index | char = "\t\n\r\"\\".codePointAt(index) |
    result = "\\" + "tnr\"\\".charAt(index)
  )
  or
  char in [32 .. 126] and not char = [34, 92] and result = char.toUnicode()
  or
  not char in [32 .. 126] and
  not char = [9, 10, 13] and
  exists(int unit | if char > 65535 then unit = 55232 + char / 1024 else unit = char |
    result =
      "\\u" + hexDigit(unit / 4096) + hexDigit(unit / 256) + hexDigit(unit / 16) + hexDigit(unit)
  )
}

bindingset[number]
private string hexDigit(int number) { result = "0123456789abcdef".charAt(number % 16) }

module Backtracking<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import CharacterSets<pattern/4>
  private import Unrolling<pattern/4>
  private import Ambiguity<pattern/4>
  private import SlowInputs<pattern/4>
  private import Recursion<pattern/4>
  private import SyntaxErrors<pattern/4>

  bindingset[program, word]
  private string written(Program program, string word) {
    result = escaped(spell(program.getRegex(), word))
  }

  /**
   * Holds if matching `regex` in `mode` spends superlinear time in `loop` on `prefix`, `pump`
   * repeated, and `suffix`. The time is a polynomial of `degree`, or exponential if that is 0. The
   * three parts are escaped as in a string literal.
   */
  predicate slowInput(
    Regex regex, string mode, int degree, Repeat loop, string prefix, string pump, string suffix
  ) {
    exists(Program program, string x, string y, string z |
      worstInput(program, degree, loop, x, y, z)
    |
      regex = program.getRegex() and
      mode = program.getMode() and
      prefix = written(program, x) and
      pump = written(program, y) and
      suffix = written(program, z)
    )
  }

  /**
   * Holds if Java's engine recurses in `loop` for each `pump` between `prefix` and `suffix`. See
   * `slowInput`.
   */
  predicate overflowingInput(
    Regex regex, string mode, Repeat loop, string prefix, string pump, string suffix
  ) {
    exists(Program program, string x, string y, string z | deepInput(program, loop, x, y, z) |
      regex = program.getRegex() and
      mode = program.getMode() and
      prefix = written(program, x) and
      pump = written(program, y) and
      suffix = written(program, z)
    )
  }

  /** Holds if `regex` may have slow inputs that were not looked for, for `reason`. */
  predicate notAnalysed(Regex regex, string reason) {
    regex.backtracks() and
    (
      regex.getText().length() > maxPatternLength() and
      reason = "it has more than " + maxPatternLength() + " characters"
      or
      exists(string construct | isUnsupported(regex, construct) |
        reason = "the syntax at '" + construct + "' is not supported"
      )
      or
      isTooLarge(regex) and
      reason = "it is too large once its repeats are written out"
      or
      exists(Program program |
        regex = program.getRegex() and not worstInput(program, 0, _, _, _, _)
      |
        isTooAmbiguous(program) or hasUntriedInput(program)
      ) and
      reason = "its loops overlap in too many ways"
    )
  }
}

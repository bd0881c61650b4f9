/**
 * The search for the input on which a program is slowest.
 *
 * Each ambiguous word of the automaton is a candidate pump. A first round simulates the most
 * promising few, briefly and with the suffix that is likeliest to fail, which settles most
 * patterns. A second round tries other suffixes, longer inputs and the other candidates, as far as
 * they could still change the verdict.
 */

import shared.regex.Ambiguity
private import shared.regex.CharacterSets
private import shared.regex.Growth

module SlowInputs<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import CharacterSets<pattern/4>
  private import Automaton<pattern/4>
  private import Ambiguity<pattern/4>
  private import Growth<pattern/4>

  /** Gets the word that leads to `p`. A search needs none, unless it is to get past the start. */
  private string approach(State p) {
    if searches(p.getPoint())
    then result = "" or result = prefixOf(p) and caresForStart(p.getProgram().getRegex())
    else result = prefixOf(p)
  }

  private predicate caresForStart(Regex regex) {
    exists(Assertion anchor | anchor.getKind() = ["start", "line-start", "resume"] |
      regex = anchor.getRegex()
    )
  }

  /** A prefix gives its last pump to the repeated part. */
  private predicate proposal(Program program, string prefix, string pump, int promise, State q) {
    exists(State p, string word |
      ambiguous(p, q, pump, promise) and program = p.getProgram() and word = approach(p)
    |
      if exists(string before | before + pump = word) then prefix + pump = word else prefix = word
    )
  }

  private newtype TCandidate = MkCandidate(Program program, string prefix, string pump) {
    proposal(program, prefix, pump, _, _)
  }

  private class Candidate extends TCandidate {
    Program program;
    string prefix;
    string pump;

    Candidate() { this = MkCandidate(program, prefix, pump) }

    Program getProgram() { result = program }

    int getPromise() { result = max(int promise | proposal(program, prefix, pump, promise, _)) }

    /** Gets the place of this candidate, from 1, among those that are as promising. */
    int getPlace() { this = ranked(program, this.getPromise(), result) }

    float getSize() { result = runSize(program, prefix, pump, longMargin(program, pump)) }

    /**
     * Gets what ends every suffix. PCRE gives up at once if the input lacks a character that a
     * match needs.
     */
    string getEnding() {
      if program.getRegex().getSyntax() = "pcre"
      then result = concat(max(State q | proposal(program, prefix, pump, _, q) | completionOf(q)))
      else result = ""
    }

    string getLikeliestSuffix() { result = spoiler(program.getRegex(), 1) + this.getEnding() }

    string getASuffix() { result = otherSuffix(program.getRegex()) + this.getEnding() }

    string toString() { result = pump }
  }

  private Candidate ranked(Program program, int promise, int place) {
    result =
      rank[place](Candidate candidate, string prefix, string pump |
        candidate = MkCandidate(program, prefix, pump) and promise = candidate.getPromise()
      |
        candidate order by pump.length(), prefix.length(), pump, prefix
      )
  }

  /** Gets a word that is unlikely to match. `$` forgives one line break at the end, but not two. */
  private string spoiler(Regex regex, int index) {
    exists(string symbol | symbol = rareSymbol(regex, index) and index <= 6 |
      if symbolKind(regex, symbol) = "break" then result = symbol + symbol else result = symbol
    )
  }

  private string otherSuffix(Regex regex) {
    result = ["", spoiler(regex, _)]
    or
    exists(string plain, string break |
      plain = min(int index | symbolKind(regex, rareSymbol(regex, index)) != "break" |
        rareSymbol(regex, index) order by index
      ) and
      break = min(string symbol | symbolKind(regex, symbol) = "break")
    |
      result = plain + break + plain
    )
    or
    // Lookaheads may ask for any characters before they let the engine into a loop.
    looksAhead(regex) and
    result = concat(int index | symbolKind(regex, rareSymbol(regex, index)) != "break" |
      rareSymbol(regex, index) order by index desc
    )
  }

  private predicate looksAhead(Regex regex) {
    exists(Lookaround lookaround | not lookaround.looksBehind() | regex = lookaround.getRegex())
  }

  /**
   * Holds if `candidate` is one of the shortest that promise a quadratic, an exponential or the
   * highest degree.
   */
  private predicate isEarly(Candidate candidate) {
    candidate.getSize() * candidate.getPlace() <=
      maxSimulationSize() and
    exists(int promise | promise = candidate.getPromise() |
      promise = 2 and candidate.getPlace() <= 2
      or
      promise = forkPromise() and candidate.getPlace() <= 6
      or
      promise =
        max(int each |
          proposal(candidate.getProgram(), _, _, each, _) and each != forkPromise()
        ) and
      candidate.getPlace() = 1
    )
  }

  private predicate firstInput(
    Program program, string prefix, string pump, string suffix, int margin
  ) {
    exists(Candidate candidate |
      isEarly(candidate) and candidate = MkCandidate(program, prefix, pump)
    |
      suffix = candidate.getLikeliestSuffix() and margin = shortMargin(pump)
    )
  }

  private module First = Measure<firstInput/5>;

  private predicate firstShows(Program program, int degree) {
    exists(First::Run run | First::shows(run, degree, _) | program = run.getProgram())
  }

  /**
   * Holds if `candidate` may show more than the first round did. A higher degree is worth only a
   * little work.
   */
  private predicate isOpen(Candidate candidate) {
    exists(Program program | program = candidate.getProgram() |
      not firstShows(program, _)
      or
      (
        isEarly(candidate) and candidate.getSize() <= 2000 or candidate.getPromise() = forkPromise()
      ) and
      max(int degree | firstShows(program, degree)) < candidate.getPromise()
    )
  }

  /**
   * Gets a suffix for the second round. A steady run that failed has shown all that its pump can.
   */
  private string secondSuffix(Candidate candidate) {
    isOpen(candidate) and
    exists(Program program, string prefix, string pump |
      candidate = MkCandidate(program, prefix, pump)
    |
      if isEarly(candidate)
      then
        exists(First::Run run | run.is(program, prefix, pump, _) |
          if run.succeeds() or looksAhead(program.getRegex())
          then result = [candidate.getLikeliestSuffix(), candidate.getASuffix()]
          else (result = candidate.getLikeliestSuffix() and not run.isSteady())
        )
      else result = candidate.getLikeliestSuffix()
    )
  }

  private predicate isAffordable(Candidate candidate) {
    isOpen(candidate) and
    candidate.getPlace() <= 40 and
    candidate.getSize() * candidate.getPlace() * count(secondSuffix(candidate)) <=
      maxSimulationSize()
  }

  private predicate secondInput(
    Program program, string prefix, string pump, string suffix, int margin
  ) {
    exists(Candidate candidate |
      isAffordable(candidate) and candidate = MkCandidate(program, prefix, pump)
    |
      suffix = secondSuffix(candidate) and margin = longMargin(program, pump)
    )
  }

  private module Second = Measure<secondInput/5>;

  /**
   * Holds if the budget left a candidate of `program` untried that could have changed its class.
   */
  predicate hasUntriedInput(Program program) {
    exists(Candidate candidate |
      isOpen(candidate) and not isAffordable(candidate) and program = candidate.getProgram()
    |
      candidate.getPromise() = forkPromise() or not shows(program, _, _, _, _, _)
    )
    or
    exists(First::Run run | First::isTooLarge(run) | program = run.getProgram())
    or
    exists(Second::Run run | Second::isTooLarge(run) | program = run.getProgram())
  }

  private predicate shows(
    Program program, int degree, Loop loop, string prefix, string pump, string suffix
  ) {
    exists(First::Run run | First::shows(run, degree, loop) | run.is(program, prefix, pump, suffix))
    or
    exists(Second::Run run | Second::shows(run, degree, loop) |
      run.is(program, prefix, pump, suffix)
    )
  }

  /**
   * Holds if the worst input found for `program` is `prefix`, `pump` repeated, and `suffix`, all in
   * symbols. The work is a polynomial of `degree`, or exponential if that is 0, and is spent in
   * `loop`.
   */
  predicate worstInput(
    Program program, int degree, Loop loop, string prefix, string pump, string suffix
  ) {
    exists(int worst |
      worst = max(int each | shows(program, each, _, _, _, _)) and degree = worst % exponential()
    |
      MkCandidate(program, prefix, pump) =
        min(string x, string y | shows(program, worst, _, x, y, _) |
          MkCandidate(program, x, y) order by y.length(), x.length(), y, x
        ) and
      suffix =
        min(string z | shows(program, worst, _, prefix, pump, z) | z order by z.length(), z) and
      loop =
        min(Loop each | shows(program, worst, each, prefix, pump, suffix) |
          each order by each.getStart()
        )
    )
  }
}

/** The calls and annotations that compile patterns, how each pattern is applied, and to what. */

import java
private import java.dataflow.Models
private import java.regex.Values
private import shared.regex.Patterns

/** Holds if these methods compile or apply a pattern. `models/regex.csv` explains the columns. */
extensible predicate regexModel(
  string package, string type, string name, string pattern, string flags, string input, string mode
);

/**
 * Holds if this annotation matches what it annotates against the pattern in its element `pattern`.
 */
extensible predicate regexAnnotationModel(
  string package, string type, string pattern, string flags
);

private class RegexCall extends Call {
  string pattern;
  string flags;
  string input;
  string mode;

  RegexCall() {
    exists(string package, string type, string name |
      regexModel(package, type, name, pattern, flags, input, mode)
    |
      modelMatches(this, package, type, name, "")
    )
  }

  bindingset[position]
  private Expr getOperand(string position) {
    position = "Argument[this]" and result = this.getQualifier()
    or
    result = this.getArgument(position.regexpCapture("Argument\\[(\\d+)\\]", 1).toInt())
  }

  Expr getText() { result = this.getOperand(pattern) and not result = this.getObject() }

  Expr getObject() {
    result = this.getOperand(pattern) and
    (
      pattern = "Argument[this]" or
      result.getType().(RefType).hasQualifiedName("java.util.regex", "Pattern")
    )
  }

  Expr getFlagArgument() { result = this.getOperand(flags) }

  string getFixedFlags() { if flags.matches("Argument%") then result = "" else result = flags }

  Expr getInput() { result = this.getOperand(input) }

  string getMode() { result = mode }
}

/**
 * Gets an expression, or a call that makes an object, from which the object that `call` uses comes.
 */
private Expr objectSource(RegexCall call) {
  result = call.getObject() or
  result = [copiedFrom(objectSource(call)), objectSource(call).(RegexCall).getObject()]
}

private predicate applies(RegexCall call, Expr argument) {
  call.getMode() != "compile" and argument = [call, objectSource(call).(RegexCall)].getText()
}

private predicate annotates(Annotation annotation, Expr argument, string flagElement) {
  exists(string package, string type, string element |
    regexAnnotationModel(package, type, element, flagElement)
  |
    annotation.getType().hasQualifiedName(package.splitAt("|"), type.splitAt("|")) and
    argument = annotation.getValue(element)
  )
}

/**
 * Gets a way in which the pattern `argument` is applied. If none is seen, it is taken to be
 * `matches`.
 */
string modeOf(Expr argument) {
  exists(RegexCall call | applies(call, argument) | result = call.getMode())
  or
  result = "matches" and
  (
    argument = any(RegexCall call).getText() and not applies(_, argument)
    or
    annotates(_, argument, _)
  )
}

/** Gets a string to which the pattern `argument` is applied in `mode`. */
Expr inputOf(Expr argument, string mode) {
  exists(RegexCall call | applies(call, argument) and mode = call.getMode() |
    result = call.getInput()
    or
    result = objectSource(call).(RegexCall).getInput() and
    argument = objectSource(result.getParent()).(RegexCall).getText()
  )
}

/** Gets the field, parameter or getter that is validated against the pattern `argument`. */
Annotatable validatedBy(Expr argument) { annotates(result.getAnAnnotation(), argument, _) }

private Expr flagSource(RegexCall call) {
  result = call.getFlagArgument()
  or
  result = copiedFrom(flagSource(call))
}

private predicate isUnknownFlagSource(RegexCall call, Expr e) {
  e = flagSource(call) and
  not exists(copiedFrom(e)) and
  not exists(e.(CompileTimeConstantExpr).getIntValue())
}

/** Gets the flags that `e` has for certain. */
private int knownBits(Expr e) {
  isUnknownFlagSource(_, e) and
  result =
    sum(int bit |
      bit = flagBit(_) and
      exists(CompileTimeConstantExpr operand | operand = orOperand*(e) |
        operand.getIntValue().bitAnd(bit) != 0
      )
    )
}

private Expr orOperand(OrBitwiseExpr e) { result = e.getAnOperand() }

private string flagLetter(string name) {
  exists(int index | result = "dixmsuc".charAt(index) |
    name =
      "UNIX_LINES CASE_INSENSITIVE COMMENTS MULTILINE DOTALL UNICODE_CASE CANON_EQ".splitAt(" ",
        index)
  )
}

/** Gets the letters of the flags with which the pattern `argument` may be compiled. */
string flagsOf(Expr argument) {
  exists(RegexCall call | argument = call.getText() |
    not exists(flagSource(call)) and result = call.getFixedFlags()
    or
    exists(Expr source, int bits | source = flagSource(call) |
      bits = [source.(CompileTimeConstantExpr).getIntValue(), knownBits(source)] and
      result = concat(string letter | bits.bitAnd(flagBit(letter)) != 0 | letter order by letter)
    )
  )
  or
  exists(Annotation annotation, string element | annotates(annotation, argument, element) |
    result = concat(string letter |
      letter = flagLetter(annotation.getAnArrayValue(element).toString())
    |
      letter order by letter
    )
  )
}

/** Holds if the flags of the pattern `argument` are not one constant. */
predicate hasUnknownFlags(Expr argument) {
  exists(RegexCall call | argument = call.getText() |
    isUnknownFlagSource(call, _) or strictcount(flagsOf(argument)) > 1
  )
}

/** Calls that take a format string of `java.util.Formatter`. */

import java
private import java.bugs.TestCode

/** Holds if the last two parameters of these methods are a format and its arguments. */
extensible predicate formatMethodModel(string package, string types, string names);

/**
 * Holds if parameter `position` of `callable` is a format string, and the next has its arguments.
 */
private predicate takesFormat(Callable callable, int position) {
  callable.isVarargs() and
  position = callable.getNumberOfParameters() - 2 and
  (
    exists(string package, string types, string names | formatMethodModel(package, types, names) |
      callable.hasQualifiedName(package, types.splitAt("|"), names.splitAt("|"))
    )
    or
    // A wrapper, which hands both on as they are.
    exists(Call call, int inner |
      takesFormat(call.getCallee(), inner) and not call.isVarargsCall()
    |
      call.getArgument(inner) = unchangedUse(callable.getParameter(position)) and
      call.getArgument(inner + 1) = unchangedUse(callable.getParameter(position + 1))
    )
  )
}

private VarAccess unchangedUse(Parameter parameter) {
  result = parameter.getAnAccess() and not parameter.getAnAccess() instanceof VarWrite
}

private predicate formats(Call call, Expr format, int first) {
  exists(int position | takesFormat(call.getCallee(), position) |
    format = call.getArgument(position) and first = position + 1
  )
  or
  call.getCallee().hasQualifiedName("java.lang", "String", "formatted") and
  format = call.getQualifier() and
  first = 0
}

private string specifierPattern() {
  result =
    "%(?:n|(?:-?[1-9]\\d*)?%|" +
      "(?:\\d+\\$)?[-#+ 0,(<]*\\d*(?:\\.\\d+)?(?:[tT][a-zA-Z]|[aAbBcCdeEfgGhHosSxX]))?"
}

/** A call that formats a list of arguments with a constant format string. */
class FormattingCall extends Call {
  FormattingCall() {
    this.isVarargsCall() and
    exists(CompileTimeConstantExpr format | formats(this, format, _) |
      exists(format.getStringValue())
    )
  }

  /** Holds if this is how a test tries out one of the program's own formatting methods. */
  predicate testsWrapper() {
    isInTest(this) and this.getCallee().fromSource() and not isTestFile(this.getCallee().getFile())
  }

  /** Gets the format string. */
  string getFormat() {
    exists(CompileTimeConstantExpr format | formats(this, format, _) |
      result = format.getStringValue()
    )
  }

  /** Gets the argument that the format string knows as `number`, counting from 1. */
  Expr getFormatArgument(int number) {
    exists(int first, int position |
      formats(this, _, first) and result = this.getArgument(position)
    |
      number = position - first + 1 and number >= 1
    )
  }

  /**
   * Gets the specifier at `index`, such as `%5d`. A `%` that starts no valid one is given alone.
   */
  string getSpecifier(int index) {
    result = this.getFormat().regexpFind(specifierPattern(), index, _)
  }

  /** Gets the number of the argument that the specifier at `index` formats. */
  int getArgumentNumber(int index) {
    exists(string specifier | specifier = this.getSpecifier(index) |
      specifier.matches("%<%") and result = this.getArgumentNumber(this.getPreviousConsumer(index))
      or
      not specifier.matches("%<%") and result = specifier.regexpCapture("%(\\d+)\\$.*", 1).toInt()
    )
    or
    index = rank[result](int own | this.takesNext(own))
  }

  private predicate consumes(int index) { this.getSpecifier(index).regexpMatch(".+[^%n]|%[^%n]") }

  private predicate takesNext(int index) {
    this.consumes(index) and not this.getSpecifier(index).regexpMatch(".*[$<].*")
  }

  private int getPreviousConsumer(int index) {
    this.consumes(index) and result = max(int earlier | this.consumes(earlier) and earlier < index)
  }
}

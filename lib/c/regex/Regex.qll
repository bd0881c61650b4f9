/** The faults of the regular expressions in C code: see `shared.regex.Findings` for the classes. */

import c
import Findings<Expr, Input>
private import c.regex.Uses as Uses
private import shared.regex.Findings

/** Gets the number of columns that `text` takes in a literal that has no needless escapes. */
bindingset[text]
private int width(string text) {
  result = text.length() + count(int at | exists(text.regexpFind("[\\\\\"\\t\\n\\r]", _, at)))
}

private module Input implements SourcesSig<Expr> {
  predicate compiles(Expr argument, string dialect, string flags, string mode) {
    exists(Uses::CompileCall call | argument = call.getPattern() |
      dialect = call.getDialect() and flags = call.getFlags() and mode = call.getMode()
    )
  }

  predicate hasUnknownFlags(Expr argument) {
    argument = any(Uses::CompileCall call | call.hasUnknownFlags()).getPattern()
  }

  string constantText(Expr e) { result = e.(StringLiteral).getValue() }

  // The extractor has joined adjacent literals.
  predicate joins(Expr e, Expr left, Expr right) { none() }

  predicate copiedFrom = Uses::copiedFrom/1;

  // The database has no spelling of a string, so the usual one is assumed if it has the right
  // width.
  bindingset[literal, index]
  predicate isWrittenAt(Expr literal, int index, int line, int firstColumn, int lastColumn) {
    exists(string value, int start, int end |
      value = constantText(literal) and not literal.isInMacroExpansion()
    |
      literal.getLocation().hasLocationInfo(_, line, start, line, end) and
      end = start + width(value) + 1 and
      firstColumn = start + width(value.prefix(index)) + 1 and
      lastColumn = start + width(value.prefix(index + 1))
    )
  }
}

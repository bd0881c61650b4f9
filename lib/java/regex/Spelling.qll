/** Where each character of a string literal's value is written. */

import java

/** Gets a regex for what spells one character. */
private string unit() {
  result = "\\\\u+[0-9a-fA-F]{4}|\\\\[0-3][0-7]{2}|\\\\[0-7]{1,2}|\\\\.|[^\\n]"
}

/** Gets the number of columns that are stripped from each line of the text block `source`. */
bindingset[source]
private int indentation(string source) {
  result = min(source.regexpFind("\\n[ \\t]*[^ \\t\\r\\n]", _, _).length()) - 2
}

/** Gets the escaped line ends, which stand for nothing, with which `source` begins. */
bindingset[source]
private string continuation(string source) {
  result = source.regexpFind("^(?:\\\\\\r?\\n[ \\t]*)*", 0, 0)
}

/**
 * Holds if unit `index` of the value of `literal` is spelled from `start` up to `end` of its
 * source.
 */
bindingset[literal]
private predicate spelledAt(StringLiteral literal, int index, int start, int end) {
  exists(string source, int opening, string contents, string search, string found, int offset |
    source = literal.getLiteral() and
    if literal.isTextBlock()
    then
      exists(string margin | margin = "\\r?\\n[ \\t]{0," + indentation(source) + "}" |
        opening =
          source.regexpFind(margin, 0, _).length() + min(int at |
            exists(source.regexpFind(margin, 0, at))
          ) and
        contents = source.substring(opening, source.length() - 3) and
        search = "(?:\\\\" + margin + ")*(?:[ \\t]*" + margin + "|" + unit() + ")"
      )
    else (opening = 1 and contents = source.substring(1, source.length() - 1) and search = unit())
  |
    found = contents.regexpFind(search, index, offset) and
    start = opening + offset + continuation(found).length().minimum(found.length() - 1) and
    end = opening + offset + found.length()
  )
}

bindingset[literal, offset]
private predicate position(StringLiteral literal, int offset, int line, int column) {
  exists(string before, int breaks |
    before = literal.getLiteral().prefix(offset) and breaks = count(before.indexOf("\n"))
  |
    line = literal.getLocation().getStartLine() + breaks and
    if breaks = 0
    then column = literal.getLocation().getStartColumn() + offset
    else column = offset - max(before.indexOf("\n"))
  )
}

/**
 * Holds if unit `index` of the value of `literal` is written on `line`, from `firstColumn` to
 * `lastColumn`.
 */
bindingset[literal, index]
predicate isWrittenAt(Expr literal, int index, int line, int firstColumn, int lastColumn) {
  exists(StringLiteral text, int start, int end |
    text = literal and spelledAt(text, index, start, end)
  |
    text.getValue().codePointCount(0, index) = index and
    position(text, text.getLiteral().length() - 1, _, text.getLocation().getEndColumn()) and
    position(text, start, line, firstColumn) and
    lastColumn =
      firstColumn + text.getLiteral().substring(start, end).splitAt("\n", 0).length().maximum(1) - 1
  )
}

/**
 * Code that the database lacks, since it did not parse or stands under a false `#if`.
 *
 * The default rules draw no conclusion from the absence of something that such code may supply.
 */

private import c

/** Holds if `function` has code that did not parse, and so may do anything to its variables. */
predicate isPartlyUnknown(Function function) {
  function = any(ErrorStmt unknown).getEnclosingFunction() or
  function = any(ErrorExpr unknown).getEnclosingFunction()
}

/** Holds if `block` has no statement between the lines `above` and `below`. */
private predicate isBare(BlockStmt block, int above, int below) {
  exists(int index | index = [0 .. block.getNumStmt()] |
    (
      above = block.getStmt(index - 1).getLocation().getEndLine()
      or
      index = 0 and above = block.getLocation().getStartLine()
    ) and
    (
      below = block.getStmt(index).getLocation().getStartLine()
      or
      index = block.getNumStmt() and below = block.getLocation().getEndLine()
    )
  ) and
  below - above > 3 and
  not block.isInMacroExpansion()
}

pragma[noinline]
private predicate isCommented(File file, int line) {
  exists(Comment comment, Location place | place = comment.getLocation() |
    file = comment.getFile() and line = [place.getStartLine() .. place.getEndLine()]
  )
}

pragma[noinline]
private predicate isSilent(Function function, int line) {
  exists(BlockStmt block, int above, int below | isBare(block, above, below) |
    function = block.getEnclosingFunction() and
    line = [above + 1 .. below - 1] and
    not isCommented(block.getFile(), line)
  )
}

/**
 * Holds if `function` seems to have inactive code at `line`. The database does not record it, but
 * with its `#if` and `#endif` it leaves three lines that hold neither statement nor comment.
 */
private predicate isInactive(Function function, int line) {
  isSilent(function, line) and isSilent(function, line - 1) and isSilent(function, line + 1)
}

/** Holds if inactive code seems to stand between `first` and `last`, in their function. */
bindingset[first, last]
predicate spansInactiveCode(AstNode first, AstNode last) {
  exists(int line | isInactive(first.getEnclosingFunction(), line) |
    first.getLocation().getStartLine() < line and line < last.getLocation().getStartLine()
  )
}

/** Types whose width a missing `config.h` may have chosen otherwise. */

private import c

private File getAnIncluded(File file) {
  exists(Include include | file = include.getFile() | result = include.getIncludedFile())
}

/** Holds if `file` includes a configuration header that is missing, at any depth. */
private predicate lacksConfiguration(File file) {
  exists(Include include | file = include.getFile() and not exists(include.getIncludedFile()) |
    include.getIncludeText().toLowerCase().matches("%conf%")
  )
  or
  lacksConfiguration(getAnIncluded(file))
}

private predicate isReadUnconfigured(File file) {
  lacksConfiguration(file) or file = getAnIncluded(any(File outer | isReadUnconfigured(outer)))
}

private predicate namesInteger(TypedefType type, File file, int line) {
  type.getUnspecifiedType() instanceof IntegralType and
  file = type.getFile() and
  line = type.getLocation().getStartLine() and
  isReadUnconfigured(file) and
  not file instanceof SystemHeader
}

pragma[noinline]
private predicate isOccupied(File file, int line) {
  namesInteger(_, file, _) and
  exists(Element element, Location place | file = element.getFile() |
    place = element.getLocation() and line = [place.getStartLine(), place.getEndLine()]
  )
}

/**
 * Holds if `type` seems to be one of two definitions under an `#if`. The database does not record
 * the other, but with two directives it leaves three lines that hold nothing.
 */
private predicate isChosenBlindly(TypedefType type) {
  exists(File file, int line, int first | namesInteger(type, file, line) |
    first = [line - 3, line + 1] and
    not isOccupied(file, first) and
    not isOccupied(file, first + 1) and
    not isOccupied(file, first + 2)
  )
}

private predicate isBuiltOnGuess(Type type) {
  isChosenBlindly(type) or
  isBuiltOnGuess([type.(TypedefType).getBaseType(), type.(DerivedType).getBaseType()])
}

/** Holds if the width of `e`, or of what it points to, may be another in a configured build. */
predicate hasGuessedWidth(Expr e) {
  isBuiltOnGuess(e.getType())
  or
  hasGuessedWidth(e.(BinaryArithmeticOperation).getAnOperand())
  or
  hasGuessedWidth(e.(BinaryBitwiseOperation).getLeftOperand())
}

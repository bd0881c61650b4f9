/** The lengths that stores and library calls give to the strings in memory. */

private import c
private import c.buffers.Models
private import c.buffers.Sizes
private import c.values.Constants
private import c.values.Operations
private import Addresses
private import Kinds
private import Memory
private import Propagation
private import Versions

/** Holds if `version` is the string at `buffer` after `write`. */
predicate isWrittenThrough(Version version, AstNode write, Expr buffer) {
  write = version.getWrite() and
  version.getPlace() = getTextPlace(buffer) and
  (
    buffer = getPassed(write, _) or
    buffer = write.(AssignExpr).getLValue().(ArrayExpr).getArrayBase() or
    buffer = write.(AssignExpr).getLValue().(PointerDereferenceExpr).getOperand()
  )
}

/** Gets the expression whose string `version` starts as. */
Expr getInitialText(Version version) {
  exists(Root root | version.isText() and version.getPlace().isAt(root, 0) |
    version.isFirst() and result = getStoredValue(root.getPointer())
    or
    version.getWrite() instanceof LocalDeclarationEntry and
    result = root.getVariable().getInitializer().getExpr().(StringLiteral)
  )
  or
  exists(Call call | isWrittenThrough(version, call, getPassed(call, 0)) |
    copiesString(call, "copy", _) and result = getPassed(call, 1)
  )
}

/** Holds if `version` is made by storing a terminator at `index` of `buffer`. */
private predicate isTerminatedAt(Version version, Expr buffer, Expr index) {
  exists(AssignExpr store | isWrittenThrough(version, store, buffer) |
    knownInt(store.getRValue()) = 0 and isIndexing(store.getLValue(), _, _, index)
  )
}

/** Holds if `version` is known to be the empty string, of elements that are `width` bytes. */
private predicate isEmptied(Version version, int width) {
  exists(AstNode write, Expr buffer | isWrittenThrough(version, write, buffer) |
    width = getElementSize(buffer) and
    knownInt(write.(AssignExpr).getRValue()) = 0 and
    forall(Expr index | isTerminatedAt(version, _, index) | knownInt(index) = 0)
    or
    leaves(write, "fill", buffer, width) and knownInt(getPassed(write, 1)) = 0
  )
}

/** Holds if the string `version` is made from the string `left`, and from `right`. */
private predicate isMadeFrom(Version version, string how, Expr left, Expr right, int width) {
  isTerminatedAt(version, left, right) and how = "cut" and width = getElementSize(left)
  or
  exists(Call call, Expr buffer | isWrittenThrough(version, call, buffer) |
    leaves(call, ["bytes", "padded"], buffer, width) and
    how = "copy" and
    left = getPassed(call, 1) and
    right = getSizeFactor(call, 0)
    or
    copiesString(call, "append", width) and
    how = "append" and
    not exists(getCopyLimit(call)) and
    buffer = getPassed(call, 0) and
    left = buffer and
    right = getPassed(call, 1)
  )
}

private predicate hasLeft(
  Version version, boolean terminated, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Expr left, int width | isMadeFrom(version, _, left, _, width) |
    has(left, Text(width, terminated), low, high, entry, choice, depth)
  )
}

private predicate hasRight(
  Version version, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Expr right, int width, Base base |
    isMadeFrom(version, _, _, right, width) and has(right, base, low, high, entry, choice, depth)
  |
    base = Number() and low = high or base = Text(width, true)
  )
}

/** Holds if a string of `a0..a1` and a number or length `b0..b1` make one of `low..high`. */
bindingset[how, ended, a0, a1, b0, b1]
private predicate makes(
  string how, boolean ended, float a0, float a1, float b0, float b1, boolean terminated, float low,
  float high
) {
  terminated = true and
  (
    how = "append" and ended = true and low = a0 + b0 and high = a1 + b1
    or
    how = "cut" and (ended = true or b0 <= a0) and low = a0.minimum(b0) and high = a1.minimum(b0)
    or
    how = "copy" and ended = true and low = a0 and high = a1.minimum(b0 - 1)
  )
  or
  terminated = false and how = "copy" and a1 >= b0 and low = b0 and high = b0
}

private predicate isCombined(
  Version version, boolean terminated, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(
    string how, boolean ended, float a0, float a1, float b0, float b1, Entry entryA, Entry entryB,
    Choice choiceA, Choice choiceB, int depthA, int depthB
  |
    hasLeft(version, ended, a0, a1, entryA, choiceA, depthA) and
    hasRight(version, b0, b1, entryB, choiceB, depthB) and
    isMadeFrom(version, how, _, _, _) and
    coincide(entryA, choiceA, entryB, choiceB, entry, choice) and
    depth = deeper(entry, choice, depthA.maximum(depthB)) and
    makes(how, ended, a0, a1, b0, b1, terminated, low, high) and
    0 <= low and
    low <= high
  )
}

/** Holds if `call` makes `version` by writing `size` elements of this kind of `content`. */
private predicate isFilled(Version version, Call call, string content, Expr size, int width) {
  exists(Expr buffer | isWrittenThrough(version, call, buffer) |
    leaves(call, content, buffer, width) and size = getSizeFactor(call, 0)
  ) and
  (content = "line" or content = "fill" and knownInt(getPassed(call, 1)) != 0)
}

/** Holds if the string `version` has a value that its write computes. */
predicate writesText(
  Version version, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(int width | isEmptied(version, width) and base = Text(width, true) |
    low = 0 and high = 0 and entry = AnyCall() and choice = Always() and depth = 0
  )
  or
  exists(Call call, string content, Expr size, int width, float amount, Choice needed |
    isFilled(version, call, content, size, width) and
    hasNumber(size, amount, amount, entry, needed, depth)
  |
    content = "fill" and
    base = Text(width, false) and
    low = amount and
    high = amount and
    choice = needed
    or
    content = "line" and
    needed = Always() and
    base = Text(width, true) and
    low = 1 and
    high = amount - 1 and
    low <= high and
    choice = FromInput(call)
  )
  or
  exists(int width, boolean terminated | isMadeFrom(version, _, _, _, width) |
    isCombined(version, terminated, low, high, entry, choice, depth) and
    base = Text(width, terminated)
  )
}

/**
 * Allocations that are too small for their use, whatever their size turns out to be.
 *
 * A size is read as `scale * term + constant`, where the term is one value of a variable or the
 * length of one string. An allocation and a use of it can be compared if their terms are the same.
 */

private import c
private import c.controlflow.ControlFlow
private import c.dataflow.SSA
private import c.values.Constants
private import c.values.Operations
private import c.values.internal.Addresses
private import c.values.internal.Counters
private import c.values.internal.Dependence
private import c.values.internal.Tests
private import c.values.internal.Versions
private import Accesses
private import Models
private import Sizes

private newtype Term =
  ValueOf(Version version) { version.getType() instanceof IntegralType } or
  LengthOf(Version version) { version.isText() } or
  LengthAt(Root root, int offset) {
    exists(Expr text | measures(_, text, _) | liesAt(text.getUnconverted(), root, offset))
  }

private Term lengthOf(Expr text) {
  result = LengthOf(getTextVersion(text))
  or
  not exists(getTextVersion(text)) and
  exists(Root root, int offset | liesAt(text.getUnconverted(), root, offset) |
    result = LengthAt(root, offset)
  )
}

/** Holds if `e` may be part of a size that is compared. */
private predicate isWanted(Expr e) {
  exists(Expr pointer | exists(allocationOf(pointer, _)) |
    e = getAllocatedFactor(allocationOf(pointer, _), _)
    or
    exists(Call call | isSizedAccess(call, _, pointer, _) | e = getSizeFactor(call, 0))
    or
    isIndexing(_, pointer, _, e)
  )
  or
  exists(Expr whole | isWanted(whole) |
    e = getCopied(whole) or
    isOperation(whole, _, e, _) or
    isOperation(whole, _, _, e) or
    exists(Version read | whole = read.getARead() |
      e = [read.getStored(), read.(Counter).getBound()]
    )
  )
}

/** Holds if `e` is `scale * term + constant`. */
private predicate isLinear(Expr e, int scale, Term term, int constant) {
  isWanted(e) and
  (
    scale = 1 and
    constant = 0 and
    (
      exists(Expr text | measures(e, text, _) | term = lengthOf(text)) or
      term = ValueOf(getHolder(e))
    )
    or
    isLinear(getCopied(e), scale, term, constant)
    or
    exists(Version read | e = read.getARead() and not read.getStored() instanceof CrementOperation |
      isLinear(read.getStored(), scale, term, constant)
    )
    or
    exists(string op, Expr part, int known, int inner, int added |
      hasKnownOperand(e, op, part, known) and isLinear(part, inner, term, added)
    |
      op = "+" and scale = inner and constant = added + known
      or
      op = "-" and scale = inner and constant = added - known
      or
      op = "*" and known > 0 and scale = inner * known and constant = added * known
    )
  )
}

private predicate hasKnownOperand(Expr e, string op, Expr other, int known) {
  exists(Expr operand | known = knownInt(operand) |
    isOperation(e, op, other, operand) or isOperation(e, op, operand, other) and op = ["+", "*"]
  )
}

/** Gets the allocation that `pointer` points `offset` bytes into. */
private Call allocationOf(Expr pointer, int offset) {
  exists(Root root | pointsAt(pointer, root, offset) |
    result = root.getPointer().(SsaExplicitUpdate).getValue().getUnconverted() and
    exists(getAllocatedFactor(result, 0))
  )
}

private predicate allocatesLinear(Call call, int scale, Term term, int constant) {
  exists(int n, int inner, int added, int factor |
    isLinear(getAllocatedFactor(call, n), inner, term, added) and
    scale = inner * factor and
    constant = added * factor
  |
    factor = knownInt(getAllocatedFactor(call, 1 - n))
    or
    factor = 1 and not exists(getAllocatedFactor(call, 1))
  )
}

/** Holds if `index` reaches `scale * term + constant`. */
private predicate reachesLinear(Expr index, int scale, Term term, int constant) {
  isLinear(index, scale, term, constant)
  or
  exists(Counter counter, int added | counter = getHolder(index) and counter.getStride() = 1 |
    counter.runsToEnd() and
    forall(BasicBlock test | dependsOn(test, counter) | test = counter.getBlock()) and
    isLinear(counter.getBound(), scale, term, added) and
    if counter.isInclusive() then constant = added else constant = added - 1
  )
}

/** Holds if `site` uses `scale * term + constant` elements of `width` bytes from `pointer` on. */
private predicate usesLinear(
  Expr site, Expr pointer, int width, int scale, Term term, int constant
) {
  exists(Expr index | isIndexing(site, pointer, 1, index) and touches(site, _) |
    reachesLinear(index, scale, term, constant - 1) and width = site.getType().getSize()
  )
  or
  isSizedAccess(site, _, pointer, width) and
  not exists(getSizeFactor(site, 1)) and
  isLinear(getSizeFactor(site, 0), scale, term, constant)
  or
  copiesString(site, _, width) and
  not exists(getCopyLimit(site)) and
  pointer = getPassed(site, 0) and
  term = lengthOf(getPassed(site, 1)) and
  scale = 1 and
  constant = 1
}

/** Holds if `site` uses more than `allocation` provides, by the `shortfall` that is described. */
predicate isTooSmallFor(Call allocation, Expr site, string shortfall) {
  exists(Expr pointer, int offset, int width, Term term, int has, int spare, int needs, int extra |
    allocation = allocationOf(pointer, offset) and
    allocatesLinear(allocation, has, term, spare) and
    usesLinear(site, pointer, width, needs, term, extra)
  |
    exists(int missing | needs * width = has and missing = offset + extra * width - spare |
      missing = 1 and shortfall = "1 byte too small" or
      missing > 1 and shortfall = missing + " bytes too small"
    )
    or
    needs * width > has and
    spare <= has and
    extra >= 0 and
    shortfall = "sized for elements of " + has + " and not " + needs * width + " bytes"
  )
}

/** Holds if `allocation` is `size` bytes, but is used as a pointer to `type`, which is larger. */
predicate isTooSmallForType(Call allocation, int size, Type type) {
  not exists(getAllocatedFactor(allocation, 1)) and
  size = knownInt(getAllocatedFactor(allocation, 0)) and
  type = getElementType(allocation.getFullyConverted()) and
  size > 0 and
  size < type.getSize() and
  not isOpenEnded(type) and
  not type instanceof Union
}

/** Holds if `allocation` takes the size of the very pointer type that it is stored as. */
predicate measuresPointer(Call allocation, SizeofOperator size) {
  size.getParent*() = getAllocatedFactor(allocation, _).getUnconverted() and
  exists(PointerType pointer | pointer = allocation.getFullyConverted().getUnspecifiedType() |
    pointer = size.getTypeOperand().getUnspecifiedType() and
    pointer.getBaseType().getSize() > pointer.getSize() and
    // A node may be followed by the pointers to its children.
    not exists(SizeofOperator header |
      header.getParent*() = getAllocatedFactor(allocation, _).getUnconverted() and
      header.getTypeOperand().getUnspecifiedType() = pointer.getBaseType()
    )
  )
}

/** Buffers that are filled without a terminator, and then read as strings. */

private import c
private import c.controlflow.ControlFlow
private import c.values.Constants
private import c.values.PossibleValues
private import c.values.internal.Dependence
private import c.values.internal.Strings
private import c.values.internal.Tests
private import c.values.internal.Versions
private import Models
private import Printing
private import Sizes

/** Holds if `call` reads `text` as far as its terminator, itself or through what it calls. */
private predicate needsTerminator(Call call, Expr text) {
  readsString(call, text)
  or
  text = getAPrintedString(call)
  or
  exists(Version received | received = getReceiver(call, text) |
    needsTerminator(_, readOf(received))
  )
}

private Expr readOf(Version version) { version = getTextVersion(result) }

/** Holds if `version` is of a buffer in which nothing has been stored. */
private predicate isFresh(Version version) {
  exists(LocalVariable array | array = version.getWrite().(LocalDeclarationEntry).getVariable() |
    version.isText() and not array.hasInitializer()
  )
  or
  exists(Call allocation | allocation = getInitialText(version).getUnconverted() |
    isLibraryAllocation(allocation, _, _) and allocation.getNumberOfArguments() = 1
  )
}

/** Holds if nothing after what `call` writes to `buffer` is known to be zero. */
private predicate hasNoZeroAfter(Call call, Expr buffer) {
  exists(int width | leaves(call, _, buffer, width) |
    isFresh(getTextVersion(buffer))
    or
    exists(Value pointer, int size | pointer = getAPossibleValue(buffer) and pointer.isCertain() |
      pointer.isPointer(_, size, 0, 0) and size = knownInt(getSizeFactor(call, 0)) * width
    )
  )
}

/** Gets the expression that computes `size`, which a local variable may hold. */
private Expr sourceOf(Expr size) {
  size = getSizeFactor(_, 0) and result = [size.getUnconverted(), getHolder(size).getStored()]
}

/** Holds if all that `call` copies may be characters. */
private predicate copiesNoZero(Call call) {
  leaves(call, "raw", _, _)
  or
  leaves(call, "fill", _, _) and knownInt(getPassed(call, 1)) != 0
  or
  leaves(call, ["bytes", "padded"], _, _) and
  exists(Expr source, Expr size | source = getPassed(call, 1) and size = getSizeFactor(call, 0) |
    exists(Value text, Value limit, float length, float most |
      text = getAPossibleValue(source) and limit = getAPossibleValue(size)
    |
      text.isString(_, _, length) and
      limit.isNumber(most, most) and
      length >= most and
      canCoincide(text, limit)
    )
    or
    exists(Expr measured | measures(sourceOf(size), measured, _) |
      getTextVersion(measured) = getTextVersion(source)
    )
  )
  or
  leaves(call, "padded", _, _) and
  getSizeFactor(call, 0).isConstant() and
  hasAnyLength(getPassed(call, 1))
}

/** Holds if nothing is known of the length of `text`, and its function does not check it. */
private predicate hasAnyLength(Expr text) {
  exists(Version version | version = getTextVersion(text) |
    not dependsOn(_, version) and not exists(getAPossibleValue(text))
  )
}

/** Holds if `version` is what `call` left, with no store since. */
private predicate isLeftBy(Version version, Call call) {
  exists(Expr buffer | isWrittenThrough(version, call, buffer) |
    copiesNoZero(call) and hasNoZeroAfter(call, buffer)
  )
  or
  // A path that skips a store after a test has mostly found a terminator.
  isLeftBy(version.getInput(_), call) and
  forall(Version input | input = version.getInput(_) | isLeftBy(input, call))
}

/** Holds if `reader` takes `text` for a string, although `writer` may have left it unterminated. */
predicate readsUnterminated(Call reader, Expr text, Call writer) {
  needsTerminator(reader, text) and
  // A callee that is also told the length measures the string only when it is not.
  not (
    reader.getTarget().hasDefinition() and
    writer = getHolder(reader.getAnArgument()).getStored().getUnconverted()
  ) and
  exists(Version version | version = getTextVersion(text) and isLeftBy(version, writer) |
    not exists(BasicBlock check, BasicBlock block | version.isReadBy(text.getUnconverted(), block) |
      dependsOn(check, version) and check.strictlyDominates(block)
    )
  )
}

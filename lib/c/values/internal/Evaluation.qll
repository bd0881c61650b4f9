/** The values that operators, conversions and library calls make from those of their operands. */

private import c
private import c.buffers.Models
private import c.buffers.Sizes
private import c.values.Operations
private import Addresses
private import Kinds
private import Propagation
private import Sources
private import Tests

/** Holds if `e` computes `left op right`. A pointer moves by `@`, and a size is a product. */
private predicate isBinary(Expr e, string op, Expr left, Expr right) {
  not e.isConstant() and
  (
    isOperation(e, op, left, right) and
    (
      op = ["+", "-", "*"] and isNumber(e) and not e instanceof PointerDiffExpr
      or
      op = ["/", "%", "&", "|", "^", "<<", ">>"] and exists(getIntegerType(e))
    )
    or
    op = "@" and isIndexing(e, left, _, right) and e = addressedBy(_)
    or
    op = "*" and left = getAllocatedFactor(e, 0) and right = getAllocatedFactor(e, 1)
  )
}

/** Gets the indexing or increment whose address is the value of `e`. */
private Expr addressedBy(Expr e) {
  result = e.(AddressOfExpr).getOperand().(ArrayExpr)
  or
  result = e.(Operation) and isAddress(e)
  or
  result = e.(ArrayExpr) and e.getUnspecifiedType() instanceof ArrayType and not isRow(e)
}

private predicate hasLeft(
  Expr e, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Expr left | isBinary(e, _, left, _) | has(left, base, low, high, entry, choice, depth))
}

private predicate hasRight(Expr e, float low, float high, Entry entry, Choice choice, int depth) {
  exists(Expr right | isBinary(e, _, _, right) | hasNumber(right, low, high, entry, choice, depth))
}

/** Holds if the operands of `e` can at once be `a0..a1` of `base` and the number `b0..b1`. */
private predicate hasOperands(
  Expr e, Base base, float a0, float a1, float b0, float b1, Entry entry, Choice choice, int depth
) {
  exists(Entry entryA, Entry entryB, Choice choiceA, Choice choiceB, int depthA, int depthB |
    hasLeft(e, base, a0, a1, entryA, choiceA, depthA) and
    hasRight(e, b0, b1, entryB, choiceB, depthB) and
    coincide(entryA, choiceA, entryB, choiceB, entry, choice) and
    depth = depthA.maximum(depthB)
  )
}

/** Gets `x / divisor`, rounded towards zero. */
bindingset[x, divisor]
private float quotient(float x, float divisor) { result = (x - x % divisor) / divisor }

/** Holds if `a op b` can be `low` and `high`, for operands from `a0..a1` and `b0..b1`. */
bindingset[op, a0, a1, b0, b1]
private predicate spans(string op, float a0, float a1, float b0, float b1, float low, float high) {
  op = "+" and low = a0 + b0 and high = a1 + b1
  or
  // Two ranges that are subtracted are mostly tied together, as an end is to its start.
  op = "-" and (a0 = a1 or b0 = b1) and low = a0 - b1 and high = a1 - b0
  or
  op = "*" and
  low = (a0 * b0).minimum(a0 * b1).minimum(a1 * b0).minimum(a1 * b1) and
  high = (a0 * b0).maximum(a0 * b1).maximum(a1 * b0).maximum(a1 * b1)
  or
  op = ["|", "^"] and a0 = 0 and b0 = 0 and low = 0 and high = a1.maximum(b1)
  or
  b0 = b1 and
  b0 > 0 and
  (
    op = "/" and low = quotient(a0, b0) and high = quotient(a1, b0)
    or
    op = "%" and a0 = a1 and low = a0 % b0 and high = low
    or
    op = "%" and a0 <= 0 and a1 >= b0 and low = a0.maximum(1 - b0) and high = b0 - 1
    or
    op = "&" and a0 <= 0 and a1 >= b0 and low = 0 and high = b0
    or
    exists(float unit | b0 < 64 and unit = 2.0.pow(b0) |
      op = "<<" and low = a0 * unit and high = a1 * unit
      or
      op = ">>" and a0 >= 0 and low = quotient(a0, unit) and high = quotient(a1, unit)
    )
  )
}

/** Holds if `e` is `scale * operand + step`. Unsigned negation makes masks, and is left out. */
private predicate isUnary(UnaryOperation e, Expr operand, int scale, int step) {
  operand = e.getOperand().getImplicitlyConverted() and
  not e.isConstant() and
  (
    scale = 1 and if isAddress(e) then step = getStep(e) * getElementSize(e) else step = getStep(e)
    or
    e instanceof UnaryMinusExpr and not getIntegerType(e).isUnsigned() and scale = -1 and step = 0
  )
}

private int scaleOf(Expr e) {
  exists(Expr pointer, int sign | isIndexing(e, pointer, sign, _) |
    result = sign * getElementSize(pointer)
  )
}

/** Holds if the operation `e` would have this value if its type had no limits. */
predicate calculates(
  Expr e, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(string op, float a0, float a1, float b0, float b1 |
    hasOperands(e, base, a0, a1, b0, b1, entry, choice, depth) and
    isBinary(e, op, _, _) and
    not base = Text(_, _)
  |
    spans(op, a0, a1, b0, b1, low, high)
    or
    exists(int scale | op = "@" and scale = scaleOf(e) |
      scale > 0 and low = a0 + b0 * scale and high = a1 + b1 * scale
      or
      scale < 0 and (a0 = a1 or b0 = b1) and low = a0 + b1 * scale and high = a1 + b0 * scale
    )
  )
  or
  exists(Expr operand, int scale, int step, float first, float last |
    isUnary(e, operand, scale, step) and
    has(operand, base, first, last, entry, choice, depth) and
    not base = Text(_, _)
  |
    // The greatest 64-bit number is rounded up, so its negation would pass for the least.
    (if scale = 1 then low = first + step else low = (-last).maximum(beside(-2.0.pow(63), 1))) and
    high = (scale * first).maximum(scale * last) + step
  )
}

/** Holds if `amount` times `unit` is the size of `object`, to which `e` points. */
private predicate isSizedBy(Expr e, Element object, Expr amount, int unit) {
  object = e and
  amount = getAllocatedFactor(e, 0) and
  not exists(getAllocatedFactor(e, 1)) and
  unit = 1
  or
  object = e.(VariableAccess).getTarget() and
  amount = getVariableLength(object) and
  unit = getElementSize(e)
}

/** Holds if `e` can point to `object`, which is made with `size` bytes. */
predicate allocates(Expr e, Element object, int size, Entry entry, Choice choice, int depth) {
  exists(float bytes | bytes > 0 and bytes < 2147483647 and size = bytes.floor() |
    exists(Expr amount, int unit, float number | isSizedBy(e, object, amount, unit) |
      hasNumber(amount, number, number, entry, choice, depth) and
      bytes = number * unit and
      // An uncertain length would reach the array's uses without passing the conditions between.
      (e instanceof Call or entry = AnyCall() and choice = Always())
    )
    or
    object = e.(Call) and calculates(e, Number(), bytes, bytes, entry, choice, depth)
  ) and
  not choice = FromInput(_)
}

/** Holds if `cast` converts a number to an integer type that does not have all its values. */
predicate changesNumber(Cast cast) {
  isNumber(cast.getExpr()) and
  exists(getIntegerType(cast)) and
  not isLossless(cast) and
  not cast.isConstant()
}

private predicate narrows(Cast cast, Expr operand, float least, float most) {
  changesNumber(cast) and
  operand = cast.getExpr() and
  hasRange(cast.getUnspecifiedType(), least, most) and
  not cast.getUnspecifiedType() instanceof BoolType
}

/** Holds if the conversion `e` can give this number. */
private predicate converts(Cast e, float low, float high, Entry entry, Choice choice, int depth) {
  exists(Expr operand, float first, float last, float least, float most, float wrap |
    narrows(e, operand, least, most) and
    hasNumber(operand, first, last, entry, choice, depth) and
    first % 1 = 0 and
    low = (first + wrap).maximum(least) and
    high = (last + wrap).minimum(most) and
    low <= high
  |
    wrap = 0
    or
    first < least and last < most and wrap = most - least + 1
    or
    // Near 2^64 a float is too coarse to come back from.
    last > most and first > least and most < 2.0.pow(53) and wrap = least - most - 1
  )
}

/** Holds if the library call `call` can return this number. */
private predicate returns(Call call, float low, float high, Entry entry, Choice choice, int depth) {
  exists(Expr text, int width, Base base, int actual, float first, float last |
    measures(call, text, width) and
    has(text, base, first, last, entry, choice, depth) and
    base = Text(actual, true)
  |
    width = actual and low = first and high = last
    or
    // The second byte of a wide character is mostly zero.
    width < actual and first > 0 and low = 1 and high = 1
  )
  or
  returnsNumber(call, "count") and
  hasNumber(getPassed(call, 2), high, high, entry, Always(), depth) and
  low = -1 and
  choice = FromInput(call)
}

private predicate isLimitedTo(Expr e, Expr operation, float least, float most) {
  e = operation.(Operation) and hasRange(e.getUnspecifiedType(), least, most)
  or
  operation = addressedBy(e) and most = 2.0.pow(63) and least = -most
}

/** Holds if `e` makes this value. That of `x++` is what it stores. */
predicate computes(
  Expr e, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Expr operation, float least, float most, float first, float last, int earlier |
    calculates(operation, base, first, last, entry, choice, earlier) and
    isLimitedTo(e, operation, least, most) and
    low = first.maximum(least) and
    high = last.minimum(most) and
    low <= high and
    depth = deeper(entry, choice, earlier)
  )
  or
  base = Number() and
  (converts(e, low, high, entry, choice, depth) or returns(e, low, high, entry, choice, depth))
  or
  exists(Element object, int size | allocates(e, object, size, entry, choice, depth) |
    base = Buffer(object, size) and low = 0 and high = 0
  )
}

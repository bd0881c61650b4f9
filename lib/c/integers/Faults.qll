/** Arithmetic and conversions that go wrong for a value that their operands can have. */

private import c
private import c.buffers.Models
private import c.buffers.Sizes
private import c.preprocessor.Configuration
private import c.values.Operations
private import c.values.PossibleValues
private import c.values.Wording
private import c.values.internal.Evaluation
private import c.values.internal.Propagation

private predicate isArithmetic(Expr e) {
  (isOperation(e, ["+", "-", "*"], _, _) or e instanceof UnaryArithmeticOperation) and
  exists(getIntegerType(e)) and
  exists(getLiveBlock(e))
}

/** Gets the type that has to hold the result of `e`: `char` in `char c = d + 1`, if `d` is one. */
private IntegralType resultType(Expr e) {
  isArithmetic(e) and
  (
    result = e.getUnspecifiedType()
    or
    result = e.getImplicitConversion().getUnspecifiedType() and
    result = e.getAChild().getUnspecifiedType() and
    result.getNumBits() < 32
  ) and
  not result instanceof BoolType
}

/** Holds if `e` adds `amount`, or more in that direction, to `value`. */
private predicate adds(Expr e, Value value, float amount) {
  value = getAPossibleValue(e.(CrementOperation).getOperand()) and amount = getStep(e)
  or
  exists(string op, Expr own, Expr added, Value other, float low, float high |
    isArithmetic(e) and
    (isOperation(e, op, own, added) or isOperation(e, op, added, own) and op = "+") and
    value = getAPossibleValue(own) and
    other = getAPossibleValue(added) and
    canCoincide(value, other) and
    other.isNumber(low, high)
  |
    op = "+" and amount = [low, high] or op = "-" and amount = -[low, high]
  )
}

/** Holds if `e` can leave `type` in the direction `sign`, because of `cause`. */
private predicate leavesType(Expr e, IntegralType type, int sign, Value cause) {
  type = resultType(e) and
  exists(float low, float high |
    cause = getAnExactResult(e) and
    cause.isNumber(low, high) and
    (sign = 1 and high > greatestOf(type) or sign = -1 and low < leastOf(type))
    or
    // A float does not show a small step beyond a 64-bit limit.
    exists(float amount | adds(e, cause, amount) and cause.isNumber(low, high) |
      sign = 1 and high >= greatestOf(type) and amount > 0
      or
      sign = -1 and low <= leastOf(type) and amount < 0
    )
  )
}

/** Holds if the result of `e` can be outside its `type`, because of `cause`. */
predicate overflows(Expr e, IntegralType type, Value cause, string problem) {
  exists(int sign, string side | leavesType(e, type, sign, cause) |
    (sign = 1 and side = "above the greatest" or sign = -1 and side = "below the least") and
    problem = "The result can be " + side + " `" + type.getName() + "`"
  ) and
  // Unsigned negation is a way to make masks.
  not (e instanceof UnaryMinusExpr and type.isUnsigned()) and
  // In `while (n--)`, the value that wraps is not used.
  not (e instanceof PostfixDecrExpr and type.isUnsigned() and not e.getParent() instanceof ExprStmt)
}

/** Holds if overflow in `type` is undefined, as opposed to wrapping around. */
predicate hasUndefinedOverflow(IntegralType type) { type.isSigned() and type.getNumBits() >= 32 }

/** Holds if `e` can divide by zero, because of `cause`. */
predicate dividesByZero(Expr e, Value cause, string problem) {
  exists(Expr divisor, float low, float high |
    isOperation(e, ["/", "%"], _, divisor) and
    exists(getLiveBlock(e)) and
    cause = getAPossibleValue(divisor) and
    cause.isNumber(low, high) and
    low <= 0 and
    high >= 0 and
    // `1.0 / 0.0` is how portable code spells infinity.
    (divisor.isConstant() implies exists(getIntegerType(e))) and
    if low = high and cause.isCertain()
    then problem = "The divisor is zero"
    else problem = "The divisor can be zero"
  )
}

/** Holds if `e` can shift by a negative distance or by its whole width, because of `cause`. */
predicate shiftsTooFar(Expr e, Value cause, string problem) {
  exists(Expr distance, int width, float low, float high |
    isOperation(e, ["<<", ">>"], _, distance) and
    exists(getLiveBlock(e)) and
    width = getIntegerType(e).getNumBits().maximum(32) and
    cause = getAPossibleValue(distance) and
    cause.isNumber(low, high)
  |
    high >= width and
    not (high < 64 and hasGuessedWidth(e.getChild(0))) and
    problem = "This shifts a " + width + "-bit value by " + spell(high)
    or
    high < width and low < 0 and problem = "This shifts by the negative distance " + spell(low)
  )
}

/** Holds if `cast` can drop bits of `operand` that are set, because of `cause`. */
predicate truncates(Expr operand, Value cause, string problem) {
  exists(Cast cast, IntegralType type, float low, float high, float lost |
    operand = cast.getExpr() and
    changesNumber(cast) and
    exists(getLiveBlock(operand)) and
    type = cast.getUnspecifiedType() and
    type.getNumBits() in [8 .. getIntegerType(operand).getNumBits() - 1] and
    // Masks, shifts and casts to unsigned types are the usual ways to take a part.
    (cast.isImplicit() or type.isSigned()) and
    not operand instanceof BinaryBitwiseOperation and
    not type = resultType(operand) and
    cause = getAPossibleValue(operand) and
    cause.isNumber(low, high) and
    problem = "The conversion to `" + type.getName() + "` cuts a value that can be " + spell(lost)
  |
    high > greatestKept(type) and lost = high
    or
    high <= greatestKept(type) and low < -2.0.pow(type.getNumBits() - 1) and lost = low
  )
}

/** Gets the greatest number that `type` keeps. Bytes are commonly held in a plain `char`. */
private float greatestKept(IntegralType type) {
  if type instanceof CharType then result = 255 else result = greatestOf(type)
}

/** Holds if `operand` can change its sign, because of `cause`, as it is stored or passed. */
predicate changesSign(Expr operand, Value cause, string problem) {
  exists(IntegralType type, float low, float high |
    changesNumber(operand.getImplicitConversion()) and
    type = operand.getImplicitConversion().getUnspecifiedType() and
    type.getNumBits() >= getIntegerType(operand).getNumBits().maximum(16) and
    not operand.getParent() instanceof BinaryOperation and
    not operand.getParent() instanceof AssignOperation and
    not isSize(operand.getImplicitConversion()) and
    exists(getLiveBlock(operand)) and
    cause = getAPossibleValue(operand) and
    cause.isNumber(low, high)
  |
    low < leastOf(type) and
    problem = "This can be " + spell(low) + ", which `" + type.getName() + "` makes positive"
    or
    high > greatestOf(type) and
    problem = "This can be " + spell(high) + ", which `" + type.getName() + "` makes negative"
  )
}

private predicate isSize(Expr e) {
  e = [getSizeFactor(_, _), getAllocatedFactor(_, _), getCopyLimit(_)]
  or
  exists(Expr size | isSize(size) |
    e = getCopied(size) or isOperation(size, "*", e, _) or isOperation(size, "*", _, e)
  )
}

/** Holds if `operand` can be negative, because of `cause`, and becomes an unsigned size. */
predicate becomesHugeSize(Expr operand, Value cause, string problem) {
  exists(Cast cast, float low | isSize(cast) and operand = cast.getExpr() |
    getIntegerType(cast).isUnsigned() and
    exists(getLiveBlock(operand)) and
    cause = getAPossibleValue(operand) and
    cause.isNumber(low, _) and
    low < 0 and
    problem = "This size can be " + spell(low) + ", and so huge as an unsigned number"
  )
}

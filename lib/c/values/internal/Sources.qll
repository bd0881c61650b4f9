/** Where values start: constants, objects, literal text and input. */

private import c
private import c.api.Formatting
private import c.buffers.Models
private import c.buffers.Sizes
private import c.dataflow.FlowSources
private import c.dataflow.TaintTracking
private import c.values.Constants
private import c.values.Operations
private import Kinds
private import Memory
private import Tests
private import Versions

/** Holds if `low..high` are the values of `type`, a number. Floats count as 64-bit integers. */
predicate hasRange(Type type, float low, float high) {
  low = leastOf(type) and high = greatestOf(type)
  or
  type instanceof FloatingPointType and high = 2.0.pow(63) and low = -high
}

/** Holds if `e` is an integer or a floating-point number. */
predicate isNumber(Expr e) { hasRange(e.getUnspecifiedType(), _, _) }

private predicate isArgumentVector(Expr e) {
  e = any(Function main | main.hasGlobalName("main")).getParameter(1).getAnAccess()
}

private predicate isCommandLineArgument(ArrayExpr e) {
  isArgumentVector(e.getArrayBase()) and not e.getArrayOffset().getIntValue() = 0
}

/** Holds if `e` is a string whose length the user decides. */
private predicate isUnboundedText(Expr e) {
  returnsUnboundedText(e)
  or
  isCommandLineArgument(e) and
  // Two mentions of one argument are not known to be the same, so a check would go unseen.
  not exists(Call length, Expr other | measures(length, other, _) |
    isCommandLineArgument(other.getUnconverted()) and
    length.getEnclosingFunction() = e.getEnclosingFunction()
  )
}

/** Gets the string that `call` reads numbers from. */
private Expr getParsedText(Call call) {
  (returnsNumber(call, "parsed") or call.(FormattingFunctionCall).isScanning()) and
  result = call.getArgument(0) and
  not result = call.(FormattingFunctionCall).getFormat() and
  not getElementType(result) instanceof Class
}

private module Parsed implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof FlowSource }

  predicate isSink(DataFlow::Node node) { node.asExpr() = getParsedText(_) }
}

private module ParsedFlow = TaintTracking::Global<Parsed>;

/** Holds if `source` yields a number or a string that the program does not decide. */
predicate isInput(Expr source) {
  (returnsNumber(source, _) or exists(getAnInputTarget(source))) and
  forall(Expr text | text = getParsedText(source) | ParsedFlow::flowTo(DataFlow::exprNode(text)))
  or
  isUnboundedText(source)
  or
  leaves(source, "line", _, _)
}

/** Gets the literal that the constant array or pointer `variable` always holds. */
private StringLiteral constantText(StaticStorageDurationVariable variable) {
  result = variable.getInitializer().getExpr() and
  (isNeverChanged(variable) or variable.getUnderlyingType().(ArrayType).getBaseType().isConst())
}

/** Holds if input makes the scalar `version` anything from `low` to `high`. */
predicate isFilledWith(Version version, float low, float high, Choice choice) {
  exists(Call call | isFilledBy(version, call) | choice = FromInput(call)) and
  hasRange(version.getType(), low, high)
}

/** Holds if `e` has a value of its own, from `low` to `high`. */
predicate arises(Expr e, Base base, float low, float high, Choice choice) {
  choice = Always() and
  high = low and
  (
    base = Number() and
    isNumber(e) and
    (
      low = constantOf(e) and not isPartOfConstant(e) and not e.getImplicitConversion().isConstant()
      or
      low = knownInt(e) and isNeverChanged(e.(VariableAccess).getTarget())
    )
    or
    exists(Element object, int size | startsObject(e, object, size) |
      base = Buffer(object, size) and low = 0
    )
    or
    exists(StringLiteral text | text = [e, constantText(e.(VariableAccess).getTarget())] |
      base = Text(getElementSize(text), true) and low = text.getLength()
    )
  )
  or
  choice = FromInput(e) and
  (
    base = Number() and
    (
      returnsNumber(e, "parsed") and hasRange(e.getUnspecifiedType(), low, high)
      or
      returnsNumber(e, "random") and low = 0 and high = 2147483647
      or
      returnsNumber(e, "character") and low = -1 and high = 255
    )
    or
    // The longest that Linux lets an argument or an environment variable be.
    isUnboundedText(e) and base = Text(1, true) and low = 1 and high = 131071
  )
}

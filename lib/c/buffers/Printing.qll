/** How much `sprintf` and `scanf` write, and which arguments of a format are strings. */

private import c
private import c.api.Formatting
private import c.values.PossibleValues
private import Models

/** Gets the `n`th value that `call` prints, whose conversion is `text`. */
private Expr printed(FormattingFunctionCall call, int n, string text) {
  not call.isScanning() and
  text = call.getConversion(n) and
  text != "*" and
  result = call.getFormatArgument(n).getImplicitlyConverted()
}

/** Gets a string that `call` prints as far as its terminator. */
Expr getAPrintedString(Call call) {
  exists(string text | result = printed(call, _, text) | text.regexpMatch("[^.]*s"))
}

bindingset[x, radix]
private float digitsIn(float x, int radix) {
  exists(int sign | if x < 0 then sign = 1 else sign = 0 |
    result = sign + 1 + ((x.abs().maximum(1.0) + 0.5).log() / radix.log()).floor()
  )
}

/** Gets the least that conversion `n` of `call` prints, whatever its argument is. */
private float leastLength(Call call, int n) {
  exists(string text | exists(printed(call, n, text)) and exists(getPrintBuffer(call)) |
    result =
      max(int length |
        length = 0 or
        length = 1 and not text.regexpMatch(".*[sn]") or
        length = text.regexpCapture("%[-+ #0']*([0-9]+).*", 1).toInt() or
        length = text.regexpCapture(".*\\.([0-9]+)[hlLqjzt]*[diouxXf]", 1).toInt()
      )
  )
}

/** Gets how much more than the least conversion `n` of `call` can print, given `value`. */
private float extraLength(Call call, int n, Value value) {
  exists(string text, float low, float high, float length |
    value = getAPossibleValue(printed(call, n, text)) and
    result = (length - leastLength(call, n)).maximum(0.0)
  |
    value.isString(1, low, high) and
    (
      text.regexpMatch("[^.]*s") and length = high
      or
      length = high.minimum(text.regexpCapture(".*\\.([0-9]+)s", 1).toFloat())
    )
    or
    value.isNumber(low, high) and
    (
      text.regexpMatch(".*[diu]") and length = digitsIn(low, 10).maximum(digitsIn(high, 10))
      or
      text.regexpMatch(".*[xX]") and length = digitsIn(high.maximum(0.0), 16)
    )
  )
}

private float certainExtra(Call call, int n) {
  result = max(Value value | value.isCertain() | extraLength(call, n, value))
}

/** Gets the bytes that `call` writes at least, with the terminator. */
float getPrintedSize(FormattingFunctionCall call) {
  exists(getPrintBuffer(call)) and
  call.hasKnownFormat() and
  exists(string format | format = call.getFormat().getUnconverted().(StringLiteral).getValue() |
    result =
      format.replaceAll("%%", "_").regexpReplaceAll("%[^a-zA-Z]*[hlLqjzt]*.", "").length() + 1 +
        sum(int n | | leastLength(call, n)) + sum(int n | | certainExtra(call, n))
  )
}

/** Gets the bytes that `call` can write when one of its arguments has `value`. */
float getPrintedSize(Call call, Value value) {
  not value.isCertain() and result = getPrintedSize(call) + extraLength(call, _, value)
}

/** Gets the bytes that the width of a `%s` lets `call` scan into `buffer`, with the terminator. */
int getScannedSize(FormattingFunctionCall call, Expr buffer) {
  call.isScanning() and
  exists(int n | buffer = call.getFormatArgument(n) |
    result = call.getConversion(n).regexpCapture("%([0-9]+)(s|\\[.*)", 1).toInt() + 1
  )
}

/** Gets a buffer that `call` scans a word of any length into, from a stream. */
Expr getAnUnboundedScanTarget(FormattingFunctionCall call) {
  call.isScanning() and
  not readsString(call, _) and
  exists(int n | result = call.getFormatArgument(n) |
    call.getConversion(n).regexpMatch("%l?(s|\\[.*)")
  )
}

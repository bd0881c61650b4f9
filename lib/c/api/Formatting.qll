/** Calls of `printf`, `scanf` and their kin, and what their formats ask for. */

private import c
private import c.preprocessor.Configuration
private import Library

/** Holds if the functions `names` have a format at `index`, whose `style` is printf or scanf. */
extensible predicate formatModel(string names, int index, string style);

private predicate hasFormat(FunctionCall call, int index, string style) {
  exists(string names | formatModel(names, index, style) | call = getAModelledCall(names))
  or
  exists(Attribute format | format = call.getTarget().getAnAttribute() |
    format.hasName("format") and
    style = format.getArgumentText(0).regexpCapture("_*(?:gnu_)?(printf|scanf)_*", 1) and
    index = format.getArgumentValue(1) - 1
  )
}

/** A call of a function that a model or a `format` attribute says has a format. */
class FormattingFunctionCall extends FunctionCall {
  FormattingFunctionCall() { hasFormat(this, _, _) }

  /** Gets the position of the format. */
  int getFormatParameterIndex() { hasFormat(this, result, _) }

  /** Gets the format. */
  Expr getFormat() { result = this.getArgument(this.getFormatParameterIndex()) }

  /** Holds if this stores through its arguments, as `scanf` does. */
  predicate isScanning() { hasFormat(this, _, "scanf") }

  /** Gets the `n`th value that is passed for `...`, from 0. */
  Expr getFormatArgument(int n) {
    this.getTarget().isVarargs() and
    result = this.getArgument(this.getTarget().getNumberOfParameters() + n) and
    n >= 0
  }

  /** Gets the conversion, such as `%ld`, that takes the `n`th value. A width's is `*`. */
  string getConversion(int n) {
    result = rank[n + 1](string text, int i, int part | takes(this, i, part, text) |
      text order by i, part)
  }

  /** Holds if the format is a literal in which every conversion is understood. */
  predicate hasKnownFormat() {
    this.getTarget().isVarargs() and
    exists(literalOf(this)) and
    not conversionAt(this, _) = "%"
  }
}

private string literalOf(FormattingFunctionCall call) {
  result = call.getFormat().(StringLiteral).getValue()
}

/** Gets the `i`th conversion, or a lone `%` for one that is not understood. */
private string conversionAt(FormattingFunctionCall call, int i) {
  exists(string size, string pattern | size = "(?:hh|ll|[hljztLq])?" |
    (
      if call.isScanning()
      then pattern = "\\*?\\d*m?" + size + "(?:[diouxXaAeEfFgGcspn%]|\\[\\^?.[^\\]]*\\])"
      else pattern = "[-+ #0']*(?:\\*|\\d*)(?:\\.(?:\\*|\\d*))?" + size + "[diouxXaAeEfFgGcspnm%]"
    ) and
    result = literalOf(call).regexpFind("%(?:" + pattern + ")?", i, _)
  )
}

private predicate takes(FormattingFunctionCall call, int i, int part, string text) {
  exists(string conversion | conversion = conversionAt(call, i) and call.hasKnownFormat() |
    not call.isScanning() and part = conversion.indexOf("*") and text = "*"
    or
    not conversion.matches(["%\\%", "%m"]) and
    not (call.isScanning() and conversion.charAt(1) = "*") and
    part = conversion.length() and
    text = conversion
  )
}

private predicate isWritten(FormattingFunctionCall call, int n, string size, string letter) {
  exists(string pattern | pattern = "[^a-zA-Z\\[]*(m?(?:hh|ll|[hljztLq])?)([a-zA-Z\\[]).*" |
    size = call.getConversion(n).regexpCapture(pattern, 1) and
    letter = call.getConversion(n).regexpCapture(pattern, 2)
  )
  or
  call.getConversion(n) = "*" and size = "" and letter = "d"
}

private int integerSize(string size) {
  size = "hh" and result = 1 or size = "h" and result = 2 or size = "" and result = 4
  or
  size = ["l", "ll", "j", "z", "t", "q", "L"] and result = 8
}

/** Holds if the `n`th conversion of `call` is for a number of this `kind`, `bytes` in size. */
private predicate isForNumber(FormattingFunctionCall call, int n, string kind, int bytes) {
  exists(string size, string letter | isWritten(call, n, size, letter) |
    letter = ["d", "i", "o", "u", "x", "X"] and kind = "integer" and bytes = integerSize(size)
    or
    letter = "c" and not call.isScanning() and kind = "integer" and bytes = 4
    or
    letter.toLowerCase() = ["a", "e", "f", "g"] and
    kind = "float" and
    (size = "" and bytes = 4 or size = "l" and bytes = 8 or size = "L" and bytes = 16)
  )
}

private string kindOf(Type type) {
  type instanceof IntegralOrEnumType and result = "integer" or
  type instanceof FloatingPointType and result = "float" or
  (type instanceof PointerType or type instanceof ArrayType) and result = "pointer" or
  type instanceof Class and result = "struct"
}

/** Holds if an argument of `call` may be a macro of a missing header, and stand for several. */
predicate hasUncountedArguments(FormattingFunctionCall call) {
  exists(Function macro | macro = call.getAnArgument().(Call).getTarget() |
    macro.isImplicit() and macro.getName().regexpMatch("[^a-z]*")
  )
  or
  call.getAnArgument().(UnresolvedName).getName().regexpMatch("[^a-z]*")
}

/** Holds if the `n`th value of `call` has a kind or size that its conversion does not take. */
predicate hasWrongType(FormattingFunctionCall call, int n) {
  exists(Type type | type = call.getFormatArgument(n).getUnspecifiedType() |
    exists(string kind, int bytes | isForNumber(call, n, kind, bytes) |
      if call.isScanning()
      then
        exists(Type target | target = type.(DerivedType).getBaseType() |
          kindOf(target) != kind
          or
          target.getSize() != bytes and
          exists(kindOf(target)) and
          not hasGuessedWidth(call.getFormatArgument(n))
        )
      else (
        kindOf(type) != kind
        or
        // Smaller values are promoted to `int` and `double`.
        kind = "integer" and
        type.getSize().maximum(4) != bytes.maximum(4) and
        not hasGuessedWidth(call.getFormatArgument(n))
        or
        kind = "float" and type.getSize().maximum(8) != bytes.maximum(8)
      )
    )
    or
    kindOf(type) != "pointer" and
    (isWritten(call, n, _, ["s", "n", "p"]) or call.isScanning() and isWritten(call, n, _, _))
  ) and
  // The type of what a missing header declares is a guess.
  not call.getFormatArgument(n).(Call).getTarget().isImplicit()
}

/** Untrusted text that reaches a command, a query, a path or a format. */

import c
import c.dataflow.FlowSources
import c.dataflow.TaintTracking
private import c.api.Formatting
private import c.api.Library
private import c.dataflow.Models
private import c.dataflow.SSA

private string textOf(Expr e) {
  result = [e, e.(CStyleCast).getOperand()].(StringLiteral).getValue()
}

/** Gets an argument that an `exec` function hands to a shell as its command. */
private Expr getAShellCommand() {
  exists(FunctionCall call, int flag | call = getAModelledCall("execl|execle|execlp") |
    textOf(call.getArgument(0)).regexpMatch("(.*/)?(ba|da|k|z|c)?sh") and
    textOf(call.getArgument(flag)) = "-c" and
    result = call.getArgument(flag + 1)
  )
}

/** Holds if `words` go to `wordexp` with flags that may include `WRDE_NOCMD`, which is 4. */
private predicate isExpandedSafely(Expr words) {
  exists(Call call | call = getAModelledCall("wordexp") and words = call.getArgument(0) |
    not call.getArgument(2).getIntValue().bitAnd(4) = 0
  )
}

private predicate isSinkFor(DataFlow::Node node, string kind) {
  sinkNode(node, kind) and not isExpandedSafely(node.asExpr())
  or
  kind = "command-injection" and (node.asExpr() = getAShellCommand() or sinkNode(node, "program"))
  or
  kind = "format-string" and
  exists(FormattingFunctionCall call | node.asExpr() = call.getFormat() |
    // A function of the program is judged by what it does with the format.
    not call.getTarget().hasDefinition() and not node.asExpr() instanceof StringLiteral
  )
}

/** Holds if `node` is a number, which cannot carry syntax. */
private predicate isNumber(DataFlow::Node node) {
  exists(Type type | type = node.asExpr().getType() |
    type.getUnspecifiedType() instanceof ArithmeticType and
    not type.getUnspecifiedType() instanceof CharType and
    not type.hasName(["wchar_t", "wint_t"]) and
    // `getc` and its kin pass characters in an `int`.
    not (type.hasName("int") and not node.asExpr() = getAModelledCall("atoi"))
  )
  or
  exists(FormattingFunctionCall call, int n | node.asExpr() = call.getFormatArgument(n) |
    call.getConversion(n).regexpMatch(".*[^sc\\]]") and not call.isScanning()
  )
  or
  // The program's own printing functions often have no `format` attribute.
  exists(FunctionCall call, int index, string format |
    node.asExpr() = call.getArgument(index) and
    node.asExpr().getUnspecifiedType() instanceof ArithmeticType and
    format = textOf(call.getArgument(call.getTarget().getNumberOfParameters() - 1)) and
    index >= call.getTarget().getNumberOfParameters()
  |
    format.matches("%\\%%") and not format.matches("%\\%c%")
  )
}

/** Holds if `checked` equals a fixed text whenever `guard` is `branch`. */
private predicate isFixed(Expr guard, Expr checked, boolean branch) {
  exists(FunctionCall call | call = getAModelledCall("strcmp|strcasecmp|wcscmp") and guard = call |
    exists(textOf(call.getAnArgument())) and checked = call.getAnArgument() and branch = false
  )
}

/** Holds if `guard` calls a function that is named as a validator of `checked`. */
private predicate isValidated(Expr guard, Expr checked, boolean branch) {
  exists(string name | name = guard.(FunctionCall).getTarget().getName().toLowerCase() |
    name.regexpMatch(".*(valid|safe|sane|legal|allowed).*") and
    // One kind returns zero for success, and the other is true of what is bad.
    if name.regexpMatch(".*(validate|invalid|unsafe|illegal|disallowed).*")
    then branch = false
    else branch = true
  ) and
  checked = guard.(FunctionCall).getAnArgument()
}

/** Holds if `e` is `argv[0]`, which messages are prefixed with. */
private predicate isProgramName(ArrayExpr e) {
  exists(SsaImplicitInit start, Function main | main.hasName("main") |
    start.isParameterDefinition(main.getParameter(1)) and e.getArrayBase() = start.getAUse()
  ) and
  e.getArrayOffset().getIntValue() = 0
}

/** Holds if `source` is how a tool lets its own user choose the program that `sink` runs. */
bindingset[source, sink]
predicate isUsersChoice(DataFlow::Node source, DataFlow::Node sink) {
  source instanceof LocalFlowSource and sinkNode(sink, "program")
  or
  textOf(source.asExpr().(Call).getArgument(0))
      .regexpMatch(".*(EDITOR|VISUAL|PAGER|SHELL|BROWSER|ASKPASS|_COMMAND|_CMD|_PROG(RAM)?)")
}

/** Holds if `call` puts other text into a string, after words of the program's own. */
private predicate splices(FunctionCall call) {
  exists(string format | format = textOf(call.getAnArgument()) and call.getTarget().isVarargs() |
    format.regexpMatch("[^%]*[A-Za-z][^%]* .*%s.*")
  )
  or
  call = getAModelledCall("strcat|strncat|strlcat|wcscat|wcsncat")
}

private Variable getBuffer(Expr e) {
  result.getAnAccess() = [e, e.(AddressOfExpr).getOperand(), e.(CStyleCast).getOperand()]
}

/** Holds if `command` is a variable that a splice fills, here or in a caller. */
private predicate isAssembled(Expr command) {
  exists(FunctionCall call | splices(call) |
    getBuffer(command) = getBuffer(call.getArgument(0)) or
    getBuffer(command).getAnAssignedValue() = call
  )
  or
  exists(Parameter parameter | parameter = getBuffer(command) |
    isAssembled(parameter.getFunction().getACallToThisFunction().getArgument(parameter.getIndex()))
  )
}

/**
 * Holds if the local input `source` may be meant as the command that `sink` runs, as with a shell
 * escape or a hook in a configuration file, since nothing shows it to be a word in a fixed command.
 */
bindingset[source, sink]
predicate mayBeMeantAsCommand(DataFlow::Node source, DataFlow::Node sink) {
  source instanceof LocalFlowSource and not isAssembled(sink.asExpr())
}

/** Holds if the local input `source` may be meant as a template, as `sink` has values for it. */
bindingset[source, sink]
predicate mayBeMeantAsFormat(DataFlow::Node source, DataFlow::Node sink) {
  source instanceof LocalFlowSource and
  exists(FormattingFunctionCall call | sink.asExpr() = call.getFormat() |
    exists(call.getArgument(call.getFormatParameterIndex() + 1)) and
    (call.getTarget().isVarargs() or call.getTarget().isImplicit())
  )
}

/** Gets the kind of sink, as the models name it. */
signature string kindSig();

/** The flow of untrusted text to the sinks of one kind. */
module Injection<kindSig/0 kind> {
  private module Config implements DataFlow::ConfigSig {
    predicate isSource(DataFlow::Node node) { node instanceof FlowSource }

    predicate isSink(DataFlow::Node node) { isSinkFor(node, kind()) }

    predicate isBarrier(DataFlow::Node node) {
      isNumber(node) or
      sanitizerNode(node, [kind(), "*"]) or
      isProgramName(node.asExpr()) or
      node = DataFlow::BarrierGuard<isFixed/3>::getABarrierNode() or
      node = DataFlow::BarrierGuard<isValidated/3>::getABarrierNode()
    }
  }

  import TaintTracking::Global<Config>
}

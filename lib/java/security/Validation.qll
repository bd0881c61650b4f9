/** Tests after which untrusted data is known to be harmless. */

private import java
private import java.controlflow.Guards
private import java.dataflow.DataFlow
private import java.dataflow.SSA
private import Origins
private import Patterns
private import Text

/** Holds if `e` is not chosen by the caller: a constant, a field, or a collection of those. */
private predicate isFixed(Expr e) {
  e instanceof CompileTimeConstantExpr
  or
  exists(FieldRead read | read = e | read.getField().isStatic() or read.isOwnFieldAccess())
  or
  exists(MethodCall call | call = e and call.getMethod().hasName(["asList", "of"]) |
    isFixed(call.getArgument(0))
  )
  or
  isFixed(localValue(e))
}

/** Gets `e`, or the text that it is with its case or surrounding space changed. */
private Expr sameText(Expr e) {
  isAllowListTest(_, e) and result = e
  or
  exists(MethodCall call | call = sameText(e) and result = call.getQualifier() |
    call.getMethod().hasName(["strip", "toLowerCase", "toUpperCase", "trim"])
  )
}

/** Holds if `call` is true only when `value` is one of a fixed set. */
predicate isAllowListTest(MethodCall call, Expr value) {
  exists(Expr fixed, string name | name = call.getMethod().getName() |
    name = ["equals", "equalsIgnoreCase", "contentEquals"] and
    isFixed(fixed) and
    fixed = comparedOperand(call) and
    value = comparedOperand(call) and
    value != fixed
    or
    name = ["contains", "containsKey"] and
    not fixed.getType() instanceof TypeString and
    (isFixed(fixed) or fixed.(MethodCall).getMethod().fromSource()) and
    (
      call.getNumArgument() = 1 and fixed = call.getQualifier() and value = call.getArgument(0)
      or
      fixed = call.getArgument(0) and value = call.getArgument(1)
    )
  )
}

private Expr comparedOperand(MethodCall call) {
  result = call.getAnArgument() or call.getNumArgument() = 1 and result = call.getQualifier()
}

/** Holds if `call` is true only when all of `text` matches `pattern`. */
private predicate matchesWhole(MethodCall call, string pattern, Expr text) {
  callsStringMethod(call, "matches") and
  pattern = fixedText(call.getArgument(0)) and
  text = call.getQualifier()
  or
  call.getMethod().hasQualifiedName("java.util.regex", "Pattern", "matches") and
  pattern = fixedText(call.getArgument(0)) and
  text = call.getArgument(1)
  or
  isMatcher(call.getQualifier(), pattern, text) and
  (
    call.getMethod().hasName("matches") or
    call.getMethod().hasName("find") and pattern.matches("^%$")
  )
}

/** Holds if `checked` is harmless to sinks of this kind when `guard` is `branch`. */
predicate isInertWhen(Expr guard, Expr checked, boolean branch, string kind) {
  exists(string pattern |
    matchesWhole(guard, pattern, checked) and acceptsOnlyInertText(pattern, kind) and branch = true
    or
    isMatcher(guard.(MethodCall).getQualifier(), pattern, checked) and
    guard.(MethodCall).getMethod().hasName("find") and
    findsAllMetacharacters(pattern, kind) and
    branch = false
  )
}

/** Holds if the method of `text` loops over it, and accepts only letters, digits and a few more. */
private predicate allowsFewCharacters(Parameter text) {
  exists(LoopStmt loop, MethodCall test, MethodCall split |
    test.getMethod().hasQualifiedName("java.lang", "Character", _) and
    test.getMethod().hasName(["isDigit", "isJavaIdentifierPart", "isLetter", "isLetterOrDigit"]) and
    loop = test.getEnclosingStmt().getEnclosingStmt+() and
    split.getQualifier() = text.getAnAccess() and
    split.getMethod().hasName(["charAt", "codePointAt", "toCharArray"]) and
    loop.getEnclosingCallable() = text.getCallable() and
    returnsLiteral(text.getCallable().getBody().getLastStmt(), true) and
    exists(ReturnStmt refusal | returnsLiteral(refusal, false) | loop = refusal.getEnclosingStmt+())
  )
}

private predicate returnsLiteral(ReturnStmt exit, boolean value) {
  value = exit.getResult().(BooleanLiteral).getBooleanValue()
}

/** Holds if `checked` is harmless to every sink when `guard` is `branch`. */
predicate isHarmlessWhen(Expr guard, Expr checked, boolean branch) {
  checked = any(Parameter text | allowsFewCharacters(text)).getAnArgument() and
  guard = checked.getParent() and
  branch = true
  or
  exists(Expr value | isAllowListTest(guard, value) | checked = sameText(value)) and branch = true
  or
  exists(MethodCall call | call = guard and not call.getMethod().fromSource() |
    call.getMethod()
        .hasName(["isAlpha", "isAlphanumeric", "isDigits", "isNumeric", "isCreatable"]) and
    checked = call.getArgument(0) and
    branch = true
  )
}

private predicate isWithin(AstNode node, Stmt stmt) {
  node = stmt and stmt.getParent().(SwitchBlock).getExpr().getType() instanceof TypeString
  or
  isWithin(node.getParent(), stmt)
}

/** Gets a use of a switch's selector that runs only if it equals a case's constant. */
VarRead selectedConstant() {
  exists(SwitchBlock choice, SsaVariable selector, int index |
    choice.getExpr() = selector.getAUse() and
    selector.getSourceVariable().getType() instanceof TypeString and
    result = selector.getAUse() and
    isWithin(result, choice.getStmt(index)) and
    not exists(SwitchCase other | other = choice.getACase() and not other instanceof ConstCase |
      other.getIndex() <= index
    )
  )
}

/** Holds if `checked` is harmless when `guard` is `branch`. */
signature predicate checksSig(Expr guard, Expr checked, boolean branch);

/** The values that have passed a test of `checks`, in their own method or in one that it calls. */
module Validated<checksSig/3 checks> {
  private predicate validates(Expr guard, Expr checked, boolean branch) {
    checks(guard, checked, branch)
    or
    exists(Parameter parameter | validatesWhenReturning(parameter, branch) |
      checked = parameter.getAnArgument() and guard = checked.getParent()
    )
    or
    exists(Expr converted | validates(guard, converted, branch) |
      checked = convertedFrom(converted)
    )
    or
    validates(guard.(LogNotExpr).getExpr(), checked, branch.booleanNot())
    or
    branch = true and validates(guard.(AndLogicalExpr).getAnOperand(), checked, branch)
    or
    branch = false and validates(guard.(OrLogicalExpr).getAnOperand(), checked, branch)
    or
    // Either operand may have decided, so both must vouch for the value.
    exists(BinaryExpr choice, Variable variable |
      choice = guard and checked = variable.getAnAccess()
    |
      (
        choice instanceof OrLogicalExpr and branch = true or
        choice instanceof AndLogicalExpr and branch = false
      ) and
      validates(choice.getRightOperand(), checked, branch) and
      (
        validates(choice.getLeftOperand(), variable.getAnAccess(), branch) or
        isAbsenceTest(choice.getLeftOperand(), variable, branch)
      )
    )
  }

  private predicate isValidIn(Parameter parameter, BasicBlock block) {
    exists(Guard guard, boolean branch | validates(guard, parameter.getAnAccess(), branch) |
      guard.controls(block, branch)
    )
  }

  /** Holds if the method of `parameter` returns `outcome` only for a harmless argument. */
  private predicate validatesWhenReturning(Parameter parameter, boolean outcome) {
    validates(_, parameter.getAnAccess(), _) and
    parameter.getCallable().getReturnType() instanceof BooleanType and
    outcome = [true, false] and
    forex(ReturnStmt exit | mayReturn(parameter.getCallable(), exit, outcome) |
      validates(exit.getResult(), parameter.getAnAccess(), outcome) or
      isValidIn(parameter, blockOf(exit))
    )
  }

  /** Holds if the method of `parameter` throws unless the argument is harmless. */
  private predicate insistsOn(Parameter parameter) {
    exists(IfStmt test, boolean branch |
      validates(test.getCondition(), parameter.getAnAccess(), branch)
    |
      endsByThrowing(branchOf(test, branch.booleanNot()))
    )
    or
    exists(IfStmt test, boolean branch |
      validates(test.getCondition(), parameter.getAnAccess(), branch) and
      endsByThrowing(parameter.getCallable().getBody())
    |
      lastOf(branchOf(test, branch)) instanceof ReturnStmt
    )
    or
    isInsistedOn(_, parameter.getAnAccess())
  }

  /** Holds if `call` returns only when `checked` is harmless. */
  private predicate isInsistedOn(Call call, Expr checked) {
    exists(Parameter parameter | insistsOn(parameter) |
      checked = parameter.getAnArgument() and call = checked.getParent()
    )
    or
    exists(Expr converted | isInsistedOn(call, converted) | checked = convertedFrom(converted))
    or
    call.getCallee().hasName(["checkArgument", "checkState", "isTrue", "state", "verify"]) and
    validates(call.getArgument(0), checked, true)
  }

  /** Gets a use of a value that is known to be harmless there. */
  DataFlow::Node getABarrierNode() {
    result = DataFlow::BarrierGuard<validates/3>::getABarrierNode()
    or
    exists(Guard guard, boolean branch, Expr checked, ControlFlowNode use |
      validates(guard, checked, branch)
    |
      exists(SsaVariable object, Member property | readsProperty(checked, object, property) |
        readsProperty(use.asExpr(), object, property)
      ) and
      guard.controls(use.getBasicBlock(), branch) and
      result.asExpr() = use.asExpr()
    )
    or
    // The folder of a file may be taken before the file is checked.
    exists(Guard guard, boolean branch, SsaVariable file, ControlFlowNode use |
      validates(guard, file.getAUse(), branch) and
      use = folderOf(file).getAUseNode() and
      guard.controls(use.getBasicBlock(), branch) and
      result.asExpr() = use.asExpr()
    )
    or
    exists(ControlFlowNode call, SsaVariable variable, ControlFlowNode use |
      isInsistedOn(call.asExpr(), variable.getAUse()) and
      use = variable.getAUseNode() and
      strictlyDominates(call, use) and
      result.asExpr() = use.asExpr()
    )
  }
}

private SsaExplicitUpdate folderOf(SsaVariable file) {
  exists(MethodCall call | call = result.getAssignedValue() |
    call.getMethod().hasName(["getParent", "getParentFile"]) and
    call.getQualifier() = file.getAUse()
  )
}

/** Holds if `e` reads a field of `object`, or calls one of its getters. */
private predicate readsProperty(Expr e, SsaVariable object, Member property) {
  e.(FieldRead).getQualifier() = object.getAUse() and property = e.(FieldRead).getField()
  or
  e.(MethodCall).getQualifier() = object.getAUse() and
  property = e.(MethodCall).getMethod() and
  (
    property instanceof GetterMethod or
    property.(Method).hasNoParameters() and property.getName().matches("get%")
  )
}

/** Holds if `variable` is null or empty when `test` is `branch`. */
private predicate isAbsenceTest(Expr test, Variable variable, boolean branch) {
  test.(EqualityTest).hasOperands(variable.getAnAccess(), any(NullLiteral nothing)) and
  branch = test.(EqualityTest).polarity()
  or
  test.(MethodCall).getMethod().hasName(["isBlank", "isEmpty", "isNullOrEmpty"]) and
  test.getAChildExpr() = variable.getAnAccess() and
  branch = true
  or
  isAbsenceTest(test.(LogNotExpr).getExpr(), variable, branch.booleanNot())
}

private predicate mayReturn(Callable callable, ReturnStmt exit, boolean outcome) {
  exit.getEnclosingCallable() = callable and
  outcome = [true, false] and
  not exit.getResult().(BooleanLiteral).getBooleanValue() = outcome.booleanNot()
}

private BasicBlock blockOf(Stmt stmt) { result.getANode().asStmt() = stmt }

private Stmt branchOf(IfStmt test, boolean branch) {
  branch = true and result = test.getThen()
  or
  branch = false and result = test.getElse()
}

bindingset[stmt]
private Stmt lastOf(Stmt stmt) {
  if stmt instanceof BlockStmt then result = stmt.(BlockStmt).getLastStmt() else result = stmt
}

bindingset[stmt]
private predicate endsByThrowing(Stmt stmt) { lastOf(stmt) instanceof ThrowStmt }

/** Gets the text or path that `call` gives in another form. */
private Expr convertedFrom(Call call) {
  call.getCallee().hasName(["getAbsolutePath", "toFile", "toPath", "toString", "trim"]) and
  result = call.getQualifier()
  or
  call.getCallee()
      .hasQualifiedName(["java.io", "java.nio.file"], ["File", "Path", "Paths"],
        ["File", "get", "of"]) and
  result = call.getAnArgument()
}

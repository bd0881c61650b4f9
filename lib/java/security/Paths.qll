/** What keeps a file's path inside a folder, or makes it needless to follow further. */

private import java
private import java.controlflow.ControlFlow
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import java.dataflow.SSA
private import Origins
private import Text

private predicate normalises(MethodCall call, Expr path) {
  call.getMethod()
      .hasName(["getCanonicalFile", "getCanonicalPath", "normalize", "toRealPath", "cleanPath"]) and
  if call.getMethod().hasName(["normalize", "cleanPath"]) and exists(call.getArgument(0))
  then path = call.getArgument(0)
  else path = call.getQualifier()
}

/** Gets an expression from which the path `e` is directly made. */
private Expr ingredient(Expr e) {
  result = localValue(e)
  or
  normalises(e, result)
  or
  exists(Call call | call = e |
    call.getCallee().getDeclaringType()
        .hasQualifiedName(["java.io", "java.nio.file"], ["File", "Path", "Paths"]) and
    not call.getCallee().hasName(["getName", "getFileName"]) and
    result = [call.getQualifier(), call.getAnArgument()]
    or
    call.getCallee().hasName("toString") and result = call.getQualifier()
  )
  or
  result = e.(AddExpr).getAnOperand()
}

private predicate isPrefixTest(MethodCall test, Expr path) {
  test.getMethod().hasName("startsWith") and
  path = test.getQualifier() and
  not fixedText(test.getArgument(0)).length() < 2
}

private predicate isParentTest(MethodCall test, Expr path) {
  test.getMethod().hasName(["contains", "indexOf"]) and
  fixedText(test.getArgument(test.getNumArgument() - 1)) = ["..", "../", "/../"] and
  if test.getNumArgument() = 1 then path = test.getQualifier() else path = test.getArgument(0)
  or
  // Code that refuses this name refuses separators too.
  test.getMethod().hasName("equals") and
  fixedText(test.getAChildExpr()) = ".." and
  path = test.getAChildExpr()
}

/** Holds if `method` gives a verdict after looking for `..`, itself or through such a method. */
private predicate looksForParent(Method method) {
  method.getReturnType() instanceof BooleanType and
  exists(MethodCall call | call.getCaller() = method |
    fixedText(call.getAnArgument()).regexpMatch(".*(\\\\\\.\\\\\\.|(?<!\\.)\\.\\.(?!\\.)).*") and
    call.getType() instanceof PrimitiveType
    or
    looksForParent(call.getMethod()) and method.getBody().getNumStmt() <= 8
  )
}

private predicate isVettedBy(MethodCall test, Expr path) {
  looksForParent(test.getMethod()) and path = test.getAnArgument()
}

/** Gets `path`, or something in the same method that it is made from. */
private Expr madeFrom(Expr path) {
  (isPrefixTest(_, path) or isParentTest(_, path) or isVettedBy(_, path)) and result = path
  or
  result = ingredient(madeFrom(path))
}

private predicate isNormalised(Expr path) {
  normalises(path, _)
  or
  exists(ReturnStmt exit | exit.getEnclosingCallable() = path.(MethodCall).getMethod() |
    normalises(localValue*(exit.getResult()), _)
  )
}

/** Holds if `checked` cannot lead out of its folder when `guard` is `branch`. */
predicate isConfinedWhen(Expr guard, Expr checked, boolean branch) {
  exists(Expr path | checked = madeFrom(path) |
    isPrefixTest(guard, path) and isNormalised(madeFrom(path)) and branch = true
    or
    // Such a helper is often too intricate to follow, even as to which answer means safe.
    isVettedBy(guard, path) and branch = [true, false]
    or
    isParentTest(guard, path) and guard.getType() instanceof BooleanType and branch = false
    or
    exists(MethodCall search | isParentTest(search, path) | isAbsentWhen(guard, search, branch))
    or
    isParentTest(guard, path) and guard.(MethodCall).getMethod().isMissing() and branch = false
  )
}

/** Holds if the `indexOf` call `search` has found nothing when `test` is `branch`. */
private predicate isAbsentWhen(BinaryExpr test, MethodCall search, boolean branch) {
  test.getLeftOperand() = search and
  exists(string comparison |
    comparison = test.getOp() + test.getRightOperand().(CompileTimeConstantExpr).getIntValue()
  |
    comparison = ["==-1", "<0"] and branch = true
    or
    comparison = ["!=-1", ">=0", ">-1"] and branch = false
  )
}

/** Gets a file that a method finds among the several kinds of object that it accepts. */
Expr fileAmongObjects() {
  exists(InstanceOfExpr test, Variable object |
    test.getCheckedType().hasQualifiedName(["java.io", "java.nio.file"], ["File", "Path"]) and
    test.getExpr() = object.getAnAccess() and
    object.getType() instanceof TypeObject
  |
    result = test.getPattern()
    or
    result.(CastExpr).getExpr() = object.getAnAccess() and result.getType() = test.getCheckedType()
  )
}

/** Gets a file that is passed on after its method has written it, where any flaw is shown. */
Argument fileUsedBefore() {
  exists(SsaVariable file, ControlFlowNode first, ControlFlowNode later |
    file.getSourceVariable().getType().hasName(["File", "Path"]) and
    first = file.getAUseNode() and
    sinkNode(DataFlow::exprNode(first.asExpr()), "path-injection") and
    later = file.getAUseNode() and
    result = later.asExpr() and
    result.getCall().getCallee().fromSource() and
    not sinkNode(DataFlow::exprNode(result), _) and
    strictlyDominates(first, later)
  )
}

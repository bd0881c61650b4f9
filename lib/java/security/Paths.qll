/** Tests that keep a file's path inside a folder. */

private import java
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
}

/** Gets `path`, or something in the same method that it is made from. */
private Expr madeFrom(Expr path) {
  (isPrefixTest(_, path) or isParentTest(_, path)) and result = path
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

/** Signs that the author has thought of a failure, so that a warning would be a false alarm. */

private import java
private import java.api.Contracts
private import java.controlflow.Exits
private import java.controlflow.Feasibility
private import java.controlflow.Guards
private import java.dataflow.SSA
private import java.values.Constants
private import shared.values.Arithmetic

/** How sure it is that a failure can happen: `certain` or `doubtful`. */
class Trust extends string {
  Trust() { this = ["certain", "doubtful"] }

  /** Gets the lesser of this and `other`. */
  Trust weakest(Trust other) { if this = "certain" then result = other else result = this }
}

private predicate checksArguments(Call call) {
  hasAssertionModel(call)
  or
  mayReject(call.getCallee())
  or
  not exists(call.getCallee().getBody()) and
  call.getCallee().getName().regexpMatch("(?i).*(assert|check|ensure|null|require|valid|verify).*")
}

private predicate mayReject(Callable callable) {
  callable = any(ThrowStmt exit).getEnclosingCallable() or
  callable = any(AssertStmt assertion).getEnclosingCallable() or
  callable = any(Call call | checksArguments(call) or neverReturns(call)).getCaller()
}

/**
 * Holds if the value of `read` is examined in a way that is not followed: by a method that may
 * reject it or whose answer is used, or by a comparison whose outcome is not branched on.
 */
predicate isVetted(VarRead read) {
  exists(Call call | read = call.getAnArgument() |
    checksArguments(call) or not call.getParent() instanceof ExprStmt
  )
  or
  exists(BinaryExpr test | read = test.getAnOperand() |
    (test instanceof EqualityTest or test instanceof ComparisonExpr) and
    not (test instanceof Guard and test.getAnOperand() instanceof Literal)
  )
}

/** Holds if each implementation of `method` that is in the source ends by throwing. */
private predicate throwsUnlessOverridden(Method method) {
  method.fromSource() and
  forex(Method implementation | implementation = method.getAPossibleImplementation() |
    alwaysThrows(implementation) or seemsToThrow(implementation.getBody())
  )
}

private predicate seemsToThrow(Stmt statement) {
  statement instanceof ThrowStmt
  or
  exists(MethodCall call | statement = call.getParent() |
    (statement instanceof ExprStmt or statement instanceof ReturnStmt) and
    throwsUnlessOverridden(call.getMethod())
  )
  or
  seemsToThrow(statement.(BlockStmt).getLastStmt()) and not returnsEarly(statement)
  or
  seemsToThrow(statement.(IfStmt).getThen()) and seemsToThrow(statement.(IfStmt).getElse())
}

private predicate returnsEarly(BlockStmt block) {
  exists(Stmt early | early = any(ReturnStmt exit).getEnclosingStmt*() |
    early = block.getAStmt() and early != block.getLastStmt()
  )
}

/** Holds if `call`, in `caller`, looks as if it throws, though that cannot be shown. */
predicate isDoubtfulReturn(MethodCall call, Callable caller) {
  caller = call.getCaller() and
  call.getParent() instanceof ExprStmt and
  (
    throwsUnlessOverridden(call.getMethod())
    or
    call.getMethod().getName().regexpMatch("(abort|die|exit|fail|panic|raise|(re)?throw)([A-Z].*)?")
  )
}

/** Holds if a failure of `e` is caught on purpose, or is what a test is after. */
bindingset[e]
predicate expectsFailure(Expr e) {
  exists(TryStmt attempt | attempt = enclosingTry+(e) |
    attempt
        .getACatchClause()
        .getACaughtType()
        .getName()
        .matches(["ArithmeticException", "%IndexOutOfBoundsException", "NullPointerException"])
  )
  or
  // One statement whose every failure is ignored, as when something is closed quietly.
  exists(TryStmt attempt, CatchClause clause | clause = attempt.getACatchClause() |
    e.getEnclosingStmt() = attempt.getBlock().getStmt(0) and
    attempt.getBlock().getNumStmt() = 1 and
    clause.getACaughtType().hasName(["Exception", "RuntimeException", "Throwable"]) and
    (clause.getBlock().getNumStmt() = 0 or attempt.getParent() = any(TryStmt t).getFinally())
  )
  or
  exists(Call call | call.getAnArgument().(FunctionalExpr).asMethod() = e.getEnclosingCallable() |
    call.getCallee().getName().regexpMatch("(?i).*(throw|exception|fail).*")
  )
  or
  exists(e.getEnclosingCallable().getAnAnnotation().getValue(["expected", "expectedExceptions"]))
}

/** Holds if `e` is part of what a call asserts, so that later code may rely on the outcome. */
bindingset[e]
predicate isAsserted(Expr e) {
  exists(Argument claim, Call call | claim = e.getParent*() and call = claim.getCall() |
    hasAssertionModel(call) or
    call.getCallee().getName().matches(["assert%", "assume%"]) or
    claim.getType() instanceof BooleanType and checksArguments(call)
  )
}

/**
 * Holds if the test of `read` is one part of a decision that is not followed as a whole: it feeds a
 * predicate, or goes on from an earlier `&&` or `||` that tested the same variable.
 */
bindingset[read]
predicate isOneOfCases(VarRead read) {
  read.getParent+().(MethodCall).getType() instanceof BooleanType
  or
  exists(EqualityTest earlier |
    earlier.getAnOperand() = read.getVariable().getAnAccess() and
    earlier.getEnclosingCallable() = read.getEnclosingCallable() and
    earlier.getLocation().getStartLine() < read.getLocation().getStartLine()
  |
    earlier.getParent() instanceof AndLogicalExpr and
    read.getParent().(EqualityTest).getParent() instanceof AndLogicalExpr
    or
    earlier.getParent() instanceof OrLogicalExpr and earlier instanceof NEExpr
  )
}

/** Holds if `read` is tested to make another variable null, whose checks stand for its own. */
bindingset[read]
predicate isPassedOnAsNull(VarRead read) {
  exists(ConditionalExpr choice, VariableAssign update |
    read.getParent() = choice.getCondition() and choice = update.getSource()
  |
    choice.getABranchExpr() instanceof NullLiteral
  )
}

/** Holds if the result of `call` is dropped in a `try`, so that it is made to see if it throws. */
bindingset[call]
predicate isTrial(Call call) {
  exists(TryStmt attempt | call = attempt.getBlock().getStmt(0).(ExprStmt).getExpr() |
    exists(attempt.getACatchClause())
  )
}

private predicate returnsFrom(Callable callable, BasicBlock block) {
  isFeasible(block) and
  exists(ControlFlowNode last | last = block.getANode() |
    ControlFlow::exitOf(callable) = last.getASuccessor() and
    not ControlFlow::exitOf(callable) = last.getAnExceptionSuccessor()
  )
}

/**
 * Gets how sure it is that a call reaches `block`. It is certain if the method cannot return
 * otherwise, and doubtful if only boolean fields decide. Other conditions give no result, since
 * they mostly test what the caller knows.
 */
bindingset[block]
Trust trustInCallee(BasicBlock block) {
  if
    forex(BasicBlock last | returnsFrom(block.getEnclosingCallable(), last) | block.dominates(last))
  then result = "certain"
  else (
    result = "doubtful" and
    not exists(Guard guard | guard.controls(block, _) | not isFlag(guard))
  )
}

/**
 * Holds if whether control gets from `start` to `block` depends on a loop, or on a variable that
 * records the way taken. Such a condition mostly implies more than can be shown.
 */
bindingset[block, start]
predicate dependsOnProgress(BasicBlock block, BasicBlock start) {
  exists(Guard guard | guard.controls(block, _) and not guard.controls(start, _) |
    recordsProgress(guard) and not isTrueAtFirst(guard)
  )
}

private predicate isTrueAtFirst(BinaryExpr condition) {
  exists(ForStmt loop, VariableAssign start | condition = loop.getCondition() |
    start = loop.getAnInit() and
    condition.getLeftOperand() = start.getDestVar().getAnAccess() and
    satisfies(knownInt(start.getSource()), condition.getOp(), knownInt(condition.getRightOperand()))
  )
}

private predicate recordsProgress(AstNode test) {
  test instanceof EnhancedForStmt
  or
  test = any(SsaPhiNode merge).getAUse() and test.(Expr).getType() instanceof PrimitiveType
  or
  exists(SsaExplicitUpdate update | test = update.getAUse() |
    update.getAssignedValue() instanceof ConditionalExpr
  )
  or
  recordsProgress([test.(Expr).getAChildExpr(), test.(SwitchCase).getSelectorExpr()])
}

private predicate isFlag(Expr test) {
  test instanceof FieldRead or exists(knownBoolean(test)) or isFlag(test.(LogNotExpr).getExpr())
}

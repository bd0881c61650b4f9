/** Edges that the code allows, but that its author believes are never taken. */

private import c
private import c.api.Library
private import ControlFlow
private import Exits

private predicate coversEnum(SwitchStmt switch) {
  forex(EnumConstant constant |
    constant = switch.getExpr().getUnspecifiedType().(Enum).getAnEnumConstant()
  |
    constant.getIntValue() = switch.getASwitchCase().getExpr().getIntValue()
  )
}

private predicate skipsEveryCase(BasicBlock before, BasicBlock after) {
  exists(SwitchStmt switch | switch = before.getLastNode().asStmt() |
    after = before.getASuccessor() and
    (
      not after.asStmt() = switch.getASwitchCase()
      or
      after.asStmt() = switch.getDefaultCase() and
      (after.asStmt().getFollowingStmt() instanceof BreakStmt or coversEnum(switch)) and
      not switch.getExpr().isConstant()
    )
  )
}

/** Gets the variable or field that `choice` compares with a constant. */
private Variable getSelector(IfStmt choice) {
  exists(Expr kind | choice.getCondition().(EQExpr).hasOperands(result.getAnAccess(), kind) |
    kind.isConstant() or kind instanceof UnresolvedName
  )
}

/** Holds if the edge passes all of `if (k == A) … else if (k == B) …`, as if a switch. */
private predicate skipsEveryBranch(BasicBlock before, BasicBlock after) {
  exists(IfStmt previous, IfStmt last | last = previous.getElse() and not exists(last.getElse()) |
    getSelector(last) = getSelector(previous) and
    before.getLastNode().asExpr() = last.getCondition() and
    after = before.getABranchSuccessor(false)
  )
}

private predicate hasFatalName(Declaration callee) {
  exists(string name | name = callee.getName().toLowerCase() |
    ("_" + name)
        .regexpMatch(".*(fatal|panic|abort|croak|throw|raise|exit|error|fail|usage|_die).*") and
    not name.regexpMatch(".*(log|print|warn|set|clear).*")
  ) and
  (callee instanceof Function or callee.(Variable).getUnspecifiedType() instanceof PointerType)
}

/** Holds if `call` may not come back, although nothing proves that. */
private predicate mayStop(Call call) {
  exists(Function callee | callee = call.getTarget() |
    hasFatalName(callee) and not callee.hasDefinition() and not isStandard(callee)
    or
    exists(Expr last | last = callee.getBlock().getLastStmt().(ExprStmt).getExpr() |
      mayStop([last, last.(CommaExpr).getRightOperand()])
    )
    or
    hasFatalName(callee) and
    exists(ExprStmt step | step = callee.getBlock().getAStmt() | mayStop(step.getExpr()))
    or
    stopsOnSomePath(callee) and
    (hasFatalName(callee) or call.getAnArgument() instanceof StringLiteral)
  )
  or
  exists(Expr pointer | pointer = call.(ExprCall).getExpr() |
    [pointer, pointer.(PointerDereferenceExpr).getOperand()] =
      any(Variable handler | hasFatalName(handler)).getAnAccess()
  )
}

/** Holds if `function` ends the program on some path, other than by an assertion. */
private predicate stopsOnSomePath(Function function) {
  exists(FunctionCall exit | neverReturns(exit) and function = exit.getEnclosingFunction() |
    not exit.isInMacroExpansion() and function.getUnspecifiedType() instanceof VoidType
  )
}

/** Holds if `stmt` is the last of a branch, apart from a `break`. */
private predicate endsBranch(Stmt stmt) {
  exists(IfStmt choice | stmt = [choice.getThen(), choice.getElse()])
  or
  stmt.getFollowingStmt() instanceof BreakStmt
  or
  exists(Stmt outer | endsBranch(outer) |
    stmt = outer.(BlockStmt).getLastStmt()
    or
    stmt = outer.(DoStmt).getStmt() and outer.isInMacroExpansion()
  )
}

/** Holds if the statement `e` looks like a macro of a missing header, which may hold a jump. */
private predicate mayJump(Expr e) {
  e.getParent() instanceof ExprStmt and
  (
    e instanceof UnresolvedName
    or
    exists(Function macro | macro = e.(FunctionCall).getTarget() and macro.isImplicit() |
      macro.getName().regexpMatch("[^a-z]*(RETURN|GOTO)[^a-z]*|.*_return(_.*)?|return_.*")
    )
  )
}

private predicate followsFatalCall(BasicBlock before, BasicBlock after) {
  exists(Expr last | (mayStop(last) or mayJump(last)) and endsBranch(last.getEnclosingStmt()) |
    last.getEnclosingStmt() instanceof ExprStmt and
    last = before.getANode().asExpr() and
    after = before.getASuccessor()
  )
}

/**
 * Holds if the edge from `before` to `after` passes all the cases that a choice expects, or
 * goes on after a branch has reported a fault by a call that may not return.
 */
predicate isRuledOutByAuthor(BasicBlock before, BasicBlock after) {
  skipsEveryCase(before, after) or
  skipsEveryBranch(before, after) or
  followsFatalCall(before, after)
}

/**
 * The ways in which C code can be left before its end.
 *
 * Which functions never return is inferred from syntax alone, since the graph depends on it.
 */

private import c

/** Holds if the library function `name` never returns. */
extensible predicate noReturnModel(string name);

/** Gets the truth of `e`, if it is the same in every run. */
boolean constantTruth(Expr e) {
  e.getIntValue() = 0 and result = false
  or
  e.(FunctionCall).getTarget().hasName("__builtin_constant_p") and
  not e.isConstant() and
  result = false
  or
  (e.getIntValue() != 0 or e.hasWideValue(_, _, _) or e instanceof StringLiteral) and result = true
}

/** Holds if `call` does not come back. */
predicate neverReturns(FunctionCall call) { isNoReturn(call.getTarget()) }

private predicate isNoReturn(Function function) {
  function.isDeclaredNoReturn()
  or
  noReturnModel(function.getName())
  or
  neverFinishes(function.getBlock()) and
  not any(ErrorStmt unknown).getEnclosingFunction() = function and
  forall(ReturnStmt exit | exit.getEnclosingFunction() = function |
    neverFinishes(exit.getExpr()) or isCutOff(exit)
  )
}

private predicate holdsLabel(AstNode node) {
  node instanceof LabelStmt or node instanceof SwitchCase or leaksLabel(node.getAChildNode())
}

private predicate leaksLabel(AstNode node) { holdsLabel(node) and not node instanceof SwitchStmt }

/** Holds if neither the statement before `stmt` nor a jump leads into it. */
private predicate isCutOff(Stmt stmt) {
  exists(Stmt before | stmt = before.getFollowingStmt() | neverFinishes(before)) and
  not leaksLabel(stmt)
}

/** Holds if control never passes from `node` to what is written next. */
private predicate neverFinishes(AstNode node) {
  neverReturns(node)
  or
  node instanceof ReturnStmt
  or
  node instanceof GotoStmt
  or
  isCutOff(node)
  or
  neverFinishes(node.(BlockStmt).getLastStmt())
  or
  neverFinishes(node.getAChildNode()) and
  (node instanceof ExprStmt or node instanceof CommaExpr or node instanceof CStyleCast)
  or
  neverFinishes(node.(StmtExpr).getStmt())
  or
  exists(IfStmt choice | choice = node | neverFinishes(choice.getThen()) and
    (neverFinishes(choice.getElse()) or constantTruth(choice.getCondition()) = true)
  )
  or
  exists(Loop loop | loop = node and not any(BreakStmt exit).getTarget() = loop |
    constantTruth(loop.getCondition()) = true
    or
    not exists(loop.getCondition())
    or
    neverFinishes(loop.(DoStmt).getStmt()) and not any(JumpStmt jump).getTarget() = loop
  )
}

private newtype TExit =
  TReturn() or
  TBreak(Stmt target) { target = any(BreakStmt jump).getTarget() } or
  TContinue(Loop target) { target = any(ContinueStmt jump).getTarget() } or
  TGoto(LabelStmt target)

/** A reason for which code ends abruptly. */
class Exit extends TExit {
  /** Gets the loop or switch that this `break` leaves. */
  Stmt getLeft() { this = TBreak(result) }

  /** Gets the loop that this `continue` goes on with. */
  Loop getContinued() { this = TContinue(result) }

  /** Gets the label of this `goto`. */
  LabelStmt getLabel() { this = TGoto(result) }

  string toString() {
    this = TReturn() and result = "return"
    or
    this = TBreak(_) and result = "break"
    or
    this = TContinue(_) and result = "continue"
    or
    this = TGoto(_) and result = "goto"
  }
}

/** Gets the reason for which `stmt` itself ends abruptly. */
Exit getExit(Stmt stmt) {
  stmt instanceof ReturnStmt and result = TReturn()
  or
  result = TBreak(stmt.(BreakStmt).getTarget())
  or
  result = TContinue(stmt.(ContinueStmt).getTarget())
  or
  result = TGoto(stmt.(GotoStmt).getTarget())
}

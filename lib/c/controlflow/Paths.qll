/**
 * Searches along paths whose conditions agree with each other.
 *
 * A call or a field in a condition is taken to give the same answer each time, until the function
 * assigns to something in the condition or goes round a loop. That can hide a bug, but cannot raise
 * a false alarm.
 */

private import c
private import c.api.Library
private import c.memory.Values
private import c.values.Constants
private import shared.typestate.Typestate
private import shared.values.Arithmetic
private import Feasibility
private import Guards
private import Loops
import Beliefs

/** Gets the number that stands for the constant `e`. That of `(void *)-1` is -1. */
private int codeOf(Expr e) {
  result = knownInt(e)
  or
  e.hasWideValue(_, -1, result) and result < 0 and e.getUnspecifiedType() instanceof PointerType
}

private predicate isMissingConstant(string name) {
  name = any(UnresolvedName e).getName() and name.regexpMatch("[A-Z][A-Z0-9]*_[A-Z0-9_]+")
}

/** Gets a number of its own for `e`, a constant of a missing header, to tell it from the others. */
private int symbolOf(UnresolvedName e) {
  exists(int n | e.getName() = rank[n](string name | isMissingConstant(name)) |
    result = 1000000000 + 4 * n
  )
}

/** Holds if `e op constant` is true on the edge from `before` to `after`. Null is 0. */
predicate isCompared(BasicBlock before, BasicBlock after, Expr e, string op, int constant) {
  exists(Guard guard, boolean value | guard.hasBranchEdge(before, after, value) |
    exists(string written | isComparison(guard, e, written, constant) |
      op = established(written, value)
    )
    or
    e = guard and not isComparison(e, _, _, _) and op = established("!=", value) and constant = 0
  )
  or
  exists(SwitchStmt switch, SwitchCase case | switch = before.getLastNode().asStmt() |
    e = switch.getExpr() and
    case = switch.getASwitchCase() and
    constant = [case.getExpr().getIntValue(), symbolOf(case.getExpr())] and
    not exists(case.getEndExpr()) and
    after = before.getASuccessor() and
    (
      after.asStmt() = case and op = "=="
      or
      not exists(after.asStmt().(SwitchCase).getExpr()) and op = "!="
    )
  )
  or
  exists(Expr outer | isCompared(before, after, outer, op, constant) |
    e = [outer.(AssignExpr).getAnOperand(), outer.(CStyleCast).getOperand(), getJustCopied(outer)]
  )
  or
  exists(FunctionCall call, Parameter tested, string written, boolean value |
    isCompared(before, after, call, established("!=", value), 0) and
    answers(call.getTarget(), tested, written, constant) and
    e = call.getArgument(tested.getIndex()) and
    op = established(written, value)
  )
  or
  // A loop that counts up to a limit runs only if the limit is above its start.
  exists(ForStmt loop, StackVariable counter, LTExpr test | countsUp(loop, counter, constant) |
    test = loop.getCondition() and
    test.getLeftOperand() = counter.getAnAccess() and
    test.(Guard).hasBranchEdge(before, after, true) and
    e = test.getRightOperand() and
    not e.isConstant() and
    op = ">"
  )
}

/** Holds if all that `function` does is to return whether `tested op constant`. */
private predicate answers(Function function, Parameter tested, string op, int constant) {
  tested = function.getAParameter() and
  exists(Expr answer | answer = function.getBlock().getStmt(0).(ReturnStmt).getExpr() |
    isComparison(answer, tested.getAnAccess(), op, constant)
    or
    answer.(NotExpr).getOperand() = tested.getAnAccess() and op = "==" and constant = 0
  )
}

/** Gets what `e` has just been initialised from, as in a macro's `int r = (x); if (r < 0) …`. */
private VariableAccess getJustCopied(VariableAccess e) {
  exists(StackVariable copy | e = copy.getAnAccess() and not exists(copy.getAnAssignment()) |
    result = copy.getInitializer().getExpr() and
    result.getUnspecifiedType() = e.getUnspecifiedType() and
    e.getEnclosingStmt() = result.getEnclosingStmt().getFollowingStmt().(IfStmt)
  )
}

private predicate isComparison(ComparisonOperation test, Expr e, string op, int constant) {
  (
    e = test.getLeftOperand() and
    constant = codeOf(test.getRightOperand()) and
    op = test.getOperator()
    or
    e = test.getRightOperand() and
    constant = codeOf(test.getLeftOperand()) and
    op = mirrored(test.getOperator())
    or
    exists(Expr other | test.(EqualityOperation).hasOperands(e, other) |
      constant = symbolOf(other) and op = test.getOperator()
    )
  ) and
  not e.isConstant() and
  not e.getUnspecifiedType() instanceof FloatingPointType
}

/** Holds if `e` equals something that is not zero on the edge from `before` to `after`. */
predicate isIdentified(BasicBlock before, BasicBlock after, Expr e) {
  exists(EqualityOperation test, Expr other, Expr operand, boolean value |
    test.(Guard).hasBranchEdge(before, after, value) and
    established(test.getOperator(), value) = "==" and
    test.hasOperands(operand, other) and
    not other instanceof NullValue and
    e = getCore(operand)
  )
}

/** Holds if `block` starts what `check` does when its condition is true. */
predicate startsThen(BasicBlock block, IfStmt check) {
  block.getAstNode().(AstNode).getEnclosingStmt() = check.getThen()
}

private predicate isWanted(Expr e) {
  isCompared(_, _, e, _, _) or
  e = any(Expr outer | isWanted(outer) and not isNamed(outer)).getAChild()
}

private predicate isNamed(Expr e) { exists(getPlace(e)) or exists(e.getIntValue()) }

private newtype Term =
  Named(Place place) { place = getPlace(any(Expr e | isWanted(e))) } or
  Number(int value) { value = [0, any(Expr e | isWanted(e)).getIntValue()] } or
  Applied(string operator, Term left, Term right) { applies(_, operator, left, right) }

private predicate hasParts(Expr e, string operator, Expr left, Expr right) {
  isWanted(e) and
  not isNamed(e) and
  (
    left = e.getChild(0) and
    right = e.getChild(1) and
    operator = [e.(BinaryOperation).getOperator(), "[]"] and
    (operator = "[]" implies e instanceof ArrayExpr)
    or
    operator = e.(ComplementExpr).getOperator() and left = e.getChild(0) and right = left
    or
    // Only the first and last arguments tell calls apart, so there must be no others.
    exists(FunctionCall call | call = e and call.getNumberOfArguments() <= 2 |
      operator = call.getTarget().getName() and
      left = call.getArgument(0) and
      right = call.getArgument(call.getNumberOfArguments() - 1)
    )
  )
}

private predicate applies(Expr e, string operator, Term left, Term right) {
  exists(Expr a, Expr b | hasParts(e, operator, a, b) | left = termOf(a) and right = termOf(b))
  or
  isWanted(e) and
  operator = e.(FunctionCall).getTarget().getName() and
  not exists(e.getAChild()) and
  left = Number(0) and
  right = left
}

/** Gets the form that `e` shares with the expressions that are written alike. */
private Term termOf(Expr e) {
  isWanted(e) and
  (
    result = Number(e.getIntValue())
    or
    not e.isConstant() and
    (result = Named(getPlace(e)) or result = termOf(e.(CStyleCast).getOperand()))
  )
  or
  exists(string operator, Term left, Term right | applies(e, operator, left, right) |
    result = Applied(operator, left, right)
  )
}

private Term oppositeOf(ComparisonOperation test) {
  exists(string op, Term left, Term right | applies(test, negated(op), left, right) |
    result = [Applied(op, left, right), Applied(mirrored(op), right, left)]
  )
}

/** Holds if `status` is tested for `!= 0` and for `< 0` as if they were the same. */
private predicate isNegativeOnFailure(StackVariable status) {
  isCompared(_, _, status.getAnAccess(), "<", 0) and
  status.getAnAccess() = [any(ReturnStmt exit).getExpr(), getJustCopied(_)] and
  forex(Expr value | value = status.getAnAssignedValue() |
    value instanceof Call and not isStandard(value.(Call).getTarget()) or value.getIntValue() <= 0
  ) and
  not exists(BasicBlock test, string op, int bound |
    isCompared(test, _, status.getAnAccess(), op, bound) and
    not test.getLastNode().asExpr().isInMacroExpansion()
  |
    bound > 0 or bound = 0 and op = ">"
  ) and
  // A count or an order is used for more than tests and reports.
  not exists(Expr user | user = status.getAnAccess().getParent() |
    user instanceof BinaryArithmeticOperation or
    user instanceof AssignOperation or
    user instanceof ArrayExpr
  )
}

private predicate isTested(
  BasicBlock before, BasicBlock after, Term term, string op, int constant
) {
  exists(Expr e, string written, int bound | isCompared(before, after, e, written, bound) |
    term = termOf(e) and op = written and constant = bound
    or
    term = oppositeOf(e) and op = negated(written) and constant = bound and bound = 0
    or
    term = termOf(e) and
    e.getUnspecifiedType().(IntegralOrEnumType).isUnsigned() and
    op = ">=" and
    constant = 0 and
    bound >= 0
  ) and
  not term = Number(_)
  or
  exists(VariableAccess status | isCompared(before, after, status, "!=", 0) |
    isNegativeOnFailure(status.getTarget()) and term = termOf(status) and op = "<" and constant = 0
  )
  or
  // A value with some bit set is none of the constants that lack it.
  exists(BitwiseAndExpr masked, Expr flags, Expr mask | masked.hasOperands(flags, mask) |
    isCompared(before, after, masked, "!=", 0) and
    term = termOf(flags) and
    isCompared(_, _, any(Expr other | term = termOf(other)), _, constant) and
    constant.bitAnd(mask.getIntValue()) = 0 and
    op = "!="
  )
}

private predicate isTestedIn(Function function, Term term, BasicBlock block) {
  isTested(block, _, term, _, _) and function = block.getEnclosingFunction()
}

private newtype TSubject =
  MkSubject(Function function, Term term) {
    strictcount(BasicBlock block | isTestedIn(function, term, block)) > 1
    or
    isTestedIn(function, term, _) and term = Named(getUpdated(_))
    or
    isTestedIn(function, term, _) and
    term = Applied("&", Named(getUpdated(any(AssignOrExpr update))), Number(_))
  }

private Term getAPart(TSubject subject) {
  subject = MkSubject(_, result)
  or
  getAPart(subject) = [Applied(_, result, _), Applied(_, _, result)]
}

private predicate isChangedAt(Place place, BasicBlock block, int index) {
  Named(place) = getAPart(_) and
  exists(AstNode node | isAt(node, block, index) |
    affects(node, place) or mayStoreIn(node, place) and place.isDirect()
  )
}

/** Holds if `subject` can change without an assignment in its function. */
private predicate isChangeable(TSubject subject) {
  exists(Place place | getAPart(subject) = Named(place) | not place.isLocal() or isExposed(place))
  or
  exists(Expr e | getAPart(subject) = termOf(e) | e instanceof Call or e instanceof ArrayExpr)
}

/** Holds if `subject` is `flags & BIT`, and the code at `index` of `block` is `flags |= OTHER`. */
private predicate setsOtherBits(TSubject subject, BasicBlock block, int index) {
  exists(Place place, AssignOrExpr update, int mask |
    subject = MkSubject(_, Applied("&", Named(place), Number(mask))) and
    place = getUpdated(update) and
    isAt(update, block, index) and
    update.getRValue().getIntValue().bitAnd(mask) = 0
  )
}

/** Holds if the condition that ends `test` may decide whether `loop` goes on. */
private predicate mayLeave(BasicBlock test, Loop loop) {
  isInLoop(test, loop) and
  exists(BasicBlock next | next = test.getASuccessor() |
    not isInLoop(next, loop) or
    next.getLastNode().asStmt() instanceof JumpStmt or
    next.getLastNode().asStmt() instanceof ReturnStmt
  )
}

private module Input implements PathsInputSig {
  class Block = BasicBlock;

  class Subject = TSubject;

  predicate isEntry(Block block) { block instanceof ControlFlow::EntryNode }

  predicate edge(Block before, Block after) { isFeasibleEdge(before, after) }

  predicate tests(Block before, Block after, Subject subject, string op, int constant) {
    exists(Term term | isTested(before, after, term, op, constant) |
      subject = MkSubject(before.getEnclosingFunction(), term)
    )
  }

  predicate changes(Block block, Subject subject) {
    exists(Place place, int index | getAPart(subject) = Named(place) |
      isChangedAt(place, block, index) and not setsOtherBits(subject, block, index)
    )
    or
    exists(Block test, Loop loop | tests(test, _, subject, _, _) and isChangeable(subject) |
      isInLoop(test, loop) and
      block = headOf(loop) and
      // A setting in memory is taken to stay as it is, unless the loop waits for it to change.
      (subject = MkSubject(_, Named(_)) implies mayLeave(test, loop))
    )
  }

  predicate sets(Block block, Subject subject, string op, int constant) {
    exists(Place place, AstNode last |
      subject = MkSubject(_, Named(place)) and
      isAt(last, block, max(int index | isChangedAt(place, block, index))) and
      place = getUpdated(last)
    |
      exists(Expr value |
        value = last.(AssignExpr).getRValue() or
        value = last.(LocalDeclarationEntry).getVariable().getInitializer().getExpr()
      |
        op = "==" and constant = codeOf(value)
        or
        op = "!=" and constant = 0 and isAddress(getCore(value))
      )
      or
      exists(ForStmt loop | last = loop.getUpdate() | countsUp(loop, _, constant) and op = ">")
      or
      // A count of errors is taken not to start below zero.
      (last instanceof IncrementOperation or last.(AssignOrExpr).getRValue().getIntValue() != 0) and
      place.getType() instanceof IntegralType and
      op = "!=" and
      constant = 0
    )
    or
    // `flags |= BIT` decides a later test of `flags & BIT`.
    exists(Place place, AssignOrExpr last, int mask |
      subject = MkSubject(_, Applied("&", Named(place), Number(mask))) and
      isAt(last, block, max(int index | isChangedAt(place, block, index))) and
      place = getUpdated(last) and
      last.getRValue().getIntValue().bitAnd(mask) != 0 and
      op = "!=" and
      constant = 0
    )
  }
}

private predicate isAddress(Expr e) {
  e instanceof AddressOfExpr or e.getUnspecifiedType() instanceof ArrayType
}

private BasicBlock headOf(Loop loop) {
  isInLoop(result, loop) and result.inDominanceFrontier(result)
}

import MakePaths<Input>

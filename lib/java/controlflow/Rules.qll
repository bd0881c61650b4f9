/**
 * How control moves through each form of Java syntax.
 *
 * An expression's node comes after its operands, and so does that of a statement that uses a
 * value. Other statements, and the operators that choose what runs (`&&`, `||`, `!`, `?:` and
 * `switch`), have their node first.
 */

private import java
private import Exits
import shared.controlflow.Builder

module Graph = Graphs<AstNode, Callable, Exit>;

private import Graph

/** Holds if `node` is, or is inside, syntax that is never evaluated. */
private predicate isInert(AstNode node) {
  node instanceof TypeAccess or
  node instanceof Annotation or
  node = any(ConstCase c).getValue(_) or
  isInert(node.getParent())
}

private class Code extends AstNode {
  Code() { exists(this.getEnclosingCallable()) and not isInert(this) }
}

/** Syntax that evaluates its operands in order, and then itself. */
private class Operation extends Code {
  Operation() {
    this instanceof Expr and not this instanceof Chooser and not this instanceof RecordPatternExpr
    or
    this instanceof ReturnStmt
    or
    this instanceof ThrowStmt
    or
    this instanceof JumpStmt
  }
}

private class Chooser extends Expr {
  Chooser() {
    this instanceof AndLogicalExpr or
    this instanceof OrLogicalExpr or
    this instanceof LogNotExpr or
    this instanceof ConditionalExpr or
    this instanceof SwitchExpr
  }
}

/** Syntax that runs its own node, and then its children in order. */
private class Sequence extends Code {
  Sequence() {
    this instanceof BlockStmt or
    this instanceof ExprStmt or
    this instanceof LocalVariableDeclStmt or
    this instanceof LocalTypeDeclStmt or
    this instanceof EmptyStmt or
    this instanceof LabeledStmt or
    this instanceof SynchronizedStmt or
    this instanceof RecordPatternExpr
  }
}

/** Holds if `child` is one of the children that `parent` runs in order of `index`. */
private predicate runsInOrder(AstNode parent, int index, Code child) {
  (parent instanceof Operation or parent instanceof Sequence) and
  child.isNthChildOf(parent, index) and
  not child = any(InstanceOfExpr test).getPattern()
}

private predicate isFollowedBy(Code child, Code next) {
  exists(AstNode parent, int index |
    runsInOrder(parent, index, child) and runsInOrder(parent, index + 1, next)
  )
}

private Code firstInOrder(AstNode parent) {
  runsInOrder(parent, _, result) and not isFollowedBy(_, result)
}

private Code lastInOrder(AstNode parent) {
  runsInOrder(parent, _, result) and not isFollowedBy(result, _)
}

/** Holds if the truth of `e` chooses what runs next. */
private predicate isCondition(Expr e) {
  e = any(ConditionalStmt s).getCondition() or
  e = any(AssertStmt s).getExpr() or
  e = any(PatternCase c).getGuard() or
  e = any(ConditionalExpr choice).getCondition() or
  e = any(LogNotExpr negation).getExpr() or
  e = any(BinaryExpr b | b instanceof Chooser).getLeftOperand() or
  isCondition(any(Expr parent | e = tailOf(parent)))
}

/** Gets an operand whose value, when it is evaluated, is that of `parent`. */
private Expr tailOf(Chooser parent) {
  result = parent.(BinaryExpr).getRightOperand() or
  result = parent.(ConditionalExpr).getABranchExpr()
}

/** Gets how `node` ends if it has no way to be sure of its value. */
private Completion anyOutcome(Code node) {
  if isCondition(node) then result = branch(_) else result = normal()
}

/** Gets how `e` ends when its value is `value`. */
private Completion outcome(Expr e, boolean value) {
  (e instanceof Chooser or e instanceof InstanceOfExpr) and
  if isCondition(e) then result = branch(value) else result = normal()
}

private predicate operationEdge(Operation node, Completion label) {
  node instanceof Expr and
  label = anyOutcome(node) and
  not label = branch(node.(BooleanLiteral).getBooleanValue().booleanNot()) and
  not neverReturns(node) and
  not node.(InstanceOfExpr).isPattern()
}

private Place testOrBody(LoopStmt loop, AstNode target) {
  result = start() and
  if exists(loop.getCondition()) then target = loop.getCondition() else target = loop.getBody()
}

/** Gets where control goes when the body of `loop` is done. */
private Place nextRound(LoopStmt loop, AstNode target) {
  if loop instanceof EnhancedForStmt
  then target = loop and result = own()
  else
    if exists(loop.(ForStmt).getUpdate(0))
    then target = loop.(ForStmt).getUpdate(0) and result = start()
    else result = testOrBody(loop, target)
}

private Place forInit(ForStmt loop, int index, AstNode target) {
  target = loop.getInit(index) and result = start()
  or
  index = count(loop.getAnInit()) and result = testOrBody(loop, target)
}

private predicate loopLink(AstNode node, Completion completion, AstNode target, Place place) {
  exists(LoopStmt loop |
    node = loop.getCondition() and
    (
      completion = branch(true) and target = loop.getBody() and place = start()
      or
      completion = branch(false) and target = loop and place = finish()
    )
    or
    completion = normal() and
    (
      node = loop.getBody() and place = nextRound(loop, target)
      or
      node = loop.(EnhancedForStmt).getExpr() and target = loop and place = own()
      or
      node = loop.(EnhancedForStmt).getVariable() and target = loop.getBody() and place = start()
      or
      exists(int index | node = loop.(ForStmt).getInit(index) |
        place = forInit(loop, index + 1, target)
      )
      or
      exists(int index | node = loop.(ForStmt).getUpdate(index) |
        target = loop.(ForStmt).getUpdate(index + 1) and place = start()
        or
        not exists(loop.(ForStmt).getUpdate(index + 1)) and place = testOrBody(loop, target)
      )
    )
  )
}

/** Gets the `n`th case that `block` tests, counting from 1. The default comes last. */
private SwitchCase testedCase(SwitchBlock block, int n) {
  result = rank[n](SwitchCase case, int index, boolean last |
      case = block.getStmt(index) and
      if case instanceof DefaultCase then last = true else last = false
    | case order by last, index)
}

/** Gets where control goes once `n` cases of `block` have failed to match. */
private Place afterFailedCases(SwitchBlock block, int n, AstNode target) {
  target = testedCase(block, n + 1) and result = own()
  or
  // The other switches are exhaustive.
  block instanceof SwitchStmt and
  not block.getACase() instanceof PatternCase and
  n = count(block.getACase()) and
  target = block and
  result = finish()
}

/** Gets where control goes from just after the child at `index`, falling through any labels. */
private Place fallThrough(SwitchBlock block, int index, AstNode target) {
  exists(block.getStmt(index)) and
  (
    target = block.getStmt(index + 1) and not target instanceof SwitchCase and result = start()
    or
    block.getStmt(index + 1) instanceof SwitchCase and
    result = fallThrough(block, index + 1, target)
    or
    not exists(block.getStmt(index + 1)) and target = block and result = end(anyOutcome(block))
  )
}

private Place caseBody(SwitchCase case, AstNode target) {
  if case.isRule()
  then target = case.getRuleStatement() and result = start()
  else result = fallThrough(case.getSwitchBlock(), case.getIndex(), target)
}

private Place caseFailed(SwitchCase case, AstNode target) {
  exists(SwitchBlock block, int n | case = testedCase(block, n) |
    result = afterFailedCases(block, n, target)
  )
}

private predicate switchLink(AstNode node, Completion completion, AstNode target, Place place) {
  completion = normal() and
  exists(SwitchBlock block |
    node = block.getExpr() and place = afterFailedCases(block, 0, target)
    or
    exists(int index | node = block.getStmt(index) and not node instanceof SwitchCase |
      place = fallThrough(block, index, target)
    )
    or
    node = block.getACase().getRuleStatement() and target = block and place = end(anyOutcome(block))
  )
  or
  exists(PatternCase case |
    node = case.getAPattern() and
    completion = normal() and
    if exists(case.getGuard())
    then target = case.getGuard() and place = start()
    else place = caseBody(case, target)
    or
    node = case.getGuard() and
    (
      completion = branch(true) and place = caseBody(case, target)
      or
      completion = branch(false) and place = caseFailed(case, target)
    )
  )
}

private Place tryPart(TryStmt try, int index, AstNode target) {
  result = start() and
  (target = try.getResource(index) or index = count(try.getAResource()) and target = try.getBlock())
}

private predicate tryLink(AstNode node, AstNode target, Place place) {
  exists(TryStmt try |
    exists(int index | node = try.getResource(index) | place = tryPart(try, index + 1, target))
    or
    node = [try.getBlock().(Stmt), try.getACatchClause()] and
    if exists(try.getFinally())
    then target = try.getFinally() and place = start()
    else (target = try and place = finish())
  )
  or
  exists(CatchClause clause |
    node = clause.getVariable() and target = clause.getBlock() and place = start()
    or
    node = clause.getBlock() and target = clause and place = finish()
  )
}

private predicate isSubclass(RefType sub, RefType sup) {
  (sub = any(Exit exit).getThrown() or sub = any(CatchClause clause).getACaughtType()) and
  sup = sub.getAnAncestor()
}

private predicate surelyCatches(CatchClause clause, RefType thrown) {
  isSubclass(thrown, clause.getACaughtType())
  or
  clause.getACaughtType() instanceof TypeThrowable and thrown = any(Exit exit).getThrown()
}

private predicate mayCatch(CatchClause clause, RefType thrown) {
  thrown = getAThrownClass(any(AstNode node | enclosingTry+(node) = clause.getTry())) and
  (
    surelyCatches(clause, thrown) or
    isSubclass(clause.getACaughtType(), thrown) or
    [thrown, clause.getACaughtType()].(ClassOrInterface).isIncomplete()
  )
}

private TryStmt tryGuarding(AstNode node) {
  node = result.getBlock() or node = result.getAResource()
}

private predicate choiceLink(AstNode node, Completion completion, AstNode target, Place place) {
  exists(boolean value | completion = branch(value) |
    exists(BinaryExpr operator, boolean decisive |
      node = operator.getLeftOperand() and
      (
        operator instanceof AndLogicalExpr and decisive = false
        or
        operator instanceof OrLogicalExpr and decisive = true
      )
    |
      if value = decisive
      then target = operator and place = end(outcome(operator, value))
      else (target = operator.getRightOperand() and place = start())
    )
    or
    node = target.(LogNotExpr).getExpr() and place = end(outcome(target, value.booleanNot()))
    or
    exists(ConditionalExpr choice | node = choice.getCondition() |
      target = choice.getBranchExpr(value) and place = start()
    )
    or
    exists(IfStmt choice | node = choice.getCondition() |
      place = start() and
      (value = true and target = choice.getThen() or value = false and target = choice.getElse())
      or
      value = false and not exists(choice.getElse()) and target = choice and place = finish()
    )
    or
    // Assertions are taken to be enabled. Nothing is known of the code after one that fails.
    exists(AssertStmt assertion | node = assertion.getExpr() |
      value = true and target = assertion and place = finish()
      or
      value = false and target = assertion.getMessage() and place = start()
    )
  )
  or
  node = tailOf(target) and completion = anyOutcome(node) and place = end(completion)
  or
  node = [target.(IfStmt).getThen(), target.(IfStmt).getElse()] and
  completion = normal() and
  place = finish()
  or
  node = target.(InstanceOfExpr).getPattern() and
  completion = normal() and
  place = end(outcome(target, true))
}

/** Gets where control goes from the node of a statement or operator that has its node first. */
private Place afterOwnNode(Code node, AstNode target) {
  result = start() and
  target =
    [
      firstInOrder(node.(Sequence)), node.(IfStmt).getCondition(), node.(AssertStmt).getExpr(),
      node.(SwitchBlock).getExpr(), node.(WhileStmt).getCondition(), node.(DoStmt).getBody(),
      node.(CatchClause).getVariable(), node.(Chooser).getChildNode(0).(Expr)
    ]
  or
  node instanceof Sequence and
  not exists(firstInOrder(node)) and
  target = node and
  result = finish()
  or
  result = forInit(node, 0, target)
  or
  result = tryPart(node, 0, target)
}

/** Gets where control goes from the node of a test that has just come out as `value`. */
private Place afterTest(Code node, boolean value, AstNode target) {
  value = true and
  (
    result = start() and
    target = [
      node.(
        EnhancedForStmt
      ).getVariable(), node.(InstanceOfExpr).getPattern(), node.(PatternCase).getAPattern()
    ]
    or
    not node instanceof PatternCase and result = caseBody(node, target)
  )
  or
  value = false and
  (
    node instanceof EnhancedForStmt and target = node and result = finish()
    or
    node.(InstanceOfExpr).isPattern() and target = node and result = end(outcome(node, false))
    or
    not node instanceof DefaultCase and result = caseFailed(node, target)
  )
}

module JavaRules implements RulesSig {
  AstNode getBody(Callable callable) { result = callable.getBody() }

  predicate isExecuted(AstNode node, Callable callable) {
    callable = node.(Code).getEnclosingCallable()
  }

  AstNode getParent(AstNode node) { result = node.getParent() }

  AstNode getFirstChild(AstNode node) {
    result = firstInOrder(node.(Operation)) or result = node.(EnhancedForStmt).getExpr()
  }

  predicate edge(AstNode node, Completion label, AstNode target, Place place) {
    (operationEdge(node, label) or label = abrupt(getAnExit(node))) and
    target = node and
    place = end(label)
    or
    label = normal() and place = afterOwnNode(node, target)
    or
    exists(boolean value | label = branch(value) | place = afterTest(node, value, target))
  }

  predicate link(AstNode node, Completion completion, AstNode target, Place place) {
    completion = normal() and
    (
      isFollowedBy(node, target) and place = start()
      or
      node = lastInOrder(target) and
      if target instanceof Operation then place = own() else place = finish()
      or
      tryLink(node, target, place)
    )
    or
    choiceLink(node, completion, target, place)
    or
    loopLink(node, completion, target, place)
    or
    switchLink(node, completion, target, place)
  }

  predicate catches(AstNode node, Completion completion, AstNode target, Place place) {
    exists(Exit exit | completion = abrupt(exit) |
      node = exit.getLeft() and target = node and place = end(anyOutcome(node))
      or
      node = exit.getContinued().getBody() and place = nextRound(exit.getContinued(), target)
      or
      target = tryGuarding(node).getACatchClause() and
      mayCatch(target, exit.getThrown()) and
      place = own()
    )
  }

  predicate stops(AstNode node, Completion completion) {
    exists(Exit exit | completion = abrupt(exit) |
      node = exit.getLeft()
      or
      node = exit.getContinued().getBody()
      or
      exists(CatchClause clause | clause = tryGuarding(node).getACatchClause() |
        mayCatch(clause, exit.getThrown()) and surelyCatches(clause, exit.getThrown())
      )
    )
  }

  predicate hasCleanup(AstNode owner, AstNode cleanup) { cleanup = owner.(TryStmt).getFinally() }
}

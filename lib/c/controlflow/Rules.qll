/**
 * How control moves through each form of C syntax.
 *
 * An expression's node comes after its operands, and so does that of a declarator, a `return` and
 * a `switch`. An assignment evaluates its right side first. Other statements, `&&`, `||` and `?:`
 * have their node first, as has whatever only passes on the truth of a condition.
 *
 * A variable with a `cleanup` attribute acts as the parent of the statements after it, and the
 * attribute is the node at which the function is called.
 */

private import c
private import Exits
import shared.controlflow.Builder

module Graph = Graphs<Element, Function, Exit>;

private import Graph

/** Holds if `node` is, or is inside, syntax that is not evaluated where it stands. */
private predicate isInert(AstNode node) {
  node.isUnevaluated() or
  node.getParent() instanceof SwitchCase or
  isSettled(node.getParent()) or
  node = any(FunctionCall call | onlyInspects(call.getTarget())).getAnArgument() or
  node.(Initializer).getDeclaration().isStatic() or
  isInert(node.getParent())
}

private predicate onlyInspects(Function builtIn) {
  builtIn.hasName("__builtin_" + ["constant_p", "object_size", "dynamic_object_size"])
}

/** Holds if `e` is a constant truth. Macros that check types make thousands of nodes of these. */
private predicate isSettled(Expr e) {
  (e instanceof BinaryLogicalOperation or e instanceof ComparisonOperation) and
  exists(e.getIntValue()) and
  e.isInMacroExpansion()
}

private class Code extends AstNode {
  Code() {
    exists(this.getEnclosingFunction()) and not this instanceof ImplicitCast and not isInert(this)
  }
}

/** Gets the value that `call` hands back unchanged, with a hint for the compiler. */
Expr getExpected(FunctionCall call) {
  call.getTarget().hasName(["__builtin_expect", "__builtin_expect_with_probability"]) and
  result = call.getArgument(0)
}

/** Holds if the value of `e` is a truth that its operands decide. */
private predicate isLogical(Expr e) {
  e instanceof BinaryLogicalOperation or
  e instanceof NotExpr or
  e instanceof ComparisonOperation or
  exists(getExpected(e)) or
  isLogical(e.(CStyleCast).getOperand())
}

/** Gets the operand that is true when `e` is `value`, and false otherwise. */
private Expr wrapped(Expr e, boolean value) {
  result = e.(NotExpr).getOperand() and value = false
  or
  result = getExpected(e) and value = true
  or
  isLogical(result) and
  (
    result = e.(CStyleCast).getOperand() and value = true
    or
    e.(EqualityOperation).hasOperands(result, any(Literal zero | zero.getIntValue() = 0)) and
    if e instanceof NEExpr then value = true else value = false
  )
}

/** Gets an operand whose value, when it is evaluated, is that of `parent`. */
private Expr tailOf(Expr parent) {
  result = parent.(BinaryLogicalOperation).getRightOperand() or
  result = parent.(ConditionalExpr).getChild([1, 2]) or
  result = parent.(CommaExpr).getRightOperand()
}

/** Holds if the truth of `e` chooses what runs next. */
private predicate isCondition(Expr e) {
  e = any(IfStmt s).getCondition() or
  e = any(Loop s).getCondition() or
  e = any(ConditionalExpr choice).getCondition() or
  e = any(BinaryLogicalOperation operation).getLeftOperand() or
  exists(Expr parent | isCondition(parent) | e = tailOf(parent) or e = wrapped(parent, _))
}

/** An expression that ends when one of its operands does. */
private class Chooser extends Code, Expr {
  Chooser() {
    not isSettled(this) and
    (
      this instanceof BinaryLogicalOperation or
      this instanceof ConditionalExpr or
      isCondition(this) and (this instanceof CommaExpr or exists(wrapped(this, _)))
    )
  }
}

/** Syntax that evaluates its operands in order, and then itself. */
private class Operation extends Code {
  Operation() {
    not this instanceof Stmt and not this instanceof Chooser or
    this instanceof ReturnStmt or
    this instanceof JumpStmt or
    this instanceof ComputedGotoStmt or
    this instanceof AsmStmt
  }
}

/** A statement that runs its own node, and then its children in order. */
private class Sequence extends Code, Stmt {
  Sequence() { not this instanceof Operation and not this instanceof ControlStructure }
}

private predicate runsInOrder(AstNode parent, int position, Code child) {
  (parent instanceof Operation or parent instanceof Sequence) and
  exists(int index | child = parent.getChildNode(index) |
    if parent instanceof Assignment then position = -index else position = index
  )
}

private predicate isFollowedBy(Code child, Code next) {
  exists(AstNode parent, int position |
    runsInOrder(parent, position, child) and runsInOrder(parent, position + 1, next)
  )
}

private Code firstInOrder(AstNode parent) {
  runsInOrder(parent, _, result) and not isFollowedBy(_, result)
}

private Code lastInOrder(AstNode parent) {
  runsInOrder(parent, _, result) and not isFollowedBy(result, _)
}

/** Gets how `e` ends when its truth is `value`. */
private Completion outcome(Chooser e, boolean value) {
  if isCondition(e) then result = branch(value) else (result = normal() and value = [true, false])
}

private Completion anyOutcome(Code node) {
  if isCondition(node) then result = branch(_) else result = normal()
}

private Attribute cleanupOf(LocalVariable variable) {
  exists(variable.getCleanupFunction()) and
  result = variable.getAnAttribute() and
  result.hasName("cleanup")
}

/** Gets the `n`th variable of `block` that is cleaned up, declared by the statement at `index`. */
private LocalVariable cleanedUp(BlockStmt block, int n, int index) {
  result = rank[n](LocalVariable variable, int i, int j |
      exists(cleanupOf(variable)) and variable = block.getStmt(i).(DeclStmt).getDeclaration(j)
    | variable order by i, j) and
  result = block.getStmt(index).(DeclStmt).getADeclaration()
}

/** Gets the last variable that is declared before `inner` in its block and is cleaned up. */
private LocalVariable scopeOf(Element inner) {
  exists(BlockStmt block, int index | inner = block.getStmt(index) |
    result =
      cleanedUp(block, max(int n, int i | exists(cleanedUp(block, n, i)) and i < index | n), _)
  )
  or
  exists(BlockStmt block, int n | inner = cleanedUp(block, n, _) |
    result = cleanedUp(block, n - 1, _)
  )
}

private Element parentOf(Element syntax) {
  result = scopeOf(syntax)
  or
  result = syntax.(Code).getParent() and not exists(scopeOf(syntax))
  or
  syntax = cleanedUp(result, 1, _)
  or
  syntax = cleanupOf(result)
}

private predicate surrounds(Element outer, LabelStmt label) {
  outer = parentOf(label) or outer = parentOf(any(Element inner | surrounds(inner, label)))
}

/** Holds if a `goto` to `label` leaves `syntax`. */
private predicate isLeftFor(Element syntax, LabelStmt label) {
  syntax.(GotoStmt).getTarget() = label
  or
  syntax = parentOf(any(Element inner | isLeftFor(inner, label))) and not surrounds(syntax, label)
}

/** Gets where control goes when the last child of `node` has finished. */
private Place afterChildren(Sequence node, Element target) {
  exists(int n | target = cleanupOf(cleanedUp(node, n, _)) and result = start() |
    not exists(cleanedUp(node, n + 1, _))
  )
  or
  not exists(cleanedUp(node, _, _)) and target = node and result = finish()
}

private Stmt endlessBody(Loop loop) { not exists(loop.getCondition()) and result = loop.getStmt() }

private AstNode testOrBody(Loop loop) { result = loop.getCondition() or result = endlessBody(loop) }

private AstNode nextRound(Loop loop) {
  if exists(loop.(ForStmt).getUpdate())
  then result = loop.(ForStmt).getUpdate()
  else result = testOrBody(loop)
}

private AstNode firstInLoop(Loop loop) {
  if loop instanceof DoStmt
  then result = loop.getStmt()
  else
    if exists(loop.(ForStmt).getInitialization())
    then result = loop.(ForStmt).getInitialization()
    else result = testOrBody(loop)
}

private predicate matchesConstant(SwitchCase case) {
  exists(int value | value = case.getSwitchStmt().getExpr().getIntValue() |
    value = case.getExpr().getIntValue() or
    value >= case.getExpr().getIntValue() and value <= case.getEndExpr().getIntValue()
  )
}

private Place switchTarget(SwitchStmt switch, Stmt target) {
  target = switch.getASwitchCase() and
  result = own() and
  (matchesConstant(target) or not exists(switch.getExpr().getIntValue()))
  or
  not matchesConstant(switch.getASwitchCase()) and
  if switch.hasDefaultCase()
  then (target = switch.getDefaultCase() and result = own())
  else (target = switch and result = finish())
}

private predicate statementLink(AstNode node, Completion completion, AstNode target, Place place) {
  exists(ControlStructure parent, boolean value |
    node = parent.getControllingExpr() and completion = branch(value) and
    not parent instanceof SwitchStmt
  |
    value = true and target = parent.getChild(1) and place = start()
    or
    value = false and
    if exists(parent.(IfStmt).getElse())
    then (target = parent.(IfStmt).getElse() and place = start())
    else (target = parent and place = finish())
  )
  or
  completion = normal() and
  (
    node = target.(ConditionalStmt).getChild([1, 2]) and place = finish()
    or
    node = target.(SwitchStmt).getExpr() and place = own()
    or
    exists(Loop loop | node = loop.getStmt() | target = nextRound(loop) and place = start())
    or
    exists(ForStmt loop | node = [loop.getInitialization().(AstNode), loop.getUpdate()] |
      target = testOrBody(loop) and place = start()
    )
  )
}

private predicate chooserLink(Expr node, Completion completion, Expr target, Place place) {
  node = tailOf(target.(Chooser)) and completion = anyOutcome(target) and place = end(completion)
  or
  exists(Chooser parent, boolean value | completion = branch(value) |
    exists(boolean same | node = wrapped(parent, same) |
      target = parent and place = decided(value.booleanXor(same).booleanNot())
    )
    or
    node = parent.(BinaryLogicalOperation).getLeftOperand() and
    if parent instanceof LogicalAndExpr and value = true or
      parent instanceof LogicalOrExpr and value = false
    then (target = tailOf(parent) and place = start())
    else (target = parent and place = end(outcome(parent, value)))
    or
    exists(ConditionalExpr choice | choice = parent and node = choice.getCondition() |
      value = false and target = choice.getElse() and place = start()
      or
      value = true and target = choice.getChild(1) and place = start()
      or
      value = true and choice.isTwoOperand() and
      target = choice and place = end(outcome(choice, true))
    )
  )
  or
  exists(CommaExpr comma | comma instanceof Chooser and node = comma.getLeftOperand() |
    completion = normal() and target = comma.getRightOperand() and place = start()
  )
}

/** Gets what runs right after the node of `node`, which comes first. */
private AstNode firstInside(Code node) {
  result = firstInOrder(node.(Sequence))
  or
  result = [node.(IfStmt).getCondition().(AstNode), firstInLoop(node)]
  or
  node instanceof Chooser and
  if exists(wrapped(node, _)) then result = wrapped(node, _) else result = node.getChildNode(0)
}

/** The rules of C. */
module CRules implements RulesSig {
  Element getBody(Function function) { result = function.getBlock() }

  predicate isExecuted(Element syntax, Function function) {
    function = syntax.(Code).getEnclosingFunction()
    or
    exists(LocalVariable variable | syntax = cleanupOf(variable) |
      function = variable.getFunction()
    )
  }

  Element getParent(Element syntax) { result = parentOf(syntax) }

  Element getFirstChild(Element syntax) {
    result = firstInOrder(syntax.(Operation)) or result = syntax.(SwitchStmt).getExpr()
  }

  predicate edge(Element syntax, Completion label, Element target, Place place) {
    target = syntax and
    place = end(label) and
    (
      syntax instanceof Operation and
      (not syntax instanceof Stmt or syntax instanceof AsmStmt) and
      label = anyOutcome(syntax) and
      not label = branch(constantTruth(syntax).booleanNot()) and
      not neverReturns(syntax)
      or
      label = abrupt(getExit(syntax))
      or
      label = normal() and
      (syntax instanceof Sequence and not exists(firstInOrder(syntax)) or syntax = cleanupOf(_))
    )
    or
    label = normal() and
    (
      target = firstInside(syntax) and place = start()
      or
      place = switchTarget(syntax, target)
      or
      place = own() and target = syntax.(ComputedGotoStmt).getATarget()
      or
      place = own() and target = syntax.(AsmStmt).getAnInput().(LabelAddress).getTarget()
    )
  }

  predicate link(Element syntax, Completion completion, Element target, Place place) {
    statementLink(syntax, completion, target, place)
    or
    chooserLink(syntax, completion, target, place)
    or
    completion = normal() and
    (
      isFollowedBy(syntax, target) and place = start()
      or
      syntax = lastInOrder(target.(Operation)) and place = own()
      or
      exists(Sequence parent | syntax = lastInOrder(parent) | place = afterChildren(parent, target))
      or
      target = cleanupOf(scopeOf(syntax.(LocalVariable))) and place = start()
      or
      syntax = cleanedUp(target, 1, _) and place = finish()
    )
  }

  predicate catches(Element syntax, Completion completion, Element target, Place place) {
    exists(Exit exit | completion = abrupt(exit) |
      syntax = exit.getLeft() and target = syntax and place = finish()
      or
      syntax = exit.getContinued() and target = nextRound(syntax) and place = start()
      or
      target = exit.getLabel() and
      isLeftFor(syntax, target) and
      surrounds(parentOf(syntax), target) and
      place = own()
    )
  }

  predicate stops(Element syntax, Completion completion) { catches(syntax, completion, _, _) }

  predicate hasCleanup(Element owner, Element cleanup) { cleanup = cleanupOf(owner) }
}

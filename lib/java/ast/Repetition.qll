/**
 * Finds code that is written twice.
 *
 * Each subtree gets a shape, built one child at a time. Equal subtrees build the same value, so
 * comparing them is one join, however long an `else if` chain is. Only candidates get shapes.
 */

import java

/** Holds if `a` and `b` are the two operands, sides or branches of one node. */
private predicate arePaired(AstNode a, AstNode b) {
  exists(AstNode parent, int first |
    a = parent.getChildNode(first) and b = parent.getChildNode(first + 1)
  |
    first = 0 and (parent instanceof BinaryExpr or parent instanceof AssignExpr)
    or
    first = 1 and (parent instanceof IfStmt or parent instanceof ConditionalExpr)
  )
}

/** Gets the first `if` of the `else if` chain that `link` is in, if there is a chain. */
private IfStmt chainOf(IfStmt link) {
  link.getElse() instanceof IfStmt and not link = any(IfStmt before).getElse() and result = link
  or
  exists(IfStmt before | link = before.getElse() | result = chainOf(before))
}

/** Holds if `a` and `b` are at the same place in a pair, and the pair is alike down to there. */
private predicate areAligned(AstNode a, AstNode b) {
  subject(a) = subject(b) and
  (
    arePaired(a, b)
    or
    exists(AstNode x, AstNode y, int position | areAligned(x, y) |
      a = x.getChildNode(position) and b = y.getChildNode(position)
    )
  )
}

private predicate isInChainCondition(AstNode node) {
  exists(IfStmt link | exists(chainOf(link)) | node = link.getCondition())
  or
  isInChainCondition(node.getParent())
}

private predicate isCandidate(AstNode node) {
  areAligned(node, _) or areAligned(_, node) or isInChainCondition(node)
}

/** Gets what `node` refers to, or else its type, or for other statements their callable. */
private Top subject(AstNode node) {
  variable_bindings(node, result)
  or
  callable_bindings(node, result)
  or
  lambda_methods(node, result)
  or
  jump_targets(node, result)
  or
  expr_types(node, result) and
  not node instanceof VarAccess and
  not node instanceof Call and
  not node instanceof FunctionalExpr
  or
  node instanceof Stmt and not node instanceof JumpStmt and result = node.getEnclosingCallable()
}

/** Holds if `child` is part of the shape of `node`. `this.x` and `x` have the same shape. */
private predicate hasPart(AstNode node, int position, AstNode child) {
  isCandidate(node) and
  child = node.getChildNode(position) and
  not (node instanceof FieldAccess and child.(ThisAccess).isOwnInstanceAccess())
}

private predicate hasRankedPart(AstNode node, int place, int position, AstNode child) {
  position = rank[place](int used | hasPart(node, used, _)) and hasPart(node, position, child)
}

private newtype TShape =
  TBare(string text, Top referent) { isBare(_, text, referent) } or
  TWith(TShape before, int position, TShape part) { grows(_, _, before, position, part) }

private predicate isBare(AstNode node, string text, Top referent) {
  isCandidate(node) and text = node.toString() and referent = subject(node)
}

private predicate grows(AstNode node, int place, TShape before, int position, TShape part) {
  exists(AstNode child | hasRankedPart(node, place, position, child) |
    before = prefix(node, place - 1) and part = shape(child)
  )
}

/** Gets the shape of `node` with its first `parts` children. */
private TShape prefix(AstNode node, int parts) {
  exists(string text, Top referent | isBare(node, text, referent) |
    parts = 0 and result = TBare(text, referent)
  )
  or
  exists(TShape before, int position, TShape part | grows(node, parts, before, position, part) |
    result = TWith(before, position, part)
  )
}

private int partCount(AstNode node) {
  isCandidate(node) and result = count(int used | hasPart(node, used, _))
}

private TShape shape(AstNode node) { result = prefix(node, partCount(node)) }

/**
 * Holds if `a` and `b` are the same code, and are the operands of a binary operator, the sides of
 * a plain assignment, or the branches of an `if` or `?:`. Code that declares anything never is.
 */
predicate areTwins(AstNode a, AstNode b) { arePaired(a, b) and shape(a) = shape(b) }

private predicate testsInChain(IfStmt link, IfStmt chain, TShape condition) {
  chain = chainOf(link) and condition = shape(link.getCondition())
}

/** Holds if `later` has the condition of `first`, the first to have it in their `else if` chain. */
predicate repeatsCondition(IfStmt later, IfStmt first) {
  exists(IfStmt chain, TShape condition | testsInChain(later, chain, condition) |
    first =
      min(IfStmt link |
        testsInChain(link, chain, condition)
      |
        link order by link.getLocation().getStartLine(), link.getLocation().getStartColumn()
      ) and
    later != first
  )
}

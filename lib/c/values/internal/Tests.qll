/** What taking an edge says about the versions that are live across it. */

private import c
private import c.controlflow.Feasibility
private import c.controlflow.Guards
private import c.values.Constants
private import c.values.Operations
private import shared.values.Arithmetic
private import Addresses
private import Versions

/**
 * Gets the value of the constant `e`. A float cannot tell the neighbours of a 64-bit limit from the
 * limit, so these are moved a little towards zero.
 */
float constantOf(Expr e) {
  result = e.getIntValue()
  or
  not exists(e.getIntValue()) and
  e.isConstant() and
  exists(string text | text = e.getValue() |
    if
      text.toFloat().abs() < 2.0.pow(53) or
      text = ["9223372036854775807", "-9223372036854775808", "18446744073709551615"]
    then result = text.toFloat()
    else result = text.toFloat() * (1 - 2.0.pow(-52))
  )
}

/** Gets the nearest whole step from `x` in the direction `sign` that a float can show. */
bindingset[x, sign]
float beside(float x, int sign) { result = x + sign * (x.abs() * 2.0.pow(-52)).maximum(1.0) }

/** Gets the expression that decides where control goes after `block`. */
Expr getCondition(BasicBlock block) {
  exists(AstNode last | last = block.getLastNode().getAstNode() |
    exists(block.getABranchSuccessor(_)) and result = last
    or
    result = last.(SwitchStmt).getExpr() and
    block.getASuccessor().getFirstNode().getAstNode() = last.(SwitchStmt).getASwitchCase()
  )
}

private predicate keepsValue(Cast cast) {
  isLossless(cast)
  or
  isAddress(cast) and isAddress(cast.getExpr())
  or
  cast.getUnspecifiedType() instanceof FloatingPointType and
  cast.getExpr().getUnspecifiedType() instanceof FloatingPointType
}

/** Gets a scalar version whose value `e` has. */
Version getHolder(Expr e) {
  not result.isText() and e = result.getARead()
  or
  e = result.getWrite() and exists(result.getStored()) and not e instanceof PostfixCrementOperation
  or
  result = getHolder(getCopied(e)) and (e instanceof Cast implies keepsValue(e))
}

private predicate convertsHolder(Cast cast, Version version, Type source, Type target) {
  version = getHolder(cast.getExpr()) and
  source = version.getType() and
  target = getIntegerType(cast)
}

/** Gets the signed version that `cast` makes unsigned, without cutting it. */
private Version getReinterpreted(Cast cast) {
  exists(IntegralType source, IntegralType target | convertsHolder(cast, result, source, target) |
    source.isSigned() and target.isUnsigned() and target.getNumBits() >= source.getNumBits()
  )
}

/** Holds if `left op right` is true on the edge from `before` to `after`, either way round. */
predicate compares(BasicBlock before, BasicBlock after, Expr left, string op, Expr right) {
  exists(Guard guard, boolean value, string written | guard.hasBranchEdge(before, after, value) |
    isOperation(guard, written, left, right) and op = established(written, value)
    or
    isOperation(guard, written, right, left) and op = mirrored(established(written, value))
  )
}

private float fixedValue(Expr e) {
  compares(_, _, _, _, e) and result = [constantOf(e), knownInt(e)]
}

/** Holds if `version op limit` is true on the edge from `before` to `after`. */
private predicate isComparedWith(
  Version version, BasicBlock before, BasicBlock after, string op, float limit
) {
  exists(Expr tested, Expr other, string found | compares(before, after, tested, found, other) |
    version = getHolder(tested) and op = found and limit = fixedValue(other)
    or
    version = getReinterpreted(tested) and
    found = ["<", "<="] and
    (op = found and limit = fixedValue(other) or op = ">=" and limit = 0)
  )
  or
  exists(Guard guard, boolean value | guard.hasBranchEdge(before, after, value) |
    version = getHolder(guard) and op = established("!=", value) and limit = 0
  )
}

/** Holds if the edge shows that `version` is `op` something of which nothing is known. */
predicate isComparedWithUnknown(Version version, BasicBlock before, BasicBlock after, string op) {
  exists(Expr tested, Expr other | compares(before, after, tested, op, other) |
    not exists(fixedValue(other)) and
    (version = getHolder(tested) or version = getReinterpreted(tested) and op = ["<", "<="])
  )
}

/** Holds if the edge from `before` to `after` compares `version` itself with something. */
predicate isTested(Version version, BasicBlock before, BasicBlock after) {
  isComparedWith(version, before, after, _, _) or isComparedWithUnknown(version, before, after, _)
}

/** Gets a number that is beyond every value. */
private float beyond() { result = 2.0.pow(200) }

/** Gets the greatest value that `sign * version` can have on an edge that tests it. */
private float getLimit(Version version, BasicBlock before, BasicBlock after, int sign) {
  isTested(version, before, after) and
  sign = [1, -1] and
  result =
    min(float bound |
      bound = beyond()
      or
      exists(string op, float limit | isComparedWith(version, before, after, op, limit) |
        (op = "==" or op = "<=" and sign = 1 or op = ">=" and sign = -1) and bound = sign * limit
        or
        (op = "<" and sign = 1 or op = ">" and sign = -1) and bound = beside(sign * limit, -1)
      )
    )
}

/** Holds if an edge that tests `version`, and can be taken, keeps it within `floor..ceiling`. */
predicate allows(Version version, BasicBlock before, BasicBlock after, float floor, float ceiling) {
  isFeasibleEdge(before, after) and
  floor = -getLimit(version, before, after, -1) and
  ceiling = getLimit(version, before, after, 1)
}

/** Gets a value that `version` does not have on an edge that tests it. */
float getExcluded(Version version, BasicBlock before, BasicBlock after) {
  allows(version, before, after, _, _) and
  result =
    min(float limit | limit = beyond() or isComparedWith(version, before, after, "!=", limit))
}

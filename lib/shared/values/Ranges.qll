/**
 * Constant and symbolic bounds of integers, for any language.
 *
 * A fact is `sign * (value - base) <= limit`, where `sign` is 1 for an upper bound and -1 for a
 * lower one, and `base` is zero or a symbol such as an array's length. Only the best limit is kept.
 * Each test of an SSA definition makes a new version of it, which the reads behind that test see.
 * A loop's variable keeps the bound that it enters with if it only moves away from that bound, and
 * otherwise has only what tests give it. So facts do not go round loops, and need no widening.
 *
 * Wrap-around: adding a constant is assumed not to wrap unless the language says that it may. All
 * other arithmetic has bounds only when its operands' bounds show that it cannot wrap. A bound
 * that does not fit in 32 bits is dropped.
 */

private import Arithmetic
private import shared.Locations

/** The integer expressions of a language. */
signature module RangesInputSig {
  class Block {
    Block getImmediateDominator();

    Block getALoopHead();

    Location getLocation();
  }

  class Expr;

  /** An SSA definition. */
  class Definition {
    Block getBasicBlock();
  }

  /** An unknown integer that bounds may be relative to. Each one adds facts, so choose few. */
  class Symbol;

  /** Gets the value of `e`, if it is constant. */
  int getConstant(Expr e);

  /** Gets the symbol that `e` equals. */
  Symbol getSymbol(Expr e);

  /** Holds if `e`, in `block`, reads `definition`. */
  predicate reads(Expr e, Definition definition, Block block);

  /** Holds if `definition` is `e + delta`. */
  predicate stores(Definition definition, Expr e, int delta);

  /** Holds if `phi` gets `input` from the block `before`, by an edge that can be taken. */
  predicate hasInput(Definition phi, Definition input, Block before);

  /** Holds if `e` is `source + delta`, as for an assignment, a conversion or an increment. */
  predicate copies(Expr e, Expr source, int delta);

  /** Holds if `e` is `left op right`. Beside the operators there are `min`, `max` and `either`. */
  predicate isBinary(Expr e, string op, Expr left, Expr right);

  /** Holds if `e` wraps around when it leaves `low..high`, as a narrow or unsigned type does. */
  predicate wrapsOutside(Expr e, int low, int high);

  /** Holds if the type or the source of `e` says that `sign * e <= limit`. */
  predicate hasGivenLimit(Expr e, int sign, int limit);

  /** Holds if `left op right` is true whenever control passes from `before` to `after`. */
  predicate compares(Block before, Block after, Expr left, string op, Expr right);

  /** Holds if `after` can be reached only by the edge from `before`, or by way of itself. */
  predicate isOnlyWayIn(Block before, Block after);
}

/** The bounds of the expressions of `Input`. */
module MakeRanges<RangesInputSig Input> {
  private import Input

  private class Sign extends int {
    Sign() { this = [1, -1] }
  }

  private newtype TBase =
    TZero() or
    TSymbol(Symbol symbol) { symbol = getSymbol(_) }

  /** Holds if `e` is `source + delta`, unless it wraps around. */
  private predicate shifts(Expr e, Expr source, int delta) {
    not exists(getConstant(e)) and
    (
      copies(e, source, delta)
      or
      exists(Expr amount |
        (isBinary(e, "+", source, amount) or isBinary(e, "+", amount, source)) and
        delta = getConstant(amount)
        or
        isBinary(e, "-", source, amount) and delta = -getConstant(amount)
      )
    ) and
    // Larger steps are mostly meant to wrap, as in hashes and unsigned comparisons.
    delta >= -16777216 and
    delta <= 16777216
  }

  /** Holds if `e` is `definition + delta`. */
  private predicate tracks(Expr e, Definition definition, int delta) {
    reads(e, definition, _) and delta = 0
    or
    exists(int added | stores(definition, e, added) | delta = -added)
    or
    exists(Expr source, int added, int earlier | shifts(e, source, added) |
      tracks(source, definition, earlier) and
      not wrapsOutside(e, _, _) and
      delta = exactSum(earlier, added)
    )
  }

  /** Holds if `definition + delta op other` is true on the edge from `before` to `after`. */
  private predicate isTested(
    Definition definition, Block before, Block after, int delta, string op, Expr other
  ) {
    exists(Expr tested | tracks(tested, definition, delta) |
      compares(before, after, tested, op, other) or
      compares(before, after, other, mirrored(op), tested)
    )
  }

  private newtype TVersion =
    TDefined(Definition definition) { reads(_, definition, _) or hasInput(_, definition, _) } or
    TTested(Definition definition, Block before, Block after) {
      isTested(definition, before, after, _, _, _)
    }

  private predicate isNeeded(Definition definition, Block block) {
    isTested(definition, _, _, _, _, _) and
    (
      reads(_, definition, block) or
      hasInput(_, definition, block) or
      isTested(definition, block, _, _, _, _)
    )
    or
    exists(Block below | isNeeded(definition, below) and below != definition.getBasicBlock() |
      block = below.getImmediateDominator()
    )
  }

  private TVersion testedAtEntry(Definition definition, Block block) {
    exists(Block before | result = TTested(definition, before, block) |
      isOnlyWayIn(before, block) and block != definition.getBasicBlock()
    )
  }

  private TVersion versionIn(Definition definition, Block block) {
    result = testedAtEntry(definition, block)
    or
    result = TDefined(definition) and block = definition.getBasicBlock()
    or
    result = TDefined(definition) and
    (reads(_, definition, block) or hasInput(_, definition, block)) and
    not isTested(definition, _, _, _, _, _)
    or
    isNeeded(definition, block) and
    not exists(testedAtEntry(definition, block)) and
    result = versionIn(definition, block.getImmediateDominator())
  }

  private TVersion versionRead(Expr e) {
    exists(Definition definition, Block block | reads(e, definition, block) |
      result = versionIn(definition, block)
    )
  }

  private TVersion earlierVersion(TVersion version) {
    exists(Definition definition, Block before | version = TTested(definition, before, _) |
      result = versionIn(definition, before)
    )
  }

  private predicate hasLoopInput(Definition phi, Definition input, Block before) {
    hasInput(phi, input, before) and phi.getBasicBlock() = before.getALoopHead()
  }

  /** Holds if `input`, from `before`, is the `n`th input of `phi` from outside its loop. */
  private predicate enters(Definition phi, int n, Definition input, Block before) {
    hasInput(phi, input, before) and
    before =
      rank[n](Block block, Location place |
        hasInput(phi, _, block) and not hasLoopInput(phi, _, block) and place = block.getLocation()
      |
        block order by place.getStartLine(), place.getStartColumn()
      )
  }

  private TVersion nthEntering(Definition phi, int n) {
    exists(Definition input, Block before | enters(phi, n, input, before) |
      result = TTested(input, before, phi.getBasicBlock())
      or
      result = versionIn(input, before) and not exists(TTested(input, before, phi.getBasicBlock()))
    )
  }

  private int enteringCount(Definition phi) { result = max(int n | enters(phi, n, _, _)) }

  /** Holds if `definition` is `previous + delta`, or merges `previous`. */
  private predicate follows(Definition definition, Definition previous, int delta) {
    hasInput(definition, previous, _) and delta = 0
    or
    exists(Expr e, int stored, int read | stores(definition, e, stored) |
      tracks(e, previous, read) and reads(shifted*(e), previous, _) and delta = stored + read
    )
  }

  private Expr shifted(Expr e) { shifts(e, result, _) }

  private predicate feedsBack(Definition phi, Definition definition) {
    definition != phi and
    (
      hasLoopInput(phi, definition, _)
      or
      exists(Definition later | feedsBack(phi, later) and follows(later, definition, _) |
        phi.getBasicBlock() = later.getBasicBlock().getALoopHead()
      )
    )
  }

  /** Holds if a round of the loop of `phi` may move it in the direction `sign`. */
  private predicate mayMove(Definition phi, Sign sign) {
    exists(Definition definition | feedsBack(phi, definition) |
      not follows(definition, _, _)
      or
      not phi.getBasicBlock() = definition.getBasicBlock().getALoopHead()
      or
      exists(int delta | follows(definition, _, delta) | sign * delta > 0)
    )
  }

  lattice[min]
  private int versionLimit(TVersion version, TBase base, Sign sign) {
    exists(Definition definition | version = TDefined(definition) |
      exists(Expr e, int delta | stores(definition, e, delta) |
        result = exactSum(limit(e, base, sign), sign * delta)
      )
      or
      result = mergedLimit(definition, enteringCount(definition), base, sign) and
      not mayMove(definition, sign)
    )
    or
    result = versionLimit(earlierVersion(version), base, sign)
    or
    exists(Expr other, int slack | isLimitedBy(version, sign, other, slack) |
      result = exactSum(limit(other, base, sign), slack)
    )
    or
    exists(int excluded | excludes(version, base, excluded) |
      versionLimit(earlierVersion(version), base, sign) = sign * excluded and
      result = exactSum(sign * excluded, -1)
    )
  }

  /** Gets the worst limit of the first `n` versions that enter `phi`. */
  lattice[min]
  private int mergedLimit(Definition phi, int n, TBase base, Sign sign) {
    exists(int own | own = versionLimit(nthEntering(phi, n), base, sign) |
      n = 1 and result = own or result = own.maximum(mergedLimit(phi, n - 1, base, sign))
    )
  }

  /** Holds if the test that makes `version` shows that `sign * (version - other) <= slack`. */
  private predicate isLimitedBy(TVersion version, Sign sign, Expr other, int slack) {
    exists(int delta, string op | hasTest(version, delta, op, other) |
      slack = slackOf(op, sign) - sign * delta
    )
  }

  private predicate hasTest(TVersion version, int delta, string op, Expr other) {
    exists(Definition definition, Block before, Block after |
      version = TTested(definition, before, after) and
      isTested(definition, before, after, delta, op, other)
    )
  }

  /** Gets the limit of `sign * (a - b)` that `a op b` gives. */
  private int slackOf(string op, Sign sign) {
    op = "==" and result = 0
    or
    sign = 1 and (op = "<" and result = -1 or op = "<=" and result = 0)
    or
    sign = -1 and (op = ">" and result = -1 or op = ">=" and result = 0)
  }

  private predicate isExactly(Expr e, TBase base, int offset) {
    base = TZero() and offset = getConstant(e)
    or
    base = TSymbol(getSymbol(e)) and offset = 0
    or
    exists(Expr source, int delta, int earlier | shifts(e, source, delta) |
      isExactly(source, base, earlier) and
      not wrapsOutside(e, _, _) and
      offset = exactSum(earlier, delta)
    )
    or
    exists(Definition definition, Expr source |
      reads(e, definition, _) and stores(definition, source, 0) and isExactly(source, base, offset)
    )
  }

  private predicate excludes(TVersion version, TBase base, int excluded) {
    exists(int delta, Expr other, int offset | hasTest(version, delta, "!=", other) |
      isExactly(other, base, offset) and excluded = exactSum(offset, -delta)
    )
  }

  lattice[min]
  private int limit(Expr e, TBase base, Sign sign) {
    base = TZero() and result = sign * exactSum(getConstant(e), 0)
    or
    base = TSymbol(getSymbol(e)) and result = 0
    or
    base = TZero() and hasGivenLimit(e, sign, result)
    or
    result = versionLimit(versionRead(e), base, sign)
    or
    result = unwrappedLimit(e, base, sign) and (not wrapsOutside(e, _, _) or fits(e))
  }

  private predicate fits(Expr e) {
    exists(int low, int high | wrapsOutside(e, low, high) |
      -unwrappedLimit(e, TZero(), -1) >= low and unwrappedLimit(e, TZero(), 1) <= high
    )
  }

  lattice[min]
  private int unwrappedLimit(Expr e, TBase base, Sign sign) {
    exists(Expr source, int delta | shifts(e, source, delta) |
      result = exactSum(limit(source, base, sign), sign * delta)
    )
    or
    exists(Expr right, int left | hasLeftLimit(e, base, sign, left, right) |
      result = left.maximum(limit(right, base, sign))
    )
    or
    result = limit(getACap(e, sign), base, sign)
    or
    exists(Expr mask | mask = getAMask(e) and isNatural(mask) |
      result = limit(mask, base, 1) and sign = 1
    )
    or
    exists(Expr divisor | isOperation(e, "%", _, divisor) and isNatural(divisor) |
      result = exactSum(limit(divisor, base, 1), -1) and sign = 1
    )
    or
    base = TZero() and sign = -1 and result = 0 and isNatural(getASignSource(e))
    or
    base = TZero() and result = arithmeticLimit(e, sign)
  }

  /** Holds if `e` is one of its operands, of which the left has the limit `left`. */
  private predicate hasLeftLimit(Expr e, TBase base, Sign sign, int left, Expr right) {
    exists(Expr operand | isOperation(e, ["either", "min", "max"], operand, right) |
      left = limit(operand, base, sign)
    )
  }

  /** Gets an operand that `e` is never beyond. */
  private Expr getACap(Expr e, Sign sign) {
    exists(string op | op = "min" and sign = 1 or op = "max" and sign = -1 |
      isOperation(e, op, result, _) or isOperation(e, op, _, result)
    )
  }

  private Expr getAMask(Expr e) { isOperation(e, "&", result, _) or isOperation(e, "&", _, result) }

  /** Gets an operand that is negative whenever `e` is. */
  private Expr getASignSource(Expr e) { result = getAMask(e) or isOperation(e, "%", result, _) }

  private predicate isOperation(Expr e, string op, Expr left, Expr right) {
    isBinary(e, op, left, right) and not exists(getConstant(e)) and not shifts(e, _, _)
  }

  private predicate isNatural(Expr e) { limit(e, TZero(), -1) <= 0 }

  lattice[min]
  private int arithmeticLimit(Expr e, Sign sign) {
    result = wrappingLimit(e, sign) and exists(wrappingLimit(e, -sign))
    or
    exists(string op, Expr a, Expr b, int amount |
      isOperation(e, op, a, b) and amount = getConstant(b) and amount > 0
    |
      op = "/" and result = limit(a, TZero(), sign) / amount
      or
      (op = ">>" or op = ">>>" and isNatural(a)) and
      amount < 32 and
      result = sign * (sign * limit(a, TZero(), sign)).bitShiftRightSigned(amount)
    )
  }

  /** Gets a limit of `e` that is right if `e` does not wrap around at the other end. */
  lattice[min]
  private int wrappingLimit(Expr e, Sign sign) {
    exists(string op, Expr a, Expr b, int first |
      isOperation(e, op, a, b) and first = limit(a, TZero(), sign)
    |
      op = "+" and result = exactSum(first, limit(b, TZero(), sign))
      or
      op = "-" and result = exactSum(first, limit(b, TZero(), -sign))
      or
      op = "*" and
      isNatural(a) and
      isNatural(b) and
      (sign = 1 or first <= 0 and limit(b, TZero(), sign) <= 0) and
      result = sign * exactProduct(first, limit(b, TZero(), sign))
    )
  }

  /** Gets a number that `e` is never above. */
  int upperBound(Expr e) { result = limit(e, TZero(), 1) }

  /** Gets a number that `e` is never below. */
  int lowerBound(Expr e) { result = -limit(e, TZero(), -1) }

  /** Gets the least known `n` for which `e <= symbol + n`. */
  int upperOffset(Expr e, Symbol symbol) { result = limit(e, TSymbol(symbol), 1) }

  /** Gets the greatest known `n` for which `e >= symbol + n`. */
  int lowerOffset(Expr e, Symbol symbol) { result = -limit(e, TSymbol(symbol), -1) }

  /** Holds if the bounds of `left` and `right` rule out the tested fact `left op right`. */
  predicate isRefuted(Expr left, string op, Expr right) {
    compares(_, _, left, op, right) and
    (
      exists(Sign sign |
        exactSum(limit(left, TZero(), -sign), limit(right, TZero(), sign)) < -slackOf(op, sign)
      )
      or
      op = "!=" and upperBound(left) <= lowerBound(right) and lowerBound(left) >= upperBound(right)
    )
  }
}

/** Reads and writes that reach outside an object of known size. */

private import c
private import c.values.PossibleValues
private import c.values.Ranges
private import c.values.Wording
private import c.values.internal.Counters
private import c.values.internal.Propagation
private import Models
private import Printing
private import Sizes

/** Gets the subscript or dereference that `lvalue` is, or is a member of by way of `.`. */
private Expr startOf(Expr lvalue) {
  (
    lvalue instanceof ArrayExpr or
    lvalue instanceof PointerDereferenceExpr or
    lvalue instanceof PointerFieldAccess
  ) and
  result = lvalue
  or
  result = startOf(lvalue.(DotFieldAccess).getQualifier())
}

/** Holds if the subscript or dereference `e` does a `mode` of memory, "read" or "write". */
predicate touches(Expr e, string mode) {
  exists(getLiveBlock(e)) and
  exists(Expr whole | e = startOf(whole) |
    not whole.getParent() instanceof DotFieldAccess and
    not whole.getParent() instanceof AddressOfExpr and
    (whole.getUnspecifiedType() instanceof ArrayType implies isRow(whole)) and
    if whole = [any(Assignment a).getLValue(), any(CrementOperation c).getOperand()]
    then mode = "write"
    else mode = "read"
  )
}

/** Holds if `value`, from input, is an index that nothing bounds on the side `sign`. */
predicate isUncheckedIndex(ArrayExpr access, Value value, int sign) {
  touches(access, _) and
  value = getAPossibleValue(access.getArrayOffset()) and
  exists(value.getInput()) and
  exists(float low, float high | value.isNumber(low, high) |
    sign = -1 and low <= -32768 or sign = 1 and high >= 2147483647
  )
}

/** Holds if `call` covers `bytes` from the start of `buffer`, because of `value`. */
private predicate covers(Call call, string mode, Expr buffer, Value value, float bytes) {
  exists(int width, float elements | bytes = elements * width |
    isSizedAccess(call, mode, buffer, width) and
    exists(int n, float own | value = getAPossibleValue(getSizeFactor(call, n)) |
      value.isNumber(_, own) and
      // A negative size is reported as a conversion.
      own < 2.0.pow(63) and
      if exists(getSizeFactor(call, 1))
      then elements = own * getSizeFactor(call, 1 - n).getIntValue()
      else elements = own
    )
    or
    copiesString(call, _, width) and
    mode = "write" and
    buffer = getPassed(call, 0) and
    elements = copiedLength(call, value) + startOfCopy(call, value) + 1
  )
  or
  mode = "write" and buffer = getPrintBuffer(call) and bytes = getPrintedSize(call, value)
}

/** Gets the number of elements that `call` copies from a string, because of `value`. */
private float copiedLength(Call call, Value value) {
  exists(int width, float length |
    copiesString(call, _, width) and
    value = getAPossibleValue(getPassed(call, 1)) and
    value.isString(width, _, length)
  |
    not exists(getCopyLimit(call)) and result = length
    or
    exists(Value limit, float most | limit = getAPossibleValue(getCopyLimit(call)) |
      limit.isNumber(_, most) and canCoincide(value, limit) and result = length.minimum(most)
    )
  )
  or
  // With a string of unknown length, the limit is all that protects the buffer.
  value = getAPossibleValue(getCopyLimit(call)) and
  value.isNumber(_, result) and
  not exists(getAPossibleValue(getPassed(call, 1)))
}

/** Gets an element at which `call` starts to write the string that `value` describes. */
private float startOfCopy(Call call, Value value) {
  exists(copiedLength(call, value)) and
  (
    result = 0
    or
    exists(Value old, int width | copiesString(call, "append", width) |
      old = getAPossibleValue(getPassed(call, 0)) and
      old.isString(width, _, result) and
      canCoincide(old, value) and
      // A limit that is not known may be just the room that is left.
      forall(Expr limit | limit = getCopyLimit(call) | limit.isConstant())
    )
  )
}

/** Holds if `site` does a `mode` of the bytes `start` up to `end` from `buffer`, given `extent`. */
private predicate spansGiven(
  Expr site, string mode, Expr buffer, Value extent, float start, float end
) {
  exists(ArrayExpr access, float first, float last, int size | access = site |
    touches(access, mode) and
    buffer = access.getArrayBase() and
    extent = getAPossibleValue(access.getArrayOffset()) and
    not isUncheckedIndex(access, extent, _) and
    extent.isNumber(first, last) and
    size = access.getType().getSize() and
    start = first * size and
    end = last * size + usedBytes(access)
  )
  or
  covers(site, mode, buffer, extent, end) and start = 0 and end > 0
}

/** Holds if `site` always does a `mode` of the bytes `start` up to `end` from `buffer`. */
private predicate spans(Expr site, string mode, Expr buffer, float start, float end) {
  touches(site, mode) and
  not site instanceof ArrayExpr and
  buffer = site.getChild(0).getImplicitlyConverted() and
  (if site instanceof FieldAccess then start = getOffset(site) else start = 0) and
  end = start + usedBytes(site)
  or
  start = 0 and
  (
    mode = "write" and buffer = getPrintBuffer(site) and end = getPrintedSize(site)
    or
    mode = "write" and end = getScannedSize(site, buffer)
    or
    mode = "read" and readsFrom(site, buffer) and end = 1
  )
}

private int getOffset(FieldAccess access) { result = access.getTarget().getByteOffset() }

private predicate pointsInto(
  Expr e, Value pointer, Element object, int size, float low, float high
) {
  pointer = getAPossibleValue(e) and pointer.isPointer(object, size, low, high)
}

/** Holds if `site` does a `mode` of the bytes `start` up to `end` of `object`, not all its own. */
private predicate leavesObject(
  Expr site, string mode, Value cause, Element object, int size, float start, float end
) {
  exists(Expr buffer, Value pointer, float low, float high, float first, float last |
    spans(site, mode, buffer, first, last) and
    pointsInto(buffer, pointer, object, size, low, high) and
    cause = pointer and
    start = low + first and
    end = high + last
    or
    exists(Value extent |
      spansGiven(site, mode, buffer, extent, first, last) and
      pointsInto(buffer, pointer, object, size, low, high) and
      canCoincide(pointer, extent) and
      // Two ranges may be tied together, as in `read(fd, buffer + i, size - i)`.
      (low = high or not isRange(extent)) and
      not isSizedByOffset(site, buffer) and
      // A default or a size that is chosen for missing input does not meet the input's length.
      not (
        (object instanceof StringLiteral or object instanceof Call and copiesString(site, _, _)) and
        pointer.needsPath() and
        exists(extent.getInput())
      ) and
      (maySeekSentinel(site, extent) implies high + last <= size + usedBytes(site)) and
      if extent.isCertain() then cause = pointer else cause = extent
    ) and
    start = low + first and
    end = high + last
  ) and
  (start < 0 or end > size) and
  exists(getLiveBlock(site)) and
  not isSkippedFor(site, cause.getCall()) and
  not isAlwaysSkipped(site) and
  not (object instanceof StringLiteral and exists(cause.getCall()) and isMeasuredFirst(site)) and
  not isChosenByLength(site)
}

/** Holds if `site` is in a loop or a branch whose condition may be about the length of a text. */
private predicate isMeasuredFirst(Expr site) {
  exists(Stmt outer, Expr condition | outer = site.getEnclosingStmt().getParentStmt+() |
    condition = [outer.(Loop).getCondition(), outer.(IfStmt).getCondition()] and
    condition.(RelationalOperation).getAnOperand().(VariableAccess).getTarget() instanceof Parameter
  )
}

/** Holds if `access` is `p[k]` under `case k + 1:`, as in code for a tail of any length. */
private predicate isChosenByLength(ArrayExpr access) {
  exists(SwitchCase case | access.getEnclosingStmt().getParentStmt*() = case.getAStmt() |
    case.getExpr().getIntValue() = access.getArrayOffset().getIntValue() + 1
  )
}

/** Holds if the size that `call` gets shrinks by a variable that also moves `buffer`. */
private predicate isSizedByOffset(Call call, Expr buffer) {
  exists(SubExpr size, StackVariable offset | size = getSizeFactor(call, _).getUnconverted() |
    isSizedAccess(call, _, buffer, _) and
    size.getRightOperand().getAChild*() = offset.getAnAccess() and
    buffer.getUnconverted().getAChild+() = offset.getAnAccess()
  )
}

/** Holds if `index` is from a loop that a sentinel may end, so that its bound may be generous. */
private predicate maySeekSentinel(ArrayExpr access, Value index) {
  spansGiven(access, _, _, index, _, _) and isRange(index) and index.mayStopEarly()
}

private predicate isRange(Value value) {
  exists(float low, float high | value.isNumber(low, high) | low < high)
}

private predicate readsFrom(Call call, Expr text) {
  readsString(call, text) and not copiesString(call, _, _)
  or
  (copiesString(call, _, _) or leaves(call, "padded", _, _)) and text = getPassed(call, 1)
}

/** Gets the bytes from the start of `e` to the end of the member of it that is used. */
private int usedBytes(Expr e) {
  exists(startOf(e)) and
  (
    exists(DotFieldAccess member | member.getQualifier() = e |
      result = member.getTarget().getByteOffset() + usedBytes(member)
    )
    or
    not e.getParent() instanceof DotFieldAccess and
    if e.(FieldAccess).getTarget() instanceof BitField
    then result = 1
    else result = e.getType().getSize()
  )
}

private string describe(Element object) {
  result = "`" + object.(Variable).getName() + "`"
  or
  object instanceof StringLiteral and result = "a string literal"
  or
  object instanceof ArrayExpr and result = "its row"
  or
  object instanceof Call and result = "the block from `" + object.(Call).getTarget().getName() + "`"
}

/** Holds if `site` does a `mode` of `unit` bytes of `buffer` for each of `amount + extra`. */
private predicate dependsOnAmount(
  Expr site, string mode, Expr buffer, VariableAccess amount, int extra, int unit
) {
  touches(site, mode) and
  buffer = site.(ArrayExpr).getArrayBase() and
  isShifted(site.(ArrayExpr).getArrayOffset(), amount, extra - 1) and
  unit = site.getType().getSize()
  or
  isSizedAccess(site, mode, buffer, unit) and
  isShifted(getSizeFactor(site, 0).getUnconverted(), amount, extra) and
  not exists(getSizeFactor(site, 1))
}

/** Holds if `e` is `variable + step`, for a step of 0 or 1. */
private predicate isShifted(Expr e, VariableAccess variable, int step) {
  e = variable and step = 0
  or
  e.(AddExpr).hasOperands(variable, any(Expr one | one.getIntValue() = 1)) and step = 1
}

/** Holds if the only check on the index or size at `site` lets it reach `end`, beyond `pointer`. */
private predicate isCheckedLoosely(Expr site, string mode, Value pointer, float end) {
  exists(Expr buffer, VariableAccess amount, int extra, int unit, int limit, int size |
    dependsOnAmount(site, mode, buffer, amount, extra, unit) and
    limit = upperBound(amount) and
    soleUpperCheck(amount.getTarget()).getAnOperand().getIntValue() = [limit, limit + 1] and
    not exists(getAPossibleValue(amount)) and
    pointsInto(buffer, pointer, _, size, 0, 0) and
    pointer.isCertain() and
    end = (limit + 0.0 + extra) * unit and
    end > size and
    // A check that is far off for an index is mostly for something else, such as a sentinel.
    (site instanceof Call or end <= size + unit)
  )
}

private RelationalOperation soleUpperCheck(StackVariable index) {
  result =
    unique(ComparisonOperation test |
      test.getAnOperand() = index.getAnAccess() and not test.getAnOperand().getIntValue() <= 0
    )
}

/** Gets the first member access that leaves `object`. The others have the same cause. */
private PointerFieldAccess firstMemberOutside(Element object) {
  result =
    min(PointerFieldAccess site, Location place |
      leavesObject(site, _, _, object, _, _, _) and place = site.getLocation()
    |
      site order by place.getFile().getRelativePath(), place.getStartLine(), place.getStartColumn()
    )
}

/** Gets the words for a need of `end` bytes of `object`, which has `size`. */
bindingset[end, object, size]
private string shortfall(float end, Element object, int size) {
  result = spell(end) + " bytes of " + describe(object) + ", which has " + size
}

/** Holds if `site` does a `mode`, "read" or "write", outside its buffer, because of `cause`. */
predicate isOutOfBounds(Expr site, string mode, Value cause, string problem) {
  exists(Element object, int size, float start, float end |
    leavesObject(site, mode, cause, object, size, start, end) and
    (site instanceof PointerFieldAccess implies site = firstMemberOutside(object)) and
    if start < 0
    then problem = "This " + mode + " starts at byte " + spell(start) + " of " + describe(object)
    else problem = "This " + mode + " needs " + shortfall(end, object, size)
  )
  or
  exists(Element object, int size, float end |
    isCheckedLoosely(site, mode, cause, end) and
    cause.isPointer(object, size, _, _) and
    problem = "The check lets this " + mode + " use " + shortfall(end, object, size)
  )
  or
  exists(Element object, int size |
    pointsInto(getAnUnboundedScanTarget(site), cause, object, size, _, _) and
    exists(getLiveBlock(site)) and
    mode = "write" and
    problem = "Nothing limits this write to the " + size + " bytes of " + describe(object)
  )
}

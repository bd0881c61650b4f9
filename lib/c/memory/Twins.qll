/** The places that are one object under two names, because a pointer was copied. */

private import c
private import Places

/** Holds if the pointer in `original` is copied to `copy`, and one of them has no other value. */
private predicate isCopy(Place copy, Place original) {
  exists(Expr value | original = getBase(value) and original.getType() instanceof PointerType |
    exists(LocalVariable local | local = copy.asVariable() and value = getOnlyValue(local))
    or
    exists(AssignExpr store | value = store.getRValue() and copy = getPlace(store.getLValue()) |
      exists(copy.getParent()) and exists(getOnlyValue(original.asVariable()))
    )
  ) and
  copy.getFunction() = original.getFunction()
}

private Expr getOnlyValue(StackVariable local) {
  local instanceof LocalVariable and
  result =
    unique(Expr value | value = local.getAnAssignedValue() and not value instanceof NullValue)
}

/** Gets a place that is selected as `place` is, from a copy of the same pointer. */
Place getATwin(Place place) {
  exists(Place base, Place other | isSelectedAlike(place, base, result, other) |
    isCopy(base, other) or isCopy(other, base) or other = getATwin(base)
  )
}

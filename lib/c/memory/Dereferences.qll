/** The pointers that must point to an object. */

private import c
private import c.api.Formatting
private import c.api.Resources
private import Values

private predicate isFollowed(Expr e) {
  e = getFollowed(any(Expr object | isAccessed(object)))
  or
  e = any(ExprCall call).getExpr()
  or
  mustBeValid(e)
  or
  // An undeclared loop macro walks the list whose address it is given.
  e.(AddressOfExpr).getParent() = any(Loop loop | loop.isCompilerGenerated()).getCondition()
  or
  exists(Expr outer | isFollowed(outer) | e = [getCore(outer), getOffsetOrigin(outer)])
}

/** Holds if `e`, perhaps after a cast or an offset, is dereferenced or given to what needs that. */
predicate isDereferenced(Expr e) { isFollowed(e) and e = getCore(e) }

/** Holds if `e` is printed as a string. Null is allowed there by most libraries. */
predicate isPrinted(Expr e) {
  exists(FormattingFunctionCall call, int n | call.getConversion(n).matches("%s") |
    e = getCore(call.getFormatArgument(n))
  )
}

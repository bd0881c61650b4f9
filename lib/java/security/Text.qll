/** How strings are put together, and which parts of them are fixed. */

private import java
private import Origins

/** Gets the text of `e`, if it is a constant or a variable that only ever holds one. */
string fixedText(Expr e) {
  result = e.(CompileTimeConstantExpr).getStringValue()
  or
  result = e.(CharacterLiteral).getValue()
  or
  exists(Variable variable | e = variable.getAnAccess() and not variable instanceof Parameter |
    result =
      unique(Expr value | value = variable.getAnAssignedValue()).(StringLiteral).getValue() and
    not any(AssignOp update).getDest() = variable.getAnAccess()
  )
}

/** Gets the value of the constant `e`, or else the name of the field that stands for it. */
string constantOrName(Expr e) {
  result = fixedText(e)
  or
  not exists(fixedText(e)) and result = e.(FieldRead).getField().getName()
}

private predicate isAppend(MethodCall call) {
  call.getMethod().hasQualifiedName("java.lang", ["StringBuilder", "StringBuffer"], "append")
}

private predicate isNewBuilder(ClassInstanceExpr creation) {
  creation.getConstructedType().hasQualifiedName("java.lang", ["StringBuilder", "StringBuffer"])
}

/** Holds if `whole` is `left` followed by `right`. */
private predicate joins(Expr whole, Expr left, Expr right) {
  left = whole.(AddExpr).getLeftOperand() and right = whole.(AddExpr).getRightOperand()
  or
  left = whole.(AssignAddExpr).getDest() and right = whole.(AssignAddExpr).getRhs()
  or
  exists(MethodCall call |
    call = whole and left = call.getQualifier() and right = call.getArgument(0)
  |
    isAppend(call) or call.getMethod().hasQualifiedName("java.lang", "String", "concat")
  )
}

/** Gets an expression whose text is part of that of `whole`, one level down. */
private Expr directPart(Expr whole) {
  joins(whole, result, _)
  or
  joins(whole, _, result)
  or
  result = localValue(whole)
  or
  isNewBuilder(whole) and result = whole.(Call).getArgument(0)
}

/** Gets an expression whose text is directly before that of `e`, or further before it. */
private Expr textBefore(Expr e) {
  joins(_, result, e)
  or
  // Earlier statements that append to the same builder.
  exists(MethodCall later, MethodCall earlier, LocalScopeVariable builder |
    appendsTo(later, builder) and appendsTo(earlier, builder) and e = later.getArgument(0)
  |
    result = earlier.getArgument(0) and
    earlier.getLocation().getStartLine() < later.getLocation().getStartLine()
  )
}

private predicate appendsTo(MethodCall call, LocalScopeVariable builder) {
  isAppend(call) and
  (call.getQualifier() = builder.getAnAccess() or appendsTo(call.getQualifier(), builder))
}

/** Holds if `part` is a piece of fixed text that matters. */
bindingset[part]
signature predicate partSig(string part);

/** The expressions that come after a piece of fixed text, in the string that they are put into. */
module After<partSig/1 isPart> {
  private predicate contains(Expr whole) { isPart(fixedText(whole)) or contains(directPart(whole)) }

  /** Gets an expression whose text follows the piece. */
  Expr getAnExpr() {
    contains(textBefore(result))
    or
    exists(MethodCall call, string format, int first | formats(call, format, first) |
      exists(int index, int offset |
        exists(format.regexpFind("%[a-zA-Z]|\\{\\d\\}", index, offset))
      |
        isPart(format.prefix(offset)) and result = call.getArgument(first + index)
      )
    )
  }
}

private predicate formats(MethodCall call, string format, int first) {
  call.getMethod()
      .hasQualifiedName(["java.lang", "java.text"], ["String", "MessageFormat"], "format") and
  format = fixedText(call.getArgument(0)) and
  first = 1
  or
  call.getMethod().hasQualifiedName("java.lang", "String", "formatted") and
  format = fixedText(call.getQualifier()) and
  first = 0
}

/** Holds if `call` runs the method `name` of `String`, or of a value whose type is not known. */
predicate callsStringMethod(MethodCall call, string name) {
  call.getMethod().hasName(name) and
  (call.getReceiverType() instanceof TypeString or call.getReceiverType() instanceof UnknownType)
}

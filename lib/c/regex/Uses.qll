/**
 * The calls that compile patterns, with their flags, and the subjects that they are matched
 * against.
 */

import c

/**
 * Holds if these functions of `library` compile the argument at `pattern`, with the one at `flags`.
 */
extensible predicate regexCompileModel(string names, string library, int pattern, int flags);

/**
 * Holds if `library` has a flag with this `name` and `bit`. `models/regex.csv` explains `effect`.
 */
extensible predicate regexFlagModel(string library, string name, int bit, string effect);

/**
 * Holds if these functions match the compiled argument at `pattern` against the one at `subject`.
 */
extensible predicate regexMatchModel(string names, int pattern, int subject);

/**
 * Gets an expression whose value `e` may have. Neither the order of statements nor callers are told
 * apart.
 */
Expr copiedFrom(Expr e) { isTraced(e) and result = getASource(e) }

/** Holds if `e` may be a part of a pattern, its flags or its compiled form. */
private predicate isTraced(Expr e) {
  e = any(CompileCall call).getAnArgument()
  or
  matches(_, e, _)
  or
  exists(Expr whole | isTraced(whole) |
    e = [copiedFrom(whole), whole.(BitwiseOrExpr).getAnOperand()] or
    e = whole.(VariableAccess).getTarget().getAnAssignment().(AssignOrExpr).getRValue()
  )
}

pragma[inline]
private Expr getASource(Expr e) {
  result =
    [e.(CStyleCast).getOperand(), e.(ConditionalExpr).getThen(), e.(ConditionalExpr).getElse()]
  or
  result = e.(AssignExpr).getRValue()
  or
  exists(Variable variable |
    variable = e.(VariableAccess).getTarget() and not isFilledIn(variable)
  |
    result = variable.getAnAssignedValue() and not result instanceof NullValue
    or
    exists(Call call, int index | variable = call.getTarget().getParameter(index) |
      result = call.getArgument(index)
    )
  )
  or
  exists(Variable table | table.getAnAccess() = e.(ArrayExpr).getArrayBase() |
    result = table.getInitializer().getExpr().(ArrayAggregateLiteral).getRangeExpr(_, _) and
    not result instanceof NullValue
  )
  or
  // A function with parameters could hand back a string that some other caller gave it.
  exists(ReturnStmt return |
    return.getEnclosingFunction() = e.(Call).getTarget() and result = return.getExpr()
  |
    e.(Call).getNumberOfArguments() = 0
    or
    not e.getUnspecifiedType().(PointerType).getBaseType() instanceof IntegralType
  )
}

/**
 * Holds if `variable` is a buffer with room to spare, so that its initialiser may be only a
 * beginning.
 */
private predicate isFilledIn(Variable variable) {
  variable.getUnspecifiedType().(ArrayType).getArraySize() >
    variable.getInitializer().getExpr().(StringLiteral).getLength() + 1
}

/** A call that compiles a pattern. */
class CompileCall extends Call {
  string library;
  int patternIndex;
  int flagsIndex;

  CompileCall() {
    exists(string names | regexCompileModel(names, library, patternIndex, flagsIndex) |
      this.getTarget().hasName(names.splitAt("|"))
    )
  }

  /** Gets the pattern. */
  Expr getPattern() { result = this.getArgument(patternIndex) }

  /** Gets the flags, or something that they may be made of. */
  private Expr getAFlagPart() {
    result = this.getArgument(flagsIndex)
    or
    exists(Expr whole | whole = this.getAFlagPart() and not exists(whole.getValue()) |
      result = [copiedFrom(whole), whole.(BitwiseOrExpr).getAnOperand()]
      or
      result = whole.(VariableAccess).getTarget().getAnAssignment().(AssignOrExpr).getRValue()
    )
  }

  /**
   * Holds if a flag with this effect may be set. Without the library's header, flags are known by
   * name.
   */
  private predicate hasEffect(string effect) {
    exists(string name, int bit, Expr part |
      regexFlagModel(library, name, bit, effect) and part = this.getAFlagPart()
    |
      part.getIntValue().bitAnd(bit) != 0 or
      part.(UnresolvedName).getName() = name or
      exists(int low | part.hasWideValue(_, _, low) | low.bitAnd(bit) != 0)
    )
  }

  /** Holds if the flags are not one constant. */
  predicate hasUnknownFlags() {
    exists(Expr part | part = this.getAFlagPart() and not exists(part.getValue()) |
      not part instanceof UnresolvedName and
      not part instanceof BitwiseOrExpr and
      not (part.(VariableAccess).getTarget().isConst() and strictcount(copiedFrom(part)) = 1)
    )
  }

  /** Gets the dialect. */
  string getDialect() {
    if library != "posix"
    then result = "pcre"
    else
      if this.hasEffect("extended")
      then result = "posix-extended"
      else result = "posix-basic"
  }

  /** Gets the letters of the flags. */
  string getFlags() {
    result =
      concat(string letter | this.hasEffect(letter) and letter.length() = 1 |
        letter order by letter
      )
  }

  /** Gets how the pattern is applied. */
  string getMode() {
    if not this.hasEffect("anchored")
    then result = "find"
    else
      if this.hasEffect("end-anchored")
      then result = "matches"
      else result = "lookingAt"
  }

  /** Gets a subject that the pattern is matched against. */
  Expr getASubject() {
    exists(Call match | this = compiledSource(match) | matches(match, _, result))
  }
}

private predicate matches(Call call, Expr compiled, Expr subject) {
  exists(string names, int patternIndex, int subjectIndex |
    regexMatchModel(names, patternIndex, subjectIndex)
  |
    call.getTarget().hasName(names.splitAt("|")) and
    compiled = call.getArgument(patternIndex) and
    subject = call.getArgument(subjectIndex)
  )
}

private Expr compiledSource(Call match) {
  matches(match, result, _) or result = copiedFrom(compiledSource(match))
}

/** The constraints that Java's expressions and statements make, calls apart. */

private import java
private import java.controlflow.Captures
private import Entries
private import Objects
private import Pointers
private import Reflection

private Routine routineOf(AstNode node) { result = TCode(node.getEnclosingCallable()) }

/** Holds if `routine` makes an object of `site` for `to`. */
predicate allocates(Routine routine, Pointer to, Site site) {
  exists(Expr e | site = TCreated(e) | routine = routineOf(e) and to = TValue(e))
  or
  to = TImplied(site) and routine = routineOf(site.asExpr())
  or
  exists(Callable callable | to = TConstant(callable, site) | routine = TCode(callable))
  or
  // The virtual machine and libraries throw too.
  exists(CatchClause clause | hasForeignType(clause) |
    routine = routineOf(clause) and to = TValue(clause.getVariable()) and site = TUnknown()
  )
  or
  exists(Expr e | mayComeFromOutside(e) |
    routine = routineOf(e) and to = uncheckedOf(e) and site = TUnknown()
  )
}

private predicate hasForeignType(CatchClause clause) {
  exists(RefType type | type = clause.getACaughtType() | not isOwnType(type))
}

private predicate mayComeFromOutside(Expr e) {
  exists(Field field | field = e.(FieldRead).getField() |
    field.isStatic() and isPublished(field) and not field.isFinal()
  )
  or
  exists(TValue(e)) and e instanceof MethodCall and not exists(TWritten(e)) and
  not isResolvedReflection(e) and not findsClass(e)
  or
  exists(RecordPatternExpr pattern, int index | e = pattern.getSubPattern(index) |
    not exists(pattern.getField(index))
  )
}

/** Holds if what `source` points to is assigned to the variable, field or element `place`. */
private predicate assigns(Expr place, Pointer source) {
  exists(Expr update |
    place = update.(Assignment).getDest() or place = update.(UnaryAssignExpr).getExpr()
  |
    isReference(place.getType()) and source = pointerOf(update)
  )
}

/** Holds if `to` gets all that `source` points to. */
predicate moves(Pointer to, Pointer source) {
  exists(VariableUpdate update | to = assignedBy(update) | source = pointerOf(update))
  or
  exists(Expr pattern | to = uncheckedOf(pattern) |
    source = pointerOf(any(InstanceOfExpr test | pattern = test.getPattern()).getExpr()) or
    source = pointerOf(any(PatternCase case | pattern = case.getAPattern()).getSelectorExpr())
  )
  or
  exists(EnhancedForStmt loop | to = TIterated(loop) |
    source = pointerOf(loop.getExpr()) or source = TIterator(loop)
  )
}

/** Holds if `to` gets those objects of `source` that pass `filter`. */
predicate filters(Pointer to, Pointer source, Filter filter) {
  exists(Expr e | to = TValue(e) and filter = TInstanceOf(narrowedType(e)) |
    if e instanceof CastExpr
    then source = pointerOf(e.(CastExpr).getExpr())
    else source = TUnchecked(e)
  )
  or
  exists(Parameter parameter | source = TPassed(parameter) |
    to = TVariable(parameter) and filter = TInstanceOf(checkedType(parameter))
  )
}

/** Holds if `to` gets what `slot` holds in the objects of `base`. */
predicate loads(Pointer to, Pointer base, Slot slot) {
  exists(Expr e | to = uncheckedOf(e) |
    base = receiverOf(e) and slot = TField(e.(FieldRead).getField())
    or
    base = pointerOf(e.(ArrayAccess).getArray()) and slot = TElements()
    or
    exists(RecordPatternExpr pattern, int index | e = pattern.getSubPattern(index) |
      base = TValue(pattern) and slot = TField(pattern.getField(index))
    )
    or
    exists(EnhancedForStmt loop | e = loop.getVariable() |
      base = TIterated(loop) and slot = TElements()
    )
    or
    exists(Field field | accessesByName(e, "get", field) |
      base = pointerOf(e.(Call).getArgument(0)) and slot = TField(field)
    )
  )
  or
  to instanceof TIterated and base = to and slot = TBacking()
  or
  exists(Callable callable | base = TSelf(TCode(callable)) |
    exists(LocalScopeVariable variable | to = TCapture(callable, variable) |
      slot = TCaptured(variable)
    )
    or
    to = TThis(callable.(LambdaMethod), callable.getDeclaringType()) and slot = TLambdaThis()
  )
  or
  exists(Callable callable, RefType inner | to = TThis(callable, inner.getEnclosingType()) |
    base = thisIn(callable, inner) and slot = TOuterObject(inner)
  )
}

private Pointer arrayAt(ArrayCreationExpr e, int depth) {
  depth = 0 and result = TValue(e) or result = TImplied(TInnerArray(e, depth))
}

/** Holds if `slot` of the objects of `base` gets what `source` points to. */
predicate stores(Pointer base, Slot slot, Pointer source) {
  exists(FieldAccess access | assigns(access, source) |
    base = receiverOf(access) and slot = TField(access.getField())
  )
  or
  exists(MethodCall call, Field field | accessesByName(call, "set", field) |
    base = pointerOf(call.getArgument(0)) and
    slot = TField(field) and
    source = pointerOf(call.getArgument(1))
  )
  or
  slot = TElements() and
  (
    exists(ArrayAccess access | assigns(access, source) | base = pointerOf(access.getArray()))
    or
    exists(ArrayInit init | base = pointerOf(init) | source = pointerOf(init.getAnInit()))
    or
    exists(ArrayCreationExpr e, int depth | base = arrayAt(e, depth) |
      source = arrayAt(e, depth + 1)
    )
    or
    exists(Argument argument | argument.isVararg() |
      base = TImplied(TVarargs(argument.getCall())) and source = pointerOf(argument)
    )
  )
  or
  exists(Callable inner, Expr creation | creation = getCreation(inner) and base = TValue(creation) |
    exists(LocalScopeVariable variable | captures(inner, variable) |
      slot = TCaptured(variable) and source = variableIn(creation.getEnclosingCallable(), variable)
    )
    or
    usesThis(inner.(LambdaMethod), _) and
    slot = TLambdaThis() and
    source = thisIn(creation.getEnclosingCallable(), inner.getDeclaringType())
  )
  or
  exists(ConstructorCall call | base = receiverOf(call) |
    slot = TOuterObject(call.getConstructedType()) and
    source = thisIn(call.getCaller(), impliedOuter(call))
    or
    slot = TOuterObject(call.getConstructedType().getASourceSupertype*()) and
    source = pointerOf(call.getQualifier())
  )
}

/** Gets the innermost `try` whose `catch` clauses cover `node`. */
private TryStmt guardingTry(AstNode node) {
  exists(AstNode parent | parent = node.getParent() |
    if parent instanceof TryStmt and
      not node instanceof CatchClause and
      not node = parent.(TryStmt).getFinally()
    then result = parent
    else result = guardingTry(parent)
  )
}

/** Gets what takes an exception that is thrown at `node`. */
bindingset[node]
Global handlerAt(AstNode node) {
  if exists(guardingTry(node))
  then result = TThrownIn(guardingTry(node))
  else result = TThrownFrom(node.getEnclosingCallable())
}

/** Holds if `to`, in `routine`, gets what `global` points to. */
predicate readsGlobal(Routine routine, Pointer to, Global global) {
  exists(Expr e | routine = routineOf(e) and to = uncheckedOf(e) |
    global = TStatic(e.(FieldRead).getField())
    or
    exists(Field field | accessesByName(e, "get", field) | global = TStatic(field))
    or
    exists(CatchClause clause | e = clause.getVariable() |
      // What a callback throws has escaped, and may come out of any library call.
      global = TCaught(clause) or global = TEscapedAs(clause.getACaughtType())
    )
  )
  or
  exists(Callable callable, LocalScopeVariable variable | to = TCapture(callable, variable) |
    isInLocalClass(callable) and routine = TCode(callable) and global = TLocalClassCapture(variable)
  )
}

/** Holds if `global` gets what `source` points to. */
predicate writesGlobal(Global global, Pointer source) {
  exists(FieldAccess access, Field field | assigns(access, source) and field = access.getField() |
    global = TStatic(field)
    or
    // The constants of an enum come back out of `values` and `valueOf`.
    global = TEscaped() and
    (
      not field.fromSource() or
      field instanceof EnumConstant or
      field.isStatic() and isPublished(field)
    )
  )
  or
  exists(MethodCall call, Field field | accessesByName(call, "set", field) |
    global = TStatic(field) and source = pointerOf(call.getArgument(1))
  )
  or
  exists(LocalScopeVariable variable | global = TLocalClassCapture(variable) |
    source = TVariable(variable)
  )
  or
  exists(ThrowStmt throw | source = pointerOf(throw.getExpr()) | global = handlerAt(throw))
  or
  global = TInspected() and
  exists(Expr operand | source = pointerOf(operand) and not isPlainText(operand) |
    operand = any(AddExpr e).getAnOperand() or operand = any(AssignAddExpr e).getRhs()
  )
}

private predicate isPlainText(Expr e) { e.getType() instanceof TypeString }

/** Holds if `to` gets those objects of `source` that pass `filter`. */
predicate filtersGlobal(Global to, Global source, Filter filter) {
  exists(TryStmt try | source = TThrownIn(try) |
    exists(CatchClause clause | clause = try.getACatchClause() |
      to = TCaught(clause) and filter = TCaughtBy(clause)
    )
    or
    to = handlerAt(try) and filter = TLeaving(try)
  )
  or
  exists(RefType type | to = TEscapedAs(type) | source = TEscaped() and filter = TInstanceOf(type))
  or
  to = TEscaped() and source = TInspected() and filter = TComparable()
}

/** Holds if reflection gives `to` an object of `made` for one of `seen` in `source`. */
predicate converts(Pointer to, Pointer source, Site seen, Site made) {
  exists(MethodCall call |
    findsClass(call) and
    source = pointerOf(call.getArgument(0)) and
    to = uncheckedOf(call) and
    (
      exists(Class type | seen = TClassName(type) | made = TClassObject(type))
      or
      seen = [TText().(Site), TUnknown()] and made = TUnknown()
    )
    or
    source = receiverOf(call) and
    (
      exists(Class type | seen = [TClassObject(type).(Site), TConstructorObject(type)] |
        findsConstructor(call) and to = uncheckedOf(call) and made = TConstructorObject(type)
        or
        to = [uncheckedOf(call), TInstantiated(call)] and made = TReflected(call, type)
      )
      or
      (findsConstructor(call) or instantiates(call)) and
      to = uncheckedOf(call) and
      seen = TUnknown() and
      made = seen
    )
  )
}

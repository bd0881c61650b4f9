/** The pointers, fields, routines and calls that Java code is reduced to. */

private import java
private import java.controlflow.Captures
private import java.controlflow.Exits
private import java.dataflow.SSA
private import Entries
private import LibraryCalls
private import Objects
private import Reflection

/** Holds if values of `type` are references. */
predicate isReference(Type type) { type instanceof RefType }

/** Holds if each assignment to `variable` has a pointer of its own. */
private predicate isSplit(LocalScopeVariable variable) {
  isReference(variable.getType()) and
  exists(variable.getAnAccess().(VarWrite)) and
  not variable.isCaptured() and
  not isAssignedInTry(variable)
}

/** Gets the type that the value of `e` has to be tested for, since its source promises less. */
RefType narrowedType(Expr e) {
  result = e.getType().getErasure() and
  isTelling(result) and
  (
    exists(Method method | method = e.(MethodCall).getMethod() |
      result != method.getReturnType().getErasure()
      or
      isOwnType(result) and not exists(method.getBody())
    )
    or
    exists(Field field | field = e.(FieldRead).getField() |
      result != field.getType().getErasure() or isOwnType(result)
    )
    or
    e instanceof ArrayAccess
    or
    e instanceof CastExpr
    or
    e.(LocalVariableDeclExpr).hasImplicitInit()
    or
    e instanceof RecordPatternExpr
  )
}

/** Gets the type that arguments for `parameter` have to be tested for. */
RefType checkedType(Parameter parameter) {
  result = parameter.getType().getErasure() and
  isTelling(result) and
  exists(parameter.getCallable().getBody()) and
  (isOwnType(result) or parameter.getCallable().(Method).overrides(_))
}

/** Gets the constant that `e` gives. */
private Site constantOf(Expr e) {
  e.getType() instanceof PrimitiveType and mayBeBoxed(e) and result = TBoxed(boxedAs(e))
  or
  exists(Class type | namesClass(e, type) | result = TClassName(type))
  or
  e.getType() instanceof TypeString and
  (e instanceof StringLiteral or e instanceof AddExpr or e instanceof AssignAddExpr) and
  not namesClass(e, _) and
  result = TText()
  or
  exists(Type type | type = e.(TypeLiteral).getReferencedType().getErasure() |
    if isReflected(type) then result = TClassObject(type) else result = TUnknown()
  )
  or
  isReference(e.getType()) and
  result = TUnknown() and
  (
    isTrivial(e) and not findsClass(e) and not exists(narrowedType(e))
    or
    exists(Field field | field = e.(FieldRead).getField() | not field.fromSource())
    or
    e instanceof ErrorExpr
    or
    not e.getType() instanceof TypeString and
    (e instanceof AssignOp or e instanceof UnaryExpr or e instanceof BinaryExpr)
  )
}

/** Gets the box that the place of `e` asks for. A constant is narrowed, as in `Byte b = 1`. */
private BoxedType expectedBox(Expr e) {
  exists(ExprParent parent | parent = e.getParent() |
    result = parent.(ReturnStmt).getEnclosingCallable().getReturnType() or
    result = parent.(YieldStmt).getTarget().(Expr).getType() or
    result = parent.(ArrayInit).getType().(Array).getComponentType() or
    result = parent.(Expr).getType() and not parent instanceof Call
  )
}

private PrimitiveType boxedAs(Expr e) {
  if exists(PrimitiveType type | type.getBoxedType() = expectedBox(e))
  then result.getBoxedType() = expectedBox(e)
  else result = e.getType()
}

private predicate mayBeBoxed(Expr e) {
  exists(ExprParent parent | parent = e.getParent() |
    exists(Call call, int position | e = call.getArgument(position) |
      not call.getCallee().getParameterType(position) instanceof PrimitiveType
    )
    or
    isReference(parent.(ReturnStmt).getEnclosingCallable().getReturnType())
    or
    isReference(parent.(YieldStmt).getTarget().(Expr).getType())
    or
    isReference(parent.(Expr).getType()) and
    not parent instanceof Call and
    not parent instanceof ArrayAccess and
    not parent.(ArrayInit).getType().(Array).getComponentType() instanceof PrimitiveType
  )
}

/** Holds if `e` computes a reference that no operand or variable already holds. */
private predicate isComputed(Expr e) {
  exists(e.getEnclosingCallable()) and
  isReference(e.getType()) and
  not exists(constantOf(e)) and
  (
    exists(TCreated(e)) or
    e instanceof MethodCall or
    e instanceof FieldRead or
    e instanceof ArrayAccess or
    e instanceof RecordPatternExpr or
    e.(LocalVariableDeclExpr).hasImplicitInit() or
    e instanceof CastExpr and exists(narrowedType(e))
  )
}

/** Gets the class whose `this` is meant by `e`, a `this`, a `super` or an unqualified member. */
private RefType impliedThis(Expr e) {
  receiver_types(e, result)
  or
  e instanceof ConstructorCall and
  not e instanceof ClassInstanceExpr and
  result = e.getEnclosingCallable().getDeclaringType()
}

private RefType around(Callable callable, int distance) {
  exists(callable.getBody()) and distance = 0 and result = callable.getDeclaringType()
  or
  result = around(callable, distance - 1).getEnclosingType()
}

/** Gets the class around `call` whose `this` becomes the outer object of what it constructs. */
RefType impliedOuter(ConstructorCall call) {
  not call.hasQualifier() and
  not call.callsThis() and
  exists(InnerClass made | made = call.getConstructedType() and made.fromSource() |
    result =
      min(RefType type, int distance |
        type = around(call.getCaller(), distance) and
        type.getASourceSupertype*() = made.getEnclosingType() and
        (distance > 0 or call instanceof ClassInstanceExpr)
      |
        type order by distance
      )
  )
}

/** Holds if `callable` needs the `this` of `type`. */
predicate usesThis(Callable callable, RefType type) {
  exists(Expr e | callable = e.getEnclosingCallable() | type = [impliedThis(e), impliedOuter(e)])
  or
  exists(FunctionalExpr e | usesThis(e.asMethod(), _) |
    callable = e.getEnclosingCallable() and type = callable.getDeclaringType()
  )
  or
  usesThis(callable, type.getEnclosingType()) and type = around(callable, _)
}

newtype Routine =
  TCode(Callable callable) { exists(callable.getBody()) } or
  TModel(Call call) { isModelled(call) or isClone(call) } or
  TMaker(ClassOrInterface type) { isMadeOutside(type) } or
  TInspector() or
  TOutside()

newtype Invocation =
  TWritten(Call call) {
    exists(call.getCaller()) and not isTrivial(call) and not isResolvedReflection(call)
  } or
  TReflective(MethodCall call) { instantiates(call) or invokesByName(call, _, _) } or
  TStaticReflective(MethodCall call) { invokesByName(call, _, _) } or
  TIteration(EnhancedForStmt loop, string name) {
    not loop.getExpr().getType() instanceof Array and name = ["iterator", "hasNext", "next"]
  } or
  TClose(Expr resource) { resource = any(TryStmt try).getAResource() } or
  TModelCallback(Call call, int position) { callsBack(call, position) } or
  TConstruction(ClassOrInterface type) { isMadeOutside(type) } or
  TMainCall() or
  TStaticEntry() or
  TCallback()

newtype Slot =
  TField(InstanceField field) or
  TCaptured(LocalScopeVariable variable) { variable.isCaptured() } or
  TOuterObject(InnerClass type) { type.fromSource() } or
  TLambdaThis() or
  TElements() or
  // What a view, such as an iterator, shows the elements of.
  TBacking()

newtype Global =
  TStatic(Field field) { field.isStatic() } or
  TLocalClassCapture(LocalScopeVariable variable) {
    captures(any(Callable member | isInLocalClass(member)), variable)
  } or
  TThrownFrom(Callable callable) { exists(callable.getBody()) } or
  TThrownIn(TryStmt try) or
  TCaught(CatchClause clause) or
  TEscapedAs(RefType type) { isTelling(type) and isOwnType(type) } or
  TInspected() or
  TEscaped()

/** Holds if `callable` is a member of a local class, which may be instantiated anywhere. */
predicate isInLocalClass(Callable callable) { getCreation(callable) instanceof LocalTypeDeclStmt }

/** Gets the position of a parameter of the modelled `call`, or -1 for its receiver. */
int modelPosition(Call call) {
  exists(TModel(call)) and result in [-1 .. call.getCallee().getNumberOfParameters() - 1]
}

newtype Pointer =
  TValue(Expr e) { isComputed(e) } or
  TUnchecked(Expr e) { isComputed(e) and exists(narrowedType(e)) } or
  TVariable(LocalScopeVariable variable) { isReference(variable.getType()) } or
  TAssigned(VariableUpdate update) { isSplit(update.getDestVar()) } or
  TPassed(Parameter parameter) { exists(checkedType(parameter)) } or
  TCapture(Callable callable, LocalScopeVariable variable) { captures(callable, variable) } or
  // The receiver, which for a lambda is the lambda itself.
  TSelf(Routine routine) or
  TThis(Callable callable, RefType type) { usesThis(callable, type) } or
  TConstant(Callable callable, Site site) {
    exists(Expr e | callable = e.getEnclosingCallable() | site = constantOf(e))
  } or
  // The array of a variable number of arguments, or an inner array.
  TImplied(Site site) { site instanceof TVarargs or site instanceof TInnerArray } or
  TIterator(EnhancedForStmt loop) or
  TIterated(EnhancedForStmt loop) or
  TModelArgument(Call call, int position) { position = modelPosition(call) } or
  TModelHolders(Call call, int position) { position = modelPosition(call) } or
  TModelElements(Call call, int position) { position = modelPosition(call) } or
  TModelResult(Call call) { exists(TModel(call)) } or
  TModelContainer(Call call) { returnsContainer(call) } or
  TInstantiated(MethodCall call) { instantiates(call) } or
  TUnknownIn(Routine routine) { not routine instanceof TCode } or
  THeldOutside()

/** Gets the pointer for the `this` of `type` in `callable`. */
Pointer thisIn(Callable callable, RefType type) {
  usesThis(callable, type) and
  if type = callable.getDeclaringType() and not callable instanceof LambdaMethod
  then result = TSelf(TCode(callable))
  else result = TThis(callable, type)
}

/** Gets the pointer for `variable` in `callable`, which declares or captures it. */
Pointer variableIn(Callable callable, LocalScopeVariable variable) {
  result = TCapture(callable, variable)
  or
  callable = variable.getCallable() and result = TVariable(variable)
}

/** Gets the pointer that `update` gives its value to. */
Pointer assignedBy(VariableUpdate update) {
  if isSplit(update.getDestVar())
  then result = TAssigned(update)
  else result = TVariable(update.getDestVar())
}

/** Gets the pointer that takes the value of `e` before any test of its type. */
Pointer uncheckedOf(Expr e) {
  isComputed(e) and if exists(narrowedType(e)) then result = TUnchecked(e) else result = TValue(e)
}

private Pointer pointerOfRead(VarRead read) {
  exists(LocalScopeVariable variable | variable = read.getVariable() |
    not isSplit(variable) and result = variableIn(read.getEnclosingCallable(), variable)
    or
    exists(SsaVariable seen, SsaVariable definition |
      isSplit(variable) and read = seen.getAUse() and definition = seen.getAnUltimateDefinition()
    |
      result = TAssigned(definition.(SsaExplicitUpdate).getDefiningExpr())
      or
      definition instanceof SsaImplicitInit and result = TVariable(variable)
    )
  )
}

/** Gets one of the pointers whose objects together are those of `e`. */
Pointer pointerOf(Expr e) {
  result = TValue(e)
  or
  result = TConstant(e.getEnclosingCallable(), constantOf(e))
  or
  isReference(e.getType()) and
  not exists(constantOf(e)) and
  (
    result = pointerOfRead(e)
    or
    e instanceof InstanceAccess and result = thisIn(e.getEnclosingCallable(), impliedThis(e))
    or
    result = pointerOf(e.(ConditionalExpr).getABranchExpr())
    or
    result = pointerOf(e.(SwitchExpr).getAResult())
    or
    result = pointerOf(e.(VariableAssign).getSource())
    or
    result = pointerOf(e.(AssignExpr).getRhs())
    or
    not isComputed(e) and result = pointerOf(e.(CastExpr).getExpr())
    or
    result = TValue(e.(ArrayInit).getParent().(ArrayCreationExpr))
  )
}

/** Gets a pointer for the object whose member `e` uses, or that `e` constructs. */
Pointer receiverOf(Expr e) {
  e instanceof ClassInstanceExpr and result = TValue(e)
  or
  not e instanceof InstanceAccess and
  not e instanceof ClassInstanceExpr and
  result = thisIn(e.getEnclosingCallable(), impliedThis(e))
  or
  exists(MethodCall call | call = e and not call.getMethod().isStatic() |
    result = pointerOf(call.getQualifier())
  )
  or
  exists(FieldAccess access | access = e and not access.getField().isStatic() |
    result = pointerOf(access.getQualifier())
  )
}

/** The written and implied calls of Java, and those that outside code makes. */

private import java
private import Containers as Containers
private import Entries
private import LibraryCalls
private import Objects
private import Pointers
private import Reflection
private import Statements as Statements

/** Gets the syntax that makes `call`. */
AstNode syntaxOf(Invocation call) {
  call = TWritten(result) or
  call = TReflective(result) or
  call = TStaticReflective(result) or
  call = TIteration(result, _) or
  call = TClose(result) or
  call = TModelCallback(result, _)
}

/** Gets the routine that holds `call`. */
Routine getCaller(Invocation call) {
  exists(Call modelled | call = TModelCallback(modelled, _) | result = TModel(modelled))
  or
  not call instanceof TModelCallback and result = TCode(syntaxOf(call).getEnclosingCallable())
  or
  exists(RefType type | call = TConstruction(type) | result = TMaker(type))
  or
  isFromOutside(call) and result = TOutside()
}

private predicate isFromOutside(Invocation call) {
  call = TMainCall() or call = TStaticEntry() or call = TCallback()
}

/** Gets what stands for the callee of `call` where it has no body. */
private Routine substitute(Call call) {
  exists(TWritten(call)) and
  if exists(TModel(call))
  then result = TModel(call)
  else
    if onlyInspects(call.getCallee())
    then result = TInspector() and call instanceof MethodCall
    else result = TOutside()
}

/** Gets a target of `call`, which has no receiver. */
Routine getAStaticTarget(Invocation call) {
  exists(Call written, Callable callee | call = TWritten(written) and callee = written.getCallee() |
    (
      callee.isStatic() or
      written.getQualifier() instanceof TypeAccess or
      callee.isMissing() and not exists(receiverOf(written))
    ) and
    if exists(callee.getBody()) then result = TCode(callee) else result = substitute(written)
  )
  or
  exists(Method method | method.isStatic() and result = TCode(method) |
    call = TMainCall() and isMain(method)
    or
    call = TStaticEntry() and isCalledFromOutside(method)
    or
    exists(MethodCall invoke | call = TStaticReflective(invoke) |
      invokesByName(invoke, method.getName(), method.getNumberOfParameters())
    )
  )
}

private Method inheritedBy(RefType type) {
  type = typeOf(_) and
  result = type.getASourceSupertype*().getAMethod() and
  not result.isStatic() and
  not result instanceof InitializerMethod
}

private predicate isOverriddenIn(RefType type, Method method) {
  inheritedBy(type).overrides+(method) or
  inherited_implementations(type.getASourceSupertype*(), _, method)
}

/** Gets a method with a body that objects of `kind` have, and that nothing in them overrides. */
private Method methodOf(Kind kind) {
  exists(RefType type | type = typeOf(kind) |
    result = inheritedBy(type) and exists(result.getBody()) and not isOverriddenIn(type, result)
  )
  or
  exists(FunctionalExpr e | kind = TLambda(e) | result = e.asMethod())
}

/** Gets the method with a body that runs when `declared` is called on an object of `kind`. */
Method lookup(Kind kind, Method declared) {
  result = methodOf(kind) and
  (
    result.overrides*(declared)
    or
    exists(Method inherited, Method implemented | result.overrides*(inherited) |
      inherited_implementations(typeOf(kind).getASourceSupertype*(), inherited, implemented) and
      implemented.overrides*(declared)
    )
  )
}

/** Gets a method of `kind` by its name and arity. A lambda's has the name that it implements. */
private Method lookupByName(Kind kind, string name, int arity) {
  result = methodOf(kind) and
  arity = result.getNumberOfParameters() and
  name = any(Method declared | result.overrides*(declared)).getName()
}

private predicate callsByName(Invocation call, string name, int arity) {
  call = TIteration(_, name) and arity = 0
  or
  call instanceof TClose and name = "close" and arity = 0
  or
  exists(MethodCall written |
    call = TReflective(written) and invokesByName(written, name, arity)
    or
    call = TWritten(written) and
    written.getMethod().isMissing() and
    not written instanceof SuperMethodCall and
    name = written.getMethod().getName() and
    arity = written.getNumArgument()
  )
}

private predicate callsVirtually(Invocation call, Method declared) {
  exists(VirtualMethodCall written | call = TWritten(written) | declared = written.getMethod())
  or
  exists(Call modelled, int position, RefType type | call = TModelCallback(modelled, position) |
    type = modelled.getCallee().getParameterType(position).getErasure() and
    declared = type.getASourceSupertype*().getAMethod() and
    declared.isAbstract()
  )
}

/** Gets the callable with a body that `call` runs, whatever its receiver. */
private Callable fixedTarget(Invocation call) {
  exists(result.getBody()) and
  (
    exists(Call written | call = TWritten(written) and not written instanceof VirtualMethodCall |
      result = written.getCallee()
    )
    or
    exists(RefType type | call = TConstruction(type) and result = type.getAConstructor() |
      not result.isPrivate() or not isLibrary()
    )
  )
}

private predicate constructsByReflection(Invocation call, Kind kind, Constructor target) {
  exists(MethodCall written | call = TReflective(written) |
    kind = getKind(TReflected(written, target.getDeclaringType())) and
    target.getNumberOfParameters() = written.getNumArgument()
  )
}

private Method calledFromOutside(Kind kind) {
  result = methodOf(kind) and
  (isCalledFromOutside(result) or result instanceof LambdaMethod and not result.overrides(_))
}

bindingset[call, kind]
private Callable codeFor(Invocation call, Kind kind) {
  result = fixedTarget(call)
  or
  exists(Method declared | callsVirtually(call, declared) | result = lookup(kind, declared))
  or
  exists(string name, int arity | callsByName(call, name, arity) |
    result = lookupByName(kind, name, arity)
  )
  or
  constructsByReflection(call, kind, result)
  or
  call = TCallback() and result = calledFromOutside(kind)
}

/** Holds if what a library does with an object of `kind` depends on code that it cannot see. */
private predicate defeatsModels(Kind kind) {
  kind = TAnything() or kind instanceof TLambda or overridesLibrary(methodOf(kind))
}

private Routine fallback(Invocation call, boolean defeated) {
  exists(Call written, Routine usual | call = TWritten(written) and usual = substitute(written) |
    defeated = false and result = usual
    or
    defeated = true and
    if isClone(written) or written.getCallee().getDeclaringType() instanceof TypeObject
    then result = usual
    else result = TOutside()
  )
  or
  result = TOutside() and
  (
    call instanceof TModelCallback and defeated = [false, true]
    or
    (call = TIteration(_, "iterator") or call instanceof TClose) and defeated = true
    or
    exists(MethodCall invoke | invokesByName(invoke, _, _) | call = TReflective(invoke)) and
    defeated = [false, true]
  )
}

/** Gets a target of `call` for a receiver of this `kind`. */
bindingset[call, kind]
Routine dispatch(Invocation call, Kind kind) {
  result = TCode(codeFor(call, kind))
  or
  not exists(codeFor(call, kind)) and
  if defeatsModels(kind) then result = fallback(call, true) else result = fallback(call, false)
}

private Pointer writtenArgument(Call call, int position) {
  position = -1 and result = receiverOf(call)
  or
  exists(Argument argument | argument = call.getArgument(position) and not argument.isVararg() |
    result = pointerOf(argument)
  )
  or
  result = TImplied(TVarargs(call)) and position = call.getCallee().getNumberOfParameters() - 1
}

/** Gets a pointer for the argument at `position` of `call`. */
Pointer getAnArgument(Invocation call, int position) {
  exists(Call written |
    call = TWritten(written) and result = writtenArgument(written, position)
    or
    call = TReflective(written) and
    if instantiates(written)
    then
      position = -1 and result = TInstantiated(written)
      or
      result = pointerOf(written.getArgument(position))
    else result = pointerOf(written.getArgument(position + 1))
    or
    call = TStaticReflective(written) and
    result = pointerOf(written.getArgument(position + 1)) and
    position >= 0
    or
    exists(int function | call = TModelCallback(written, function) |
      position = -1 and result = TModelArgument(written, function)
      or
      result = Containers::callbackArgument(written, function, position)
    )
  )
  or
  position = -1 and
  (
    exists(EnhancedForStmt loop, string name | call = TIteration(loop, name) |
      if name = "iterator" then result = pointerOf(loop.getExpr()) else result = TIterator(loop)
    )
    or
    exists(Expr resource | call = TClose(resource) | result = pointerOf(resource))
    or
    call instanceof TConstruction and result = TSelf(getCaller(call))
    or
    call = TCallback() and result = THeldOutside()
  )
  or
  result = TUnknownIn(getCaller(call)) and
  (
    isFromOutside(call) and exists(any(Callable c | exists(c.getBody())).getParameter(position))
    or
    call instanceof TConstruction and exists(fixedTarget(call).getParameter(position))
  )
}

/** Gets the pointer that takes the argument at `position` of `routine`. */
Pointer getParameter(Routine routine, int position) {
  exists(Callable callable | routine = TCode(callable) |
    position = -1 and
    result = TSelf(routine) and
    (not callable.isStatic() or callable instanceof LambdaMethod)
    or
    exists(Parameter parameter | parameter = callable.getParameter(position) |
      if exists(checkedType(parameter))
      then result = TPassed(parameter)
      else result = TVariable(parameter)
    )
  )
  or
  exists(Call call | routine = TModel(call) | result = TModelArgument(call, position))
  or
  (routine = TOutside() or routine = TInspector()) and
  result = TSelf(routine) and
  exists(getAnArgument(_, position))
}

/** Gets a pointer that `routine` returns. */
Pointer getAReturned(Routine routine) {
  exists(ReturnStmt exit | routine = TCode(exit.getEnclosingCallable()) |
    result = pointerOf(exit.getResult())
  )
  or
  exists(Call call | routine = TModel(call) | result = TModelResult(call))
  or
  (routine = TOutside() or routine = TInspector()) and result = TUnknownIn(routine)
}

/** Gets the pointer that takes the result of `call`. */
Pointer getResult(Invocation call) {
  not call instanceof TModelCallback and
  not call instanceof TClose and
  not findsClass(syntaxOf(call)) and
  result = uncheckedOf(syntaxOf(call).(MethodCall))
  or
  exists(EnhancedForStmt loop |
    call = TIteration(loop, "iterator") and result = TIterator(loop)
    or
    call = TIteration(loop, "next") and result = uncheckedOf(loop.getVariable())
  )
  or
  exists(Call modelled, int position | call = TModelCallback(modelled, position) |
    result = TModelHolders(modelled, position)
  )
  or
  isFromOutside(call) and result = TSelf(TOutside())
}

/** Gets what takes the exceptions of `call`. Those of `main` end the program. */
Global getHandler(Invocation call) {
  result = Statements::handlerAt(syntaxOf(call))
  or
  not exists(syntaxOf(call)) and call != TMainCall() and result = TEscaped()
}

private StaticInitializer initializerOf(RefType type) {
  result.getDeclaringType() = type.getASourceSupertype*() and type.fromSource()
}

/** Gets a class initialiser that `routine` sets off, or the maker of a class used outside. */
Routine getAnInitializer(Routine routine) {
  exists(Callable callable, RefType type |
    routine = TCode(callable) and result = TCode(initializerOf(type))
  |
    type = callable.getDeclaringType() and (callable.isStatic() or callable instanceof Constructor)
    or
    exists(Expr e | e.getEnclosingCallable() = callable |
      namesClass(e, type)
      or
      exists(Field field | e = field.getAnAccess() or accessesByName(e, _, field) |
        field.isStatic() and type = field.getDeclaringType()
      )
      or
      // As for `values` of an enum, which has no body.
      type = e.(StaticMethodCall).getMethod().getDeclaringType()
    )
  )
  or
  routine = TOutside() and
  (
    exists(RefType type | result = TMaker(type) |
      isManaged(type) or isPublished(type.getAConstructor())
    )
    or
    exists(Field field | isPublished(field) and field.isStatic() |
      result = TCode(initializerOf(field.getDeclaringType()))
    )
  )
}

/** Gets a routine that makes objects of the type that `filter` tests for, for outside code. */
Routine getAMaker(Filter filter) {
  exists(RefType type | filter = TInstanceOf(type.getASourceSupertype*()) |
    result = TMaker(type) or result = TCode(initializerOf(type.(EnumType)))
  )
}

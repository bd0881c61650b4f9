/**
 * The methods that a call may run.
 *
 * A receiver whose sites are all known decides the call. Otherwise it may run any implementation
 * that fits the receiver's type, if that type is the program's own and there are not too many.
 * Lambdas and other function objects are also followed from where they are created.
 */

private import java
private import java.controlflow.Captures
private import java.pointsto.Receivers
private import Contents
private import LocalSteps
private import ModelMatching
private import Nodes
private import Summaries

/** With more possible targets than this, most of the flow through a call would be false. */
private int maxTargets() { result = 16 }

bindingset[creation]
private RefType classOf(Expr creation) {
  result = creation.(ClassInstanceExpr).getConstructedType() or
  result = creation.(FunctionalExpr).getType().getErasure()
}

/** Gets a site of the receiver of `call`, if all are known and they are of few classes. */
private Expr knownReceiver(Call call) {
  result = getAReceiver(call) and
  count(getAReceiver(call).(ClassInstanceExpr).getConstructedType()) +
    count(getAReceiver(call).(FunctionalExpr)) <= maxTargets()
}

/** Holds if the receiver of `call` is at least a `type`, and whether it is `exact`ly that. */
private predicate dispatches(VirtualMethodCall call, Method method, RefType type, boolean exact) {
  method = call.getMethod() and
  if exists(knownReceiver(call))
  then type = classOf(knownReceiver(call)) and exact = true
  else (type = call.getReceiverType().getErasure() and exact = false)
}

/** Gets an implementation of `method` that is declared in `type` or above it. */
private Method inherited(Method method, RefType type) {
  dispatches(_, method, type, _) and
  result = method.getAPossibleImplementation() and
  not result instanceof LambdaMethod and
  result.getDeclaringType() = type.getAnAncestor()
}

private Method implementation(Method method, RefType type, boolean exact) {
  dispatches(_, method, type, exact) and
  (
    result = inherited(method, type) and not inherited(method, type).overrides+(result)
    or
    exact = false and
    type.fromSource() and
    not type instanceof TypeObject and
    result = method.getAPossibleImplementation() and
    not result instanceof LambdaMethod and
    (
      result.getDeclaringType().getAnAncestor() = type or
      inherited_implementations(_, result, method)
    )
  )
}

private Method fewImplementations(Method method, RefType type, boolean exact) {
  result = implementation(method, type, exact) and
  strictcount(implementation(method, type, exact)) <= maxTargets()
}

private Callable targetByType(Call call) {
  // The model of `toString` knows nothing of the fields that a class of the program prints.
  (not summarises(call, _, _, _) or call.getCallee().(ToStringMethod).fromSource()) and
  (
    result = call.getCallee() and exists(result.getBody()) and not call instanceof VirtualMethodCall
    or
    exists(Method method, RefType type, boolean exact | dispatches(call, method, type, exact) |
      result = fewImplementations(method, type, exact)
    )
  )
}

/** Gets the parameter of `callable` that takes the argument at `position` of `call`. */
bindingset[call, position]
ParameterNode parameterFor(Call call, int position, Callable callable) {
  if call.getArgument(position).(Argument).isVararg()
  then result.isParameterOf(callable, call.getCallee().getNumberOfParameters() - 1)
  else result.isParameterOf(callable, position)
}

/** Holds if `a` is captured as `b`. */
predicate captureStep(Node a, Node b) {
  exists(Callable callable, Element variable | b = TCapture(callable, variable) |
    a = TCaptured(getCreation(callable), variable)
  )
}

/** Holds if a place of this type says enough about its value to follow a function into it. */
private predicate isSpecific(Type type) {
  type.getErasure() instanceof ClassOrInterface and not type.getErasure() instanceof TypeObject
  or
  isSpecific(type.(Array).getComponentType())
}

/** Holds if `type` is written to be called through a library's interface, as a lambda is. */
private predicate isFunction(Class type) {
  type instanceof AnonymousClass
  or
  type.fromSource() and
  exists(Interface called | called = type.getASourceSupertype+() and not called.fromSource() |
    called.getPackage().hasName("java.util.function") or called.hasName(["Callable", "Runnable"])
  )
}

/** Holds if `a` is put in the array or container `b`, or `b` is taken from `a`. */
private predicate elementStep(Node a, Node b) {
  modelCarry(a, b) or
  modelStore(a, _, b) or
  syntaxCarry(a, b) or
  syntaxStore(a, any(Content content | content.isEntry()), b) or
  a.asExpr() = b.asExpr().(MethodCall).getQualifier() and modelRead(a, _, b)
}

/** Holds if `node` may be or hold what `creation` makes. Once `passed`, that is not returned. */
private predicate mayBe(Node node, Expr creation, boolean passed) {
  node = exprNode(creation) and
  passed = false and
  (creation instanceof FunctionalExpr or isFunction(classOf(creation)))
  or
  exists(Node before | mayBe(before, creation, passed) |
    variableStep(before, node) or
    syntaxStep(before, node) or
    captureStep(before, node) or
    elementStep(before, node)
  )
  or
  exists(Call call, int position | mayBe(getArgument(call, position), creation, _) |
    position >= 0 and
    node = parameterFor(call, position, targetByType(call)) and
    isSpecific(node.getType()) and
    passed = true
  )
  or
  exists(Call call | mayBe(TExit(targetByType(call), resultExit()), creation, false) |
    node = exprNode(call) and passed = false
  )
  or
  exists(Field field | isHeldIn(field, creation) |
    node = exprNode(field.getAnAccess().(FieldRead)) and passed = true
  )
}

private predicate isHeldIn(Field field, Expr creation) {
  exists(Node node | mayBe(node, creation, _) | fills(node, field.getAnAccess())) and
  isSpecific(field.getType())
}

/** Gets a method of the function object that `creation` makes. */
bindingset[creation]
private Method methodOf(Expr creation) {
  result = creation.(FunctionalExpr).asMethod() or
  result = creation.(ClassInstanceExpr).getConstructedType().getAMethod()
}

private Method targetByValue(MethodCall call) {
  exists(Expr creation |
    result = methodOf(creation) and
    (
      creation = knownReceiver(call).(FunctionalExpr)
      or
      mayBe(getInstance(call), creation, _) and not exists(knownReceiver(call))
    )
  |
    result.overrides+(call.getMethod())
    or
    // What a lambda implements is not known if its interface is missing.
    result instanceof LambdaMethod and
    call.getMethod().isMissing() and
    result.getNumberOfParameters() = call.getNumArgument()
  )
}

/** Gets a method with a body that `call` may run. */
Callable getATarget(Call call) {
  result = targetByType(call)
  or
  result = targetByValue(call) and strictcount(targetByValue(call)) <= maxTargets()
  or
  // A lambda for one of the program's own interfaces may have come by a way that was not followed.
  exists(Method method | method = call.getCallee() and method.fromSource() |
    not exists(targetByValue(call)) and
    result = lambdaFor(method) and
    strictcount(lambdaFor(method)) <= maxTargets() and
    dispatches(call, method, _, false)
  )
}

private LambdaMethod lambdaFor(Method method) { result.overrides(method) }

/** Gets a method that a library may run when it calls the argument at `position` of `call`. */
Method getACallback(Call call, int position) {
  exists(Expr creation | mayBe(getArgument(call, position), creation, _) |
    result = methodOf(creation)
  ) and
  (result instanceof LambdaMethod or result.overrides(_))
}

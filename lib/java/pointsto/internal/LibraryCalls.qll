/**
 * Sorts the calls of methods with no body by how much is known of them.
 *
 * The models say where values go, but do not tell a container from its elements. The declared
 * types do: an array or a generic type holds elements, and anything else is one. Models are
 * written for taint and may leave things out, so they are trusted only for a call whose arguments
 * and result they all account for. Any other call hands its arguments to outside code.
 */

private import java
private import java.dataflow.internal.ModelMatching

/** Holds if no value of `type` can refer to an object of the program. */
predicate isPlain(Type type) {
  type instanceof PrimitiveType or
  type instanceof VoidType or
  type instanceof NullType or
  type instanceof TypeString or
  type instanceof BoxedType
}

private predicate holdsElements(Type type) {
  type instanceof Array or type instanceof ParameterizedType or type instanceof GenericType
}

private predicate isForeign(Call call, Callable callee) {
  callee = call.getCallee() and not callee.fromSource()
}

/** Holds if `call` takes only numbers and text, so that nothing can escape by it. */
predicate isTrivial(MethodCall call) {
  exists(Method callee | isForeign(call, callee) |
    callee.isStatic() or isPlain(call.getQualifier().getType())
  ) and
  forall(Expr argument | argument = call.getAnArgument() | isPlain(argument.getType())) and
  not isModelled(call)
}

private predicate isJdkGeneric(GenericType type) { type.getPackage().getName().matches("java.%") }

/** Holds if `callee` at most compares, hashes or prints its receiver and arguments. */
predicate onlyInspects(Callable callee) {
  not callee.fromSource() and
  not callee.isMissing() and
  exists(RefType type | type = callee.getDeclaringType() |
    type instanceof TypeObject and not callee.hasName("clone")
    or
    isPlain(callee.getReturnType()) and
    forall(Type taken | taken = callee.getAParamType() |
      isPlain(taken) or taken instanceof TypeObject
    ) and
    (
      isJdkGeneric(type) or
      type.isSubtypeOf("java.lang", "Throwable") or
      type.hasQualifiedName("java.lang", ["Record", "String", "StringBuilder", "StringBuffer"]) or
      type.hasQualifiedName("java.io", "PrintStream") or
      type.hasQualifiedName("java.util", "Objects")
    )
  )
}

/** Holds if `call` copies its receiver. */
predicate isClone(MethodCall call) {
  isForeign(call, call.getMethod()) and call.getMethod().hasStringSignature("clone()")
}

/** Holds if a model moves `input` of `call` to `output`, as it is or as an element. */
predicate hasRow(Call call, Port input, Port output, string kind) {
  summarises(call, input, output, kind) and
  kind != "taint" and
  exists(Callable callee | isForeign(call, callee) | not callee.isMissing()) and
  not isClone(call)
}

/** Gets the position of a parameter of `call`, or -1, that `port` is or is part of. */
bindingset[call, port]
int parameterAt(Call call, Port port) {
  result = positionOf(call, port).minimum(call.getCallee().getNumberOfParameters() - 1)
}

private predicate isAccountedFor(Call call, int position) {
  exists(Port port | hasRow(call, port, _, _) or hasRow(call, _, port, _) |
    position = [parameterAt(call, port), port.getKey()]
  )
}

/** Holds if `type` is a container of containers, as the result of `entrySet` is. */
predicate isNested(Type type) {
  exists(Type part |
    part = type.(ParameterizedType).getATypeArgument() or part = type.(Array).getComponentType()
  |
    part instanceof ParameterizedType or
    part.(Wildcard).getUpperBoundType() instanceof ParameterizedType
  )
}

/** Holds if a model gives the result of `call`. */
predicate hasResultRow(Call call) { hasRow(call, _, any(Port port | port.isResult()), _) }

/** Holds if the models tell all that `call` does with objects. */
predicate isModelled(Call call) {
  hasRow(call, _, _, _) and
  forall(int position, Type type | type = call.getCallee().getParameterType(position) |
    isAccountedFor(call, position) and not isNested(type.(Array))
    or
    isPlain(type)
    or
    type instanceof TypeObject
  ) and
  exists(Type type | type = call.getCallee().getReturnType() |
    isPlain(type) or type instanceof TypeVariable or hasResultRow(call)
  )
}

/** Holds if `call` gives a container of the library's own making. */
predicate returnsContainer(MethodCall call) {
  isModelled(call) and
  holdsElements(call.getMethod().getReturnType()) and
  hasRow(call, _, any(Port port | port.isResult()), "element")
}

/** Holds if an `element` row to `output` means the elements of the argument at `position`. */
bindingset[call, position, output]
predicate takesElements(Call call, int position, Port output) {
  exists(Callable callee | callee = call.getCallee() |
    position = -1
    or
    holdsElements(callee.getParameterType(position))
    or
    // As in `arraycopy`, whose arrays are declared as objects.
    callee.getParameterType(position) instanceof TypeObject and
    callee.getParameterType(output.getArgument()) instanceof TypeObject
  )
}

/** Holds if the library calls the function that is the argument at `position` of `call`. */
predicate callsBack(Call call, int position) {
  isModelled(call) and
  exists(Port port | hasRow(call, port, _, _) or hasRow(call, _, port, _) |
    not port.isArgument() and position = parameterAt(call, port)
  )
}

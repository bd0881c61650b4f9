/**
 * The constraints of a library call that the models describe.
 *
 * A container keeps its keys and values in one slot. What a call returns for a container, such as
 * an iterator, is a view that refers to it, so that reads and writes both go through.
 */

private import java
private import java.dataflow.internal.ModelMatching
private import LibraryCalls
private import Objects
private import Pointers

private predicate row(Call call, Port input, Port output, string kind) {
  isModelled(call) and hasRow(call, input, output, kind)
}

/** Holds if the result of `call` is a view of its argument at `position`. */
private predicate views(MethodCall call, int position) {
  returnsContainer(call) and
  not call.getType() instanceof Array and
  exists(Port input, Port output | row(call, input, output, "element") and output.isResult() |
    input.isArgument() and
    position = parameterAt(call, input) and
    takesElements(call, position, output)
  )
}

/** Gets a pointer for what `call` sends to `output`. A callback's result is its elements. */
private Pointer sent(Call call, Port output, string kind) {
  exists(Port input, int position |
    row(call, input, output, kind) and position = parameterAt(call, input)
  |
    if input.isCallbackResult() or kind = "element" and takesElements(call, position, output)
    then
      result = TModelElements(call, position) and
      not (output.isResult() and views(call, position))
    else result = TModelArgument(call, position)
  )
  or
  row(call, _, output, kind) and result = TModelArgument(call, output.getKey())
}

/** Holds if `routine` makes an object of `site` for `to`. */
predicate allocates(Routine routine, Pointer to, Site site) {
  exists(Call call | routine = TModel(call) |
    to = TModelContainer(call) and site = TContainer(call)
    or
    // The library may make text and numbers of its own.
    isPlain(call.getCallee().getReturnType()) and
    isReference(call.getType()) and
    to = TModelResult(call) and
    site = TUnknown()
  )
}

/** Holds if `to` gets all that `source` points to. */
predicate moves(Pointer to, Pointer source) {
  exists(Call call, int position | to = TModelHolders(call, position) |
    source = TModelArgument(call, position) and not callsBack(call, position)
  )
  or
  exists(Call call, int position | callsBack(call, position) |
    source = TModelHolders(call, position) and to = TModelElements(call, position)
  )
  or
  exists(MethodCall call | to = TModelResult(call) |
    source = TModelContainer(call)
    or
    exists(Port output, string kind | output.isResult() and source = sent(call, output, kind) |
      kind = "value" or not returnsContainer(call)
    )
    or
    // As `put` does, which gives the old value.
    isModelled(call) and not hasResultRow(call) and source = TModelElements(call, -1)
    or
    // A copy counts as its original, and `toArray` may fill the array that it is given.
    isClone(call) and source = TModelArgument(call, -1)
    or
    exists(Port output | row(call, _, output, _) and call.getType() instanceof Array |
      source = TModelArgument(call, parameterAt(call, output))
    )
  )
}

/** Holds if `to` gets what `slot` holds in the objects of `base`. */
predicate loads(Pointer to, Pointer base, Slot slot) {
  exists(Call call, int position | base = TModelHolders(call, position) |
    (
      position = -1 and not call.getCallee().isStatic()
      or
      exists(Port port | row(call, port, _, "element") or row(call, _, port, "element") |
        position = parameterAt(call, port)
      ) and
      exists(Type type | type = call.getCallee().getParameterType(position) |
        not type instanceof TypeVariable and
        // As for `flatMap`, whose function gives a container.
        (callsBack(call, position) implies isNested(type))
      )
    ) and
    (
      to = base and slot = TBacking()
      or
      to = TModelElements(call, position) and slot = TElements() and isTaken(to)
    )
  )
}

private predicate isTaken(Pointer elements) {
  elements = sent(_, _, _) or elements = callbackArgument(_, _, _) or moves(_, elements)
}

/** Holds if `slot` of the objects of `base` gets what `source` points to. */
predicate stores(Pointer base, Slot slot, Pointer source) {
  slot = TElements() and
  exists(Call call, Port output, string kind | source = sent(call, output, kind) |
    output.isArgument() and base = TModelHolders(call, parameterAt(call, output))
    or
    output.isResult() and call instanceof ConstructorCall and base = TModelArgument(call, -1)
    or
    output.isResult() and kind = "element" and base = TModelContainer(call)
  )
  or
  exists(Call call | base = TModelContainer(call) |
    exists(int position | views(call, position) |
      slot = TBacking() and source = TModelArgument(call, position)
    )
    or
    // The view also stands for its entries.
    isNested(call.getCallee().getReturnType()) and slot = TElements() and source = base
  )
}

/** Holds if a container may compare or print what `source` points to. */
predicate inspects(Pointer source) {
  exists(Call call, int position | source = TModelArgument(call, position) |
    exists(Type type | type = call.getCallee().getParameterType(position) |
      type instanceof TypeVariable or type instanceof TypeObject
    )
  )
}

/** Gets a pointer for the argument at `index` of the function at `position` of `call`. */
Pointer callbackArgument(Call call, int position, int index) {
  callsBack(call, position) and
  index in [0 .. 1] and
  if exists(describedArgument(call, position, index))
  then result = describedArgument(call, position, index)
  else result = TModelElements(call, -1)
}

private Pointer describedArgument(Call call, int position, int index) {
  exists(Port output | result = sent(call, output, _) |
    position = parameterAt(call, output) and index = output.getParameter()
  )
}

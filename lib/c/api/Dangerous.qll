/** Library functions that cannot be used safely. */

private import c
private import Library

/** Holds if the functions `names` do `harm`, and `replacement` does not. */
extensible predicate dangerousFunctionModel(string names, string harm, string replacement);

/** Holds if `call` runs a library function that does `harm`, which `replacement` does not. */
predicate isDangerous(FunctionCall call, string harm, string replacement) {
  exists(string names | dangerousFunctionModel(names, harm, replacement) |
    call = getAModelledCall(names) and not call.getTarget().hasDefinition()
  )
}

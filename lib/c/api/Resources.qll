/** What the models say about functions that acquire, release, keep or dereference something. */

private import c
private import Library

/** Holds if the functions `names` return a new resource of `family`, or else null or -1. */
extensible predicate allocationModel(string names, string family);

/** Holds if the functions `names` put a new resource of `family` in `output`, or else return -1. */
extensible predicate outputAllocationModel(string names, string output, string family);

/** Holds if the functions `names` release the resource of `family` in `input`. */
extensible predicate deallocationModel(string names, string input, string family);

/** Holds if the functions `names` release `input` unless they return null. */
extensible predicate reallocationModel(string names, string input);

/** Holds if the functions `names` return memory in their caller's stack frame. */
extensible predicate stackAllocationModel(string names);

/** Holds if the functions `names` return memory that holds no values yet. */
extensible predicate uninitializedModel(string names);

/** Holds if the functions `names` keep `input` after they return. */
extensible predicate retentionModel(string names, string input);

/** Holds if the functions `names` need `input` to point to an object. */
extensible predicate dereferenceModel(string names, string input);

/** Holds if `call` returns a new resource of `family`. */
predicate allocates(FunctionCall call, string family) {
  exists(string names | allocationModel(names, family) | call = getAModelledCall(names))
}

/** Holds if the call that gets `argument` stores a new resource of `family` through it. */
predicate receivesAllocation(Expr argument, string family) {
  exists(string names, string output | outputAllocationModel(names, output, family) |
    argument = getAModelledArgument(names, output)
  )
  or
  exists(FunctionCall call, int index | argument = call.getArgument(index) |
    receivesAllocation(unique(| | call.getTarget().getParameter(index).getAnAccess()), family)
  )
}

/** Holds if the call that gets `argument` releases it, as a resource of `family`. */
predicate isDeallocated(Expr argument, string family) {
  exists(string names, string input | deallocationModel(names, input, family) |
    argument = getAModelledArgument(names, input)
  )
}

/** Holds if the call that gets `argument` releases it, unless it returns null. */
predicate isReallocated(Expr argument) {
  exists(string names, string input | reallocationModel(names, input) |
    argument = getAModelledArgument(names, input)
  )
}

/** Holds if `call` returns memory in the stack frame. */
predicate allocatesOnStack(FunctionCall call) {
  exists(string names | stackAllocationModel(names) | call = getAModelledCall(names))
}

/** Holds if `call` returns memory that holds no values yet. */
predicate returnsUninitialized(FunctionCall call) {
  exists(string names | uninitializedModel(names) | call = getAModelledCall(names))
}

/** Holds if the call that gets `argument` keeps it. */
predicate isRetained(Expr argument) {
  exists(string names, string input | retentionModel(names, input) |
    argument = getAModelledArgument(names, input)
  )
}

/** Holds if the call that gets `argument` needs it to point to an object. */
predicate mustBeValid(Expr argument) {
  exists(string names, string input | dereferenceModel(names, input) |
    argument = getAModelledArgument(names, input)
  )
}

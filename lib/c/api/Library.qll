/** How the rows of models name functions and their arguments. */

private import c

/** Gets a call of a function called `name`. Models leave out the prefix of a compiler built-in. */
pragma[noinline]
private FunctionCall callOf(string name) {
  exists(Function function | result = function.getACallToThisFunction() |
    name = [function.getName(), function.getName().regexpCapture("__builtin_(.+)", 1)]
  )
}

pragma[noinline]
private Expr argumentOf(string name, int position) { result = callOf(name).getArgument(position) }

/** Gets a call of one of the functions in `names`, which `|` separates. */
bindingset[names]
FunctionCall getAModelledCall(string names) { result = callOf(names.splitAt("|")) }

/** Gets a position that `cell` names, as `Argument[1]`, `Argument[0..2]` or `Argument[2..]` do. */
bindingset[cell]
int getAPosition(string cell) {
  exists(string range | range = cell.splitAt("|").regexpCapture("Argument\\[(.*)\\]", 1) |
    result = range.toInt()
    or
    result = [range.splitAt("..", 0).toInt() .. range.splitAt("..", 1).toInt()]
    or
    // C promises no more than 127 arguments.
    result = [range.regexpCapture("(\\d+)\\.\\.", 1).toInt() .. 126]
  )
}

/** Gets an argument that `cell` names in a call of one of the functions in `names`. */
bindingset[names, cell]
Expr getAModelledArgument(string names, string cell) {
  result = argumentOf(names.splitAt("|"), getAPosition(cell))
}

/** Holds if `cell` names the result of a call. */
bindingset[cell]
predicate namesResult(string cell) { cell.splitAt("|") = "ReturnValue" }

/** Holds if `function` is declared by the C library's headers, and not defined by the program. */
predicate isStandard(Function function) {
  not function.hasDefinition() and
  (
    system_files([function.getFile(), function.getADeclarationEntry().getFile()])
    or
    function.getName().matches("\\_\\_builtin\\_%")
  )
}

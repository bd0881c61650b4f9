/** What the models say about data that enters, leaves or passes through library functions. */

private import c
private import c.api.Library

/** Holds if the functions `names` put data of this `kind` in `output`. */
extensible predicate sourceModel(string names, string output, string kind);

/** Holds if the functions `names` use `input` in a way that is unsafe for this `kind`. */
extensible predicate sinkModel(string names, string input, string kind);

/** Holds if `output` of the functions `names` is safe for sinks of the `kinds`. */
extensible predicate sanitizerModel(string names, string output, string kinds);

/**
 * Holds if the functions `names` move `input` to `output`. The `kind` is `value` for the same
 * value, `taint` for data that is derived or added, and `replace` for data that overwrites.
 */
extensible predicate summaryModel(string names, string input, string output, string kind);

private predicate isCell(string cell) {
  sourceModel(_, cell, _) or
  sinkModel(_, cell, _) or
  sanitizerModel(_, cell, _) or
  summaryModel(_, cell, _, _) or
  summaryModel(_, _, cell, _)
}

/** Gets a position that `cell` names. That of the result is -1. */
private int positionIn(string cell) {
  isCell(cell) and (result = getAPosition(cell) or namesResult(cell) and result = -1)
}

/** Holds if `call` puts data of this `kind` at `position`. */
predicate isSourceAt(Call call, int position, string kind) {
  exists(string names, string cell | sourceModel(names, cell, kind) |
    call = getAModelledCall(names) and position = positionIn(cell)
  )
}

/** Holds if `argument` is used in a way that is unsafe for this `kind`. */
predicate isSinkArgument(Expr argument, string kind) {
  exists(string names, string cell | sinkModel(names, cell, kind) |
    argument = getAModelledCall(names).getArgument(positionIn(cell))
  )
}

/** Holds if what `call` puts at `position` is safe for this `kind`. */
predicate isSanitizedAt(Call call, int position, string kind) {
  exists(string names, string cell, string kinds | sanitizerModel(names, cell, kinds) |
    call = getAModelledCall(names) and position = positionIn(cell) and kind = kinds.splitAt("|")
  )
}

/** Holds if `call` moves `argument` to `position`. */
predicate moves(Call call, Expr argument, int position, string kind) {
  exists(string names, string input, string output | summaryModel(names, input, output, kind) |
    call = getAModelledCall(names) and
    argument = call.getArgument(positionIn(input)) and
    position = positionIn(output) and
    position < call.getNumberOfArguments()
  )
}

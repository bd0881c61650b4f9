/** What library calls do with buffers, strings and numbers. `lib/c/models` explains the rows. */

private import c
private import c.api.Library

extensible predicate sizedAccessModel(
  string names, string mode, int buffer, string size, int width
);

extensible predicate contentModel(string names, string content);

extensible predicate stringCopyModel(string names, string mode, int limit, int width);

extensible predicate stringLengthModel(string names, int width);

extensible predicate stringReadModel(string names, int argument);

extensible predicate unboundedPrintModel(string names);

extensible predicate unboundedTextModel(string names);

extensible predicate allocationSizeModel(string names, string size);

extensible predicate numberModel(string names, string kind);

/** Gets the argument at `index` of `call`, as the callee receives it. */
Expr getPassed(Call call, int index) { result = call.getArgument(index).getImplicitlyConverted() }

/** Holds if `call` does a `mode` ("read" or "write") of a given size in `buffer`. */
predicate isSizedAccess(Call call, string mode, Expr buffer, int width) {
  exists(string names, int index | sizedAccessModel(names, mode, index, _, width) |
    call = getAModelledCall(names) and buffer = getPassed(call, index)
  )
}

/** Gets factor `n`, 0 or 1, of the number of elements that `call` reads or writes. */
Expr getSizeFactor(Call call, int n) {
  exists(string names, string size | sizedAccessModel(names, _, _, size, _) |
    call = getAModelledCall(names) and result = getPassed(call, size.splitAt("*", n).toInt())
  )
}

/** Holds if `call` leaves this kind of `content` in `buffer`. */
predicate leaves(Call call, string content, Expr buffer, int width) {
  exists(string names | contentModel(names, content) | call = getAModelledCall(names)) and
  isSizedAccess(call, "write", buffer, width)
}

/** Holds if `call` does a `mode` ("copy" or "append") of its second argument to its first. */
predicate copiesString(Call call, string mode, int width) {
  exists(string names | stringCopyModel(names, mode, _, width) | call = getAModelledCall(names))
}

/** Gets the most elements that `call` copies from a string, not counting the terminator. */
Expr getCopyLimit(Call call) {
  exists(string names, int index | stringCopyModel(names, _, index, _) |
    call = getAModelledCall(names) and result = getPassed(call, index)
  )
}

/** Holds if `call` returns the number of elements, each `width` bytes, in the string `text`. */
predicate measures(Call call, Expr text, int width) {
  exists(string names | stringLengthModel(names, width) | call = getAModelledCall(names)) and
  text = getPassed(call, 0)
}

/** Holds if `call` reads `text` as far as its terminator, other than for a format. */
predicate readsString(Call call, Expr text) {
  exists(string names, int index | stringReadModel(names, index) |
    call = getAModelledCall(names) and text = getPassed(call, index)
  )
}

/** Gets the buffer that `call` prints to, however much that is. */
Expr getPrintBuffer(Call call) {
  exists(string names | unboundedPrintModel(names) | call = getAModelledCall(names)) and
  result = getPassed(call, 0)
}

/** Holds if `call` returns a string that is as long as the user likes. */
predicate returnsUnboundedText(Call call) {
  exists(string names | unboundedTextModel(names) | call = getAModelledCall(names))
}

/** Holds if argument `index` of `call` is factor `n` of the size that the library allocates. */
predicate isLibraryAllocation(Call call, int n, int index) {
  exists(string names, string size | allocationSizeModel(names, size) |
    call = getAModelledCall(names) and index = size.splitAt("*", n).toInt()
  )
}

/** Holds if `call` returns a number of this `kind`, which the program does not decide. */
predicate returnsNumber(Call call, string kind) {
  exists(string names | numberModel(names, kind) | call = getAModelledCall(names))
}

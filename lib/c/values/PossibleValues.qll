/**
 * The numbers, buffer offsets and string lengths that an expression can be shown to have, across
 * calls and files. An expression with no value here may still have any.
 */

private import c
private import internal.Counters
private import internal.Evaluation
private import internal.Kinds
private import internal.Propagation

private newtype TValue =
  MkValue(Base base, float low, float high, Entry entry, Choice choice) {
    has(_, base, low, high, entry, choice, _) or calculates(_, base, low, high, entry, choice, _)
  }

/** A range of numbers, of offsets into a buffer or of string lengths, both of whose ends occur. */
class Value extends TValue {
  /** Holds if this is a number from `low` to `high`. */
  predicate isNumber(float low, float high) { this = MkValue(Number(), low, high, _, _) }

  /** Holds if this is a terminated string of `low` to `high` elements, each `width` bytes. */
  predicate isString(int width, float low, float high) {
    this = MkValue(Text(width, true), low, high, _, _)
  }

  /** Holds if this points `low` to `high` bytes into `object`, which has `size` bytes. */
  predicate isPointer(Element object, int size, float low, float high) {
    this = MkValue(Buffer(object, size), low, high, _, _)
  }

  /** Holds if this occurs whoever calls the function, and whichever path is taken. */
  predicate isCertain() { this = MkValue(_, _, _, AnyCall(), Always()) }

  /** Holds if this occurs only when one of several paths is taken. */
  predicate needsPath() { this = MkValue(_, _, _, _, OnPath(_)) }

  /** Holds if this comes from a loop that may be left before it reaches its bound. */
  predicate mayStopEarly() { this = MkValue(_, _, _, _, OnPath(any(Counter counter).getBlock())) }

  /** Gets the input that decides this value. */
  Expr getInput() { this = MkValue(_, _, _, _, FromInput(result)) }

  /** Gets the call that supplies this value. */
  Call getCall() { this = MkValue(_, _, _, ThroughCall(result), _) }

  string toString() {
    exists(float low, float high | this = MkValue(_, low, high, _, _) | result = low + ".." + high)
  }
}

/** Gets a value that `e` can have. A pointer may have both an offset and a string length. */
Value getAPossibleValue(Expr e) {
  exists(Base base, float low, float high, Entry entry, Choice choice |
    has(e, base, low, high, entry, choice, _) and result = MkValue(base, low, high, entry, choice)
  )
}

/** Gets a value that the operation `e` would have if its type had no limits. */
Value getAnExactResult(Expr e) {
  exists(Base base, float low, float high, Entry entry, Choice choice |
    calculates(e, base, low, high, entry, choice, _) and
    result = MkValue(base, low, high, entry, choice)
  )
}

private predicate needs(Value value, Entry entry, Choice choice) {
  value = MkValue(_, _, _, entry, choice)
}

/** Holds if `a` and `b` can occur in one run: they do not need different callers or paths. */
bindingset[a, b]
predicate canCoincide(Value a, Value b) {
  exists(Entry entryA, Choice choiceA, Entry entryB, Choice choiceB |
    needs(a, entryA, choiceA) and
    needs(b, entryB, choiceB) and
    coincide(entryA, choiceA, entryB, choiceB, _, _)
  )
}

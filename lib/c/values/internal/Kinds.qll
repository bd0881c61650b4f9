/**
 * The parts of a possible value.
 *
 * A value is six columns: a range from `low` to `high`, both of which can occur, the `base` that it
 * measures, the `entry` and `choice` that it takes for it to occur, and a `depth` that counts the
 * operations on uncertain values, and so ends cycles.
 */

private import c
private import c.buffers.Sizes
private import c.controlflow.ControlFlow
private import Evaluation
private import Sources

/** What the range of a value measures. */
newtype Base =
  /** The number itself. */
  Number() or
  /** The elements known not to be zero in a string, and whether a terminator follows them. */
  Text(int width, boolean terminated) { width = [1, 2, 4] and terminated = [true, false] } or
  /** The byte offset of a pointer into `object`. */
  Buffer(Element object, int size) {
    startsObject(_, object, size) or allocates(_, object, size, _, _, _)
  }

/** The call by which a value first entered a function, and in which alone it holds. */
newtype Entry =
  AnyCall() or
  ThroughCall(Call call)

/** What else it takes for a value to occur. */
newtype Choice =
  Always() or
  /** Control passes through `block`. */
  OnPath(BasicBlock block) or
  /** Input decides it, so it needs nothing of the program's state. */
  FromInput(Expr source) { isInput(source) }

/** Gets what a value that needs `choice` needs once it has also come by way of `block`. */
bindingset[choice, block]
Choice byWayOf(Choice choice, BasicBlock block) {
  if choice = Always() then result = OnPath(block) else result = choice
}

/**
 * Gets the depth of what is computed from values of `depth`, unless that is too deep. An argument
 * goes down faster, since each level of calls can multiply its values.
 */
bindingset[entry, choice, depth]
int deeper(Entry entry, Choice choice, int depth) {
  depth < 7 and
  if entry != AnyCall()
  then result = depth + 2
  else (choice = Always() and result = 0 or choice != Always() and result = depth + 1)
}

/** Gets which of two choices names their combination: the one with the higher rank. */
private int rankOf(Choice choice) {
  choice = Always() and result = 0
  or
  choice = OnPath(_) and result = 1
  or
  choice = FromInput(_) and result = 2
}

/**
 * Holds if two values can occur in one run, which takes `entry` and `choice`. Values from
 * different callers or different paths may exclude each other, so they are never combined.
 */
bindingset[entryA, choiceA, entryB, choiceB]
predicate coincide(
  Entry entryA, Choice choiceA, Entry entryB, Choice choiceB, Entry entry, Choice choice
) {
  exists(int a, int b | a = rankOf(choiceA) and b = rankOf(choiceB) |
    (a != 1 or b != 1 or choiceA = choiceB) and
    (if a >= b then choice = choiceA else choice = choiceB) and
    if entryA = AnyCall() and a != 1
    then entry = entryB
    else (entry = entryA and (entryB = entryA or entryB = AnyCall() and b != 1))
  )
}

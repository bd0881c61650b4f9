/**
 * Flow-sensitive must-alias analysis of variables and fields, with strong updates.
 *
 * An allocation site may run many times, so it cannot name one object. Facts speak of origins
 * instead: an origin is what one expression gave the last time that it ran in this call of its
 * function. `equals(value, origin)` is carried along SSA form, and `fieldIs` along control flow.
 * Where paths join, a fact has to hold `forall` of them, and the fixpoint is the least one.
 *
 * A fact thus holds only where its origins have run on every path, and it never comes round a loop
 * to an origin that is about to run again. Facts from before a loop pass it if the loop leaves
 * their field alone.
 */

/** The values and the control flow of a program. */
signature module MustSig {
  /** An expression, an SSA variable, or all that a function returns. */
  class Value;

  class Block;

  class Field;

  /** Gets one of the values of which `value` is always one. */
  Value getAnInput(Value value);

  /** Holds if `value` is a new object. */
  predicate isFresh(Value value);

  /** Holds if `value` was there when its function started. */
  predicate isInitial(Value value);

  /** Holds if `call` gives `returned`, from a function that takes `argument` as `parameter`. */
  predicate returnsThrough(Value call, Value argument, Value parameter, Value returned);

  Block getAPredecessor(Block block);

  /** Holds if the edge from `last` goes back to `header`, which dominates it. */
  predicate isBackEdge(Block last, Block header);

  predicate loads(Block block, int index, Value base, Field field, Value value);

  predicate stores(Block block, int index, Value base, Field field, Value value);

  /** Holds if `field` of any object may change at `index` of `block`. */
  predicate clobbers(Block block, int index, Field field);

  /** Holds if any field may change at `index` of `block`. */
  predicate clobbersAll(Block block, int index);
}

/** The must-facts of `Input`. */
module MustAlias<MustSig Input> {
  private import Input

  /** Holds if `value` is always what `origin` last gave. */
  predicate equals(Value value, Value origin) {
    origin = value
    or
    equals(getAnInput(value), origin) and
    forall(Value input | input = getAnInput(value) | equals(input, origin))
    or
    exists(Value argument, Value parameter, Value returned |
      returnsThrough(value, argument, parameter, returned) and
      equals(returned, parameter) and
      equals(argument, origin)
    )
    or
    exists(Block block, int n, Value base, Field field, Value object |
      loads(block, event(block, n), base, field, value) and
      equals(base, object) and
      fieldIs(block, n - 1, object, field, origin)
    )
  }

  /** Gets the index of the `n`th node of `block` that touches a field. */
  private int event(Block block, int n) {
    result =
      rank[n](int index |
        loads(block, index, _, _, _) or
        stores(block, index, _, _, _) or
        clobbers(block, index, _) or
        clobbersAll(block, index)
      )
  }

  private int countEvents(Block block) { result = count(event(block, _)) }

  /** Holds if `field` of `object` is `origin` after the `n`th event of `block`. */
  private predicate fieldIs(Block block, int n, Value object, Field field, Value origin) {
    exists(Value base, Value value | equals(base, object) |
      loads(block, event(block, n), base, field, value) and origin = value
      or
      stores(block, event(block, n), base, field, value) and equals(value, origin)
    )
    or
    exists(int index | fieldIs(block, n - 1, object, field, origin) and index = event(block, n) |
      not clobbersAll(block, index) and
      not clobbers(block, index, field) and
      not stores(block, index, _, field, _)
    )
    or
    exists(Value base, Value other | fieldIs(block, n - 1, object, field, origin) |
      stores(block, event(block, n), base, field, _) and
      equals(base, other) and
      differ(object, other)
    )
    or
    n = 0 and
    fieldIsAtEnd(getAPredecessor(block), object, field, origin) and
    forall(Block before | before = getAPredecessor(block) |
      fieldIsAtEnd(before, object, field, origin)
    )
    or
    n = 0 and
    fieldIsAtEnd(getAnEntrance(block), object, field, origin) and
    not isChangedInLoop(block, field) and
    not clobbersAll(getALoopBlock(block), _) and
    forall(Block before | before = getAnEntrance(block) |
      fieldIsAtEnd(before, object, field, origin)
    )
  }

  private predicate fieldIsAtEnd(Block block, Value object, Field field, Value origin) {
    fieldIs(block, countEvents(block), object, field, origin)
  }

  bindingset[a, b]
  private predicate differ(Value a, Value b) {
    isFresh(a) and isFresh(b) and a != b
    or
    isFresh(a) and isInitial(b)
    or
    isInitial(a) and isFresh(b)
  }

  private Block getAnEntrance(Block header) {
    isBackEdge(_, header) and result = getAPredecessor(header) and not isBackEdge(result, header)
  }

  private Block getALoopBlock(Block header) {
    isBackEdge(result, header)
    or
    exists(Block later | later = getALoopBlock(header) and later != header |
      result = getAPredecessor(later)
    )
  }

  private predicate isChangedInLoop(Block header, Field field) {
    stores(getALoopBlock(header), _, _, field, _) or clobbers(getALoopBlock(header), _, field)
  }
}

/**
 * Whether a value that only some paths give is then used whatever happens.
 *
 * If a condition stands between the merge and the use, it may be tied to the one that chose the
 * value in a way that the function does not show. In mature code it mostly is.
 */

private import c
private import c.controlflow.ControlFlow
private import Tracking

/** Holds if the uses of `value` are asked about. */
signature predicate valueSig(Value value);

/** Holds if `earlier`, in `before`, is merged or copied into `later`, in `block`. */
pragma[noinline]
private predicate passesTo(Value earlier, BasicBlock before, Value later, BasicBlock block) {
  block = later.getBasicBlock() and
  (earlier = later.getInput(before) or earlier = later.getCopied() and block = before)
}

/** The uses that are bound to see the values that are `wanted`, once a path has chosen them. */
module Unconditional<valueSig/1 wanted> {
  private predicate isCarried(Value first, Value holder, BasicBlock block) {
    wanted(first) and first = holder.getAnInput() and block = holder.getBasicBlock()
    or
    exists(BasicBlock before | isCarried(first, holder, before) |
      block = getAnInevitableNext(before)
    )
    or
    exists(Value earlier, BasicBlock before | isCarried(first, earlier, before) |
      passesTo(earlier, before, holder, block)
    )
  }

  /** Holds if `use` sees `first`, with no merge or with no condition after the merge. */
  predicate sees(Use use, Value first) {
    wanted(first) and first = use.getValue().getOriginal()
    or
    isCarried(first, use.getValue(), use.getBlock())
  }
}

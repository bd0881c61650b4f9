/**
 * Whether a value that only some paths give is then used whatever happens.
 *
 * If a condition stands between the merge and the use, it may be tied to the one that chose the
 * value in a way that the function does not show. In mature code it mostly is.
 */

private import c
private import c.controlflow.ControlFlow
private import Tracking

/** Holds if the uses are asked about that see `value` by way of `merge`. */
signature predicate mergeSig(Value value, Value merge);

/** Holds if `earlier`, in `before`, is merged or copied into `later`, in `block`. */
pragma[noinline]
private predicate passesTo(Value earlier, BasicBlock before, Value later, BasicBlock block) {
  block = later.getBasicBlock() and
  (earlier = later.getInput(before) or earlier = later.getCopied() and block = before)
}

/** The uses that are bound to see the values that are `wanted`, once a path has chosen them. */
module Unconditional<mergeSig/2 wanted> {
  private predicate isCarried(Value first, Value holder, BasicBlock block) {
    wanted(first, holder) and block = holder.getBasicBlock()
    or
    exists(BasicBlock before | isCarried(first, holder, before) |
      block = getAnInevitableNext(before)
    )
    or
    exists(Value earlier, BasicBlock before | isCarried(first, earlier, before) |
      passesTo(earlier, before, holder, block)
    )
  }

  /** Holds if `use` sees `first`, with no condition after the merge. */
  predicate sees(Use use, Value first) { isCarried(first, use.getValue(), use.getBlock()) }
}

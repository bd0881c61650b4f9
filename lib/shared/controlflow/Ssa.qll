/**
 * Pruned static single assignment form, for any language.
 *
 * A variable gets a phi node in the iterated dominance frontier of its writes, wherever it is
 * live. Definitions are then carried down the dominator tree, again only while the variable is
 * live, so the work is the total length of the live ranges.
 */

private import shared.Locations

/** The blocks of a function, and where its variables are read and written. */
signature module SsaInputSig {
  class Block {
    Location getLocation();
  }

  class Variable {
    string toString();
  }

  Block getASuccessor(Block block);

  Block getImmediateDominator(Block block);

  /** Gets a block in the dominance frontier of `block`. */
  Block getAFrontier(Block block);

  /** Holds if `variable` is read at `index` of `block`. At one index, reads come before writes. */
  predicate reads(Block block, int index, Variable variable);

  /** Holds if `variable` gets a new value at `index` of `block`. */
  predicate writes(Block block, int index, Variable variable);
}

/** The SSA form of `Input`. */
module MakeSsa<SsaInputSig Input> {
  private import Input

  /** Holds if a read or write of `variable` is at `index`. Its `key` orders it, reads first. */
  private predicate refers(Block block, Variable variable, int key) {
    exists(int index |
      reads(block, index, variable) and key = 2 * index
      or
      writes(block, index, variable) and key = 2 * index + 1
    )
  }

  private int nthOrder(Block block, Variable variable, int n) {
    result = rank[n](int key | refers(block, variable, key))
  }

  private predicate nthRead(Block block, Variable variable, int n, int index) {
    exists(int key | key = nthOrder(block, variable, n) and key.bitAnd(1) = 0 |
      index = key.bitShiftRightSigned(1)
    )
  }

  private predicate nthWrite(Block block, Variable variable, int n, int index) {
    exists(int key | key = nthOrder(block, variable, n) and key.bitAnd(1) = 1 |
      index = key.bitShiftRightSigned(1)
    )
  }

  private predicate isMentioned(Block block, Variable variable) {
    exists(nthOrder(block, variable, 1))
  }

  private predicate isLiveAtEntry(Block block, Variable variable) {
    nthRead(block, variable, 1, _)
    or
    isLiveAtExit(block, variable) and not isMentioned(block, variable)
  }

  private predicate isLiveAtExit(Block block, Variable variable) {
    isLiveAtEntry(getASuccessor(block), variable)
  }

  private predicate isLast(Block block, Variable variable, int n) {
    exists(nthOrder(block, variable, n)) and not exists(nthOrder(block, variable, n + 1))
  }

  private predicate isLiveWrite(Block block, Variable variable, int n, int index) {
    nthWrite(block, variable, n, index) and
    (
      nthRead(block, variable, n + 1, _)
      or
      isLast(block, variable, n) and isLiveAtExit(block, variable)
    )
  }

  private predicate needsPhi(Block block, Variable variable) {
    exists(Block defining | isLiveWrite(defining, variable, _, _) or needsPhi(defining, variable) |
      block = getAFrontier(defining) and isLiveAtEntry(block, variable)
    )
  }

  private newtype TDefinition =
    TWrite(Block block, int index, Variable variable) { isLiveWrite(block, variable, _, index) } or
    TPhi(Block block, Variable variable) { needsPhi(block, variable) }

  /** Gets the definition that is current after the `n`th mention, or for 0 at the block's entry. */
  private Definition currentAfter(Block block, Variable variable, int n) {
    exists(int index | isLiveWrite(block, variable, n, index) |
      result = TWrite(block, index, variable)
    )
    or
    n = 0 and result = TPhi(block, variable)
    or
    n = 0 and
    isLiveAtEntry(block, variable) and
    not needsPhi(block, variable) and
    result = currentAtExit(getImmediateDominator(block), variable)
    or
    nthRead(block, variable, n, _) and result = currentAfter(block, variable, n - 1)
  }

  private Definition currentAtExit(Block block, Variable variable) {
    exists(int n | result = currentAfter(block, variable, n) and isLiveAtExit(block, variable) |
      isLast(block, variable, n) or n = 0 and not isMentioned(block, variable)
    )
  }

  /** The one place that gives some reads of a variable their value. Dead writes have none. */
  class Definition extends TDefinition {
    /** Holds if this defines `variable` at `index` of `block`. A phi node is at -1. */
    predicate definesAt(Variable variable, Block block, int index) {
      this = TWrite(block, index, variable) or this = TPhi(block, variable) and index = -1
    }

    /** Gets the variable that is defined. */
    Variable getSourceVariable() { this.definesAt(result, _, _) }

    /** Gets the block of the definition. */
    Block getBasicBlock() { this.definesAt(_, result, _) }

    /** Holds if the read at `index` of `block` sees this definition. */
    predicate reachesRead(Block block, int index) {
      exists(Variable variable, int n | nthRead(block, variable, n, index) |
        this = currentAfter(block, variable, n)
      )
    }

    /** Holds if this definition is current at the end of `block`, and may yet be read. */
    predicate isLiveAtEndOfBlock(Block block) { this = currentAtExit(block, _) }

    Location getLocation() { result = this.getBasicBlock().getLocation() }

    string toString() { result = this.getSourceVariable().toString() }
  }

  /** A definition by a write. */
  class WriteDefinition extends Definition, TWrite { }

  /** A definition that merges those that reach a block by different edges. */
  class PhiDefinition extends Definition, TPhi {
    /** Gets the definition that arrives from the block `before`. */
    Definition getInput(Block before) {
      exists(Block block, Variable variable |
        this = TPhi(block, variable) and block = getASuccessor(before)
      |
        result = currentAtExit(before, variable)
      )
    }

    /** Gets a definition that is merged. */
    Definition getAnInput() { result = this.getInput(_) }

    override string toString() { result = "phi(" + this.getSourceVariable().toString() + ")" }
  }
}

/**
 * SSA construction, in which the branch for phi nodes is recursive with a virtual call.
 *
 *     1: x = …   2: y = …   3: while (…) {   4: if (…) {   5: x = …   }   6: use x, y   }   7: use
 * x
 */

predicate flow(int a, int b) {
  b = a + 1 and a in [1 .. 5] or a = 4 and b = 6 or a = 6 and b = 3 or a = 3 and b = 7
}

predicate writes(int node, string variable) {
  node = [1, 5] and variable = "x" or node = 2 and variable = "y"
}

predicate isLeader(int node) {
  node = 1 or
  strictcount(int p | flow(p, node)) > 1 or
  exists(int p | flow(p, node) | count(int s | flow(p, s)) > 1)
}

class Block extends int {
  Block() { isLeader(this) }

  int nodeAt(int i) {
    i = 0 and result = this or flow(this.nodeAt(i - 1), result) and not isLeader(result)
  }

  Block predecessor() { flow(result.nodeAt(_), this) }

  /** Holds if the entry reaches this block without passing `other`. */
  predicate avoids(Block other) { this != other and (this = 1 or this.predecessor().avoids(other)) }

  predicate dominates(Block other) { not other.avoids(this) }

  Block frontier() {
    this.dominates(result.predecessor()) and (result = this or not this.dominates(result))
  }
}

newtype TDefinition =
  TWrite(Block block, int i, string variable) { writes(block.nodeAt(i), variable) } or
  TPhi(Block block, string variable) {
    exists(Definition earlier | earlier.variable() = variable | block = earlier.block().frontier())
  }

class Definition extends TDefinition {
  abstract Block block();

  abstract string variable();

  string toString() { result = variable() + " in block " + block() }
}

class Write extends Definition, TWrite {
  Block block() { this = TWrite(result, _, _) }

  string variable() { this = TWrite(_, _, result) }
}

class Phi extends Definition, TPhi {
  Block block() { this = TPhi(result, _) }

  string variable() { this = TPhi(_, result) }

  string toString() { result = "phi of " + super.toString() }
}

from Definition definition
select definition

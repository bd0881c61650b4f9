/** The graph of the values of a function's local variables, their merges and their reads. */

private import shared.Locations

/** The SSA form of a language. */
signature module ValueGraphSig {
  class Read {
    string toString();

    Location getLocation();
  }

  class Value {
    Location getLocation();

    Read getAUse();
  }

  /** Gets the title of the function of `value`, if that is to be drawn. */
  string getTitle(Value value);

  string describe(Value value);

  Value getAMerged(Value merge);
}

/** The nodes and edges that `quarry graph ssa` draws. */
module ValueGraph<ValueGraphSig Input> {
  private import Input

  private newtype TVertex =
    TValue(Value value) { exists(getTitle(value)) } or
    TRead(Read read) { exists(Value value | exists(getTitle(value)) | read = value.getAUse()) }

  private class Vertex extends TVertex {
    Value asValue() { this = TValue(result) }

    Read asRead() { this = TRead(result) }

    Location getLocation() { result = [this.asValue().getLocation(), this.asRead().getLocation()] }

    string toString() { result = [describe(this.asValue()), "read " + this.asRead()] }
  }

  query predicate nodes(string group, Vertex vertex, string label) {
    exists(Value value | group = getTitle(value) |
      vertex.asValue() = value or vertex.asRead() = value.getAUse()
    ) and
    label = vertex.getLocation().getStartLine() + ": " + vertex
  }

  query predicate edges(Vertex source, Vertex target, string label) {
    label = "" and
    (
      target.asRead() = source.asValue().getAUse() or
      source.asValue() = getAMerged(target.asValue())
    )
  }
}

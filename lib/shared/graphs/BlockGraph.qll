/** The graph of a function's basic blocks, and the branches between them. */

private import shared.Locations

/** The blocks of a language. */
signature module BlockGraphSig {
  class Node {
    string toString();

    Location getLocation();
  }

  class Block {
    Node getNode(int index);
  }

  /** Gets the title of the function of `block`, if that is to be drawn. */
  string getTitle(Block block);

  /** Holds if `block` is a copy of clean-up code, for a jump that passes through it. */
  predicate isUnwinding(Block block);

  predicate canRun(Block block);

  predicate leadsTo(Block before, Block after, string reason);
}

/** The nodes and edges that `quarry graph cfg` draws. */
module BlockGraph<BlockGraphSig Input> {
  private import Input

  bindingset[block]
  private string noteOn(Block block) {
    result =
      concat(string note |
        isUnwinding(block) and note = "(on the way out)\n"
        or
        not canRun(block) and note = "(never runs)\n"
      )
  }

  query predicate nodes(string group, Block block, string label) {
    group = getTitle(block) and
    label =
      noteOn(block) +
        concat(int index, Node node | node = block.getNode(index) |
          node.getLocation().getStartLine() + ": " + node, "\n" order by index
        )
  }

  query predicate edges(Block before, Block after, string label) {
    nodes(_, before, _) and leadsTo(before, after, label)
  }
}

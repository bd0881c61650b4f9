/** The shortest words that lead to the vertices of a graph whose edges read symbols. */

bindingset[this]
signature class VertexSig;

module WordGraph<VertexSig Vertex> {
  signature predicate startSig(Vertex vertex);

  signature predicate edgeSig(Vertex source, string symbol, Vertex target);

  module ShortestWords<startSig/1 start, edgeSig/3 edge> {
    lattice[min]
    private int distance(Vertex vertex) {
      start(vertex) and result = 0
      or
      exists(Vertex source | edge(source, _, vertex) | result = distance(source) + 1)
    }

    private string lastSymbol(Vertex source, Vertex target) {
      distance(target) = distance(source) + 1 and
      result = min(string symbol | edge(source, symbol, target))
    }

    /** Gets the first in order of the shortest words from a start to `vertex`. */
    lattice[min]
    string wordTo(Vertex vertex) {
      start(vertex) and result = ""
      or
      exists(Vertex source | result = wordTo(source) + lastSymbol(source, vertex))
    }
  }
}

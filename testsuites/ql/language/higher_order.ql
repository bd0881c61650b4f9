predicate edge(int a, int b) {
  a = 1 and b = [2, 3]
  or
  a = [2, 3] and b = 4
  or
  a = 4 and b = [1, 5]
  or
  a = 8 and b = 9
}

predicate start(int n) { n = 1 }

predicate path(int a, int b) = fastTC(edge/2)(a, b)

query int fromFour() { path(4, result) }

query predicate bounded(int a, int b) = doublyBoundedFastTC(edge/2, start/1, start/1)(a, b)

query int distance(int source, int node) = shortestDistances(start/1, edge/2)(source, node, result)

query predicate dominator(int parent, int node) = idominance(start/1, edge/2)(parent, node)

module Connected = QlBuiltins::EquivalenceRelation<int, edge/2>;

query predicate classes(int least, int size) {
  exists(Connected::EquivalenceClass c |
    least = min(int n | c = Connected::getEquivalenceClass(n)) and
    size = count(int n | c = Connected::getEquivalenceClass(n))
  )
}

int getASuccessor(int n) { edge(n, result) }

module Successors = QlBuiltins::InternSets<int, int, getASuccessor/1>;

query predicate sameSuccessors(int a, int b) {
  Successors::getSet(a) = Successors::getSet(b) and a < b
}

query int inSet() { Successors::getSet(4).contains(result) }

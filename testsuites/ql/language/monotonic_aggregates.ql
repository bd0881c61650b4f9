string getAPart(string kit) {
  kit = "shelf" and result = ["board", "screw"]
  or
  kit = "lamp" and result = ["bulb", "screw"]
}

int getACost(string part) { part = "board" and result = [10, 20] or part = "screw" and result = 1 }

string kit() { result = ["shelf", "lamp", "air"] }

query int flattened(string kit) {
  kit = kit() and result = sum(string p | p = getAPart(kit) | getACost(p))
}

language[monotonicAggregates]
query int eachWay(string kit) {
  kit = kit() and result = sum(string p | p = getAPart(kit) | getACost(p))
}

int getAChild(int node) {
  node = 1 and result = [2, 3]
  or
  node = 3 and result = [4, 5]
  or
  node = 5 and result = 6
  or
  node = 7 and result = [7, 2]
}

// Node 7 is its own child, so it never gets a height.
language[monotonicAggregates]
query int height(int node) {
  node in [1 .. 7] and
  if exists(getAChild(node))
  then result = 1 + max(int child | child = getAChild(node) | height(child))
  else result = 0
}

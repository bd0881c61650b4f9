newtype TShape =
  TDot() or
  TLine(int length) { length in [1 .. 2] } or
  TGroup(TLine line, boolean closed) { line = TLine(2) }

class Shape extends TShape {
  abstract string toString();
}

class Dot extends Shape, TDot {
  override string toString() { result = "dot" }
}

class Line extends Shape, TLine {
  int length;

  Line() { this = TLine(length) }

  override string toString() { result = "line of " + length }
}

class Group extends Shape, TGroup {
  override string toString() {
    exists(Line line, boolean closed | this = TGroup(line, closed) | result = line + "/" + closed)
  }
}

query predicate shapes(Shape shape) { any() }

class TFlat = TDot or TLine;

query predicate flat(TFlat shape) { any() }

// A branch holds only what its body allows.
query int missing() { result = count(TLine(3)) }

newtype TList =
  TNil() or
  TCons(int head, TList tail) { head in [1 .. 2] and size(tail) < 2 }

int size(TList list) {
  list = TNil() and result = 0 or exists(TList t | list = TCons(_, t) | result = size(t) + 1)
}

query predicate lists(TList list, int n) { n = size(list) }

// The union leaves out the branch that negates it, so the recursion is not through a negation.
newtype TSlot =
  TGiven(int i) { i = 1 } or
  TComputed(int i) { i = 3 } or
  TGap(int i) { i in [1 .. 4] and not i = indexOf(_) }

class TFilled = TGiven or TComputed;

int indexOf(TFilled slot) { slot = TGiven(result) or slot = TComputed(result) }

query predicate gaps(TGap gap) { any() }

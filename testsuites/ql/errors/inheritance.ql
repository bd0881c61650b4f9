class Hen extends Egg { }

class Egg extends Hen { }

class Left extends int {
  Left() { this = 1 }

  int value() { result = 1 }

  final predicate fixed() { any() }
}

class Right extends int {
  Right() { this = 1 }

  int value() { result = 2 }
}

class Both extends Left, Right { }

class Chimera extends int, string { }

class Orphan { }

class Wrong extends Left {
  Wrong() { this.own() }

  predicate own() { any() }

  override string value() { result = "" }

  override predicate fixed() { any() }

  override int valeu() { result = 1 }
}

abstract class Base extends Left {
  abstract predicate owed();
}

class Debtor extends Base { }

class Viewer instanceof Left { }

select any(Viewer v).value()

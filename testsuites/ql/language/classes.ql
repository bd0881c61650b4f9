class Small extends int {
  Small() { this in [1 .. 6] }

  string describe() { result = "small" }

  final int twice() { result = 2 * this }
}

class Even extends Small {
  Even() { this % 2 = 0 }

  override string describe() { result = "even, " + super.describe() }
}

class Triple extends Small {
  Triple() { this % 3 = 0 }

  override string describe() { result = "triple" }
}

class Four extends Even {
  Four() { twice() = 8 }

  override string describe() { result = "four" }
}

// All the most specific definitions answer, so 6 has two.
query string described(Small n) { result = n.describe() }

// A call on a subclass still reaches the definitions of its siblings.
query string describedAsEven(Even n) { result = n.describe() }

class Left extends int {
  Left() { this = [1, 2] }

  string side() { result = "left" }
}

class Right extends int {
  Right() { this = [2, 3] }

  string side() { result = "right" }
}

class Both extends Left, Right {
  override string side() { result = Right.super.side() + " and " + Left.super.side() }
}

query string sides(Left n) { result = n.side() }

abstract class Marked extends Small {
  Marked() { this != 2 }

  abstract string mark();
}

class Low extends Marked {
  Low() { this < 4 }

  override string mark() { result = "low" }
}

abstract class High extends Marked { }

class Top extends High {
  Top() { this = 6 }

  override string mark() { result = "top" }
}

query string marked(Marked n) { result = n.mark() }

query predicate casts(int n) { n = [0 .. 3].(Even).twice() or n = 100 + (Triple)[0 .. 3] }

class Composite extends Small {
  Small factor;

  Composite() { factor in [2 .. this - 1] and this % factor = 0 }

  int getAFactor() { result = factor }
}

class WithEvenFactor extends Composite {
  override Even factor;

  int getAnEvenFactor() { result = factor }
}

query int factors(Composite n) { result = n.getAFactor() }

query int evenFactors(WithEvenFactor n) { result = n.getAnEvenFactor() }

final class FinalSmall = Small;

class Shadow extends FinalSmall {
  Shadow() { this = 1 }

  string describe() { result = "shadow of " + super.describe() }
}

class Wrapper instanceof Triple {
  string toString() { result = "<" + super.twice() + ">" }

  string describe() { result = "wrapper" }
}

query predicate notOverriding(string text) {
  text = any(Shadow s).describe() or text = any(Wrapper w) + ""
}

bindingset[this]
class Word extends string {
  bindingset[this]
  Word() { this.regexpMatch("[a-z]+") }

  bindingset[this]
  string shout() { result = this.toUpperCase() }
}

query string words() { result = ["one", "2", "three"].(Word).shout() }

abstract class Setting extends string {
  bindingset[this]
  Setting() { this.length() > 1 }
}

class Colour extends Setting {
  Colour() { this = ["x", "colour"] }
}

query predicate settings(Setting s) { any() }

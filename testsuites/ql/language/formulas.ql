class Digit extends int {
  Digit() { this in [0 .. 9] }
}

predicate divides(Digit d, Digit n) { n % d = 0 }

query predicate prime(Digit n) { n > 1 and forall(Digit d | divides(d, n) | d = [1, n]) }

query predicate vacuous(string quantifier) {
  quantifier = "forall" and forall(Digit d | d > 20 | d = 0)
  or
  quantifier = "forex" and forex(Digit d | d > 20 | d = 0)
  or
  quantifier = "forex with a range" and forex(Digit d | d > 7 | d >= 8)
  or
  quantifier = "forall with no range" and forall(Digit d | d < 10)
  or
  quantifier = "exists with no formula" and exists(Digit d)
  or
  quantifier = "exists of a value" and exists("abc".indexOf("c")) and not exists("abc".indexOf("d"))
}

query string size(Digit n) {
  n = [1, 5, 9] and
  if n < 3 then result = "small" else if n < 7 then result = "medium" else result = "large"
}

query predicate implication(Digit n) { n % 2 = 0 or n > 6 implies n = 8 and any() }

// `else` takes one operand, so the last conjunct applies to both branches.
query predicate conditionalPrecedence(Digit n) { if n < 5 then n > 1 else n < 8 and n % 2 = 0 }

// Neither conjunct can run first as it stands.
query predicate boundByCases(int a, int b) { (a = 1 and b = 2 or a = 7) and b = a + 1 }

query predicate never(Digit n) { none() }

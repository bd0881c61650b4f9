module Store {
  private predicate secret(int x) { x = 1 }

  predicate pair(int x, int y) { secret(x) and y = 2 }
}

class Number extends int {
  Number() { this in [1 .. 3] }

  int getDouble() { result = 2 * this }
}

class Odd extends Number {
  Odd() { this % 2 = 1 }

  predicate isLeast() { this = 1 }
}

module A {
  int same() { result = 1 }
}

module B {
  int same() { result = 2 }
}

import A
import B

predicate twice() { any() }

predicate twice() { none() }

class Loop = Loop;

predicate noResult() { result = this }

from Number number, Numbr other, strin text
where Store::secret(number) and Store::pair(number) and Stor::pair(1, 2) and number.isLeast()
select numbre, number.getDuble(), "a".lenght(), "a".prefix(), same()

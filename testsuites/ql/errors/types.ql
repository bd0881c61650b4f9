newtype Fruit = Apple() or Pear()

newtype Tool = Saw()

predicate eat(Fruit fruit) { any() }

int one() { result = 1 }

predicate universes() { 1 = "1" or eat(Saw()) or exists([1, "a"]) }

predicate disjoint(Apple apple) { apple instanceof Pear or apple = Pear() }

predicate operators(Fruit fruit) { fruit < Apple() or exists("a" + fruit) or exists(true - 1) }

predicate confused() { one() or exists(int i | i = eat(_)) or true }

predicate folds() { exists(sum(["a"])) or exists(max(Fruit f)) or exists(min(int a, int b | a = 1 and b = 2)) }

predicate closure() { exists(one+()) }

predicate regex() { "a".regexpMatch("(a") }

class Mixed = Apple or Saw;

select 1

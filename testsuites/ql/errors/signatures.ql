signature class Named {
  string name();
}

signature predicate test(int n);

signature module Config {
  predicate isStart(int n);

  int limit();
}

// Never instantiated, and checked all the same.
module Unused<Named T, Config C> {
  string show(T value) { result = value.nam() + C::limt() }
}

module Filter<test/1 accepts> {
  predicate keeps(int n) { accepts(n) }
}

module Run<Config C> {
  int run() { C::isStart(result) }
}

module Partial implements Config {
  predicate isStart(int n) { n = 1 }
}

module Silent {
  predicate isStart(int n) { n = 1 }

  int limit() { result = 1 }
}

predicate onText(string s) { s = "" }

module A = Filter<onText/1>;

module B = Run<Silent>;

module C = Run<Silent, Partial>;

module D = Filter<int>;

select Run::run()

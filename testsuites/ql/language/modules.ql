module Outer {
  private int hidden() { result = 1 }

  int shown() { result = hidden() + Inner::deep() }

  module Inner {
    int deep() { result = 10 * hidden() }

    class Two extends int {
      Two() { this = 2 }
    }
  }
}

module Shortcut = Outer::Inner;

class Couple = Shortcut::Two;

predicate alias = Outer::shown/0;

import Outer::Inner as lower

query int aliases() { result = [alias(), any(Couple c), lower::deep()] }

bindingset[x]
signature int transform(int x);

module Twice<transform/1 f> {
  bindingset[x]
  int apply(int x) { result = f(f(x)) }
}

bindingset[x]
int triple(int x) { result = 3 * x }

query int predicateArguments() {
  result = [Twice<triple/1>::apply(1), Twice<Twice<triple/1>::apply/1>::apply(1)]
}

bindingset[this]
signature class Value;

module Box<Value T> {
  newtype TBox = Empty()
}

class Whole = int;

// Equal arguments give one instance, even through an alias.
query predicate applicative() { Box<int>::Empty() = Box<Whole>::Empty() }

signature class Named extends int {
  string name();
}

signature module GraphSig<Named Node> {
  class Label extends string;

  predicate edge(Node a, Node b, Label label);

  default predicate blocked(Node n) { none() }

  default string arrow() { result = "->" }
}

module Paths<Named Node, GraphSig<Node> Graph> {
  private import Graph

  private predicate step(Node a, Node b) { edge(a, b, _) and not blocked(b) }

  string route(Node a, Node b) { step+(a, b) and result = a.name() + arrow() + b.name() }
}

class Stop extends int {
  Stop() { this in [1 .. 4] }

  string name() { result = "s" + this }
}

module Line implements GraphSig<Stop> {
  class Label extends string {
    Label() { this = "bus" }
  }

  predicate edge(Stop a, Stop b, Label label) { b = a + 1 }

  predicate blocked(Stop n) { n = 4 }
}

query string routes() { result = Paths<Stop, Line>::route(_, _) }

module Extends<Value T> {
  signature class Type extends T;
}

module Count<Value Base, Extends<Base>::Type Part> {
  int size() { result = count(Part p) }
}

query int dependent() { result = Count<int, Stop>::size() }

abstract class Plugin extends string {
  bindingset[this]
  Plugin() { any() }
}

signature string nameSig();

// Only real instances add subclasses.
module Register<nameSig/0 name> {
  class Registered extends Plugin {
    Registered() { this = name() }
  }
}

string first() { result = "first" }

private import Register<first/0>

query predicate plugins(Plugin p) { any() }

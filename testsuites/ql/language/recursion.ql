predicate edge(int a, int b) {
  a = 1 and b = [2, 3]
  or
  a = [2, 3] and b = 4
  or
  a = 5 and b = [4, 6]
  or
  a = 6 and b = 5
}

class Node extends int {
  Node() { this in [1 .. 7] }

  Node next() { edge(this, result) }

  predicate leadsTo(Node other) { edge(this, other) }
}

query int fromOne() { edge+(1, result) }

query int toFour() { result.(Node).next+() = 4 }

query predicate onCycle(Node n) { n.leadsTo+(n) }

query int reflexive(Node n) { n = [3, 7] and result = n.next*() }

query int pairs() { result = count(int a, int b | edge+(a, b)) }

int even() { result = 0 or result = odd() + 1 and result < 7 }

query int odd() { result = even() + 1 }

// Every path from the node ends.
query predicate terminates(Node n) { forall(Node m | m = n.next() | terminates(m)) }

query predicate doubleNegation(Node n) { not exists(Node m | edge(n, m) and not doubleNegation(m)) }

// The range needs its context, and the claim is a disjunction.
query predicate reachedFromBelow(Node n) {
  forex(int m | m in [n - 2 .. n - 1] | m < 1 or reachedFromBelow(m) and m != 4)
}

// The edges of this closure depend on the closure.
predicate grown(int a, int b) { a = 1 and b = 2 or grown+(1, a) and b = a * 2 and b < 20 }

query int throughClosure() { grown+(2, result) }

bindingset[n]
int fibonacci(int n) { n in [0 .. 1] and result = n or n > 1 and result = fibonacci(n - 1) + fibonacci(n - 2) }

query int onDemand() { result = fibonacci([10, 40]) }

bindingset[a]
bindingset[b]
predicate successor(int a, int b) { b = a + 1 }

query predicate eitherWay(int a, int b) { successor(10, a) and successor(b, 10) }

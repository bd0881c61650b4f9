/** The signatures of the built-in functors and operators, in the families of `Sorts.qll`. */

private int unlimited() { result = 2147483647 }

/** Holds if the functor's result and its `least` to `most` arguments have one type, of `family`. */
predicate uniformFunctor(string name, string family, int least, int most) {
  name = "+" and family = "ordered" and least = 2 and most = 2
  or
  name = "-" and family = "numeric" and least = 1 and most = 2
  or
  name = ["*", "/", "^"] and family = "numeric" and least = 2 and most = 2
  or
  name = ["%", "band", "bor", "bxor", "bshl", "bshr", "bshru", "land", "lor", "lxor"] and
  family = "integer" and
  least = 2 and
  most = 2
  or
  name = ["bnot", "lnot"] and family = "integer" and least = 1 and most = 1
  or
  name = ["min", "max"] and family = "ordered" and least = 2 and most = unlimited()
  or
  name = "cat" and family = "symbol" and least = 1 and most = unlimited()
  or
  name = "range" and family = "numeric" and least = 2 and most = 3
}

/** Holds if the functor takes `arity` arguments, and always gives a value of `family`. */
predicate fixedFunctor(string name, string family, int arity) {
  name = "autoinc" and family = "number" and arity = 0
  or
  name = ["strlen", "ord", "to_number"] and family = "number" and arity = 1
  or
  name = "to_" + family and family = ["unsigned", "float"] and arity = 1
  or
  name = "to_string" and family = "symbol" and arity = 1
  or
  name = "substr" and family = "symbol" and arity = 3
}

/** Gets the family of a fixed functor's argument, unless it may be anything. */
string argumentFamily(string name, int index) {
  name = ["strlen", "substr"] and index = 0 and result = "symbol"
  or
  name = "substr" and index = [1, 2] and result = "number"
  or
  name = ["to_number", "to_unsigned", "to_float", "to_string"] and index = 0 and result = "ordered"
}

/** Holds if there is a functor of this name, which takes `least` to `most` arguments. */
predicate functorArity(string name, int least, int most) {
  uniformFunctor(name, _, least, most) or fixedFunctor(name, _, least) and most = least
}

/** The operators that Java and C share, on 32-bit integers. */

/** Gets `a op b`, wrapping around. `>>` keeps the sign, and `>>>` does not. */
bindingset[op, a, b]
int calculate(string op, int a, int b) {
  op = "+" and result = a + b
  or
  op = "-" and result = a - b
  or
  op = "*" and result = a * b
  or
  op = "/" and b != 0 and result = a / b
  or
  op = "%" and b != 0 and result = a % b
  or
  op = "&" and result = a.bitAnd(b)
  or
  op = "|" and result = a.bitOr(b)
  or
  op = "^" and result = a.bitXor(b)
  or
  op = "<<" and result = a.bitShiftLeft(b.bitAnd(31))
  or
  op = ">>" and result = a.bitShiftRightSigned(b.bitAnd(31))
  or
  op = ">>>" and result = a.bitShiftRight(b.bitAnd(31))
}

/** Holds if `a op b` is true, for a comparison `op`. */
bindingset[op, a, b]
predicate satisfies(int a, string op, int b) {
  a < b and op = ["<", "<=", "!="]
  or
  a = b and op = ["<=", ">=", "=="]
  or
  a > b and op = [">", ">=", "!="]
}

/** Gets the truth of `a op b`, if `op` is a comparison. */
bindingset[op, a, b]
boolean compare(string op, int a, int b) {
  exists(negated(op)) and if satisfies(a, op, b) then result = true else result = false
}

/** Gets the comparison that is true exactly when `op` is false. */
string negated(string op) { areOpposite(op, result) or areOpposite(result, op) }

private predicate areOpposite(string a, string b) {
  a = "<" and b = ">=" or a = ">" and b = "<=" or a = "==" and b = "!="
}

/** Gets the comparison that holds when `op` has turned out to be `value`. */
string established(string op, boolean value) {
  value = true and op = negated(_) and result = op
  or
  value = false and result = negated(op)
}

/** Gets the comparison that says the same as `op` when the operands are swapped. */
string mirrored(string op) {
  op = ["==", "!="] and result = op
  or
  op = ["<", "<="] and result = op.replaceAll("<", ">")
  or
  op = [">", ">="] and result = op.replaceAll(">", "<")
}

/** Gets `a + b`, unless that wraps around or is the least integer, which has no negation. */
bindingset[a, b]
int exactSum(int a, int b) {
  result = a + b and a.bitXor(result).bitAnd(b.bitXor(result)) >= 0 and result >= -2147483647
}

/** Gets `a * b`, unless that wraps around. */
bindingset[a, b]
int exactProduct(int a, int b) { result = a * b and (a * 1.0 * b).abs() <= 2147483647.0 }

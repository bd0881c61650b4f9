query predicate arithmetic(string case, int n) {
  case = "precedence" and n = 2 + 3 * 4 - 10 / 3
  or
  case = "remainder keeps the sign" and n = -7 % 3
  or
  case = "wraps" and n = 2147483647 + 1
  or
  case = "least literal" and n = -2147483648 + 1
  or
  case = "division by zero has no value" and n = 1 / 0
  or
  case = "every pair" and n = [1, 2] * [10 .. 11]
  or
  case = "solved backwards" and 12 = n + 5
  or
  case = "no closure of a variable" and exists(int k | k = 3 | n = k*(k + 1))
  or
  case = "unary" and n = -(+(4 - 9))
}

query predicate mixed(string case, float f) {
  case = "widened" and f = 1 + 0.5
  or
  case = "int range" and f in [1 .. 2]
  or
  case = "mixed set" and f = [3, 4.25]
  or
  case = "float range" and f = [0.5, 1.5, 2.5] and f in [1.0 .. 2.0]
  or
  case = "int equals float" and exists(int i | i = [6.0, 6.5] and f = i)
}

query string strings() {
  result = "a" + 1 + 2.0 + true
  or
  result = 1 + 2 + "b"
  or
  result = "tab\tquote\"slash\\".replaceAll("\t", " ")
  or
  "prefix-" + result = "prefix-rest"
}

query predicate multiValued(string case) {
  case = "!= needs only one pair" and [1, 2] != 1
  or
  case = "not = needs all pairs" and not [1, 2] = 1
  or
  case = "nothing is not unequal" and 1 != [1 .. 0]
  or
  case = "nothing is not equal" and not 1 = [1 .. 0]
  or
  case = "some pair is less" and [5 .. 9] < [2 .. 6]
  or
  case = "strings are ordered" and "Zebra" < "apple"
  or
  case = "a large set" and "e" = ["a", "b", "c", "d", "e", "f",]
}

query int anyOf() { result = any(int i | i in [2 .. 4] | i * i) or result = any(int i | i = 100) }

query predicate flags(boolean b, boolean c) { c = b.booleanNot() }

query int hinted() { pragma[only_bind_into](result) = pragma[only_bind_out](8) }

from int n
where n in [1 .. 3]
select n, n * n as square, square + 1 as next order by square desc

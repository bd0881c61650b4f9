query predicate strings(string case, string value) {
  case = "charAt" and value = "rock".charAt(1)
  or
  case = "prefix and suffix" and value = "quarry".prefix(2) + "|" + "quarry".suffix(4)
  or
  case = "out of range" and value = ["ab".prefix(3), "ab".suffix(-1), "ab".substring(2, 1)]
  or
  case = "substring" and value = "granite".substring(1, 4)
  or
  case = "split" and value = concat(int i | | "a,,b".splitAt(",", i), "/" order by i)
  or
  case = "case" and value = "MiX".toLowerCase() + "MiX".toUpperCase()
  or
  case = "trim" and value = " \tx y\n".trim()
  or
  case = "capture" and value = "key=42".regexpCapture("(\\w+)=(\\d+)", 2)
  or
  case = "find" and exists(int at | value = "a1b22".regexpFind("\\d+", 1, at) + "@" + at)
  or
  case = "replace" and value = "1-2 3-4".regexpReplaceAll("(\\d)-(\\d)", "$2\\$$1")
  or
  case = "unicode" and value = 233.toUnicode()
  or
  case = "after a surrogate pair" and value = "😀ab".suffix(2)
  or
  case = "url" and toUrl("A.java", 1, 2, 3, 4, value)
}

query predicate tests(string case) {
  case = "like" and "getName".matches("get_a%") and not "getName".matches("get")
  or
  case = "like escapes" and "a_b".matches("a\\_b") and not "axb".matches("a\\_b")
  or
  case = "whole match" and "abc".regexpMatch("a|abc") and not "abc".regexpMatch("b")
  or
  case = "Java syntax" and "a.<b".regexpMatch("(?i)\\p{Alpha}\\Q.\\E\\<B++(?<!x)")
  or
  case = "letter case" and "a1".isLowercase() and not "a1".isUppercase()
  or
  case = "booleans" and true.booleanXor(true).booleanOr(true).booleanAnd(true) = true
}

query predicate integers(string case, int value) {
  case = "overlapping indexOf" and value = "aaa".indexOf("aa")
  or
  case = "nth indexOf" and value = "a.b.c.d".indexOf(".", 1, 2)
  or
  case = "UTF-16 length" and value = "😀é".length()
  or
  case = "code points" and value = ["😀é".codePointAt(0), "😀é".codePointCount(0, 3)]
  or
  case = "toInt" and value = ["-12", "+7", "1.5", "99999999999", ""].toInt()
  or
  case = "bits" and value = 12.bitAnd(10).bitOr(1).bitXor(3).bitShiftLeft(33)
  or
  case = "shifts" and value = [(-8).bitShiftRightSigned(1), (-8).bitShiftRight(28), 0.bitNot()]
  or
  case = "gcd" and value = (-12).abs().gcd(18).minimum(100).maximum(2)
  or
  case = "rounding" and value = [(-2.5).floor(), 2.25.ceil()]
}

query predicate floats(string case, float value) {
  case = "int receiver" and value = 16.sqrt() + 2.pow(3) + 1.maximum(1.5)
  or
  case = "log" and value = 8.log2() + 0.exp()
  or
  case = "sign" and value = 3.0.copySign(-1.0) + 0.0.signum()
  or
  case = "parsed" and value = "2.5e1".toFloat()
}

query predicate dates(string month, int year, int days, string iso) {
  exists(date d | d = "2024-02-27 13:05:09".toDate() and d.toString().toDate() = d |
    month = d.getMonth() + d.getDay() and
    year = d.getYear() and
    days = d.daysTo("2024-03-01".toDate()) and
    iso = d.toISO() and
    d < "01/01/2025".toDate()
  )
}

query string big() {
  result = (2.toBigInt().pow(70) - 1.toBigInt()).toString()
  or
  result = sum(QlBuiltins::BigInt b | b = ["9000000000", "1"].toBigInt()).toString()
  or
  result = max(["10", "9"].toBigInt()).toInt().toString()
}

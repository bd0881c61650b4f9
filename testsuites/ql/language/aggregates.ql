predicate stock(string shop, string item, int price) {
  shop = "north" and (item = "nail" and price = 2 or item = "saw" and price = 30)
  or
  shop = "south" and (item = "nail" and price = 2 or item = "glue" and price = 2)
}

query predicate numbers(string case, int n) {
  case = "count tuples" and n = count(string s, string i | stock(s, i, _))
  or
  case = "count values" and n = count(any(int p | stock(_, _, p)))
  or
  case = "count per variable" and n = count(string s | s = ["ab", "aa"] | s.charAt(_))
  or
  case = "sum repeats" and n = sum(string s, string i, int p | stock(s, i, p) | p)
  or
  case = "sum distinct" and n = sum(int p | stock(_, _, p))
  or
  case = "count nothing" and n = count(int p | stock("west", _, p))
  or
  case = "sum nothing" and n = sum(int p | stock("west", _, p))
  or
  case = "strictcount nothing" and n = strictcount(int p | stock("west", _, p))
  or
  case = "strictsum nothing" and n = strictsum(int p | stock("west", _, p))
  or
  case = "max nothing" and n = max(int p | stock("west", _, p))
  or
  case = "min short" and n = min([4, -2, 9])
  or
  case = "no formula" and n = count(boolean b | | 1)
  or
  case = "rank" and n = rank[3](int i | i in [10 .. 20])
  or
  case = "rank zero" and n = rank[0](int i | i in [10 .. 20])
  or
  case = "unique" and n = unique(int p | stock("south", _, p))
  or
  case = "not unique" and n = unique(| | [1, 2])
  or
  case = "nested" and n = max(string s | stock(s, _, _) | sum(string i, int p | stock(s, i, p) | p))
}

query float mean() { result = avg(int i | i in [1 .. 4]) or result = sum([0.25, 0.5]) }

query predicate texts(string case, string text) {
  case = "concat" and text = concat(string i | stock(_, i, _))
  or
  case = "separator" and text = concat(string i, int p | stock(_, i, p) | i, "+" order by p desc, i)
  or
  case = "concat nothing" and text = "[" + concat(string i | stock("west", i, _)) + "]"
  or
  case = "strictconcat nothing" and text = strictconcat(string i | stock("west", i, _))
  or
  case = "least string" and text = min(string i | stock(_, i, _))
  or
  case = "ties" and text = min(string i, int p | stock(_, i, p) | i order by p)
  or
  case = "named" and text = max(int i | i in [1 .. 12] | i.toString() as digits order by digits)
}

// Ties share a rank, and the next rank is skipped.
query string ranked(int position) {
  result = rank[position](string i, int p | stock(_, i, p) | i order by p)
}

// A strict aggregate binds the variables that it groups by.
query int items(string shop) { result = strictcount(string i | stock(shop, i, _)) }

query int dearerThan(int limit) {
  limit = [0, 2, 50] and result = count(int p | stock(_, _, p) and p > limit)
}

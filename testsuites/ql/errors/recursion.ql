predicate liar() { not liar() }

predicate wins(int n) { n in [1 .. 5] and not loses(n - 1) }

predicate loses(int n) { helper(n) }

predicate helper(int n) { wins(n) }

int total() { result = 1 or result = count(total()) }

predicate chosen(int n) { n in [1 .. 2] and if chosen(n - 1) then n = 2 else n = 1 }

select 1

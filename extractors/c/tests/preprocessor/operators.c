#define text(x) #x
#define expanded_text(x) text(x)
#define join(a, b) a ## b
#define join3(a, b, c) a ## b ## c
#define value 42
#define nothing
text(value) expanded_text(value) text() text(  a  +   b  ) text("q\n" '\'' '"') text(a/**/b)
expanded_text(a nothing b) expanded_text(a(nothing)b) expanded_text(-value) text(one
two)
join(val, ue) join(value, 1) join(, x) join(x, ) join(,) join(+, =) join(1, e) join(L, "wide")
join3(a, , c) join3(, , c) join3(, , ) join3(a, b, ) join3(<, <, =) join(a b, c d)
#define hashes # ## #
expanded_text(x hashes y)
#define wide(x) L ## #x
wide(text)
#define pair(a, b) [a b] (a,b) [ a##b ]
expanded_text(pair(1, 2)) expanded_text(pair(, 2))

#define all(...) f(__VA_ARGS__) #__VA_ARGS__
#define comma(first, ...) f(first, ## __VA_ARGS__)
#define named(first, rest...) f(first , ##rest)
#define optional(first, ...) f(first __VA_OPT__(, (__VA_ARGS__)) end)
#define optional_join(first, ...) first ## __VA_OPT__(_more) #__VA_OPT__(a first)
all() all(1) all(1,2 , 3) comma(1) comma(1,) comma(1, value, 3) named(1) named(1, 2)
optional(1) optional(1, nothing) optional(1, 2, 3) optional_join(x) optional_join(x, 1)
#define third(a, b, c, ...) c
#define count(...) third(__VA_ARGS__, 2, 1, 0)
count(a) count(a, b)

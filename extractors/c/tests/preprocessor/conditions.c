#define one 1
#define is_set(x) (x + 0)
#define has_one defined(one)
#if one && defined one && defined(one) && !defined two && has_one && is_set(one) && !is_set()
a
#endif
#if -1 < 0u
wrong
#elif -1 >> 1 == -1 && (1 ? -1 : 0u) > 0 && 0x7fffffffffffffff + 0 > 0 && ~0u == 0xffffffffffffffff
b
#else
wrong
#endif
#if 0 && 1 / 0 || (1 || 1 % 0) && (0 ? 1 / 0 : 2) == 2 && -7 / 2 == -3 && -7 % 2 == -1
c
#endif
#if 'a' == 97 && '\377' < 0 && '\n' == 10 && 010 == 8 && 0b11 == 3 && 1'000 == 1000 && unknown == 0
d
#endif
#if 0
#if this isn't ( evaluated
#error never
#else
wrong
#endif
#elifdef two
wrong
#elifndef two
e
#elif 1 / 0
#endif
#undef one
#ifndef one
f
#endif
  #  /* a comment */ if 1 /* that runs
  on */ + 1 == 2
g
#endif
#

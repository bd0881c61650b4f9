/* Valid C from C89 to C23, with GNU's extensions. */
#include <stdarg.h>
#include <stdatomic.h>
#include <stdlib.h>

typedef int T, *P, F(T);
typedef struct node { struct node *next; union { int i; char c[4]; }; unsigned flag : 1; } node;
enum colour : unsigned char { RED [[deprecated]], GREEN = 4, };
static_assert(sizeof(T) == 4);
__asm__(".text");
extern int renamed(void) __asm__("other") __attribute__((nonnull, format(printf, 1, 2)));
void (*handler(int, void (*)(int)))(int);
static _Thread_local _Atomic(int) counter;
constexpr int limit = 1'0;
F declared;

old(a, b, c) char *b; register c; { return a + *b + c; }

static void release(char **text) { free(*text); }

[[nodiscard]] static inline int shadow(int T, int n, int grid[static n][n]) {
  { typedef char T; T c = (T)(n); n = c; }
  return (T) * n + grid[0][T];
}

int everything(node *p, ...) {
  __label__ local;
  static void *targets[] = { &&first, &&local };
  __attribute__((cleanup(release))) char *text = nullptr;
  node items[] = { [1].c = "abc", { .next = p, 1 }, { next: 0 } };
  typeof(*p) copy = *p;
  auto inferred = p->i + 1L;
  char fixed[limit], sized[p->i];
  bool done = false;
  va_list rest;
  va_start(rest, p);
  T: for (T i = va_arg(rest, T); i--;) continue;
  switch (copy.i) case 1 ... 3: default: [[fallthrough]];
  do if ((p) && (p)->next) break; else goto *targets[done]; while (0);
first: int late = ({ int twice = inferred * 2; twice; }) ?: (node){ 0 }.i;
  __asm__ volatile goto("" : "=r"(late) : [in] "r"(fixed) : "memory" : first);
  atomic_fetch_add(&counter, sizeof sized + sizeof(int (*)[2]) + 1[items].flag);
  va_end(rest);
  return (*handler)(1, 0) != NULL, __extension__ __real__ 1.0i;
local:
}

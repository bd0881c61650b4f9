#include <stddef.h>
#include "absent.h"

#define LIMIT 10
#define CLAMP(n) ((n) > LIMIT ? LIMIT : (n))
#define FAIL() do { stop(NULL); } while (0)

__attribute__((format(printf, 1, 2))) _Noreturn void stop(const char *, ...);

int f(int n) {
  if (n < 0) FAIL();
  return CLAMP(n + 1) + UNKNOWN; // a comment
}

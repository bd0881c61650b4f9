static int table[4];

int pointer_beside_counter(void) {
  int sum = 0, k, *entry;
  for (k = 0, entry = &table[k]; k < 4; k++, entry = &table[k])
    sum += *entry;
  return sum;
}

int blocks_and_tail(void) {
  const char *key = "a";
  unsigned left = 1;
  int sum = 0;
  while (left >= 4) {
    sum += key[3];
    key += 4;
    left -= 4;
  }
  switch (left) {
  case 3:
    sum += key[2];
  case 1:
    sum += key[0];
  }
  return sum;
}

#include <stdlib.h>
#include <string.h>

static void put(char *out, const char *text, size_t length) { memcpy(out, text, length); }

void default_has_own_length(char *out) {
  const char *kind = getenv("KIND");
  if (!kind)
    kind = "plain";
  put(out, kind, strlen(kind));
}

#include <stdarg.h>

void fallback_copy(va_list given) {
  va_list copy;
  memcpy(&copy, &given, sizeof copy);
}

void one_beyond(unsigned length) {
  char key[11];
  if (length > 10)
    return;
  key[length] = 0;
  key[length + 1] = 0; // $ c/out-of-bounds-write
}

#include <stdio.h>
#include <string.h>

void shrinking_room(const unsigned char *bytes) {
  char hex[40];
  for (unsigned i = 0; i < 16; i++)
    snprintf(hex + 2 * i, sizeof hex - 2 * i, "%02x", bytes[i]);
}

static void whole_blocks(char *out, int count) {
  while (count >= 16) {
    memset(out, 0, 16);
    count -= 16;
  }
}

void less_than_a_block(void) {
  char half[8];
  whole_blocks(half, sizeof half);
}

#include <stdlib.h>

char *sized_for_either(void) {
  const char *extra = getenv("EXTRA");
  int length = 4;
  if (extra)
    length += strlen(extra);
  char *all = malloc(length);
  strcpy(all, "a:");
  if (extra)
    strcat(all, extra);
  return all;
}

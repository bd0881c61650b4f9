#include <string.h>

static int sum_pairs(const char *text, unsigned length) {
  int sum = 0;
  for (length /= 4; length > 0; length--) {
    sum += text[3];
    text += 4;
  }
  return sum;
}

static int digest(const char *text) { return sum_pairs(text, strlen(text)); }

static int fourth(const char *text) { return text[3]; } // $ c/out-of-bounds-read

int short_texts(void) { return digest("ab") + fourth("cd"); }

#include <stdio.h>

int main(int argc, char **argv) {
  char usage[99];
  snprintf(usage, sizeof usage, "%s: %%s", argv[0]);
  printf(usage, "too few arguments");
  return argc;
}

#include <stdarg.h>

static void complain(const char *pattern, ...) {
  char text[99];
  va_list values;
  va_start(values, pattern);
  vsnprintf(text, sizeof text, pattern, values);
  va_end(values);
  printf(text);
}

void only_a_number(void) {
  unsigned char version = getchar();
  complain("version %d", version);
}

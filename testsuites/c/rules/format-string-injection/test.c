#include <stdio.h>
#include <stdarg.h>

static void say(const char *format, ...) {
  va_list values;
  va_start(values, format);
  vprintf(format, values); // $ c/format-string-injection
  va_end(values);
}

void echo(void) {
  char line[80];
  fgets(line, sizeof line, stdin);
  say(line);
  printf(line); // $ c/format-string-injection
  printf("%s", line);
}

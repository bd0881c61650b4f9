#include <stdio.h>
#include <string.h>

void say(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));

void flawed(char *text, long count, short small) {
  printf("%d", strlen(text)); // $ c/format-mismatch
  printf("%s", count); // $ c/format-mismatch
  printf("%s %s", text); // $ c/format-mismatch
  say(1, "%f", count); // $ c/format-mismatch
  sscanf(text, "%d", &small); // $ c/format-mismatch
  sscanf(text, "%ld", count); // $ c/format-mismatch
}

void safe(char *text, long count, short small, float ratio) {
  printf("%zu%% %-*.*s %hd %c %f %m %p", strlen(text), 4, 2, text, small, *text, ratio, text);
  printf("%2$s %1$ld", count, text);
  sscanf(text, "%*d %hd %f %9[^%]", &small, &ratio, text);
}

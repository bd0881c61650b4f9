#include <stdio.h>

char *one_test_for_two_calls(int number) {
  char *text;
  int length;
  if (number)
    length = asprintf(&text, "%d", number); // $ SPURIOUS: c/memory-leak
  else
    length = asprintf(&text, "none"); // $ SPURIOUS: c/memory-leak
  if (length == -1)
    return NULL;
  return text;
}

#include <stdio.h>

char *one_test_for_two_calls(int number) {
  char *text;
  int length;
  if (number)
    length = asprintf(&text, "%d", number);
  else
    length = asprintf(&text, "none");
  if (length == -1)
    return NULL;
  return text;
}

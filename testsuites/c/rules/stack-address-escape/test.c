#include <string.h>

char *array(void) {
  char text[8] = "";
  char *rest = text + 1;
  return rest; // $ c/stack-address-escape
}

int *parameter(int n) { return &n; } // $ c/stack-address-escape

char *lasting(void) {
  static char text[8];
  return text;
}

char *copied(void) {
  char text[8] = "", *result = text;
  result = strdup(result);
  return result;
}

#include <stdio.h>

void input(void) {
  char line[80];
  gets(line); // $ c/dangerous-function
  fgets(line, sizeof line, stdin);
}

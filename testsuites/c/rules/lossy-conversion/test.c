#include <stdio.h>
#include <stdlib.h>

void test(FILE *file) {
  int number = atoi(getenv("PORT")), large = 40000, c = getc(file);
  unsigned short port = number; // $ c/lossy-conversion
  short small = large; // $ c/lossy-conversion
  unsigned char low = number & 0xff, meant = (unsigned char)number;
  if (c != EOF) { char letter = c; }
  if (number >= 0 && number <= 65535) port = number;
}

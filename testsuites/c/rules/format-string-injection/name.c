#include <stdio.h>

int main(int argc, char **argv) {
  char usage[99];
  snprintf(usage, sizeof usage, "%s: %%s", argv[0]);
  printf(usage, "too few arguments");
  return argc;
}

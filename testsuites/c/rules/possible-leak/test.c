#include <stdio.h>
#include <stdlib.h>

void one_branch(int verbose) {
  char *line = malloc(8); // $ c/possible-leak
  if (verbose)
    free(line);
}

void correlated(int wanted) {
  char *line;
  if (wanted)
    line = malloc(8);
  puts("between");
  if (wanted)
    free(line);
}

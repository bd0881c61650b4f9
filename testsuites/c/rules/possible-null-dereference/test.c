#include <stdio.h>
#include <stdlib.h>

int *find(void);
void get(int **out);

int one_path(int wanted) {
  int *p = NULL;
  if (wanted)
    p = find();
  return *p; // $ c/possible-null-dereference
}

int correlated(int wanted) {
  int *p = NULL;
  if (wanted)
    p = find();
  puts("between");
  return wanted ? *p : 0;
}

int out_parameter(void) {
  int *p = NULL;
  get(&p);
  return *p;
}

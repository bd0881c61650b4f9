#include <stdio.h>
#include <stdlib.h>

int *find(void);
void get(int **out);

int two_conditions(int wanted, int shown) {
  int *p = NULL;
  if (wanted)
    p = find();
  return shown ? *p : 0; // $ c/possible-null-dereference
}

struct box { int *content; };

int cautious_test(struct box *box) {
  int sum = 0;
  if (box->content && *box->content > 0)
    sum++;
  return sum + *box->content; // $ c/possible-null-dereference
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

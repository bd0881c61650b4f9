#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct box { char *text; };
int step(void);

char *make(void) {
  char *text = malloc(8);
  if (step() < 0) {
    free(text);
    return NULL;
  }
  return text;
}

void look(const char *text) { puts(text); }
void keep(struct box *box, char *text) { box->text = text; }

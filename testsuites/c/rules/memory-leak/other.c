#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct box { char *text; };
char *make(void) { return malloc(8); }
void look(const char *text) { puts(text); }
void keep(struct box *box, char *text) { box->text = text; }

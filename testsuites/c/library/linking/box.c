#include "box.h"

struct box { int size; };
int total;
static int helper(void) { return total; }
int open_box(struct box *box) { return box->size + helper(); }

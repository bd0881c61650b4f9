#include <stdlib.h>
#include "box.h"

static int helper(void) { return undeclared(total); }
int main(void) { return open_box(malloc(4)) + helper(); }

#include <stdlib.h>

void edit(void) { system(getenv("EDITOR")); }

#include <stdlib.h>

void run(const char *command) { system(command); } // $ c/command-injection

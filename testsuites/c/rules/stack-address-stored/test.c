#include <string.h>

struct job { char *buffer; };
void run(void);

void left(struct job *job) {
  char scratch[8];
  job->buffer = scratch; // $ c/stack-address-stored
}

void restored(struct job *job) {
  char scratch[8], *old = job->buffer;
  job->buffer = scratch;
  run();
  job->buffer = old;
}

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

static void must_close(int descriptor) {
  if (close(descriptor) != 0)
    abort();
}

static int open_sink(void) { return open("/dev/null", O_WRONLY); }

void silence_output(void) {
  must_close(1);
  open_sink();
}

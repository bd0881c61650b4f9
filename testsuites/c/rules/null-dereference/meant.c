#include <stdarg.h>

char from_an_address(long address) { return *((char *)0 + address); }

extern void (*fatal_handler)(const char *format, va_list values);

static void fatal(const char *format, ...) {
  va_list values;
  va_start(values, format);
  fatal_handler(format, values);
  va_end(values);
}

int after_a_handler(int *count) {
  if (!count)
    fatal("no count");
  return *count;
}

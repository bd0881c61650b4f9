#include <stdlib.h>

union value { char *text; int *numbers; };
int is_text(void), is_list(void);

void by_kind(union value *value) {
  if (is_text())
    free(value->text);
  if (is_list())
    free(value->numbers);
}

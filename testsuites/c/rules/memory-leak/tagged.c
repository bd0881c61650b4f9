#include <stdlib.h>

struct slot { foreign_word bits; };

void tagged_in_an_unknown_type(struct slot *slot) {
  foreign_word *block = malloc(8);
  slot->bits = (foreign_word)block | 1;
}

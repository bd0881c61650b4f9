#include <stdlib.h>

struct branch { long key, weight; };

struct branch *with_children(int count) {
  return malloc(sizeof(struct branch) + count * sizeof(struct branch *));
}

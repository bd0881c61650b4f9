#include <stdint.h>

static unsigned mask(int bits) { return (1u << bits) - 1; } // $ c/bad-shift
static unsigned checked(int bits) { return bits == 32 ? ~0u : (1u << bits) - 1; }

void test(uint64_t *masks, uint32_t high, unsigned char byte) {
  int back = -1;
  for (int bit = 0; bit < 64; bit++) masks[bit] = 1 << bit; // $ c/bad-shift
  for (int bit = 0; bit < 64; bit++) masks[bit] = (uint64_t)1 << bit;
  masks[0] = high << 32; // $ c/bad-shift
  masks[1] = high >> back; // $ c/bad-shift
  masks[2] = byte << 16;
  masks[3] = sizeof high > 4 ? high >> 32 : 0;
  mask(32);
  checked(32);
}

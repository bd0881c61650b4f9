#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition) do { if (!(condition)) abort(); } while (0)

static int share(int total, int parts) { return total / parts; } // $ c/division-by-zero
static int guarded(int total, int parts) { return parts ? total / parts : 0; }

int constants(int total, int flag) {
  int zero = 0, step = 0;
  if (flag) step = 2;
  total %= zero; // $ c/division-by-zero
  if (flag) total /= step;
  return share(total, 0) + guarded(total, 0);
}

int sometimes(int total, int flag) {
  int step = 0;
  if (flag) step = 2;
  return total / step; // $ c/division-by-zero
}

int counted(int *values, int n) {
  int total = 0, used = 0;
  for (int i = 0; i < n; i++) if (values[i]) { total += values[i]; used++; }
  for (int i = 0; i < 4; i++) total += 12 / i; // $ c/division-by-zero
  return total ? total / used : 0;
}

int tested(int total, int parts) {
  if (parts == 0) return total / parts; // $ c/division-by-zero
  return total / parts;
}

int input(int total) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c);
  CHECK(b != 0);
  total /= b;
  if (abs(c) > 1) total /= c;
  return total / a; // $ c/division-by-zero
}

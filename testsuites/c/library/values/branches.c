void live(void), dead(void), fill(int *);
int unknown(void);

static int off;
int on = 1;
const int five = 5;
static int changed = 1;
static int lent = 1;
static volatile int signalled;
extern int elsewhere;

static int always(void) { if (unknown()) return 2; return 1 + on; }
static int sometimes(void) { if (unknown()) return 0; return 1; }
void change(void) { changed = 0; fill(&lent); }

void globals(void) {
  if (off) dead(); else live();
  if (on) live(); else dead();
  if (five != 5) dead();
  if (!changed) live();
  if (!lent) live();
  if (signalled) live();
  if (elsewhere) live();
  if (always() != 2) dead();
  if (!sometimes()) live();
}

void locals(void) {
  int six = five + 1, filled = 0;
  char *none = 0;
  fill(&filled);
  if (filled) live();
  if (none) dead();
  switch (six) {
  case 5: dead(); break;
  case 6 ... 8: live(); break;
  default: dead();
  }
}

void widths(void) {
  long big = 65536;
  unsigned zero = 0;
  int minus = -1;
  double one = 1;
  if (big * big != 0) live();
  if (zero - 1 > 0) live();
  if (minus > zero) live();
  if ((unsigned char)minus == 255) live();
  if (one / 2 > 0) live();
}

void ranges(int n, unsigned u, unsigned char byte, unsigned long size) {
  if (n > 10 && n < 5) dead();
  if (byte > 255) dead();
  if (size > 18446744073709551615ul) dead();
  if ((n & 7) > 7) dead();
  if (u < 10 && u - 1 > 100) live();
  if (n < 0 && (unsigned)n > 10) live();
  for (int i = 0; i < n; i++)
    if (i < 0) dead(); else live();
}

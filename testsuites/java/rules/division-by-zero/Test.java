class Test {
  int literal(int x) { return x / 0; } // $ java/division-by-zero

  int onOnePath(int x, boolean b) {
    int parts = 0;
    if (b) parts = 2;
    return x % parts; // $ java/division-by-zero
  }

  long tested(long x, long n) {
    if (n == 0) System.out.println("empty");
    return x / n; // $ java/division-by-zero
  }

  int passed() { return share(10, 0); }
  private int share(int x, int among) { return x / among; } // $ java/division-by-zero

  double safe(int x, boolean b, int[] items) {
    int parts = 0, count = 0, none = 0;
    if (b) parts = 2;
    if (b) x /= parts;
    if (parts > 0) x /= parts;
    for (int item : items) count++;
    return x / count + 1.0 / none;
  }
}

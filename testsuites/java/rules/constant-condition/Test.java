class Test {
  static final boolean DEBUG = false;

  void flawed(int x, char c, String s) {
    if (x > 10 && x > 5) x++; // $ java/constant-condition
    if (c < 0) x++; // $ java/constant-condition
    if ("name: " + s == null) x++; // $ java/constant-condition
    boolean seen = false;
    if (seen) x++; // $ java/constant-condition
  }

  void safe(int x, int y) {
    if (DEBUG) x++;
    if (x > 0 && y > 0 && x + y < 0) return;
    assert x < 5 || x >= 5;
    boolean done = false;
    try { x++; done = true; } finally { if (!done) y++; }
    while (true) { if (x++ > y) break; }
  }
}

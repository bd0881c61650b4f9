class Branches {
  enum Mode { FAST, SAFE }

  private static boolean verbose = false;
  private int level = 5;
  private int changed = 5;
  private volatile boolean stopped = false;
  @Deprecated private boolean injected = false;

  static boolean always() { return true; }
  boolean hook() { return true; }
  void change() { changed++; }
  void live() {}
  void dead() {}

  void locals(boolean unknown) {
    int n = 86;
    if (7 * 42 - n > 200) live(); else dead();
    n += 14;
    if (n == 100) live(); else dead();
    int same = unknown ? 1 : 1, other = unknown ? 1 : 2;
    if (same == 1) live(); else dead();
    if (other == 1) live(); else live();
    if ((byte) (n + 100) < 0) live(); else dead();
    double half = n;
    if (half / 200 > 0) live(); else live();
    long big = 2000000000;
    if (big + big > 0) live(); else live();
  }

  void strings() {
    String text = "ABC";
    switch (text.charAt(1)) {
      case 'A': dead(); break;
      case 'B': live();
      case 'C': case 'D': live(); break;
      default: dead();
    }
    if (text.length() == 3 && text.equals("AB" + "C")) live(); else dead();
    if (text.startsWith("B")) dead();
    switch (text.substring(1)) { case "BC" -> live(); default -> dead(); }
  }

  void references() {
    Object none = null, some = new Object();
    Integer zero = 0;
    if (none != null || some == null) dead();
    if (zero != null) live();
    Mode mode = Mode.SAFE;
    switch (mode) { case FAST -> dead(); case SAFE -> live(); }
  }

  void members() {
    if (verbose) dead();
    if (level != 5) dead();
    if (changed != 5) live();
    if (stopped) live();
    if (injected) live();
    if (!always()) dead();
    if (!hook()) live();
  }

  void ranges(int x, int y, int[] items) {
    if (x > 10) { if (x < 5) dead(); else live(); }
    for (int i = 0; i < 8; i++) { if (i < 0 || i == 8) dead(); if (i == 7) live(); }
    if (items.length < 0) dead();
    if (x > 0 && y > 0 && x + y < 0) live();
    int chosen;
    if (always()) chosen = 1; else chosen = 2;
    if (chosen == 2) dead();
    int wandering = 0;
    while (hook()) { if (wandering == -3) live(); wandering += hook() ? 1 : -1; }
  }
}

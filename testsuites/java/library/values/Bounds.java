class Bounds {
  void show(long value) {}

  void bounds(int x, byte small, int[] items, String text) {
    show(x & 15);
    show(small + 1);
    show((byte) (small + 1));
    show(Math.min(Math.max(x, -2), 9));
    for (int i = 0; i < items.length; i++) show(i);
    for (int i = items.length - 1; i >= 0; i--) show(i + 1);
    for (int i = text.length(); i-- > 0; ) show(i);
    if (x >= 0 && x <= 10 && x != 10) show(x * 4 + small);
    if (x >= 0) show(x % items.length);
    if (x >= 0) show(x * 2);
  }
}

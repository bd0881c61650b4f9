class Test {
  int late(String s) {
    int n = s.length();
    return s == null ? 0 : n; // $ java/late-null-check
  }

  void safe(String s, boolean b) {
    if (b) s.length();
    if (s != null) s = s.trim().isEmpty() ? null : s;
    if (s == null) return;
  }

  void cleanUp(String s) {
    try { s.length(); } finally { if (s != null) s.trim(); }
  }
}

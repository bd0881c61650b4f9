import java.util.*;

class Safe {
  enum Kind { A, B }
  String lazy;

  void correlated(boolean a, boolean b, int rc, Kind kind, List<String> list) {
    String s = null, t = null, u = null, v = null, w = null;
    if (a) s = "x";
    if (a) s.length();
    if (rc != -1) t = "x";
    if (rc >= 0) t.length();
    if (a && b) u = "x";
    if (a && b) u.length();
    if (kind == Kind.A) v = "x";
    switch (kind) { case A: v.length(); break; default: }
    if (!list.isEmpty()) w = "x";
    if (list.isEmpty()) return;
    w.length();
  }

  void flag(boolean a) {
    String s = null;
    boolean found = false;
    if (a) { s = "x"; found = true; }
    if (!found) return;
    s.length();
  }

  void chosen(boolean absent) {
    String s = absent ? null : "x";
    if (absent) return;
    s.length();
  }

  void copied(Safe next) {
    String s = null;
    if (next != null) s = "x";
    if ((lazy = s) == null) return;
    s.length();
  }

  void asserted(String a, String b, String c, String d) {
    if (a == null) System.exit(1);
    if (b == null) reject(true);
    if (c == null) System.out.println();
    Objects.requireNonNull(c);
    if (d == null) System.out.println();
    if (isBlank(d)) return;
    int n = a.length() + b.length() + c.length() + d.length();
  }

  private void reject(boolean state) {
    if (state) throw new IllegalStateException(); else throw new IllegalArgumentException();
  }

  interface Handler { void error(String message); }
  static class Strict implements Handler { public void error(String message) { throw new Error(); } }
  void report(Handler handler) {
    if (lazy == null) handler.error("absent"); else handler.error(lazy);
  }

  static class Base { void reject() { throw new Error(); } }

  static class Lenient extends Base {
    void reject() {}
    int size(String s) { if (s == null) super.reject(); return s.length(); }
  }

  Error fatal() { return fatal("absent"); }
  Error fatal(String message) { throw new Error(message); }

  void reported(String a, String b, Handler handler) {
    if (a == null) report(handler);
    if (b == null) fatal();
    int n = a.length() + b.length();
  }

  static boolean isBlank(String s) { return s == null || s.isEmpty(); }

  void lazily() {
    if (lazy == null) initialise();
    lazy.length();
  }

  void initialise() { lazy = "x"; }

  void last(List<String> items, Kind kind) {
    String last = null, label = null;
    for (String item : items) last = item;
    last.length();
    switch (kind) { case A: label = "a"; break; case B: label = "b"; break; }
    label.length();
  }

  void optional() { describe(null, false); raise(new Error(), null); }
  private void describe(String s, boolean present) { if (present) s.length(); }
  private void raise(Error a, Error b) { Error e = a != null ? a : b; throw e; }

  private String copyOf() {
    String copy = null;
    if (lazy != null) copy = lazy.trim();
    return copy;
  }

  void trusted() { copyOf().length(); }

  void expected() {
    try { first(null); } catch (NullPointerException e) {}
  }

  private char first(String s) { return s.charAt(0); }

  int failureEndsMethod(java.io.File file) throws Exception {
    java.io.Reader reader = null;
    try {
      reader = new java.io.FileReader(file);
    } catch (java.io.IOException e) {
      return 0;
    }
    return reader.read();
  }

  int flaggedByChoice(String text) {
    int size = text == null ? -1 : text.length();
    if (size == -1) text = "";
    return text.hashCode();
  }

  static int measure(String text) { return text.length(); }

  void closedQuietly(java.io.File file) throws Exception {
    java.io.Reader reader = null;
    try {
      reader = new java.io.FileReader(file);
    } finally {
      try { reader.close(); } catch (Exception ignored) { }
    }
  }

  void asserted(String text) {
    org.junit.Assert.assertFalse(text == null || text.isEmpty());
    text.length();
  }

  int order(String a, String b) {
    if (a == null && b == null) return 0;
    if (a == null && b != null) return 1;
    if (a != null && b == null) return -1;
    return a.length() - b.length();
  }

  static boolean isLong(String text) { return text != null && text.length() > 9; }

  void decidedByHelper(StringBuilder text) {
    if (isLong(text != null ? text.toString() : null)) text.setLength(9);
  }

  void cannotFail() {
    java.security.MessageDigest digest = null;
    try {
      digest = java.security.MessageDigest.getInstance("SHA-256");
    } catch (java.security.NoSuchAlgorithmException impossible) {
    }
    digest.reset();
  }

  static void insist(boolean holds) { if (!holds) throw new IllegalStateException(); }

  void insisted(String text) {
    insist(text != null && !text.isEmpty());
    text.length();
  }

  @org.springframework.web.bind.annotation.GetMapping
  int page(String query) { return query.length(); }

  void link(Safe proxy) { proxy.page(null); }

  byte[] pending;

  void dropsWhenDone(List<String> parts) {
    for (String part : parts) {
      if (part.equals("body")) {
        System.out.println(pending.length);
        pending = null;
      }
    }
  }

  int either(String a, String b) {
    if (a != null || b != null) {
      if (a != null) return 0;
      String copy = b != null ? b.trim() : null;
      return copy.length();
    }
    return 1;
  }

  int checkedThroughCopy(String text) {
    String copy = text == null ? null : text.trim();
    Objects.requireNonNull(copy);
    return text.length();
  }
}

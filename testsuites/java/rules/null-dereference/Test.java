import java.util.*;

class Test {
  static final boolean DEBUG = false;
  String name;
  static String shared;

  void always() {
    String s = null;
    s.length(); // $ java/null-dereference
    s.trim();
  }

  void onOnePath(boolean b) {
    String s = null;
    if (b) s = "x";
    s.length(); // $ java/null-dereference
  }

  void chosen(boolean b, Integer boxed) {
    Integer n = b ? boxed : null;
    int unboxed = n; // $ java/null-dereference
  }

  void tested(String s, int[] items) {
    if (s == null && s.isEmpty()) return; // $ java/null-dereference
    if (items == null) System.out.println("none");
    for (int item : items) {} // $ java/null-dereference
  }

  void field() {
    if (name != null || name.isEmpty()) return; // $ java/null-dereference
  }

  void cleanUp() throws Exception {
    java.io.Reader reader = null;
    try {
      reader = new java.io.FileReader("f");
    } finally {
      if (reader != null) reader.close();
    }
  }

  void passed() { relay(null); }
  private void relay(String s) { new Other().measure(s); }

  void stored() { shared = null; new Other().measureShared(); }

  private static String nothing() { return null; }
  void returned() { nothing().length(); } // $ java/null-dereference

  void deadBranch() {
    String s = "x";
    if (DEBUG) s = null;
    s.length();
  }
}

class Other {
  int measure(String s) { return s.length(); } // $ java/null-dereference
  int measureShared() { return Test.shared.length(); } // $ java/null-dereference

  int afterFailure(java.io.File file) throws Exception {
    java.io.Reader first = null, second = null;
    try {
      first = new java.io.FileReader(file);
    } catch (java.io.IOException e) {
      e.printStackTrace();
    }
    first.read(); // $ java/null-dereference
    try {
      second = new java.io.FileReader(file);
      return second.read();
    } finally {
      second.close(); // $ java/null-dereference
    }
  }
}

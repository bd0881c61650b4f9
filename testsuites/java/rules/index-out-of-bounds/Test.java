import java.util.*;

class Test {
  int[] totals;

  void flawed(int[] a, String s, List<String> list) {
    int[] four = new int[4];
    for (int i = 0; i <= a.length; i++) a[i] = 0; // $ java/index-out-of-bounds
    for (int i = 0; i < a.length; i++) a[i + 1] = 0; // $ java/index-out-of-bounds
    for (int i = 0; i < a.length; i++) a[i - 1] = 0; // $ java/index-out-of-bounds
    for (int i = s.length(); i >= 0; i--) s.charAt(i); // $ java/index-out-of-bounds
    for (int i = 0; i <= totals.length; i++) totals[i] = 0; // $ java/index-out-of-bounds
    for (int i = 0; i < 10; i++) four[i] = 0; // $ java/index-out-of-bounds
    list.get(list.size()); // $ java/index-out-of-bounds
    four[4] = 0; // $ java/index-out-of-bounds
  }

  void safe(int[] a, int[] b, String s, List<String> list) {
    for (int i = 0; i < a.length; i++) if (i > 0) a[i - 1] = a[i];
    for (int i = 0; i <= a.length; i++) { if (i == a.length) break; a[i] = 0; }
    for (int i = 0; i < a.length; i++) if (b[i] > 0 || b[i] < -9) a[i - 1] = 0;
    for (int i = 0; i < a.length; i += 2) a[i + 1] = 0;
    for (int i = a.length - 1; i >= 0; i--) a[i] = 0;
    for (int i = b.length - 1; i < a.length; i++) a[i] = 0;
    for (int i = 0; i < s.length(); i++) for (int j = i; j < i + 3; j++) s.charAt(j);
    int size = list.size();
    list.add("");
    list.get(size);
  }

  List<String> tokens;

  void readMore() { tokens.add(""); }

  void newTokens() {
    int before = tokens.size();
    readMore();
    for (int i = before; i < tokens.size(); i++) tokens.get(i);
    tokens.get(tokens.size()); // $ java/index-out-of-bounds
  }

  void grow(int size) { totals = Arrays.copyOf(totals, size); }

  void set(int at) {
    if (at >= totals.length) {
      grow(at + 1);
      totals[at] = 1;
    }
  }
}

import java.io.*;
import java.util.*;

class Test {
  static class Box { String value; }
  boolean enabled;

  void unrelated(boolean a, boolean b) {
    String s = null;
    if (a) s = "x";
    if (b) s.length(); // $ java/possible-null-dereference
  }

  void changed(boolean a) {
    String s = null;
    if (a) s = "x";
    a = enabled;
    if (a) s.length(); // $ java/possible-null-dereference
  }

  void cleanUp() throws IOException {
    Reader reader = null;
    try {
      reader = new StringReader("f");
    } finally {
      reader.close(); // $ java/possible-null-dereference
    }
  }

  void library(BufferedReader reader, File folder) throws IOException {
    reader.readLine().trim(); // $ java/possible-null-dereference
    System.getProperty("app.mode").trim(); // $ java/possible-null-dereference
    System.getProperty("os.name").trim();
    if (folder.list() != null) folder.list().clone();
  }

  void containers() {
    String none = null;
    String[] array = new String[1];
    array[0] = none;
    Box box = new Box();
    box.value = none;
    List<String> list = new ArrayList<>();
    list.add(none);
    use(array, box, list);
    whenEnabled(none);
  }

  private void use(String[] array, Box box, List<String> list) {
    array[0].length(); // $ java/possible-null-dereference
    box.value.length(); // $ java/possible-null-dereference
    list.iterator().hasNext();
    list.get(0).length(); // $ java/possible-null-dereference
  }

  private void whenEnabled(String s) {
    if (enabled) s.length(); // $ java/possible-null-dereference
  }

  void matched(Object o) {
    if (o == null && enabled) return;
    switch (o) { case String s -> o.hashCode(); case null, default -> {} }
  }

  void remembered() { remember(null); }

  private void remember(String s) {
    enabled = s != null;
    if (enabled) s.length();
  }

  void sized(int[] items) {
    int n = items == null ? 0 : items.length;
    for (int i = 0; i < n; i++) items[i]++;
  }

  void correlated(boolean a, int x, int y) {
    String s = null, t = null;
    if (a) s = "x";
    if (x < y) t = "x";
    if (a) s.length();
    if (x >= y) return;
    if (a) t.length();
  }
}

import java.io.*;

class Aliases {
  static class Holder { InputStream stream; }

  void closedByCopy(String name) throws IOException {
    InputStream stream = new FileInputStream(name);
    Closeable copy = stream;
    copy.close();
  }

  void closedByField(String name) throws IOException {
    Holder holder = new Holder(), alias = holder;
    holder.stream = new FileInputStream(name);
    alias.stream.close();
  }

  void closedByPattern(String name) throws IOException {
    Object stream = new FileInputStream(name);
    if (stream instanceof Closeable closeable) closeable.close();
  }

  void copyReplaced(String name, InputStream other) throws IOException {
    InputStream stream = new FileInputStream(name); // $ java/resource-leak
    Closeable copy = stream;
    copy = other;
    copy.close();
  }
}

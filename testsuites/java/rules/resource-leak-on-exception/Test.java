import java.io.*;

class Test {
  void unprotected(File file) throws IOException {
    OutputStream out = new FileOutputStream(file); // $ java/resource-leak-on-exception
    out.write(1);
    out.close();
  }

  void caught(File file) {
    try {
      OutputStream out = new FileOutputStream(file); // $ java/resource-leak-on-exception
      out.write(1);
      out.close();
    } catch (IOException e) {
      e.printStackTrace();
    }
  }

  OutputStream safe(File file) throws IOException {
    new FileOutputStream(file).close();
    OutputStream first = new FileOutputStream(file);
    try { first.write(1); } finally { first.close(); }
    OutputStream second = new FileOutputStream(file);
    try { second.write(1); } catch (IOException e) { second.close(); throw e; }
    return second;
  }
}

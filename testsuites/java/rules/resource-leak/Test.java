import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.sql.*;
import java.util.*;

class Test {
  InputStream kept;
  Connection pooled;

  String never(File file) throws IOException {
    BufferedReader reader = new BufferedReader(new FileReader(file)); // $ java/resource-leak
    return reader.readLine();
  }

  void early(File file) throws IOException {
    InputStream in = new FileInputStream(file); // $ java/resource-leak
    if (in.read() < 0) return;
    in.close();
  }

  void borrowed(Properties settings, Path path) throws Exception {
    settings.load(Files.newInputStream(path)); // $ java/resource-leak
    peek(open(path)); // $ java/resource-leak
    Files.list(path).filter(Files::isDirectory).count(); // $ java/resource-leak
    pooled.createStatement().executeQuery("select 1").next(); // $ java/resource-leak
  }

  static InputStream open(Path path) throws IOException { return Files.newInputStream(path); }
  static int peek(InputStream in) throws IOException { return in.read(); }
  static void consume(InputStream in) throws IOException { in.close(); }

  void closed(File file, boolean wanted) throws Exception {
    try (Reader reader = new BufferedReader(new FileReader(file))) { reader.read(); }
    InputStream in = null;
    try {
      in = new FileInputStream(file);
    } finally {
      if (in != null) in.close();
    }
    InputStream input = wanted ? new FileInputStream(file) : System.in;
    if (input != System.in) input.close();
    Writer writer = null;
    if (wanted) writer = new FileWriter(file);
    if (wanted) writer.close();
    try (Connection connection = DriverManager.getConnection("url")) {
      connection.createStatement().execute("commit");
    }
    new FileOutputStream(FileDescriptor.out).write(0);
  }

  void onCallersConnection(Connection connection) throws SQLException {
    connection.createStatement().execute("commit");
  }

  InputStream handedOn(File file, URL url, List<Closeable> all) throws IOException {
    kept = new FileInputStream(file);
    all.add(new FileInputStream(file));
    consume(new FileInputStream(file));
    Socket socket = new Socket();
    new Thread(() -> System.out.println(socket)).start();
    return url != null ? url.openStream() : null;
  }

  void holdsNothing(javax.net.SocketFactory sockets) throws IOException {
    sockets.createSocket().getSoTimeout();
    try {
      DriverManager.getConnection("jdbc:store:stop");
    } catch (SQLException stopped) {
    }
  }

  void connects(javax.net.SocketFactory sockets) throws IOException {
    sockets.createSocket().connect(null); // $ java/resource-leak
  }

  abstract static class Vendor implements Connection { }

  void statementsOfOwnConnection(Vendor vendor) throws SQLException {
    vendor.createStatement().execute("commit");
    Connection own = DriverManager.getConnection("url"); // $ java/resource-leak
    own.createStatement().execute("commit");
  }

  abstract static class Reopening extends java.nio.channels.FileChannel {
    void open() { }
    void retry() { open(); }
  }

  void layered(javax.net.ssl.SSLSocketFactory tls, Socket plain) throws IOException {
    tls.createSocket(plain, "host", 443, true).getPort();
  }
}

import org.junit.Test;

class RefusalTest {
  @Test
  void cleansUp() throws Exception {
    java.io.Reader reader = null;
    try {
      reader = new java.io.FileReader("input");
    } finally {
      reader.close();
    }
  }

  @Test
  void refusesNull() {
    try {
      Safe.measure(null);
    } catch (RuntimeException expected) {
    }
  }
}

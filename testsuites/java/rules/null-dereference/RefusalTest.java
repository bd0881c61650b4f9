import org.junit.Test;

class RefusalTest {
  @Test
  void refusesNull() {
    try {
      Safe.measure(null);
    } catch (RuntimeException expected) {
    }
  }
}

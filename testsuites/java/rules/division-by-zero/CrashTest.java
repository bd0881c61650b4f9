import org.junit.Test;

class CrashTest {
  @Test
  int crashes() { return 1 / 0; }
}

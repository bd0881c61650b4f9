import org.junit.Rule;

class LogTest {
    void survivesBadFormat() {
        Test.log(1, "%s");
        String.format("%s"); // $ java/format-mismatch
    }
}

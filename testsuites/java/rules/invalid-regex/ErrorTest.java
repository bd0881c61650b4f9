import org.junit.Test;

class ErrorTest {
    @Test(expected = IllegalArgumentException.class)
    void refusesOpenGroup() { java.util.regex.Pattern.compile("(a"); }
}

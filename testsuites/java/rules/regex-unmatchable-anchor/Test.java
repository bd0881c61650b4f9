import java.util.regex.Pattern;

class Test {
    void test(String s, int flags) {
        s.replaceAll("$HOME", "~"); // $ java/regex-unmatchable-anchor
        s.replaceAll("\\$HOME", "~");
        s.matches("\\d+^\\d+"); // $ java/regex-unmatchable-anchor
        Pattern.compile(".^");
        s.split("(^|,)x($|,)");
        Pattern.compile("a\\n^b"); // $ java/regex-unmatchable-anchor
        Pattern.compile("a\\n^b", Pattern.MULTILINE);
        Pattern.compile("a\\n^b", flags);
    }
}

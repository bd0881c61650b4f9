import java.util.regex.Pattern;

class Test {
    static final String OPEN = "(\\d+";

    void test(String s, int flags, boolean isRegex) {
        s.split("*"); // $ java/invalid-regex
        s.split("\\*");
        s.replaceAll("${name}", ""); // $ java/invalid-regex
        s.replace("${name}", "");
        s.matches(OPEN + ")");
        s.matches(OPEN + ")"
            + "[9-0]"); // $ java/invalid-regex
        Pattern.compile("(", Pattern.LITERAL);
        Pattern.compile("(", flags);
        String pattern = isRegex ? ".*" : "*";
        if (isRegex) s.matches(pattern);
    }
}

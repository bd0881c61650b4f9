import jakarta.validation.constraints.Pattern.Flag;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.RegExUtils;

class Test {
    static final Pattern WHOLE = Pattern.compile("((a+)+)+"); // $ java/redos
    static final Pattern SEARCHED = Pattern.compile("((b+)+)+");
    static final Pattern NEVER_APPLIED = Pattern.compile("((c+)+)+"); // $ java/redos
    static final List<String> TABLE = List.of("x+", "(d+)+?"); // $ java/redos

    @jakarta.validation.constraints.Pattern(regexp = "(\\d+,?){1,50}") // $ java/redos
    String numbers;

    @jakarta.validation.constraints.Pattern(regexp = "(e|E)+?", flags = Flag.CASE_INSENSITIVE) // $ java/redos
    String letters;

    void modes(String s) {
        WHOLE.matcher(s).matches();
        Matcher matcher = SEARCHED.matcher(s);
        while (matcher.find()) {}
    }

    void calls(String s) {
        s.matches("(a+)+b");
        s.matches("(a+)+?b"); // $ java/redos
        s.split("(?:(a+)+b)?c"); // $ java/redos
        s.replaceAll("(a+){1,100}b", ""); // $ java/redos
        s.replaceFirst("(a|a)*?b", ""); // $ java/redos
        s.replace("(a|a)*?b", "");
        RegExUtils.removePattern(s, "x(.|\\n)*?y"); // $ java/redos
        RegExUtils.removeAll(s, "x(.|\\n)*?y");
    }

    void flags(String s) {
        Pattern.compile("(a|A)+?").matcher(s).matches();
        Pattern.compile("(a|A)+?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL).matcher(s).matches(); // $ java/redos
        Pattern.compile("(a|a)+?", Pattern.LITERAL).matcher(s).matches();
    }

    void flow(String s, boolean strict) {
        s.matches("^" + Patterns.WORDS + '$');
        check(s, "(f+)+?"); // $ java/redos
        for (String pattern : TABLE) s.matches(pattern);
        String pattern = "(g+)+?";
        pattern = "g+";
        s.matches(pattern);
        String built = "(h+)"; // $ java/redos
        built += strict ? "+?" : "?";
        s.matches(built);
        s.matches(same("i+"));
        same("(i+)+?");
    }

    void grownInLoop(String s, int times) {
        String pattern = "j";
        while (times-- > 0) pattern = pattern + pattern;
        s.matches(pattern);
    }

    boolean check(String s, String pattern) {
        return Pattern.matches(pattern, s);
    }

    String same(String text) {
        return text;
    }
}

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

class Test {
    static final Pattern SEARCHED = Pattern.compile("\\d+ms"); // $ java/polynomial-redos
    static final Pattern WHOLE = Pattern.compile("\\d+px");

    void test(HttpServletRequest request, String trusted) {
        String s = request.getParameter("s");
        s.replaceAll("\\s+$", ""); // $ java/polynomial-redos
        s.replaceAll("(?<!\\s)\\s++$", "");
        trusted.replaceAll("\\s+$", "");
        SEARCHED.matcher(s).find();
        WHOLE.matcher(s).matches();
        WHOLE.matcher(trusted).find();
        s.matches("(a+)+b"); // $ java/polynomial-redos
    }

    void bounded(HttpServletRequest request) {
        String s = request.getParameter("s");
        s.substring(0, 100).split("\\s*,");
        if (s.length() > 0) s.split("\\s*;"); // $ java/polynomial-redos
        if (s.length() > 200) return;
        s.split("\\s*:");
    }

    void header(HttpServletRequest request) {
        request.getHeader("Accept").split("\\s*=");
        request.getHeader("Accept").matches(".*a.*b.*c"); // $ java/polynomial-redos
    }

    @GetMapping("/")
    void validated(@RequestParam @jakarta.validation.constraints.Pattern(regexp = ".+@.+") String address) {} // $ java/polynomial-redos
}

import java.util.regex.Pattern;
import javax.servlet.http.HttpServletRequest;

class Test {
    void find(HttpServletRequest request, String title) {
        String word = request.getParameter("word");
        title.matches(".*" + word); // $ java/regex-injection
        Pattern.compile(word); // $ java/regex-injection
        Pattern.compile(Pattern.quote(word));
        word.matches(".*");
    }
}

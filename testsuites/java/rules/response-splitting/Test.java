import java.net.URLEncoder;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

class Test {
    void send(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        response.setHeader("X-Item", name); // $ java/response-splitting
        response.addCookie(new Cookie("item", name)); // $ java/response-splitting
        response.setHeader("X-Item", URLEncoder.encode(name, "UTF-8"));
    }
}

import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletResponse;

class Test {
    void send(HttpServletResponse response) {
        response.addCookie(new Cookie("a", "1")); // $ java/insecure-cookie
        Cookie off = new Cookie("b", "1");
        off.setSecure(false);
        response.addCookie(off); // $ java/insecure-cookie
        response.addCookie(secure());
        Cookie deleted = new Cookie("d", "");
        deleted.setMaxAge(0);
        response.addCookie(deleted);
    }

    Cookie secure() {
        Cookie cookie = new Cookie("c", "1");
        cookie.setSecure(true);
        return cookie;
    }
}
